"""A sheet that is one table, with a frozen head, filters, and columns as wide as their content."""

import math
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from xlsxwriter.utility import xl_col_to_name

from relpredict.report.document import Cell, Grid
from relpredict.report.origins import OriginMark
from relpredict.report.workbook.book import ReportBook, scratch_files
from relpredict.report.workbook.measure import BOLD, LINE_HEIGHT, TALLEST_ROW, lines_needed, text_width
from relpredict.report.workbook.styles import shown_width
from relpredict.report.workbook.tab import CellEntry, Tab

# In characters: what fits across a page at full size, and the most that a page is shrunk to hold.
_PORTRAIT_WIDTH, _LANDSCAPE_WIDTH, _WIDEST_PAGE = 110, 150, 265
_NOTE_ROW, _LEGEND_ROW = 1, 2
# A longer sheet goes to a temporary file row by row.
MOST_ROWS_IN_MEMORY = 5000


class ListingColumn(NamedTuple):
    """Text longer than `widest` wraps. Neighbours of one `group` stand under its name."""

    label: str
    style: str = "text"
    widest: int = 48
    group: str = ""


def column_looks(styles: Sequence[str]) -> list[str]:
    """Numbers stand right, and text keeps its distance from the column before."""
    text_looks = ["wrap indent" if index else "wrap left" for index in range(len(styles))]
    return [look if style == "text" else "right" for look, style in zip(text_looks, styles, strict=True)]


RowCells = dict[ListingColumn, Cell | CellEntry]


