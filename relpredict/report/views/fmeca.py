"""A board's failure modes, their effects and their criticality."""

from functools import partial

from relpredict.analysis.fmeca.result import Fmeca
from relpredict.prediction.gates import is_unacceptably_incomplete
from relpredict.report.document import Document, Fact, Facts, Grid, Heading
from relpredict.report.report import Report

BRIEF_ROWS = 15


def fmeca_report(result: Fmeca) -> Report:
    name, incomplete = result.prediction.board.bom.source.name, is_unacceptably_incomplete(result.prediction)
    document = partial(_document, result, name)
    return Report(name, result.to_dict, document, result.sources, result.warnings, result.checks, incomplete)


def _document(result: Fmeca, name: str, everything: bool) -> Document:
    facts = [Fact("Failure rate", result.fit, "number", "FIT"), Fact("Unjudged", result.unjudged_share, "percent")]
    headings = [*map(Heading, ("Parts", "Mode", "Severity")), Heading("FIT", "number"), Heading("Cm", "number")]
    modes = sorted(result.modes, key=lambda mode: -mode.fit)
    rows = [(mode.item.label, mode.mode, mode.severity or "unjudged", mode.fit, mode.cm) for mode in modes]
    grid = Grid("", headings, rows, brief=None if everything else BRIEF_ROWS, main=True)
    return Document(f"FMECA: {name}", result.prediction.edition, [Facts("", facts, headline=True), grid])
