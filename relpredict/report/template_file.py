"""A library template as a file to edit. Its cells stay text in a spreadsheet."""

import re
from collections.abc import Callable
from pathlib import Path

from relpredict.analysis.template import Template, check_replaceable
from relpredict.core.files import check_writable, write_file
from relpredict.parts.libraries.headings import GUIDES, KEYS
from relpredict.parts.libraries.library_file import FORMAT
from relpredict.parts.types import part_types
from relpredict.report.csvfile import for_excel, write_rows
from relpredict.report.formatting import clean
from relpredict.report.report import format_of

# What a spreadsheet would turn into a number, a date, a time or a truth value, and so change.
_CONVERTED = re.compile(
    r"[\W\d]*(?:E[+-]?\d+| [AP]M?)?|true|false"
    r"|(?:\d+\W?)?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\W?\d*|['#].*",
    re.IGNORECASE,
)
_SAFE_COUNT = re.compile(r"[1-9]\d{0,5}")
_READ_ONLY = frozenset({*GUIDES, "recognised"})
_WIDTHS = {"mpn": 24, "value": 18, "footprint": 22, "description": 30, "used_by": 20, "type": 22, "reason": 70}
_YAML_HEADING = """\
# A relpredict part library. Use it with --library.
# Change a value or add a key, and it becomes your own fact. A value that still equals the one in `recognised` changes
# nothing, unless its entry has `checked: yes`.
"""
_KINDS_HEADING = """\
# A relpredict library of rates by kind of part. Fill in the empty values, and use it with --library.
"""


def as_csv(template: Template) -> bytes:
    rows = [[as_text(name, row.get(name, "")) for name in template.columns] for row in template.rows]
    data = write_rows([template.columns, *rows])
    # A library is made to be edited in a spreadsheet, so it gets the mark unasked where it needs one.
    return data if data.isascii() else for_excel(data)


def as_text(column: str, text: str) -> str:
    """An apostrophe stops a spreadsheet from converting the text. The library's reader takes it off again."""
    if not text or column in _READ_ONLY or _SAFE_COUNT.fullmatch(text):
        return text
    return f"'{text}" if _CONVERTED.fullmatch(text) else text


def as_yaml(template: Template) -> bytes:
    import yaml

    rows = [{name: clean(row[name]) for name in template.columns if name in row} for row in template.rows]
    text: str = yaml.safe_dump({"format": FORMAT, "parts": rows}, sort_keys=False, allow_unicode=True, width=10_000)
    return ((_KINDS_HEADING if template.by_kind else _YAML_HEADING) + text).encode()


def as_json(template: Template) -> bytes:
    from relpredict.report import jsonfile

    return jsonfile.render(template.to_dict())


def as_workbook(template: Template) -> bytes:
    from relpredict.report.workbook.book import LONGEST_TEXT, ReportBook

    book = ReportBook("Part library")
    sheet, types = book.add_worksheet("parts"), book.add_worksheet("types")
    text = {"num_format": "@"}
    heading = book.workbook.add_format(text | {"bold": True, "bottom": 1})
    editable = book.workbook.add_format(text)
    fixed = book.workbook.add_format(text | {"font_color": "#595959", "bg_color": "#F2F2F2"})
    asked = book.workbook.add_format(text | {"bg_color": "#FFF2CC", "border": 1, "border_color": "#D9D9D9"})
    for at, name in enumerate(template.columns):
        look = fixed if name in _READ_ONLY or name in KEYS else editable
        sheet.set_column(at, at, _WIDTHS.get(name, max(len(name) + 4, 10)), editable)
        sheet.write_string(0, at, name, heading)
        for number, row in enumerate(template.rows, 1):
            cell = clean(row.get(name, ""))[: LONGEST_TEXT - 1]
            cell_look = asked if row.get(name) == "" else look
            sheet.write_string(number, at, f"'{cell}" if cell.startswith("'") else cell, cell_look)
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, len(template.rows), len(template.columns) - 1)
    types.set_column(0, 0, 30)
    for number, pair in enumerate(part_types().items()):
        types.write_row(number, 0, pair)
    column, choices = template.columns.index("type"), f"=types!$A$1:$A${len(part_types())}"
    sheet.data_validation(1, column, max(len(template.rows), 1), column, {"validate": "list", "source": choices})
    return book.finish()


_RENDERERS: dict[str, Callable[[Template], bytes]] = {
    "csv": as_csv,
    "xlsx": as_workbook,
    "yaml": as_yaml,
    "json": as_json,
}
ENDINGS = {".csv": "csv", ".xlsx": "xlsx", ".yaml": "yaml", ".yml": "yaml", ".json": "json"}


def render_template(template: Template, format: str, excel: bool = False) -> bytes:
    data = _RENDERERS[format](template)
    # A CSV library that is not plain ASCII has the byte-order mark already.
    return for_excel(data) if excel and format == "csv" and data.isascii() else data


def save_template(
    template: Template, path: Path, format: str | None = None, force: bool = False, excel: bool = False
) -> None:
    """A library that has been edited is replaced only by `force`."""
    format = format_of(path, format, ENDINGS)
    check_writable(path, template.sources)
    if not force:
        check_replaceable(path)
    write_file(path, render_template(template, format, excel))
