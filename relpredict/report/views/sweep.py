"""A sweep as the table that goes on a datasheet, with its curves."""

from collections.abc import Callable, Sequence
from functools import partial

from relpredict.analysis.sweep import Point, Sweep
from relpredict.core.text import plural
from relpredict.report import wording
from relpredict.report.csvfile import write_records
from relpredict.report.document import Axis, Bars, Block, Cell, Document, Grid, Heading, Paragraph, Plot, Series, Style
from relpredict.report.formatting import cell_text
from relpredict.report.report import Report

# In a terminal and in Markdown, a wider table of temperatures is folded.
_WIDEST_TABLE = 78


def sweep_report(sweep: Sweep) -> Report:
    name = sweep.first.board.bom.source.name
    return Report(
        name=name,
        data=sweep.to_dict,
        document=lambda everything: _document(sweep, name, folded=not everything),
        sources=sweep.sources,
        title_block=sweep.first.settings.profile.title_block,
        warnings=sweep.warnings,
        checks=sweep.checks,
        incomplete=sweep.incomplete,
        special={"csv": partial(_csv, sweep)},
    )


def _csv(sweep: Sweep) -> bytes:
    return write_records([point.to_dict() for point in sweep.points])


def _document(sweep: Sweep, name: str, folded: bool) -> Document:
    series: dict[str, list[Point]] = {}
    for point in sweep.points:
        series.setdefault(point.series, []).append(point)
    bases = " and ".join(dict.fromkeys(point.total.hours_basis for point in sweep.points))
    blocks: list[Block] = []
    if len(series) == 1 or len(series) == len(sweep.points):
        blocks.append(_listing(sweep))
    else:
        blocks += _matrix(f"MTBF, {bases} hours", "hours", sweep, series, lambda point: point.total.mtbf_hours, folded)
        blocks += _matrix("Failure rate, FIT", "number", sweep, series, lambda point: point.total.fit, folded)
    blocks.append(_chart(sweep, series))
    blocks += [Paragraph(f"{check.message}.", "good" if check.passed else "bad") for check in sweep.checks]
    if any(map(_mark, sweep.points)):
        key = "! parts are overstressed; * a line is unmodelled, so the rate is a lower bound."
        blocks.append(Paragraph(key, "bad"))
    if sweep.fixed_parts:
        text = f"The sweep does not move {plural(sweep.fixed_parts, 'part')} with an absolute temperature."
        blocks.append(Paragraph(text, "warning"))
    method = "parts count, " if sweep.first.settings.method == "count" else ""
    subtitle = f"{sweep.first.edition}, {method}{bases} hours"
    return Document(f"Sweep: {name}", subtitle, [*blocks, *wording.footer(sweep.first)])


def _mark(point: Point) -> str:
    return ("!" if point.overstressed else "") + ("" if point.total.complete else "*")


def _x(sweep: Sweep, point: Point) -> float:
    return point.temp_offset if sweep.axis == "temp_offset" else point.temp or 0.0


def _x_label(sweep: Sweep) -> str:
    return "Ambient, °C" if sweep.axis == "temp" else "Offset, °C"


def _listing(sweep: Sweep) -> Grid:
    headings = [Heading("Conditions"), Heading(_x_label(sweep), "number"), Heading("FIT", "number")]
    headings += [Heading("FPMH", "number"), Heading("MTBF, h", "hours"), Heading("")]
    rows = [(p.series, _x(sweep, p), p.total.fit, p.total.fpmh, p.total.mtbf_hours, _mark(p)) for p in sweep.points]
    return Grid("", headings, rows)


def _matrix(
    title: str,
    style: Style,
    sweep: Sweep,
    series: dict[str, list[Point]],
    figure: Callable[[Point], float],
    folded: bool,
) -> list[Block]:
    def cell(point: Point) -> Cell:
        return cell_text(figure(point), style) + _mark(point) if _mark(point) else figure(point)

    first = next(iter(series.values()))
    form = "g" if sweep.axis == "temp" else "+g"
    widest = max(8, *(len(cell_text(cell(point), style)) + 2 for point in sweep.points))
    abreast = max((_WIDEST_TABLE - max(map(len, series))) // widest, 3) if folded else len(first)
    grids: list[Block] = []
    for start in range(0, len(first), abreast):
        span = slice(start, start + abreast)
        headings = [Heading(""), *(Heading(f"{_x(sweep, point):{form}} °C", style) for point in first[span])]
        rows: list[Sequence[Cell]] = [(name, *map(cell, points[span])) for name, points in series.items()]
        grids.append(Grid(title, headings, rows))
    return grids


def _chart(sweep: Sweep, series: dict[str, list[Point]]) -> Block:
    if len(series) == len(sweep.points):
        return Bars("Failure rate", "FIT", list(series), [("FIT", [point.total.fit for point in sweep.points])])
    curves = []
    for name, points in series.items():
        mtbfs = [point.total.mtbf_hours for point in points]
        curves.append(Series(name, [_x(sweep, point) for point in points], mtbfs, "line_points"))
    if target := sweep.first.settings.min_mtbf:
        curves.append(Series("target", [min(curves[0].x), max(curves[0].x)], [target, target], "limit"))
    return Plot("MTBF over temperature", Axis(_x_label(sweep)), Axis("MTBF, h", log=True), curves)
