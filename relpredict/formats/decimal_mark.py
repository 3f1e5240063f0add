"""Whether a table marks decimals with a comma or with a point."""

from collections.abc import Iterable

from relpredict.core.regex import Regex
from relpredict.formats.table import CellTable

# Three digits after the mark could be thousands, unless only a zero stands before it.
_COMMA = Regex(r"(?m)^[-+]?(?:\d+,\d\d?|0,\d+|\d+,\d+[eE][-+]?\d+)(?: ?[^\d\s,.;][^\d\n,.;]{0,4})?$|^\d+,[1-9]\d{4,}$")
_POINT = Regex(r"(?m)^[-+]?(?:\d*\.\d\d?|0\.\d+|\d+\.\d{4,}|\d{4,}\.\d+|\d+\.\d+[eE][-+]?\d+)$")
_ANY_POINT = Regex(r"(?m)^-?\d+\.\d+$")
_READING = Regex(r"[+-]?(?:(?:0|\d{4,})([.,])\d+|\d+([.,])(?:\d{1,2}|\d{4,}))(?: ?[^\d.,]*)")
_IS_COMMA = {",": True, ".": False}
_SAMPLE_ROWS = 1000


def decimal_comma(table: CellTable) -> bool | None:
    """True for the comma, False for the point, and None if the table shows both or neither."""
    marks = decimal_marks(table)
    if not marks and table.layout.get("delimiter") == "semicolon":
        return True  # spreadsheets write semicolons where the comma marks decimals
    return _IS_COMMA.get(marks)


def decimal_marks(table: CellTable) -> str:
    """The decimal marks that the cells surely use: one, both or none."""
    step = len(table.rows) // _SAMPLE_ROWS + 1
    text = "\n".join({cell for row in table.rows[::step] for cell in row if len(cell) < 25 and "\n" not in cell})
    if "," not in text or not _COMMA.search(text):
        return "." if _POINT.search(text) else ""
    # A workbook's numbers always come with a point, so there `1.000` is no thousand.
    has_point = _POINT.search(text) or ("delimiter" not in table.layout and _ANY_POINT.search(text))
    return ",." if has_point else ","


def decimal_comma_of_readings(cells: Iterable[str]) -> bool | None:
    """A second try for measurements, in which any number that could not hold a thousands mark settles it."""
    marks = {match[1] or match[2] for match in map(_READING.fullmatch, cells) if match}
    return _IS_COMMA.get("".join(marks))
