"""A system's unavailability over time, when some failures stay hidden until a periodic test."""

import math

from relpredict.analysis.system.engine.combined import share_of
from relpredict.analysis.system.engine.modules import (
    CauseModule,
    CopiesModule,
    LogicModule,
    Module,
    OwnModule,
    StandbyModule,
)
from relpredict.analysis.system.lives import Fixed, Life, chance_at
from relpredict.analysis.system.repair.intervals import MOST_TESTS, Tested, common_period, period_mean
from relpredict.analysis.system.repair.steady import SteadyStates
from relpredict.analysis.system.repair.upkeep import Upkeep
from relpredict.analysis.system.standby import tabulate
from relpredict.core.chance import Chance


class Standing:
    """`lives` are those without repair. `horizon` is the age at which an item that is never repaired is taken.

    `schedule` has the interval at which each stated one is worked out, and None for one held at its worst.
    """

    def __init__(self, upkeep: Upkeep, lives: dict[Module, Life], steady: SteadyStates) -> None:
        self._upkeep, self._lives, self._steady = upkeep, lives, steady
        intervals = upkeep.of[upkeep.structure.top].intervals
        self.horizon = max([upkeep.hours, *intervals])
        self.schedule = _schedule(intervals)
        self._found: dict[tuple[Module, bool], Life] = {}
        self._means: dict[Module, Chance] = {}

    def mean(self, module: Module) -> Chance:
        """The system's unavailability is averaged, since a product of its items' averages would be too hopeful."""
        if module not in self._means:
            self._means[module] = self._averaged(module)
        return self._means[module]

    def is_exact(self, module: Module) -> bool:
        """If not, the unavailability errs on the cautious side."""
        held = self._upkeep.of[module]
        if not held.intervals and not held.unrepaired:
            return self._steady.of(module).exact
        if held.unrepaired or self._upkeep.borrowed[module] or any(self.schedule[one] != one for one in held.intervals):
            return False
        if isinstance(module, StandbyModule):
            return len(held.intervals) == 1 and not held.revealed
        return all(map(self.is_exact, dict.fromkeys(module.inputs)))

    def _averaged(self, module: Module) -> Chance:
        life = self._life(module, at_worst=False)
        intervals = {used for one in self._upkeep.of[module].intervals if (used := self.schedule[one])}
        if not intervals:
            return chance_at(life, 0.0)
        period = common_period(intervals) or max(filter(None, self.schedule.values()))
        fails = min(period_mean(lambda hours: life.at(hours).fails, intervals, period), 1.0)
        if fails < 0.5:
            return Chance(1 - fails, fails)
        works = max(period_mean(lambda hours: life.at(hours).works, intervals, period), 0.0)
        return Chance(works, 1 - works)

    def worst(self, module: Module) -> Chance:
        """Just before all the tests fall together."""
        return chance_at(self._life(module, at_worst=True), 0.0)

    def _life(self, module: Module, at_worst: bool) -> Life:
        if (module, at_worst) not in self._found:
            self._found[module, at_worst] = self._new_life(module, at_worst)
        return self._found[module, at_worst]

    def _new_life(self, module: Module, at_worst: bool) -> Life:
        upkeep, held = self._upkeep, self._upkeep.of[module]
        if not held.intervals and not held.unrepaired:
            return Fixed(self._steady.of(module).run.availability)
        if held.is_mended:
            if isinstance(module, CopiesModule | LogicModule):
                return module.life([self._life(one, at_worst) for one in module.inputs])
            if isinstance(module, OwnModule):
                return share_of([self._life(module.inputs[0], at_worst)], 1 - module.cause.beta, True)
            if isinstance(module, CauseModule):
                return share_of([self._life(one, at_worst) for one in module.like], module.cause.beta, True)
        if held.unrepaired:
            return Fixed(chance_at(self._lives[module], self.horizon))
        # An item, or a standby group, which is renewed as a whole at its longest interval.
        stated = max(held.intervals)
        interval, wait = self.schedule[stated], max(map(upkeep.wait, (module, *module.inputs)))
        life = tabulate(self._lives[module]) if held.cold_spares else self._lives[module]
        tested = Tested(life, interval or stated, held.slowest + wait)
        return Fixed(tested.worst) if at_worst or not interval else tested


def _schedule(intervals: frozenset[float]) -> dict[float, float | None]:
    """Intervals that seldom fall together are stretched until they divide the longest, which is cautious."""
    if not intervals or common_period(intervals):
        return {one: one for one in intervals}
    longest, tests = max(intervals), 0
    schedule: dict[float, float | None] = {}
    for one in sorted(intervals, reverse=True):
        per_period = math.floor(longest / one + 1e-9)
        tests += 0 if longest / per_period in schedule.values() else per_period
        schedule[one] = longest / per_period if tests <= MOST_TESTS else None
    return schedule
