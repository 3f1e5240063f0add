"""A row of cells. Each is a ReportLab table of its own, since one long table is measured again for every page."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from reportlab.lib.colors import HexColor
from reportlab.platypus import Flowable, Table
from reportlab.platypus.tables import CellStyle

from relpredict.report.pdf.lettering import RULE, Align, Pen

PAD, PAD_ABOVE = 3.0, 2.0
RULED = ("LINEBELOW", (0, 0), (-1, -1), 0.4, RULE)
# A row that is taller than this may go on over the page, with at least so much of it on each.
_TALLEST_WHOLE, _LEAST_PART = 150, 20

Content = str | Sequence[Flowable]


class SetColumn(NamedTuple):
    """`gap` is kept clear to the right of its `width`."""

    width: float
    pen: Pen
    align: Align = "LEFT"
    gap: float = 0.0
    pad: float = PAD

    def content(self, text: str) -> Content:
        """Printable text that fits on a line stays a string, which is much quicker to set."""
        if self.pen.width(text) > self.width - 2 * self.pad + 0.01:
            return self.pen.paragraphs(text, self.align)
        return text


class TableRow(Table):
    """`head` is repeated above a row that opens a page."""

    head: Sequence[Flowable] = ()

    def split(self, width: float, height: float) -> list[Flowable]:
        if self.wrap(width, height)[1] <= _TALLEST_WHOLE:
            return []
        # ReportLab refuses to leave too little for the next page, even if the row then fits nowhere.
        return super().split(width, height) or super().split(width, height - 2 * _LEAST_PART)

    def onSplit(self, part: Any, byRow: int = 1) -> None:
        part.head = self.head


def table_row(columns: Sequence[SetColumn], cells: Sequence[Content], *style: Any, least: float = 0) -> TableRow:
    """`style` are ReportLab's commands for lines and backgrounds, and `least` is a height."""
    return TableRow(
        [
            [
                column.content(cell) if isinstance(cell, str) else cell
                for column, cell in zip(columns, cells, strict=True)
            ]
        ],
        [column.width + column.gap for column in columns],
        style=style,
        cellStyles=[list(map(_cell_style, columns))],
        minRowHeights=[least],
        splitInRow=_LEAST_PART,
        hAlign="LEFT",
    )


def tinted(colour: str, first: int = 0, last: int = -1) -> tuple[object, ...]:
    return ("BACKGROUND", (first, 0), (last, -1), colour)


@lru_cache(maxsize=1000)
def _cell_style(column: SetColumn) -> CellStyle:
    style, pen = CellStyle("cell"), column.pen
    style.fontname, style.fontsize, style.leading, style.color = pen.font, pen.size, pen.leading, HexColor(pen.colour)
    style.leftPadding, style.rightPadding = column.pad, column.pad + column.gap
    style.topPadding = style.bottomPadding = PAD_ABOVE
    style.alignment, style.valign = column.align, "TOP"
    return style
