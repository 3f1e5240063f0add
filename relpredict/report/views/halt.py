"""A HALT plan, or the findings from a log, as a document."""

from collections.abc import Mapping, Sequence

from relpredict.core.text import plural
from relpredict.lifedata.halt.limits import StressLimits
from relpredict.lifedata.halt.log import COLD, HARD, SOFT, VIBRATION
from relpredict.lifedata.halt.plan import STAGES, SetPoint
from relpredict.lifedata.halt.result import NO_MTBF, HaltResult
from relpredict.report.document import (
    Axis,
    Block,
    Cell,
    Document,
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
from relpredict.report.views.lifedata import closing, report

_MINUTES_PER_HOUR = 60


def halt_report(result: HaltResult) -> Report:
    return report("halt", result, document)


def document(result: HaltResult) -> Document:
    ending = [Paragraph(NO_MTBF), *closing(result)]
    if result.plan:
        return Document("HALT plan", _given(result), [*_plan(result.plan), *ending])
    subtitle = f"{plural(len(result.steps), 'step')}, {plural(len(result.failures), 'failure')}"
    blocks = [*verdicts(result.checks), *_findings(result), *ending]
    return Document(f"HALT log: {result.sources[0].name}", subtitle, blocks)


def _given(result: HaltResult) -> str:
    pieces = []
    for prefix, label in (("spec", "specified"), ("operating", "operating limits")):
        sides = {"from": result.inputs.get(f"{prefix}_low"), "to": result.inputs.get(f"{prefix}_high")}
        if span := " ".join(f"{word} {given.value:g}" for word, given in sides.items() if given):
            pieces.append(f"{label} {span} °C")
    return ", ".join(pieces)


def _clock(minutes: float) -> str:
    hours, rest = divmod(round(minutes), _MINUTES_PER_HOUR)
    return f"{hours}:{rest:02}"


def _plan(plan: Sequence[SetPoint]) -> list[Block]:
    stages = {f"{stage} {name}": [p for p in plan if p.stage == stage] for stage, name in enumerate(STAGES, 1)}
    stages = {name: points for name, points in stages.items() if points}
    summary = [Heading("Stage"), *_numbers("Start (h:mm)", "Lasts", "Lowest °C", "Highest °C", "Grms")]
    headings = [Heading("Stage", "int"), Heading("Action")]
    headings += [*_numbers("Start (min)", "Ramp (min)", "Dwell (min)", "Temp (°C)", "Grms"), Heading("Result")]
    rows = [(p.stage, p.action, round(p.start, 1), round(p.ramp, 1), p.dwell, p.temp, p.grms, None) for p in plan]
    chamber_time = Fact("Chamber time, at most", plan[-1].end / _MINUTES_PER_HOUR, "number", "h")
    return [
        Facts("", [chamber_time, Fact("Set-points", len(plan), "int")], headline=True),
        Grid("Stages", summary, [_stage_row(name, points) for name, points in stages.items()]),
        *_plan_plots(stages, plan[0]),
        Grid("Set-points", headings, rows, main=True),
    ]


def _numbers(*labels: str) -> list[Heading]:
    return [Heading(label, "number") for label in labels]


def _stage_row(name: str, points: Sequence[SetPoint]) -> tuple[Cell, ...]:
    start, end = points[0].start, points[-1].end
    temps = [point.temp for point in points]
    return name, _clock(start), _clock(end - start), min(temps), max(temps), max(point.grms for point in points)


def _plan_plots(stages: Mapping[str, Sequence[SetPoint]], before: SetPoint) -> list[Plot]:
    """At each set-point the vibration jumps, the temperature ramps, and then both hold."""
    temp_lines, grms_lines = [], []
    for name, points in stages.items():
        minutes, temps, grms = [], [], []
        for point in points:
            minutes += [point.start, point.start, point.start + point.ramp, point.end]
            temps += [before.temp, before.temp, point.temp, point.temp]
            grms += [before.grms, point.grms, point.grms, point.grms]
            before = point
        hours = [minute / _MINUTES_PER_HOUR for minute in minutes]
        temp_lines.append(Series(name, hours, temps))
        grms_lines.append(Series(name, hours, grms))
    return [
        Plot("Temperature", Axis("Hours"), Axis("°C"), temp_lines),
        Plot("Vibration", Axis("Hours"), Axis("Grms"), grms_lines),
    ]


def _findings(result: HaltResult) -> list[Block]:
    blocks: list[Block] = []
    if result.limits:
        labels = ("Spec", "Last pass", "Operating limit", "Operating margin", "Destruct limit", "Destruct margin")
        rows = [_limits(limits) for limits in result.limits]
        blocks.append(Grid("Limits and margins", [Heading("Stress"), *_numbers(*labels)], rows, main=True))
        blocks.append(
            Paragraph("A limit is the first step that failed; the true one lies between it and the step before.")
        )
    blocks += [*_log_plot(result, "Temperature", "°C"), *_log_plot(result, "Vibration", "Grms")]
    if failures := result.failures:
        headings = [Heading("Row", "int"), Heading("Stress"), *_numbers("°C", "Grms"), Heading("Kind"), Heading("Log")]
        listed = [
            (one.row, one.stress, one.temp, one.grms or None, one.result, ": ".join(filter(None, (one.unit, one.note))))
            for one in failures
        ]
        blocks.append(Grid("Failures", headings, listed, brief=40))
    return blocks


def _limits(limits: StressLimits) -> list[Cell]:
    """A limit that no failure marked lies beyond the harshest step."""
    cells: list[Cell] = [f"{limits.stress} ({limits.unit})", limits.spec, limits.last_pass]
    for level in (limits.operating, limits.destruct):
        if level is None:
            margin = limits.margin(limits.reached)
            beyond = f"{'<' if limits.stress == COLD else '>'} {number(limits.reached)}"
            cells += [beyond, None if margin is None else f"> {number(margin)}"]
        else:
            cells += [level, limits.margin(level)]
    return cells


def _log_plot(result: HaltResult, title: str, unit: str) -> list[Plot]:
    shaking = unit == "Grms"
    levels = {step: step.grms if shaking else step.temp for step in result.steps}
    known = {step: level for step, level in levels.items() if level is not None}
    if not any(known.values()):
        return []
    rows = [step.row for step in known]
    series = [Series("Steps", rows, list(known.values()), "steps")]
    # A failure is marked in the plot of each stress that may have caused it.
    stressed = [step for step in known if (step.grms if shaking else step.stress != VIBRATION)]
    for kind in (HARD, SOFT):
        if failed := [step for step in stressed if step.result == kind]:
            name = f"{kind.capitalize()} failure"
            series.append(Series(name, [step.row for step in failed], [known[step] for step in failed], "points"))
    for limits in result.limits:
        if limits.spec is not None and limits.unit == unit:
            series.append(Series(f"Specification, {limits.stress}", [rows[0], rows[-1]], [limits.spec] * 2, "limit"))
    return [Plot(title, Axis("Row of the log"), Axis(unit), series)]
