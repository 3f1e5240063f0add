"""What stands before a report's blocks: the title block and the contents."""

from collections.abc import Sequence

from reportlab.platypus import Flowable, HRFlowable, Spacer

from relpredict.report.document import Document
from relpredict.report.drawing.svg import INK, QUIET
from relpredict.report.pdf import prose
from relpredict.report.pdf.lettering import BODY, RULE, SMALLEST, Pen, printable
from relpredict.report.pdf.pages import Bookmark, keep_ends
from relpredict.report.pdf.rows import SetColumn, table_row
from relpredict.report.pdf.shapes import Paint, Picture, polyline, writing

_TITLE, _SUBTITLE, _CAPTION, _ENTRY = Pen(18, bold=True), Pen(10, QUIET), Pen(SMALLEST, QUIET), Pen(10)
_ROOM_TO_SIGN = 12.0
# The widths of the boxes in a row of two and in a row of three, as shares of the title block's.
_SHARES = {2: (0.6, 0.4), 3: (0.4, 0.4, 0.2)}


def title(document: Document, width: float) -> list[Flowable]:
    names = [prose.text(document.title, _TITLE), prose.text(document.subtitle, _SUBTITLE, space=2)]
    if document.is_listing:
        return names
    fields = document.title_block.fields()
    boxes = [_boxes(fields[:2], width), _boxes(fields[2:], width)]
    for signatory in document.title_block.signatories():
        boxes.append(_boxes([signatory, ("Signature", ""), ("Date", "")], width, _ROOM_TO_SIGN))
    return [*names, Spacer(0, 10), *boxes, Spacer(0, 4)]


def _boxes(fields: Sequence[tuple[str, str]], width: float, above: float = 0.0) -> Flowable:
    """A row of the title block. A field without text has a line to write on."""
    line = HRFlowable("100%", 0.4, color=QUIET, spaceBefore=_ENTRY.leading, spaceAfter=0)
    cells = [
        [
            prose.text(label, _CAPTION),
            Spacer(0, above),
            prose.text(text, _ENTRY) if text else line,
            Spacer(0, 4),
        ]
        for label, text in fields
    ]
    columns = [SetColumn(share * width, _ENTRY, pad=6) for share in _SHARES[len(fields)]]
    return table_row(columns, cells, ("GRID", (0, 0), (-1, -1), 0.6, INK))


class ContentsLine(Flowable):
    """Leads to its heading. What it shows is drawn by `contents_entry`, once the heading's page is known."""

    def __init__(self, heading: Bookmark, width: float) -> None:
        super().__init__()
        self._key, self.width, self.height = heading.key, width, _contents_pen(heading).leading
        self.spaceBefore = 3 if heading.level == 1 else 1

    def draw(self) -> None:
        self.canv.doForm(self._key)
        self.canv.linkRect("", self._key, (0, 0, self.width, self.height), relative=1)


def contents(headings: Sequence[Bookmark], width: float) -> list[Flowable]:
    lines = [*prose.heading("Contents", 1), *(ContentsLine(heading, width) for heading in headings)]
    return keep_ends(lines, len(lines))


def contents_entry(heading: Bookmark, page: int, width: float) -> Picture:
    pen, indent = _contents_pen(heading), 0 if heading.level == 1 else 14
    text, y = pen.fit(printable(heading.title), width - 60), pen.size
    start, end = indent + pen.width(text) + 4, width - pen.width(str(page)) - 4
    dots = polyline([(start, y), (end, y)], Paint(RULE, thickness=0.6, dashes=(0.6, 2)))
    return Picture(width, pen.leading, [writing(text, indent, y, pen), dots, writing(str(page), width, y, pen, "end")])


def _contents_pen(heading: Bookmark) -> Pen:
    return BODY if heading.level == 1 else Pen(8)
