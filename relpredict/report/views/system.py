"""A system's result in every format."""

import math
from functools import partial

from relpredict.analysis.system.result import SystemResult
from relpredict.core.text import plural, some
from relpredict.prediction.gates import is_unacceptably_incomplete
from relpredict.prediction.totals import mtbf_hours
from relpredict.report import sureness
from relpredict.report.csvfile import write_records
from relpredict.report.document import (
    Axis,
    Block,
    Cell,
    Document,
    Drawing,
    Fact,
    Facts,
    Grid,
    Heading,
    Paragraph,
    Plot,
    Series,
)
from relpredict.report.formatting import number
from relpredict.report.notices import verdicts
from relpredict.report.report import Report
from relpredict.report.views.board_report import board_junit
from relpredict.report.views.chance_facts import chance_fact, reliability_facts
from relpredict.report.views.diagram import draw, life_text
from relpredict.report.views.product import BRIEF_BLOCKS, as_keys, board_alerts, board_caveats, boards_grid, indented
from relpredict.report.views.product_tables import largest_remarks, product_tables
from relpredict.report.views.repair import repair_blocks

_CSV_COLUMNS = (
    "name", "path", "kind", "level", "count", "copies", "need", "units", "fit", "reliability", "unreliability",
    "importance", "criticality", "single_point_of_failure", "mttr_hours", "availability", "unavailability",
    "low_fit", "high_fit", "share", "mtbf_hours",
)  # fmt: skip


def system_report(result: SystemResult) -> Report:
    remarks = [f"reliability {result.chance} over {result.hours:g} h"]
    remarks += [*sureness.remarks(_sureness(result), _narrowing(result)), *largest_remarks(result), *result.warnings]
    for board in result.predictions:
        remarks += sureness.remarks(sureness.vita_facts(board.vita_total), [], board.sources[0].name)
    special = {
        "csv": partial(_csv, result),
        "junit": partial(board_junit, result.name, result.checks, result.predictions, remarks),
    }
    return Report(
        name=result.name,
        data=result.to_dict,
        document=partial(document, result),
        sources=result.sources,
        warnings=result.warnings,
        checks=result.checks,
        incomplete=any(map(is_unacceptably_incomplete, result.predictions)),
        special=special,
    )


def _csv(result: SystemResult) -> bytes:
    records = [one.to_dict() for one in result.blocks]
    ranges = [one.block.prediction.total.range if one.block.prediction else None for one in result.blocks]
    ranges[0] = result.range.series if result.range else None
    for record, likely in zip(records, ranges, strict=True):
        record |= {"low_fit": likely.low_fit, "high_fit": likely.high_fit} if likely else {}
    return write_records(records, _CSV_COLUMNS)


def document(result: SystemResult, everything: bool = False) -> Document:
    brief = None if everything else BRIEF_BLOCKS
    blocks: list[Block] = [
        _headline(result),
        *_alerts(result),
        *_narrowing(result),
        *repair_blocks(result, brief),
        *(
            []
            if result.evaluation.structure.shared
            else [Drawing("Block diagram, with single points of failure in red", draw(result))]
        ),
        _blocks(result, brief),
        *product_tables(result, everything),
        *_plots(result),
        *_availability(result, brief),
        *boards_grid(result.predictions),
        *(Paragraph(text, "quiet") for text in _small_print(result)),
    ]
    items = sum(one.copies for one in result.blocks if not one.block.members)
    return Document(result.name, result.description or f"Reliability block diagram of {plural(items, 'item')}", blocks)


def _headline(result: SystemResult) -> Facts:
    at_most, at_least = ("", "") if result.complete else (", at most", ", at least")
    between = f"FIT, a failure every {number(mtbf_hours(result.series_fit))} h" if result.series_fit else "FIT"
    facts = [
        *reliability_facts(result.chance, result.hours, result.complete),
        Fact(f"MTTF{at_most}", result.mttf_hours, "hours", "h"),
        Fact(f"Series rate{at_least}", result.series_fit, "number", between),
        *_sureness(result),
    ]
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


def _alerts(result: SystemResult) -> list[Paragraph]:
    points = result.single_point_names
    exposure = Paragraph(f"Single points of failure: {some(points, 12)}.", "warning")
    return [
        *board_alerts(result.predictions),
        *verdicts(result.checks),
        exposure if points else Paragraph("No single point of failure.", "good"),
    ]


def _blocks(result: SystemResult, brief: int | None) -> Grid:
    headings = [Heading("Block"), Heading("What"), Heading("Unreliability", "number")]
    headings += [Heading("Importance", "number"), Heading("Criticality", "percent")]
    rows = [
        (
            indented(one.block, one.level),
            life_text(one.block),
            one.chance and one.chance.fails,
            one.importance,
            one.criticality,
        )
        for one in result.blocks
    ]
    return Grid("Blocks", headings, rows, ["warning" if one.single_point else "plain" for one in result.blocks], brief)


def _availability(result: SystemResult, brief: int | None) -> list[Grid]:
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
    return [Grid("Availability", [*headings, Heading("Unavailability", "number")], rows, brief=brief)] if rows else []


def _plots(result: SystemResult) -> list[Plot]:
    """R(t) until most systems have failed, and the mission's own stretch on a scale that shows small risks."""
    until = max(1.25 * result.hours, 3 * result.mttf_hours if math.isfinite(result.mttf_hours) else 0)
    life, mission = result.curve(until), result.curve(result.hours)[1:]
    over_life = [
        Series("system", [hours for hours, _ in life], [chance.works for _, chance in life]),
        Series("end of the mission", [result.hours], [result.reliability], "points"),
    ]
    if result.series_fit and any(one.block.is_redundant for one in result.blocks):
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


def _small_print(result: SystemResult) -> list[str]:
    meaning = (
        "Importance is the system's reliability with one copy of the block working, less that with it failed. "
        "Criticality is the share of the system's unreliability that would go if that copy never failed."
    )
    return [meaning, *result.assumptions, *as_keys(board_caveats(result.predictions))]
