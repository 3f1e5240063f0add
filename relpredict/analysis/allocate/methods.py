"""The four usual ways to share an allowed failure rate among blocks (MIL-HDBK-338B, section 6.3)."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from relpredict.analysis.system.blocks import Block
from relpredict.analysis.system.planning import RATINGS
from relpredict.prediction.line import Status


class AllocationMethod(NamedTuple):
    """`key` is the key of a block that gives its weight. `weight` says what the weight is."""

    title: str
    formula: str
    weight: str
    key: str = ""
    remedy: str = ""


METHODS = {
    "equal": AllocationMethod("equal shares", "λi = λ / n, where each copy is one of the n", "Weight"),
    "arinc": AllocationMethod(
        "the ARINC method",
        "λi = λ × pi / Σp, where pi is the block's predicted rate",
        "Weight",
        remedy="Give it a rate or a BOM, or use another method.",
    ),
    "agree": AllocationMethod(
        "the AGREE method",
        "λi = (ni / N) × λ × t / (wi × ti), for ni modules, an importance wi, and ti operating hours of the t",
        "Modules",
        "modules",
        "Add `modules:` with the number of its modules or parts. A BOM's fitted parts serve without it.",
    ),
    "feasibility": AllocationMethod(
        "feasibility of objectives",
        "λi = λ × Wi / ΣW, where Wi is the product of the block's four ratings",
        "Ratings",
        "ratings",
        f"Add four from 1 to 10, as in `ratings: [5, 6, 10, 2]`, for {', '.join(RATINGS)}.",
    ),
}


def weight_of(block: Block, method: str, predicted_fit: float | None) -> float | None:
    """The weight of one copy, or None where the block lacks what the method needs."""
    if method == "arinc":
        return predicted_fit
    if method == "agree":
        return _modules(block)
    if method == "feasibility":
        return math.prod(block.planning.ratings) if block.planning.ratings else None
    return 1.0


def _modules(block: Block) -> float | None:
    """Unless it is stated: a board's fitted electrical parts, or the sum over a group's members."""
    if block.planning.modules:
        return block.planning.modules
    if board := block.prediction:
        return board.total.parts - board.counts[Status.NO_RATE]
    counts = list(_member_modules(block))
    return sum(counts) if counts and len(counts) == len(block.members) else None


def _member_modules(group: Block) -> Iterator[float]:
    for member in group.members:
        modules = _modules(member)
        if modules is not None:
            yield member.count * modules
