"""The result of `fmeca`."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from relpredict.analysis.fmeca.effects_file import EffectsFile
from relpredict.analysis.fmeca.end_effects import EndEffect
from relpredict.analysis.fmeca.gates import SAFETY_GATES, safety_checks, unjudged_check
from relpredict.analysis.fmeca.in_step import BareItem, StrayEntry
from relpredict.analysis.fmeca.json_result import item_dict, mode_dict, safety_dict, stray_dict
from relpredict.analysis.fmeca.matching import EntryIndex
from relpredict.analysis.fmeca.rows import (
    CRITICAL_CLASSES,
    SEVERITIES,
    FailureMode,
    FmecaItem,
    FmecaPhase,
    criticality,
    total_fit,
)
from relpredict.analysis.fmeca.safety import SafetyMetrics, safety_metrics
from relpredict.analysis.fmeca.shares import ShareTables
from relpredict.analysis.fmeca.worksheet import Placed
from relpredict.core.checks import Check
from relpredict.core.files import Source
from relpredict.core.results import DISCLAIMER, JsonDict, envelope
from relpredict.core.tables import Table
from relpredict.core.text import some
from relpredict.prediction import gates
from relpredict.prediction.result import Prediction


class ProbabilityLevel(NamedTuple):
    """A row has the highest level whose `least` its share of the board's rate reaches."""

    letter: str
    name: str
    least: float


class SeverityTotal(NamedTuple):
    """The modes of one class, or for None the unjudged ones. `fit` is their rate before beta, and `cr` their Σ Cm."""

    severity: str | None
    modes: int
    fit: float
    share: float
    cr: float


