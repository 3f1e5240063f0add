"""A sheet that reads from top to bottom like a page: headings, paragraphs, facts, small tables and charts."""

import math
from collections.abc import Sequence
from typing import Any

from relpredict.report.document import Cell, Facts
from relpredict.report.formatting import fact_text
from relpredict.report.workbook.book import ReportBook
from relpredict.report.workbook.listing import ListingColumn, column_looks
from relpredict.report.workbook.measure import BOLD, LINE_HEIGHT, TALLEST_ROW, lines_needed
from relpredict.report.workbook.tab import CellEntry, Tab

WIDTHS = (32, 16, 12, 12, 12, 12)
LAST = len(WIDTHS) - 1
CHART_WIDTH = 690
# In points: what a page holds at this width.
_PAGE_HEIGHTS = {"A4": 740.0, "Letter": 690.0}
_ROOM_TO_SIGN = 26.0
_ROW = 15.0
_POINTS_PER_PIXEL = 0.75


class Flow(Tab):
    def __init__(self, book: ReportBook, name: str, title: str, subtitle: str) -> None:
        super().__init__(book, name)
        self.row = 0
        self._page_used, self._page_height = 0.0, _PAGE_HEIGHTS[book.title_block.paper]
        self._breaks: list[int] = []
        for index, width in enumerate(WIDTHS):
            self.worksheet.set_column_pixels(index, index, width * 7 + 5)
        self._across(0, title, "title wrap")
        self._advance(20 * lines_needed(title, sum(WIDTHS) * 0.56) + 6)
        if subtitle:
            self.paragraph(subtitle, "quiet")

    def title_block(self) -> None:
        """An empty field can be typed into, or written on."""
        for label, text in self.book.title_block.fields():
            self.fact(label, text, looks="box as_typed")
        for role, name in self.book.title_block.signatories():
            self.put(self.row, 0, role, "box")
            self.merge(self.row, 1, 2, name, "box wrap as_typed")
            self._across(3, "Signature and date", "box quiet")
            self._advance(max(_ROOM_TO_SIGN, lines_needed(name, sum(WIDTHS[1:3])) * LINE_HEIGHT + 4))

    def section(self, title: str, height: float = 4 * _ROW) -> None:
        """Start a block, on a new page unless `height` of it fits on this one."""
        self._advance(8)
        self._keep(min(height, self._page_height / 2) + 20 * bool(title))
        if title:
            self._across(0, title, "section wrap")
            self._advance(15 * lines_needed(title, sum(WIDTHS) * 0.76) + 5)

    def paragraph(self, text: str, tone: str = "plain") -> None:
        strong = "strong" if tone in ("good", "bad") else ""
        height = lines_needed(text, sum(WIDTHS) / (BOLD if strong else 1)) * LINE_HEIGHT + 4
        self._keep(height)
        self._across(0, text, f"wrap {tone} {strong}")
        self._advance(height)

    def remark(self, content: CellEntry) -> None:
        """One line of text that a formula chooses."""
        self._across(0, content, "")
        self._advance(_ROW)

    def facts(self, block: Facts) -> None:
        self.section(block.title, len(block.facts) * _ROW)
        for fact in block.facts:
            looks = f"{'headline' if block.headline else ''} {fact.tone}"
            if isinstance(fact.value, str):
                self.fact(fact.label, fact_text(fact), looks=looks)
            else:
                self.fact(fact.label, fact.value, fact.style, fact.unit, looks)

    def fact(
        self, label: str | CellEntry, value: Cell | CellEntry, style: str = "text", unit: str = "", looks: str = ""
    ) -> str:
        """Returns the value's cell, as a formula on any sheet names it."""
        large = 1.3 if "headline" in looks else 1
        words = str(label.value) if isinstance(label, CellEntry) else label
        self.put(self.row, 0, label, f"cell wrap {looks}")
        if isinstance(value, str):
            self._across(1, value, f"cell wrap {looks}")
            lines = lines_needed(value, sum(WIDTHS[1:]) / large)
        else:
            self.put(self.row, 1, value, f"cell {looks} {'right' if large > 1 else 'left'}", style)
            self._across(2, unit, f"cell wrap indent {looks} unit")
            lines = lines_needed(unit, sum(WIDTHS[2:]))
        self._advance(max(lines, lines_needed(words, WIDTHS[0] / large)) * LINE_HEIGHT * large + 4 * large)
        return f"'{self.name}'!$B${self.row}"

    def head(self, columns: Sequence[ListingColumn]) -> None:
        """Start a table of up to six columns. A last column of text takes the width that is left."""
        self._styles = [column.style for column in columns]
        self.add([column.label for column in columns], "head")

    def add(self, cells: Sequence[Cell | CellEntry], tone: str = "plain") -> None:
        lines = 1
        for index, (cell, style, looks) in enumerate(zip(cells, self._styles, column_looks(self._styles), strict=True)):
            value = cell.value if isinstance(cell, CellEntry) else cell
            width = WIDTHS[index]
            if index == len(cells) - 1 and style == "text":
                width = sum(WIDTHS[index:])
                self._across(index, cell, f"cell {looks} {tone}")
            else:
                self.put(self.row, index, cell, f"cell {looks} {tone}", style)
            if isinstance(value, str):
                lines = max(lines, lines_needed(value, (width - 1) / (BOLD if tone == "head" else 1)))
        if self._styles[-1] != "text":
            for index in range(len(cells), len(WIDTHS)):
                self.put(self.row, index, None, f"cell {tone}")
        self._advance(lines * LINE_HEIGHT + 3)

    def pointer(self, target: Tab, text: str) -> None:
        """A link to another sheet, and what is on it."""
        self.link(self.row, 0, target, "cell")
        self._across(1, text, "cell wrap")
        self._advance(lines_needed(text, sum(WIDTHS[1:])) * LINE_HEIGHT + 3)

    def chart(self, title: str, chart: Any, pixels: int) -> None:
        height = pixels * _POINTS_PER_PIXEL
        self.section(title, height)
        chart.set_size({"width": CHART_WIDTH, "height": pixels})
        self.worksheet.insert_chart(self.row, 0, chart, {"object_position": 2, "description": self.book.title})
        rows = math.ceil(height / _ROW)
        for _ in range(rows):
            self._advance(height / rows)

    def finish(self) -> None:
        self.worksheet.set_h_pagebreaks(self._breaks)
        self.worksheet.print_area(0, 0, self.row - 1, LAST)

    def _across(self, column: int, content: Cell | CellEntry, looks: str) -> None:
        self.merge(self.row, column, LAST, content, looks)

    def _keep(self, height: float) -> None:
        if self._page_used + height > self._page_height:
            self._breaks.append(self.row)
            self._page_used = 0.0

    def _advance(self, height: float) -> None:
        height = min(height, TALLEST_ROW)
        self._keep(height)
        self.worksheet.set_row(self.row, height)
        self._page_used += height
        self.row += 1
