"""KiCost's way to give one symbol several parts: `8:LTST-C190` is eight, and `A; B; 4:C` under `manf#` is six."""

import re
from dataclasses import replace
from math import ceil

from relpredict.bom.columns.plan import ColumnPlan
from relpredict.bom.limits import MAX_QUANTITY
from relpredict.bom.model import Row, warning
from relpredict.core.errors import quote
from relpredict.core.regex import Regex

_COUNT = r"[0-9]{1,4}(?:[./][1-9][0-9]{0,2})?"
_COUNT_FIRST = Regex(rf"(?P<count>{_COUNT}) *: *(?P<number>[^:]{{4,}})")
_COUNT_LAST = Regex(rf"(?P<number>[^:]{{4,}}?) *: *(?P<count>{_COUNT})")
_MOST_SUBPARTS = 50


def split_subparts(rows: list[Row], plan: ColumnPlan) -> list[Row]:
    """A row for each subpart. Under other headers, a semicolon parts alternates, unless one has a count."""
    for place, column in enumerate(plan.parts.values()):
        if column.field != "mpn":
            continue
        is_kicost = column.header.lower().endswith("manf#")
        cells = {row.cells[place] for row in rows}
        listed = {cell: _subparts(cell, is_kicost) for cell in cells if ":" in cell or (is_kicost and ";" in cell)}
        if any(listed.values()):
            return [part for row in rows for part in _split(row, place, listed.get(row.cells[place], []))]
    return rows


def _subparts(cell: str, is_kicost: bool) -> list[tuple[int, str]]:
    """Each count and part number; nothing for a plain cell. Elsewhere `MT41K256M16:2` is one part number."""
    pieces = [piece.strip() for piece in re.split(r"(?<!\\);", cell[:2000]) if piece.strip()]
    subparts, has_count = [], False
    for piece in pieces[:_MOST_SUBPARTS]:
        counted = _COUNT_FIRST.fullmatch(piece) or (_COUNT_LAST.fullmatch(piece) if is_kicost else None)
        if counted and (is_kicost or counted["number"][0].isalpha()):
            above, _, below = counted["count"].partition("/")
            subparts.append((ceil(float(above) / float(below or 1)) or 1, counted["number"]))
            has_count = True
        else:
            subparts.append((1, piece))
    return subparts if has_count or (is_kicost and len(subparts) > 1) else []


def _split(row: Row, place: int, subparts: list[tuple[int, str]]) -> list[Row]:
    if not subparts or row.not_fitted:
        return [row]
    total = sum(count for count, _ in subparts)
    text = (
        f"{quote(row.cells[place])} counts as {total:,} for each, as in KiCost, all of this row's kind. "
        "Give a part of another kind its type in a library, by its part number."
    )
    rows: list[Row] = []
    for count, number in subparts:
        cells = (*row.cells[:place], number, *row.cells[place + 1 :])
        notes = () if rows else (*row.notes, warning("several parts in one cell", text))
        rows.append(replace(row, qty=min(row.qty * count, MAX_QUANTITY), cells=cells, notes=notes))
    return rows
