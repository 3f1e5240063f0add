"""A mission's result in every format."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from relpredict.analysis.mission.rates import PhaseRate
from relpredict.analysis.mission.result import MissionResult
from relpredict.analysis.mission.reuse import Flight, Scenario
from relpredict.core.inputs import Origin
from relpredict.prediction.assumptions import assumptions
from relpredict.prediction.gates import is_unacceptably_incomplete
from relpredict.prediction.result import Prediction
from relpredict.report import sureness, wording
from relpredict.report.csvfile import write_records
from relpredict.report.document import Axis, Block, Cell, Document, Fact, Facts, Grid, Heading, Paragraph, Plot, Series
from relpredict.report.formatting import number, shorten
from relpredict.report.notices import evidence_note, verdicts
from relpredict.report.report import Report
from relpredict.report.views.board_report import board_junit
from relpredict.report.views.chance_facts import reliability_facts
from relpredict.standards.rate import FIT_PER_FPMH

BRIEF_LINES, BRIEF_MISSIONS, BRIEF_ASSUMPTIONS = 8, 10, 4
# More phases than this do not fit side by side at 80 columns.
_PHASES_ABREAST = 4
_MOST_PLOTTED_PHASES = 6
_MOST_MARKED = 30
_USED_UP = "used up"
ShowRate = Callable[[float], Cell]


def mission_report(result: MissionResult) -> Report:
    name, boards = result.sources[0].name, [result.prediction] if result.prediction else []
    remarks = [f"mission reliability {result.chance} over {result.hours:g} h"]
    remarks += [*sureness.remarks(_sureness(result), _narrowing(result)), *result.warnings]
    report = Report(
        name=name,
        data=result.to_dict,
        document=partial(_document, result, _five_figures),
        sources=result.sources,
        title_block=result.profile.title_block,
        warnings=result.warnings,
        checks=result.checks,
        incomplete=any(map(is_unacceptably_incomplete, boards)),
    )
    unrounded = replace(report, document=partial(_document, result, float))
    special: dict[str, Callable[[], bytes]] = {
        "csv": partial(_csv, result),
        "xlsx": partial(unrounded.render, "xlsx"),
        "junit": partial(board_junit, name, result.checks, boards, remarks),
    }
    return replace(report, special=special)


def _five_figures(fpmh: float) -> Cell:
    """Wear moves a rate in its fourth or fifth figure."""
    return number(fpmh, 5)


def _csv(result: MissionResult) -> bytes:
    """A row per phase; with reuse, a row per scenario, mission and phase."""
    data = result.to_dict()
    records = data["phases"]
    if result.scenarios:
        chances = ("reliability", "unreliability", "cumulative_reliability", "cumulative_unreliability", "used_up")
        records = [
            {"scenario": scenario["scenario"], "mission": flight["mission"], "phase": phase, "fpmh": fpmh}
            | {name: flight[name] for name in chances}
            for scenario in data["reuse"]["scenarios"]
            for flight in scenario["missions"]
            for phase, fpmh in flight["fpmh"].items()
        ]
    return write_records(records)


def _document(result: MissionResult, show_rate: ShowRate, everything: bool) -> Document:
    prediction = result.prediction
    rate = "Mean rate" if result.complete else "Mean rate, at least"
    facts = [
        *reliability_facts(result.chance, result.hours, result.complete),
        Fact(rate, result.fit, "number", f"FIT = {number(result.fit / FIT_PER_FPMH)} FPMH, calendar hours"),
        *_sureness(result),
    ]
    if prediction:
        facts.append(Fact("Parts", wording.census(prediction), tone="quiet"))
    blocks: list[Block] = [Facts("", facts, headline=True)]
    blocks += wording.alerts(prediction, result.checks) if prediction else verdicts(result.checks)
    blocks += [*_narrowing(result), _phases(result)]
    if prediction and result.dominant:
        blocks.append(_parts(result, None if everything else BRIEF_LINES))
    if result.scenarios:
        blocks += _reuse(result, None if everything else BRIEF_MISSIONS, show_rate)
    if prediction:
        blocks += _assumed(prediction, None if everything else BRIEF_ASSUMPTIONS)
        blocks += wording.footer(prediction)
        return Document(f"Mission: {result.sources[0].name}", wording.conditions_line(prediction), blocks)
    blocks += [Paragraph(text, "quiet") for text in (evidence_note(result.tables), wording.DISCLAIMER) if text]
    return Document(result.profile.name, result.profile.description or "Phase rates as the profile gives them", blocks)


def _sureness(result: MissionResult) -> list[Fact]:
    if not result.range or not result.chance_range:
        return []
    chances = sureness.chance_range_fact(result.chance_range, result.range.open_ended)
    return [sureness.range_fact(result.range), chances, *sureness.vita_facts(result.vita_total)]


def _narrowing(result: MissionResult) -> list[Paragraph]:
    return sureness.narrowing_of(result.range) if result.range else []


def _conditions(phase: PhaseRate) -> str:
    if phase.env is None and phase.temp is None and phase.origin is Origin.PROFILE:
        return ""
    power = {0.0: "off", 1.0: "on"}.get(phase.powered, f"{number(100 * phase.powered)} % on")
    temp = None if phase.temp is None else f"{number(phase.temp)} °C"
    return ", ".join(piece for piece in (phase.env, temp, power) if piece)


def _phases(result: MissionResult) -> Grid:
    headings = [Heading("Phase"), Heading("Hours", "number"), Heading("Conditions"), Heading("FPMH", "number")]
    rows = []
    for phase in result.phases:
        name = f"{phase.name} (rate given)" if result.prediction and phase.origin is Origin.PROFILE else phase.name
        rows.append((name, phase.hours, _conditions(phase), phase.fit / FIT_PER_FPMH, result.share(phase.hazard)))
    return Grid("Phases", [*headings, Heading("Share of the risk", "bar")], rows)


def _parts(result: MissionResult, brief: int | None) -> Grid:
    headings = [Heading("Line"), Heading("Qty", "int"), Heading("Part"), Heading("Type"), Heading("Mostly in")]
    rows = []
    for risk in result.dominant:
        line = risk.line
        worst_phase = result.phases[risk.hazards.index(max(risk.hazards))].name if risk.hazard else ""
        rows.append((line.label, line.qty, shorten(line.text, 30), line.type, worst_phase, result.share(risk.hazard)))
    return Grid("Parts by their share of the risk", [*headings, Heading("Share", "percent")], rows, brief=brief)


def _assumed(prediction: Prediction, brief: int | None) -> list[Grid]:
    headings = [Heading("Topic"), Heading("Parts", "int"), Heading("Share", "percent"), Heading("Mostly")]
    rows = [(each.topic, each.parts, each.share, each.text) for each in assumptions(prediction)]
    return [Grid("Assumptions", headings, rows, brief=brief)] if rows else []


def _reuse(result: MissionResult, brief: int | None, show_rate: ShowRate) -> list[Block]:
    stated = [phase.name for phase in result.phases if phase.elapsed_hours is not None]
    origin = f"stated for {', '.join(stated)}" if stated else "derived from the phases' rates and hours"
    method = (
        f"Wear turns a rate into 1 / (1/rate − elapsed), with the elapsed hours {origin}. A mission's reliability is "
        "for a board that works at its start; the cumulative one is for all missions up to it."
    )
    return [
        *_summary(result),
        *_plots(result),
        *(_flights(result, scenario, brief, show_rate) for scenario in result.scenarios),
        Paragraph(method, "quiet"),
    ]


def _summary(result: MissionResult) -> list[Grid]:
    least, missions = result.plan.min_reliability, result.plan.missions
    names = {one.number: f"{one.number}: {one.name}" for one in result.scenarios}
    headings = [Heading("Scenario"), Heading("Reliability", "probability"), Heading("Cumulative", "probability")]
    last = [
        (names[one.number], _reliability(one.flights[-1]), one.flights[-1].cumulative.works) for one in result.scenarios
    ]
    grids = [Grid(f"Reuse: mission {missions}", headings, last)]
    if least:
        headings = [Heading("Scenario"), Heading("Each alone", "int"), Heading("Cumulative", "int")]
        counts = [
            (names[one.number], one.missions_meeting(least, False), one.missions_meeting(least, True))
            for one in result.scenarios
        ]
        grids.append(Grid(f"Missions, out of {missions}, that meet {least}", headings, counts))
    return grids


def _reliability(flight: Flight) -> Cell:
    return _USED_UP if flight.used_up else flight.chance.works


def _flights(result: MissionResult, scenario: Scenario, brief: int | None, show_rate: ShowRate) -> Grid:
    least, abreast = result.plan.min_reliability, len(result.phases) <= _PHASES_ABREAST
    names = [shorten(phase.name, 20) for phase in result.phases] if abreast else ["Mean"]
    headings = [Heading("Mission", "int"), *(Heading(name, "number") for name in names)]
    headings += [Heading("Reliability", "probability"), Heading("Cumulative", "probability")]

    def rates(flight: Flight) -> list[Cell]:
        fits = flight.fits if abreast else [result.mean_fit(flight)]
        return [show_rate(fit / FIT_PER_FPMH) if fit < math.inf else None for fit in fits]

    rows = [[one.number, *rates(one), _reliability(one), one.cumulative.works] for one in scenario.flights]
    judged = [one.cumulative if result.plan.cumulative else one.chance for one in scenario.flights]
    missed = [least and not chance.meets(least) for chance in judged]
    title = f"Scenario {scenario.number}, {scenario.name}: rates in FPMH"
    return Grid(title, headings, rows, ["warning" if miss else "plain" for miss in missed], brief)


def _plots(result: MissionResult) -> list[Plot]:
    least, last = result.plan.min_reliability, len(result.scenarios[0].flights)
    across = Axis("Mission", ticks=[(n, str(n)) for n in range(1, last + 1)] if last <= _MOST_MARKED else ())
    limit = [Series("minimum", [1, last], [least.works] * 2, "limit")] if least else []

    def plot(title: str, unit: str, value: Callable[[Flight], float], more: Sequence[Series] = ()) -> Plot:
        series = []
        for scenario in result.scenarios:
            flown = [flight for flight in scenario.flights if not flight.used_up]
            numbers, values = [flight.number for flight in flown], [value(flight) for flight in flown]
            name = f"{scenario.number}: {scenario.name}"
            series.append(Series(name, numbers, values, "line_points" if last <= _MOST_MARKED else "line"))
        return Plot(title, across, Axis(unit), [*series, *more])

    riskiest = sorted(range(len(result.phases)), key=lambda index: -result.phases[index].hazard)
    return [
        plot("Reliability of each mission", "Reliability", lambda flight: flight.chance.works, limit),
        plot("Cumulative reliability", "Reliability", lambda flight: flight.cumulative.works, limit),
        *(
            plot(f"Failure rate in {result.phases[index].name}", "FPMH", partial(_fpmh, index))
            for index in sorted(riskiest[:_MOST_PLOTTED_PHASES])
        ),
    ]


def _fpmh(phase: int, flight: Flight) -> float:
    return flight.fits[phase] / FIT_PER_FPMH
