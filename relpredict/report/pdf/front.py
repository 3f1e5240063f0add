"""What stands around a report's blocks: the title block, the contents, and each page's head and foot."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from reportlab.pdfgen.canvas import Canvas

from relpredict.core.version import VERSION
from relpredict.report.document import Document
from relpredict.report.drawing.svg import INK, QUIET
from relpredict.report.pdf import prose
from relpredict.report.pdf.lettering import SMALLEST, Pen, printable
from relpredict.report.pdf.marks import (
    RIGHT,
    RULE,
    Bookmark,
    Drawable,
    Paint,
    Polyline,
    Rectangle,
    Strip,
    Writing,
    keep_ends,
    rule,
)
from relpredict.report.pdf.pages import PageFormat

_TITLE, _SUBTITLE, _CAPTION, _ENTRY = Pen(18, bold=True), Pen(10, QUIET), Pen(SMALLEST, QUIET), Pen(10)
_RUNNING = Pen(7.5, QUIET)
_PAD, _CAPTION_HEIGHT, _ROOM_TO_SIGN = 6.0, 12.0, 12.0
# The widths of the boxes in a row of two and in a row of three, as shares of the title block's.
_SHARES = ((0.6, 0.4), (0.4, 0.4, 0.2))


def title_strips(document: Document, width: float) -> list[Strip]:
    strips = prose.text_strips(document.title, _TITLE, width)
    if document.subtitle:
        strips += prose.text_strips(document.subtitle, _SUBTITLE, width, space=2)
    fields = document.title_block.fields()
    two, three = ([share * width for share in shares] for shares in _SHARES)
    boxes = [_boxes(fields[:2], two), _boxes(fields[2:], three)]
    for signatory in document.title_block.signatories():
        boxes.append(_boxes([signatory, ("Signature", ""), ("Date", "")], three, _ROOM_TO_SIGN))
    boxes[0].space = 10
    return [*strips, *boxes, Strip(4)]


def _boxes(fields: Sequence[tuple[str, str]], widths: Sequence[float], above: float = 0.0) -> Strip:
    """A row of the title block. A field without text has a line to write on."""
    texts = [_ENTRY.wrap(printable(text), width - 2 * _PAD) for (_, text), width in zip(fields, widths, strict=True)]
    height = _CAPTION_HEIGHT + above + max(map(len, texts)) * _ENTRY.leading + _PAD
    marks: list[Drawable] = []
    x = 0.0
    for (label, text), lines, width in zip(fields, texts, widths, strict=True):
        marks.append(Rectangle(x, 0, width, height, Paint(INK, thickness=0.6)))
        marks.append(Writing([label], x + _PAD, _CAPTION_HEIGHT - 2, _CAPTION))
        if text:
            marks.append(Writing(lines, x + _PAD, _CAPTION_HEIGHT + above + _ENTRY.size + 1, _ENTRY))
        else:
            marks.append(rule(x + _PAD, x + width - _PAD, height - _PAD + 1, QUIET))
        x += width
    return Strip(height, marks)


class ContentsLine(NamedTuple):
    """A line of the contents, which leads to its heading. `pages` is filled once all pages are known."""

    text: str
    indent: float
    width: float
    pen: Pen
    heading: int
    pages: Mapping[int, int]

    def draw(self, canvas: Canvas) -> None:
        page, y = str(self.pages[self.heading]), self.pen.size
        start, end = self.indent + self.pen.width(self.text) + 4, self.width - self.pen.width(page) - 4
        Writing([self.text], self.indent, y, self.pen).draw(canvas)
        Polyline([(start, y), (end, y)], Paint(RULE, thickness=0.6, dashes=(0.6, 2))).draw(canvas)
        Writing([page], self.width, y, self.pen, RIGHT).draw(canvas)
        canvas.linkRect("", f"heading{self.heading}", (0, -self.pen.leading, self.width, 0), relative=1)


def contents(headings: Mapping[int, Bookmark], pages: Mapping[int, int], width: float) -> list[Strip]:
    """`headings` and their `pages` are keyed by their place among all of the report's headings."""
    strips = prose.heading(Bookmark(1, "Contents"), width)
    strips[0].bookmark = None
    for index, heading in headings.items():
        pen, indent, space = (prose.BODY, 0, 3) if heading.level == 1 else (Pen(8), 14, 1)
        line = ContentsLine(pen.fit(printable(heading.title), width - 60), indent, width, pen, index, pages)
        strips.append(Strip(pen.leading, [line], space=space))
    return keep_ends(strips, len(strips))


def running_marks(document: Document, format: PageFormat, number: int, count: int) -> list[Drawable]:
    """A page's head and foot, placed from the top margin."""
    block, width, foot = document.title_block, format.width, format.height + 14
    revision = f"Revision {block.revision}" if block.revision else ""
    names = [_RUNNING.fit(printable(text), width / 4) for text in (block.document_number, revision) if text]
    identity = "  ·  ".join(names)
    product = _RUNNING.fit(printable(block.product or document.title), width - _RUNNING.width(identity) - 20)
    return [
        Writing([product], 0, -20, _RUNNING),
        Writing([identity], width, -20, _RUNNING, RIGHT),
        rule(0, width, -15),
        rule(0, width, foot),
        Writing([f"relpredict {VERSION}"], 0, foot + 11, _RUNNING),
        Writing([f"Page {number} of {count}"], width, foot + 11, _RUNNING, RIGHT),
    ]
