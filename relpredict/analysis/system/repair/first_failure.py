"""The time from new to a system's first failure, while its redundant items are repaired or tested.

Where no exact life is in reach, several are worked out that each err on the cautious side, and the best counts.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from relpredict.analysis.system.curves import Array
from relpredict.analysis.system.engine.modules import CauseModule, CopiesModule, LogicModule, Module, OwnModule
from relpredict.analysis.system.lives import DEAD, LATEST, Chances, Life, Scaled, WithRate, chance_at, mean_life
from relpredict.analysis.system.repair.chains import FirstFailure
from relpredict.analysis.system.repair.intervals import Renewed, common_period, period_mean
from relpredict.analysis.system.repair.steady import SteadyStates
from relpredict.analysis.system.repair.teams import MOST_STATES, TeamBuilder, as_alike
from relpredict.analysis.system.repair.upkeep import Holdings, Upkeep, inputs_of, is_series
from relpredict.analysis.system.standby import tabulate
from relpredict.core.chance import CERTAIN


class Survival(NamedTuple):
    life: Life
    exact: bool


@dataclass(frozen=True)
class BestOf:
    """At each time, the highest reliability among lives that are each a lower bound."""

    lives: tuple[Life, ...]

    def at(self, hours: Array) -> Chances:
        each = [life.at(hours) for life in self.lives]
        return Chances(np.max([one.works for one in each], axis=0), np.min([one.fails for one in each], axis=0))


@dataclass(frozen=True)
class Until:
    """A bound that holds up to `hours` only."""

    life: Life
    hours: float

    def at(self, hours: Array) -> Chances:
        works, fails = self.life.at(hours)
        return Chances(np.where(hours <= self.hours, works, 0.0), np.where(hours <= self.hours, fails, 1.0))


class FirstFailures:
    """`lives` are those without repair."""

    def __init__(self, upkeep: Upkeep, lives: dict[Module, Life]) -> None:
        self._upkeep, self._lives = upkeep, lives
        self._builder, self._bounds = TeamBuilder(upkeep, lives), SteadyStates(upkeep, lives)
        self._found: dict[Module, Survival] = {}

    def of(self, module: Module) -> Survival:
        if module not in self._found:
            self._found[module] = self._survival(module)
        return self._found[module]

    def falls_apart(self, module: Module) -> bool:
        """Whether it is a series of independent lives. An item's first failure ends it, so no crew matters to that."""
        upkeep = self._upkeep
        sharing = [n for one, n in inputs_of(module).items() if upkeep.borrowed[one] and upkeep.of[one].is_redundant]
        return is_series(module) and sum(sharing) <= 1

    def _survival(self, module: Module) -> Survival:
        held = self._upkeep.of[module]
        if isinstance(module, CauseModule) and held.is_mended:
            return self._of_cause(module)
        if not held.is_mended or not (held.is_redundant or (held.wears and held.intervals)):
            return Survival(self._lives[module], True)
        if isinstance(module, OwnModule):
            return Survival(self.of(module.inputs[0]).life, False)
        if isinstance(module, CopiesModule | LogicModule) and self.falls_apart(module):
            inputs = [self.of(one) for one in module.inputs]
            return Survival(module.life([one.life for one in inputs]), all(one.exact for one in inputs))
        if len(held.intervals) == 1 and not held.revealed and not held.unrepaired:
            return Survival(self._renewed(module), not held.slowest and not held.one_shot)
        if not held.is_redundant:
            return Survival(self._lives[module], True)
        found = self._by_chains(module)
        if found and found[0].exact:
            return found[0]
        bounds = [*(one.life for one in found), *self._other_bounds(module)]
        return Survival(BestOf(tuple(bounds)), False)

    def _of_cause(self, module: CauseModule) -> Survival:
        held = self._upkeep.of[module]
        return Survival(WithRate(self._upkeep.at_start(module), held.peak_rate), not (held.wears or held.rough_cause))

    def _renewed(self, module: Module) -> Life:
        upkeep, held = self._upkeep, self._upkeep.of[module]
        wait = max(map(upkeep.wait, module.inputs), default=0.0)
        # A convolution is too slow to be worked out afresh for every stretch between two tests.
        life = tabulate(self._lives[module]) if held.cold_spares else self._lives[module]
        # An item alone has failed for good before any repair begins.
        hours = held.slowest + wait if held.is_redundant else 0.0
        renewed = Renewed(life, max(held.intervals), hours)
        return BestOf((renewed, life)) if hours and not held.wears else renewed

    def _by_chains(self, module: Module) -> list[Survival]:
        held = self._upkeep.of[module]
        team = self._builder.team(module)
        if team is None:
            return []
        alike = as_alike(team)
        if alike and alike.units - alike.need >= MOST_STATES:
            # The time is a sum of exponential ones, so until its mean it is likelier to last than one exponential.
            mttf = alike.mttf()
            life = WithRate(CERTAIN, 1 / mttf)
            return [Survival(life if self._upkeep.hours <= mttf else Until(life, mttf), False)]
        exact = not held.wears and not held.intervals and not held.rough_cause
        found = [Survival(FirstFailure(chain), exact and whole) for chain, whole in self._builder.chains(team)]
        if held.wears and held.unrepaired:
            return [Survival(Until(one.life, self._upkeep.hours), False) for one in found]
        return found

    def _other_bounds(self, module: Module) -> Iterator[Life]:
        upkeep, held = self._upkeep, self._upkeep.of[module]
        yield self._lives[module]
        if isinstance(module, CopiesModule | LogicModule) and not any(upkeep.borrowed[one] for one in module.inputs):
            # Each member is repaired within itself, but stays down once it has failed.
            yield module.life([self.of(one).life for one in module.inputs])
        if held.intervals and not held.unrepaired:
            yield self._renewed(module)
        # A system that is new lasts longer than one that is found working in the long run, whose rate is ν / A at most.
        availability, frequency = self._bounds.of(module).run
        start = availability if held.one_shot or held.unrepaired else CERTAIN
        steady = WithRate(start, frequency / availability.works) if availability.works > 1e-200 else DEAD
        yield Until(steady, upkeep.hours) if held.unrepaired else steady


def mean_time(life: Life, held: Holdings) -> float:
    """The MTTF, which repair can take far past the life of any item."""
    period = common_period(held.intervals) if held.intervals else None
    ages_on = held.wears and (held.revealed or held.unrepaired)
    if period and not ages_on and (hazard := _hazard_of_each(life, period)):
        # ∫ R dt over one period, over the chance of failing in it.
        return period * period_mean(lambda hours: life.at(hours).works, held.intervals, period) / -math.expm1(-hazard)
    for scale in (1.0, 1e50, 1e100, 1e150, 1e200):
        if chance_at(life, scale * math.exp(LATEST - 4)).works < 1e-100:
            return scale * mean_life(Scaled(life, scale))
    return math.inf


def _hazard_of_each(life: Life, period: float) -> float | None:
    """The hazard of one period, if all are alike until hardly any system is left."""
    start, first = life.at(np.array([0.0, period])).hazard
    if not start + 1e-100 < first < 30:
        return None
    each = float(first - start)
    periods = np.array([2.0, math.ceil(20 / each)], dtype=float)
    return each if np.allclose(life.at(period * periods).hazard - start, periods * each, rtol=1e-7, atol=0) else None
