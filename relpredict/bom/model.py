"""A BOM as rows, before anything is known about its parts."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from operator import itemgetter
from typing import NamedTuple

from relpredict.core.files import Source
from relpredict.core.notes import Note, NoteKind

TEXT_FIELDS = ("value", "description", "package", "mpn", "type", "hint")

UNIT_OF = "a unit of"  # begins `not_fitted` for a row whose package is counted in another row


class Column(NamedTuple):
    """A column that says something about the part.

    `field` is one of TEXT_FIELDS, an input's name, or "factor" (the header is then the factor's name). Several columns
    may share a text field, the most trusted first; `hint` is any other text that may help recognition, such as a
    library symbol, a remark or a section title. `unit` is the one in the header, as in `Power (mW)`. `loose` marks a
    CAD tool's own column (`Voltage`), whose cells may hold ranges and remarks.
    """

    field: str
    header: str
    unit: str = ""
    loose: bool = False


@dataclass(slots=True)
class Row:
    """One item. A partly fitted row of the file gives two of these, with the same `number`.

    `cells` lines up with `Bom.columns`, so that rows of the same part have equal cells. `qty` is multiplied down
    through the levels of a multi-level BOM. `not_fitted` is empty, or says which mark decided it.
    """

    number: int
    refs: tuple[str, ...]
    qty: int
    cells: tuple[str, ...]
    not_fitted: str = ""
    assembly: str = ""
    notes: tuple[Note, ...] = ()

    @property
    def own_cells(self) -> tuple[str, ...]:
        """The cells without the last one, which is the title of the row's section."""
        return self.cells[:-1]


class Skipped(NamedTuple):
    """A row below the header that is no item: a total, a section title, an assembly, a repeated header."""

    number: int
    reason: str
    text: str


class Bom(NamedTuple):
    source: Source
    label: str  # the file as faults name it
    columns: tuple[Column, ...]
    rows: list[Row]
    layout: dict[str, str | int]  # for the report: format, encoding, sheet, header row
    mapping: tuple[tuple[str, str], ...]  # the header and role of every column of the file
    skipped: tuple[Skipped, ...] = ()
    warnings: tuple[str, ...] = ()
    decimal_comma: bool | None = None  # None unless the file shows which mark it uses
    is_loose: bool = False  # neither the header nor the cells show that this is a BOM, so only its words can
    # A library may know a part by a number in an ignored column. These give each such column's index and header, and
    # the file's cells by row number.
    ignored_columns: tuple[tuple[int, str], ...] = ()
    file_rows: Mapping[int, Sequence[str]] = {}


def cell_picker(columns: Sequence[int]) -> Callable[[Sequence[str]], tuple[str, ...]]:
    """A function that takes these columns' cells from a row."""
    if len(columns) > 1:
        return itemgetter(*columns)
    return lambda cells: tuple(cells[index] for index in columns)


def warning(topic: str, text: str) -> Note:
    return Note(NoteKind.WARNING, topic, text)
