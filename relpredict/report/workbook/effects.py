"""An effects file as a workbook to fill in. One that exists is edited where it stands, and keeps its other sheets."""

import io
import re
from collections.abc import Sequence
from pathlib import Path
from zipfile import ZipFile

from relpredict.analysis.fmeca.effects_file import EffectsFile, cannot_keep
from relpredict.analysis.fmeca.entries import AUTO_COLUMNS, AUTO_FIGURES, column_role
from relpredict.analysis.fmeca.refresh import Refresh
from relpredict.analysis.fmeca.rows import SEVERITIES, SafetyClass
from relpredict.core.errors import Fault, InputError
from relpredict.report.formatting import clean
from relpredict.report.workbook.book import ReportBook

_WIDTHS = dict.fromkeys(("ref", "value", "mpn", "auto_type", "mode", "function", "detection", "provisions"), 22)
_WIDTHS |= dict.fromkeys(("description", "auto_proposal", "local_effect", "next_effect", "end_effect", "remarks"), 34)
_CHOICES = {"severity": list(SEVERITIES), "safety": [each.value for each in SafetyClass]}
_GREY = {"font_color": "#595959", "bg_color": "#F2F2F2"}
_SPARE_ROWS = 1000
# What the workbook library does not carry over.
_LOST = re.compile(r"xl/(?:threadedComments|embeddings|media|richData|vbaProject)")


def new_workbook(above: Sequence[Sequence[str]], headers: Sequence[str], rows: Sequence[Sequence[str]]) -> bytes:
    book = ReportBook("Effects file")
    sheet = book.add_worksheet("effects")
    text = {"num_format": "@", "valign": "top"}
    heading = book.workbook.add_format(text | {"bold": True, "bottom": 1})
    editable = book.workbook.add_format(text | {"text_wrap": True})
    fixed = book.workbook.add_format(text | _GREY)
    figure = book.workbook.add_format(_GREY | {"valign": "top"})
    top, last = len(above), len(above) + len(rows)
    roles = [column_role(header) for header in headers]
    for at, (header, role) in enumerate(zip(headers, roles, strict=True)):
        sheet.set_column(at, at, _WIDTHS.get(role, max(len(header) + 4, 10)), editable)
        if role in _CHOICES:
            sheet.data_validation(top + 1, at, last + _SPARE_ROWS, at, {"validate": "list", "source": _CHOICES[role]})
    for number, row in enumerate([*above, headers, *rows]):
        for at, (cell, role) in enumerate(zip(row, roles, strict=False)):
            if number > top and _is_figure(role, cell):
                sheet.write_number(number, at, float(cell), figure)
            elif cell:
                look = heading if number == top else fixed if role in AUTO_COLUMNS else editable
                sheet.write_string(number, at, f"'{cell}" if cell.startswith("'") else cell, look)
    sheet.freeze_panes(top + 1, 1)
    sheet.autofilter(top, 0, last, len(headers) - 1)
    return book.finish()


def _is_figure(role: str, text: str) -> bool:
    """The guides are numbers, so that rows can be sorted by them."""
    return role in AUTO_FIGURES and bool(re.fullmatch(r"\d+(\.\d+)?(e[+-]\d\d)?", text))


def _would_lose_something(workbook: bytes) -> bool:
    with ZipFile(io.BytesIO(workbook)) as archive:
        names = archive.namelist()
        # LibreOffice writes a drawing even where there is nothing in it.
        drawings = [name for name in names if name.startswith("xl/drawings/drawing")]
        return any(map(_LOST.match, names)) or any(b"Anchor" in archive.read(name) for name in drawings)


def edited_workbook(file: EffectsFile, refresh: Refresh, in_place: Path | None) -> bytes:
    """No row moves, so formulas, notes and merged cells stay true: a dropped row is emptied."""
    from openpyxl import load_workbook
    from openpyxl.cell import Cell
    from openpyxl.utils import get_column_letter

    if in_place and _would_lose_something(file.data):
        raise cannot_keep(in_place, "it holds pictures, charts, text boxes, threaded comments or macros")
    try:
        book = load_workbook(io.BytesIO(file.data), rich_text=True)
        sheet = book[file.sheet]
    except (KeyError, ValueError, TypeError, OSError, SyntaxError):
        remedy = "Save it again from a spreadsheet program, or write to a CSV file."
        raise InputError(Fault("the workbook can be read but not edited", remedy, file.label)) from None

    def put(row: int, column: int, text: str, role: str = "") -> None:
        cell = sheet.cell(row, column)
        if not isinstance(cell, Cell):  # it lies under a merged one
            return
        if _is_figure(role, text):
            cell.value, cell.number_format = float(text), "General"
        else:
            cell.value, cell.data_type, cell.number_format = clean(text) or None, "s" if text else "n", "@"

    # A cell with only a note or a struck-out text reads as empty, and must not be written over.
    last_row = width = 0
    for number, row in enumerate(sheet.iter_rows(min_row=1, min_col=1), 1):
        if used := [at for at, cell in enumerate(row, 1) if cell.value is not None or cell.comment]:
            last_row, width = number, max(width, used[-1])
    columns = {column_role(header): at for at, header in enumerate(file.headers, 1)}
    for at, role in enumerate(refresh.columns, width + 1):
        columns[role] = at
        put(file.header_row, at, role)
    for number in refresh.dropped:
        for at, text in enumerate(file.rows[number], 1):
            if text:
                put(number, at, "")
    for number, cells in (*refresh.updated.items(), *enumerate(refresh.added, last_row + 1)):
        for role, text in cells.items():
            if role in columns:
                put(number, columns[role], text, role)
    if sheet.auto_filter.ref:
        corner = f"{get_column_letter(width + len(refresh.columns))}{last_row + len(refresh.added)}"
        sheet.auto_filter.ref = f"A{file.header_row}:{corner}"
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()
