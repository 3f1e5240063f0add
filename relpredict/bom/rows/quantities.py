"""A quantity as exporters and people write it: `4`, `4.0`, `4 pcs`, `x4`, `2 (DNF)`, `0.5 m`."""

import re
import unicodedata
from typing import NamedTuple

from relpredict.bom.dnp_marks import find_mark, is_mark
from relpredict.bom.limits import MAX_QUANTITY
from relpredict.bom.vocabulary import is_blank, words
from relpredict.core.errors import BadValue, quote
from relpredict.core.numbers import could_be_thousands, with_decimal_point
from relpredict.core.regex import Regex

_QUANTITY = Regex(
    r"'?[x×]? ?(?P<sign>[-−+]?) ?(?P<digits>[0-9][0-9.,' ]*|[.,][0-9]+)(?P<exponent>e[-+]?[0-9]{1,3})?"
    r"(?P<suffix>[^()]*)(?:\((?P<remark>.*)\))?",
    re.DOTALL,
)
_SPACED_THOUSANDS = Regex(r"[1-9][0-9]{0,2}([' ])[0-9]{3}(\1[0-9]{3})*([.,]00?)?")
_COUNT_AND_MARK = Regex(r"(?P<count>[0-9]{1,9}) ?x? ?(?P<mark>.+)")
_REMEDY = "Write how many there are on one board, as a whole number."


class PartCount(NamedTuple):
    number: int | None  # None where the cell gives none
    mark: str = ""  # the cell, if it says that parts are not fitted
    unfitted: int = 0  # how many the mark is about, as in `5 (2 DNP)`; 0 if it is about all
    is_bulk: bool = False  # a length or an amount, and not a count


def read_quantity(text: str, unit: str = "", designators: int = 0, decimal_mark: str = "") -> PartCount:
    """The number of `designators` and the column's `decimal_mark` settle whether `1,000` is one or a thousand."""
    said = unicodedata.normalize("NFKC", text[:200]).lower()
    if is_blank(said) and said != "nan":
        return PartCount(None)
    if said in words("quantities", "as_required"):
        return PartCount(1, is_bulk=True)
    if said in words("quantities", "for_reference") and not designators:
        return PartCount(0, text)
    match = _QUANTITY.fullmatch(said)
    if not match:
        mark = find_mark(text)
        if is_mark(text) or (mark and not mark.doubtful and not mark.names):
            return PartCount(None, text)
        raise BadValue(f"the quantity {quote(text)} is not a number", _REMEDY)

    sign, digits, exponent, suffix, remark = (piece.strip() for piece in match.groups(""))
    suffix = suffix.strip("/,.- ")
    is_zero = not digits.strip("0.,")
    if sign in ("-", "−") and not is_zero:
        raise BadValue(f"the quantity {quote(text)} is negative", _REMEDY + " For a part that is not fitted, write 0.")
    if (suffix or unit.lower()) in words("quantities", "bulk"):
        return PartCount(0 if is_zero else 1, is_bulk=True)
    if suffix in words("quantities", "contacts"):
        return PartCount(designators or 1, is_bulk=True)
    if suffix and suffix not in words("quantities", "pieces") and not is_mark(suffix):
        raise BadValue(f"the quantity {quote(text)} is not a plain number", _REMEDY)

    if could_be_thousands(digits) and not exponent:
        digits = _settle_mark(text, digits, designators, decimal_mark)
    number = _whole_number(text, digits, exponent)
    if is_mark(remark) or is_mark(suffix):
        return PartCount(number, text)
    partly = _COUNT_AND_MARK.fullmatch(remark)
    if partly and int(partly["count"]) and is_mark(partly["mark"]):
        return PartCount(number, text, unfitted=min(int(partly["count"]), number))
    return PartCount(number)


def is_words(text: str) -> bool:
    """Whether a cell starts with a word, and is no quantity in any of its spellings."""
    try:
        read_quantity(text)
    except BadValue:
        return text.lstrip("*(")[:1].isalpha()
    return False


def _settle_mark(text: str, digits: str, designators: int, decimal_mark: str) -> str:
    """`2,000` without its mark if that stands for thousands, and unchanged if it is the decimal mark."""
    mark = "," if "," in digits else "."
    units, thousands = digits.partition(mark)[0], digits.replace(mark, "")
    if designators == int(thousands):
        return thousands
    if designators == int(units) or mark == decimal_mark:
        return digits
    if decimal_mark:
        return thousands
    remedy = f"Write {thousands} or {units}." if digits.endswith("000") else f"Write {thousands}."
    raise BadValue(f"the mark in the quantity {quote(text)} could stand for thousands or for decimals", remedy)


def _whole_number(text: str, digits: str, exponent: str) -> int:
    if _SPACED_THOUSANDS.fullmatch(digits):
        digits = re.sub("[' ]", "", digits)
    plain_digits = with_decimal_point(digits)
    if plain_digits is None or " " in digits or "'" in digits:
        raise BadValue(f"the quantity {quote(text)} is not one number", _REMEDY)
    number = float(plain_digits + exponent)
    if number > MAX_QUANTITY:
        raise BadValue(f"the quantity {quote(text)} is above the limit of {MAX_QUANTITY:,}", _REMEDY)
    if not number.is_integer():
        remedy = _REMEDY + " For a length or an amount, add its unit: 0.5 m."
        raise BadValue(f"the quantity {quote(text)} is not a whole number", remedy)
    return int(number)


def decimal_mark_of(cells: set[str], decimal_comma: bool) -> str:
    """The decimal mark of a column of quantities, or nothing if its cells leave that open."""
    marked = {cell for cell in cells if "." in cell or "," in cell}
    for mark in ".,":
        surely_decimal = rf"[0-9]+\{mark}(?:[0-9][0-9]?|[0-9]{{4,}})|0\{mark}[0-9]+"
        if any(re.fullmatch(surely_decimal, cell) for cell in marked):
            return mark
    if any(cell.isdecimal() for cell in cells):
        if decimal_comma:
            return ","
        # Beside plain numbers, 1,000 is a thousand; but 1.000 may be a program's way of writing one.
        return "." if all("," in cell for cell in marked) else ""
    # ERP systems write every quantity with three decimals.
    for mark in ".,":
        if all(cell.endswith(f"{mark}000") for cell in marked) and (len(marked) > 1 or "1.000" in marked):
            return mark
    return ""
