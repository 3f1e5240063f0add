"""What each module of a system holds, as far as its repair goes, and which items share a crew."""

import math
from collections import Counter
from dataclasses import dataclass, replace

import numpy as np

from relpredict.analysis.system.blocks import Block, Kind
from relpredict.analysis.system.engine.modules import (
    CauseModule,
    CopiesModule,
    ItemModule,
    LogicModule,
    Module,
    StandbyModule,
)
from relpredict.analysis.system.evaluate import ModuleLives, item_life
from relpredict.analysis.system.lives import Exponential, Weibull, chance_at
from relpredict.core.chance import CERTAIN, Chance

# Ages that fewer items than this reach are left out of a wear-out item's highest rate.
_FEWEST_SURVIVORS = 0.05


@dataclass(frozen=True)
class Holdings:
    """Of the items in a module that can fail.

    `rate` sums their mean rates, and `peak_rate` the highest that they reach in the mission. `order` is the size of
    the largest minimal cut set, at most. `slowest` is the longest `mttr`. A `revealed` item is repaired as soon as it
    fails, one with an interval at its next test, and an `unrepaired` one never. A `rough_cause` is a common cause of
    members that are redundant in themselves or hold a one-shot item, which is taken cautiously.
    """

    rate: float = 0.0
    peak_rate: float = 0.0
    order: int = 1
    slowest: float = 0.0
    intervals: frozenset[float] = frozenset()
    revealed: bool = False
    unrepaired: bool = False
    one_shot: bool = False
    wears: bool = False
    rough_cause: bool = False
    cold_spares: bool = False

    @property
    def is_mended(self) -> bool:
        return self.revealed or bool(self.intervals)

    @property
    def is_redundant(self) -> bool:
        return self.order > 1


def inputs_of(module: Module) -> Counter[Module]:
    """Each input with its number of copies."""
    if isinstance(module, CopiesModule):
        return Counter({module.inputs[0]: module.count})
    if isinstance(module, StandbyModule):
        return Counter(dict(zip(module.inputs, module.counts, strict=True)))
    return Counter(module.inputs)


def is_series(module: Module) -> bool:
    if isinstance(module, LogicModule):
        return all(step.least == 1 for step in module.solved.formula.steps)
    return isinstance(module, CopiesModule) and module.fatal == 1


class Upkeep:
    """`crew_group` has the group whose `crews` serve an item, if they are too few to give each item one.

    `homes` has the groups whose items all lie in a module and in none below it, and `borrowed` those with items
    both inside it and outside.
    """

    def __init__(self, lives: ModuleLives, hours: float) -> None:
        self.structure = structure = lives.structure
        self.hours, self._lives = hours, lives.of
        self.crew_group, self._served = _crew_groups(structure.root)
        self._cause_groups = {block.cause: block for block in structure.root.walk() if block.cause}
        self.of: dict[Module, Holdings] = {}
        self.homes: dict[Module, list[Block]] = {}
        self.borrowed: dict[Module, Counter[Block]] = {}
        self._waits: dict[Block, float] = {}
        for module in structure.modules:
            self.of[module] = self._holdings(module)
            self._count_crews(module)

    def _holdings(self, module: Module) -> Holdings:
        if isinstance(module, ItemModule):
            return self._of_item(module.block)
        if isinstance(module, CauseModule):
            return self._of_cause(module)
        every = _summed([(self.of[one], copies) for one, copies in inputs_of(module).items()])
        cold_spares = every.cold_spares or isinstance(module, StandbyModule)
        return replace(every, order=self._order(module), cold_spares=cold_spares)

    def _of_item(self, item: Block) -> Holdings:
        if not item.mean_rate:
            return Holdings(one_shot=bool(item.chance.fails))
        life = item_life(item)
        wears = not (isinstance(life, Exponential) or (isinstance(life, Weibull) and life.beta == 1))
        return Holdings(
            rate=item.mean_rate,
            peak_rate=highest_rate(item, self.hours) if wears else item.mean_rate,
            slowest=item.mttr or 0.0,
            intervals=frozenset([item.test_interval] if item.test_interval else []),
            revealed=item.mttr is not None and not item.test_interval,
            unrepaired=item.mttr is None and not item.test_interval,
            wears=wears,
        )

    def _of_cause(self, module: CauseModule) -> Holdings:
        """It strikes at its share of the largest member's rate, and is over once enough members are repaired."""
        members, beta = [self.of[one] for one in module.like], module.cause.beta
        every = _summed([(one, 1) for one in members])
        group = self._cause_groups.get(module.cause)
        crews = [owner.crews or 1 for one in module.like for owner in self.borrowed[one]]
        rounds = math.ceil(group.need / min(crews)) if group and crews else 1
        rate, peak = max(one.rate for one in members), max(one.peak_rate for one in members)
        rough = every.one_shot or any(one.is_redundant for one in members)
        return replace(
            every, rate=beta * rate, peak_rate=beta * peak, slowest=every.slowest * rounds, rough_cause=rough
        )

    def _order(self, module: Module) -> int:
        orders = [self.of[one].order for one in module.inputs]
        if isinstance(module, LogicModule):
            for step in module.solved.formula.steps:
                orders.append(sum(sorted((orders[number] for number in step.inputs), reverse=True)[: step.least]))
            return orders[-1]
        if isinstance(module, StandbyModule):
            return module.block.fatal * max(orders)
        return orders[0] * (module.fatal if isinstance(module, CopiesModule) else 1)

    def _count_crews(self, module: Module) -> None:
        held: Counter[Block] = Counter()
        if isinstance(module, ItemModule) and module.block in self.crew_group:
            held[self.crew_group[module.block]] = 1
        for one, copies in inputs_of(module).items():
            held.update({group: copies * number for group, number in self.borrowed[one].items()})
        is_top = module is self.structure.top
        self.homes[module] = [group for group, number in held.items() if number >= self._served[group] or is_top]
        for group in self.homes[module]:
            self._waits[group] = _wait(self.of[module], held.pop(group), group.crews or 1)
        self.borrowed[module] = held

    def at_start(self, module: Module) -> Chance:
        """The chance of a one-shot item, or that of a common cause among such items."""
        if isinstance(module, CauseModule) and self.of[module].one_shot:
            return chance_at(self._lives[module], 0.0)
        return module.block.chance if isinstance(module, ItemModule) else CERTAIN

    def wait(self, module: Module) -> float:
        """Hours that, added to each repair, more than make up for the crews that the module shares with others."""
        return max((self._waits[group] for group in self.borrowed[module]), default=0.0)


