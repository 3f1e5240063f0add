"""Strips onto pages."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from reportlab.lib.pagesizes import A4, LETTER

from relpredict.report.pdf.marks import Strip, height_of

PAPERS = {"A4": A4, "Letter": LETTER}
TOP_MARGIN, BOTTOM_MARGIN = 58.0, 50.0


class PageFormat(NamedTuple):
    """The paper as it is held, and its margin on each side."""

    paper_width: float
    paper_height: float
    margin: float

    @property
    def width(self) -> float:
        return self.paper_width - 2 * self.margin

    @property
    def height(self) -> float:
        return self.paper_height - TOP_MARGIN - BOTTOM_MARGIN


def page_formats(paper: str) -> tuple[PageFormat, PageFormat]:
    """Upright and sideways."""
    short, long = PAPERS[paper]
    return PageFormat(short, long, 50), PageFormat(long, short, 32)


@dataclass
class PrintedPage:
    """`placed` are its strips, each with its distance from the top margin."""

    format: PageFormat
    placed: list[tuple[float, Strip]] = field(default_factory=list)
    used: float = 0.0

    @property
    def room(self) -> float:
        return self.format.height - self.used

    def place(self, strip: Strip) -> None:
        top = self.used + strip.space if self.placed else 0.0
        self.placed.append((top, strip))
        self.used = top + strip.height


class PageFiller:
    def __init__(self, format: PageFormat) -> None:
        self.pages = [PrintedPage(format)]

    @property
    def page(self) -> PrintedPage:
        return self.pages[-1]

    def turn(self, format: PageFormat) -> None:
        """Go on at the top of a page."""
        if not self.page.placed:
            self.pages.pop()
        self.pages.append(PrintedPage(format))

    def add(self, strips: Sequence[Strip]) -> None:
        for run in _kept_runs(strips):
            # What would not fit on a page of its own either may as well start here.
            fits_a_page = height_of([*run[0].head, *run]) <= self.page.format.height
            if height_of(run if fits_a_page else run[:5]) > self.page.room:
                self.turn(self.page.format)
            for strip in run:
                self._place(strip)

    def _place(self, strip: Strip) -> None:
        if strip.space + strip.height > self.page.room:
            self.turn(self.page.format)
        if not self.page.placed and height_of([*strip.head, strip]) <= self.page.room:
            for repeated in strip.head:
                self.page.place(repeated)
        self.page.place(strip)


def _kept_runs(strips: Sequence[Strip]) -> Iterator[Sequence[Strip]]:
    start = 0
    for end, strip in enumerate(strips, 1):
        if not strip.kept or end == len(strips):
            yield strips[start:end]
            start = end
