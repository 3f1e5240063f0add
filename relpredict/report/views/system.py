"""A system's result in every format."""

import math
from dataclasses import replace
from functools import partial

from relpredict.analysis.system.result import SystemResult
from relpredict.core.text import plural
from relpredict.prediction.totals import mtbf_hours
from relpredict.report import sureness
from relpredict.report.csvfile import write_records
from relpredict.report.document import (
    Axis,
    Block,
    Document,
    Fact,
    Facts,
    Grid,
    Heading,
    Paragraph,
    Plot,
    Series,
)
from relpredict.report.drawing.system import drawings
from relpredict.report.formatting import fact_text, number
from relpredict.report.notices import verdicts
from relpredict.report.report import Report
from relpredict.report.system_wording import is_fault_tree, is_plain_series
from relpredict.report.views.block_tables import availability_grid, blocks_grid
from relpredict.report.views.chance_facts import chance_fact, reliability_facts
from relpredict.report.views.cut_sets import cut_set_blocks, cut_set_remarks, formulas, single_points_alert
from relpredict.report.views.fault_tree import top_event_fact, tree_subtitle, tree_tables
from relpredict.report.views.product import (
    as_keys,
    board_alerts,
    board_caveats,
    board_names,
    boards_grid,
    product_report,
)
from relpredict.report.views.product_tables import largest_remarks, product_tables
from relpredict.report.views.repair import repair_blocks

_CSV_COLUMNS = (
    "name", "path", "kind", "level", "count", "copies", "need", "units", "fit", "reliability", "unreliability",
    "importance", "criticality", "single_point_of_failure", "mttr_hours", "availability", "unavailability",
    "low_fit", "high_fit", "share", "mtbf_hours",
)  # fmt: skip
_BRIEF_ASSUMPTIONS = 2
_CSV_MEASURES = ("fussell_vesely", "diagnostic", "raw", "rrw", "shared", "description")


def system_report(result: SystemResult) -> Report:
    top_event = f"top event probability {fact_text(top_event_fact(result))}"
    figure = top_event if is_fault_tree(result) else f"reliability {result.chance} over {result.hours:g} h"
    remarks = [figure, *cut_set_remarks(result)]
    remarks += [*sureness.remarks(_sureness(result), _narrowing(result)), *largest_remarks(result), *result.warnings]
    for board in result.predictions:
        remarks += sureness.remarks(sureness.vita_facts(board.vita_total), [], board.sources[0].name)
    report = product_report(result, result.checks, partial(document, result), partial(_csv, result), remarks)
    return replace(report, printed=partial(_printed, result, report))


def _printed(result: SystemResult, report: Report) -> Document:
    from relpredict.report.views.printed_prediction import with_boards

    boards = zip(board_names(result.blocks[0].block), result.predictions, strict=True)
    return with_boards(report.for_customer("pdf"), boards, result.hours)


def _csv(result: SystemResult) -> bytes:
    records = [one.to_dict() | {"description": one.block.description} for one in result.blocks]
    ranges = [one.block.prediction.total.range if one.block.prediction else None for one in result.blocks]
    ranges[0] = result.range.series if result.range else None
    for at, (record, likely) in enumerate(zip(records, ranges, strict=True)):
        share = result.blocks[at].block.board_share if at else 1.0
        record |= {"low_fit": share * likely.low_fit, "high_fit": share * likely.high_fit} if likely else {}
    records += [one.to_dict() | {"kind": "common_cause", "reliability": one.chance.works} for one in result.causes]
    return write_records(records, (*_CSV_COLUMNS, *_CSV_MEASURES))


def document(result: SystemResult, everything: bool = False) -> Document:
    first_drawings, further_drawings = drawings(result) if everything else ([], [])
    blocks: list[Block] = [
        _headline(result),
        *_alerts(result, everything),
        *_narrowing(result),
        *repair_blocks(result, everything),
        *first_drawings,
        *_structure(result, everything),
        *_plots(result),
        *(availability_grid(result) if everything else []),
        *boards_grid(result.predictions, board_names(result.blocks[0].block) if everything else ()),
        *_assumptions(result, everything),
        *further_drawings,
    ]
    if is_fault_tree(result):
        return Document(result.name, tree_subtitle(result), blocks)
    items = sum(one.copies for one in result.blocks if not one.block.members)
    return Document(result.name, result.description or f"Reliability block diagram of {plural(items, 'item')}", blocks)


