"""A block diagram's tables, with a row for each block."""

from relpredict.analysis.system.blocks import Block, Kind, Notation
from relpredict.analysis.system.result import BlockResult, SystemResult
from relpredict.core.text import some
from relpredict.report.document import Cell, Grid, Heading
from relpredict.report.formatting import shorten
from relpredict.report.system_wording import is_plain_series, life_text
from relpredict.report.views.chance_facts import chance_fact
from relpredict.report.views.product import BRIEF_BLOCKS, indented

# Where the cut sets and the ranked events follow, and say what matters most.
_BRIEF_BEFORE_RANKING = 15


def blocks_grid(result: SystemResult, everything: bool) -> Grid:
    """In brief, each block's unavailability stands here, and has no table of its own."""
    blocks, holders = result.blocks, _holders(result)
    columns: dict[Heading, list[Cell]] = {
        Heading("Block"): [indented(one.block, one.level) for one in blocks],
        Heading("What"): [_what(one, holders) for one in blocks],
        Heading("Unreliability", "number"): [one.chance and one.chance.fails for one in blocks],
    }
    if not everything and any(one.availability for one in blocks):
        columns[Heading("Unavailability", "number")] = [one.availability and one.availability.fails for one in blocks]
    else:
        columns[Heading("Birnbaum", "number")] = [one.importance for one in blocks]
    columns[Heading("Criticality", "percent")] = [one.criticality for one in blocks]
    brief = BRIEF_BLOCKS if is_plain_series(result) else _BRIEF_BEFORE_RANKING
    rows = list(zip(*columns.values(), strict=True))
    return Grid(
        "Blocks",
        list(columns),
        rows,
        ["warning" if one.single_point else "plain" for one in blocks],
        None if everything else brief,
    )


def availability_grid(result: SystemResult) -> list[Grid]:
    headings = [Heading("Block"), Heading("MTTR, h", "number"), Heading("Availability", "probability")]
    rows: list[list[Cell]] = [
        [
            indented(one.block, one.level),
            one.block.mttr,
            chance_fact("", one.availability).value,
            one.availability.fails,
        ]
        for one in result.blocks
        if one.availability
    ]
    return [Grid("Availability", [*headings, Heading("Unavailability", "number")], rows)] if rows else []


def _holders(result: SystemResult) -> dict[Block, Block]:
    """The group under which each block has its row."""
    holders = {}
    trail: list[Block] = []
    for one in result.blocks:
        trail[one.level :] = [one.block]
        if one.level:
            holders[one.block] = trail[-2]
    return holders


def _what(one: BlockResult, holders: dict[Block, Block]) -> str:
    """A shared block has one row, so the other groups that hold it name it."""
    block = one.block
    if block.notation is Notation.NETWORK and block.kind is Kind.SERIES:
        return some(shorten(member.name, 30) for member in block.members)
    words = [life_text(block)]
    if elsewhere := [shorten(member.name, 30) for member in block.members if holders[member] is not block]:
        words.append(f"with {some(elsewhere, 3)}")
    words += [f"common cause β {block.cause.beta:g}"] if block.cause else []
    return ", ".join([*words, "shared"] if one.shared else words)
