"""Numbers with a prefix and a unit, as engineers write them: 4k7, 0R05, 6V3, 1/8W, 63 mW."""

import unicodedata
from functools import lru_cache
from typing import NamedTuple

from relpredict.core.regex import Regex

_BEFORE_NFKC = str.maketrans({"º": "°", "˚": "°", "™": " ", "®": " "})
_AFTER_NFKC = str.maketrans(
    {"μ": "u", "Μ": "u", "ω": "Ω", "⁄": "/", "×": "x", "、": ",", "〜": "~"}
    | dict.fromkeys("−–—‐‑", "-")
    | dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u2060\ufeff\u00ad", "")
)
# Prefixes as powers of ten. Case is free apart from m and M.
_PREFIXES = {"": 0, "p": -12, "n": -9, "u": -6, "k": 3, "meg": 6, "g": 9, "milli": -3, "micro": -6, "kilo": 3}
_PREFIXES |= {"mega": 6, "п": -12, "н": -9, "мк": -6, "к": 3, "г": 9}
_SPELLINGS = {
    "Ω": "ω r ohm ohms ом 欧 欧姆",
    "F": "f fd farad farads ф",
    "H": "h henry гн",
    "Hz": "hz hertz гц",
    "V": "v vdc vac vrms vcc vca volt volts wv wvdc в",
    "W": "w watt watts вт",
    "A": "a adc aac arms amp amps ampere amperes а",
}
_UNITS = {spelling: unit for unit, spellings in _SPELLINGS.items() for spelling in spellings.split()}
# No board has a megafarad or a megavolt, and none a millihertz: there the letter's case says nothing.
_CASELESS_M = {"F": -3, "H": -3, "V": -3, "A": -3, "W": -3, "Hz": 6}
_SHOWN_PREFIXES = {"Ω": ("G", "M", "k", "", "m"), "F": ("µ", "n", "p"), "H": ("", "m", "µ", "n")}
_SHOWN_PREFIXES |= {"Hz": ("G", "M", "k", "")}
_SHOWN_POWERS = {"G": 9, "M": 6, "k": 3, "": 0, "m": -3, "µ": -6, "n": -9, "p": -12}
_BINARY_PREFIXES = {"": 1, "k": 2**10, "m": 2**20, "g": 2**30}
# The three ways to write a quantity: 4.7 kΩ, 4k7 and 1/8 W.
_DECIMAL = Regex(r"(\d{1,24}(?:\.\d{0,24})?|\.\d{1,24})(?:[eE]([+-]\d{1,3}))? ?([^\W\d_]{0,12})")
_INFIX = Regex(r"(\d{0,4})([^\W\d_])(\d{1,4}) ?([^\W\d_]{0,5})")
_FRACTION = Regex(r"([1-9])/([1-9]\d?) ?([^\W\d_]{0,5})")


class Quantity(NamedTuple):
    """`number` is in the unprefixed unit. `unit` and `prefix` are empty where the text has none."""

    number: float
    unit: str
    prefix: str


class Suffix(NamedTuple):
    """The letters after a number: `kOhm` has the power of ten 3, the unit Ω and the prefix k."""

    power: int
    unit: str
    prefix: str


def plain(text: str) -> str:
    """The text with one spelling for micro, ohm, dashes and full-width forms, and without invisible marks."""
    if text.isascii():
        return text
    return unicodedata.normalize("NFKC", text.translate(_BEFORE_NFKC)).translate(_AFTER_NFKC)


@lru_cache(maxsize=4096)
def split_suffix(suffix: str) -> Suffix | None:
    lower = suffix.lower()
    for cut in range(min(len(lower), 5) + 1):
        prefix, rest = lower[:cut], lower[cut:]
        unit = _UNITS.get(rest) if rest else ""
        if unit is None:
            continue
        if prefix in ("m", "м"):
            by_case = 6 if suffix[0].isupper() else -3
            return Suffix(_CASELESS_M.get(unit, by_case), unit, suffix[0])
        if prefix in _PREFIXES:
            return Suffix(_PREFIXES[prefix], unit, prefix)
    return None


def scaled(digits: str, power: int) -> float:
    """Scaled in decimal, so that 100n and 0.1u are the same float."""
    return float(f"{digits}e{power}")


@lru_cache(maxsize=4096)
def parse_quantity(text: str) -> Quantity | None:
    """One unsigned quantity that fills the whole of a `plain` text, with a point as its decimal mark."""
    if match := _DECIMAL.fullmatch(text):
        digits, exponent, letters = match.groups()
        return _quantity(digits, letters, exponent=int(exponent or 0))
    if match := _INFIX.fullmatch(text):
        whole, letter, decimals, unit = match.groups()
        says_ohms_twice = letter in "Rr" and _UNITS.get(unit.lower()) == "Ω"
        return _quantity(f"{whole or 0}.{decimals}", letter if says_ohms_twice else letter + unit)
    if match := _FRACTION.fullmatch(text):
        numerator, denominator, letters = match.groups()
        return _quantity(numerator, letters, divisor=int(denominator))
    return None


def _quantity(digits: str, letters: str, exponent: int = 0, divisor: int = 1) -> Quantity | None:
    suffix = split_suffix(letters)
    if suffix is None:
        return None
    return Quantity(scaled(digits, suffix.power + exponent) / divisor, suffix.unit, suffix.prefix)


def bits_in(prefix: str, unit: str = "", width: str = "") -> int:
    """The bits in one unit of a memory's size, such as Mbit, KB or K x 8."""
    is_bytes = unit == "B" or unit.lower().startswith("by")
    return _BINARY_PREFIXES[prefix.lower()] * (8 if is_bytes else 1) * int(width or 1)


def show_quantity(number: float, unit: str) -> str:
    """`100 nF`: text that `parse_quantity` reads back once it is `plain`."""
    prefix = ""
    is_supercapacitor = unit == "F" and number >= 0.1
    if number and unit in _SHOWN_PREFIXES and not is_supercapacitor:
        prefixes = _SHOWN_PREFIXES[unit]
        prefix = next((one for one in prefixes if number >= 10.0 ** _SHOWN_POWERS[one]), prefixes[-1])
    return f"{number / 10.0 ** _SHOWN_POWERS[prefix]:.10g} {prefix}{unit}".strip()