def _structure(result: SystemResult, everything: bool) -> list[Block]:
    """What the system is made of, and how it can fail."""
    failures = [*cut_set_blocks(result, everything), formulas(result, everything)]
    rates = product_tables(result, everything) if result.has_life or result.predictions else []
    if is_fault_tree(result):
        return [*failures, *tree_tables(result, everything), *(rates if everything or result.predictions else [])]
    has_constant_rates = all(one.block.members or one.block.rate for one in result.blocks)
    if everything:
        return [blocks_grid(result, everything), *failures, *rates]
    if rates and has_constant_rates and is_plain_series(result):
        # Each block's criticality would only repeat its share of the rate.
        return [*cut_set_blocks(result, everything), *rates]
    # The blocks have their criticality and their rates, so a summary does without the tables of events and levels.
    cut_sets, largest_parts = cut_set_blocks(result, everything)[:1], rates[1:]
    return [blocks_grid(result, everything), formulas(result, everything), *cut_sets, *largest_parts]


def _headline(result: SystemResult) -> Facts:
    at_most, at_least = ("", "") if result.complete else (", at most", ", at least")
    is_tree = is_fault_tree(result)
    facts = [top_event_fact(result)] if is_tree else reliability_facts(result.chance, result.hours, result.complete)
    if result.has_life or not (is_tree or math.isnan(result.mttf_hours)):
        facts.append(Fact(f"MTTF{at_most}", result.mttf_hours, "hours", "h"))
    if result.has_life:
        between = f"FIT, a failure every {number(mtbf_hours(result.series_fit))} h"
        facts.append(Fact(f"Series rate{at_least}", result.series_fit, "number", between))
    facts += _sureness(result)
    if available := result.availability:
        facts.append(chance_fact(f"Availability{at_most}", available, f"(unavailability {number(available.fails)})"))
    return Facts("", facts, headline=True)


def _sureness(result: SystemResult) -> list[Fact]:
    if not result.range:
        return []
    series, chances = result.range
    return [
        sureness.range_fact(series, "Likely range, from the BOMs"),
        sureness.chance_range_fact(chances, series.open_ended),
    ]


def _narrowing(result: SystemResult) -> list[Paragraph]:
    return sureness.narrowing_of(result.range.series) if result.range else []


def _alerts(result: SystemResult, everything: bool) -> list[Paragraph]:
    return [*board_alerts(result.predictions), *verdicts(result.checks), single_points_alert(result, everything)]


def _plots(result: SystemResult) -> list[Plot]:
    """R(t) until most systems have failed, and the mission's own stretch on a scale that shows small risks."""
    if not result.has_life:
        return []
    until = max(1.25 * result.hours, 3 * result.mttf_hours if math.isfinite(result.mttf_hours) else 0)
    life, mission = result.curve(until), result.curve(result.hours)[1:]
    over_life = [
        Series("system", [hours for hours, _ in life], [chance.works for _, chance in life]),
        Series("end of the mission", [result.hours], [result.reliability], "points"),
    ]
    if any(one.block.is_redundant for one in result.blocks):
        between = mtbf_hours(result.series_fit)
        unspared = [math.exp(-hours / between) for hours, _ in life]
        over_life.append(Series("at the series rate", over_life[0].x, unspared))
    plots = [Plot("Reliability over time, R(t)", Axis("Hours"), Axis("Reliability"), over_life)]
    if risky := [(hours, chance.fails) for hours, chance in mission if chance.fails]:
        risk = [Series("system", [hours for hours, _ in risky], [fails for _, fails in risky])]
        if (least := result.min_reliability) and least.fails:
            risk.append(Series("limit", [risky[0][0], result.hours], [least.fails] * 2, "limit"))
        plots.append(Plot("Unreliability during the mission", Axis("Hours"), Axis("1 − R(t)", log=True), risk))
    return plots


def _assumptions(result: SystemResult, everything: bool) -> list[Block]:
    caveats = as_keys(board_caveats(result.predictions))
    if everything:
        grid = Grid("Assumptions", [Heading("Note")], [[text] for text in result.assumptions])
        return [grid, *(Paragraph(text, "quiet") for text in caveats)]
    more = len(result.assumptions) - _BRIEF_ASSUMPTIONS
    rest = f" and {plural(more, 'more assumption')}" if more > 0 else ""
    texts = [*result.assumptions[:_BRIEF_ASSUMPTIONS], f"Add --all for every table{rest}.", *caveats]
    return [Paragraph(text, "quiet") for text in texts]
