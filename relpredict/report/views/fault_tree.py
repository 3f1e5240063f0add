"""What a fault tree's report has in place of a block diagram's reliability and table of blocks."""

import math

from relpredict.analysis.system.blocks import Kind
from relpredict.analysis.system.result import BlockResult, SystemResult
from relpredict.core.text import plural, some
from relpredict.report.document import Cell, Fact, Grid, Heading
from relpredict.report.formatting import number, shorten
from relpredict.report.system_wording import life_text
from relpredict.report.views.cut_sets import BRIEF_ROWS

_LISTED_INPUTS = 40


def tree_subtitle(result: SystemResult) -> str:
    gates = sum(1 for one in result.blocks if one.block.members)
    events = sum(one.copies for one in result.blocks if not one.block.members and one.block.kind is not Kind.HOUSE)
    size = f"Fault tree of {plural(gates, 'gate')} and {plural(events, 'basic event')}"
    top = result.blocks[0].block.name
    size += "" if top == result.name else f", with the top event {shorten(top, 60)}"
    return f"{result.description.rstrip('.')}. {size}" if result.description else size


def top_event_fact(result: SystemResult) -> Fact:
    label = "Top event probability" + ("" if result.complete else ", at least")
    # A coherent tree without an MTTF has events that were worked out for the mission's end.
    is_frozen = math.isnan(result.mttf_hours) and result.evaluation.structure.is_coherent
    when = f"{'over' if result.has_life else 'at'} {number(result.hours)} h" if result.series_fit or is_frozen else ""
    return Fact(label, result.unreliability, "number", when)


def tree_tables(result: SystemResult, everything: bool) -> list[Grid]:
    """In brief, only the labels of the events that are ranked first."""
    events = [one for one in result.blocks if not one.block.members]
    if everything:
        return [_gates([one for one in result.blocks if one.block.members]), _events(events)]
    labels = {one.block.name: one.block.description for one in events if one.block.description}
    names = [event.name for event in result.ranked_events[:BRIEF_ROWS] if event.name in labels]
    rows = [[shorten(name, 40), shorten(labels[name], 120)] for name in names]
    return [Grid("", [Heading("Event"), Heading("Label")], rows)]


def _gates(gates: list[BlockResult]) -> Grid:
    headings = [Heading("Gate"), Heading("Type"), Heading("Probability", "number"), Heading("Inputs")]
    inputs = [some((member.name for member in one.block.members), _LISTED_INPUTS) for one in gates]
    rows = [[*_cells(one), names] for one, names in zip(gates, inputs, strict=True)]
    return _labelled("Gates", headings, rows, gates)


def _events(events: list[BlockResult]) -> Grid:
    headings = [Heading("Event"), Heading("Given as"), Heading("Probability", "number")]
    return _labelled("Basic and house events", headings, [_cells(one) for one in events], events)


def _cells(one: BlockResult) -> list[Cell]:
    block = one.block
    name = block.name + (f" ×{block.count:,}" if block.count > 1 else "")
    return [name, "probability" if block.kind is Kind.ONE_SHOT else life_text(block), one.chance and one.chance.fails]


def _labelled(title: str, headings: list[Heading], rows: list[list[Cell]], results: list[BlockResult]) -> Grid:
    if any(one.block.description for one in results):
        headings = [*headings, Heading("Label")]
        rows = [[*row, one.block.description] for row, one in zip(rows, results, strict=True)]
    return Grid(title, headings, rows, ["warning" if one.single_point else "plain" for one in results])