def _summed(parts: list[tuple[Holdings, int]]) -> Holdings:
    each = [one for one, _ in parts]
    return Holdings(
        rate=math.fsum(one.rate * copies for one, copies in parts),
        peak_rate=math.fsum(one.peak_rate * copies for one, copies in parts),
        slowest=max((one.slowest for one in each), default=0.0),
        intervals=frozenset().union(*(one.intervals for one in each)),
        revealed=any(one.revealed for one in each),
        unrepaired=any(one.unrepaired for one in each),
        one_shot=any(one.one_shot for one in each),
        wears=any(one.wears for one in each),
        cold_spares=any(one.cold_spares for one in each),
        rough_cause=any(one.rough_cause for one in each),
    )


def _wait(held: Holdings, items: int, crews: int) -> float:
    """An item waits for the rest of its cut set and for others that have failed by chance; at worst, for all."""
    load = held.peak_rate * held.slowest / crews
    by_chance = held.order * load / (1 - load) if load < 1 else math.inf
    # A test finds all the failures at once.
    ahead = math.inf if held.intervals else max(0, held.order - crews) / crews + by_chance
    return held.slowest * min(ahead, max(0, items - crews) / crews)


def _crew_groups(root: Block) -> tuple[dict[Block, Block], dict[Block, int]]:
    """The group whose crews serve each item, which is the innermost with `crews`; and how many items each serves."""
    groups: dict[Block, Block] = {}
    served: dict[Block, int] = {}
    taken: set[Block] = set()
    for group in root.upwards():
        if group.crews:
            items = {one: n for one, n in group.copies().items() if is_repaired(one) and one not in taken}
            taken.update(items)
            served[group] = sum(items.values())
            groups |= dict.fromkeys(items, group) if group.crews < served[group] else {}
    return groups, served


def is_repaired(block: Block) -> bool:
    return not block.members and block.mttr is not None and bool(block.mean_rate)


def highest_rate(item: Block, hours: float) -> float:
    """The highest rate that an item has over any one repair time up to an age of `hours`; at least its mean rate."""
    if item.kind in (Kind.RATE, Kind.BOM):
        return item.rate
    life = item_life(item)
    mean = 1 / item.mean_rate
    ages = np.append(0.0, np.minimum(mean * np.geomspace(1e-12, 10, 600), hours))
    ages = ages[life.at(ages).works >= _FEWEST_SURVIVORS]
    window = np.maximum(min((item.mttr or 0.0) + (item.test_interval or 0.0), mean), 1e-6 * ages + 1e-12 * mean)
    before, after = (np.minimum(life.at(age).hazard, 700) for age in (ages, ages + window))
    return max(item.mean_rate, float(((after - before) / window).max()))
