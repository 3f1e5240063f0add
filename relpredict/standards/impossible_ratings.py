"""Ratings that no part of the kind and size has: a slip of the unit, or a cell that a spreadsheet made a date of."""

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from relpredict.core.inputs import input_specs
from relpredict.core.notes import NoteKind
from relpredict.core.tables import Tables
from relpredict.parts.model import Package, Part
from relpredict.standards.ratings import RATINGS, TOLERANCE
from relpredict.standards.worksheet import Worksheet


def is_impossible(rating: str, part: Part, tables: Tables) -> bool:
    """Whether the part states this rating, and states it higher than any such part has it."""
    stated = part.inputs.get(rating)
    return stated is not None and float(stated.value) > _highest(rating, part, tables) * (1 + TOLERANCE)


def warn_of_impossible(sheet: Worksheet) -> None:
    part = sheet.part
    for rating in RATINGS.values():
        if is_impossible(rating, part, sheet.tables):
            unit, highest = input_specs()[rating].unit, _highest(rating, part, sheet.tables)
            kind = f"{part.type} in {part.package.name}" if part.package else part.type
            text = (
                f"{rating} is {float(part.inputs[rating].value):g} {unit}, but such a {kind} is rated for "
                f"{float(f'{highest:.2g}'):g} {unit} at most, so it earns no lower stress and passes no limit: "
                "check the type, the unit, and whether a spreadsheet made a date of the cell"
            )
            sheet.note(NoteKind.WARNING, f"impossible {rating}", text)


def _highest(rating: str, part: Part, tables: Tables) -> float:
    """The lowest limit of the rows that fit the part."""
    fitting = _fitting_rows(part.type, part.family, part.package, tables)
    limits = [row[rating] for row in fitting if row[rating]]
    capacitance = part.inputs.get("capacitance")
    if rating == "rated_voltage" and capacitance and capacitance.value:
        limits += [math.sqrt(row["energy"] / float(capacitance.value)) for row in fitting if row["energy"]]
    return float(min(limits, default=math.inf))


@lru_cache(maxsize=512)
def _fitting_rows(part_type: str, family: str, package: Package | None, tables: Tables) -> list[Mapping[str, Any]]:
    """No rate rests on the table, so it does not count as used."""
    rows = tables.table("defaults/ratings.highest_ratings").data
    names = [part_type, family]
    if package:
        names += [f"{name} {size}" for name in names for size in (package.name, package.kind)]
    return [rows[name] for name in names if name in rows]
