"""Headings, paragraphs and labelled values."""

import math
from collections.abc import Sequence

from reportlab.platypus import Flowable, HRFlowable

from relpredict.report.document import Fact, Facts, Paragraph
from relpredict.report.drawing.svg import INK, QUIET
from relpredict.report.formatting import cell_text, clean_lines, fact_text
from relpredict.report.pdf.lettering import BODY, SMALL, TINT, TONES, Pen, printable
from relpredict.report.pdf.pages import Bookmark, keep_ends
from relpredict.report.pdf.rows import PAD, RULED, SetColumn, table_row
from relpredict.report.pdf.shapes import Paint, Picture, rectangle, writing

_HEADINGS = {1: Pen(12, bold=True), 2: Pen(10, bold=True), 3: Pen(9, bold=True)}
_FIGURE, _TILE_HEIGHT, _TILE_PAD, _MOST_TILES = Pen(14, bold=True), 42, 8, 4


class HeadingStart(Flowable):
    """Takes no room, and tells the printer where a heading is."""

    def __init__(self, bookmark: Bookmark | None, space: float) -> None:
        super().__init__()
        self.bookmark, self.spaceBefore = bookmark, space

    def draw(self) -> None:
        pass


def text(words: str, pen: Pen, space: float = 0.0) -> Flowable:
    """`space` lies above it, except at the top of a page."""
    flowable = pen.paragraph(printable(words))
    flowable.spaceBefore = space
    return flowable


def heading(title: str, level: int, bookmark: Bookmark | None = None) -> list[Flowable]:
    pen = _HEADINGS[min(level, len(_HEADINGS))]
    flowables = [HeadingStart(bookmark, 1.4 * pen.size), text(title, pen)]
    if level == 1:
        flowables.append(HRFlowable("100%", 0.6, color=INK, spaceBefore=2, spaceAfter=0))
    for flowable in flowables:
        flowable.keepWithNext = True
    return flowables


def caption(words: str) -> Flowable:
    """Small print above a part of a table or drawing."""
    flowable = text(words, SMALL, space=8)
    flowable.keepWithNext, flowable.spaceAfter = True, 2
    return flowable


def paragraph(block: Paragraph) -> list[Flowable]:
    pen = SMALL if block.tone == "quiet" else BODY._replace(colour=TONES[block.tone])
    if not block.text:
        return []
    lines = clean_lines(block.text) if block.verbatim else [block.text]
    return keep_ends([piece for line in lines for piece in pen.paragraphs(printable(line) or " ")], 2)


def facts(block: Facts, width: float) -> list[Flowable]:
    """A headline's figures are large, side by side. Its longer values, and all other facts, are a list."""
    large = [fact for fact in block.facts if block.headline and fact.tone != "quiet" and _fits_tile(fact, width / 3)]
    most = _MOST_TILES if all(_fits_tile(fact, width / _MOST_TILES) for fact in large) else 3
    across = math.ceil(len(large) / math.ceil(len(large) / most)) if large else 1
    rows = [_tiles(large[start : start + across], across, width) for start in range(0, len(large), across)]
    rows += _listed([fact for fact in block.facts if fact not in large], width)
    return keep_ends(rows, 4)


def _figure(fact: Fact) -> str:
    return printable(cell_text(fact.value, fact.style))


def _fits_tile(fact: Fact, width: float) -> bool:
    small = (SMALL.width(printable(text)) for text in (fact.label, fact.unit))
    return max(_FIGURE.width(_figure(fact)), *small) <= width - 2 * _TILE_PAD


def _tiles(found: Sequence[Fact], across: int, width: float) -> Flowable:
    """The units stand beside the figures, or else all below them."""
    beside = [_FIGURE.width(_figure(fact) + " ") for fact in found]
    units = [printable(fact.unit) for fact in found]
    widest = max(start + SMALL.width(unit) for start, unit in zip(beside, units, strict=True))
    below = 0 if widest <= width / across - 2 * _TILE_PAD else SMALL.leading + 1
    marks = [rectangle(0, 0, width, _TILE_HEIGHT + below, Paint(fill=TINT))]
    for index, fact in enumerate(found):
        x = index * width / across + _TILE_PAD
        marks.append(writing(printable(fact.label), x, 14, SMALL))
        marks.append(writing(_figure(fact), x, 32, _FIGURE._replace(colour=TONES[fact.tone])))
        marks.append(writing(units[index], x if below else x + beside[index], 32 + below, SMALL))
    return Picture(width, _TILE_HEIGHT + below + 2, marks)


def _listed(found: Sequence[Fact], width: float) -> list[Flowable]:
    pen = Pen(8.5, QUIET)
    widest = max((pen.width(printable(fact.label)) for fact in found), default=0)
    left = min(max(widest + 4 * PAD, width / 5), width * 0.4)
    rows: list[Flowable] = []
    for fact in found:
        columns = [SetColumn(left, pen), SetColumn(width - left, pen._replace(colour=TONES[fact.tone]))]
        rows.append(table_row(columns, [printable(fact.label), printable(fact_text(fact))], RULED))
    return rows
