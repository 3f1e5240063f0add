"""One cell of an input's column, as a value in the input's own unit."""

import re

from relpredict.core.dates import refuse_date
from relpredict.core.errors import BadValue, quote
from relpredict.core.inputs import InputSpec
from relpredict.core.numbers import LARGEST, could_be_thousands, parse_flag, with_decimal_point
from relpredict.core.regex import Regex
from relpredict.parts.quantities import bits_in, parse_quantity, plain, scaled, split_suffix

LONGEST_NUMBER = 200
_BLANKS = frozenset({"", "-", "--", "---", "~", "/", "?", "*", ".", "n/a", "na", "n.a.", "n.a", "null", "tbd", "无"})
# Words that say "no number" in a number's column, though a text column may mean them.
_NO_NUMBER = frozenset({"none", "nil", "unknown", "not applicable", "k.a.", "нет"})
_NO_RATING = frozenset({"adj", "adj.", "adjustable", "variable", "any", "x", "dnp", "dni", "nc", "jumper", "std"})
_PREFIXED_UNITS = frozenset({"Ω", "F", "H", "Hz", "V", "W", "A"})
# Other spellings of a unit, each with what it is multiplied by.
_SCALES: dict[str, dict[str, float]] = {
    "°C": dict.fromkeys(("°c", "c", "°", "degc", "deg", "oc", "celsius", "°с"), 1),
    "°C/W": dict.fromkeys(("°c/w", "c/w", "k/w", "degc/w", "°/w"), 1) | dict.fromkeys(("°c/mw", "k/mw"), 1000),
    "FIT": {"fit": 1, "fits": 1, "fpmh": 1000},
    "eV": {"ev": 1, "mev": 0.001},
    "h": dict.fromkeys(("h", "hr", "hrs", "hour", "hours"), 1),
}
_COUNTS = {"k": 1e3, "M": 1e6, "g": 1e9}
_BITS = Regex(r"([kmg]?)i?-?(b|bits?|bytes?)?(?:x(\d{1,3})(?:bits?)?)?", re.IGNORECASE)
_NUMBER = Regex(r"([+-]?) ?(\d[\d,.]*|[.,]\d+)(?:[eE]([+-]?\d{1,4}))? ?(.*)")
_THOUSANDS_SPACE = Regex(r"(?<=\d)[ '’_](?=\d{3}(?!\d))")
_IN_REMARK = Regex(r"(?<![\w.,])-?(?:[1-9]/[1-9]\d?|\d+(?:[.,]\d+)?|\.\d+)(?: ?(?:[°%][CF]?|[^\W\d_]+\d*))?")
_RANGE = Regex(r"~|\.\.|…|\d\D{0,4}-|\b(?:to|bis|à)\b", re.IGNORECASE)
_BOUND = Regex(r"[<>=≥≤±]|min|max", re.IGNORECASE)
_CONDITION = Regex(r"@|\bat\b", re.IGNORECASE)


class Unclear(BadValue):
    """A CAD tool's own cell that holds digits but no usable number. It earns a warning, and the run goes on."""


def is_blank(text: str) -> bool:
    return text.strip().casefold() in _BLANKS


def read_input(
    spec: InputSpec,
    text: str,
    header_unit: str = "",
    *,
    loose: bool = False,
    decimal_comma: bool | None = None,
    highest: bool = False,
) -> float | str | bool | None:
    """The value in a cell, or None for a blank. The unit is the cell's, else the header's, else the input's own.

    With `loose` the cell may hold a range or a remark, and one with digits that cannot be read raises `Unclear`. Of
    several ratings the lowest is taken, unless `highest` is asked for.
    """
    text = " ".join(plain(text).split())
    folded = text.casefold()
    if folded in _BLANKS:
        return None
    if spec.kind == "text":
        return text
    if spec.kind == "flag":
        return parse_flag(text)
    if folded in _NO_NUMBER or (loose and folded in _NO_RATING):
        return None
    refuse_date(text, Unclear if loose else BadValue)
    try:
        number = _number(spec, text, header_unit, decimal_comma, loose)
    except BadValue as error:
        if not loose or not any(map(str.isdigit, text)):
            raise
        figures = _in_remark(spec, text, header_unit, decimal_comma)
        if not figures:
            raise Unclear(error.cause, error.remedy) from None
        number = max(figures) if highest else min(figures)
    if loose and number == 0 and spec.name.startswith("rated_"):
        return None
    return _checked(spec, number, text)