class ListingTab(Tab):
    """Its size is fixed when it is made, so that sheets can refer to each other before they are filled.

    Formulas in it name only cells of their own row and whole columns, so its rows can be sorted. The first `frozen`
    columns stay in view. The head's layout follows from the widths of all rows, so they wait until it is written.
    """

    # Rows that a subclass fills between the note and the table, and the room beside a column's text and numbers.
    OWN_ROWS, TEXT_PADDING, NUMBER_PADDING = 0, 3.0, 2.5
    WRITES_FROM_THE_TOP = True

    def __init__(
        self,
        book: ReportBook,
        title: str,
        columns: Sequence[ListingColumn],
        rows: int,
        frozen: int = 0,
        legend: Sequence[OriginMark] = (),
    ) -> None:
        super().__init__(book, title, streamed=self.WRITES_FROM_THE_TOP and rows > MOST_ROWS_IN_MEMORY)
        self.columns, self._legend, self._frozen = columns, legend, frozen
        self._gap_row = _LEGEND_ROW + bool(legend) + self.OWN_ROWS
        has_groups = any(column.group for column in columns)
        self._head_row = self._gap_row + (2 if has_groups else 1)
        self._next_row, self._last_row = self._head_row + 1, self._head_row + max(rows, 1)
        self.check_size(self._last_row + 1, len(columns))
        self._looks = [f"cell {looks}" for looks in column_looks([column.style for column in columns])]
        self._widths = [0.0] * len(columns)
        self._waiting: list[tuple[Sequence[Cell | CellEntry], str]] = []
        self._letters = {(column.group, column.label): xl_col_to_name(index) for index, column in enumerate(columns)}
        self.put(0, 0, title, "title")
        self.worksheet.set_row(0, 24)
        self.worksheet.freeze_panes(self._head_row + 1, frozen)
        self.worksheet.repeat_rows(self._head_row - 1, self._head_row)

    def letter(self, column: ListingColumn) -> str:
        letter: str = self._letters[column.group, column.label]
        return letter

    def span(self, column: ListingColumn) -> str:
        """All the cells of a column, as any sheet names them."""
        letter = self.letter(column)
        return f"'{self.name}'!${letter}${self._head_row + 2}:${letter}${self._last_row + 1}"

    def cell(self, column: ListingColumn) -> str:
        """A column's cell in the row that is added next."""
        return f"{self.letter(column)}{self._next_row + 1}"

    def add(self, cells: Sequence[Cell | CellEntry], tone: str = "plain") -> None:
        row, widths, lines = self._next_row, self._widths, 1
        self._next_row += 1
        self._waiting.append((cells, tone))
        for index, (cell, column) in enumerate(zip(cells, self.columns, strict=True)):
            value = cell.value if isinstance(cell, CellEntry) else cell
            if value is None:
                continue
            width = _width(value, column.style)
            widths[index] = max(widths[index], width)
            if width > column.widest and isinstance(value, str):
                lines = max(lines, lines_needed(value, column.widest + 0.5))
        if lines > 1:
            self.worksheet.set_row(row, min(lines * LINE_HEIGHT + 3, TALLEST_ROW))

    def add_cells(self, cells: RowCells, tone: str = "plain") -> None:
        """Add a row by column. Cells of columns that this sheet lacks are left out."""
        self.add([cells.get(column) for column in self.columns], tone)

    def finish(self, note: str) -> None:
        widths = self._column_widths()
        with scratch_files():
            self._write_preface(note, widths)
            self._write_groups()
            self._write_head(widths)
            self._write_rows()
        if self._next_row == self._head_row + 1:
            self.put(self._next_row, 0, "None.", "quiet")
        elif widths:
            self.worksheet.autofilter(self._head_row, 0, self._last_row, len(widths) - 1)
        if sum(widths) > _PORTRAIT_WIDTH:
            self.worksheet.set_landscape()
        if sum(widths) > _WIDEST_PAGE:
            self._print_across_pages(widths)

    def _column_widths(self) -> list[float]:
        return [
            _column_width(column, own) + (self.TEXT_PADDING if column.style == "text" else self.NUMBER_PADDING)
            for column, own in zip(self.columns, self._widths, strict=True)
        ]

    def _write_preface(self, note: str, widths: Sequence[float]) -> None:
        """The note and the legend. They start right of the frozen columns, which every printed page repeats."""
        column = self._frozen if self._legend else 0
        page = _PORTRAIT_WIDTH if sum(widths) <= _PORTRAIT_WIDTH else _LANDSCAPE_WIDTH
        _, width = self._spread(_NOTE_ROW, column, note, "quiet wrap", widths, page - 35 - sum(widths[:column]))
        self.worksheet.set_row(_NOTE_ROW, lines_needed(note, width) * LINE_HEIGHT + 4)
        for mark in self._legend:
            column, _ = self._spread(_LEGEND_ROW, column, mark.word, f"key {mark.look}", widths, 0.8 * len(mark.word))
        if self._legend:
            self.put(_LEGEND_ROW, 0, "Origin of a value:", "quiet")
        # A streamed sheet leaves out a row that has no cell.
        self.put(self._gap_row, 0, None)
        self.worksheet.set_row(self._gap_row, 6)

    def _print_across_pages(self, widths: Sequence[float]) -> None:
        """Break between groups of columns where there are any, and otherwise wherever the page is full."""
        repeated = sum(widths[: self._frozen])
        starts = [i for i in range(1, len(widths)) if self.columns[i].group != self.columns[i - 1].group]
        needs = {start: max(sum(widths[:start]), repeated + sum(widths[start:])) for start in starts}
        start = min(needs, key=needs.__getitem__, default=None)
        if start and needs[start] <= _WIDEST_PAGE:
            self.worksheet.set_v_pagebreaks([start])
            self.worksheet.set_print_scale(min(int(90 * _LANDSCAPE_WIDTH / needs[start]), 100))
        else:
            self.worksheet.fit_to_pages(math.ceil(sum(widths) / (_WIDEST_PAGE - repeated)), 0)
        if self._frozen:
            self.worksheet.repeat_columns(0, self._frozen - 1)

    def _write_head(self, widths: Sequence[float]) -> None:
        lines = 1
        for index, (column, width) in enumerate(zip(self.columns, widths, strict=True)):
            self.worksheet.set_column(index, index, width)
            self.put(self._head_row, index, column.label, f"{self._looks[index]} head")
            lines = max(lines, lines_needed(column.label, (width - 1) / BOLD))
        # The filter buttons get a line of their own, where they cover no heading.
        self.worksheet.set_row(self._head_row, (lines + 1) * LINE_HEIGHT + 5)

    def _write_rows(self) -> None:
        styles = [column.style for column in self.columns]
        for row, (cells, tone) in enumerate(self._waiting, self._head_row + 1):
            looks = self._looks if tone == "plain" else [f"{look} {tone}" for look in self._looks]
            for index, cell in enumerate(cells):
                self.put(row, index, cell, looks[index], styles[index])
        self._waiting.clear()

    def _write_groups(self) -> None:
        first = 0
        for group, columns in groupby(self.columns, lambda column: column.group):
            count = len(list(columns))
            if group:
                self.merge(self._head_row - 1, first, first + count - 1, group, "band")
            first += count

    def _spread(
        self, row: int, first: int, text: str, looks: str, widths: Sequence[float], wanted: float
    ) -> tuple[int, float]:
        """Write across as many columns as make up the wanted width. Returns the next free column, and the width."""
        end, width = first, 0.0
        while width < wanted:
            width += widths[end] if end < len(widths) else 8.43
            end += 1
        self.merge(row, first, max(first, end - 1), text, looks)
        return end, width


def _width(value: str | float, style: str) -> float:
    if isinstance(value, str):
        return text_width(value)
    return shown_width(value, style) if math.isfinite(value) else 3


def _column_width(column: ListingColumn, content: float) -> float:
    longest_word = max((BOLD * text_width(word) for word in column.label.split()), default=0)
    half_heading = min(len(column.label) // 2, 14)
    return min(max(content, longest_word, half_heading, 4), column.widest)


def list_grid(book: ReportBook, grid: Grid, note: str) -> ListingTab:
    widest = 70 if len(grid.headings) < 6 else 44
    columns = [ListingColumn(heading.label, heading.style, widest) for heading in grid.headings]
    listing = ListingTab(book, grid.title or "Results", columns, len(grid.rows))
    for index, row in enumerate(grid.rows):
        listing.add(row, grid.tone(index))
    listing.finish(note)
    return listing
