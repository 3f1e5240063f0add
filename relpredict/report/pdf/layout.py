"""A document's blocks onto pages, upright or sideways."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache, partial
from itertools import zip_longest
from typing import NamedTuple

from relpredict.report.document import Bars, Block, Chapter, Document, Drawing, Facts, Grid, Paragraph, Plot
from relpredict.report.pdf import charts, front, prose
from relpredict.report.pdf.grids import GridSetter
from relpredict.report.pdf.marks import Bookmark, Strip, height_of
from relpredict.report.pdf.pages import PageFiller, PageFormat, PrintedPage, page_formats

# A report of more pages than this has a table of contents.
SHORT_REPORT = 6
_SPACE, _SPACE_UNDER_HEADING = 7.0, 4.0

Setter = Callable[[PageFormat], list[Strip]]


class Passage(NamedTuple):
    """A block with the headings above it. `strips` sets both for a format of page."""

    headings: Sequence[Bookmark]
    strips: Setter
    sideways: bool
    new_page: bool
    kind: str = ""


def lay_out(document: Document, notice: str) -> list[PrintedPage]:
    """A `notice` stands under the title block."""
    upright, sideways = page_formats(document.title_block.paper)
    title = front.title_strips(document, upright.width)
    if notice:
        title += prose.paragraph(Paragraph(notice, "warning"), upright.width)
    passages = _joined(_passages(document.blocks, upright))
    fill = partial(_fill, title, upright=upright, sideways=sideways)
    pages = fill(passages)
    headings = [heading for passage in passages for heading in passage.headings]
    if len(pages) <= SHORT_REPORT or len(headings) < 3:
        return pages
    # The contents follow the first chapter, so that the result stays on the page that is signed.
    starts = [index for index, passage in enumerate(passages) if passage.headings and passage.headings[0].level == 1]
    place = next((index for index in starts if index), 0)
    numbers: dict[int, int] = {}
    contents = _contents(headings, numbers, upright.width, fill(passages[:place])[-1].room)
    if place and passages[place].headings[0].is_chapter:
        passages[place] = passages[place]._replace(new_page=True)
    pages = fill([*passages[:place], Passage((), contents, False, False), *passages[place:]])
    on_pages = (number for number, page in enumerate(pages, 1) for _, strip in page.placed if strip.bookmark)
    numbers.update(enumerate(on_pages))
    return pages


def _contents(headings: Sequence[Bookmark], numbers: Mapping[int, int], width: float, room: float) -> Setter:
    """The headings of the first two levels, but no titles of blocks within a chapter if there is no room for them."""
    listed = {index: heading for index, heading in enumerate(headings) if heading.level <= 2}
    if height_of(front.contents(listed, numbers, width)) > room:
        listed = {index: heading for index, heading in listed.items() if heading.is_chapter or heading.level == 1}
    return lambda format: front.contents(listed, numbers, format.width)


def _fill(
    title: Sequence[Strip], passages: Sequence[Passage], upright: PageFormat, sideways: PageFormat
) -> list[PrintedPage]:
    filler = PageFiller(upright)
    filler.add(title)
    for passage, following in zip_longest(passages, passages[1:]):
        is_sideways = passage.sideways or _spares_a_page_sideways(passage, following, filler.page, sideways)
        format = sideways if is_sideways else upright
        if passage.new_page or format != filler.page.format:
            filler.turn(format)
        filler.add(passage.strips(format))
    return filler.pages


def _spares_a_page_sideways(
    passage: Passage, following: Passage | None, page: PrintedPage, sideways: PageFormat
) -> bool:
    """Whether a block fits under a sideways one, or is short and would have a page to itself before one."""
    overflows = passage.new_page or height_of(passage.strips(page.format)) > page.room
    if page.format == sideways and not overflows:
        return True
    if not (overflows and following and following.sideways) or following.new_page:
        return False
    return height_of(passage.strips(sideways)) < sideways.height / 2


def _passages(blocks: Sequence[Block], upright: PageFormat) -> Iterator[Passage]:
    """A block's title lies one level under the chapter before it."""
    headings: list[Bookmark] = []
    level, chapter, new_page = 0, "", False
    for block in blocks:
        if isinstance(block, Chapter):
            level, new_page = min(block.level, level + 1), new_page or block.new_page
            chapter = block.title
            headings.append(Bookmark(level, chapter, is_chapter=True))
            continue
        if not isinstance(block, Paragraph) and block.title:
            headings.append(Bookmark(level + 1, block.title))
        setter, is_wide = _setter(block, chapter, upright.width)
        yield Passage(headings, cache(partial(_under_headings, headings, setter)), is_wide, new_page, block.kind)
        headings, new_page = [], False
    if headings:
        yield Passage(headings, partial(_under_headings, headings, _nothing), False, new_page)


def _joined(passages: Iterable[Passage]) -> list[Passage]:
    """A table keeps the paragraph that introduces it under a heading, and the one that follows it."""
    joined: list[Passage] = []
    for passage in passages:
        before = joined[-1] if joined and not passage.headings else None
        if before and before.kind == "paragraph" and before.headings and passage.kind == "grid":
            kind = "grid"
        elif before and before.kind == "grid" and passage.kind == "paragraph":
            kind = "grid with a note"
        else:
            joined.append(passage)
            continue
        strips = cache(partial(_one_after_the_other, before.strips, passage.strips))
        joined[-1] = before._replace(strips=strips, sideways=before.sideways or passage.sideways, kind=kind)
    return joined


def _one_after_the_other(first: Setter, second: Setter, format: PageFormat) -> list[Strip]:
    strips = first(format)
    if strips:
        strips[-1].kept = True
    return [*strips, *second(format)]


def _under_headings(headings: Sequence[Bookmark], setter: Setter, format: PageFormat) -> list[Strip]:
    """An empty block is left out, unless a heading has announced it."""
    above = [strip for heading in headings for strip in prose.heading(heading, format.width)]
    taken = min(height_of(above) + _SPACE, format.height / 2)
    body = setter(format._replace(paper_height=format.paper_height - taken))
    if not body:
        if not headings:
            return []
        body = prose.paragraph(Paragraph("None.", "quiet"), format.width)
    body[0].space = _SPACE_UNDER_HEADING if headings else _SPACE
    return [*above, *body]


def _nothing(format: PageFormat) -> list[Strip]:
    return []


def _setter(
    block: Paragraph | Facts | Grid | Plot | Bars | Drawing, chapter: str, upright_width: float
) -> tuple[Setter, bool]:
    """What sets a block, and whether it needs a sideways page."""
    match block:
        case Paragraph():
            return lambda format: prose.paragraph(block, format.width), False
        case Facts():
            return lambda format: prose.facts(block, format.width), False
        case Plot():
            return lambda format: charts.plot(block, format.width), False
        case Bars():
            return lambda format: charts.bars(block, format.width), False
        case Grid():
            if not block.rows:
                return _nothing, False
            table = GridSetter(block, block.title or chapter)
            return lambda format: table.strips(format.width), block.sideways or not table.fits(upright_width)
    from relpredict.report.pdf.drawings import DrawingSetter

    drawing = DrawingSetter(block)
    return lambda format: drawing.strips(format.width, format.height), not drawing.fits(upright_width)
