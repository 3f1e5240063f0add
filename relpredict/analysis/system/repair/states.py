"""The Markov chain of a repaired group: which items have failed, which wait for a crew, and which spares run."""

import heapq
import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from itertools import count
from typing import NamedTuple

import numpy as np

from relpredict.analysis.system.repair.chains import Chain
from relpredict.core.chance import CERTAIN, Chance


@dataclass(frozen=True, eq=False)
class CrewPool:
    """Crews that take failed items in the order of their failure."""

    crews: int


@dataclass(frozen=True, eq=False)
class Stock:
    """Items that the chain need not tell apart. Without a `pool` each has a crew of its own.

    `repair_hours` is infinite for those that are not repaired. `at_start` is the chance of a one-shot item.
    `spread` is the rate that the first to fail leaves to the others, beyond their `rate` each.
    """

    count: int
    rate: float
    repair_hours: float = math.inf
    pool: CrewPool | None = None
    at_start: Chance = CERTAIN
    spread: float = 0.0


@dataclass(frozen=True, eq=False)
class Team:
    """`need` units must work: each item of a stock is one, and so is each inner team. A `switch` makes spares cold."""

    members: tuple["Team | Stock", ...]
    need: int
    switch: Chance | None = None


class PlantState(NamedTuple):
    """The number failed in each stock; the stocks in each pool's queue; the units that run in each cold team."""

    failed: tuple[int, ...]
    queues: tuple[tuple[int, ...], ...]
    running: tuple[tuple[int, ...], ...]


@dataclass
class Plant:
    """A team with all that it holds, each once and the innermost first."""

    top: Team
    stocks: list[Stock] = field(default_factory=list)
    teams: list[Team] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._gather(self.top)
        self.pools = list(dict.fromkeys(stock.pool for stock in self.stocks if stock.pool))
        self.cold = [team for team in self.teams if team.switch]

    def _gather(self, one: Team | Stock) -> None:
        if isinstance(one, Stock):
            self.stocks += [] if one in self.stocks else [one]
        elif one not in self.teams:
            for member in one.members:
                self._gather(member)
            self.teams.append(one)

    def starts(self) -> dict[PlantState, float]:
        """The states at the outset, with their chances. One-shot items fail, if at all, before anything else does."""
        running = []
        for team in self.cold:
            units = [member.count if isinstance(member, Stock) else 1 for member in team.members]
            running.append(tuple(min(n, max(0, team.need - sum(units[:place]))) for place, n in enumerate(units)))
        states = {PlantState((0,) * len(self.stocks), ((),) * len(self.pools), tuple(running)): 1.0}
        for index, stock in enumerate(self.stocks):
            for _ in range(stock.count if stock.at_start.fails else 0):
                tried = defaultdict(float, {state: chance * stock.at_start.works for state, chance in states.items()})
                for state, chance in states.items():
                    for after, share in self._switched(self._changed(state, index, 1), self.working(state)):
                        tried[after] += chance * stock.at_start.fails * share
                states = tried
        return {state: chance for state, chance in states.items() if chance}

    def working(self, state: PlantState) -> dict[Team | Stock, int]:
        """The number of working units that each stock and team gives to the team that holds it."""
        found: dict[Team | Stock, int] = {s: s.count - n for s, n in zip(self.stocks, state.failed, strict=True)}
        running = iter(state.running)
        for team in self.teams:
            found[team] = sum(next(running) if team.switch else map(found.__getitem__, team.members)) >= team.need
        return found

    def moves(self, state: PlantState, working: dict[Team | Stock, int]) -> Iterator[tuple[PlantState, float]]:
        """Each state that can follow, with its rate."""
        ageing = self._ageing(state, working)
        for index, stock in enumerate(self.stocks):
            failing = ageing[stock] * stock.rate + (stock.spread if ageing[stock] else 0.0)
            in_repair = state.failed[index]
            if stock.pool:
                in_repair = state.queues[self.pools.index(stock.pool)][: stock.pool.crews].count(index)
            for change, rate in ((1, failing), (-1, in_repair / stock.repair_hours)):
                if rate:
                    for after, chance in self._switched(self._changed(state, index, change), working):
                        yield after, rate * chance

    def _ageing(self, state: PlantState, working: dict[Team | Stock, int]) -> dict[Team | Stock, int]:
        """How many units of each stock can fail: those that work, and are no cold spare nor part of one."""
        ageing: dict[Team | Stock, int] = defaultdict(int, {self.top: 1})
        running = dict(zip(self.cold, state.running, strict=True))
        for team in reversed(self.teams):
            for place, member in enumerate(team.members if ageing[team] else ()):
                warm = working[member] if isinstance(member, Stock) else 1
                ageing[member] = max(ageing[member], running[team][place] if team.switch else warm)
        return ageing

    def _changed(self, state: PlantState, index: int, change: int) -> PlantState:
        """After an item of one stock fails (1) or is repaired (−1)."""
        failed, queues = list(state.failed), list(state.queues)
        failed[index] += change
        if pool := self.stocks[index].pool:
            queue = list(queues[self.pools.index(pool)])
            if change > 0:
                queue.append(index)
            else:
                queue.remove(index)
            # The order of those in repair is of no account.
            queues[self.pools.index(pool)] = (*sorted(queue[: pool.crews]), *queue[pool.crews :])
        return PlantState(tuple(failed), tuple(queues), state.running)

    def _switched(self, state: PlantState, before: dict[Team | Stock, int]) -> list[tuple[PlantState, float]]:
        """The states that the cold teams' switches may lead to, with their chances."""
        outcomes = [(state, 1.0)]
        if not self.cold:
            return outcomes
        # Most switches stay as they are, so what works is found once for each state.
        working = cache(self.working)
        for index, team in enumerate(self.cold):
            outcomes = [
                (one._replace(running=(*one.running[:index], running, *one.running[index + 1 :])), chance * share)
                for one, chance in outcomes
                for running, share in _runners(team, one.running[index], before, working(one))
                if share
            ]
        return outcomes