def read_factor(name: str, text: str, *, decimal_comma: bool | None = None) -> float | None:
    """A pinned factor: finite and not negative."""
    value = read_input(InputSpec(name, "number", "", 0, LARGEST, ""), text, decimal_comma=decimal_comma)
    return None if value is None else float(value)


def _number(spec: InputSpec, text: str, header_unit: str, decimal_comma: bool | None, loose: bool) -> float:
    match = _NUMBER.fullmatch(_THOUSANDS_SPACE.sub("", text)) if len(text) <= LONGEST_NUMBER else None
    if not match:
        if spec.unit == "Ω" and text[0] in "Rr" and (quantity := parse_quantity(text)):
            return quantity.number
        raise BadValue(f"{quote(text)} is not a number", f"Write it in digits, such as {_example(spec)}.")
    minus, digits, exponent, suffix = match.groups()
    sign = -1 if minus == "-" else 1
    digits, power, suffix = _without_marks(digits, text, decimal_comma), int(exponent or 0), suffix.replace(" ", "")
    if spec.unit in _PREFIXED_UNITS:
        return sign * _electrical(spec, digits, power, suffix, plain(header_unit).strip(), text, loose)
    number = _in_own_unit(spec, sign * scaled(digits, power), suffix or plain(header_unit).replace(" ", ""))
    if number is None:
        raise _wrong_unit(spec, text, "" if suffix else header_unit)
    return number


def _without_marks(digits: str, text: str, decimal_comma: bool | None) -> str:
    """The digits without thousands marks, and with a point as the decimal mark."""
    mark, name = (",", "comma") if "," in digits else (".", "point")
    # A comma is in doubt unless the file shows its decimal mark, and a point only in a file of decimal commas.
    in_doubt = decimal_comma is None if mark == "," else decimal_comma
    if in_doubt and could_be_thousands(digits):
        remedy = f"Write {digits.replace(mark, '')}, or {digits}0 if they are decimals."
        raise BadValue(f"the {name} in {quote(text)} could mark thousands or decimals", remedy)
    number = with_decimal_point(digits, decimal_comma)
    if number is None:
        raise BadValue(f"{quote(text)} is not a number", "Write it with one decimal mark at most.")
    return number


def _electrical(spec: InputSpec, digits: str, power: int, suffix: str, header: str, text: str, loose: bool) -> float:
    """A number of ohms, farads, henries, hertz, volts, watts or amperes, which may have a prefix."""
    if suffix.startswith("/") and suffix[1:].isdigit():
        # A fraction such as 1/8 takes the header's unit.
        suffix += header
    if suffix and not suffix.isalpha():
        # The number goes on in its suffix, as in 4k7 and 1/8W.
        quantity = None if power else parse_quantity(digits + suffix)
        if quantity is None or quantity.unit not in ("", spec.unit):
            raise _wrong_unit(spec, text, "")
        return quantity.number
    written = suffix or header
    found = split_suffix(written)
    if found and not found.unit:
        found = split_suffix(written + spec.unit)
    if not found or found.unit != spec.unit:
        raise _wrong_unit(spec, text, "" if suffix else header)
    if suffix and found.unit == "W" and found.prefix == "M" and not loose:
        raise BadValue(f"{quote(text)} could be milliwatts or megawatts", "Write mW, or the number of watts.")
    return scaled(digits, power + found.power)


def _in_own_unit(spec: InputSpec, number: float, unit: str) -> float | None:
    """A number that is written in `unit`, in the input's own unit. None if `unit` is not one for this input."""
    lower = unit.lower()
    if not unit or unit == spec.unit:
        return number
    if lower in _SCALES.get(spec.unit, ()):
        return number * _SCALES[spec.unit][lower]
    if spec.unit == "°C":
        return _celsius(number, lower, difference=spec.name.endswith(("_rise", "_swing")))
    if lower == "%" and spec.kind == "fraction":
        return number / 100
    if spec.name == "bits" and (match := _BITS.fullmatch(unit)):
        return number * bits_in(*match.groups(""))
    if spec.kind == "integer" and (count := _COUNTS.get(unit) or _COUNTS.get(lower)):
        return round(number * count, 6)
    # A count may name what it counts, as in "16 pins" or "8-pin".
    names = [spec.unit.lower(), spec.name, spec.name.removesuffix("s")]
    if spec.name == "years":
        names += ["y", "yr", "yrs"]
    return number if lower.lstrip("-") in names else None


