"""The words and choices that a system's tables and drawings share."""

from relpredict.analysis.system.blocks import Block, Kind, Notation
from relpredict.analysis.system.result import SystemResult
from relpredict.core.results import HOURS_PER_FIT
from relpredict.report.formatting import number


def is_fault_tree(result: SystemResult) -> bool:
    return result.blocks[0].block.notation is Notation.TREE


def is_plain_series(result: SystemResult) -> bool:
    """Whether the system is a block diagram that every one of its items fails alone."""
    blocks = [one.block for one in result.blocks]
    is_series = all(block.kind is Kind.SERIES for block in blocks if block.members)
    return is_series and not is_fault_tree(result) and all(block.kind is not Kind.HOUSE for block in blocks)


def life_text(block: Block) -> str:
    """An item's life, or a group's arrangement, in a few words."""
    if block.members:
        return block.arrangement + (f", switch {number(block.switch.works, 6)}" if block.switch else "")
    if block.kind is Kind.WEIBULL:
        return f"β {number(block.beta)}, η {number(block.eta)} h"
    if block.kind is Kind.HOUSE:
        return "set false" if block.chance.works else "set true"
    if block.kind is Kind.LOGNORMAL:
        return f"median {number(block.median)} h, σ {number(block.sigma)}"
    if block.kind is Kind.ONE_SHOT:
        return "one-shot"
    rate = f"{number(block.rate * HOURS_PER_FIT)} FIT"
    if block.prediction:
        return f"BOM, {rate}" if block.prediction.total.complete else f"BOM, ≥ {rate}"
    return rate
