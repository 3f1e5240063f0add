"""A document as text for a terminal.

Tables are laid out here because rich's own take a millisecond a row; rich measures wide text and gives the colours.
"""

import textwrap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import zip_longest

from relpredict.report.document import Cell, Document, Facts, Grid, Heading, Paragraph
from relpredict.report.formatting import cell_text, clean, clean_lines, fact_text

_STYLES = {"good": "green", "bad": "bold red", "warning": "yellow", "quiet": "dim", "title": "bold"}
_BAR_WIDTH = 12
_EIGHTHS = " ▏▎▍▌▋▊▉"
# Every character of these takes one column: ASCII, most of Latin-1, and our own signs.
_NARROW = frozenset(map(chr, [*range(0x20, 0x7F), *range(0xAE, 0x100)])).union(_EIGHTHS, "█…")
_NARROWEST = 8
_LONGEST_WORD = 22
_GAP = "  "


def paint(text: str, tone: str, colour: bool) -> str:
    if not colour or tone not in _STYLES:
        return text
    from rich.style import Style

    return Style.parse(_STYLES[tone]).render(text)


def cell_len(text: str) -> int:
    """How many columns the text takes."""
    if _NARROW.issuperset(text):
        return len(text)
    from rich import cells

    return cells.cell_len(text)


def wrap(text: str, width: int) -> list[str]:
    if cell_len(text) <= width:
        return [text]
    lines = textwrap.wrap(text, width, break_on_hyphens=False)
    if _NARROW.issuperset(text):
        return lines or [""]
    from rich.cells import chop_cells

    return [piece for line in lines for piece in chop_cells(line, width)] or [""]


def render(document: Document, width: int, colour: bool) -> bytes:
    lines = [paint(line, "title", colour) for line in wrap(clean(document.title), width)]
    if document.subtitle:
        lines += wrap(clean(document.subtitle), width)
    after_paragraph = False
    for block in document.blocks:
        if isinstance(block, Paragraph):
            if not after_paragraph:
                lines.append("")
            shown = clean_lines(block.text) if block.verbatim else wrap(clean(block.text), width)
            lines += (paint(line, block.tone, colour) for line in shown)
            after_paragraph = True
        elif isinstance(block, Facts) or (isinstance(block, Grid) and block.rows):
            lines.append("")
            if block.title:
                lines += (paint(line, "title", colour) for line in wrap(clean(block.title), width))
            lines += _facts(block, width, colour) if isinstance(block, Facts) else _grid(block, width, colour)
            after_paragraph = False
    return ("\n".join(lines) + "\n").encode()


def _pad(text: str, width: int, right: bool = False) -> str:
    space = " " * (width - cell_len(text))
    return space + text if right else text + space


def _facts(block: Facts, width: int, colour: bool) -> Iterator[str]:
    label_width = min(max((cell_len(clean(fact.label)) for fact in block.facts), default=0), width // 2)
    for fact in block.facts:
        tone = "title" if block.headline and fact.tone == "plain" else fact.tone
        labels = wrap(clean(fact.label), max(label_width, 1))
        values = wrap(fact_text(fact), max(width - label_width - len(_GAP), _NARROWEST))
        for label, value in zip_longest(labels, values, fillvalue=""):
            yield (_pad(label, label_width) + _GAP + paint(value, tone, colour)).rstrip()


def _cell(value: Cell, heading: Heading) -> str:
    text = cell_text(value, heading.style)
    if heading.style != "bar" or not isinstance(value, int | float):
        return text
    eighths = round(min(max(value, 0), 1) * _BAR_WIDTH * 8)
    whole, rest = divmod(eighths, 8)
    return f"{text:>7} {'█' * whole}{_EIGHTHS[rest]}".rstrip()


def _widths(headings: Sequence[Heading], rows: Sequence[Sequence[str]], width: int) -> list[int]:
    """Each column's own width; while the table is too wide, headings wrap, then the widest text column."""
    labels = [clean(heading.label) for heading in headings]
    content = [max((cell_len(row[index]) for row in rows), default=1) for index in range(len(headings))]
    widths = [max(own, cell_len(label), 1) for own, label in zip(content, labels, strict=True)]
    room = width - len(_GAP) * (len(widths) - 1)
    if sum(widths) > room:
        words = [_longest_word([label]) for label in labels]
        widths = [min(max(own, word), room) for own, word in zip(content, words, strict=True)]
        flexible = [index for index, heading in enumerate(headings) if heading.style == "text"]
        # A word is broken only when wrapping between words is not enough.
        unbroken = {i: min(_longest_word([labels[i], *(row[i] for row in rows)]), _LONGEST_WORD) for i in flexible}
        _narrow(widths, room, {index: max(word, _NARROWEST) for index, word in unbroken.items()})
        _narrow(widths, room, dict.fromkeys(flexible, _NARROWEST))
    return [max(own, 1) for own in widths]


def _narrow(widths: list[int], room: int, narrowest: Mapping[int, int]) -> None:
    """Take from the widest of the columns in `narrowest`, until the table fits or each is as narrow as it may be."""
    while sum(widths) > room:
        wide = [index for index, least in narrowest.items() if widths[index] > least]
        if not wide:
            return
        widths[max(wide, key=lambda index: widths[index])] -= 1


def _longest_word(texts: Iterable[str]) -> int:
    return max((cell_len(word) for text in set(texts) for word in text.split()), default=1)


def _grid(grid: Grid, width: int, colour: bool) -> Iterator[str]:
    headings = grid.headings
    rows = [[_cell(*pair) for pair in zip(row, headings, strict=True)] for row in grid.rows[: grid.brief]]
    widths = _widths(headings, rows, width)
    right = [heading.style not in ("text", "bar") for heading in headings]

    def lay_out(cells: Sequence[str], tone: str) -> Iterator[str]:
        wrapped = [wrap(cell, own) for cell, own in zip(cells, widths, strict=True)]
        for texts in zip_longest(*wrapped, fillvalue=""):
            yield paint(_GAP.join(map(_pad, texts, widths, right)).rstrip(), tone, colour)

    yield from lay_out([clean(heading.label) for heading in headings], "quiet" if grid.title else "title")
    for index, row in enumerate(rows):
        yield from lay_out(row, grid.tone(index))
    if len(rows) < len(grid.rows):
        yield paint(f"… and {len(grid.rows) - len(rows):,} more", "quiet", colour)
