"""Telling the units of one package (U1A to U1D of a quad op-amp) from the same part in channels A to D."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from relpredict.bom.consistency import REPEATED
from relpredict.bom.model import UNIT_OF, Row, warning
from relpredict.bom.rows.item_rows import DIFFER, with_quantity
from relpredict.core.inputs import Origin
from relpredict.core.notes import Note, NoteKind
from relpredict.core.regex import Regex
from relpredict.core.tables import shipped_table
from relpredict.core.text import some
from relpredict.parts.line_texts import LONGEST_TEXT
from relpredict.parts.model import Part

# U1A, U1a, U1-A, U1:2, U1.2, and Eagle's IC1G$2.
_UNIT = Regex(r"([A-Za-z]{1,4}\$?[0-9]+)(?:[-_.:/]?([A-Za-z])|(?:[-_.:/]|G\$)([0-9]{1,2}))?")
_TEXT_AFTER_NUMBER = Regex(r"[0-9][^0-9 ]")
_TOPIC = "units of one package"
_ANY_NUMBER = 99

PartOf = Callable[[Row, str], Part]


class _Unit(NamedTuple):
    place: int  # of its row
    ref: str
    letter: str  # empty for a designator that is only repeated


def join_units(rows: list[Row], part_of: PartOf) -> list[Row]:
    """The rows with each package counted once. `part_of` gives the part that a row has under a designator."""
    has_letters = _TEXT_AFTER_NUMBER.search(" ".join([ref for row in rows for ref in row.refs]))
    if not has_letters and not any(note.topic == REPEATED for row in rows for note in row.notes):
        return rows
    packages = _packages(rows)
    parts = {name: [part_of(rows[unit.place], unit.ref) for unit in units] for name, units in packages.items()}
    # A resistor has no units, so R1A and R1B show that the assembly has channels A and B.
    channels = {
        (assembly, unit.letter)
        for (assembly, base), units in packages.items()
        if _are_alike(parts[assembly, base]) and _units_in(parts[assembly, base][0]) == 1
        for unit in units
    }
    renamed: dict[int, dict[str, str]] = defaultdict(dict)  # by row, the package of each of its units
    notes: dict[int, list[Note]] = defaultdict(list)
    for (assembly, base), units in packages.items():
        part, most = parts[assembly, base][0], _units_in(parts[assembly, base][0])
        if most == 1 or not _is_same_device(parts[assembly, base]):
            continue
        has_channels = all((assembly, unit.letter) in channels for unit in units)
        names = some(unit.ref for unit in units)
        is_one = most is not None and len(units) <= most + 1  # the supply pins may be a unit of their own
        if is_one and not has_channels and _are_alike(parts[assembly, base]):
            # A library that names U1A must still find it.
            is_named = any(found.origin is Origin.LIBRARY for found in {**part.inputs, **part.pinned}.values())
            keeps_letter = is_named and not _are_alike([part, part_of(rows[units[0].place], base)])
            name = units[0].ref if keeps_letter else base
            for unit in units:
                renamed[unit.place][unit.ref] = name
            is_sure = most == _ANY_NUMBER or len(units) >= (most or 0)
            notes[units[0].place].append(_joined_note(names, base, is_sure))
        elif units[0].letter and (is_one or not has_channels):
            text = (
                f"{names} count as {len(units)} parts, one in each channel. If they are the units of one package, "
                f"list {base} once."
            )
            notes[units[0].place].append(warning(_TOPIC, text))
    return _rewritten(rows, renamed, notes)


def _packages(rows: list[Row]) -> dict[tuple[str, str], list[_Unit]]:
    """By assembly and designator, the fitted units of each package that has several."""
    found: dict[tuple[str, str], list[_Unit]] = defaultdict(list)
    for place, row in enumerate(rows):
        for ref in () if row.not_fitted else row.refs:
            if match := _UNIT.fullmatch(ref):
                found[row.assembly, match[1]].append(_Unit(place, ref, (match[2] or match[3] or "").upper()))
    return {name: units for name, units in found.items() if len(units) > 1 and _are_lettered_alike(units)}


def _are_lettered_alike(units: list[_Unit]) -> bool:
    """Each has a letter of its own, or none has one. U1 beside U1A is a part that was added later."""
    letters = Counter(unit.letter for unit in units)
    return len(letters) == 1 if "" in letters else len(letters) == len(units)


def _is_same_device(parts: list[Part]) -> bool:
    return len({(part.family, part.value, part.mpn) for part in parts}) == 1


def _are_alike(parts: list[Part]) -> bool:
    """Whether they would be rated alike. Units with stresses of their own must not lose them."""
    inputs = [{name: found.value for name, found in {**part.inputs, **part.pinned}.items()} for part in parts]
    return _is_same_device(parts) and all(one == inputs[0] for one in inputs)


def _units_in(part: Part) -> int | None:
    """How many units the package holds, or None if that is not known."""
    kinds = shipped_table("parts/units.packages").data
    is_divisible = not {part.type, part.family}.isdisjoint(kinds["divisible"].split()) or not part.type
    if part.type in kinds["large"].split():
        return _ANY_NUMBER
    if is_divisible or part.family in ("transistor", "diode"):
        text = " ".join(text[:LONGEST_TEXT] for text in (part.value, part.mpn, part.description))
        for row in shipped_table("parts/units.units").data.values():
            if part.family != "connector" and re.search(row["pattern"], text, re.IGNORECASE):
                return int(row["units"])
    if part.type == "resistor.network":
        return _ANY_NUMBER
    has_room = part.family in ("transistor", "diode") and part.package is not None and (part.package.pins or 0) >= 6
    return None if is_divisible or has_room else 1


def _joined_note(names: str, base: str, is_sure: bool) -> Note:
    text = f"{names} are the units of one package, {base}, which counts once."
    if is_sure:
        return Note(NoteKind.ASSUMPTION, _TOPIC, text)
    return warning(_TOPIC, f"{text} If they are packages in several channels, give each a number of its own.")


def _rewritten(rows: list[Row], renamed: dict[int, dict[str, str]], notes: dict[int, list[Note]]) -> list[Row]:
    """A package stays in the row of its first unit. A row that is left with none says where they went."""
    rows = list(rows)
    first_rows: dict[tuple[str, str], int] = {}
    for place in sorted(renamed):
        row, refs, joined_to = rows[place], [], ""
        for ref in row.refs:
            name = renamed[place].get(ref)
            if name and (row.assembly, name) in first_rows:
                joined_to = f"{UNIT_OF} {name} in row {first_rows[row.assembly, name]}"
                continue
            refs.append(name or ref)
            if name:
                first_rows[row.assembly, name] = row.number
        # The quantity may count units or packages, and may be multiplied by that of an assembly.
        counts_units = row.qty % len(row.refs) == 0 and all(note.topic != DIFFER for note in row.notes)
        qty = row.qty // len(row.refs) * len(refs) if counts_units else row.qty
        is_explained = all(ref in renamed[place] for ref in row.refs) or len(set(refs)) == len(refs) < len(row.refs)
        kept_notes = tuple(note for note in row.notes if note.topic != REPEATED or not is_explained)
        row = replace(row, refs=tuple(refs), notes=kept_notes, not_fitted="" if refs else joined_to)
        rows[place] = with_quantity(row, qty if refs else 0)
    for place, added in notes.items():
        rows[place] = replace(rows[place], notes=(*rows[place].notes, *added))
    return rows
