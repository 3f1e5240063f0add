"""The figures of a system that is repaired while it runs, or tested at intervals."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from relpredict.analysis.system.blocks import Block
from relpredict.analysis.system.repair.chains import LongRun
from relpredict.core.chance import Chance
from relpredict.core.results import JsonDict, finite


class RepairFigures(NamedTuple):
    """`chance` is that of no failure during the mission, and `mttf_hours` the mean time from new to the first.

    `availability` is None unless every item is repaired, and `long_run` also where failures are hidden. Unless they are
    `exact`, the first two err on the cautious side, and so does the availability unless `long_run_exact`.
    """

    block: Block
    chance: Chance
    mttf_hours: float
    availability: Chance | None
    long_run: LongRun | None
    exact: bool
    long_run_exact: bool

    def to_dict(self) -> JsonDict:
        up, down = self.availability or (None, None)
        run = self.long_run
        return {
            "mttf_hours": finite(self.mttf_hours),
            "reliability": self.chance.works,
            "unreliability": self.chance.fails,
            "availability": up,
            "unavailability": down,
            "failures_per_hour": run and run.frequency,
            "mean_up_hours": run and finite(run.mean_up_hours),
            "mean_down_hours": run and finite(run.mean_down_hours),
            "exact": self.exact and self.long_run_exact,
        }


@dataclass(frozen=True)
class WithRepair:
    """The whole `system`, and each redundant group that it cannot do without."""

    system: RepairFigures
    groups: tuple[RepairFigures, ...]

    @property
    def mttf_hours(self) -> float:
        return self.system.mttf_hours

    @property
    def reliability(self) -> float:
        return self.system.chance.works

    def to_dict(self) -> JsonDict:
        groups = [{"name": one.block.name, "path": one.block.path, **one.to_dict()} for one in self.groups]
        return {**self.system.to_dict(), "groups": groups}


class PeriodicTest(NamedTuple):
    """The system's chance of being up: its `mean` over time, and its `worst`, just before the tests.

    Unless they are `exact`, the two err on the cautious side.
    """

    intervals: tuple[float, ...]
    mean: Chance
    worst: Chance
    mtbf_hours: float
    exact: bool

    def to_dict(self) -> JsonDict:
        return {
            "intervals_hours": list(self.intervals),
            "pfd_avg": self.mean.fails,
            "pfd_peak": self.worst.fails,
            "mtbf_hours": finite(self.mtbf_hours),
            "exact": self.exact,
        }


class RepairFindings(NamedTuple):
    """`availabilities` has that of each block whose items are all repaired."""

    availabilities: Mapping[Block, Chance]
    with_repair: WithRepair | None = None
    periodic_test: PeriodicTest | None = None
    assumptions: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
