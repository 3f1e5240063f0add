"""A repaired system in the long run: its availability and how often it fails."""

import math
from typing import NamedTuple

from relpredict.analysis.system.engine.modules import CauseModule, ItemModule, Module, OwnModule, StandbyModule
from relpredict.analysis.system.lives import Fixed, Life, chance_at
from relpredict.analysis.system.repair.chains import LongRun, long_run
from relpredict.analysis.system.repair.teams import TeamBuilder, as_alike, own_share, repair_hours
from relpredict.analysis.system.repair.upkeep import Upkeep, inputs_of
from relpredict.core.chance import Chance


class Settled(NamedTuple):
    run: LongRun
    exact: bool


class SteadyStates:
    """With `lives`, those without repair, it gives what bounds the first failure in place of the long run.

    Wear-out items then have their highest rate, and what is not repaired has its chance at the end of the mission.
    Without them, every item must be repaired.
    """

    def __init__(self, upkeep: Upkeep, lives: dict[Module, Life] | None = None) -> None:
        self._upkeep, self._lives = upkeep, lives
        self._builder = TeamBuilder(upkeep)
        self._found: dict[tuple[Module, float], Settled] = {}

    def of(self, module: Module, share: float = 1.0) -> Settled:
        """`share` is what a common cause leaves of the rates."""
        if (module, share) not in self._found:
            self._found[module, share] = self._settled(module, share)
        return self._found[module, share]

    def _settled(self, module: Module, share: float) -> Settled:
        upkeep, held = self._upkeep, self._upkeep.of[module]
        if isinstance(module, ItemModule | CauseModule):
            return Settled(self._of_leaf(module, share), not upkeep.borrowed[module] and not held.rough_cause)
        if isinstance(module, OwnModule):
            return self.of(module.inputs[0], share * own_share(upkeep, module))
        is_coupled = upkeep.homes[module] or isinstance(module, StandbyModule)
        is_plain = not (self._lives and (held.wears or held.unrepaired))
        found = self._by_chains(module) if is_coupled and is_plain and not upkeep.borrowed[module] else []
        if found and found[0].exact:
            # The chain has the rates whole, which is cautious.
            return found[0]._replace(exact=share == 1)
        return min([*found, self._as_independent(module, share)], key=lambda one: one.run.availability.fails)

    def _of_leaf(self, leaf: Module, share: float) -> LongRun:
        upkeep, held = self._upkeep, self._upkeep.of[leaf]
        if self._lives and held.unrepaired:
            return LongRun(chance_at(self._lives[leaf], upkeep.hours), 0.0)
        rate = share * (held.peak_rate if self._lives else held.rate)
        run = LongRun.of_item(rate, repair_hours(upkeep, leaf) + upkeep.wait(leaf))
        return _in_series(run, LongRun(upkeep.at_start(leaf), 0.0))

    def _by_chains(self, module: Module) -> list[Settled]:
        held = self._upkeep.of[module]
        team = self._builder.team(module)
        if team is None:
            return []
        exact = not (held.wears or held.intervals or held.rough_cause)
        if alike := as_alike(team):
            return [Settled(alike.long_run(), exact)]
        return [Settled(long_run(chain), exact and whole) for chain, whole in self._builder.chains(team)]

    def _as_independent(self, module: Module, share: float) -> Settled:
        """The frequency is Σ Birnbaum's importance × each input's own frequency."""
        if isinstance(module, StandbyModule):
            held, switch = self._upkeep.of[module], module.block.switch
            hours = held.slowest + max(held.intervals, default=0.0) + self._longest_wait(module)
            running = module.block.need * max(self._upkeep.of[one].peak_rate for one in module.inputs)
            stuck = LongRun.of_item(running * (switch.fails if switch else 0.0), hours)
            return Settled(_in_series(self._as_independent(module.running, share).run, stuck), False)
        assert not isinstance(module, ItemModule | CauseModule | OwnModule)
        inputs = [self.of(one, share) for one in module.inputs]
        chances = [one.run.availability for one in inputs]
        slopes = dict(zip(module.inputs, module.slopes(chances), strict=True))
        frequency = math.fsum(
            copies * slopes[one].importance * self.of(one, share).run.frequency
            for one, copies in inputs_of(module).items()
        )
        availability = chance_at(module.life([Fixed(chance) for chance in chances]), 0.0)
        return Settled(LongRun(availability, frequency), all(one.exact for one in inputs))

    def _longest_wait(self, module: Module) -> float:
        return max(map(self._upkeep.wait, module.inputs))


def _in_series(first: LongRun, second: LongRun) -> LongRun:
    a, b = first.availability, second.availability
    frequency = first.frequency * b.works + second.frequency * a.works
    return LongRun(Chance(a.works * b.works, a.fails + a.works * b.fails), frequency)
