"""How wide a table's columns are, and how a table too wide for the page is split."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from relpredict.report.document import Heading
from relpredict.report.pdf.lettering import Pen
from relpredict.report.pdf.rows import PAD

# In units of the type's size: a word wider than the first may be broken, and prose needs the second to be read.
_WIDEST_WORD, _NARROWEST_PROSE = 13.0, 9.0
_MOST_HEADING_LINES, _ROOMY = 3, 1.25
_USUAL_GAP, _WIDEST_GAP = 7.0, 30.0
_REGULAR, _BOLD = Pen(1), Pen(1, bold=True)


class ColumnNeeds(NamedTuple):
    """Widths in units of the type's size: the least that reads well, one that wraps nothing, and the cells' mean."""

    least: float
    full: float
    mean: float


def column_needs(heading: Heading, texts: Sequence[str]) -> ColumnNeeds:
    widths = [_REGULAR.width(text) for text in texts]
    widest, label = max(widths), _BOLD.width(heading.label)
    if heading.style == "text":
        word = max((_REGULAR.width(word) for text in set(texts) for word in text.split(" ")), default=0)
        least = max(word, min(widest, _NARROWEST_PROSE))
    else:
        least = widest
    least = max(least, label / _MOST_HEADING_LINES, *map(_BOLD.width, heading.label.split(" ")))
    return ColumnNeeds(min(least, _WIDEST_WORD), max(widest, label), sum(widths) / len(widths))


def least_width(columns: Sequence[ColumnNeeds], size: float) -> float:
    return sum(column.least * size + 2 * PAD for column in columns)


def is_roomy(columns: Sequence[ColumnNeeds], size: float, width: float) -> bool:
    """Whether the columns that wrap get more than their least."""
    return sum(min(column.full, _ROOMY * column.least) * size + 2 * PAD for column in columns) <= width


def column_widths(columns: Sequence[ColumnNeeds], size: float, width: float) -> tuple[list[float], float]:
    """The width of each column, and the gap between them where there is room."""
    gaps = max(len(columns) - 1, 1)
    spare = width - least_width(columns, size)
    widths = _widths(columns, size, spare - min(spare / 3, _USUAL_GAP * gaps))
    gap = min((width - sum(widths)) / gaps, _WIDEST_GAP)
    stretch = (width - sum(widths) - gap * (len(columns) - 1)) / len(columns)
    return [each + stretch for each in widths], gap


def _widths(columns: Sequence[ColumnNeeds], size: float, spare: float) -> list[float]:
    """Each column gets its least. What is `spare` goes to those that wrap, the more to one that holds more text."""
    widths = [least_width([column], size) for column in columns]
    wanted = [(column.full - column.least) * size for column in columns]
    weights = [math.sqrt(column.mean) + 0.1 for column in columns]
    weight_left = sum(weights)
    for index in sorted(range(len(columns)), key=lambda index: wanted[index] / weights[index]):
        given = min(wanted[index], spare * weights[index] / weight_left)
        widths[index] += given
        spare, weight_left = spare - given, weight_left - weights[index]
    return widths


def matrix_widths(columns: Sequence[ColumnNeeds], size: float, width: float) -> tuple[list[float], float]:
    """The column that names the rows, then boxes of one size, with no gap."""
    first = min(columns[0].full * size + 4 * PAD, width / 5)
    return [first, *((width - first) / (len(columns) - 1) for _ in columns[1:])], 0.0


def column_groups(columns: Sequence[ColumnNeeds], size: float, width: float) -> list[list[int]]:
    """The columns of each part of a table, in parts of about one width. Each repeats the first, which names the row."""
    first, rest = least_width(columns[:1], size), least_width(columns[1:], size)
    even_share = rest / max(1, math.ceil(rest / (width - first)))
    groups, used = [[0]], 0.0
    for index, column in enumerate(columns[1:], 1):
        needed = least_width([column], size)
        if used >= even_share or first + used + needed > width:
            groups.append([0])
            used = 0.0
        groups[-1].append(index)
        used += needed
    return groups
