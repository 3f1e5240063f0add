"""What a BOM line says about its part in words."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from relpredict.bom.model import Column, cell_picker
from relpredict.core.regex import Regex
from relpredict.parts.input_cells import is_blank
from relpredict.parts.quantities import plain

# Recognition reads no further into a cell than this, which also bounds the work of every pattern.
LONGEST_TEXT = 400
_ALTERNATES = Regex(r"[\n;|]|(?<=\w{4})~(?=\w{4})|,(?=\s*\S{5})|\s(?:or|/)\s")
_FIELD_NAMES = {"mpn": "part number", "package": "footprint", "hint": "other text", "type": "type column"}
Cells = tuple[str, ...]


class Texts(NamedTuple):
    """Each field's cells, the most trusted first."""

    value: tuple[str, ...] = ()
    description: tuple[str, ...] = ()
    package: tuple[str, ...] = ()
    mpn: tuple[str, ...] = ()
    type: tuple[str, ...] = ()
    hint: tuple[str, ...] = ()
    style: tuple[str, ...] = ()

    def first(self, field: str) -> str:
        cells: tuple[str, ...] = getattr(self, field)
        return cells[0] if cells else ""


def field_name(field: str) -> str:
    """A field of `Texts` as reports call it."""
    return _FIELD_NAMES.get(field, field)


def gather_texts(fields: tuple[str, ...], cells: tuple[str, ...]) -> Texts:
    """The cells under their fields, without blanks and repeats."""
    found: dict[str, tuple[str, ...]] = {}
    for field, cell in zip(fields, cells, strict=True):
        earlier = found.get(field, ())
        if not is_blank(cell) and cell not in earlier:
            found[field] = (*earlier, cell)
    return Texts(**found)


def alternates(cell: str) -> list[str]:
    """The part numbers in a cell. A short tail after a comma, as in `BAT54,215`, belongs to its number."""
    return [piece.strip() for piece in _ALTERNATES.split(cell) if piece.strip()]


def unspaced(text: str) -> str:
    return "".join(plain(text).split())


def squeezed(text: str) -> str:
    """A part number as it is compared: without case or spaces, or the leading zeros that a spreadsheet drops."""
    number = unspaced(text).casefold()
    if number.isdigit():
        return number.lstrip("0") or "0"
    return number


def text_columns(columns: Sequence[Column]) -> tuple[tuple[str, ...], Callable[[Cells], Cells]]:
    """The fields of the text columns, and a function that picks their cells from a row's."""
    found = [index for index, column in enumerate(columns) if column.field in Texts._fields]
    # Hints have no order of trust, so they get one that does not depend on the file's.
    found.sort(key=lambda index: columns[index].header if columns[index].field == "hint" else "")
    fields = tuple(columns[index].field for index in found)
    return fields, cell_picker(found)
