"""One row of cells as strips."""

from collections.abc import Sequence
from typing import NamedTuple

from relpredict.report.pdf.lettering import Pen
from relpredict.report.pdf.marks import LEFT, Drawable, Paint, Rectangle, Strip, Writing, rule

PAD, PAD_ABOVE = 3.0, 2.0
# A row of more lines than this may go on over the page.
_MOST_LINES = 12


class SetCell(NamedTuple):
    """Printable text with its place in a row. `box` paints the cell."""

    text: str
    x: float
    width: float
    pen: Pen
    align: float = LEFT
    box: Paint | None = None


def row_strips(cells: Sequence[SetCell], ruled: bool = True, fewest_lines: int = 1) -> list[Strip]:
    """One strip, or several for a tall row. All of each cell's text is in them."""
    wrapped = [cell.pen.wrap(cell.text, cell.width - 2 * PAD) for cell in cells]
    count = max(fewest_lines, *map(len, wrapped))
    leading = max(cell.pen.leading for cell in cells)
    strips = []
    for start in range(0, count, _MOST_LINES):
        end = min(start + _MOST_LINES, count)
        above = 0 if start else PAD_ABOVE
        height = above + (end - start) * leading + (PAD_ABOVE if end == count else 0)
        marks: list[Drawable] = [Rectangle(cell.x, 0, cell.width, height, cell.box) for cell in cells if cell.box]
        for cell, lines in zip(cells, wrapped, strict=True):
            if any(lines[start:end]):
                x = cell.x + PAD + cell.align * (cell.width - 2 * PAD)
                marks.append(Writing(lines[start:end], x, above + cell.pen.size, cell.pen, cell.align))
        if ruled and end == count:
            marks.append(rule(0, cells[-1].x + cells[-1].width, height))
        strips.append(Strip(height, marks))
    return strips
