"""Minimal cut sets, put together from those of the modules: their number, the likeliest, and the single points."""

import heapq
import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from relpredict.analysis.system.engine.families import COUNTLESS, count_sets, likeliest_sets
from relpredict.analysis.system.engine.gates import Event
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
from relpredict.analysis.system.evaluate import Evaluation
from relpredict.analysis.system.voting import log_ways
from relpredict.core.results import JsonDict

LISTED = 50


class CutSet(NamedTuple):
    """`events` come each with how many of its copies fail. `alike` sets differ only in which copies those are."""

    events: tuple[tuple[Event, int], ...]
    probability: float
    alike: int = 1

    @property
    def order(self) -> int:
        return sum(copies for _, copies in self.events)

    @property
    def names(self) -> list[str]:
        totals: Counter[Event] = Counter()
        for event, copies in self.events:
            totals[event] += copies
        return sorted(event.name if copies == 1 else f"{event.name} ×{copies:,}" for event, copies in totals.items())

    def to_dict(self) -> JsonDict:
        return {"items": self.names, "order": self.order, "probability": self.probability, "alike": _stated(self.alike)}


@dataclass(frozen=True)
class CutSets:
    """`count` is None where there are too many to state, or where they could not be `found` within the limits."""

    count: int | None
    likeliest: tuple[CutSet, ...]
    found: bool = True

    def to_dict(self) -> JsonDict:
        return {"count": self.count, "likeliest": [one.to_dict() for one in self.likeliest]}


def minimal_cut_sets(evaluation: Evaluation) -> CutSets:
    counts: dict[Module, int] = {}
    best: dict[Module, list[CutSet]] = {}
    for module in evaluation.structure.modules:
        match module:
            case ItemModule() | CauseModule():
                event = module.block if isinstance(module, ItemModule) else module.cause
                counts[module], best[module] = 1, [CutSet(((event, 1),), evaluation.of[module].fails)]
            case OwnModule() | StandbyModule():
                plain, scale = scaled_from(module, evaluation)
                counts[module] = counts[plain]
                best[module] = [one._replace(probability=one.probability * scale) for one in best[plain]]
            case CopiesModule():
                ways = _power(counts[module.inputs[0]], module.fatal)
                counts[module] = _product([_choices(module.count, module.fatal), ways])
                best[module] = list(islice(_among_copies(module, best[module.inputs[0]]), LISTED))
            case LogicModule():
                family = module.solved.cut_sets
                if family is None:
                    return CutSets(None, (), found=False)
                counts[module] = count_sets(family, [counts[one] for one in module.inputs])
                choices = [best[one] for one in module.inputs]
                sets = likeliest_sets(family, [each[0].probability if each else 0.0 for each in choices])
                best[module] = _likeliest([choices[variable] for variable in one] for one in islice(sets, LISTED))
    top = evaluation.structure.top
    return CutSets(_stated(counts[top]), tuple(best[top]))


def scaled_from(module: OwnModule | StandbyModule, evaluation: Evaluation) -> tuple[Module, float]:
    """The module that has the same cut sets, and the ratio of their probabilities.

    For a standby group, that is the group with every unit running.
    """
    plain = module.inputs[0] if isinstance(module, OwnModule) else module.running
    fails = evaluation.of[plain].fails
    return plain, evaluation.of[module].fails / fails if fails else 1.0


def single_points(structure: Structure) -> set[Module]:
    """The modules whose failure alone fails the system."""
    exposed = {structure.top}
    for module in reversed(structure.modules):
        if module in exposed and isinstance(module, LogicModule):
            exposed.update(module.inputs[variable] for variable in module.solved.top.single_points())
        elif module in exposed and (
            isinstance(module, OwnModule) or (isinstance(module, CopiesModule) and module.fatal == 1)
        ):
            exposed.update(module.inputs)
    return exposed


def _likeliest(sets: Iterable[Sequence[Sequence[CutSet]]]) -> list[CutSet]:
    """Each of `sets` is made of modules, each with its own likeliest cut sets. The most hopeful come first."""
    found: list[CutSet] = []
    for modules in sets:
        for one in islice(_one_of_each(modules), LISTED):
            if len(found) == LISTED and one.probability <= found[-1].probability:
                break
            found = sorted([*found, one], key=lambda each: -each.probability)[:LISTED]
    return found


def _one_of_each(modules: Sequence[Sequence[CutSet]]) -> Iterator[CutSet]:
    """The likeliest first. Each step from a choice takes the next best set of one module."""
    if not all(modules):
        return
    only = _joined([(sets[0], 1) for sets in modules if len(sets) == 1])
    open_modules = [sets for sets in modules if len(sets) > 1]
    waiting = [(-1.0, 0, (0,) * len(open_modules))]
    while waiting:
        relative, last_moved, ranks = heapq.heappop(waiting)
        yield _joined([(only, 1), *((sets[rank], 1) for sets, rank in zip(open_modules, ranks, strict=True))])
        # Moving only the last module moved, or a later one, reaches each choice by one way alone.
        for index in range(last_moved, len(ranks)):
            sets, rank = open_modules[index], ranks[index]
            if rank + 1 < len(sets):
                moved = (*ranks[:index], rank + 1, *ranks[index + 1 :])
                heapq.heappush(waiting, (relative * _fall(sets, rank), index, moved))


def _among_copies(module: CopiesModule, sets: Sequence[CutSet]) -> Iterator[CutSet]:
    """The likeliest first. A choice says how many of the failed copies fail by each of the copy's own cut sets."""
    first = (module.fatal,) + (0,) * (len(sets) - 1)
    seen = {first}
    waiting = [(-1.0, first)] if sets else []
    while waiting:
        relative, numbers = heapq.heappop(waiting)
        used = [(one, number) for one, number in zip(sets, numbers, strict=True) if number]
        joined = _joined(used)
        ways, left = [joined.alike], module.count
        for _, number in used:
            ways.append(_choices(left, number))
            left -= number
        yield joined._replace(alike=_product(ways))
        for rank, number in enumerate(numbers[:-1]):
            if (
                number
                and (moved := (*numbers[:rank], number - 1, numbers[rank + 1] + 1, *numbers[rank + 2 :])) not in seen
            ):
                seen.add(moved)
                heapq.heappush(waiting, (relative * _fall(sets, rank), moved))


def _fall(sets: Sequence[CutSet], rank: int) -> float:
    return sets[rank + 1].probability / sets[rank].probability if sets[rank].probability else 1.0


def _joined(sets: Sequence[tuple[CutSet, int]]) -> CutSet:
    """All these sets together, each that many times."""
    events = tuple((event, copies * times) for one, times in sets for event, copies in one.events)
    probability = math.prod((one.probability**times for one, times in sets), start=1.0)
    return CutSet(events, probability, _product(_power(one.alike, times) for one, times in sets))


def _product(counts: Iterable[int]) -> int:
    product = 1
    for count in counts:
        product = min(product * count, COUNTLESS)
    return product


def _power(count: int, times: int) -> int:
    return COUNTLESS if count > 1 and times * math.log(count) > math.log(COUNTLESS) else int(count**times)


def _choices(count: int, chosen: int) -> int:
    return COUNTLESS if log_ways(count, chosen) > math.log(COUNTLESS) else math.comb(count, chosen)


def _stated(count: int) -> int | None:
    return count if count < COUNTLESS else None
