"""One part's calculation, as on paper."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from relpredict.analysis.explain import Explanation
from relpredict.core.inputs import Input, Origin
from relpredict.core.notes import NoteKind
from relpredict.core.text import some
from relpredict.prediction.line import Line, Status
from relpredict.prediction.result import Prediction
from relpredict.prediction.totals import mtbf_hours
from relpredict.report import equations, wording
from relpredict.report.document import Block, Cell, Document, Fact, Facts, Grid, Heading, Paragraph, Tone
from relpredict.report.formatting import number, percent
from relpredict.report.report import Report
from relpredict.report.views.board_report import report_on
from relpredict.standards.rate import Factor, Rate

_NOTE_LABELS: dict[NoteKind, tuple[str, Tone]] = {
    NoteKind.ASSUMPTION: ("Assumed", "plain"),
    NoteKind.BEYOND: ("Beyond the standard", "plain"),
    NoteKind.OUT_OF_RANGE: ("Out of range", "warning"),
    NoteKind.OVERSTRESS: ("Overstressed", "bad"),
    NoteKind.WARNING: ("Warning", "warning"),
}


def explanation_report(explanation: Explanation) -> Report:
    prediction, lines = explanation.prediction, explanation.lines
    name = prediction.board.bom.source.name

    def document(everything: bool) -> Document:
        blocks = [block for line in lines for block in _line(line, prediction)]
        return Document(name, wording.conditions_line(prediction), [*blocks, Paragraph(wording.DISCLAIMER, "quiet")])

    incomplete = not prediction.settings.allow_incomplete and any(line.status is Status.UNMODELLED for line in lines)
    report = report_on(prediction, explanation.to_dict, document)
    return replace(report, warnings=(), incomplete=incomplete)


def _line(line: Line, prediction: Prediction) -> list[Block]:
    part, rate = line.part, line.rate
    texts = {"Value": part.value, "Description": part.description, "Part number": part.mpn}
    texts["Package"] = part.package.name if part.package else ""
    facts = [Fact(label, text) for label, text in texts.items() if text]
    facts.append(Fact("Type", f"{line.type} (confidence: {part.confidence})"))
    facts.append(Fact("Because", part.reason or "it is added as the printed board"))
    place = "" if line.row is None else f" (row {line.row})"
    blocks: list[Block] = [Facts(f"{some(line.refs, 12)}{place}" if line.refs else line.label, facts)]
    if line.inputs:
        blocks.append(_inputs(line))
    if rate is None:
        blocks.append(Paragraph(f"{wording.status(line).capitalize()}: {line.remark}.", "warning"))
    else:
        blocks.append(_factors(f"{rate.model.title} ({rate.model.section})", rate.factors))
        blocks += [*_terms(rate), *_segments(rate), _result(line, rate, prediction)]
    if bound := line.part.voltage_bound:
        blocks.append(Paragraph(f"At most {bound.value:g} V across it: {bound.note}. A bound is no input.", "quiet"))
    for note in line.notes:
        label, tone = _NOTE_LABELS[note.kind]
        blocks.append(Paragraph(f"{label}: {note.text}.", tone))
    return blocks


def _inputs(line: Line) -> Grid:
    used = line.rate.inputs if line.rate else line.inputs
    inputs = {**used, **line.inputs}
    rows = [
        (name, equations.input_text(name, given), given.origin.value, _remark(given, name in used))
        for name, given in inputs.items()
    ]
    tones: list[Tone] = ["warning" if given.origin is Origin.DEFAULT else "plain" for given in inputs.values()]
    return Grid("", [Heading(label) for label in ("Input", "Value", "Origin", "Note")], rows, tones)


def _remark(given: Input, is_used: bool) -> str:
    if is_used:
        return given.note
    return f"{given.note} (not used)" if given.origin is Origin.NETLIST else "(not used)"


def _factors(title: str, factors: Mapping[str, Factor]) -> Grid:
    rows = [(name, factor.value, equations.working(factor)) for name, factor in factors.items()]
    return Grid(title, [Heading("Factor"), Heading("Value", "number"), Heading("From")], rows, main=True)


def _terms(rate: Rate) -> list[Block]:
    if not rate.terms:
        return []
    stresses = list(dict.fromkeys(stress for term in rate.terms for stress in term.stresses))
    headings = [Heading("Phase"), Heading("Time", "percent")]
    headings += [Heading(name.replace("_", " "), "number") for name in (*stresses, "pi_induced")]
    rows: list[Sequence[Cell]] = [
        (t.phase, t.share, *(t.stresses.get(name, 0.0) for name in stresses), t.pi_induced) for t in rate.terms
    ]
    summary = Grid("lambda_physical = Σ time × Σ stresses × pi_induced, in FIT", headings, rows)
    return [*(_factors(f"Phase {term.phase}", term.factors) for term in rate.terms if term.factors), summary]


def _segments(rate: Rate) -> list[Block]:
    if not rate.segments:
        return []
    headings = [Heading("Phase"), Heading("Time", "percent"), Heading("Operating FIT", "number")]
    headings += [Heading("Dormancy", "number"), Heading("Adds FIT", "number")]
    rows = [(s.phase, s.share, s.rate.fit, None if s.powered else s.dormancy, s.fit) for s in rate.segments]
    return [Grid("Weighted over the phases; the factors above are those of the worst", headings, rows)]


def _result(line: Line, rate: Rate, prediction: Prediction) -> Facts:
    mtbf = f"MTBF {number(mtbf_hours(rate.fit))} {prediction.hours_basis} hours"
    facts = [
        Fact("λ =", equations.formula(rate)),
        Fact("  =", equations.formula_with_numbers(rate)),
        Fact("  =", rate.formula_fit / rate.model.fit_per_unit, "number", rate.model.unit),
        Fact("Each", rate.fit, "number", f"FIT, {mtbf}"),
        Fact("Line", line.fit, "number", f"FIT for {line.qty:,}, {percent(prediction.share(line.fit))} of the board"),
    ]
    return Facts("Result", facts)