def _celsius(number: float, unit: str, *, difference: bool) -> float | None:
    """Kelvin or Fahrenheit as Celsius. A difference, such as a rise, takes no offset."""
    if unit in ("k", "kelvin"):
        return number if difference else round(number - 273.15, 9)
    if unit in ("°f", "f", "degf"):
        return round((number if difference else number - 32) / 1.8, 9)
    return None


def _in_remark(spec: InputSpec, text: str, header_unit: str, decimal_comma: bool | None) -> list[float]:
    """The top of a range, or each of several ratings."""
    stated = _CONDITION.split(text[:LONGEST_NUMBER])[0].replace("..", " ~ ").replace("+", " ")
    with_unit: list[float] = []
    bare: list[float] = []
    for piece in _IN_REMARK.findall(re.sub(r"\bto\b", "~", stated)):
        try:
            number = _number(spec, piece, header_unit, decimal_comma, loose=True)
        except BadValue:
            continue
        if spec.unit == "V":
            number = abs(number)
        if re.fullmatch(r"-?[\d.,]+", piece):
            bare.append(number)
        else:
            with_unit.append(number)
    is_range = bool(_RANGE.search(stated)) or spec.unit == "°C"
    numbers = with_unit
    # Digits without a unit count only in a range or a bound.
    if not numbers and (is_range or _BOUND.match(stated)):
        numbers = bare
    return [max(numbers)] if numbers and is_range else numbers


def _checked(spec: InputSpec, number: float, text: str) -> float:
    """The number, if it lies within the input's limits."""
    if spec.unit == "V":
        # A negative rail stresses a part as much as a positive one.
        number = abs(number)
    unit = f" {spec.unit}" if spec.unit else ""
    if spec.low is not None and number < spec.low:
        cause = "is negative" if spec.low == 0 else f"is below {spec.low:g}{unit}"
        raise BadValue(f"{quote(text)} {cause}", f"Give {spec.low:g}{unit} or more, or leave it empty.")
    high = LARGEST if spec.high is None else spec.high
    if abs(number) > LARGEST or number > high:
        percent = spec.kind == "fraction" and number <= 100
        remedy = f"Write {number / 100:g} or {number:g} %." if percent else "Check the number and its unit."
        raise BadValue(f"{quote(text)} is above the limit of {high:g}{unit}", remedy)
    if spec.name.startswith("rated_") and number < 1 / LARGEST:
        raise BadValue(f"{quote(text)} is a rating of zero", "Give the part's rating, or leave it empty.")
    if spec.kind != "integer":
        return number + 0.0  # Adding zero turns -0.0 into 0.0.
    if not number.is_integer():
        raise BadValue(f"{quote(text)} is not a whole number", "Write a whole number.")
    return int(number)


def _example(spec: InputSpec) -> str:
    examples = {"V": "5 or 3.3 V", "W": "0.25 or 63 mW", "A": "2 or 500 mA", "°C": "85", "Ω": "4k7", "F": "100 nF"}
    by_kind = {"fraction": "0.5 or 50 %", "integer": "16"}
    return examples.get(spec.unit) or by_kind.get(spec.kind, "2 or 0.5")


def _wrong_unit(spec: InputSpec, text: str, header_unit: str) -> BadValue:
    if header_unit:
        remedy = f"Put {spec.unit} in the header." if spec.unit else "Take the unit out of the header."
        return BadValue(f"the header's unit {quote(header_unit)} is not one for {spec.name}", remedy)
    wanted = f"a number in {spec.unit}" if spec.unit else "a plain number"
    return BadValue(f"{quote(text)} is not {wanted}", f"Write one number, such as {_example(spec)}.")
