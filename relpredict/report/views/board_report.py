"""What the reports on rated boards share: their outcome and their JUnit cases."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from relpredict.core.checks import Check
from relpredict.core.results import JsonDict
from relpredict.prediction.gates import is_unacceptably_incomplete
from relpredict.prediction.result import Prediction
from relpredict.report.document import Document
from relpredict.report.notices import evidence_note
from relpredict.report.report import Report
from relpredict.report.wording import labels


def report_on(prediction: Prediction, data: Callable[[], JsonDict], document: Callable[[bool], Document]) -> Report:
    """A report that takes its name, sources, warnings, completeness and title block from one prediction."""
    name, incomplete = prediction.board.bom.source.name, is_unacceptably_incomplete(prediction)
    report = Report(name, data, document, prediction.sources, prediction.warnings, incomplete=incomplete)
    return replace(report, title_block=prediction.settings.profile.title_block)


def board_junit(name: str, gates: Sequence[Check], predictions: Sequence[Prediction], remarks: Sequence[str]) -> bytes:
    """The gates, and whether every board is complete and within its ratings."""
    from relpredict.report import junit

    unmodelled = labels(line for prediction in predictions for line in prediction.unmodelled)
    overstressed = labels(line for prediction in predictions for line in prediction.overstressed)
    complete = not any(map(is_unacceptably_incomplete, predictions))
    cases = [
        *gates,
        Check("complete", complete, f"unmodelled lines: {unmodelled or 'none'}"),
        Check("within ratings", not overstressed, f"overstressed parts: {overstressed or 'none'}"),
    ]
    evidence = evidence_note(table for prediction in predictions for table in prediction.tables)
    return junit.render(name, cases, [*remarks, evidence] if evidence else remarks)
