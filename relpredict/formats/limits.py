"""How large an input may be. Each limit is far above real use; past it, a file is refused before it costs much."""

import re

from relpredict.core.errors import Fault, InputError
from relpredict.core.files import MEGABYTE
from relpredict.core.regex import Regex

MAX_FILE_BYTES = 100 * MEGABYTE
MAX_UNPACKED_BYTES = 300 * MEGABYTE
MAX_MARKUP_BYTES = 50 * MEGABYTE
MAX_ROWS = 500_000
MAX_COLUMNS = 2_000
MAX_CELLS = 15_000_000
MAX_CELL_LENGTH = 131_072  # the csv module's own
_CELL_TEXT = rb"(?s)<(?:\w+:)?(?:t|p|td|th|Data|value)(?: [^>]*)?>(.*)"
_ENTITY = Regex(r"&#?\w+;")


def check_size(rows: int, columns: int, label: str, cells: int = 0) -> None:
    """Refuse a table that reaches past the limits. Empty cells count, since they take memory too."""
    cells = max(cells, rows * columns)
    sizes = ((rows, MAX_ROWS, "rows"), (columns, MAX_COLUMNS, "columns"), (cells, MAX_CELLS, "cells"))
    for size, limit, what in sizes:
        if size > limit:
            remedy = "Delete stray cells far below or to the right of the table, or split the file."
            raise InputError(Fault(f"the table reaches past the limit of {limit:,} {what}", remedy, label))


def cell_too_long(label: str, row: int | None = None) -> InputError:
    cause = f"a cell is longer than the limit of {MAX_CELL_LENGTH:,} characters"
    return InputError(Fault(cause, "Check that it is the right file, and that every quote is closed.", label, row))


def check_long_texts(xml: bytes, label: str) -> None:
    """Refuse a cell past the limit without parsing the XML around it. Only a few places need be looked at."""
    end = 0
    for place in range(0, len(xml), MAX_CELL_LENGTH):
        if place < end:
            continue
        start, end = xml.rfind(b"<", 0, place + 1), xml.find(b"<", place + 1)
        if end < 0:
            return
        cell = re.match(_CELL_TEXT, xml[max(start, 0) : end]) if end - start > MAX_CELL_LENGTH else None
        if cell and len(_ENTITY.sub("&", " ".join(cell[1].decode(errors="replace").split()))) > MAX_CELL_LENGTH:
            raise cell_too_long(label)


def check_markup(size: int, label: str, remedy: str) -> None:
    if size > MAX_MARKUP_BYTES:
        cause = f"the file is larger than the limit of {MAX_MARKUP_BYTES // MEGABYTE} MB for XML and HTML"
        raise InputError(Fault(cause, remedy, label))


def check_unpacked(size: int, label: str) -> None:
    if size > MAX_UNPACKED_BYTES:
        cause = f"unpacked, the workbook is larger than the limit of {MAX_UNPACKED_BYTES // MEGABYTE} MB"
        raise InputError(Fault(cause, "Save the one sheet that is needed as a new workbook, or as CSV.", label))
