"""A worksheet on which text is always text, and a formula always has its value."""

import math
from typing import NamedTuple

from relpredict.core.version import VERSION
from relpredict.report.document import Cell
from relpredict.report.formatting import clean, number
from relpredict.report.workbook.book import LONGEST_FORMULA, LONGEST_TEXT, MOST_COLUMNS, MOST_ROWS, ReportBook, refuse
from relpredict.report.workbook.styles import number_format

_PAPER_CODES = {"A4": 9, "Letter": 1}


class CellEntry(NamedTuple):
    """A cell's value with a look of its own, or with the formula that gives it."""

    value: Cell
    look: str = ""
    formula: str = ""


class Tab:
    def __init__(self, book: ReportBook, name: str, streamed: bool = False) -> None:
        self.book = book
        self.worksheet = book.add_worksheet(name, streamed)
        self.name: str = self.worksheet.name
        self.worksheet.hide_gridlines(2)
        # A package such as 0402 is text on purpose.
        self.worksheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        self.worksheet.set_paper(_PAPER_CODES[book.title_block.paper])
        self.worksheet.set_margins(left=0.5, right=0.5, top=0.6, bottom=0.7)
        self.worksheet.fit_to_pages(1, 0)
        title = book.title[:80].replace("&", "&&")
        self.worksheet.set_footer(
            f"&L&8 {title}&C&8&A&R&8relpredict {VERSION}, page &P of &N", {"scale_with_doc": False}
        )

    def put(self, row: int, column: int, content: Cell | CellEntry, looks: str = "", style: str = "number") -> None:
        value, formula = content, ""
        if isinstance(value, CellEntry):
            value, look, formula = value
            looks = f"{looks} {look}"
        if value is not None and not isinstance(value, str) and not math.isfinite(value):
            value = number(value)
        if formula:
            self._formula(row, column, formula, value, looks, style)
        elif value is None or value == "":
            self.worksheet.write_blank(row, column, None, self.book.format(looks))
        elif isinstance(value, str):
            self._text(row, column, value, looks)
        else:
            self.worksheet.write_number(row, column, value, self.book.format(looks, number_format(value, style)))

    def merge(self, row: int, first: int, last: int, content: Cell | CellEntry, looks: str) -> None:
        if first < last:
            self.worksheet.merge_range(row, first, row, last, "", self.book.format(looks))
        self.put(row, first, content, looks)

    def check_size(self, rows: int, columns: int) -> None:
        for needed, most, what in ((rows, MOST_ROWS, "rows"), (columns, MOST_COLUMNS, "columns")):
            if needed > most:
                refuse(f"the sheet {self.name} needs {needed:,} {what}, and Excel has {most:,}")

    def link(self, row: int, column: int, target: "Tab", looks: str = "") -> None:
        self.worksheet.write_url(row, column, f"internal:'{target.name}'!A1")
        self.put(row, column, target.name, f"{looks} link")

    def _formula(self, row: int, column: int, formula: str, value: Cell, looks: str, style: str) -> None:
        if len(formula) > LONGEST_FORMULA:
            refuse(f"a formula on the sheet {self.name} is longer than Excel's {LONGEST_FORMULA:,} characters")
        code = number_format(value if isinstance(value, int | float) else 0, style)
        stored = _fitting(value) if isinstance(value, str) else value
        self.worksheet.write_formula(row, column, formula, self.book.format(looks, code), stored)

    def _text(self, row: int, column: int, text: str, looks: str) -> None:
        text = _fitting(text)
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter would take this for its own rich-text markup, and not escape it.
            text += " "
        if text[0] in "=+-@":
            looks += " literal"
        self.worksheet.write_string(row, column, text, self.book.format(looks))


def _fitting(text: str) -> str:
    """Text as a cell can hold it."""
    text = clean(text)
    if len(text) > LONGEST_TEXT // 2 and len(text.encode("utf-16-le")) > 2 * LONGEST_TEXT:
        return f"{text[: LONGEST_TEXT // 4]}… (cut: longer than a cell holds)"
    return text
