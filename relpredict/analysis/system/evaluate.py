"""From a system's structure to the life, importance and availability of each of its blocks."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from types import MappingProxyType
from typing import NamedTuple

from relpredict.analysis.system.blocks import Block, Kind
from relpredict.analysis.system.engine.combined import share_of
from relpredict.analysis.system.engine.diagrams import Slope, as_cases
from relpredict.analysis.system.engine.modules import (
    CauseModule,
    CopiesModule,
    ItemModule,
    LogicModule,
    Module,
    OwnModule,
    StandbyModule,
)
from relpredict.analysis.system.engine.structure import Structure
from relpredict.analysis.system.lives import DEAD, PERFECT, Exponential, Fixed, Life, Lognormal, Weibull, chance_at
from relpredict.analysis.system.standby import all_but_each, standby
from relpredict.analysis.system.switch import switched_standby
from relpredict.core.chance import Chance

NONE_GIVEN: Mapping[Block, Life] = MappingProxyType({})


class ModuleLives:
    """The life of every module, and in `top` the system's.

    `given` lives replace those of items, or of groups that share nothing. Unless spares are `cold`, they run from
    the start. A common cause takes its share of a member's probability, or with `split_rates` of its rate. Of a
    standby unit it always takes a share of the rate, since the unit's life is added to others.
    """

    def __init__(
        self,
        structure: Structure,
        given: Mapping[Block, Life] = NONE_GIVEN,
        *,
        cold: bool = True,
        split_rates: bool = False,
    ) -> None:
        self.structure, self.cold, self._split_rates = structure, cold, split_rates
        self.given = {structure.of_block[block]: life for block, life in given.items()}
        self._given_items = given
        self._others: dict[Module, list[Life]] = {}
        groups = [module for module in structure.modules if cold and isinstance(module, StandbyModule)]
        self._standby_units = {unit for group in groups for unit in group.inputs}
        self.of: dict[Module, Life] = {}
        for module in structure.modules:
            self.of[module] = self.given.get(module) or self._life(module)
        self.top = self.of[structure.top]

    def _inputs(self, module: Module) -> list[Life]:
        return [self.of[one] for one in module.inputs]

    def _life(self, module: Module) -> Life:
        match module:
            case ItemModule():
                return self._given_items.get(module.block) or item_life(module.block)
            case CauseModule():
                return share_of([self.of[one] for one in module.like], module.cause.beta, self._split_rates)
            case OwnModule():
                return self._own(module, self.of[module.inputs[0]])
            case StandbyModule():
                members = list(zip(self._inputs(module), module.counts, strict=True))
                need, switch = module.block.need, module.block.switch
                return switched_standby(members, need, switch) if self.cold else self.of[module.running]
        return module.life(self._inputs(module))

    def _own(self, module: OwnModule, whole: Life) -> Life:
        return share_of([whole], 1 - module.cause.beta, self._split_rates or module in self._standby_units)

    def extremes(self, module: Module) -> Iterator[tuple[Module, Life, Life]]:
        """Each module within this one, with this one's life if one copy of it is dead, and if it is perfect."""
        for member, index in _first_places(module.inputs).items():
            for inner, with_dead, with_perfect in [(member, DEAD, PERFECT), *self.extremes(member)]:
                yield inner, self._with_copy(module, index, with_dead), self._with_copy(module, index, with_perfect)

    def _with_copy(self, module: Module, index: int, copy: Life) -> Life:
        """The module's life if one copy of its input `index` had the life `copy`."""
        match module:
            case ItemModule() | CauseModule():
                return copy
            case OwnModule():
                return self._own(module, copy)
            case StandbyModule():
                return self._standby_with_copy(module, index, copy)
        return module.life_with(self._inputs(module), index, copy)

    def _standby_with_copy(self, module: StandbyModule, index: int, copy: Life) -> Life:
        members = list(zip(self._inputs(module), module.counts, strict=True))
        life, count = members[index]
        split = [(life, count - 1), (copy, 1)]
        if module.block.switch:
            # The order matters, and the copy is the first of its kind to run.
            members[index] = split[0]
            members.insert(0 if module.block.has_one_rate else index, split[1])
            return switched_standby(members, module.block.need, module.block.switch)
        if module.block.need == 1:
            if module not in self._others:
                self._others[module] = list(all_but_each(members))
            return standby([(self._others[module][index], 1), (standby(split), 1)])
        members[index : index + 1] = split
        return standby(members, module.block.need)


class Effect(NamedTuple):
    """How one copy of a module bears on the system's unreliability Q.

    `importance` is Birnbaum's: Q with it failed, less Q with it working. `if_perfect` is the latter, and `gain` is
    the fall in Q if it never failed.
    """

    importance: float
    gain: float
    if_perfect: float


