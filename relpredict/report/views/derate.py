"""Derating: what fails and what would pass, the margins, and what could not be checked."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from relpredict.analysis.derating.api import DeratedLine, Derating
from relpredict.analysis.derating.findings import Finding, Verdict
from relpredict.core.checks import Check
from relpredict.core.inputs import input_specs
from relpredict.core.text import plural
from relpredict.prediction.gates import is_unacceptably_incomplete
from relpredict.prediction.line import Line
from relpredict.report import wording
from relpredict.report.csvfile import write_records
from relpredict.report.document import Bars, Block, Cell, Document, Fact, Facts, Grid, Heading, Paragraph
from relpredict.report.formatting import compact, number, percent_down, shorten
from relpredict.report.notices import verdicts
from relpredict.report.report import Report
from relpredict.report.views.board_report import report_on
from relpredict.standards.ratings import RATINGS

BRIEF_ROWS = 8
CHART_BARS = 20
_NAMES = {"junction_temp": "junction", "max_temp": "temp", "temp_margin": "temp", "temp_share": "temp"}
_CSV_COLUMNS = (
    "row refs qty type parameter status unit actual allowed margin needs advice rule evidence applied rated basis"
)


class LineFinding(NamedTuple):
    line: Line
    finding: Finding


def derating_report(derating: Derating) -> Report:
    name, violations = derating.prediction.board.bom.source.name, derating.violations
    lines = wording.labels(each.line for each in violations)
    verdict = Check("derating", not violations, f"beyond the limits of {derating.rules.name}: {lines or 'no part'}")
    checks = [verdict, *_share_gate(derating)]
    special = {"csv": partial(_csv, derating), "junit": partial(_junit, derating, name)}
    report = report_on(derating.prediction, derating.to_dict, partial(_document, derating, name))
    return replace(report, sources=derating.sources, warnings=derating.warnings, checks=checks, special=special)


def _share_gate(derating: Derating) -> list[Check]:
    if derating.min_checked is None:
        return []
    checked, asked = percent_down(derating.checked_share), percent_down(derating.min_checked)
    text = f"{checked} of the parts could be checked, of {asked} asked"
    return [Check("min-checked", derating.is_checked_enough, text)]


def _csv(derating: Derating) -> bytes:
    records: list[dict[str, Cell]] = []
    for each in derating.lines:
        line = each.line
        part: dict[str, Cell] = {"row": line.row, "refs": " ".join(line.refs), "qty": line.qty, "type": line.type}
        records += [part | _finding_record(finding) for finding in each.findings]
        if each.remark:
            records.append(part | {"status": each.verdict, "advice": each.remark})
    return write_records(records, _CSV_COLUMNS.split())


def _finding_record(finding: Finding) -> dict[str, Cell]:
    return {
        "parameter": finding.limit.parameter,
        "status": finding.verdict,
        "unit": finding.unit,
        "actual": finding.actual,
        "allowed": finding.allowed,
        "margin": finding.margin,
        "needs": finding.needs,
        "advice": finding.advice,
        "rule": finding.limit.rule,
        "evidence": finding.limit.evidence,
        "applied": finding.applied,
        "rated": finding.rated,
        "basis": _basis(finding),
    }


def _junit(derating: Derating, name: str) -> bytes:
    """Only lines with a verdict are cases: one that was not checked must not show as passed."""
    from relpredict.report import junit

    cases = [
        Check(each.line.label, each.verdict is Verdict.PASS, _sentence(each))
        for each in derating.lines
        if each.verdict is not Verdict.NOT_CHECKED
    ]
    remark = f"{derating.parts(Verdict.NOT_CHECKED)} parts were not checked in full"
    return junit.render(
        name, [*cases, *_share_gate(derating)], [remark], is_unacceptably_incomplete(derating.prediction)
    )


def _sentence(each: DeratedLine) -> str:
    pieces = [
        f"{_name(found)} {_figure(found, found.actual)} against {_figure(found, found.allowed)} {found.advice}".strip()
        for found in each.findings
        if found.verdict is each.verdict
    ]
    return each.remark or "; ".join(pieces)


def _basis(finding: Finding) -> str:
    words = {"bound": finding.bounded, "assumed rating": finding.assumed}
    return ", ".join(word for word, holds in words.items() if holds)


def _load(finding: Finding) -> str:
    """`48 of 50 V`, for a finding that has both figures."""
    if finding.applied is None or finding.rated is None:
        return ""
    unit = input_specs()[RATINGS[finding.limit.parameter]].unit
    return f"{finding.applied:.3g} of {finding.rated:.4g} {unit}"


def _name(finding: Finding) -> str:
    return _NAMES.get(finding.limit.parameter, finding.limit.parameter)


def _figure(finding: Finding, value: float | None, sign: str = "") -> str:
    if value is None:
        return ""
    figure, unit = (value, "°C") if finding.unit == "°C" else (100 * value, "%")
    figure = round(figure, 1)
    return f"{sign if figure > 0 else ''}{number(figure)} {unit}"


def _usage(finding: Finding) -> float:
    """How much of its allowance a part uses."""
    return finding.actual / finding.allowed if finding.actual is not None and finding.allowed else 0.0


def _document(derating: Derating, name: str, everything: bool) -> Document:
    found = [LineFinding(each.line, finding) for each in derating.lines for finding in each.findings]
    found.sort(key=lambda each: -_usage(each.finding))
    failed = [each for each in found if each.finding.verdict is Verdict.FAIL]
    met = [each for each in found if each.finding.verdict is Verdict.PASS]
    brief = None if everything else BRIEF_ROWS
    blocks: list[Block] = []
    if failed:
        blocks.append(_findings("Beyond the limit", failed, None if everything else 5 * BRIEF_ROWS))
    blocks += [Paragraph(f"{each.line.label}: {each.remark}.", "bad") for each in derating.violations if each.remark]
    blocks.append(_headline(derating))
    blocks += verdicts(_share_gate(derating))
    if met:
        blocks.append(_findings("Within the limit, the closest first", met, brief))
    if shown := [each for each in failed + met if math.isfinite(_usage(each.finding))][:CHART_BARS]:
        labels = [f"{line.label} {_name(finding)}" for line, finding in shown]
        used = [100 * _usage(each.finding) for each in shown]
        blocks.append(Bars("Use of the limit", "%", labels, [("used", used)]))
    blocks += _not_checked(derating, everything)
    levels = ", ".join(sorted({each.finding.limit.evidence for each in found})) or "none in use"
    note = f"Evidence for these limits: {levels}. * marks one recalled from memory, unchecked."
    blocks += _what_passes_rest_on(met)
    blocks.append(Paragraph(f"A stress that was only assumed is never a pass. {note}", "quiet"))
    subtitle = f"To {derating.rules.name}; {wording.conditions_line(derating.prediction)}"
    return Document(f"Derating: {name}", subtitle, blocks)


def _headline(derating: Derating) -> Facts:
    """The share that was checked comes first, since a count of failures means nothing without it."""
    failing, passing, unchecked = (derating.parts(each) for each in (Verdict.FAIL, Verdict.PASS, Verdict.NOT_CHECKED))
    among = f"of the {failing + passing:,} checked" if unchecked else ""
    fail = Fact("Parts that fail", failing, "int", among, "bad" if derating.violations else "plain")
    facts = [
        Fact("Checked", percent_down(derating.checked_share), "text", "of the parts"),
        fail if failing or passing else Fact("Parts that fail", "not known", "text", "", "warning"),
        Fact("Parts that pass", passing, "int", "on every limit"),
        Fact("Not checked", unchecked, "int", "on one limit or more"),
    ]
    return Facts("", facts, headline=True)


def _what_passes_rest_on(met: Sequence[LineFinding]) -> list[Block]:
    remarks = {
        "a rating that was assumed, the usual one for a chip of its size": [e.line for e in met if e.finding.assumed],
        "a bound, the most that the netlist allows": [each.line for each in met if each.finding.bounded],
    }
    blocks: list[Block] = []
    for what, found in remarks.items():
        if lines := list({id(line): line for line in found}.values()):
            parts = plural(sum(line.qty for line in lines), "part")
            blocks.append(Paragraph(f"A limit is met on {what}, by {parts}: {wording.labels(lines, 3)}.", "quiet"))
    return blocks


def _findings(title: str, found: Sequence[LineFinding], brief: int | None) -> Grid:
    """A table of findings that all fail, with their remedies, or that all pass. Only a `brief` one shortens names."""
    failing = found[0].finding.verdict is Verdict.FAIL
    headings = [Heading("Line"), Heading("Part"), Heading("Check")]
    figures = ("Load", "Actual", "Limit") if failing else ("Actual", "Limit", "Margin")
    headings += [*(Heading(label, "number") for label in figures), Heading("Remedy" if failing else "Basis")]
    rows = []
    for line, finding in found:
        check = _name(finding) + ("*" if finding.limit.evidence == "recalled" else "")
        actual, allowed = _figure(finding, finding.actual), _figure(finding, finding.allowed)
        row = [line.label, shorten(line.text, 16)] if brief else [compact(line.refs) or line.label, line.text]
        row.append(check)
        if failing:
            rows.append([*row, _load(finding), actual, allowed, finding.advice])
        else:
            rows.append([*row, actual, allowed, _figure(finding, finding.margin, "+"), _basis(finding)])
    return Grid(title, headings, rows, ["bad" if failing else "plain"] * len(rows), brief)


def _to_check(finding: Finding) -> str:
    """Where only the rating is missing, the one that would pass."""
    if not finding.needs:
        return finding.advice
    return f"{finding.advice}: {finding.needs:g} {input_specs()[RATINGS[finding.limit.parameter]].unit} would pass"


def _not_checked(derating: Derating, everything: bool) -> list[Block]:
    groups: dict[tuple[str, str], list[Line]] = {}
    for each in derating.lines:
        for finding in each.findings:
            if finding.verdict is Verdict.NOT_CHECKED:
                groups.setdefault((_name(finding), _to_check(finding)), []).append(each.line)
        if each.remark and each.verdict is Verdict.NOT_CHECKED:
            groups.setdefault(("any", each.remark), []).append(each.line)
    rows = [
        (check, sum(line.qty for line in lines), advice, wording.labels(lines, 1000 if everything else 3))
        for (check, advice), lines in groups.items()
    ]
    rows.sort(key=lambda row: -row[1])
    headings = [Heading("Check"), Heading("Parts", "int"), Heading("To check them"), Heading("Designators")]
    return [Grid("Not checked", headings, rows, brief=None if everything else BRIEF_ROWS)] if rows else []
