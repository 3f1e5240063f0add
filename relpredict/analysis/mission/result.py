"""The result of rating a mission."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from relpredict.analysis.mission.plan import MissionPlan
from relpredict.analysis.mission.rates import LineRisk, PhaseRate
from relpredict.analysis.mission.reuse import Flight, Scenario, elapsed_hours
from relpredict.core.chance import Chance, Outcome
from relpredict.core.checks import Check
from relpredict.core.files import Source
from relpredict.core.results import DISCLAIMER, HOURS_PER_FIT, JsonDict, envelope, finite
from relpredict.core.tables import Table
from relpredict.prediction.chance_range import ChanceRange
from relpredict.prediction.gates import checks, objections, verdict
from relpredict.prediction.likely_range import LikelyRange
from relpredict.prediction.result import Prediction
from relpredict.prediction.totals import mtbf_hours
from relpredict.prediction.vita_total import VitaTotal
from relpredict.profile.model import Profile
from relpredict.standards.rate import FIT_PER_FPMH


@dataclass(frozen=True)
class MissionResult(Outcome):
    """The reliability is that of a new board's first mission. `scenarios` is empty unless reuse was asked about.

    `prediction` is None, and `lines` empty, where the profile gives the rates.
    """

    profile: Profile
    plan: MissionPlan
    phases: tuple[PhaseRate, ...]
    lines: tuple[LineRisk, ...]
    scenarios: tuple[Scenario, ...]
    prediction: Prediction | None
    tables: tuple[Table, ...]
    warnings: tuple[str, ...]
    sources: tuple[Source, ...]

    def __repr__(self) -> str:
        return f"MissionResult({self.profile.name!r}, reliability={self.chance}, hours={self.hours:g})"

    @cached_property
    def hours(self) -> float:
        return math.fsum(phase.hours for phase in self.phases)

    @cached_property
    def hazard(self) -> float:
        """The expected number of failures in one mission: Σ rate × hours."""
        return math.fsum(phase.hazard for phase in self.phases)

    @property
    def fit(self) -> float:
        """The time-weighted rate."""
        return self.hazard * HOURS_PER_FIT / self.hours

    @property
    def chance(self) -> Chance:
        return Chance.of_hazard(self.hazard)

    @property
    def complete(self) -> bool:
        return self.prediction is None or self.prediction.total.complete

    @cached_property
    def range(self) -> LikelyRange | None:
        """The likely range of the time-weighted rate; None without a BOM. Rates that the profile states stay put."""
        if not self.prediction:
            return None
        board = self.prediction.total.range
        return replace(board, low_fit=self._fit_if_board(board.low_fit), high_fit=self._fit_if_board(board.high_fit))

    @property
    def vita_total(self) -> VitaTotal | None:
        vita = self.prediction and self.prediction.vita_total
        return vita._replace(fit=self._fit_if_board(vita.fit)) if vita else None

    def _fit_if_board(self, board_fit: float) -> float:
        """The time-weighted rate if the BOM's total were `board_fit`."""
        from_bom = math.fsum(risk.hazard for risk in self.lines) * HOURS_PER_FIT / self.hours
        ratio = self.prediction.share(board_fit) if self.prediction else 1.0
        return self.fit + from_bom * (ratio - 1)

    @property
    def chance_range(self) -> ChanceRange | None:
        if not self.range:
            return None
        hazards = (fit * self.hours / HOURS_PER_FIT for fit in (self.range.high_fit, self.range.low_fit))
        return ChanceRange(*map(Chance.of_hazard, hazards))

    @cached_property
    def dominant(self) -> list[LineRisk]:
        """The rated lines, the largest share of the risk first."""
        return sorted((risk for risk in self.lines if risk.line.rate), key=lambda risk: -risk.hazard)

    def mean_fit(self, flight: Flight) -> float:
        """The time-weighted rate of one of the missions."""
        return sum(fit * phase.hours for fit, phase in zip(flight.fits, self.phases, strict=True)) / self.hours

    def share(self, hazard: float) -> float:
        return hazard / self.hazard if self.hazard else 0.0

    @cached_property
    def checks(self) -> list[Check]:
        """The reliability gate, and any gate on the time-weighted rate that the profile sets."""
        others = checks(self.prediction) if self.prediction else []
        if (least := self.plan.min_reliability) is None:
            return others
        met, text = self._judged(least)
        worst = max(self.phases, key=lambda phase: phase.hazard)
        largest = [(f"phase {worst.name}", worst.hazard), *((one.line.label, one.hazard) for one in self.dominant[:3])]
        named = [f"{name} ({100 * self.share(hazard):.0f} %)" for name, hazard in largest]
        doubts = objections(self.prediction) if self.prediction else []
        return [verdict("min-reliability", met, text, doubts, named), *others]

    def _judged(self, least: Chance) -> tuple[bool, str]:
        chance, what, count = self.chance, "mission reliability", ""
        if self.scenarios:
            scenario, cumulative = self.scenarios[self.plan.scenario - 1], self.plan.cumulative
            last = scenario.flights[-1]
            chance = last.cumulative if cumulative else last.chance
            figure = "cumulative reliability" if cumulative else "reliability"
            what = f"in scenario {scenario.number}, mission {last.number}'s {figure}"
            count = f"; missions that meet it: {scenario.missions_meeting(least, cumulative)} of {last.number}"
        met = chance.meets(least)
        return met, f"{what} {chance} {'meets' if met else 'is below'} the minimum of {least}{count}"

    def to_dict(self) -> JsonDict:
        """The JSON result. With a BOM it holds the prediction's own, with each line's rate in each phase."""
        board = self.prediction.to_dict() if self.prediction else {}
        names = [phase.name for phase in self.phases]
        return {
            **envelope("mission"),
            "profile": self.profile.name,
            "standard": board.get("standard"),
            "edition": board.get("edition"),
            "sources": [source.to_dict() for source in self.sources],
            "conditions": board.get("conditions", {}),
            "hours": self.hours,
            "reliability": self.reliability,
            "unreliability": self.unreliability,
            "reliability_range": self.chance_range and self.chance_range.to_dict(),
            "total": {
                "fit": self.fit,
                "fpmh": self.fit / FIT_PER_FPMH,
                "mtbf_hours": finite(mtbf_hours(self.fit)),
                "hours_basis": "calendar",
                "parts": self.prediction.total.parts if self.prediction else None,
                "complete": self.complete,
                "range": self.range and self.range.to_dict(),
                "vita51": self.vita_total and self.vita_total.to_dict(),
            },
            "phases": [self._phase_dict(phase) for phase in self.phases],
            "reuse": self._reuse_dict() if self.scenarios else None,
            "gates": [check.to_dict() for check in self.checks],
            "lines": [
                {
                    **line,
                    "share": self.share(risk.hazard),
                    "phase_fit_each": dict(zip(names, risk.fits_each, strict=True)),
                }
                for line, risk in zip(board.get("lines", ()), self.lines, strict=True)
            ],
            "assumptions": board.get("assumptions", []),
            "tables": [table.to_dict() for table in self.tables],
            "warnings": list(self.warnings),
            "disclaimer": DISCLAIMER,
        }

    def _phase_dict(self, phase: PhaseRate) -> JsonDict:
        return {
            "name": phase.name,
            "hours": phase.hours,
            "env": phase.env,
            "temp": phase.temp,
            "duty": phase.powered,
            "fit": phase.fit,
            "fpmh": phase.fit / FIT_PER_FPMH,
            "origin": phase.origin.value,
            "expected_failures": phase.hazard,
            "share": self.share(phase.hazard),
            **_chance_dict("", Chance.of_hazard(phase.hazard)),
            "elapsed_hours": finite(elapsed_hours(phase, self.hazard)),
            "elapsed_origin": "derived" if phase.elapsed_hours is None else "profile",
        }

    def _reuse_dict(self) -> JsonDict:
        least = self.plan.min_reliability
        return {
            "missions": self.plan.missions,
            "margin": self.plan.margin,
            "min_reliability": least and least.works,
            "scenarios": [
                {
                    "scenario": scenario.number,
                    "name": scenario.name,
                    "missions_meeting": least and scenario.missions_meeting(least, cumulative=False),
                    "missions_meeting_cumulative": least and scenario.missions_meeting(least, cumulative=True),
                    "used_up_in": scenario.used_up_in,
                    "missions": [self._flight_dict(flight) for flight in scenario.flights],
                }
                for scenario in self.scenarios
            ],
        }

    def _flight_dict(self, flight: Flight) -> JsonDict:
        rates = zip(self.phases, flight.fits, strict=True)
        return {
            "mission": flight.number,
            "fpmh": {phase.name: finite(fit / FIT_PER_FPMH) for phase, fit in rates},
            **_chance_dict("", flight.chance),
            **_chance_dict("cumulative_", flight.cumulative),
            "used_up": flight.used_up,
        }


def _chance_dict(prefix: str, chance: Chance) -> dict[str, float]:
    return {f"{prefix}reliability": chance.works, f"{prefix}unreliability": chance.fails}
