"""The words that every report on a prediction shares."""

from collections.abc import Iterable, Sequence

from relpredict.bom.model import UNIT_OF
from relpredict.core.checks import Check
from relpredict.core.files import Source
from relpredict.core.inputs import Origin
from relpredict.core.results import DISCLAIMER
from relpredict.core.tables import Table
from relpredict.core.text import plural, some
from relpredict.prediction.line import Line, Status
from relpredict.prediction.result import Prediction
from relpredict.report import sureness
from relpredict.report.document import Fact, Facts, Paragraph, Tone
from relpredict.report.equations import input_text
from relpredict.report.formatting import number
from relpredict.report.notices import evidence_note, source_facts, verdicts
from relpredict.standards.registry import STANDARDS

__all__ = ["DISCLAIMER"]
VITA_NOTE = "Commercial parts take ANSI/VITA 51.1 default values. This is no claim of compliance with it."


def standard_and_method(prediction: Prediction) -> str:
    return f"{prediction.edition}, {'parts count' if prediction.settings.method == 'count' else 'part stress'}"


def profile_name(prediction: Prediction) -> str:
    """A profile that holds nothing but a title block is no condition of the analysis."""
    profile = prediction.settings.profile
    return "" if {key.casefold() for key in profile.keys.data} - {"format"} == {"report"} else profile.name


def conditions_line(prediction: Prediction) -> str:
    """`MIL-HDBK-217F Notice 2, part stress, ARW, 55 °C`, with whichever of these the standard has."""
    settings = prediction.settings
    pieces = [standard_and_method(prediction)]
    if profile := profile_name(prediction):
        pieces.append(f"profile {profile}")
    for name in ("env", "temp"):
        if given := prediction.conditions.get(name):
            pieces.append(input_text(name, given) + (" (default)" if given.origin is Origin.DEFAULT else ""))
    if settings.temp_offset:
        pieces.append(f"with {settings.temp_offset:+g} °C offset")
    if prediction.board.variant:
        pieces.append(f"variant {prediction.board.variant}")
    return ", ".join(pieces)


def headline(prediction: Prediction) -> Facts:
    total, hours = prediction.total, prediction.settings.hours
    at_least, at_most = ("", "") if total.complete else (", at least", ", at most")
    unit = "operating hours" if total.hours_basis == "operating" else "h"
    facts = [
        Fact(f"Failure rate{at_least}", total.fit, "number", f"FIT = {number(total.fpmh)} FPMH"),
        *sureness_facts(prediction),
        Fact(f"MTBF{at_most}", total.mtbf_hours, "hours", f"{total.hours_basis} hours"),
        Fact(f"Reliability{at_most}", prediction.reliability(hours), "probability", f"over {number(hours)} {unit}"),
    ]
    return Facts("", facts, headline=True)


def sureness_facts(prediction: Prediction) -> list[Fact]:
    """What stands beside a board's rate: its likely range, and perhaps its total by VITA 51.1."""
    return [sureness.range_fact(prediction.total.range), *sureness.vita_facts(prediction.vita_total)]


def sureness_remarks(prediction: Prediction) -> list[str]:
    return sureness.remarks(sureness_facts(prediction), sureness.narrowing_of(prediction.total.range))


def opening(prediction: Prediction, checks: Sequence[Check] = ()) -> list[Paragraph]:
    """What follows a headline: the alerts, and the facts that would narrow the range unless a gate names them."""
    found, likely = alerts(prediction, checks), prediction.total.range
    is_named = likely.narrow_by and any(likely.narrow_by[-1].text in check.message for check in checks)
    return found if is_named else [*found, *sureness.narrowing_of(likely)]


def status(line: Line) -> str:
    """U1B is on the board, although its own row adds nothing to that of U1A."""
    is_unit = line.status is Status.NOT_FITTED and line.remark.startswith(UNIT_OF)
    return "same package" if is_unit else line.status.replace("_", " ")


def census(prediction: Prediction) -> str:
    """`44 fitted (42 rated, 2 not electrical); 3 not fitted`"""
    counts = prediction.counts
    words = {Status.RATED: "rated", Status.NO_RATE: "not electrical", Status.UNMODELLED: "unmodelled"}
    kinds = [f"{counts[status]:,} {word}" for status, word in words.items() if counts[status]]
    text = f"{prediction.total.parts:,} fitted"
    if kinds:
        text += f" ({', '.join(kinds)})"
    if counts[Status.NOT_FITTED]:
        text += f"; {counts[Status.NOT_FITTED]:,} not fitted"
    return text


