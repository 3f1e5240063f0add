"""Numbers and users' text as people read them."""

import math
import re
from collections.abc import Sequence

from relpredict.core.regex import Regex
from relpredict.report.document import Cell, Fact, Style

_CONTROLS = Regex("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def clean(text: str) -> str:
    """Text on one line, without the characters that could steer a terminal or break an XML file."""
    return text if text.isprintable() else _CONTROLS.sub(_visible, text)


def _visible(match: re.Match[str]) -> str:
    return " " if match[0] in "\t\n\r\u2028\u2029" else "\ufffd"


def number(value: float, figures: int = 4) -> str:
    """A number to so many significant figures, with all its digits before the point."""
    if math.isnan(value):
        return "n/a"
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    if value == 0:
        return "0"
    if not 1e-4 <= abs(value) < 1e13:
        return f"{value:.{figures}g}"
    decimals = max(0, figures - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:,.{decimals}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def percent(fraction: float) -> str:
    return "<0.1 %" if 0 < fraction < 0.0005 else f"{100 * fraction:.1f} %"


def percent_down(share: float) -> str:
    """Rounded down, so that a miss never reads as a match."""
    return f"{math.floor(1000 * share + 1e-6) / 10:g} %"


def probability(value: float) -> str:
    """Six decimals, or as many as it takes to show three figures of the distance from 0 or 1."""
    if 0 < value < 1e-4:
        return f"{value:.3g}"
    decimals = 6 if value >= 1 or value <= 0 else max(6, 2 - math.floor(math.log10(1 - value)))
    return f"{value:.{min(decimals, 16)}f}"


def cell_text(value: Cell, style: Style = "text") -> str:
    if value is None:
        return ""
    if isinstance(value, str):
        return clean(value)
    if style == "int":
        return f"{value:,.0f}"
    if style in ("percent", "bar"):
        return percent(value)
    if style == "fine_percent":
        return f"{100 * value:.3f} %"
    if style == "scientific" and value:
        return f"{value:.2e}"
    if style == "probability":
        return probability(value)
    if style == "change" and value > 0:
        return f"+{number(value)}"
    return number(value)


def fact_text(fact: Fact) -> str:
    return f"{cell_text(fact.value, fact.style)} {clean(fact.unit)}".strip()


def compact(refs: Sequence[str]) -> str:
    """Designators with their runs as ranges: `C1-C4 C7`."""
    runs: list[list[str]] = []
    following = None
    for ref in refs:
        if ref == following:
            runs[-1].append(ref)
        else:
            runs.append([ref])
        stem = ref.rstrip("0123456789")
        digits = ref.removeprefix(stem)
        following = f"{stem}{int(digits) + 1}" if 0 < len(digits) < 10 else None
    return " ".join(f"{run[0]}-{run[-1]}" if len(run) > 2 else " ".join(run) for run in runs)


def shorten(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most - 1].rstrip() + "…"


def clean_lines(text: str) -> list[str]:
    """Each line cleaned, with its indent kept."""
    return [" " * (len(line) - len(line.lstrip(" "))) + clean(line.lstrip(" ")) for line in text.split("\n")]
