"""A document's blocks in the order of printing, each on an upright or a sideways page."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial
from itertools import zip_longest
from typing import Any, NamedTuple

from reportlab.platypus import Flowable, PageBreak

from relpredict.report.document import Bars, Block, Chapter, Document, Drawing, Facts, Grid, Paragraph, Plot
from relpredict.report.pdf import charts, front, prose
from relpredict.report.pdf.grids import GridSetter
from relpredict.report.pdf.pages import Bookmark, PageFormat, Printer, fits, page_formats

# A report of more pages than this has a table of contents.
SHORT_REPORT = 6
_SPACE, _SPACE_UNDER_HEADING = 7.0, 4.0

Setter = Callable[[PageFormat], list[Flowable]]


class Passage(NamedTuple):
    """A block with the headings above it. `set` sets both for a format of page."""

    headings: Sequence[Bookmark]
    set: Setter
    sideways: bool
    new_page: bool
    kind: str = ""


def typeset(document: Document, notice: str) -> bytes:
    """A `notice` stands under the title block."""
    passages = _joined(_passages(document.blocks, page_formats(document.title_block.paper)[0]))
    headings = [heading for passage in passages for heading in passage.headings]
    if len(headings) >= 3:
        printer = _print(document, notice, passages, [heading for heading in headings if heading.level <= 2])
        if printer.page > SHORT_REPORT:
            return printer.file.getvalue()
    return _print(document, notice, passages, []).file.getvalue()


def _print(document: Document, notice: str, passages: Sequence[Passage], listed: list[Bookmark]) -> Printer:
    """`listed` are the headings for the contents."""
    upright, sideways = page_formats(document.title_block.paper)
    printer, passages = Printer(document), list(passages)

    def contents(format: PageFormat) -> list[Flowable]:
        if not fits(front.contents(listed, upright.width), upright.width, printer.room):
            listed[:] = [heading for heading in listed if heading.is_chapter or heading.level == 1]
        return front.contents(listed, upright.width)

    if listed:
        # The contents follow the first chapter, so that the result stays on the page that is signed.
        starts = (index for index, each in enumerate(passages) if each.headings and each.headings[0].level == 1)
        place = next(filter(None, starts), 0)
        if place and passages[place].headings[0].is_chapter:
            passages[place] = passages[place]._replace(new_page=True)
        passages.insert(place, Passage((), contents, False, False))
    story: list[Any] = [*front.title(document, upright.width), *prose.paragraph(Paragraph(notice, "warning"))]
    story += [partial(_on_its_page, *pair, upright, sideways) for pair in zip_longest(passages, passages[1:])]
    story.append(lambda _: printer.number_pages(listed, partial(front.contents_entry, width=upright.width)))
    printer.build(story)
    return printer


def _on_its_page(
    passage: Passage, following: Passage | None, upright: PageFormat, sideways: PageFormat, printer: Printer
) -> list[Flowable]:
    """A block also lies sideways if it fits under a sideways one, or is short and would have a page before one."""
    flowables, here = cache(passage.set), printer.format
    leads_to_sideways = following and following.sideways and not following.new_page
    format = sideways if passage.sideways else upright
    if format == upright and (here == sideways or leads_to_sideways):
        if not passage.new_page and fits(flowables(here), here.width, printer.room):
            format = here
        elif leads_to_sideways and fits(flowables(sideways), sideways.width, sideways.height / 2):
            format = sideways
    return [*([PageBreak(format.name)] if passage.new_page or format != here else []), *flowables(format)]


def _passages(blocks: Sequence[Block], upright: PageFormat) -> Iterator[Passage]:
    """A block's title lies one level under the chapter before it."""
    headings: list[Bookmark] = []
    level, chapter, new_page = 0, "", False
    for index, block in enumerate(blocks):
        if isinstance(block, Chapter):
            level, new_page = min(block.level, level + 1), new_page or block.new_page
            chapter = block.title
            headings.append(Bookmark(f"heading{index}", level, chapter, is_chapter=True))
            continue
        if not isinstance(block, Paragraph) and block.title:
            headings.append(Bookmark(f"heading{index}", level + 1, block.title))
        setter, is_wide = _setter(block, chapter, upright.width)
        yield Passage(headings, partial(_under_headings, headings, setter), is_wide, new_page, block.kind)
        headings, new_page = [], False
    if headings:
        yield Passage(headings, partial(_under_headings, headings, lambda _: []), False, new_page)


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
        both = partial(_one_after_the_other, before.set, passage.set)
        joined[-1] = before._replace(set=both, sideways=before.sideways or passage.sideways, kind=kind)
    return joined


def _one_after_the_other(first: Setter, second: Setter, format: PageFormat) -> list[Flowable]:
    above, below = first(format), second(format)
    if above and below:
        above[-1].keepWithNext = True
    return [*above, *below]


def _under_headings(headings: Sequence[Bookmark], setter: Setter, format: PageFormat) -> list[Flowable]:
    """An empty block is left out, unless a heading has announced it."""
    above = [each for heading in headings for each in prose.heading(heading.title, heading.level, heading)]
    taken = sum(each.getSpaceBefore() + each.wrap(format.width, format.height)[1] for each in above) + _SPACE
    body = setter(format._replace(height=max(format.height - max(taken, 25), format.height / 2)))
    if headings and not body:
        body = prose.paragraph(Paragraph("None.", "quiet"))
    if body:
        body[0].spaceBefore = _SPACE_UNDER_HEADING if headings else _SPACE
    return [*above, *body]


def _setter(
    block: Paragraph | Facts | Grid | Plot | Bars | Drawing, chapter: str, upright_width: float
) -> tuple[Setter, bool]:
    """What sets a block, and whether it needs a sideways page."""
    match block:
        case Paragraph():
            return lambda _: prose.paragraph(block), False
        case Facts():
            return lambda format: prose.facts(block, format.width), False
        case Plot():
            return lambda format: charts.plot(block, format.width), False
        case Bars():
            return lambda format: charts.bars(block, format.width), False
        case Grid():
            if not block.rows:
                return lambda _: [], False
            table = GridSetter(block, block.title or chapter)
            return lambda format: table.rows(format.width), block.sideways or not table.fits(upright_width)
    from relpredict.report.pdf.drawings import DrawingSetter

    drawing = DrawingSetter(block)
    return lambda format: drawing.slices(format.width, format.height), not drawing.fits(upright_width)
