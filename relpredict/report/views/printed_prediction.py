"""A prediction as the document that gets signed."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import accumulate

from relpredict.analysis.temperature_curve import CurvePoint, TemperatureCurve, temperature_curve
from relpredict.core.text import plural, some
from relpredict.prediction.result import Prediction
from relpredict.report import details, wording
from relpredict.report.customer_wording import plain_block
from relpredict.report.document import (
    Axis,
    Block,
    Chapter,
    Document,
    Facts,
    Grid,
    Heading,
    Paragraph,
    Plot,
    Series,
    Tone,
)
from relpredict.report.formatting import compact, number, shorten
from relpredict.report.pdf.limits import check_lines
from relpredict.report.views.parts_appendix import appendix

LARGEST_LINES = 15
_MOST_COLUMNS = 8
_METHODS = {
    "stress": "Each part is rated by the standard's model for its kind, from its own stresses and temperature.",
    "count": "Each part takes the standard's generic rate for its kind, its quality and the environment.",
}
_SERIES = (
    "Rates are taken as constant, and any part's failure counts as the board's: the board's rate is the sum of its "
    "parts' rates, and its MTBF is the inverse of that sum. One FIT is one failure in 10⁹ hours, and one FPMH is one "
    "in 10⁶ hours."
)
_ASSUMED = (
    "Where a model needs an input that was not stated, a default was taken. A share is that of the board's rate in "
    "the parts concerned, so shares overlap."
)
_EVIDENCE = (
    "The constants come from the tables below. Cross-checked figures agree between sources; one-source figures have "
    "no second source; recalled figures were checked against none; assumed figures are engineering defaults."
)


def printed_prediction(prediction: Prediction) -> Document:
    return Document(details.title(prediction), wording.conditions_line(prediction), board_chapters(prediction))


def board_chapters(prediction: Prediction, level: int = 1) -> list[Block]:
    """`level` is that of the chapters' headings."""
    check_lines(len(prediction.lines))
    chapters: dict[str, Sequence[Block]] = {
        "Result": _result(prediction),
        "Method and conditions": _method(prediction),
        "MTBF against temperature": _over_temperature(prediction),
        "Largest contributors": [*_largest(prediction), *details.shares(prediction)],
        "Assumptions": _assumptions(prediction),
        "Not rated": _not_rated(prediction),
        "Warnings": _untitled(details.warnings(prediction), "There are none."),
        "Provenance": _provenance(prediction),
    }
    blocks: list[Block] = []
    for title, content in chapters.items():
        blocks += [Chapter(title, level=level), *content]
    if prediction.groups:
        blocks += [Chapter("Appendix: the parts by family", new_page=True, level=level), *appendix(prediction)]
    return blocks


def _result(prediction: Prediction) -> list[Block]:
    """The total by VITA 51.1 stands apart, so that nobody takes the MTBF beside it for its own."""
    beside = Facts("", wording.sureness_facts(prediction))
    figures = [fact for fact in wording.headline(prediction).facts if fact not in beside.facts]
    disclaimer = Paragraph(details.RESULT_NOTE, "quiet")
    return [Facts("", figures, headline=True), plain_block(beside), *details.alerts(prediction), disclaimer]


def _untitled(grid: Grid, if_empty: str) -> list[Block]:
    """The table that a chapter is named after."""
    return [replace(grid, title="") if grid.rows else Paragraph(if_empty)]


def _method(prediction: Prediction) -> list[Block]:
    method = f"{_METHODS[prediction.settings.method]} {_SERIES}"
    blocks: list[Block] = [Paragraph(method), replace(details.conditions(prediction), title="")]
    if prediction.phases:
        blocks += _upright(details.life_profile(prediction))
    return [*blocks, *map(Paragraph, details.notes(prediction))]


def _upright(grid: Grid) -> list[Grid]:
    """A wide table as several that fit an upright page, each with the first column."""
    others = len(grid.headings) - 1
    width = math.ceil(others / math.ceil(others / _MOST_COLUMNS))
    pieces = []
    for start in range(1, others + 1, width):
        span = slice(start, start + width)
        rows = [[row[0], *row[span]] for row in grid.rows]
        pieces.append(Grid(grid.title if start == 1 else "", [grid.headings[0], *grid.headings[span]], rows))
    return pieces


