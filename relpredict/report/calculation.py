"""The calculation of a line, as the page opens it and the PDF prints it. Lines of identical parts share one."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from relpredict.core.inputs import Input, Origin
from relpredict.core.notes import Note
from relpredict.parts.model import Confidence
from relpredict.prediction.breakdown import phase_fits
from relpredict.prediction.line import Line
from relpredict.report import details
from relpredict.report.customer_wording import for_customer
from relpredict.report.document import Grid, Heading
from relpredict.report.equations import formula, formula_with_numbers, input_text, quantity, working
from relpredict.report.formatting import number
from relpredict.report.origins import input_mark
from relpredict.standards.rate import Factor, Rate


class CalculationStep(NamedTuple):
    """An input or a factor. `look` is that of its origin's mark, or empty."""

    name: str
    value: str
    look: str
    origin: str
    how: str


class Calculation(NamedTuple):
    about: str
    recognition: str
    notes: Sequence[Note]
    inputs: Sequence[CalculationStep]
    factors: Sequence[tuple[str, Sequence[CalculationStep]]] = ()
    phases: Grid | None = None
    result: str = ""


def calculation(line: Line) -> Calculation:
    part, rate = line.part, line.rate
    about = dict.fromkeys(filter(None, (part.value, part.description, part.mpn, part.package and part.package.name)))
    confidence = {Confidence.GIVEN: "given", Confidence.GUESS: "a guess", Confidence.NONE: "not recognised"}
    sureness = confidence.get(part.confidence, f"recognised with {part.confidence} confidence")
    inputs = line.inputs
    used = rate.inputs if rate else inputs
    steps = [_input(name, inputs, name in used) for name in {**used, **inputs}]
    recognition = f"{line.type}, {sureness}" + (f": {part.reason}" if part.reason else "")
    found = Calculation(" · ".join(about), recognition, part.notes, steps)
    if not rate:
        return found
    notes = part.notes + rate.notes
    return found._replace(notes=notes, factors=factor_steps(rate), phases=_phases(rate), result=_result(rate))


def _input(name: str, inputs: Mapping[str, Input], used: bool) -> CalculationStep:
    given, mark = inputs[name], input_mark(name, inputs)
    # The profile and the options share a mark, but here there is room to say which it was.
    origin = given.origin.label if mark.look == "profile" else mark.word
    how = _how(given) if used else "not used by this model"
    return CalculationStep(name, input_text(name, given), mark.look, origin, how)


def _how(given: Input) -> str:
    """A default has a reason in words. Any other note names a cell or is an equation."""
    return for_customer(given.note) if given.origin is Origin.DEFAULT else given.note


def _step(name: str, factor: Factor) -> CalculationStep:
    look = "pinned" if factor.pinned else ""
    return CalculationStep(name, number(factor.value), look, look, working(factor).removeprefix(look))


def factor_steps(rate: Rate) -> list[tuple[str, list[CalculationStep]]]:
    """The factors in groups, each under its title."""
    groups = [("Factors", rate.factors)]
    if worst := next((segment for segment in rate.segments if segment.rate.factors is rate.factors), None):
        groups = [(f"Factors in the worst phase, {worst.phase}", rate.factors)]
    if rate.terms and (fits := phase_fits(rate)):
        term = max(rate.terms, key=lambda term: fits[term.phase])
        groups.append((f"Factors of the phase that adds most, {term.phase}", term.factors))
    return [(title, [_step(*pair) for pair in factors.items()]) for title, factors in groups if factors]


def _result(rate: Rate) -> str:
    model, fit = rate.model, rate.formula_fit
    steps = [formula(rate), formula_with_numbers(rate), f"{number(fit / model.fit_per_unit)} {model.unit}"]
    if model.unit != "FIT":
        steps.append(f"{number(fit)} FIT")
    weighted = f"; weighted over the phases, {number(rate.fit)} FIT" if rate.segments else ""
    return f"λ = {' = '.join(steps)}{weighted}"


def _phases(rate: Rate) -> Grid | None:
    start = [Heading("Phase"), Heading("Share of time", "percent")]
    if rate.segments:
        figures = (Heading(label, "number") for label in ("Operating FIT", "Dormancy", "Adds (FIT)"))
        rows = [(s.phase, s.share, quantity(s.powered), s.rate.fit, s.dormancy, s.fit) for s in rate.segments]
        return Grid("Phases", [*start, Heading("Powered"), *figures], rows)
    if not rate.terms:
        return None
    names = list(dict.fromkeys(name for term in rate.terms for name in term.stresses))
    labels = [*map(details.words, names), "pi_induced", "Adds to lambda_physical"]
    terms = [(t.phase, t.share, *map(t.stresses.get, names), t.pi_induced, t.fit) for t in rate.terms]
    return Grid("Stresses by phase, in FIT", [*start, *(Heading(label, "number") for label in labels)], terms)
