"""Headings, paragraphs and labelled values as strips."""

import math
from collections.abc import Sequence

from relpredict.report.document import Fact, Facts, Paragraph
from relpredict.report.drawing.svg import INK, QUIET
from relpredict.report.formatting import cell_text, clean_lines, fact_text
from relpredict.report.pdf.lettering import Pen, printable
from relpredict.report.pdf.marks import (
    TINT,
    TONES,
    Bookmark,
    Drawable,
    Paint,
    Rectangle,
    Strip,
    Writing,
    keep_ends,
    rule,
)
from relpredict.report.pdf.rows import PAD, SetCell, row_strips

BODY, SMALL = Pen(9), Pen(8, QUIET)
_HEADINGS = {1: Pen(12, bold=True), 2: Pen(10, bold=True), 3: Pen(9, bold=True)}
_FIGURE, _TILE_HEIGHT, _TILE_PAD, _MOST_TILES = Pen(14, bold=True), 42, 8, 4


def text_strips(text: str, pen: Pen, width: float, space: float = 0.0, indent: float = 0.0) -> list[Strip]:
    lines = pen.wrap(printable(text), width - indent)
    strips = [Strip(pen.leading, [Writing([line], indent, pen.size, pen)]) for line in lines]
    strips[0].space = space
    return keep_ends(strips, 2)


def heading(bookmark: Bookmark, width: float) -> list[Strip]:
    pen = _HEADINGS[min(bookmark.level, len(_HEADINGS))]
    strips = text_strips(bookmark.title, pen, width, space=1.4 * pen.size)
    strips[0].bookmark = bookmark
    if bookmark.level == 1:
        strips.append(Strip(3, [rule(0, width, 2, INK, 0.6)]))
    for strip in strips:
        strip.kept = True
    return strips


def caption(text: str, width: float) -> list[Strip]:
    """Small print above a part of a table or drawing."""
    strips = text_strips(text, SMALL, width, space=8)
    strips[-1].kept = True
    return [*strips, Strip(2, kept=True)]


def paragraph(block: Paragraph, width: float) -> list[Strip]:
    pen = SMALL if block.tone == "quiet" else BODY._replace(colour=TONES[block.tone])
    if not block.text:
        return []
    lines = clean_lines(block.text) if block.verbatim else [block.text]
    return keep_ends([strip for line in lines for strip in text_strips(line, pen, width)], 2)


def facts(block: Facts, width: float) -> list[Strip]:
    """A headline's figures are large, side by side. Its longer values, and all other facts, are a list."""
    large = [fact for fact in block.facts if block.headline and fact.tone != "quiet" and _fits_tile(fact, width / 3)]
    most = _MOST_TILES if all(_fits_tile(fact, width / _MOST_TILES) for fact in large) else 3
    across = math.ceil(len(large) / math.ceil(len(large) / most)) if large else 1
    strips = [_tiles(large[start : start + across], across, width) for start in range(0, len(large), across)]
    strips += _listed([fact for fact in block.facts if fact not in large], width)
    return keep_ends(strips, 4)


def _figure(fact: Fact) -> str:
    return printable(cell_text(fact.value, fact.style))


def _fits_tile(fact: Fact, width: float) -> bool:
    small = (SMALL.width(printable(text)) for text in (fact.label, fact.unit))
    return max(_FIGURE.width(_figure(fact)), *small) <= width - 2 * _TILE_PAD


def _tiles(found: Sequence[Fact], across: int, width: float) -> Strip:
    """The units stand beside the figures, or else all below them."""
    beside = [_FIGURE.width(_figure(fact) + " ") for fact in found]
    units = [printable(fact.unit) for fact in found]
    widest = max(start + SMALL.width(unit) for start, unit in zip(beside, units, strict=True))
    below = 0 if widest <= width / across - 2 * _TILE_PAD else SMALL.leading + 1
    marks: list[Drawable] = [Rectangle(0, 0, width, _TILE_HEIGHT + below, Paint(fill=TINT))]
    for index, fact in enumerate(found):
        x = index * width / across + _TILE_PAD
        marks.append(Writing([printable(fact.label)], x, 14, SMALL))
        marks.append(Writing([_figure(fact)], x, 32, _FIGURE._replace(colour=TONES[fact.tone])))
        marks.append(Writing([units[index]], x if below else x + beside[index], 32 + below, SMALL))
    return Strip(_TILE_HEIGHT + below + 2, marks)


def _listed(found: Sequence[Fact], width: float) -> list[Strip]:
    pen = Pen(8.5, QUIET)
    widest = max((pen.width(printable(fact.label)) for fact in found), default=0)
    left = min(max(widest + 4 * PAD, width / 5), width * 0.4)
    strips = []
    for fact in found:
        label = SetCell(printable(fact.label), 0, left, pen)
        value = SetCell(printable(fact_text(fact)), left, width - left, pen._replace(colour=TONES[fact.tone]))
        strips += row_strips([label, value])
    return strips
