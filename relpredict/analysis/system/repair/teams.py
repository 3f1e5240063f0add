"""From a module of a system to its Markov chain, within an allowance of work."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from relpredict.analysis.system.blocks import Block
from relpredict.analysis.system.engine.modules import (
    CauseModule,
    CopiesModule,
    ItemModule,
    LogicModule,
    Module,
    OwnModule,
    StandbyModule,
)
from relpredict.analysis.system.limits import SHORTEST_HOURS
from relpredict.analysis.system.lives import Life, chance_at
from relpredict.analysis.system.repair.alike import AlikeUnits
from relpredict.analysis.system.repair.states import CrewPool, Explored, Plant, Stock, Team, explore
from relpredict.analysis.system.repair.upkeep import Upkeep, highest_rate, inputs_of
from relpredict.core.chance import CERTAIN

MOST_STATES, MOST_STATES_IN_ALL, FEWEST_STATES = 400, 5000, 16
MOST_PIECES, MOST_STOCKS, MOST_ONE_SHOTS = 400, 40, 6


class TooManyPieces(Exception):
    pass


def own_share(upkeep: Upkeep, module: OwnModule) -> float:
    """What a common cause leaves of a member's rates. A member that is redundant in itself keeps them whole."""
    return 1.0 if upkeep.of[module].is_redundant else 1 - module.cause.beta


def repair_hours(upkeep: Upkeep, leaf: Module) -> float:
    """A hidden failure counts as lasting a whole interval."""
    held = upkeep.of[leaf]
    return math.inf if held.unrepaired else held.slowest + max(held.intervals, default=0.0)


class TeamBuilder:
    """Builds teams for the time to the first failure if `lives` has those without repair, or else for the long run."""

    def __init__(self, upkeep: Upkeep, lives: dict[Module, Life] | None = None) -> None:
        self._upkeep, self._lives = upkeep, lives
        self._pieces = 0
        self._states_left = MOST_STATES_IN_ALL

    def team(self, module: Module) -> Team | None:
        """None if it is too large for a chain."""
        self._pieces = 0
        try:
            members = self._units(module, 1, 1.0, {})
        except TooManyPieces:
            return None
        return members[0] if isinstance(members[0], Team) else Team(tuple(members), 1)

    def chains(self, team: Team) -> list[Explored]:
        """The whole chain if it fits. Otherwise its likeliest states, also with each series as one item."""
        found: list[Explored] = []
        for plant in (Plant(team), Plant(_lumped(team))):
            if found and (found[0].whole or len(plant.stocks) == len(Plant(team).stocks)):
                break
            one_shots = sum(stock.count for stock in plant.stocks if stock.at_start.fails)
            if len(plant.stocks) <= MOST_STOCKS and one_shots <= MOST_ONE_SHOTS:
                most = MOST_STATES if self._states_left > 0 else FEWEST_STATES
                chain, whole = explore(plant, most, until_failure=self._lives is not None)
                self._states_left -= len(chain.up) if len(chain.up) > FEWEST_STATES else 0
                found.append(Explored(chain, whole and not any(stock.spread for stock in plant.stocks)))
        return found

    def _units(self, module: Module, copies: int, share: float, pools: dict[Block, CrewPool]) -> list[Team | Stock]:
        """Copies of an item are one stock, and those of a group are a team each."""
        if isinstance(module, OwnModule):
            return self._units(module.inputs[0], copies, share * own_share(self._upkeep, module), pools)
        is_leaf = isinstance(module, ItemModule | CauseModule)
        self._pieces += 1 if is_leaf else copies
        if self._pieces > MOST_PIECES:
            raise TooManyPieces
        for group in self._upkeep.borrowed[module]:
            pools.setdefault(group, CrewPool(group.crews or 1))
        if is_leaf:
            return [self._stock(module, copies, share, pools)]
        return [self._team(module, share, pools) for _ in range(copies)]

    def _team(self, module: Module, share: float, pools: dict[Block, CrewPool]) -> Team:
        pools = pools | {group: CrewPool(group.crews or 1) for group in self._upkeep.homes[module]}
        if isinstance(module, LogicModule):
            return self._logic(module, share, pools)
        members = [unit for one, copies in inputs_of(module).items() for unit in self._units(one, copies, share, pools)]
        if isinstance(module, StandbyModule):
            return Team(tuple(members), module.block.need, module.block.switch or CERTAIN)
        assert isinstance(module, CopiesModule)
        return Team(tuple(members), module.count - module.fatal + 1)

    def _logic(self, module: LogicModule, share: float, pools: dict[Block, CrewPool]) -> Team:
        steps, variables = module.solved.formula.steps, len(module.inputs)
        self._pieces += len(steps)
        units = {one: self._units(one, copies, share, pools) for one, copies in inputs_of(module).items()}
        teams: list[Team] = []
        for step in steps:
            held = dict.fromkeys(module.inputs[number] for number in step.inputs if number < variables)
            members = [unit for one in held for unit in units[one]]
            members += [teams[number - variables] for number in step.inputs if number >= variables]
            teams.append(Team(tuple(members), len(step.inputs) - step.least + 1))
        return teams[-1]

    def _stock(self, leaf: Module, copies: int, share: float, pools: dict[Block, CrewPool]) -> Stock:
        held = self._upkeep.of[leaf]
        if self._lives and held.unrepaired and held.wears:
            # It counts as failed from the start if it fails in the mission at all.
            return Stock(copies, 0.0, at_start=chance_at(self._lives[leaf], self._upkeep.hours))
        rate = held.peak_rate
        if isinstance(leaf, ItemModule) and held.wears and not self._lives:
            # In the long run it has its mean rate, unless a new one has a higher.
            rate = highest_rate(leaf.block, 0.0)
        hours = max(repair_hours(self._upkeep, leaf), SHORTEST_HOURS) if rate else math.inf
        pool = next((pools[group] for group in self._upkeep.borrowed[leaf]), None)
        return Stock(copies, rate * share, hours, pool, self._upkeep.at_start(leaf))


