"""The mission's hours, and each phase's part of them and of a part's rate."""

import math
from collections.abc import Sequence

from relpredict.analysis.fmeca.effects_file import EffectsFile
from relpredict.analysis.fmeca.rows import FmecaPhase
from relpredict.analysis.mission.rates import phases_as_used
from relpredict.core.errors import BadValue, Fault, Faults, quote
from relpredict.core.text import choose, fold, some
from relpredict.prediction.breakdown import phase_fits
from relpredict.prediction.result import Prediction
from relpredict.standards.rate import Rate


def mission_hours(prediction: Prediction, is_given: bool) -> float:
    """`--hours`, or the profile's. Failing those, a profile that is rated over calendar time is the mission."""
    profile = prediction.settings.profile
    if is_given or "hours" in profile.keys or not profile.phases or prediction.hours_basis != "calendar":
        return prediction.settings.hours
    return math.fsum(phase.hours for phase in profile.phases)


class PhasePlan:
    """Each phase of the profile has rows of its own if that is asked for, or if the effects file names one."""

    def __init__(self, prediction: Prediction, file: EffectsFile, hours: float, by_phase: bool, faults: Faults) -> None:
        stated = prediction.settings.profile.phases
        naming = {fold(entry.phase): entry for entry in reversed(file.entries) if entry.phase}
        self.phases = [FmecaPhase("", hours, 1.0)]
        self._pieces: list[set[str]] = []
        self.warnings: list[str] = []
        if not stated:
            remedy = "Give their hours in a profile's `phases`, and add --profile."
            names = [entry.phase for entry in naming.values()]
            if len(names) > 1:
                cause = f"the file names several phases ({some(names)}), but their hours are not known"
                faults.add(Fault(cause, remedy, file.label, max(entry.row for entry in naming.values()), "phase"))
            elif names:
                self.phases = [FmecaPhase(names[0], hours, 1.0)]
                if any(entry.key and entry.stated and not entry.phase for entry in file.entries):
                    (entry,) = naming.values()
                    cause = f"{quote(entry.phase)} is taken as the whole mission, since no other phase is known"
                    self.warnings.append(f"{entry.place}: {cause}. {remedy}")
            elif by_phase:
                faults.add(Fault("there are no phases", remedy, column="--by-phase"))
            return
        for entry in naming.values():
            try:
                choose(entry.phase, [phase.name for phase in stated], "phase of the profile")
            except BadValue as error:
                faults.add(error.at(file.label, entry.row, "phase"))
        if naming or by_phase:
            is_calendar = prediction.hours_basis == "calendar"
            counted = [phase.hours * (1.0 if is_calendar else phase.powered) for phase in stated]
            shares = [time / math.fsum(counted) for time in counted]
            used = phases_as_used(prediction, stated) if is_calendar else [[] for _ in stated]
            self.phases = []
            for phase, share, pieces in zip(stated, shares, used, strict=True):
                if share:
                    self.phases.append(FmecaPhase(phase.name, hours * share, share))
                    self._pieces.append({str(piece["name"]) for piece in pieces} or {phase.name})

    def rates(self, rate: Rate | None) -> Sequence[float]:
        """One part's rate during each phase, in FIT."""
        added = phase_fits(rate) if rate and self._pieces else {}
        if not added:
            return [rate.fit if rate else 0.0] * len(self.phases)
        return [
            math.fsum(added.get(name, 0.0) for name in pieces) / phase.share
            for phase, pieces in zip(self.phases, self._pieces, strict=True)
        ]
