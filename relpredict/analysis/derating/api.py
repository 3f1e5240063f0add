"""A board's parts against derating limits."""

from dataclasses import dataclass, replace
from typing import NamedTuple, Unpack

from relpredict.analysis.derating.findings import Finding, Verdict, examine
from relpredict.analysis.derating.rules import DeratingRules, parse_level, read_rules
from relpredict.core.errors import Faults
from relpredict.core.files import Source, StrPath
from relpredict.core.notes import NoteKind
from relpredict.core.options import OptionSection
from relpredict.core.results import JsonDict, envelope
from relpredict.core.tables import Table, Tables
from relpredict.prediction.board import BomSource
from relpredict.prediction.json_result import basis_dict
from relpredict.prediction.line import Line, Status
from relpredict.prediction.options import Options
from relpredict.prediction.predict import prepare, rate_board
from relpredict.prediction.result import Prediction
from relpredict.standards.ratings import TOLERANCE


class DeratedLine(NamedTuple):
    """A line passes only if every limit that holds for it was checked and met. An overstressed one always fails."""

    line: Line
    verdict: Verdict
    findings: list[Finding]
    remark: str


@dataclass(frozen=True)
class Derating:
    prediction: Prediction
    rules: DeratingRules
    lines: list[DeratedLine]
    tables: tuple[Table, ...]
    min_checked: float | None = None

    @property
    def sources(self) -> tuple[Source, ...]:
        return (*self.prediction.sources, *self.rules.sources)

    @property
    def violations(self) -> list[DeratedLine]:
        return [each for each in self.lines if each.verdict is Verdict.FAIL]

    @property
    def warnings(self) -> tuple[str, ...]:
        """Those about the guesses behind the failure rate are left out, since a derating gives no rate."""
        checked = any(finding.verdict is not Verdict.NOT_CHECKED for each in self.lines for finding in each.findings)
        nothing = "no limit could be checked: give --netlist, or applied values and ratings in the BOM or a library"
        return (*self.prediction.rating_warnings, *(() if checked else (nothing,)))

    def parts(self, verdict: Verdict) -> int:
        return sum(each.line.qty for each in self.lines if each.verdict is verdict)

    @property
    def checked_share(self) -> float:
        """The share of the parts that have a verdict: they fail, or meet every limit that holds for them."""
        total = sum(each.line.qty for each in self.lines)
        return 1 - self.parts(Verdict.NOT_CHECKED) / total if total else 0.0

    @property
    def is_checked_enough(self) -> bool:
        return self.min_checked is None or self.checked_share >= self.min_checked - TOLERANCE

    def to_dict(self) -> JsonDict:
        return {
            **envelope("derate"),
            **basis_dict(self.prediction),
            "sources": [source.to_dict() for source in self.sources],
            "rules": {"name": self.rules.name, "level": self.rules.level},
            "passed": not self.violations and self.is_checked_enough,
            "checked_share": self.checked_share,
            "min_checked": self.min_checked,
            "parts": {verdict.value: self.parts(verdict) for verdict in Verdict},
            "lines": [_line_dict(each) for each in self.lines],
            "tables": [table.to_dict() for table in self.tables],
            "warnings": list(self.warnings),
        }


def _line_dict(derated: DeratedLine) -> JsonDict:
    line = derated.line
    return {
        "row": line.row,
        "refs": list(line.refs),
        "qty": line.qty,
        "type": line.type,
        "status": derated.verdict.value,
        "remark": derated.remark,
        "checks": [_finding_dict(finding) for finding in derated.findings],
    }


def _finding_dict(finding: Finding) -> JsonDict:
    return {
        "parameter": finding.limit.parameter,
        "status": finding.verdict.value,
        "unit": finding.unit,
        "actual": finding.actual,
        "allowed": finding.allowed,
        "margin": finding.margin,
        "needs": finding.needs,
        "advice": finding.advice,
        "applied": finding.applied,
        "rated": finding.rated,
        "by_bound": finding.bounded,
        "rating_assumed": finding.assumed,
        "rule": finding.limit.rule,
        "evidence": finding.limit.evidence,
    }


def derate(
    bom: BomSource,
    *,
    level: str | int | None = None,
    rules: StrPath | None = None,
    min_checked: float | str | None = None,
    **options: Unpack[Options],
) -> Derating:
    """Check each fitted electrical part against a derating `level` (I, II or III; default II) or a file of `rules`."""
    faults = Faults()
    given = OptionSection({"level": level, "min_checked": min_checked}, faults)
    chosen = read_rules(rules, given.parsed("level", parse_level), faults)
    least_share = given.number("min_checked", "fraction", low=0, high=1)
    board, settings = prepare(bom, options, faults)
    # A parts count works out no ratings or temperatures.
    prediction = rate_board(board, replace(settings, method="stress"), faults)
    tables = settings.tables.fresh()
    judged: dict[int, DeratedLine] = {}
    lines = []
    for line in prediction.lines:
        if line.status in (Status.RATED, Status.UNMODELLED) and line.row is not None:
            if id(line.part) not in judged:
                judged[id(line.part)] = _judge(line, prediction, chosen, tables)
            lines.append(judged[id(line.part)]._replace(line=line))
    faults.raise_if_any()
    return Derating(prediction, chosen, lines, tables.used(), least_share)


def _judge(line: Line, prediction: Prediction, rules: DeratingRules, tables: Tables) -> DeratedLine:
    if "ambient_temp" not in line.inputs and "temp" in prediction.conditions:
        # A model without a temperature term does not record the board's ambient.
        line = line._replace(part=line.part.with_inputs({"ambient_temp": prediction.conditions["temp"]}))
    findings = [examine(line, limit, tables) for limit in rules.limits(line, tables)]
    verdicts = {finding.verdict for finding in findings}
    if Verdict.FAIL in verdicts:
        return DeratedLine(line, Verdict.FAIL, findings, "")
    for note in line.notes:
        if note.kind is NoteKind.OVERSTRESS:
            return DeratedLine(line, Verdict.FAIL, findings, note.text)
    if not findings:
        return DeratedLine(line, Verdict.NOT_CHECKED, [], "the rules have no limit for its type")
    return DeratedLine(line, Verdict.PASS if verdicts == {Verdict.PASS} else Verdict.NOT_CHECKED, findings, "")
