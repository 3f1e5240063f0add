"""An allocation in every format."""

from functools import partial

from relpredict.analysis.allocate.methods import METHODS
from relpredict.analysis.allocate.result import Allocation, Allowance
from relpredict.core.text import some
from relpredict.prediction.totals import mtbf_hours
from relpredict.report.csvfile import write_records
from relpredict.report.document import Bars, Block, Cell, Document, Fact, Facts, Grid, Heading, Paragraph, Tone
from relpredict.report.formatting import fact_text, number
from relpredict.report.notices import verdicts
from relpredict.report.report import Report
from relpredict.report.views.product import (
    BRIEF_BLOCKS,
    as_keys,
    board_alerts,
    board_caveats,
    board_names,
    boards_grid,
    indented,
    product_report,
)

_MEANING = (
    "Rates are those of one copy. Share is that of all its copies within their group. "
    "Margin is the part of the allowance that is left."
)


def allocation_report(result: Allocation) -> Report:
    remarks = [f"{fact.label}: {fact_text(fact)}" for fact in _headline(result).facts]
    for one in result.blocks:
        predicted = "no prediction" if one.predicted_fit is None else f"{number(one.predicted_fit)} FIT predicted"
        remarks.append(f"{one.block.name}: {number(one.fit)} FIT allowed, {predicted}")
    remarks += result.warnings
    return product_report(result, result.checks, partial(document, result), partial(_csv, result), remarks)


def _csv(result: Allocation) -> bytes:
    return write_records([one.to_dict() for one in result.blocks])


def document(result: Allocation, everything: bool = False) -> Document:
    over = [block.name for block in dict.fromkeys(one.block for one in result.blocks if one.exceeded)]
    small_print = [_MEANING, *result.assumptions, *as_keys(board_caveats(result.predictions))]
    blocks: list[Block] = [
        _headline(result),
        *board_alerts(result.predictions),
        *verdicts(result.checks),
        *([Paragraph(f"Over their allowance: {some(over, 12)}.", "warning")] if over else []),
        _allowances(result, everything),
        _chart(result),
        *boards_grid(result.predictions, board_names(result.whole.block) if everything else ()),
        *(Paragraph(text, "quiet") for text in small_print),
    ]
    return Document(result.name, f"Allocation by {METHODS[result.method].title}", blocks)


def _headline(result: Allocation) -> Facts:
    whole = result.whole
    at_least, at_most = ("", "") if whole.complete else (", at least", ", at most")

    def meaning(fit: float) -> str:
        if result.min_reliability:
            return f"FIT, a reliability of {whole.chance_at(fit)} over {number(whole.hours or 0)} h"
        return f"FIT, an MTBF of {number(mtbf_hours(fit))} h"

    facts = [Fact("Target", whole.fit, "number", meaning(whole.fit))]
    if whole.predicted_fit is not None:
        facts.append(Fact(f"Predicted{at_least}", whole.predicted_fit, "number", meaning(whole.predicted_fit)))
        facts.append(Fact(f"Margin{at_most}", whole.margin, "percent", tone=_tone(whole)))
    return Facts("", facts, headline=True)


def _allowances(result: Allocation, everything: bool) -> Grid:
    blocks = result.blocks
    columns: list[tuple[Heading, list[Cell]]] = [(Heading("Block"), [indented(b.block, b.level - 1) for b in blocks])]
    if METHODS[result.method].key:
        columns.append((Heading(METHODS[result.method].weight, "number"), [one.weight for one in blocks]))
    if any(one.importance != 1 for one in blocks):
        columns.append((Heading("Importance", "number"), [one.importance for one in blocks]))
    if any(one.hours != result.whole.hours for one in blocks):
        columns.append((Heading("Hours", "number"), [one.hours for one in blocks]))
    columns += [
        (Heading("Share", "percent"), [one.share for one in blocks]),
        (Heading("Allowed FIT", "number"), [one.fit for one in blocks]),
        (Heading("Allowed MTBF, h", "hours"), [mtbf_hours(one.fit) for one in blocks]),
    ]
    if result.min_reliability:
        chances = [one.chance_at(one.fit) for one in blocks]
        columns.append((Heading("Allowed R", "probability"), [one.works if one else None for one in chances]))
    if any(one.predicted_fit is not None for one in blocks):
        columns.append((Heading("Predicted FIT", "number"), [_predicted(one) for one in blocks]))
        columns.append((Heading("Margin", "percent"), [None if one.met is None else one.margin for one in blocks]))
    rows = list(zip(*(cells for _, cells in columns), strict=True))
    headings = [heading for heading, _ in columns]
    return Grid("Allowances", headings, rows, [_tone(one) for one in blocks], None if everything else BRIEF_BLOCKS)


def _predicted(one: Allowance) -> Cell:
    """A plus sign marks a rate that leaves out unmodelled lines, or blocks without a rate."""
    return one.predicted_fit if one.complete or one.predicted_fit is None else f"{number(one.predicted_fit)}+"


def _tone(one: Allowance) -> Tone:
    if one.exceeded:
        return "bad"
    return "plain" if one.complete else "warning"


def _chart(result: Allocation) -> Bars:
    top = [one for one in result.blocks if one.level == 1][:BRIEF_BLOCKS]
    series = [("allowed", [one.fit for one in top])]
    predicted = [fit for one in top if (fit := one.to_dict()["predicted_fit"]) is not None]
    if len(predicted) == len(top):
        series.append(("predicted", predicted))
    return Bars("Allowed and predicted rates", "FIT", [one.block.name for one in top], series)
