"""A table as strips."""

from collections.abc import Sequence

from relpredict.report.document import Grid, Heading
from relpredict.report.drawing.svg import INK, PLAIN
from relpredict.report.formatting import cell_text
from relpredict.report.pdf import prose
from relpredict.report.pdf.columns import (
    column_groups,
    column_needs,
    column_places,
    is_roomy,
    least_width,
    matrix_places,
)
from relpredict.report.pdf.lettering import SMALLEST, Pen, printable
from relpredict.report.pdf.marks import (
    ACCENT,
    CENTRE,
    LEFT,
    RIGHT,
    RULE,
    TINT,
    TONES,
    Paint,
    Rectangle,
    Strip,
    keep_ends,
    rule,
)
from relpredict.report.pdf.rows import PAD, PAD_ABOVE, SetCell, row_strips

_SIZES = (8.0, 7.5, SMALLEST)
_NOTE = Pen(SMALLEST)
_NOTE_INDENT = 10.0
_ABOVE_NOTE = Paint(fill="#f5f7f9")
_SHORT_TABLE = 6  # so many rows stay on one page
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

    def strips(self, width: float) -> list[Strip]:
        size = next((size for size in _SIZES if is_roomy(self._needs, size, width)), SMALLEST)
        groups = column_groups(self._needs, size, width)
        strips = []
        for number, group in enumerate(groups, 1):
            part = f"part {number} of {len(groups)}" if len(groups) > 1 else ""
            if part:
                strips += prose.caption(f"The columns, {part}", width)
            strips += self._part(group, size, width, part, with_notes=number == 1)
        return strips

    def _part(self, group: Sequence[int], size: float, width: float, part: str, with_notes: bool) -> list[Strip]:
        place = matrix_places if self._grid.matrix else column_places
        places = place([self._needs[index] for index in group], size, width)
        columns = [
            SetCell("", x, each, Pen(size), self._alignment(index))
            for index, (x, each) in zip(group, places, strict=True)
        ]
        head = self._head(group, columns)
        again = ", ".join(filter(None, [prose.SMALL.fit(self._title, width / 2), part, "continued"]))
        repeated = [*prose.caption(again if self._title else again.capitalize(), width), *head]
        body = []
        for row in range(len(self._grid.rows)):
            note = self._grid.notes[row] if with_notes and self._grid.notes else ""
            strips = self._row(row, group, columns, ruled=not note)
            if note:
                for strip in strips:
                    strip.marks = [Rectangle(0, 0.2, width, strip.height - 0.2, _ABOVE_NOTE), *strip.marks]
                strips[-1].kept = True
                strips += _note(note, width)
            body += strips
        for strip in body:
            strip.head = repeated
        is_short = len(self._grid.rows) <= _SHORT_TABLE
        return [*head, *keep_ends(body, len(body) if is_short else 3)]

    def _alignment(self, index: int) -> float:
        if self._grid.matrix:
            return CENTRE if index else LEFT
        return LEFT if self._headings[index].style == "text" else RIGHT

    def _head(self, group: Sequence[int], columns: Sequence[SetCell]) -> list[Strip]:
        cells = [
            column._replace(text=self._headings[index].label, pen=column.pen._replace(bold=True))
            for index, column in zip(group, columns, strict=True)
        ]
        strips, width = row_strips(cells, ruled=False), columns[-1].x + columns[-1].width
        for strip in strips:
            strip.marks = [Rectangle(0, 0, width, strip.height, Paint(fill=TINT)), *strip.marks]
            strip.kept = True
        strips[-1].marks = [*strips[-1].marks, rule(0, width, strips[-1].height, INK)]
        return strips

    def _row(self, row: int, group: Sequence[int], columns: Sequence[SetCell], ruled: bool) -> list[Strip]:
        pen = Pen(columns[0].pen.size, TONES[self._grid.tone(row)])
        cells = [
            SetCell(self._texts[index][row], column.x, column.width, pen, column.align)
            for index, column in zip(group, columns, strict=True)
        ]
        if self._grid.matrix:
            boxes = [cell._replace(box=Paint(RULE, PLAIN[1] if cell.text else "")) for cell in cells[1:]]
            return row_strips([cells[0], *boxes], fewest_lines=3)
        strips = row_strips(cells, ruled)
        for index, cell in zip(group, cells, strict=True):
            if self._headings[index].style == "bar" and cell.text:
                strips[0].marks = [*strips[0].marks, *self._bar(row, index, cell)]
        return strips

    def _bar(self, row: int, index: int, cell: SetCell) -> list[Rectangle]:
        """A share's bar, left of its percentage, where the column has room for one."""
        share, size = self._grid.rows[row][index], cell.pen.size
        room = cell.width - 4 * PAD - cell.pen.width("100.0 %")
        if not isinstance(share, float | int) or not share > 0 or room < 2 * size:
            return []
        return [Rectangle(cell.x + PAD, PAD_ABOVE + 0.4 * size, room * min(share, 1), size / 2, Paint(fill=ACCENT))]


def _note(text: str, width: float) -> list[Strip]:
    """Small print under a row, which ends it."""
    strips = []
    for line in text.split("\n"):
        strips += prose.text_strips(line, _NOTE, width - PAD, indent=_NOTE_INDENT)
    strips.append(Strip(PAD_ABOVE, [rule(0, width, PAD_ABOVE)]))
    return keep_ends(strips, 20)