def alerts(prediction: Prediction, checks: Iterable[Check] = ()) -> list[Paragraph]:
    """What a reader must not miss: an incomplete total, overstress and the gates."""
    found = []
    if lines := prediction.unmodelled:
        text = f"Incomplete: the rate is a lower bound, without {plural(len(lines), 'unmodelled line')}"
        found.append(Paragraph(f"{text} ({labels(lines)}).", "bad"))
    if prediction.overstressed:
        found.append(Paragraph(f"Overstressed: {labels(prediction.overstressed)}.", "bad"))
    return found + verdicts(checks)


def tone(line: Line) -> Tone:
    if line.status is Status.UNMODELLED or line.overstressed:
        return "bad"
    return "plain" if line.rate else "quiet"


def labels(lines: Iterable[Line], most: int = 6) -> str:
    return some((ref for line in lines for ref in line.refs or (line.label,)), most)


def board_lines(prediction: Prediction) -> list[Line]:
    """The rated lines that are the printed board itself."""
    return [line for group in prediction.groups if group.part.family == "board" for line in group.lines]


def small_print(*predictions: Prediction, more_tables: Iterable[Table] = ()) -> list[str]:
    """The small print for the predictions in a report, without the disclaimer.

    `more_tables` are those of boards whose predictions were not kept.
    """
    settings = predictions[0].settings
    standards = [STANDARDS[name] for name in dict.fromkeys(prediction.standard for prediction in predictions)]
    found = [standard.caveat for standard in standards if standard.caveat]
    if not settings.board and all(map(board_lines, predictions)):
        found.append("The printed board is counted as the BOM lists it; nothing more is added for its solder joints.")
    elif not settings.board:
        can_add = all(standard.has_board_model for standard in standards)
        remedy = "--board adds them" if can_add else "a line with a vendor_fit adds them"
        found.append(f"The printed board and its solder joints are not counted; {remedy}.")
    if settings.defaults == "vita51":
        found.append(VITA_NOTE)
    if settings.tables.sources:
        found.append(f"Your own tables are in use: {some(source.name for source in settings.tables.sources)}.")
    tables = {table.id: table for prediction in predictions for table in prediction.tables}
    tables |= {table.id: table for table in more_tables}
    if evidence := evidence_note(tables.values()):
        found.append(evidence)
    return found


def caveats(*predictions: Prediction) -> list[str]:
    return [*small_print(*predictions), DISCLAIMER]


def footer(*predictions: Prediction, more_tables: Iterable[Table] = ()) -> list[Paragraph]:
    return [Paragraph(text, "quiet") for text in (*small_print(*predictions, more_tables=more_tables), DISCLAIMER)]


def provenance(prediction: Prediction, sources: Sequence[Source] = ()) -> Facts:
    """`sources` stand for the prediction's own, where a study has read more files."""
    layout = ", ".join(f"{name.replace('_', ' ')} {value}" for name, value in prediction.board.bom.layout.items())
    reading = [Fact("Read as", layout), Fact("Columns", column_mapping(prediction))]
    reading += [Fact("Library read as", text) for text in export_mappings(prediction)]
    files = source_facts(sources or prediction.sources)
    return Facts("Provenance", [Fact("Standard", prediction.edition), *files, *reading])


def column_mapping(prediction: Prediction, ignored: bool = True) -> str:
    """`ref=Designator, qty=Quantity; ignored: Price`"""
    return _mapping_text(prediction.board.bom.mapping, ignored)


def export_mappings(prediction: Prediction, ignored: bool = True) -> list[str]:
    """For each exported table of parts, how many lines it lists and what its columns were taken for."""
    return [
        f"{use.file} lists {use.matched:,} of the board's {use.lines:,} lines: {_mapping_text(use.columns, ignored)}"
        for use in prediction.board.exports
    ]


def _mapping_text(mapping: Sequence[tuple[str, str]], ignored: bool) -> str:
    used = ", ".join(role if role == header else f"{role}={header}" for header, role in mapping if role != "ignored")
    unused = [header for header, role in mapping if role == "ignored" and header]
    return f"{used}; ignored: {some(unused, 40)}" if ignored and unused else used
