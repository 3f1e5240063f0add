"""How cells look. A look is a name; a cell's format is its looks laid over each other, with a number format."""

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from relpredict.core.inputs import Origin
from relpredict.report.formatting import number, probability

DEEP, QUIET, RULE, WASH = "#17365D", "#566270", "#D5DBE3", "#F1F4F8"
# With a scheme, Excel would show the theme's font instead.
FONT = {"font_name": "Arial", "font_size": 9, "font_scheme": "none"}

LOOKS: Mapping[str, Mapping[str, Any]] = {
    "title": {"font_size": 15, "bold": True, "font_color": DEEP, "valign": "vcenter"},
    "section": {"font_size": 11, "bold": True, "font_color": DEEP, "valign": "vcenter"},
    "head": {"bold": True, "font_color": "#FFFFFF", "bg_color": DEEP, "text_wrap": True},
    "cell": {"bottom": 1, "bottom_color": RULE},
    "headline": {"font_size": 11, "bold": True, "bg_color": WASH, "valign": "vcenter"},
    "unit": {"font_size": 9, "bold": False, "font_color": QUIET},
    "total": {"bold": True, "bg_color": WASH},
    "strong": {"bold": True},
    "wrap": {"text_wrap": True},
    "left": {"align": "left"},
    "right": {"align": "right"},
    "indent": {"align": "left", "indent": 1},
    "link": {"font_color": "#1F5F9E", "underline": 1},
    # Marks text that would become a formula if someone edited the cell.
    "literal": {"quote_prefix": True},
    "plain": {},
    "good": {"font_color": "#17663A"},
    "bad": {"font_color": "#B3261E"},
    "warning": {"font_color": "#7D5200"},
    "quiet": {"font_color": QUIET},
    "band": {"bold": True, "font_color": DEEP, "bg_color": "#DCE4EF", "left": 2, "left_color": "#FFFFFF"},
    "key": {"border": 1, "border_color": RULE, "align": "center", "font_size": 8},
    "result": {"bg_color": WASH},
    "box": {"border": 1, "border_color": "#AAB4C0", "bottom_color": "#AAB4C0"},
    "centre": {"align": "center"},
    "middle": {"valign": "vcenter"},
    # Keeps what is typed as it is typed: a date would otherwise become a number.
    "as_typed": {"num_format": "@"},
    "filled": {"bg_color": "#E9F0F8"},
    "alarm": {"bg_color": "#B3261E", "font_color": "#FFFFFF"},
    "input": {"font_color": "#0B3FD1"},
    "proposed": {"bg_color": "#DDEAFB", "italic": True},
    # The origins of values: grey, unless one has its own look below. Italics and bold show in black and white.
    **{origin.value: {"bg_color": "#E8ECF1"} for origin in Origin},
    "given": {},
    "library": {"bg_color": "#DFF1E1"},
    "profile": {"bg_color": "#D7F1F0"},
    "recognised": {"bg_color": "#DDEAFB"},
    "assumed": {"bg_color": "#FFF0C2", "font_color": "#6B4600", "italic": True},
    "derived": {"font_color": QUIET},
    "inferred": {"font_color": "#8A5A00", "italic": True},
    "pinned": {"bg_color": "#EADCF7", "font_color": "#54258A", "bold": True},
}


_FIXED_FORMATS = {
    "id": "0",
    "int": "#,##0",
    "percent": "0.0%",
    "bar": "0.0%",
    "fine_percent": "0.000%",
    "scientific": "0.00E+00;-0.00E+00;0",
    "fit": "#,##0.000;-#,##0.000;0",
}


@lru_cache(maxsize=4096)
def number_format(value: float, style: str) -> str:
    """Excel's code for showing a value as the other reports do.

    Beside a document's styles there are `id`, without separators, and `rate`, `fit` and `fpmh`, whose decimals
    line up.
    """
    if style == "percent" and 0 < value < 0.0005:
        return "0.000%"
    if style == "fit" and 0 < value < 0.001:
        return "0.0E+00"
    if style in _FIXED_FORMATS:
        return _FIXED_FORMATS[style]
    if style == "rate" and (value == 0 or 0.1 <= value < 1e9):
        return "#,##0.00"
    if style == "fpmh" and (value == 0 or 1e-4 <= value < 1e6):
        return "#,##0.00000"
    text = probability(value) if style == "probability" else number(value)
    if style == "number" and (value == 0 or 1e-6 <= abs(value) < 1000) and math.isclose(value, float(f"{value:.3g}")):
        # A round figure may be typed over with one that has more decimals.
        return "General"
    decimals = len(text.partition(".")[2])
    code = "#,##0." + "0" * decimals if decimals else "#,##0"
    if "e" in text:
        code = "0.00E+00"
    return f"+{code};-{code};0" if style == "change" else code


@lru_cache(maxsize=4096)
def shown_width(value: float, style: str) -> int:
    """About how many characters a number takes."""
    code = number_format(value, style)
    if style in ("scientific", "fit") and "E" in code:
        return 8
    if code == "General" or "E" in code:
        return max(len(number(value)), 8) if 0 < abs(value) < 1e-4 else len(number(value))
    whole = f"{value * 100:.0f}%" if "%" in code else f"{value:+,.0f}"
    _, point, decimals = code.partition(";")[0].partition(".")
    return len(whole + point + decimals)
