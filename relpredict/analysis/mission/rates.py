"""The rate of a board, and of each of its lines, during each phase of a mission."""

import math
from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from relpredict.analysis.mission.plan import StatedPhase
from relpredict.core.inputs import Origin
from relpredict.core.results import HOURS_PER_FIT
from relpredict.prediction.breakdown import phase_fits
from relpredict.prediction.line import Line
from relpredict.prediction.result import Prediction
from relpredict.profile.model import Phase
from relpredict.standards.registry import UsedPhase


class PhaseRate(NamedTuple):
    """`fit` is per hour of the phase, of which `powered` is the share with power on.

    `origin` is bom, or profile for a stated rate. `elapsed_hours` is None unless the profile states it.
    """

    name: str
    hours: float
    env: str | None
    temp: float | None
    powered: float
    fit: float
    origin: Origin
    elapsed_hours: float | None

    @property
    def hazard(self) -> float:
        """The expected number of failures: rate × hours."""
        return self.fit * self.hours / HOURS_PER_FIT


class LineRisk(NamedTuple):
    """`fits_each` has one part's rate in each phase, and `hazards` the whole line's expected failures in each."""

    line: Line
    fits_each: tuple[float, ...]
    hazards: tuple[float, ...]

    @property
    def hazard(self) -> float:
        return math.fsum(self.hazards)


def phases_as_used(prediction: Prediction, phases: Sequence[Phase]) -> list[list[UsedPhase]]:
    """Each phase as the standard used it. One that is partly powered is two pieces, perhaps with names of their own."""
    used = iter(prediction.phases)
    return [list(islice(used, 2 if 0 < phase.powered < 1 else 1)) for phase in phases]


def line_risks(prediction: Prediction, phases: Sequence[Phase], stated: Sequence[StatedPhase]) -> list[LineRisk]:
    """Every line of the BOM. A phase with a stated rate takes nothing from them."""
    hours = [phase.hours if given.fit is None else 0.0 for phase, given in zip(phases, stated, strict=True)]
    names = [{str(piece["name"]) for piece in pieces} for pieces in phases_as_used(prediction, phases)]
    by_rate: dict[int, tuple[float, ...]] = {}
    risks = []
    for line in prediction.lines:
        if id(line.rate) not in by_rate:
            by_rate[id(line.rate)] = _fits_in_phases(line, phases, names)
        fits = by_rate[id(line.rate)]
        hazards = tuple(line.qty * fit * time / HOURS_PER_FIT for fit, time in zip(fits, hours, strict=True))
        risks.append(LineRisk(line, fits, hazards))
    return risks


def _fits_in_phases(line: Line, phases: Sequence[Phase], names: Sequence[set[str]]) -> tuple[float, ...]:
    """One part's rate during each phase: what the phase adds to its mean rate, over the phase's share of the time."""
    added = phase_fits(line.rate) if line.rate else {}
    if not added:
        return (line.fit_each,) * len(phases)
    total_hours = math.fsum(phase.hours for phase in phases)
    return tuple(
        sum(added.get(name, 0.0) for name in pieces) * total_hours / phase.hours
        for phase, pieces in zip(phases, names, strict=True)
    )


def phase_rates(
    phases: Sequence[Phase], stated: Sequence[StatedPhase], risks: Sequence[LineRisk], prediction: Prediction | None
) -> list[PhaseRate]:
    """The conditions are those that the standard used, after options and defaults."""
    used = phases_as_used(prediction, phases) if prediction else []
    rates = []
    for index, (phase, given) in enumerate(zip(phases, stated, strict=True)):
        env, temp, fit, origin = phase.env, phase.temp, given.fit, Origin.PROFILE
        if fit is None:
            conditions = used[index][0] if used[index] else {}
            env = str(conditions["env"]) if "env" in conditions else None
            temp = float(conditions["temp"]) if "temp" in conditions else temp
            fit = math.fsum(risk.line.qty * risk.fits_each[index] for risk in risks)
            origin = Origin.BOM
        rates.append(PhaseRate(phase.name, phase.hours, env, temp, phase.powered, fit, origin, given.elapsed_hours))
    return rates
