"""End effects: each has one severity, wherever the file gives it, and a rate from the modes that lead to it."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from relpredict.analysis.fmeca.effects_file import EffectsFile
from relpredict.analysis.fmeca.entries import SAFETY_CELLS, SHARED, EffectEntry
from relpredict.analysis.fmeca.rows import SEVERITIES, FailureMode, total_fit
from relpredict.core.errors import Fault, Faults, quote, suggest
from relpredict.core.text import fold


class EndEffect(NamedTuple):
    """`fit` is Σ beta × rate over its modes, and `cm` their expected number in the mission.

    `worst_fit` adds every mode that may yet turn out to lead here: the unjudged ones, and those of its class that name
    no end effect. `severities` are those that it has in any phase, and `severity` is the worst of them.
    """

    name: str
    severity: str
    fit: float
    worst_fit: float
    cm: float
    modes: Sequence[FailureMode]
    severities: Sequence[str]

    def counts_at_worst(self, mode: FailureMode) -> bool:
        """Whether the mode is part of `worst_fit`."""
        if mode.severity and mode.judgement.end_effect:
            return mode.judgement.end_effect == self.name
        return mode.severity is None or mode.severity in self.severities


def effect_key(name: str) -> str:
    """An end effect's name as it is compared: without case, spacing or a closing full stop."""
    return fold(name).rstrip(".!;,")


class NamedEffects:
    """The end effects of a file. Only a row without a key may give one another severity in one phase."""

    def __init__(self, file: EffectsFile, faults: Faults) -> None:
        self.names: dict[str, str] = {}
        self._givers: dict[tuple[str, str], EffectEntry] = {}
        self._defaults: dict[tuple[str, str], dict[str, Any]] = defaultdict(dict)
        self._naming = [entry for entry in file.entries if "end_effect" in entry.stated]
        for entry in sorted(self._naming, key=lambda entry: (entry.key is not None, bool(entry.phase))):
            name, phase = effect_key(entry.stated["end_effect"]), fold(entry.phase)
            self.names.setdefault(name, entry.stated["end_effect"])
            if entry.key is None:
                self._defaults[name, phase] |= {cell: entry.stated[cell] for cell in SHARED if cell in entry.stated}
            if "severity" not in entry.stated:
                continue
            general = self._givers.get((name, "")) if entry.key else None
            first = self._givers.get((name, phase)) or general or self._givers.setdefault((name, phase), entry)
            if first.stated["severity"] != entry.stated["severity"]:
                cause = f"{quote(self.names[name])} is class {entry.stated['severity']} here, "
                cause += f"but class {first.stated['severity']} in row {first.row}"
                remedy = "An end effect has one severity: leave it out here, or give this effect another name."
                faults.add(Fault(cause, remedy, file.label, entry.row, "severity"))

    def completed(self, stated: Mapping[str, Any], phase: str) -> Mapping[str, Any]:
        """An entry's cells with what its end effect brings: the name as first spelt, the severity, and defaults."""
        if "end_effect" not in stated:
            return stated
        name, phase = effect_key(stated["end_effect"]), fold(phase)
        giver = self._givers.get((name, phase)) or self._givers.get((name, ""))
        defaults = {**self._defaults.get((name, ""), {}), **self._defaults.get((name, phase), {})}
        if "safety" in stated and stated["safety"] != defaults.get("safety", stated["safety"]):
            defaults = {cell: value for cell, value in defaults.items() if cell not in SAFETY_CELLS}
        severity = giver.stated["severity"] if giver else None
        return {**defaults, **stated, "end_effect": self.names[name], "severity": severity}

    def classes(self) -> dict[str, set[str]]:
        """The severities of each end effect that has any."""
        found = defaultdict(set)
        for (name, _), giver in self._givers.items():
            found[self.names[name]].add(giver.stated["severity"])
        return found

    def warnings(self) -> list[str]:
        """One for each end effect without a severity, which is often a slip in its name."""
        known = self.classes()
        unknown: dict[str, str] = {}
        for entry in self._naming:
            unknown.setdefault(self.names[effect_key(entry.stated["end_effect"])], entry.place)
        return [
            f"{place}: the end effect {quote(name)} has no severity, so its modes are unjudged. "
            + (suggest(name, known, 0) or "Give it one.")
            for name, place in unknown.items()
            if name not in known
        ]


def end_effect_rates(named: NamedEffects, modes: Sequence[FailureMode]) -> list[EndEffect]:
    """The worst class first, and within a class the largest rate."""
    leading: dict[str, list[FailureMode]] = defaultdict(list)
    unnamed: dict[str | None, list[FailureMode]] = defaultdict(list)
    for mode in modes:
        if mode.severity and mode.judgement.end_effect:
            leading[mode.judgement.end_effect].append(mode)
        else:
            unnamed[mode.severity].append(mode)
    unjudged = total_fit(unnamed[None])
    unnamed_fits = {severity: _effect_fit(unnamed[severity]) for severity in SEVERITIES}
    order = list(SEVERITIES)
    effects = []
    for name, classes in named.classes().items():
        fit, cm = _effect_fit(leading[name]), math.fsum(mode.cm for mode in leading[name])
        worst_fit = fit + unjudged + math.fsum(unnamed_fits[severity] for severity in classes)
        severities = sorted(classes, key=order.index)
        effects.append(EndEffect(name, severities[0], fit, worst_fit, cm, leading[name], severities))
    return sorted(effects, key=lambda effect: (order.index(effect.severity), -effect.fit))


def _effect_fit(modes: Sequence[FailureMode]) -> float:
    return math.fsum(mode.beta * mode.fit for mode in modes)
