"""The pages that Platypus fills, upright or sideways, with their heads, feet and bookmarks."""

import io
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from reportlab.lib.pagesizes import A4, LETTER
from reportlab.platypus import BaseDocTemplate, Flowable, Frame, KeepTogether, PageTemplate
from reportlab.platypus.doctemplate import ActionFlowable, NullActionFlowable

from relpredict.core.version import VERSION
from relpredict.report.document import Document
from relpredict.report.drawing.svg import QUIET
from relpredict.report.formatting import clean
from relpredict.report.pdf.lettering import BODY, RULE, Pen, printable
from relpredict.report.pdf.shapes import Paint, Picture, polyline, writing

PAPERS = {"A4": A4, "Letter": LETTER}
_TOP_MARGIN, _BOTTOM_MARGIN = 58.0, 50.0
_RUNNING = Pen(7.5, QUIET)
_ROOM_TO_START = 120


class PageFormat(NamedTuple):
    """The room within the margins, and the margin on each side."""

    name: str
    width: float
    height: float
    margin: float

    def template(self) -> PageTemplate:
        frame = Frame(self.margin, _BOTTOM_MARGIN, self.width, self.height, 0, 0, 0, 0)
        paper = (self.width + 2 * self.margin, self.height + _TOP_MARGIN + _BOTTOM_MARGIN)
        return PageTemplate(self.name, [frame], pagesize=paper)


def page_formats(paper: str) -> tuple[PageFormat, PageFormat]:
    (short, long), ends = PAPERS[paper], _TOP_MARGIN + _BOTTOM_MARGIN
    return PageFormat("upright", short - 100, long - ends, 50), PageFormat("sideways", long - 64, short - ends, 32)


class Bookmark(NamedTuple):
    """A heading: a chapter's, or the title of a block. `key` is its name within the file."""

    key: str
    level: int
    title: str
    is_chapter: bool = False


def fits(flowables: Iterable[Flowable], width: float, room: float) -> bool:
    for flowable in flowables:
        room -= flowable.getSpaceBefore() + flowable.wrap(width, room)[1] + flowable.getSpaceAfter()
        if room < 0:
            return False
    return True


def keep_ends(flowables: list[Flowable], few: int) -> list[Flowable]:
    """Keeps a `few` together at each end, so that no page holds a lone row of them."""
    for flowable in (*flowables[:-1][: few - 1], *flowables[-few:-1]):
        flowable.keepWithNext = True
    return flowables


class KeptRun(KeepTogether):
    """What would not fit on a page of its own either may as well start here."""

    def split(self: Any, width: float, height: float) -> list[Flowable]:
        whole = [*getattr(self._content[0], "head", ()), *self._content]
        if self._H > height > _ROOM_TO_START and not fits(whole, width, self._frame.height):
            return [NullActionFlowable(), *self._content]
        return super().split(width, height)


class Printer(BaseDocTemplate):
    """Page numbers are written last, into PDF forms that the pages refer to, so that nothing is set twice."""

    def __init__(self, document: Document) -> None:
        self.file, self._document = io.BytesIO(), document
        self._known = {format.name: format for format in page_formats(document.title_block.paper)}
        self._formats: list[PageFormat] = []
        self._page_of: dict[str, int] = {}
        super().__init__(
            self.file,
            pageTemplates=[format.template() for format in self._known.values()],
            title=clean(document.title),
            subject=clean(document.subtitle),
            author=clean(document.title_block.author),
            creator=f"relpredict {VERSION}",
            lang="en",
            invariant=True,  # no time of writing, so that the same input gives the same bytes
            initialFontName=BODY.font,  # or else the file would name a font that is not embedded
            keepTogetherClass=KeptRun,
        )

    @property
    def format(self) -> PageFormat:
        return self._formats[-1]

    @property
    def room(self: Any) -> float:
        return float(self.frame._y - _BOTTOM_MARGIN)

    def beforePage(self: Any) -> None:
        self._formats.append(self._known[self.pageTemplate.id])
        self._is_new_page = True

    def afterPage(self) -> None:
        self.canv.doForm(f"margins{self.page}")

    def filterFlowables(self, flowables: list[Any]) -> None:
        """A function in the story is asked for its flowables when its turn comes. A new page repeats a table's head."""
        if isinstance(flowables[0], ActionFlowable):
            return
        if callable(flowables[0]):
            flowables[:1] = [None, *flowables[0](self)]
        elif self._is_new_page:
            self._is_new_page, head = False, getattr(flowables[0], "head", ())
            if fits(head, self.format.width, self.format.height / 2):
                for flowable in head:
                    self.frame.add(flowable, self.canv)

    def afterFlowable(self, flowable: Flowable) -> None:
        if mark := getattr(flowable, "bookmark", None):
            self._page_of[mark.key] = self.page
            self.canv.bookmarkPage(mark.key, fit="XYZ", top=self.room + _BOTTOM_MARGIN + 20)
            self.canv.addOutlineEntry(clean(mark.title), mark.key, mark.level - 1, closed=mark.level > 1)

    def number_pages(self, listed: Sequence[Bookmark], number: Callable[[Bookmark, int], Picture]) -> list[Flowable]:
        """The last step. `number` draws the page number of a heading that is `listed` in the contents."""
        self.canv.setDateFormatter(lambda *_: "")  # or else the file would claim to be of the year 2000
        for page, format in enumerate(self._formats, 1):
            self._form(f"margins{page}", self._margins(format, page), format.margin, _BOTTOM_MARGIN)
        for mark in listed:
            self._form(mark.key, number(mark, self._page_of[mark.key]), 0, 0)
        return []

    def _form(self, name: str, picture: Picture, x: float, y: float) -> None:
        self.canv.beginForm(name, 0, 0, max(A4), max(A4))
        picture.drawOn(self.canv, x, y)
        self.canv.endForm()

    def _margins(self, format: PageFormat, page: int) -> Picture:
        block, width, foot = self._document.title_block, format.width, format.height + 14
        revision = f"Revision {block.revision}" if block.revision else ""
        names = [_RUNNING.fit(printable(text), width / 4) for text in (block.document_number, revision) if text]
        identity = "  ·  ".join(names)
        product = _RUNNING.fit(printable(block.product or self._document.title), width - _RUNNING.width(identity) - 20)
        marks = [
            writing(product, 0, -20, _RUNNING),
            writing(identity, width, -20, _RUNNING, "end"),
            *(polyline([(0, y), (width, y)], Paint(RULE)) for y in (-15, foot)),
            writing(f"relpredict {VERSION}", 0, foot + 11, _RUNNING),
            writing(f"Page {page} of {len(self._formats)}", width, foot + 11, _RUNNING, "end"),
        ]
        return Picture(width, format.height, marks)
