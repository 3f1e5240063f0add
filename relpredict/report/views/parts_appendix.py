"""The appendix of a printed prediction: a table per family, with each line's inputs and factors beneath it."""

from collections.abc import Mapping, Sequence

from relpredict.core.inputs import Origin
from relpredict.core.text import plural
from relpredict.parts.model import Confidence
from relpredict.prediction.assumptions import line_assumptions
from relpredict.prediction.breakdown import phase_fits, stress_fits
from relpredict.prediction.line import Line
from relpredict.prediction.result import Prediction
from relpredict.report import details, origins, wording
from relpredict.report.calculation import CalculationStep, factor_steps
from relpredict.report.customer_wording import for_customer, input_words
from relpredict.report.document import Block, Cell, Grid, Heading, Paragraph
from relpredict.report.equations import formula, input_text
from relpredict.report.formatting import compact, number, percent
from relpredict.standards.rate import Rate

_HOW_TO_READ = (
    "Beneath each line stand its model's equation, its inputs by their origin, and its factors. Inputs after the "
    "word ASSUMED were not stated: the chapter Assumptions has the reason for each. Recognised inputs were read from "
    "the line's value, description, package or part number, and derived ones follow from other inputs."
)
_TEXTS = ("Value", "Description", "Part number")
_FIGURES = (Heading("FIT each", "number"), Heading("FIT", "number"), Heading("MTBF of one, h", "hours"))
_ORIGIN_WORDS = {"assumed": "ASSUMED"}
_GAP = ";  "


def appendix(prediction: Prediction) -> list[Block]:
    members: dict[str, list[Line]] = {family.name: [] for family in prediction.families}
    for line in prediction.lines:
        if line.rate:
            members[line.family].append(line)
    blocks: list[Block] = [Paragraph(_HOW_TO_READ, "quiet")]
    if any(group.rate.terms for group in prediction.groups):
        blocks.append(Paragraph("A temperature among the inputs is that of the hottest powered phase.", "quiet"))
    for family in prediction.families:
        figures = f"{number(family.fit)} FIT, {percent(family.share)} of the rate"
        if family.parts:
            figures = f"{plural(family.parts, 'part')}, {figures}"
        blocks.append(_family(f"{details.words(family.name)}: {figures}", members[family.name]))
    return blocks


def _family(title: str, lines: Sequence[Line]) -> Grid:
    """A column of text that no line fills is left out."""
    texts = [(line.part.value, line.part.description, line.part.mpn) for line in lines]
    used = [at for at in range(len(_TEXTS)) if any(row[at] for row in texts)]
    headings = [Heading("Row", "int"), Heading("Designators"), Heading("Qty", "int")]
    headings += [*(Heading(_TEXTS[at]) for at in used), *_FIGURES]
    rows: list[Sequence[Cell]] = []
    for line, own in zip(lines, texts, strict=True):
        what = (line.row, compact(line.refs), line.qty, *(own[at] for at in used))
        rows.append((*what, line.fit_each, line.fit, line.mtbf_hours))
    notes = [_record(line, line.rate) for line in lines if line.rate]
    return Grid(title, headings, rows, [wording.tone(line) for line in lines], notes=notes)


def _record(line: Line, rate: Rate) -> str:
    """What it takes to check one line's rate by hand."""
    texts = [_model(line, rate), *_inputs(line, rate)]
    texts += [f"{title}: {_GAP.join(map(_factor, steps))}" for title, steps in factor_steps(rate)]
    if rate.terms:
        texts.append(_split("stress", {name.replace("_", " "): fit for name, fit in stress_fits(rate).items()}))
    if rate.terms or rate.segments:
        texts.append(_split("phase", phase_fits(rate)))
    texts += [f"Warning: {for_customer(warning)}" for warning in line.warnings]
    return "\n".join(texts)


def _model(line: Line, rate: Rate) -> str:
    guessed = " (ASSUMED)" if line.part.confidence is Confidence.GUESS else ""
    pieces = [f"{details.model_name(rate.model)}: λ = {formula(rate)}, in {rate.model.unit}"]
    pieces.append(f"type {line.type}{guessed}")
    if line.part.package:
        pieces.append(f"package {line.part.package.name}")
    if line.assembly:
        pieces.append(f"in {line.assembly}")
    return _GAP.join(pieces)


def _inputs(line: Line, rate: Rate) -> list[str]:
    """A line of what is known, and one of what rests on a default."""
    inputs, estimated = line.inputs, {note.topic for note in line_assumptions(line)}
    by_origin: dict[origins.OriginMark, list[str]] = {mark: [] for mark in origins.legend()}
    for name, given in rate.inputs.items():
        is_estimate = given.origin is Origin.RECOGNISED and name in estimated
        mark = origins.mark_of(Origin.DEFAULT) if is_estimate else origins.input_mark(name, inputs)
        by_origin[mark].append(_equal(input_words(name), input_text(name, given)))
    if bound := line.part.voltage_bound:
        # It is no input, but it is why a row of the BOM may stand here as several lines.
        by_origin[origins.mark_of(bound.origin)].append(f"at most {input_text('applied_voltage', bound)} (not used)")
    known: list[str] = []
    assumed: list[str] = []
    for mark, texts in by_origin.items():
        if texts:
            group = assumed if mark.look in ("assumed", origins.INFERRED.look) else known
            group.append(f"{_ORIGIN_WORDS.get(mark.look) or details.words(mark.word)}: {_GAP.join(texts)}.")
    return ["  ".join(group) for group in (known, assumed) if group]


def _equal(name: str, value: str) -> str:
    """No line ends between a name and its value."""
    return f"{name} = {value}".replace(" ", "\N{NO-BREAK SPACE}")


def _factor(step: CalculationStep) -> str:
    return _equal(step.name, step.value) + (f" ({step.origin})" if step.origin else "")


def _split(what: str, fits: Mapping[str, float]) -> str:
    return f"FIT each by {what}: {_GAP.join(_equal(name, number(fit)) for name, fit in fits.items())}"