@dataclass(frozen=True, repr=False)
class Fmeca:
    """A board's failure modes with their effects. `items` are in the BOM's order, and `hours` is the mission's."""

    prediction: Prediction
    effects: EffectsFile
    hours: float
    lifetime: float
    phases: Sequence[FmecaPhase]
    levels: Sequence[ProbabilityLevel]
    items: Sequence[FmecaItem]
    end_effects: Sequence[EndEffect]
    parts_without_entry: Sequence[BareItem]
    entries_without_part: Sequence[StrayEntry]
    grave_strays: Sequence[StrayEntry]
    assumptions: Sequence[str]
    warnings: Sequence[str]
    tables: tuple[Table, ...]
    limits: Mapping[str, float]
    # How the entries were matched, for a refresh of the file.
    index: EntryIndex
    shares: ShareTables
    placed: Sequence[Placed]

    def __repr__(self) -> str:
        return f"Fmeca({len(self.modes)} modes, {self.fit:.6g} FIT, {self.unjudged_share:.1%} unjudged)"

    @property
    def sources(self) -> tuple[Source, ...]:
        return (*self.prediction.sources, *filter(None, [self.effects.source]))

    @property
    def safety_function(self) -> str:
        """What the safety classes are judged against, if the file says."""
        return self.effects.safety_function

    @property
    def fit(self) -> float:
        return self.prediction.total.fit

    @cached_property
    def modes(self) -> list[FailureMode]:
        return [mode for item in self.items for mode in item.modes]

    @cached_property
    def unjudged(self) -> list[FailureMode]:
        """The modes without a severity, the largest rate first."""
        return sorted((mode for mode in self.modes if mode.severity is None), key=lambda mode: -mode.fit)

    @property
    def unjudged_fit(self) -> float:
        return total_fit(self.unjudged)

    @property
    def unjudged_share(self) -> float:
        return self._share_of(self.unjudged)

    @cached_property
    def classes(self) -> list[SeverityTotal]:
        """I to IV, and then the unjudged modes, any of which may be of class I."""
        totals = []
        for severity, cr in criticality(self.modes).items():
            modes = [mode for mode in self.modes if mode.judgement.severity == severity]
            totals.append(SeverityTotal(severity, len(modes), total_fit(modes), self._share_of(modes), cr))
        return totals

    @cached_property
    def matrix(self) -> dict[tuple[str | None, str | None], list[FailureMode]]:
        """The modes by severity and level, the largest Cm first. Empty cells are left out."""
        cells = defaultdict(list)
        for mode in sorted(self.modes, key=lambda mode: -mode.cm):
            cells[mode.severity, mode.level].append(mode)
        return dict(cells)

    @cached_property
    def critical_modes(self) -> list[FailureMode]:
        """The modes of class I and then of class II, each with the largest Cm first."""
        modes = [mode for mode in self.modes if mode.severity in CRITICAL_CLASSES]
        return sorted(modes, key=lambda mode: (list(SEVERITIES).index(mode.severity or ""), -mode.cm))

    @cached_property
    def critical_items(self) -> list[FmecaItem]:
        """The items that have such modes: those with one of class I first, and then by Cr."""
        worst = {mode.item: mode.severity for mode in reversed(self.critical_modes)}
        return sorted(worst, key=lambda item: (worst[item], -item.cr[worst[item]], item.id))

    @cached_property
    def safety(self) -> SafetyMetrics | None:
        """None unless the effects file gives a safety class, or a gate asks for a metric."""
        is_wanted = any("safety" in entry.stated for entry in self.effects.entries)
        if is_wanted or not self.limits.keys().isdisjoint(SAFETY_GATES):
            return safety_metrics(self.modes, self.lifetime)
        return None

    @cached_property
    def checks(self) -> list[Check]:
        """A verdict for each gate. As in a prediction, an unmodelled line or an overstressed part fails them all."""
        found = gates.checks(self.prediction)
        doubts = gates.objections(self.prediction) if self.limits else []
        unused = []
        if rows := dict.fromkeys(str(stray.entry.row) for stray in self.grave_strays):
            unused.append(f"critical or dangerous entries are not used, though their parts are here (row {some(rows)})")
        if self.safety:
            found += safety_checks(self.safety, self.limits, doubts + unused)
        if "max_unjudged" in self.limits:
            found.append(self._unjudged_check(doubts + unused))
        return found

    @cached_property
    def _needs(self) -> tuple[str, ...]:
        if self.safety is None:
            return ("severity",)
        return ("severity", "safety") if len(self.unjudged) < len(self.modes) else ("safety",)

    def lacks_judgement(self, mode: FailureMode) -> bool:
        """A mode needs a severity, a safety class or both: whichever the file gives at all."""
        return any(getattr(mode.judgement, name) is None for name in self._needs)

    def _unjudged_check(self, doubts: list[str]) -> Check:
        lacking = list(filter(self.lacks_judgement, self.modes))
        words = " or no ".join(self._needs).replace("safety", "safety class")
        if unrated := dict.fromkeys(mode.item.label for mode in lacking if not mode.item.is_rated):
            doubts = doubts or [f"unmodelled lines are unjudged too ({some(unrated)})"]
        largest = sorted(lacking, key=lambda mode: -mode.fit)[: gates.NAMED_CONTRIBUTORS]
        names = [f"{mode.item.label} {mode.mode} {mode.fit:,.3g} FIT" for mode in largest]
        return unjudged_check(self._share_of(lacking), words, self.limits["max_unjudged"], doubts, names)

    def _share_of(self, modes: Sequence[FailureMode]) -> float:
        return 1.0 if modes and len(modes) == len(self.modes) else self.prediction.share(total_fit(modes))

    def to_dict(self) -> JsonDict:
        from relpredict.prediction.json_result import basis_dict, total_dict

        return {
            **envelope("fmeca"),
            **basis_dict(self.prediction),
            "sources": [source.to_dict() for source in self.sources],
            "total": total_dict(self.prediction),
            "hours": self.hours,
            "mission_phases": [phase._asdict() for phase in self.phases if phase.name],
            "unjudged": {"modes": len(self.unjudged), "fit": self.unjudged_fit, "share": self.unjudged_share},
            "classes": [total._asdict() for total in self.classes],
            "end_effects": [
                {**effect._asdict(), "modes": [mode.id for mode in effect.modes]} for effect in self.end_effects
            ],
            "safety_function": self.safety_function or None,
            "safety": self.safety and safety_dict(self.safety),
            "gates": [check.to_dict() for check in self.checks],
            "critical_items": [item.id for item in self.critical_items],
            "matrix": [
                {"severity": severity, "level": level, "modes": [mode.id for mode in modes]}
                for (severity, level), modes in self.matrix.items()
            ],
            "items": [item_dict(item, self.phases) for item in self.items],
            "modes": [mode_dict(mode) for mode in self.modes],
            "parts_without_entry": [
                {"row": each.line.row, "refs": list(each.refs), "type": each.line.type, "fit": each.fit}
                for each in self.parts_without_entry
            ],
            "entries_without_part": [stray_dict(stray) for stray in self.entries_without_part],
            "assumptions": list(self.assumptions),
            "tables": [table.to_dict() for table in self.tables],
            "warnings": list(self.warnings),
            "disclaimer": DISCLAIMER,
        }
