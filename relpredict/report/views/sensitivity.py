"""Which assumptions matter, and which changes help most."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from relpredict.analysis.sensitivity.api import Sensitivity
from relpredict.analysis.sensitivity.improvements import Improvement
from relpredict.analysis.sensitivity.uncertainty import Swing
from relpredict.core.text import flag
from relpredict.prediction.line import Line
from relpredict.prediction.result import Prediction
from relpredict.report import wording
from relpredict.report.csvfile import write_rows
from relpredict.report.customer_wording import input_words
from relpredict.report.document import Bars, Block, Cell, Document, Fact, Facts, Grid, Heading, Paragraph
from relpredict.report.equations import quantity, unit_of
from relpredict.report.formatting import number, shorten
from relpredict.report.report import Report
from relpredict.report.views.board_report import report_on

BRIEF_ROWS = 8
CHART_BARS = 12
_TOTALS = (Heading("Low FIT", "number"), Heading("High FIT", "number"))


def sensitivity_report(study: Sensitivity) -> Report:
    document = partial(_document, study, study.prediction.board.bom.source.name)
    report = report_on(study.prediction, study.to_dict, document)
    remarks = partial(wording.sureness_remarks, study.prediction)
    return replace(report, sources=study.sources, special={"csv": partial(_csv, study)}, remarks=remarks)


def _csv(study: Sensitivity) -> bytes:
    total = study.prediction.total.fit
    rows: list[Sequence[Cell]] = [("list", "refs", "what", "low", "high", "low_fit", "high_fit", "gain_fit", "edits")]
    for swing in study.uncertainty.swings:
        figures = swing.low, swing.high, swing.low_fit, swing.high_fit
        rows.append(("assumption", _who(swing.lines, None), swing.input, *figures, None, ""))
    for each in study.improvements:
        fits = total - each.gain, total
        rows.append(("change", _who(each.lines, None), each.text, None, None, *fits, each.gain, _edits(each)))
    return write_rows(rows)


def _who(lines: Sequence[Line], most: int | None = 2) -> str:
    names = [name for line in lines for name in line.refs or (line.label,)]
    if most is None or len(names) <= most:
        return " ".join(names) or "whole board"
    return f"{' '.join(names[:most])} +{len(names) - most}"


def _edits(improvement: Improvement) -> str:
    pairs = [(name, value if isinstance(value, str) else f"{value:.10g}") for name, value in improvement.edits.items()]
    return " ".join(f"{name}={value}" if improvement.lines else f"{flag(name)} {value}" for name, value in pairs)


def _document(study: Sensitivity, name: str, everything: bool) -> Document:
    prediction, found = study.prediction, study.uncertainty
    brief = None if everything else BRIEF_ROWS
    span = f"{number(found.low_fit)} to {number(found.high_fit)} FIT, with every assumption at its end at once"
    facts = [*wording.headline(prediction).facts[:-1], Fact("Plausible range", span)]
    blocks: list[Block] = [Facts("", facts, headline=True), *wording.opening(prediction)]
    if found.swings:
        headings = [Heading("Input, for all its parts"), Heading("Parts", "int"), *_TOTALS]
        blocks.append(Grid("Which assumptions matter?", headings, found.kinds, brief=brief))
        blocks += _swings(found.swings, prediction, brief)
    else:
        blocks.append(Paragraph("No assumed input with a known range moves the total."))
    if found.not_varied:
        blocks.append(Paragraph(f"Assumed, but not varied: {', '.join(found.not_varied)}.", "quiet"))
    design = [each for each in study.improvements if each.kind != "quality"]
    buying = [each for each in study.improvements if each.kind == "quality"]
    blocks += _changes("Ratings and cooling", design, prediction, brief)
    blocks += _changes("Quality", buying, prediction, None if everything else BRIEF_ROWS // 2)
    if not study.improvements:
        blocks.append(Paragraph("No higher rating, cooling or better quality lowers this board's rate."))
    elif any(each.assumed for each in design):
        footnote = "* The stress or rise that this relieves is itself assumed: look it up first."
        blocks.append(Paragraph(footnote, "quiet"))
    return Document(f"Sensitivity: {name}", wording.conditions_line(prediction), [*blocks, *wording.footer(prediction)])


def _swings(swings: Sequence[Swing], prediction: Prediction, brief: int | None) -> list[Block]:
    def values(swing: Swing) -> str:
        return " to ".join(quantity(value, unit_of(swing.input)) for value in (swing.low, swing.high))

    rows = [(_who(swing.lines), swing.input, values(swing), swing.low_fit, swing.high_fit) for swing in swings]
    top = swings[:CHART_BARS]
    ends = [("low", [swing.low_fit for swing in top]), ("high", [swing.high_fit for swing in top])]
    labels = [f"{input_words(swing.input)}, {_who(swing.lines)}" for swing in top]
    headings = [Heading("For"), Heading("Input"), Heading("Range"), *_TOTALS]
    return [
        Bars("The total over each assumption's range", "FIT", labels, ends, prediction.total.fit),
        Grid("What to look up first", headings, rows, brief=brief),
    ]


def _changes(kind: str, changes: Sequence[Improvement], prediction: Prediction, brief: int | None) -> list[Block]:
    if not changes:
        return []
    headings = [Heading(label) for label in ("For", "Part", "Change", "Set")]
    headings += [Heading("Gain FIT", "number"), Heading("Share", "percent")]
    rows = []
    for each in changes:
        text = each.lines[0].text if each.lines else ""
        part = shorten(text, 12 if brief else 60)
        change = f"{each.text}*" if each.assumed else each.text
        rows.append((_who(each.lines), part, change, _edits(each), each.gain, prediction.share(each.gain)))
    top = changes[:CHART_BARS]
    labels = [f"{_who(each.lines)}: {each.text}" for each in top]
    chart = Bars(f"Gain from {kind.lower()}", "FIT", labels, [("gain", [each.gain for each in top])])
    return [chart, Grid(f"Which changes help most? {kind}", headings, rows, brief=brief)]