def _over_temperature(prediction: Prediction) -> list[Block]:
    curve = temperature_curve(prediction)
    if len({point.total.fit for point in curve.points}) < 2:
        return [Paragraph("Under this method and with these parts, the rate does not depend on the ambient.")]
    label = "Change in every phase's ambient, °C" if curve.ambient is None else "Board ambient, °C"
    mtbf = f"MTBF, {prediction.hours_basis} hours"
    temps = [(curve.ambient or 0) + point.change for point in curve.points]
    headings = [Heading(label, "change" if curve.ambient is None else "number"), Heading("FIT", "number")]
    headings += [Heading(mtbf, "hours"), Heading("Remark")]
    rows = [
        (temp, point.total.fit, point.total.mtbf_hours, _remark(point))
        for temp, point in zip(temps, curve.points, strict=True)
    ]
    tones: list[Tone] = ["bad" if point.overstressed else "plain" for point in curve.points]
    blocks: list[Block] = [Plot("", Axis(label), Axis(mtbf), _series(prediction, curve, temps))]
    blocks.append(Grid("", headings, rows, tones))
    if curve.worse_when_cold:
        families = ", ".join(map(details.words, curve.worse_when_cold))
        blocks.append(Paragraph(f"The rate rises again towards the cold, by the standard's model of: {families}."))
    if curve.fixed_parts:
        blocks.append(Paragraph(f"The stated temperature of {plural(curve.fixed_parts, 'part')} is not moved."))
    return blocks


def _series(prediction: Prediction, curve: TemperatureCurve, temps: Sequence[float]) -> list[Series]:
    name = "MTBF" if prediction.total.complete else "MTBF, at most"
    series = [
        Series(name, temps, [point.total.mtbf_hours for point in curve.points], "line"),
        Series("this prediction", [curve.ambient or 0], [prediction.total.mtbf_hours], "points"),
    ]
    if least := prediction.settings.min_mtbf:
        series.append(Series("required", [temps[0], temps[-1]], [least, least], "limit"))
    return series


def _remark(point: CurvePoint) -> str:
    remarks = [] if point.change else ["this prediction"]
    if point.overstressed:
        remarks.append(f"{plural(point.overstressed, 'part')} overstressed")
    if not point.total.complete:
        remarks.append("without the unmodelled lines")
    return "; ".join(remarks)


def _largest(prediction: Prediction) -> list[Block]:
    lines, rest = prediction.ranked[:LARGEST_LINES], prediction.ranked[LARGEST_LINES:]
    shares = [prediction.share(line.fit) for line in lines]
    headings = [Heading("Designators"), Heading("Qty", "int"), Heading("Part"), Heading("Family")]
    headings += [Heading("FIT", "number"), Heading("Share", "bar"), Heading("Running sum", "percent")]
    rows = []
    for line, share, running in zip(lines, shares, accumulate(shares), strict=True):
        refs, name = shorten(compact(line.refs), 40) or line.label, shorten(details.part_name(line), 60)
        rows.append((refs, line.qty, name, details.words(line.family), line.fit, share, running))
    blocks = _untitled(Grid("", headings, rows, [wording.tone(line) for line in lines]), "No line has a rate.")
    if rest:
        fit = math.fsum(line.fit for line in rest)
        text = f"The appendix has {plural(len(rest), 'further line')}, with {number(fit)} FIT in all."
        blocks.append(Paragraph(text, "quiet"))
    return blocks


def _assumptions(prediction: Prediction) -> list[Block]:
    within, *beyond = details.assumed(prediction)
    introduction = [Paragraph(_ASSUMED)] if within.rows else []
    return [*introduction, *_untitled(within, "No input was assumed."), *beyond]


def _not_rated(prediction: Prediction) -> list[Block]:
    grid = details.not_rated(prediction)
    introduction = [Paragraph("These lines of the BOM add nothing to the rate.")] if grid.rows else []
    return [*introduction, *_untitled(grid, "Every line of the BOM is rated.")]


def _provenance(prediction: Prediction) -> list[Block]:
    files = replace(wording.provenance(prediction), title="")
    return [files, Paragraph(_EVIDENCE, "quiet"), details.tables_in_print(prediction.tables)]


def with_boards(document: Document, boards: Iterable[tuple[str, Prediction]], hours: float) -> Document:
    """A product's document, followed by that of each of its named boards over the product's `hours`.

    A board that is used twice alike is printed once. Its own gates are left out, since a system does not judge them.
    """
    alike: dict[object, list[tuple[str, Prediction]]] = {}
    for name, one in boards:
        alike.setdefault((one.sources, wording.conditions_line(one), one.total.fit), []).append((name, one))
    blocks = list(document.blocks)
    for at, uses in enumerate(alike.values(), 1):
        rated = uses[0][1]
        settings = replace(rated.settings, hours=hours, min_mtbf=None, max_fit=None, max_spread=None)
        board = replace(rated, settings=settings)
        blocks.append(Chapter(f"Board {at}: {some((name for name, _ in uses), 3)}", new_page=True))
        identity = [f"{label}: {text}" for label, text in settings.profile.title_block.fields() if text]
        blocks.append(Paragraph("; ".join([*identity, wording.conditions_line(board)]), "quiet"))
        blocks += board_chapters(board, level=2)
    return replace(document, blocks=blocks)
