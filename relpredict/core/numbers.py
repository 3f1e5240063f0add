"""Plain numbers as people type them, with their thousands marks and decimal marks."""

import math
import re

from relpredict.core.dates import refuse_date
from relpredict.core.errors import BadValue, quote
from relpredict.core.regex import Regex

_NUMBER = Regex(r"([+-]?(?:\d[\d_,.' ]*|[.,]\d+)(?:[eE][+-]?\d+)?)\s*(.*)", re.DOTALL)
_ONE_GROUP = Regex(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = Regex(r"[+-]?[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*")
_SPELLINGS = {"°C": ("c", "degc", "℃", "ºc", "°"), "h": ("hr", "hrs", "hour", "hours")}
_FLAGS = {"true": True, "yes": True, "on": True, "y": True, "1": True}
_FLAGS |= {"false": False, "no": False, "off": False, "n": False, "0": False}
LARGEST = 1e30


def could_be_thousands(digits: str) -> bool:
    """Whether the digits have one mark, which may stand for thousands or for decimals: `1,000` or `1.000`."""
    return bool(_ONE_GROUP.fullmatch(digits))


def with_decimal_point(digits: str, decimal_comma: bool | None = None) -> str | None:
    """The digits as `float` reads them, with no thousands marks. None if their marks do not make one number.

    `decimal_comma` settles only what `could_be_thousands`. If it is None, such a mark is taken for the decimal mark.
    """
    marks = [mark for mark in digits if mark in ",."]
    if not marks:
        return digits
    first, last = marks[0], marks[-1]
    whole, _, decimals = digits.rpartition(last)
    if len(marks) == 1:
        thousands_mark = {True: ".", False: ",", None: ""}[decimal_comma]
        return whole + decimals if last == thousands_mark and could_be_thousands(digits) else f"{whole}.{decimals}"
    if _GROUPED.fullmatch(digits):
        return digits.replace(last, "")
    if first != last and _GROUPED.fullmatch(whole):
        return f"{whole.replace(first, '')}.{decimals}"
    return None


def parse_number(value: object, unit: str = "", decimal_comma: bool | None = None) -> float:
    """A finite number, optionally followed by `unit`. With the unit "fraction", `50 %` is 0.5.

    `10,000` is ten if `decimal_comma` is True, ten thousand if it is False, and refused if it is None.
    """
    text = " ".join(str(value).split()).replace("\u2212", "-")
    refuse_date(text)
    match = _NUMBER.fullmatch(text)
    if not match:
        raise BadValue(f"{quote(value)} is not a number", "Write it in digits, such as 25 or 0.5.")
    digits, suffix = re.sub(r"[_' ]", "", match[1]), match[2].replace(" ", "").casefold()
    if decimal_comma is None and "," in digits and could_be_thousands(digits):
        remedy = f"Write {digits.replace(',', '')} or {digits.replace(',', '.')}."
        raise BadValue(f"the comma in {quote(value)} could mark thousands or decimals", remedy)
    plain_digits = with_decimal_point(digits, decimal_comma)
    if plain_digits is None:
        raise BadValue(f"{quote(value)} is not a number", "Write it with one decimal point at most.")
    number = float(plain_digits)
    if not math.isfinite(number) or abs(number) > LARGEST:
        raise BadValue(f"{quote(value)} is too large", "Check the exponent.")
    if unit == "fraction" and suffix == "%":
        return number / 100
    if suffix and suffix not in (unit.casefold(), *_SPELLINGS.get(unit, ())):
        wanted = f"a number in {unit}" if unit and unit != "fraction" else "a plain number"
        raise BadValue(f"{quote(value)} is not {wanted}", f"Write {wanted}.")
    return number


def parse_flag(value: object) -> bool:
    flag = _FLAGS.get(str(value).strip().casefold())
    if flag is None:
        raise BadValue(f"{quote(value)} is neither yes nor no", "Write yes or no.")
    return flag


def bounded(number: float, low: float | None, high: float | None, *, positive: bool = False) -> float:
    if positive and number <= 0:
        raise BadValue(f"{_shown(number)} is not above zero", "Give a positive number.")
    if low is not None and number < low:
        raise BadValue(f"{_shown(number)} is below {_shown(low)}", f"Give {_shown(low)} or more.")
    if high is not None and number > high:
        raise BadValue(f"{_shown(number)} is above the limit of {_shown(high)}", f"Give {_shown(high)} or less.")
    return number


def _shown(number: float) -> str:
    """With all its digits, so that a number just past a limit does not read like the limit."""
    return f"{number:,.15g}" if abs(number) >= 1e6 else f"{number:.15g}"
