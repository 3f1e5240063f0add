"""A table on a form: boxed cells, under a head that every printed page repeats."""

import math
from collections.abc import Sequence
from itertools import combinations, pairwise

from relpredict.report.document import Cell, Grid
from relpredict.report.workbook.book import ReportBook
from relpredict.report.workbook.listing import ListingColumn, ListingTab, RowCells
from relpredict.report.workbook.measure import LINE_HEIGHT, lines_needed, text_width
from relpredict.report.workbook.styles import LOOKS, shown_width
from relpredict.report.workbook.tab import CellEntry

# The fields of a head, in as many rows as the form has `OWN_ROWS`.
FormHead = Sequence[Sequence[CellEntry]]
# Columns of this group come last, and are left off the paper.
WORKING = "Working, not printed"
_NOTE_ROW, _HEAD_ROW = 1, 2
_A3, _THIS_ROW = 8, "{row}"
# In characters: an empty column leaves this much room to write in, and a wider form than the second is too small on A4.
_ROOM_TO_WRITE, _WIDEST_ON_A4 = 14, 190
# A row has a greatest height, so a column grows until its longest text fits in about so many lines.
_MOST_LINES, _WIDEST_COLUMN = 26, 200


class FormTab(ListingTab):
    """Numbers stand right and text left, but a text column of `NARROW` or less holds a code, and is centred."""

    OWN_ROWS, TEXT_PADDING, NUMBER_PADDING = 2, 1.5, 2.0
    NARROW = 10
    WRITES_FROM_THE_TOP = False

    def __init__(self, book: ReportBook, name: str, columns: Sequence[ListingColumn], rows: int) -> None:
        super().__init__(book, name, columns, rows, frozen=1)
        self._looks = [f"box {self._alignment(column)}" for column in columns]
        for at, (look, following) in enumerate(pairwise(self._looks)):
            if look.endswith("right") and following.endswith("left"):
                self._looks[at + 1] += " indent"
        self._widths = [min(each.widest, _ROOM_TO_WRITE) if each.style == "text" else 0.0 for each in columns]
        self.worksheet.set_landscape()
        self.worksheet.repeat_rows(0, self._head_row)
        self.worksheet.set_header("&R&9Sheet &P of &N", {"scale_with_doc": False})

    def _alignment(self, column: ListingColumn) -> str:
        if column.style != "text":
            return "centre" if column.style == "id" else "right"
        if column.group == WORKING:
            return "left"
        return "wrap centre" if column.widest <= self.NARROW else "wrap left"

    def own(self, column: ListingColumn) -> str:
        """A formula's term for a column's cell in the formula's own row."""
        return f"{self.letter(column)}{_THIS_ROW}"

    def look_up(self, column: ListingColumn, key_column: ListingColumn, key: str) -> str:
        """A formula's term for a column's cell in the row that has `key`, however the rows are sorted."""
        return f"INDEX({self.span(column)},MATCH({key},{self.span(key_column)},0))"

    def allow(self, column: ListingColumn, choices: Sequence[str] = ()) -> None:
        """Accept only these words in a column, or without them only a share."""
        rule: dict[str, object] = {"validate": "decimal", "criteria": "between", "minimum": 0, "maximum": 1}
        if choices:
            rule = {"validate": "list", "source": list(choices)}
        self.worksheet.data_validation(self._cells(column), rule)

    def mark(self, column: ListingColumn, condition: str, look: str) -> None:
        """Give a column's cells a look while a condition holds, in which `{cell}` stands for the cell."""
        formula = condition.replace("{cell}", self._cells(column).partition(":")[0])
        rule = {"type": "formula", "criteria": f"={formula}", "format": self.book.workbook.add_format(LOOKS[look])}
        self.worksheet.conditional_format(self._cells(column), rule)

    def _cells(self, column: ListingColumn) -> str:
        return f"{self.letter(column)}{self._head_row + 2}:{self.letter(column)}{self._last_row + 1}"

    def _widened_for(self, rows: Sequence[RowCells]) -> list[ListingColumn]:
        """The columns, each wide enough that a row can show its longest text and its largest number."""
        columns = []
        for column in self.columns:
            cells = (row.get(column) for row in rows)
            values = {cell.value if isinstance(cell, CellEntry) else cell for cell in cells}
            longest = max((text_width(value) for value in values if isinstance(value, str)), default=0)
            largest = max((value for value in values if isinstance(value, float)), default=0.0)
            needed = max(min(math.ceil(longest / _MOST_LINES), _WIDEST_COLUMN), shown_width(largest, column.style))
            columns.append(column._replace(widest=max(column.widest, needed)))
        return columns

    def write(self, title: str, note: str, head: FormHead, rows: Sequence[RowCells]) -> None:
        asked, self.columns = self.columns, self._widened_for(rows)
        for row in rows:
            self.add([self._placed(row.get(column)) for column in asked])
        self.write_frame(title, note, head)
        if rows:
            self.worksheet.autofilter(self._head_row, 0, self._last_row, len(self.columns) - 1)
        else:
            self.put(self._next_row, 0, "None.", "quiet")

    def _placed(self, cell: Cell | CellEntry) -> Cell | CellEntry:
        if isinstance(cell, CellEntry) and cell.formula:
            return CellEntry(cell.value, cell.look, cell.formula.replace(_THIS_ROW, str(self._next_row + 1)))
        return cell

    def write_frame(self, title: str, note: str, head: FormHead) -> None:
        """The rows, all that stands above them, and the set-up of the page."""
        widths = self._column_widths()
        self._write_head(widths)
        self._write_groups()
        self._write_rows()
        printed = [width for column, width in zip(self.columns, widths, strict=True) if column.group != WORKING]
        last = len(printed) - 1
        self.merge(0, 0, last, title, "title")
        self.merge(_NOTE_ROW, 0, last, note, "quiet wrap")
        self.worksheet.set_row(_NOTE_ROW, lines_needed(note, sum(printed)) * LINE_HEIGHT + 4)
        for row, fields in zip(range(_HEAD_ROW, self._gap_row), head, strict=True):
            self._write_fields(row, fields, printed)
        self.worksheet.set_row(self._gap_row, 6)
        self.worksheet.print_area(0, 0, self._last_row, last)
        if sum(printed) > _WIDEST_ON_A4:
            self.worksheet.set_paper(_A3)

    def _write_fields(self, row: int, fields: Sequence[CellEntry], widths: Sequence[float]) -> None:
        """Boxes across the sheet, as nearly of one width as its columns allow."""
        cuts = combinations(range(1, len(widths)), len(fields) - 1)
        layouts = (list(pairwise([0, *starts, len(widths)])) for starts in cuts)
        boxes = min(layouts, key=lambda layout: sum(sum(widths[first:end]) ** 2 for first, end in layout))
        lines = 1
        for field, (first, end) in zip(fields, boxes, strict=True):
            self.merge(row, first, end - 1, field, "box wrap middle result")
            lines = max(lines, lines_needed(str(field.value), sum(widths[first:end]) - 2))
        self.worksheet.set_row(row, lines * LINE_HEIGHT + 6)


class MatrixTab(FormTab):
    """A matrix on one page."""

    _WIDTH, _LEAST_LINES = 28, 5

    def __init__(self, book: ReportBook, name: str, grid: Grid, note: str, head: FormHead) -> None:
        columns = [ListingColumn(heading.label, widest=self._WIDTH) for heading in grid.headings]
        super().__init__(book, name, columns, len(grid.rows))
        self._looks = ["box wrap centre middle"] * len(columns)
        self._widths = [float(self._WIDTH)] * len(columns)
        for label, *cells in grid.rows:
            lines = max(self._LEAST_LINES, *(lines_needed(str(cell), self._WIDTH) for cell in cells))
            self.add([CellEntry(label, "total"), *(CellEntry(cell, "filled" * bool(cell)) for cell in cells)])
            self.worksheet.set_row(self._next_row - 1, lines * LINE_HEIGHT + 6)
        self.write_frame(grid.title, note, head)
        self.worksheet.fit_to_pages(1, 1)