def _runners(
    team: Team, running: tuple[int, ...], before: dict[Team | Stock, int], after: dict[Team | Stock, int]
) -> list[tuple[tuple[int, ...], float]]:
    """A spare takes a failed unit's place if the switch works. A repaired unit runs at once if one is lacking."""
    now = list(running)
    for place, member in enumerate(team.members):
        if after[member] < before[member]:
            now[place] = max(0, now[place] - 1)
        elif after[member] > before[member] and sum(now) < team.need:
            now[place] += 1
    spares = [place for place, member in enumerate(team.members) if after[member] > now[place]]
    if not (team.switch and spares and sum(now) < sum(running) == team.need):
        return [(tuple(now), 1.0)]
    stuck = tuple(now)
    now[spares[0]] += 1
    return [(tuple(now), team.switch.works), (stuck, team.switch.fails)]


class Explored(NamedTuple):
    """`whole` says that no state was left out."""

    chain: Chain
    whole: bool


def explore(plant: Plant, most_states: int, *, until_failure: bool) -> Explored:
    """The likeliest states. One last state, which is down, stands for all the others.

    With `until_failure` it stands for every state that is down as well.
    """
    starts = plant.starts()
    order = count()
    waiting = [(-chance, next(order), state) for state, chance in starts.items()]
    heapq.heapify(waiting)
    moves: dict[PlantState, list[tuple[PlantState, float]]] = {}
    is_up: dict[PlantState, bool] = {}
    whole = True
    while waiting and whole:
        minus_chance, _, state = heapq.heappop(waiting)
        if state in is_up:
            continue
        working = plant.working(state)
        is_up[state] = bool(working[plant.top])
        if is_up[state] or not until_failure:
            whole = len(moves) < most_states
            if whole:
                moves[state] = list(plant.moves(state, working))
                leaving = sum(rate for _, rate in moves[state])
                for after, rate in moves[state]:
                    heapq.heappush(waiting, (minus_chance * rate / leaving, next(order), after))
    places = {state: place for place, state in enumerate(moves)}
    rates, start = np.zeros((len(places) + 1, len(places) + 1)), np.zeros(len(places) + 1)
    for state, chance in starts.items():
        start[places.get(state, -1)] += chance
    for state, following in moves.items():
        for after, rate in following:
            rates[places[state], places.get(after, -1)] += rate
    if not whole and not until_failure:
        rates[-1] = start / _clearing_hours(plant, max(sum(state.failed) for state in moves) + 1)
    return Explored(Chain(rates, start, np.array([*map(is_up.__getitem__, moves), False])), whole)


def _clearing_hours(plant: Plant, failed: int) -> float:
    """More than the mean time until all works again: that of one crew with the slowest repair, as failures go on."""
    slowest = max((stock.repair_hours for stock in plant.stocks if stock.rate), default=1.0)
    busy = slowest * sum(stock.count * stock.rate + stock.spread for stock in plant.stocks)
    return failed * slowest / (1 - busy) if busy < 1 else math.inf
