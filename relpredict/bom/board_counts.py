"""How a file says that its quantities are for several boards: in the column's header, or in its title block."""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from relpredict.bom.vocabulary import key, keys, words
from relpredict.core.errors import quote
from relpredict.core.regex import Regex

_COUNT_AND_NOUN = Regex(r"(?<![0-9.,])([0-9]{1,6}) ?[x×]? ?-?([^\W\d_]+)")
_TIMES = Regex(r"(?:(?<![a-z])[x×*@] ?|\b(?:for|für|pour|para|per|of) )([0-9]{1,6})\W*$|\b([0-9]{1,6}) ?[x×]\W*$")
_LABEL_AND_COUNT = Regex(r"(\D+?)[:=\s]*([0-9]{1,6})(?:[.,]0+)?(?: ?[^\W\d]+\.?)?")


class BoardCount(NamedTuple):
    boards: int
    where: str  # the header or the title that says so
    is_in_header: bool = False


def _counted_boards(text: str) -> int:
    counted = _COUNT_AND_NOUN.findall(text[:200].lower().replace("_", " "))
    return next((int(count) for count, noun in counted if noun in words("boards", "nouns")), 0)


def boards_in_header(header: str) -> int:
    """5 for `Qty (5 boards)`, `Qty for 5` and `Qty x5`; 0 if the header names no number of boards."""
    times = _TIMES.search(header[:200].lower())
    return _counted_boards(header) or (int(times[1] or times[2]) if times else 0)


def boards_in_titles(rows: Iterable[tuple[int, list[str]]]) -> BoardCount | None:
    """The number in `Board Qty: 100`, whether it has a cell of its own or not, or in `BOM for 100 boards`."""
    for number, row in rows:
        filled = [cell[:200] for cell in row[:200] if cell]
        for cell, following in pairwise([*filled, ""]):
            for text in (cell, f"{cell} {following}"):
                stated = _LABEL_AND_COUNT.fullmatch(text)
                if stated and key(stated[1]) in keys("boards", "labels") and int(stated[2]) > 1:
                    return BoardCount(int(stated[2]), f"{quote(text)} in row {number}")
            is_for = not words("boards", "for").isdisjoint(cell.lower().split())
            if is_for and _counted_boards(cell) > 1:
                return BoardCount(_counted_boards(cell), f"{quote(cell)} in row {number}")
    return None
