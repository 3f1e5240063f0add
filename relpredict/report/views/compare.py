"""Standards side by side."""

from collections import defaultdict
from functools import partial

from relpredict.analysis.compare import ComparedRow, Comparison
from relpredict.prediction.gates import is_unacceptably_incomplete
from relpredict.report import sureness, wording
from relpredict.report.csvfile import write_rows
from relpredict.report.document import Bars, Block, Cell, Document, Fact, Grid, Heading, Paragraph
from relpredict.report.formatting import number, shorten
from relpredict.report.report import Report

BRIEF_LINES = 8


def comparison_report(comparison: Comparison) -> Report:
    name = comparison.predictions[0].board.bom.source.name
    return Report(
        name=name,
        data=comparison.to_dict,
        document=partial(_document, comparison, name),
        sources=comparison.sources,
        title_block=comparison.predictions[0].settings.profile.title_block,
        warnings=comparison.warnings,
        incomplete=any(map(is_unacceptably_incomplete, comparison.predictions)),
        special={"csv": partial(_csv, comparison)},
        remarks=partial(_remarks, comparison),
    )


def _csv(comparison: Comparison) -> bytes:
    figures = [f"{figure}_{std}" for figure in ("fit", "ratio") for std in comparison.standards]
    rows = [
        (line.row, " ".join(line.refs), line.qty, line.type, *row.fits, *row.ratios)
        for row in comparison.lines
        if (line := row.line)
    ]
    return write_rows([("row", "refs", "qty", "type", *figures), *rows])


def _document(comparison: Comparison, name: str, everything: bool) -> Document:
    names, families = comparison.standards, comparison.families
    figures = [Heading(f"{std} FIT", "number") for std in names]
    figures += [Heading(f"{std} ratio", "number") for std in names[1:]]
    lines = [(shorten(row.name, 40 if everything else 16), *_cells(row)) for row in comparison.lines]
    fits = [(std, [row.fits[index] or 0.0 for row in families]) for index, std in enumerate(names)]
    blocks: list[Block] = [
        _totals(comparison),
        *_alerts(comparison),
        *_sureness(comparison),
        Grid("By family", [Heading("Family"), *figures], [(row.name, *_cells(row)) for row in families]),
        Bars("Failure rate by family", "FIT", [row.name for row in families], fits),
        Grid("By line", [Heading("Line"), *figures], lines, brief=None if everything else BRIEF_LINES),
        Paragraph(f"Ratios are to {names[0]}. {comparison.hours_note}"),
    ]
    for each, native in zip(comparison.predictions, comparison.native, strict=True):
        own = "" if native is each else f"; {number(native.total.fit)} FIT per {native.hours_basis} hour"
        blocks.append(Paragraph(f"{each.standard}: {wording.conditions_line(each)}{own}.", "quiet"))
    blocks += wording.footer(*comparison.predictions)
    return Document(f"Standards compared: {name}", "All on calendar hours", blocks)


def _cells(row: ComparedRow) -> list[Cell]:
    """Each standard's rate, then the ratios of the others to the first."""
    fits = ["unmodelled" if fit is None else fit for fit in row.fits]
    return [*fits, *row.ratios[1:]]


def _totals(comparison: Comparison) -> Grid:
    headings = [Heading("Standard"), Heading("FIT", "number"), *sureness.RANGE_HEADINGS]
    headings += [Heading("MTBF, h", "hours"), Heading("Ratio", "number")]
    rows = []
    for each, ratio in zip(comparison.predictions, comparison.total.ratios, strict=True):
        rate_is = "complete" if each.total.complete else "lower bound"
        likely = sureness.range_cells(each.total.range)
        rows.append((each.standard, each.total.fit, *likely, each.total.mtbf_hours, ratio, rate_is))
    return Grid("", [*headings, Heading("Rate is")], rows)


def _sureness(comparison: Comparison) -> list[Paragraph]:
    """Standards that lack the same facts share a sentence."""
    found: list[Paragraph] = []
    lacking: dict[tuple[str, ...], list[str]] = defaultdict(list)
    for each in comparison.predictions:
        vita = sureness.vita_facts(each.vita_total)
        found += [Paragraph(f"{each.standard}: {text}.") for text in sureness.remarks(vita, [])]
        lacking[tuple(fact.text for fact in each.total.range.narrow_by)].append(each.standard)
    for facts, names in lacking.items():
        found += sureness.narrowing(facts, f"the range of {' and '.join(names)}")
    return found


def _remarks(comparison: Comparison) -> list[str]:
    facts = []
    for each in comparison.predictions:
        facts.append(Fact(each.standard, each.total.fit, "number", "FIT"))
        facts.append(sureness.range_fact(each.total.range, f"Likely range of {each.standard}"))
    return sureness.remarks(facts, _sureness(comparison))


def _alerts(comparison: Comparison) -> list[Paragraph]:
    return [
        Paragraph(f"{each.standard}: {alert.text}", alert.tone)
        for each in comparison.predictions
        for alert in wording.alerts(each)
    ]
