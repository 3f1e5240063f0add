"""One table of text, whatever kind of file it came from."""

from bisect import bisect_left, bisect_right
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import chain, compress
from typing import NamedTuple

from relpredict.core.errors import Fault
from relpredict.core.regex import Regex
from relpredict.formats.limits import MAX_CELL_LENGTH, MAX_COLUMNS, cell_too_long, check_size

UNSAVED = "#UNSAVED!"
_INVISIBLE = Regex("[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]")
_ODD_SPACE = Regex("[\u00a0\u2007\u2009\u202f\u3000]")
# UTF-8 that a spreadsheet once opened as Windows-1252.
_GARBLED = {sign.encode().decode("cp1252"): sign for sign in "µμ\u03a9\u2126±°"}


class MergedArea(NamedTuple):
    """Cells that are merged into one. Rows are the user's numbers, columns count from 0, and both ends are included."""

    row: int
    last_row: int
    column: int
    last_column: int


class StruckWords(NamedTuple):
    """The text that is struck through in a cell, and the rest, which the cell keeps."""

    row: int
    column: int
    text: str
    kept: str


@dataclass(slots=True, eq=False, repr=False)
class CellTable:
    """Rows of trimmed text, all of one length, without the empty ones. `numbers` are those the user sees.

    A formula without a saved value reads as UNSAVED. `widths` gives, for delimited text whose lines differ in length,
    the number of cells that each line had. `indents` gives, by row number and column, how far a cell was indented,
    and `dates` the cells that a workbook holds as dates. A merged area has its text in its first cell only.
    """

    rows: list[list[str]]
    numbers: list[int]
    layout: dict[str, str | int] = field(default_factory=dict)
    widths: list[int] | None = None
    warnings: list[str] = field(default_factory=list)
    indents: dict[tuple[int, int], int] = field(default_factory=dict)
    dates: set[tuple[int, int]] = field(default_factory=set)
    merged: list[MergedArea] = field(default_factory=list)
    struck_rows: list[int] = field(default_factory=list)
    struck_words: list[StruckWords] = field(default_factory=list)

    def covered(self, area: MergedArea) -> range:
        """The indices of the rows that a merged area covers. There are none if it holds no text."""
        first = bisect_left(self.numbers, area.row)
        if self.numbers[first : first + 1] != [area.row] or not any(self.rows[first][area.column : area.column + 1]):
            return range(0)
        return range(first, bisect_right(self.numbers, area.last_row))

    def fill_merged(self, start: int, but: Collection[int] = ()) -> None:
        """From the row with the index `start` on, give each merged cell's text to all the rows that it covers.

        The columns in `but` hold counts, which this would multiply.
        """
        for area in self.merged:
            covered = self.covered(area)
            if covered and covered[0] >= start and area.column not in but:
                for index in covered[1:]:
                    row = self.rows[index]
                    row[area.column] = row[area.column] or self.rows[covered[0]][area.column]


def visible(text: str) -> str:
    """Text without the marks that nobody sees, but that keep names from matching."""
    if text.isascii():
        return text
    for garbled, sign in _GARBLED.items():
        text = text.replace(garbled, sign)
    return _ODD_SPACE.sub(" ", _INVISIBLE.sub("", text))


def make_sheet(
    rows: list[list[str]], numbers: Iterable[int], label: str, *, has_short_cells: bool = False, **layout: str | int
) -> CellTable:
    """A table from rows of trimmed cells. Empty rows are left out, and short ones are padded in place.

    `has_short_cells` says that no cell can be past the limit, which spares measuring each.
    """
    is_filled = list(map(any, rows))
    rows, numbers = list(compress(rows, is_filled)), list(compress(numbers, is_filled))
    widths = list(map(len, rows))
    width = max(widths, default=0)
    check_size(len(rows), width, label)
    if not has_short_cells and max(map(len, chain.from_iterable(rows)), default=0) > MAX_CELL_LENGTH:
        too_long = (max(map(len, row)) > MAX_CELL_LENGTH for row in rows)
        raise cell_too_long(label, next(compress(numbers, too_long)))
    if min(widths, default=0) == width:
        return CellTable(rows, numbers, layout)
    for row in rows:
        row += [""] * (width - len(row))
    return CellTable(rows, numbers, layout, widths if "delimiter" in layout else None)


def indents_of(rows: Iterable[tuple[int, Sequence[object]]]) -> dict[tuple[int, int], int]:
    """`CellTable.indents` from numbered rows of untrimmed cells."""
    indents = {}
    for number, row in rows:
        for column, cell in enumerate(row):
            if isinstance(cell, str) and cell[:1].isspace() and cell.strip():
                indents[number, column] = len(cell) - len(cell.lstrip())
    return indents


def cell_text(value: object) -> str:
    """A typed cell as a spreadsheet shows it."""
    if isinstance(value, str):
        return visible(value).strip()
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    return str(value).removesuffix(" 00:00:00")


def unsaved_formula(label: str, row: int, column: str) -> Fault:
    remedy = "Open the workbook in a spreadsheet program, recalculate it and save it, or type the value in."
    return Fault("the formula has no saved value", remedy, label, row, column)


def unsaved_formulas(cells: Sequence[str], columns: Iterable[int], label: str, row: int) -> list[Fault]:
    """A fault for each of these columns in which the row has a formula without a saved value."""
    unsaved = [index for index in columns if cells[index] == UNSAVED]
    return [unsaved_formula(label, row, f"column {column_letters(index)}") for index in unsaved]


def column_letters(index: int) -> str:
    """A, B … Z, AA, for the column with this index from 0."""
    earlier, last = divmod(index, 26)
    return (column_letters(earlier - 1) if earlier else "") + chr(ord("A") + last)


@lru_cache(maxsize=MAX_COLUMNS)
def column_index(letters: str) -> int:
    """0 for A, 25 for Z, 26 for AA."""
    number = 0
    for letter in letters:
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1
