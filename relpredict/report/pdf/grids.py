"""A table, row by row."""

from collections.abc import Sequence

from reportlab.platypus import Flowable

from relpredict.report.document import Grid, Heading
from relpredict.report.drawing.svg import INK, PLAIN
from relpredict.report.formatting import cell_text
from relpredict.report.pdf import prose
from relpredict.report.pdf.columns import (
    column_groups,
    column_needs,
    column_widths,
    is_roomy,
    least_width,
    matrix_widths,
)
from relpredict.report.pdf.lettering import ACCENT, RULE, SMALL, SMALLEST, TINT, TONES, Align, Pen, printable
from relpredict.report.pdf.pages import keep_ends
from relpredict.report.pdf.rows import PAD, PAD_ABOVE, RULED, Content, SetColumn, TableRow, table_row, tinted
from relpredict.report.pdf.shapes import Paint, Picture, rectangle, writing

_SIZES = (8.0, 7.5, SMALLEST)
_NOTE, _NOTE_INDENT, _ABOVE_NOTE = Pen(SMALLEST), 10.0, "#f5f7f9"
_SHORT_TABLE = 8  # so many rows stay on one page
_UNDER_RULE = 1.0  # or the tint of the next row would hide the rule
_BAR_LENGTH = 7.0  # in units of the type's size


class GridSetter:
    """Measures a table that has rows once, and sets it at any width."""

    def __init__(self, grid: Grid, title: str) -> None:
        """`title` names the table on the pages where it goes on."""
        self._grid, self._title = grid, printable(title)
        self._headings = [Heading(printable(heading.label), heading.style) for heading in grid.headings]
        self._texts = [
            [printable(cell_text(row[index], heading.style)) if index < len(row) else "" for row in grid.rows]
            for index, heading in enumerate(grid.headings)
        ]
        self._needs = list(map(column_needs, self._headings, self._texts))
        for index, (heading, needs) in enumerate(zip(self._headings, self._needs, strict=True)):
            if heading.style == "bar":
                self._needs[index] = needs._replace(full=needs.full + _BAR_LENGTH)

    def fits(self, width: float) -> bool:
        return least_width(self._needs, SMALLEST) <= width

    def rows(self, width: float) -> list[Flowable]:
        size = next((size for size in _SIZES if is_roomy(self._needs, size, width)), SMALLEST)
        groups = column_groups(self._needs, size, width)
        rows = []
        for number, group in enumerate(groups, 1):
            part = f"part {number} of {len(groups)}" if len(groups) > 1 else ""
            if part:
                rows.append(prose.caption(f"The columns, {part}"))
            rows += self._part(group, size, width, part, with_notes=number == 1)
        return rows

    def _part(self, group: Sequence[int], size: float, width: float, part: str, with_notes: bool) -> list[Flowable]:
        choose = matrix_widths if self._grid.matrix else column_widths
        widths, gap = choose([self._needs[index] for index in group], size, width)
        columns = [
            SetColumn(each, Pen(size), self._alignment(index), 0 if index == group[-1] else gap)
            for index, each in zip(group, widths, strict=True)
        ]
        again = ", ".join(filter(None, [SMALL.fit(self._title, width / 2), part, "continued"]))
        repeated = [prose.caption(again if self._title else again.capitalize()), self._head(group, columns)]
        body: list[TableRow] = []
        for row in range(len(self._grid.rows)):
            note = self._grid.notes[row] if with_notes and self._grid.notes else ""
            body.append(self._row(row, group, columns, has_note=bool(note)))
            if note:
                body[-1].keepWithNext = True
                body.append(_note(note, width))
        for each in body:
            each.head = repeated
        few = len(body) if len(body) <= _SHORT_TABLE else 2 if self._grid.notes else 3
        return [self._head(group, columns), *keep_ends([*body], few)]

    def _alignment(self, index: int) -> Align:
        if self._grid.matrix:
            return "CENTRE" if index else "LEFT"
        return "LEFT" if self._headings[index].style == "text" else "RIGHT"

    def _head(self, group: Sequence[int], columns: Sequence[SetColumn]) -> TableRow:
        bold = [column._replace(pen=column.pen._replace(bold=True)) for column in columns]
        labels = [self._headings[index].label for index in group]
        head = table_row(bold, labels, tinted(TINT), ("LINEBELOW", (0, 0), (-1, -1), 0.6, INK))
        head.keepWithNext, head.spaceAfter = True, _UNDER_RULE
        return head

    def _row(self, row: int, group: Sequence[int], columns: Sequence[SetColumn], has_note: bool) -> TableRow:
        if (tone := self._grid.tone(row)) != "plain":
            columns = [column._replace(pen=column.pen._replace(colour=TONES[tone])) for column in columns]
        cells = [self._cell(row, index, column) for index, column in zip(group, columns, strict=True)]
        if not self._grid.matrix:
            return table_row(columns, cells, tinted(_ABOVE_NOTE) if has_note else RULED)
        filled = [tinted(PLAIN[1], place, place) for place, cell in enumerate(cells) if place and cell]
        boxes = ("GRID", (0, 0), (-1, -1), 0.4, RULE)
        return table_row(columns, cells, boxes, *filled, least=3 * columns[0].pen.leading + 2 * PAD_ABOVE)

    def _cell(self, row: int, index: int, column: SetColumn) -> Content:
        """A share has a bar left of its percentage, where the column has room for one."""
        text, pen, width = self._texts[index][row], column.pen, column.width - 2 * PAD
        if self._headings[index].style != "bar" or not text:
            return text
        share, room = self._grid.rows[row][index], width - 2 * PAD - pen.width("100.0 %")
        if not isinstance(share, float | int) or not share > 0 or room < 2 * pen.size:
            return text
        bar = rectangle(0, 0.4 * pen.size, room * min(share, 1), pen.size / 2, Paint(fill=ACCENT))
        return [Picture(width, pen.leading, [bar, writing(text, width, pen.size, pen, "end")])]


def _note(text: str, width: float) -> TableRow:
    """Small print under a row, which ends it."""
    lines = [piece for line in text.split("\n") for piece in _NOTE.paragraphs(printable(line))]
    columns = [SetColumn(_NOTE_INDENT - PAD, _NOTE), SetColumn(width - _NOTE_INDENT + PAD, _NOTE)]
    note = table_row(columns, ["", lines], RULED)
    note.spaceAfter = _UNDER_RULE
    return note
