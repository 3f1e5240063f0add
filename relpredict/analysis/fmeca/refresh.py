"""An effects file brought into step with the BOM: its own rows as they are, and a row for each mode that lacks one."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from relpredict.analysis.fmeca.entries import AUTO_COLUMNS, EFFECT_KEYS, EffectEntry, column_role
from relpredict.analysis.fmeca.in_step import StrayEntry
from relpredict.analysis.fmeca.matching import Keys, names_designators
from relpredict.analysis.fmeca.result import Fmeca
from relpredict.analysis.fmeca.rows import FailureMode, total_fit
from relpredict.analysis.fmeca.worksheet import Placed
from relpredict.core.text import fold, some
from relpredict.parts.libraries.library import Entry

# The columns of a new file. Keys that none of its rows needs are left out, and so is a proposal without a netlist.
_LAYOUT = (
    "ref", "assembly", "value", "mpn", "description", "footprint", "type", "nets", "auto_type", "mode",
    "auto_alpha", "auto_fit", "auto_proposal", "function", "local_effect", "next_effect", "end_effect", "severity",
    "beta", "detection", "provisions", "remarks", "safety", "coverage", "latent_coverage", "alpha", "phase",
    "auto_status",
)  # fmt: skip
_WHERE_NEEDED = {*EFFECT_KEYS, "type", "nets", "auto_proposal"}
_WRITTEN = {*EFFECT_KEYS, "type", "nets", "mode", *AUTO_COLUMNS}
# A longer list of designators goes over several rows, since a cell's length is limited.
_MOST_REFS = 200
# Among more like parts than this, a hint at a renumbering says nothing.
_MOST_HEIRS = 50


class Refresh(NamedTuple):
    """What changes in the file. Cells are by role, and rows by their numbers in it.

    `columns` go after the file's own. `updated` holds auto columns only. `dropped` are rows that the program wrote,
    that nobody has filled in, and whose parts have gone. `added` has the largest rates first.
    """

    columns: Sequence[str]
    updated: Mapping[int, Mapping[str, str]]
    dropped: frozenset[int]
    added: Sequence[Mapping[str, str]]


class _Served(NamedTuple):
    """A mode's rows, one for each phase, and those of the item's designators that an entry is about."""

    modes: Sequence[FailureMode]
    refs: Sequence[str]

    @property
    def fit(self) -> float:
        return total_fit(self.modes) * len(self.refs) / (len(set(self.modes[0].refs)) or 1)


def refresh_of(result: Fmeca, may_drop: bool = True) -> Refresh:
    served = _served(result)
    file, index = result.effects, result.index
    stale = {entry for key, entries in index.entries.items() for entry in entries if key in index.lost}
    stale |= {entry for entry in file.entries if entry.key and entry not in served}
    untouched = {entry for entry in file.entries if _is_untouched(entry, file.headers, file.rows.get(entry.row, ()))}
    dropped = stale & untouched if may_drop else set()
    statuses = defaultdict(list)
    for stray in result.entries_without_part:
        statuses[stray.entry].append(stray.reason)
    updated = {
        entry.row: _auto_cells(result, entry, served.get(entry, ()), statuses[entry])
        for entry in file.entries
        if entry.key and entry not in dropped and (entry.says_anything or entry.cells.get("auto_type"))
    }
    for entry, types in _types_of_designators(result).items():
        if entry.row in updated:
            updated[entry.row]["auto_type"] = types
    has_rows = {
        (id(each.modes[0]), ref)
        for entry, found in served.items()
        if entry not in dropped and _has_room(entry)
        for each in found
        for ref in each.refs
    }
    by_rate = sorted(result.placed, key=lambda each: (each.item.is_rated, -each.item.fit))
    added = list(_without_repeats(row for each in by_rate for row in _new_rows(result, each, has_rows)))
    old_rows = [(entry.cells.get("ref", ""), updated[entry.row]) for entry in untouched if entry.row in updated]
    _name_forebears([*old_rows, *((row.get("ref", ""), row) for row in added)], result.entries_without_part)
    filled = {role for cells in (*added, *updated.values()) for role, text in cells.items() if text}
    present = set(map(column_role, file.headers))
    wanted = filled | ({"end_effect", "severity"} if file.headers else set(_LAYOUT) - _WHERE_NEEDED)
    columns = [role for role in _LAYOUT if role in wanted - present]
    return Refresh(columns, updated, frozenset(entry.row for entry in dropped), added)


def _served(result: Fmeca) -> dict[EffectEntry, list[_Served]]:
    """The modes that each entry is about, whether or not it says anything."""
    served = defaultdict(list)
    for each in result.placed:
        refs_by_keys: dict[Keys, list[str]] = defaultdict(list)
        for ref, keys in each.keys.items():
            refs_by_keys[keys].append(ref)
        own_names = {fold(mode.mode) for mode in each.item.modes}
        for modes in _by_mode(each):
            for keys, refs in refs_by_keys.items():
                entries = [entry for key in keys for entry in result.index.entries[key]]
                for entry in result.shares.about(modes[0].mode, own_names, entries):
                    served[entry].append(_Served(modes, refs))
    return dict(served)


def _types_of_designators(result: Fmeca) -> dict[EffectEntry, str]:
    """The types of all the parts that an entry names. One that has lost a part keeps those that it was judged for."""
    types: dict[Entry, dict[str, None]] = defaultdict(dict)
    for each in result.placed:
        for key in {key for keys in each.keys.values() for key in keys}:
            types[key][each.item.line.type] = None
    found = {}
    for key, entries in result.index.entries.items():
        for entry in entries if names_designators(key) else ():
            is_lost = key in result.index.lost
            found[entry] = entry.cells.get("auto_type", "") if is_lost else some(types[key], 2)
    return found


def _by_mode(placed: Placed) -> list[Sequence[FailureMode]]:
    modes = placed.item.modes
    phases = len(modes) // len(placed.judged.modes)
    return [modes[start : start + phases] for start in range(0, len(modes), phases)]


def _is_untouched(entry: EffectEntry, headers: Sequence[str], cells: Sequence[str]) -> bool:
    roles = {column_role(header) for header, cell in zip(headers, cells, strict=False) if cell}
    return "auto_type" in roles and roles <= _WRITTEN and not entry.says_anything


def _has_room(entry: EffectEntry) -> bool:
    """Whether the row is a place to judge its modes: one that names designators, or one for a mode that is no split."""
    names_designators = entry.key is not None and entry.key.narrowness[0]
    return not entry.phase and bool(names_designators or (entry.mode and entry.alpha is None))


def _is_judged(result: Fmeca, modes: Sequence[FailureMode]) -> bool:
    return not any(map(result.lacks_judgement, modes))


def _auto_cells(result: Fmeca, entry: EffectEntry, served: Sequence[_Served], faults: list[str]) -> dict[str, str]:
    """A proposal that was there when the row was judged stays, so that a change of the circuit is not forgotten."""
    cells = _guides(served)
    if (entry.stated and "auto_proposal" in entry.cells) or result.prediction.board.circuit is None:
        del cells["auto_proposal"]
    is_judged = all(_is_judged(result, each.modes) for each in served)
    return cells | {"auto_status": "; ".join(faults) or ("judged" if is_judged else "unjudged")}


def _guides(served: Sequence[_Served]) -> dict[str, str]:
    firsts = [each.modes[0] for each in served]
    alphas, proposals = {mode.alpha for mode in firsts}, {mode.proposal for mode in firsts}
    is_one_mode = len({mode.mode for mode in firsts}) == 1
    fit = f"{sum(each.fit for each in served):.4g}" if all(mode.item.is_rated for mode in firsts) else "no rate"
    return {
        "auto_type": some(dict.fromkeys(mode.item.line.type for mode in firsts), 2),
        "auto_alpha": f"{alphas.pop():.3g}" if len(alphas) == 1 and is_one_mode else "",
        "auto_fit": fit if served else "",
        "auto_proposal": proposals.pop() if len(proposals) == 1 else "",
    }


def _new_rows(result: Fmeca, placed: Placed, has_rows: set[tuple[int, str]]) -> Iterator[dict[str, str]]:
    for modes in sorted(_by_mode(placed), key=lambda modes: -modes[0].alpha):
        if _is_judged(result, modes):
            continue
        refs = [ref for ref in placed.keys if (id(modes[0]), ref) not in has_rows]
        for start in range(0, len(refs), _MOST_REFS):
            served = _Served(modes, refs[start : start + _MOST_REFS])
            if cells := result.index.key_cells(placed.item.line, served.refs):
                yield cells | {"mode": modes[0].mode, **_guides([served]), "auto_status": "unjudged"}


def _name_forebears(rows: Sequence[tuple[str, dict[str, str]]], strays: Sequence[StrayEntry]) -> None:
    """An empty row, given with its ref cell, names the stray designators that had its part."""
    forebears: dict[str, dict[str, None]] = defaultdict(dict)
    for stray in strays:
        for heir in stray.heirs if len(stray.heirs) <= _MOST_HEIRS else ():
            forebears[heir].update(dict.fromkeys(stray.refs))
    for refs, row in rows:
        if before := {ref: None for heir in refs.split(", ") for ref in forebears.get(heir, ())}:
            row["auto_status"] += f"; was it {some(before, 3)}?"


def _without_repeats(rows: Iterator[dict[str, str]]) -> Iterator[dict[str, str]]:
    """Lines without designators may have one key between them. Their first row then serves them all."""
    seen = set()
    for row in rows:
        key = tuple(row.get(role) for role in (*EFFECT_KEYS, "type", "mode"))
        if key not in seen:
            seen.add(key)
            yield row
