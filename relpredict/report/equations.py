"""Inputs and factors as they would stand on paper."""

import math
import re

from relpredict.core.inputs import Input, input_specs
from relpredict.core.regex import Regex
from relpredict.report.formatting import number
from relpredict.standards.rate import FACTOR_IN_FORMULA, Factor, Rate

_SYMBOL = Regex(r"\{([^{}]+)\}")
_PREFIXES = {-12: "p", -9: "n", -6: "µ", -3: "m", 0: "", 3: "k", 6: "M", 9: "G"}
_PREFIXED_UNITS = ("Ω", "F", "H", "Hz", "V", "W", "A")


def unit_of(name: str) -> str:
    """The unit of a part's input or of the board's ambient, `temp`."""
    if spec := input_specs().get(name):
        return spec.unit
    return "°C" if name == "temp" else ""


def quantity(value: float | str | bool, unit: str = "") -> str:
    """`100 nF`, `0.4`, `yes`"""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return value
    if unit in _PREFIXED_UNITS and value and math.isfinite(value):
        exponent = min(max(3 * math.floor(math.log10(abs(value)) / 3 + 1e-9), -12), 9)
        return f"{number(value / 10.0**exponent)} {_PREFIXES[exponent]}{unit}"
    return f"{number(value)} {unit}".strip()


def input_text(name: str, given: Input) -> str:
    return quantity(given.value, unit_of(name))


def symbolic(factor: Factor) -> str:
    """The equation in symbols. Words that name a table's row are filled in."""

    def symbol(match: re.Match[str]) -> str:
        value = factor.symbols.get(match[1])
        return value if isinstance(value, str) else match[1]

    return _SYMBOL.sub(symbol, factor.equation)


def substituted(factor: Factor) -> str:
    """The equation with its numbers."""

    def figure(match: re.Match[str]) -> str:
        value = factor.symbols.get(match[1], match[1])
        return value if isinstance(value, str) else number(value, 5).replace(",", "")

    return _SYMBOL.sub(figure, factor.equation)


def working(factor: Factor) -> str:
    """`P^n = 0.05^0.39`, a table's row, or that the factor is pinned."""
    if factor.pinned:
        return f"pinned in the {factor.pinned.label}"
    symbols, numbers = symbolic(factor), substituted(factor)
    return symbols if symbols == numbers else f"{symbols} = {numbers}"


def formula(rate: Rate) -> str:
    return _times(rate.model.formula)


def formula_with_numbers(rate: Rate) -> str:
    def figure(match: re.Match[str]) -> str:
        return number(rate.factors[match[0]].value).replace(",", "")

    return _times(FACTOR_IN_FORMULA.sub(figure, rate.model.formula))


def _times(text: str) -> str:
    return re.sub(r"\s*\*\s*", " × ", text)
