"""The replaceable items of a board or a system, and how often each fails."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterator
from typing import NamedTuple

from relpredict.analysis.system.blocks import Block, Kind
from relpredict.analysis.system.evaluate import item_life
from relpredict.analysis.system.lives import chance_at
from relpredict.core.results import HOURS_PER_FIT
from relpredict.core.text import some
from relpredict.prediction.distinct_parts import distinct_parts, part_name
from relpredict.prediction.line import Status
from relpredict.prediction.result import Prediction

_UNMODELLED = "unmodelled, so its need is unknown"
_ONE_SHOT = "one-shot: stock it by how often it is used"
_LOWER_BOUND = "at least: it has unmodelled lines"


class Demand(NamedTuple):
    """Like items that share one stock. `fitted` and `fit` are those of all of them in one unit of the fleet.

    `places` are designators or the names of blocks. `fit` is None where there is no rate, and a lower bound unless
    `complete`. `early_failures` are those in one unit beyond what the rate gives.
    """

    name: str
    places: tuple[str, ...]
    fitted: int
    fit: float | None
    complete: bool = True
    remark: str = ""
    turnaround: float | None = None
    early_failures: float = 0.0


def board_demand(board: Prediction) -> Demand:
    total = board.total
    remark = "" if total.complete else _LOWER_BOUND
    return Demand(board.sources[0].name, (), 1, total.fit if board.groups else None, total.complete, remark)


def part_demands(board: Prediction) -> Iterator[Demand]:
    failing = (line for line in board.lines if line.status in (Status.RATED, Status.UNMODELLED))
    for lines in distinct_parts(failing).values():
        places = tuple(ref for line in lines for ref in line.refs or (line.label,))
        rated = [line for line in lines if line.rate]
        demand = Demand(part_name(lines[0]), places, sum(line.qty for line in lines), None, False, _UNMODELLED)
        if rated:
            complete = len(rated) == len(lines)
            fit = math.fsum(line.fit for line in rated)
            demand = demand._replace(fit=fit, complete=complete, remark="" if complete else _LOWER_BOUND)
        yield demand


class _ChangedWith(NamedTuple):
    """The block that is changed when an item fails, and its turn-round time."""

    block: Block
    turnaround: float | None


def block_demands(root: Block, hours: float) -> Iterator[Demand]:
    """Each item starts new, and runs for `hours`."""
    copies = root.copies()
    items_of: dict[_ChangedWith, list[Block]] = defaultdict(list)
    for item, changed in _changed_with(root).items():
        items_of[changed].append(item)
    pools: dict[Hashable, list[_ChangedWith]] = defaultdict(list)
    for changed in items_of:
        pools[_likeness(changed.block), changed.turnaround].append(changed)
    for pool in pools.values():
        blocks = [changed.block for changed in pool]
        items = [item for changed in pool for item in items_of[changed]]
        places = tuple(dict.fromkeys(block.name for block in blocks))
        fitted = sum(copies[block] for block in blocks)
        demand = Demand(_pool_name(blocks[0], places), places, fitted, None, turnaround=pool[0].turnaround)
        if all(item.kind is Kind.ONE_SHOT for item in items):
            yield demand._replace(remark=_ONE_SHOT)
            continue
        complete = all(item.prediction.total.complete for item in items if item.prediction)
        fit = HOURS_PER_FIT * math.fsum(copies[item] * item.mean_rate for item in items)
        if not fit and not complete:
            yield demand._replace(complete=False, remark=_UNMODELLED)
            continue
        early = math.fsum(copies[item] * _early_failures(item, hours) for item in items)
        remark = "" if complete else _LOWER_BOUND
        yield demand._replace(fit=fit, complete=complete, remark=remark, early_failures=early)


def _changed_with(root: Block) -> dict[Block, _ChangedWith]:
    """For each item, the outermost replaceable group that alone holds it, or else the item itself."""
    groups: dict[Block, set[Block | None]] = defaultdict(set)
    inherited: dict[Block, float] = defaultdict(float)
    turnarounds: dict[Block, float | None] = {}
    changed: dict[Block, Block] = {}
    # Each block comes after all the groups that hold it.
    for block in reversed(list(root.upwards())):
        around = groups[block].pop() if len(groups[block]) == 1 else None
        around = around or (block if block.planning.replaceable else None)
        changed[block] = around or block
        turnarounds[block] = block.planning.turnaround or inherited[block] or None
        for member in block.members:
            groups[member].add(around)
            inherited[member] = max(inherited[member], turnarounds[block] or 0.0)
    items = [block for block in root.walk() if not block.members and block.kind is not Kind.HOUSE]
    return {item: _ChangedWith(changed[item], turnarounds[changed[item]]) for item in items}


def _likeness(block: Block) -> Hashable:
    """Blocks are alike by their part number, by the file that they are made from, or by name and life."""
    written = block.planning
    if written.part_number:
        return written.part_number.casefold()
    if board := block.prediction:
        return board.sources[0].sha256, board.board.variant, board.board.bom.layout.get("sheet")
    if block.source:
        # The same text in two folders can name different boards.
        return block.source.sha256, frozenset(_likeness(inner) for inner in block.walk() if inner.prediction)
    if written.name:
        return written.name, block.kind, block.series_rate, block.chance
    return (written.file, written.path) if written.path else block


def _pool_name(first: Block, places: tuple[str, ...]) -> str:
    if first.planning.part_number or len(places) == 1:
        return first.planning.part_number or first.name
    file = first.prediction.sources[0] if first.prediction else first.source
    return file.name if file else first.planning.name or some(places)


def has_early_failures(item: Block) -> bool:
    """Whether its lives scatter more widely than at a constant rate, so that new ones fail more often than old."""
    return _scatter(item) > 1


def _scatter(item: Block) -> float:
    """The variance of its life over the square of the mean."""
    if item.kind is Kind.WEIBULL and item.beta != 1:
        return math.gamma(1 + 2 / item.beta) / math.gamma(1 + 1 / item.beta) ** 2 - 1
    return math.expm1(item.sigma**2) if item.kind is Kind.LOGNORMAL else 1.0


def _early_failures(item: Block, hours: float) -> float:
    """The most failures that a new item can have beyond those at 1 / its mean life.

    The mean number of renewals is at most F / (1 − F), and at most t / mean + variance / mean² (Lorden's bound).
    """
    if not has_early_failures(item):
        return 0.0
    steady, first_life = hours * item.mean_rate, chance_at(item_life(item), hours)
    odds = first_life.fails / first_life.works if first_life.works else math.inf
    return max(0.0, min(odds, steady + _scatter(item)) - steady)