class Evaluation:
    """A system after `hours`. A unit in standby has the chance that it would have if it ran alone."""

    def __init__(self, lives: ModuleLives, hours: float) -> None:
        self.lives, self.structure, self.hours = lives, lives.structure, hours
        self.of = {module: chance_at(life, hours) for module, life in lives.of.items()}
        self.top = self.of[self.structure.top]
        self._slopes: dict[Module, list[Slope]] = {}

    def slopes(self, module: CopiesModule | LogicModule) -> list[Slope]:
        if module not in self._slopes:
            self._slopes[module] = module.slopes(self.inputs(module))
        return self._slopes[module]

    def inputs(self, module: Module) -> list[Chance]:
        return [self.of[one] for one in module.inputs]

    @cached_property
    def chances(self) -> dict[Block, Chance]:
        """Of each block. The inner gates of a very large diagram are left out."""
        found = {block: self.of[module] for block, module in self.structure.of_block.items()}
        for module in self.structure.modules:
            if isinstance(module, LogicModule) and module.solved.steps:
                works, fails = module.solved.steps.chances(as_cases(self.inputs(module)))
                for block, step in module.steps.items():
                    found.setdefault(block, Chance(float(works[step, 0]), float(fails[step, 0])))
        return found

    @cached_property
    def effects(self) -> dict[Module, Effect]:
        """An input's importance is its module's times its own within the module: ∂Q/∂qᵢ = ∂Q/∂Q_m · ∂Q_m/∂qᵢ.

        So a tiny one is never the difference of two numbers near 1. What lies within a given life has none.
        """
        effects = {self.structure.top: Effect(1.0, self.top.fails, 0.0)}
        waiting = [self.structure.top]
        while waiting:
            module = waiting.pop()
            if module in self.lives.given:
                continue
            if isinstance(module, StandbyModule) and self.lives.cold:
                effects.update(self._effects_in_standby(module, effects[module]))
            else:
                below = dict(self._effects_below(module, effects[module]))
                effects.update(below)
                waiting += below
        return effects

    def _effects_below(self, module: Module, outer: Effect) -> Iterator[tuple[Module, Effect]]:
        if isinstance(module, StandbyModule):
            yield module.running, outer
        elif isinstance(module, OwnModule):
            yield module.inputs[0], outer._replace(importance=outer.importance * (1 - module.cause.beta))
        elif not isinstance(module, ItemModule | CauseModule):
            slopes = self.slopes(module)
            for member, index in _first_places(module.inputs).items():
                importance = outer.importance * slopes[index].importance
                if_perfect = outer.if_perfect + outer.importance * slopes[index].if_perfect
                yield member, Effect(importance, importance * self.of[member].fails, if_perfect)

    def _effects_in_standby(self, module: Module, outer: Effect) -> Iterator[tuple[Module, Effect]]:
        """The group's life is not linear in a unit's, so both extremes are evaluated."""
        for inner, with_dead, with_perfect in self.lives.extremes(module):
            worst, best = chance_at(with_dead, self.hours), chance_at(with_perfect, self.hours)
            importance = outer.importance * _difference(best, worst)
            gain = outer.importance * _difference(best, self.of[module])
            yield inner, Effect(importance, gain, outer.if_perfect + outer.importance * best.fails)


def _first_places(inputs: Sequence[Module]) -> dict[Module, int]:
    places: dict[Module, int] = {}
    for index, module in enumerate(inputs):
        places.setdefault(module, index)
    return places


def _difference(better: Chance, worse: Chance) -> float:
    """The difference in reliability, taken on the side that holds the digits."""
    return max(0.0, worse.fails - better.fails if better.fails < 0.5 else better.works - worse.works)


def item_life(item: Block) -> Life:
    if item.kind is Kind.WEIBULL:
        return Weibull(item.beta, item.eta)
    if item.kind is Kind.LOGNORMAL:
        return Lognormal(item.median, item.sigma)
    if item.kind is Kind.ONE_SHOT:
        return Fixed(item.chance)
    return Exponential(item.rate) if item.rate else PERFECT


def availabilities(structure: Structure) -> dict[Block, Chance]:
    """MTBF / (MTBF + MTTR), combined as reliabilities are.

    A block that lacks a repair time is left out, with every group that holds it. A one-shot item counts with its
    probability, and a cold spare as if it ran.
    """
    blocks = list(structure.root.upwards())
    if all(block.mttr is None for block in blocks):
        return {}
    given: dict[Block, Life] = {}
    lacking: set[Block] = set()
    for block in blocks:
        if not lacking.isdisjoint(block.members) or (block.mttr is None and block.mean_rate):
            lacking.add(block)
        elif down_per_up := block.mean_rate * (block.mttr or 0.0):
            given[block] = Fixed(Chance(1 / (1 + down_per_up), down_per_up / (1 + down_per_up)))
    # At hour 0, an item that is repaired at once has not failed.
    chances = Evaluation(ModuleLives(structure, given, cold=False), 0.0).chances
    return {block: chance for block, chance in chances.items() if block not in lacking}
