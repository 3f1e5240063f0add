"""Text whose columns are lined up with spaces, such as Eagle's part list."""

import re
from bisect import bisect_right
from itertools import count, pairwise
from typing import NamedTuple

from relpredict.core.regex import Regex
from relpredict.formats.header import find_header
from relpredict.formats.known_words import is_header_name
from relpredict.formats.limits import MAX_CELL_LENGTH, cell_too_long
from relpredict.formats.table import CellTable, make_sheet

_PIECE = Regex(r"\S+(?: \S+)*")
_WORD = Regex(r"\S+")


class AlignedColumn(NamedTuple):
    start: int
    name: str


def aligned_header(lines: list[str]) -> list[AlignedColumn]:
    """The columns of the line with the most header names, or none if no line has several."""
    lines = [line[:500].expandtabs() for line in lines]
    candidates = [_columns(line, lines[place + 1 :]) for place, line in enumerate(lines[:60])]
    place = find_header(map(_known_names, candidates))
    return [] if place is None else candidates[place]


def _known_names(columns: list[AlignedColumn]) -> int:
    known = sum(is_header_name(column.name) for column in columns if column.name != "#")  # "# Parts" is a title
    return known if known > 1 and known >= len(columns) / 3 else 0


def _columns(line: str, later_lines: list[str]) -> list[AlignedColumn]:
    if sum(map(is_header_name, line.split())) + line.count("  ") < 2:
        return []
    below = [later for later in later_lines if later.strip("-=_ ")]
    return [column for piece in _PIECE.finditer(line) for column in _columns_in(piece, below)]


def _columns_in(piece: re.Match[str], below: list[str]) -> list[AlignedColumn]:
    """Names may be only one space apart, and may hold spaces themselves: `Qty Part Number OC_SHOP`."""
    line = piece.string
    columns: list[AlignedColumn] = []
    words = list(_WORD.finditer(line, piece.start(), piece.end()))
    while words:
        start = words[0].start()
        longest_first = (line[start : word.end()] for word in reversed(words[:4]))
        known = next((span for span in longest_first if is_header_name(span) and not _is_two(span, start, below)), "")
        name = known or words[0].group()
        has_gap_below = bool(below) and all(later[start - 1 : start] in ("", " ") for later in below)
        is_commented = line.startswith("# ") and start == 2
        if not columns or has_gap_below or (known and is_header_name(columns[-1].name) and not is_commented):
            columns.append(AlignedColumn(start, name))
        else:
            columns[-1] = AlignedColumn(columns[-1].start, f"{columns[-1].name} {name}")
        words = words[name.count(" ") + 1 :]
    return columns


def _is_two(span: str, start: int, below: list[str]) -> bool:
    """`Part Value` is one name, unless the cells beneath line up with each of its words."""
    first, _, rest = span.partition(" ")
    if not (rest and below and is_header_name(first) and is_header_name(rest)):
        return False
    second = start + len(first) + 1
    pairs = [line[second - 1 : second + 1] for line in below]
    aligned = sum(pair[:1] == " " and pair.strip() != "" for pair in pairs)
    crossing = sum(pair[:1].strip() != "" for pair in pairs)
    return aligned >= len(below) / 2 and crossing <= len(below) / 10


def read_aligned(text: str, header: list[AlignedColumn], label: str) -> CellTable:
    starts = [0] + [column.start for column in header[1:]]
    names = [column.name for column in header]
    rows: list[list[str]] = []
    below_header = False
    for line in text.split("\n"):
        if len(line) > MAX_CELL_LENGTH:
            raise cell_too_long(label, len(rows) + 1)
        if line.split() == " ".join(names).split():
            below_header = True
            rows.append(names.copy())
        else:
            rows.append(_cut(line.expandtabs(), starts) if below_header else [" ".join(line.split())])
    return make_sheet(rows, count(1), label, format="aligned text")


def _cut(line: str, starts: list[int]) -> list[str]:
    """The cells of a line, whose columns start at these offsets."""
    if all(" " in line[start - 1 : start + 1] or start >= len(line) for start in starts[1:]):
        return [line[start:end].strip() for start, end in pairwise([*starts, None])]
    pieces = _PIECE.findall(line)
    for cells in (pieces, line.split()):
        if len(cells) == len(starts):
            return cells
    if len(pieces) == 1 and not line.startswith(" "):
        return pieces
    # A long or right-aligned cell crosses an offset, so each word goes to the column that holds its middle.
    columns: list[list[str]] = [[] for _ in starts]
    for word in _WORD.finditer(line):
        place = word.start() if word.start() in starts else (word.start() + word.end()) // 2
        columns[bisect_right(starts, place) - 1].append(word[0])
    return [" ".join(column) for column in columns]


def read_spaced(text: str, sample: list[str], label: str) -> CellTable | None:
    """Lines without a known header, if spaces split them all into the same number of cells."""
    for cell in (_PIECE, _WORD):
        widths = {len(cell.findall(line)) for line in sample}
        if len(widths) == 1 and widths != {1} and len(sample) > 1:
            return make_sheet([cell.findall(line) for line in text.split("\n")], count(1), label, format="aligned text")
    return None
