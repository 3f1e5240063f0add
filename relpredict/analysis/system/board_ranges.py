"""What the likely ranges of a system's boards come to for the whole system."""

import heapq
import math
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import NamedTuple

from relpredict.analysis.system.blocks import Block
from relpredict.analysis.system.engine.structure import Structure
from relpredict.analysis.system.evaluate import ModuleLives, item_life
from relpredict.analysis.system.lives import chance_at
from relpredict.core.chance import Chance
from relpredict.core.results import HOURS_PER_FIT
from relpredict.prediction.chance_range import ChanceRange
from relpredict.prediction.doubts import NAMED_FACTS
from relpredict.prediction.likely_range import LikelyRange, MissingFact
from relpredict.prediction.result import Prediction


class SystemRange(NamedTuple):
    """With all the boards at the same end of their ranges at once. `series` is the range of the series rate."""

    series: LikelyRange
    chances: ChanceRange


def system_range(structure: Structure, hours: float, weights: Iterable[tuple[Block, float]]) -> SystemRange | None:
    """`weights` say how much each block bears on the system's unreliability. None for a system without a BOM."""
    boards = structure.root.boards()
    if not boards:
        return None
    low_fit, best = _at_end(structure, hours, lambda board: board.total.range.low_fit)
    high_fit, worst = _at_end(structure, hours, lambda board: board.total.range.high_fit)
    open_ended = any(board.total.range.open_ended for board in boards.values())
    series = LikelyRange(low_fit, high_fit, open_ended, _missing_facts(boards, weights))
    return SystemRange(series, ChanceRange(worst, best))


def _at_end(structure: Structure, hours: float, fit_of: Callable[[Prediction], float]) -> tuple[float, Chance]:
    """The series rate in FIT, and the system's chance."""
    copies = structure.root.copies()
    items = {block: block for block in copies if not block.members}
    fits = {item: fit_of(item.prediction) * item.board_share for item in items if item.prediction}
    moved = {item: replace(item, rate=fit / HOURS_PER_FIT) for item, fit in fits.items()}
    rate = math.fsum(copies[item] * at_end.mean_rate for item, at_end in (items | moved).items())
    lives = ModuleLives(structure, {item: item_life(at_end) for item, at_end in moved.items()})
    return rate * HOURS_PER_FIT, chance_at(lives.top, hours)


def _missing_facts(boards: dict[Block, Prediction], weights: Iterable[tuple[Block, float]]) -> list[MissingFact]:
    """The boards' own facts, each weighted by what its board's range does to the system."""
    widths: dict[int, float] = defaultdict(float)
    for block, weight in weights:
        if board := block.prediction:
            widths[id(board)] += weight * board.share(board.total.range.high_fit - board.total.range.low_fit)
    whole = sum(widths.values()) or 1.0
    facts = [
        fact._replace(share=fact.share * widths[id(board)] / whole, text=_in_block(fact, block))
        for block, board in boards.items()
        for fact in board.total.range.narrow_by
    ]
    return heapq.nlargest(NAMED_FACTS, facts, key=lambda fact: fact.share)


def _in_block(fact: MissingFact, block: Block) -> str:
    """A block takes an option as a key of the same name."""
    return f"{fact.text.removeprefix('--')} in {block.name}"
