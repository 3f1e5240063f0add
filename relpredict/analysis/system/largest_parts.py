"""What a whole product's rate is made of: each block's share, and the largest parts over all of its boards."""

import heapq
import math
from collections import defaultdict
from collections.abc import Container, Hashable, Iterator, Mapping
from typing import NamedTuple

from relpredict.analysis.system.blocks import Block
from relpredict.core.results import HOURS_PER_FIT, JsonDict
from relpredict.prediction.distinct_parts import distinct_parts, part_name
from relpredict.prediction.line import Line

LISTED_PARTS = 50


class PartUse(NamedTuple):
    """A part in one block. `qty` and `fit` are those of all the block's copies."""

    block: Block
    refs: tuple[str, ...]
    qty: int
    fit: float


class ProductPart(NamedTuple):
    """One part wherever it is fitted, or an item that is no BOM, which has no `type`."""

    name: str
    type: str | None
    uses: list[PartUse]
    fit: float
    share: float

    @property
    def qty(self) -> int:
        return sum(use.qty for use in self.uses)

    def to_dict(self) -> JsonDict:
        uses = [
            {"block": use.block.name, "path": use.block.path, "refs": list(use.refs), "qty": use.qty, "fit": use.fit}
            for use in self.uses
        ]
        return {
            "name": self.name,
            "type": self.type,
            "qty": self.qty,
            "fit": self.fit,
            "share": self.share,
            "uses": uses,
        }


def series_rates(root: Block, shared: Container[Block]) -> dict[Block, float]:
    """That of one copy of each block. Where nothing within is shared, the members' rates simply add up."""
    rates: dict[Block, float] = {}
    sharing: set[Block] = set()
    for block in root.upwards():
        rates[block] = math.fsum([block.mean_rate, *(member.count * rates[member] for member in block.members)])
        if rates[block] and any(member in shared or member in sharing for member in block.members):
            sharing.add(block)
            rates[block] = block.series_rate
    return rates


def rate_of_all_copies(block: Block, rate: float, copies: Mapping[Block, int]) -> float:
    """`rate` is that of one copy. An item that the copies share counts once."""
    if copies[block] == 1 or not rate:
        return rate
    held = {inner: min(copies[block] * number, copies[inner]) for inner, number in block.copies().items()}
    return math.fsum(number * inner.mean_rate for inner, number in held.items() if not inner.members)


def largest_parts(copies: Mapping[Block, int]) -> list[ProductPart]:
    """`copies` says how many of each block the product holds. The largest part comes first."""
    uses: dict[Hashable, list[PartUse]] = defaultdict(list)
    names: dict[Hashable, tuple[str, str | None]] = {}
    for key, line, use in _uses(copies):
        uses[key].append(use)
        if key not in names:
            names[key] = (part_name(line), line.type) if line else (use.block.name, None)
    fits = {key: math.fsum(use.fit for use in found) for key, found in uses.items()}
    whole = math.fsum(fits.values())
    return [
        ProductPart(*names[key], sorted(uses[key], key=lambda use: -use.fit), fits[key], fits[key] / whole)
        for key in heapq.nlargest(LISTED_PARTS, fits, key=lambda key: fits[key])
        if fits[key]
    ]


def _uses(copies: Mapping[Block, int]) -> Iterator[tuple[Hashable, Line | None, PartUse]]:
    parts_of_board: dict[int, dict[Hashable, list[Line]]] = {}
    for block, count in copies.items():
        if board := block.prediction:
            if id(board) not in parts_of_board:
                parts_of_board[id(board)] = distinct_parts(line for line in board.lines if line.rate)
            for key, lines in parts_of_board[id(board)].items():
                refs = tuple(ref for line in lines for ref in line.refs)
                qty, fit = sum(line.qty for line in lines), math.fsum(line.fit for line in lines)
                if block.effect:
                    fit = math.fsum(block.effect.line_fits.get(id(line), 0.0) for line in lines)
                yield key, lines[0], PartUse(block, refs, count * qty, count * fit)
        elif not block.members:
            yield block, None, PartUse(block, (), count, count * block.mean_rate * HOURS_PER_FIT)
