"""What the entries about a part say together: its modes, and the judgement of each in each phase."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from relpredict.analysis.fmeca.end_effects import NamedEffects
from relpredict.analysis.fmeca.entries import SAFETY_CELLS, EffectEntry
from relpredict.analysis.fmeca.matching import EntryIndex, Keys
from relpredict.analysis.fmeca.rows import FmecaPhase, Judgement, ModeShare
from relpredict.analysis.fmeca.shares import ShareTables, Split, with_stated
from relpredict.core.errors import BadValue, Fault, Faults
from relpredict.core.text import fold
from relpredict.parts.model import Part

_UNJUDGED = Judgement()


class JudgedMode(NamedTuple):
    """`judgements` has one for each phase. `entries` are all that are about the mode, the weakest first."""

    share: ModeShare
    judgements: tuple[Judgement, ...]
    entries: Sequence[EffectEntry]


class JudgedPart(NamedTuple):
    function: str
    part_type: str
    modes: tuple[JudgedMode, ...]
    table_modes: tuple[str, ...]


class PartJudge:
    """A narrower key beats a wider one. Under one key, an entry for a mode or a phase beats one for all."""

    def __init__(
        self,
        index: EntryIndex,
        shares: ShareTables,
        named: NamedEffects,
        phases: Sequence[FmecaPhase],
        label: str,
        faults: Faults,
    ) -> None:
        self._index, self._shares, self._named, self._phases = index, shares, named, phases
        self._label, self._faults = label, faults
        self._judged: dict[tuple[Split, str, Keys], JudgedPart] = {}
        self._ranks: dict[EffectEntry, tuple[int, ...]] = {}
        self.ties: dict[tuple[EffectEntry, EffectEntry], None] = {}
        for key, entries in index.entries.items():
            for entry in entries:
                self._ranks[entry] = (*key.rank[:-1], bool(entry.mode), bool(entry.phase), entry.row)
            if key in index.stating:
                self._check_twins(entries)

    def judge(self, part: Part, keys: Keys) -> JudgedPart:
        entries = [entry for key in keys for entry in self._index.entries[key]]
        part_type = next((entry.part_type for entry in reversed(entries) if entry.part_type), part.type)
        table = self._shares.split(part, part_type)
        if (table, part_type, keys) not in self._judged:
            entries.sort(key=self._ranks.__getitem__)
            function = next((entry.function for entry in reversed(entries) if entry.function), "")
            modes = self._modes(self._split(table, keys), entries)
            names = tuple(share.name.casefold() for share in table)
            self._judged[table, part_type, keys] = JudgedPart(function, part_type, modes, names)
        return self._judged[table, part_type, keys]

    def _split(self, table: Split, keys: Keys) -> Sequence[ModeShare]:
        groups = [[entry for entry in self._index.entries[key] if entry.alpha is not None] for key in keys]
        groups = [group for group in groups if group]
        if not groups:
            return table
        # A name means the table's mode of that name; failing that, the one of which it is another name.
        by_key = {self._shares.mode_key(share.name): fold(share.name) for share in table}
        base = {fold(share.name): share for share in table}
        layers = []
        for group in groups:
            layer = {}
            for entry in group:
                name = fold(entry.mode)
                meant = name if name in base else by_key.get(self._shares.mode_key(name), name)
                is_named_too = any(fold(other.mode) == meant for other in group)
                layer[name if is_named_too or meant in layer else meant] = ModeShare(
                    entry.mode, entry.alpha or 0.0, "effects", entry.place
                )
            layers.append(layer)
        try:
            return [share for share in with_stated(base, layers).values() if share.alpha]
        except BadValue as error:
            self._faults.add(error.at(self._label, groups[-1][0].row, "alpha"))
            return table

    def _modes(self, split: Sequence[ModeShare], entries: Sequence[EffectEntry]) -> tuple[JudgedMode, ...]:
        own_names = {fold(share.name) for share in split}
        modes = []
        for share in split:
            about = self._shares.about(share.name, own_names, entries)
            modes.append(JudgedMode(share, tuple(self._combined(about, phase.name) for phase in self._phases), about))
        return tuple(modes)

    def _combined(self, entries: Sequence[EffectEntry], phase: str) -> Judgement:
        """Each cell comes from the narrowest entry that fills it.

        An entry whose end effect or severity is overruled gives nothing, since it describes another outcome. One whose
        safety class is overruled gives no coverage.
        """
        cells: dict[str, Any] = {}
        places = []
        deciders: dict[str, EffectEntry] = {}
        for entry in reversed(entries):
            if not entry.stated or (entry.phase and fold(entry.phase) != fold(phase)):
                continue
            stated = self._named.completed(entry.stated, phase)
            other_outcome = _differ(cells, stated, "end_effect") or _differ(cells, stated, "severity")
            other_safety = _differ(cells, stated, "safety")
            for name in ("severity", "safety"):
                if name in stated and deciders.setdefault(name, entry) is not entry and cells.get(name) != stated[name]:
                    self._note_tie(entry, deciders[name])
            new = {
                name: value
                for name, value in stated.items()
                if name not in cells and not other_outcome and not (other_safety and name in SAFETY_CELLS)
            }
            if new:
                cells |= new
                places.append(entry.place)
        return Judgement(**cells, places=tuple(places)) if cells else _UNJUDGED

    def _note_tie(self, earlier: EffectEntry, later: EffectEntry) -> None:
        if self._ranks[earlier][:-1] == self._ranks[later][:-1]:
            self.ties[earlier, later] = None

    def _check_twins(self, entries: Sequence[EffectEntry]) -> None:
        """Two rows for the same parts, mode and phase may not disagree."""
        seen: dict[tuple[str, str], list[EffectEntry]] = {}
        for entry in entries:
            twins = seen.setdefault((fold(entry.mode), fold(entry.phase)), [])
            for first in twins[:1] + twins[-1:]:
                one, other = ({**each.stated, "alpha": each.alpha} for each in (first, entry))
                for name in one:
                    if None not in (one[name], other.get(name)) and one[name] != other[name]:
                        cause = f"row {first.row} gives another {name} for the same parts and mode"
                        remedy = "Keep one. For a mode with two outcomes, make it two modes, each with its alpha."
                        self._faults.add(Fault(cause, remedy, self._label, entry.row, name))
                        break
            twins.append(entry)


def _differ(one: Mapping[str, Any], other: Mapping[str, Any], name: str) -> bool:
    return name in one and name in other and one[name] != other[name]