def as_alike(team: Team) -> AlikeUnits | None:
    """The team as like units, if that is what it is."""
    stocks = [member for member in team.members if isinstance(member, Stock)]
    kinds = {(stock.rate, stock.repair_hours, stock.pool, stock.at_start) for stock in stocks}
    if len(set(stocks)) < len(team.members) or len(kinds) != 1 or (team.switch and team.switch.fails):
        return None
    one, units = stocks[0], sum(stock.count for stock in stocks)
    if not one.rate or math.isinf(one.repair_hours) or one.at_start.fails:
        return None
    return AlikeUnits(
        units, team.need, one.rate, one.repair_hours, one.pool.crews if one.pool else units, bool(team.switch)
    )


def _lumped(top: Team) -> Team:
    """In each series, the items with the same repair become one stock, whose first failures are its least likely."""
    teams = Plant(top).teams
    holders = Counter(member for team in teams for member in team.members)
    done: dict[Team | Stock, Team] = {}
    for team in teams:
        members: list[Team | Stock] = []
        alike: dict[tuple[float, CrewPool | None], list[Stock]] = {}
        for member in team.members:
            inner = done.get(member, member)
            is_own = _is_series(team) and holders[member] == 1
            for one in inner.members if is_own and isinstance(inner, Team) and _is_series(inner) else [inner]:
                if is_own and isinstance(one, Stock) and holders[one] <= 1 and not one.at_start.fails:
                    alike.setdefault((one.repair_hours, one.pool), []).append(one)
                else:
                    members.append(one)
        members += map(_as_one, alike.values())
        done[team] = replace(team, members=tuple(members), need=_units(members) if _is_series(team) else team.need)
    return done[top]


def _as_one(stocks: list[Stock]) -> Stock:
    least = min(stock.rate for stock in stocks)
    spread = math.fsum(stock.count * (stock.rate - least) + stock.spread for stock in stocks)
    return replace(stocks[0], count=_units(stocks), rate=least, spread=spread)


def _is_series(team: Team) -> bool:
    return not team.switch and team.need == _units(team.members)


def _units(members: Iterable[Team | Stock]) -> int:
    return sum(member.count if isinstance(member, Stock) else 1 for member in members)
