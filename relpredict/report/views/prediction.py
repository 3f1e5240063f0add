"""A prediction on one screen, and in every other format."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from relpredict.core.checks import Check
from relpredict.core.notes import NoteKind
from relpredict.parts.model import Confidence
from relpredict.prediction.assumptions import assumptions
from relpredict.prediction.breakdown import Share, by_phase, by_stress
from relpredict.prediction.gates import checks
from relpredict.prediction.line import Line
from relpredict.prediction.result import Prediction
from relpredict.prediction.totals import Subtotal
from relpredict.report import wording
from relpredict.report.document import Block, Document, Fact, Facts, Grid, Heading, Paragraph
from relpredict.report.formatting import compact, shorten
from relpredict.report.notices import unchecked_tables
from relpredict.report.report import Report
from relpredict.report.views.board_report import board_junit, report_on

LARGEST_LINES = 5
BRIEF_ROWS, BRIEF_ASSUMPTIONS = 5, 3
_LINE_HEADINGS = (
    Heading("Qty", "int"),
    Heading("Part"),
    Heading("Type"),
    Heading("FIT", "number"),
    Heading("Share", "percent"),
)


def prediction_report(prediction: Prediction) -> Report:
    gates = checks(prediction)
    special = {
        "html": partial(_page, prediction),
        "xlsx": partial(_workbook, prediction),
        "junit": partial(_junit, prediction, gates),
    }
    streamed = {"csv": partial(_csv, prediction), "json": partial(_json, prediction)}
    report = report_on(prediction, prediction.to_dict, partial(_document, prediction))
    report = replace(report, printed=partial(_printed, prediction))
    return replace(report, checks=gates, special=special, streamed=streamed, headline=partial(_headline, prediction))


def _junit(prediction: Prediction, gates: Sequence[Check]) -> bytes:
    total = prediction.total
    figures = f"{total.fit:.6g} FIT, MTBF {total.mtbf_hours:.0f} {total.hours_basis} hours"
    how_sure = wording.sureness_remarks(prediction)
    remarks = [wording.conditions_line(prediction), figures, *how_sure, *prediction.warnings, wording.DISCLAIMER]
    return board_junit(prediction.board.bom.source.name, gates, [prediction], remarks)


def _csv(prediction: Prediction) -> Iterator[bytes]:
    from relpredict.report.prediction_csv import pieces

    return pieces(prediction)


def _json(prediction: Prediction) -> Iterator[bytes]:
    from relpredict.prediction.json_result import line_dicts, prediction_dict
    from relpredict.report.jsonfile import pieces

    return pieces(prediction_dict(prediction, line_dicts(prediction.lines)))


def _printed(prediction: Prediction) -> Document:
    from relpredict.report.views.printed_prediction import printed_prediction

    return printed_prediction(prediction)


def _page(prediction: Prediction) -> bytes:
    from relpredict.report.page.prediction import render

    return render(prediction)


def _workbook(prediction: Prediction) -> bytes:
    from relpredict.report.workbook.prediction import render

    return render(prediction)


def _headline(prediction: Prediction) -> Document:
    facts = [*wording.headline(prediction).facts, Fact("Parts", wording.census(prediction), tone="quiet")]
    blocks: list[Block] = [Facts("", facts, headline=True), *wording.opening(prediction, checks(prediction))]
    return Document(prediction.board.bom.source.name, wording.conditions_line(prediction), blocks)


def _document(prediction: Prediction, everything: bool) -> Document:
    """This serves the terminal and Markdown, which leave out a table that has no rows."""
    brief = None if everything else BRIEF_ROWS
    opening = _headline(prediction)
    blocks = list(opening.blocks)
    blocks.append(_subtotals("Family", prediction.families, brief))
    blocks.append(_subtotals("Assembly", prediction.assemblies, brief))
    blocks.append(_shares("Phase", by_phase(prediction)))
    stresses = [share._replace(name=share.name.replace("_", " ")) for share in by_stress(prediction)]
    blocks.append(_shares("Stress", stresses))
    blocks += _details(prediction) if everything else _summary(prediction)
    return replace(opening, blocks=[*blocks, *wording.footer(prediction)])


def _subtotals(name: str, subtotals: Sequence[Subtotal], brief: int | None) -> Grid:
    rows = list(subtotals)
    if brief and len(rows) > brief + 1:
        rest = rows[brief:]
        parts, fit = sum(each.parts for each in rest), sum(each.fit for each in rest)
        rows[brief:] = [Subtotal(f"{len(rest)} others", parts, fit, sum(each.share for each in rest))]
    headings = [Heading(name), Heading("Parts", "int"), Heading("FIT", "number"), Heading("Share", "bar")]
    return Grid("", headings, rows)


def _shares(name: str, shares: Sequence[Share]) -> Grid:
    return Grid("", [Heading(name), Heading("FIT", "number"), Heading("Share", "bar")], shares)


def _type(line: Line) -> str:
    return line.type + ("?" if line.part.confidence is Confidence.GUESS else "")


def _other_files(prediction: Prediction) -> list[Paragraph]:
    """A library or a netlist changes the result, so the summary says which were read."""
    files = [f"{one.name} ({one.role})" for one in prediction.board.sources if one.role in ("library", "netlist")]
    return [Paragraph(f"Read with {', '.join(files)}.", "quiet")] if files else []


def _summary(prediction: Prediction) -> list[Block]:
    return [
        _largest(prediction),
        _assumed(prediction),
        Paragraph(f"Columns: {shorten(wording.column_mapping(prediction, ignored=False), 150)}", "quiet"),
        *_other_files(prediction),
        *(Paragraph(f"Library {text}", "quiet") for text in wording.export_mappings(prediction, ignored=False)),
        Paragraph("Add --all for every line and assumption; explain shows a part's calculation.", "quiet"),
    ]


def _largest(prediction: Prediction) -> Grid:
    lines = prediction.ranked_rows[:LARGEST_LINES]
    rows = [
        (shorten(line.label, 18), line.qty, shorten(line.text, 17), _type(line), line.fit, prediction.share(line.fit))
        for line in lines
    ]
    return Grid("", [Heading("Largest"), *_LINE_HEADINGS], rows, [wording.tone(line) for line in lines])


def _assumed(prediction: Prediction) -> Grid:
    headings = [Heading("Assumed"), Heading("Parts", "int"), Heading("Share", "percent"), Heading("Mostly")]
    rows = [(shorten(one.topic, 16), one.parts, one.share, shorten(one.text, 46)) for one in assumptions(prediction)]
    return Grid("", headings, rows, brief=BRIEF_ASSUMPTIONS)


def _lines(prediction: Prediction) -> Grid:
    rows = []
    for line in prediction.lines:
        fit = line.fit if line.rate else wording.status(line)
        share = prediction.share(line.fit) if line.rate else None
        rows.append((line.row, compact(line.refs), line.qty, shorten(line.text, 40), _type(line), fit, share))
    headings = [Heading("Row", "int"), Heading("Designators"), *_LINE_HEADINGS]
    return Grid("Lines (? marks a guessed type)", headings, rows, [wording.tone(line) for line in prediction.lines])


def _details(prediction: Prediction) -> list[Block]:
    warned = [(line.row, line.label, text) for line in prediction.lines for text in line.warnings]
    skipped = [(row.number, row.reason, row.text) for row in prediction.board.bom.skipped]
    blocks: list[Block] = [
        _lines(prediction),
        Grid("Warnings", [Heading("Row", "int"), Heading("Line"), Heading("Warning")], warned),
        Grid("Rows that are no items", [Heading("Row", "int"), Heading("Why"), Heading("Text")], skipped),
    ]
    found = assumptions(prediction)
    headings = [Heading("Topic"), Heading("Parts", "int"), Heading("Share", "percent"), Heading("Why")]
    for title, kind in (("Assumptions", NoteKind.ASSUMPTION), ("Beyond the standard", NoteKind.BEYOND)):
        reasons = [(each.topic, r.parts, r.share, r.text) for each in found if each.kind is kind for r in each.reasons]
        blocks.append(Grid(title, headings, reasons))
    unchecked = [(table.id, table.evidence) for table in unchecked_tables(prediction.tables)]
    blocks.append(Grid("Tables in use that are not cross-checked", [Heading("Table"), Heading("Evidence")], unchecked))
    return [*blocks, wording.provenance(prediction)]
