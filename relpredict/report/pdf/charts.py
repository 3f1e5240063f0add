"""Plots and bar charts."""

from collections.abc import Callable, Iterator, Sequence

from reportlab.graphics.shapes import Group, Shape
from reportlab.lib.colors import HexColor, Whiter
from reportlab.lib.utils import simpleSplit
from reportlab.platypus import Flowable

from relpredict.core.text import plural
from relpredict.report import plotting
from relpredict.report.document import Bars, Plot
from relpredict.report.drawing.svg import INK, QUIET
from relpredict.report.formatting import number
from relpredict.report.pdf import prose
from relpredict.report.pdf.lettering import RULE, SMALL, Pen, printable
from relpredict.report.pdf.pages import keep_ends
from relpredict.report.pdf.rows import PAD, PAD_ABOVE, SetColumn, table_row
from relpredict.report.pdf.shapes import Paint, Picture, dot, polyline, rectangle, writing
from relpredict.report.plotting import MOST_BARS, PALETTE, Point, Scale, Trace, drawable

_TICK, _LABEL = Pen(7.5, QUIET), Pen(8)
_PLOT_HEIGHT, _TOP, _RIGHT_MARGIN, _KEY_WIDTH = 160.0, 6.0, 16.0, 20.0
_MANY_TRACES, _FEW_POINTS = 12, 12
_GRID = Paint(RULE, thickness=0.3)


def plot(block: Plot, width: float) -> list[Flowable]:
    figure = plotting.make_figure(block)
    title = simpleSplit(printable(block.y.label), _LABEL.font, _LABEL.size, _PLOT_HEIGHT)
    labels = [_TICK.fit(printable(label), width / 5) for _, label in figure.y.ticks]
    left = len(title) * _LABEL.leading + max(map(_TICK.width, labels), default=0) + 10
    across, bottom = width - left - _RIGHT_MARGIN, _TOP + _PLOT_HEIGHT

    def place(point: Point) -> Point:
        return left + across * figure.x.fraction(point[0]), bottom - _PLOT_HEIGHT * figure.y.fraction(point[1])

    lines = [
        writing(_LABEL.fit(line, _PLOT_HEIGHT), 0, index * _LABEL.leading, _LABEL, "middle")
        for index, line in enumerate(title)
    ]
    marks: list[Shape] = [Group(*lines, transform=(0, 1, -1, 0, _LABEL.size, -_TOP - _PLOT_HEIGHT / 2))]
    last_label = bottom + _TICK.leading
    for (at, _), label in zip(figure.y.ticks, labels, strict=True):
        y = bottom - _PLOT_HEIGHT * figure.y.fraction(at)
        marks.append(polyline([(left, y), (left + across, y)], _GRID))
        if last_label - y >= _TICK.size:
            marks.append(writing(label, left - 4, y + _TICK.size / 3, _TICK, "end"))
            last_label = y
    marks += _upright_lines(figure.x, left, across, _TOP, bottom)
    marks.append(polyline([(left, _TOP), (left, bottom), (left + across, bottom)], Paint(QUIET)))
    crowded, dashed = len(figure.traces) > _MANY_TRACES, _in_a_used_colour(figure.traces)
    for trace in sorted(figure.traces, key=lambda trace: (trace.mark != "band", bool(trace.name))):
        marks += _trace(trace, place, trace.name in dashed, faint=crowded and not trace.name)
    pieces = [Picture(width, bottom, marks), *_axis(figure.x, block.x.label, left, across)]
    pieces += _legend(figure.traces, left, width)
    if figure.omitted:
        pieces.append(_remark(f"Not shown, having no place on these axes: {plural(figure.omitted, 'point')}."))
    return keep_ends(pieces, len(pieces))


def _pale(colour: str, strength: float) -> str:
    return "#" + Whiter(HexColor(colour), strength).hexval()[2:]


def _in_a_used_colour(traces: Sequence[Trace]) -> set[str]:
    """The names of the lines that come after the palette has run out. Dashes tell them apart."""
    names = dict.fromkeys(trace.name for trace in traces if trace.name and trace.mark not in ("band", "limit"))
    return set(list(names)[len(PALETTE) :])


def _trace(trace: Trace, place: Callable[[Point], Point], dashed: bool, faint: bool = False) -> Iterator[Shape]:
    runs = [list(map(place, run)) for run in trace.runs]
    if trace.mark == "band":
        lower, upper = runs
        yield polyline([*lower, *reversed(upper)], Paint(fill=_pale(trace.colour, 0.18)))
        # Its edges still show where another band covers it.
        yield from (polyline(edge, Paint(_pale(trace.colour, 0.45))) for edge in runs)
        return
    colour = _pale(trace.colour, 0.45) if faint else trace.colour
    paint = Paint(colour, thickness=0.5 if faint else 1.2, dashes=(3, 2) if dashed or trace.mark == "limit" else ())
    radius = 1.2 if faint else 1.9
    if trace.mark == "points" and trace.name and sum(map(len, runs)) <= _FEW_POINTS:
        radius = 2.8
    for run in runs:
        if trace.mark != "points":
            yield polyline(run, paint)
        if trace.mark in ("points", "line_points") or len(run) == 1:
            yield from (dot(x, y, radius, Paint(fill=colour)) for x, y in run)


def _upright_lines(scale: Scale, left: float, across: float, top: float, bottom: float) -> list[Shape]:
    places = [left + across * scale.fraction(at) for at, _ in scale.ticks]
    return [polyline([(x, top), (x, bottom)], _GRID) for x in places]


def _axis(scale: Scale, title: str, left: float, across: float) -> list[Flowable]:
    """The labels of a horizontal axis, without those that would run into the one before, and its title."""
    marks, edge = [], 0.0
    for at, text in scale.ticks:
        label = _TICK.fit(printable(text), across / 4)
        x, half = left + across * scale.fraction(at), _TICK.width(label) / 2
        if x - half >= edge:
            marks.append(writing(label, x, _TICK.leading + 1, _TICK, "middle"))
            edge = x + half + _TICK.size
    named = table_row([SetColumn(left, _LABEL), SetColumn(across, _LABEL, "CENTRE")], ["", printable(title)])
    return [Picture(left + across, _TICK.leading + 3, marks), named]


def _legend(traces: Sequence[Trace], left: float, width: float) -> list[Flowable]:
    rows: list[list[Shape]] = []
    x, dashed = width, _in_a_used_colour(traces)
    for trace in {(trace.name, trace.mark): trace for trace in traces if trace.name}.values():
        name = _LABEL.fit(printable(trace.name), width - left - _KEY_WIDTH - PAD)
        needed = _KEY_WIDTH + PAD + _LABEL.width(name)
        if x + needed > width:
            rows.append([])
            x = left
        rows[-1] += [*_key(trace, x, 7, trace.name in dashed), writing(name, x + _KEY_WIDTH + PAD, 10, _LABEL)]
        x += needed + 4 * PAD
    return [Picture(width, 12, marks) for marks in rows]


def _key(trace: Trace, x: float, y: float, dashed: bool) -> list[Shape]:
    """A sample of how a series is drawn."""
    if trace.mark in ("band", "bar"):
        fill = _pale(trace.colour, 0.18) if trace.mark == "band" else trace.colour
        return [rectangle(x, y - 3, _KEY_WIDTH, 6, Paint(fill=fill))]
    run = [(x + _KEY_WIDTH / 2, y)] if trace.mark == "points" else [(x + 2, y), (x + _KEY_WIDTH - 2, y)]
    return list(_trace(trace._replace(runs=[run]), lambda point: point, dashed))


def _remark(text: str) -> Flowable:
    return prose.text(text, SMALL, space=2)


def bars(block: Bars, width: float) -> list[Flowable]:
    """A row for each label: the label, its bars, and their values."""
    scale, labels = plotting.bar_scale(block), list(map(printable, block.labels[:MOST_BARS]))
    values = [" / ".join(number(series[row]) for _, series in block.series) for row in range(len(labels))]
    left = min(max(map(_LABEL.width, labels), default=0) + 4 * PAD, 0.4 * width)
    right = min(max(map(_TICK.width, values), default=0) + 4 * PAD, 0.25 * width)
    across = width - left - right
    base = across * (scale.fraction(block.base) if drawable(block.base) else 0)
    lanes = 1 if plotting.is_tornado(block) else max(len(block.series), 1)
    keys = [Trace(name, "bar", PALETTE[index % len(PALETTE)], ()) for index, (name, _) in enumerate(block.series)]
    columns = [
        SetColumn(left - PAD, _LABEL, "RIGHT", PAD),
        SetColumn(across, _LABEL, pad=0),
        SetColumn(right, _TICK, "RIGHT"),
    ]
    pieces: list[Flowable] = []
    for row, (label, value) in enumerate(zip(labels, values, strict=True)):
        least = (lanes + 1) // 2 * _LABEL.leading + 2 * PAD_ABOVE
        height = min(table_row(columns, [label, "", value], least=least).wrap(width, _PLOT_HEIGHT)[1], _PLOT_HEIGHT)
        marks = _upright_lines(scale, 0, across, -PAD_ABOVE, height - PAD_ABOVE)
        thickness = min(8, (height - 2 * PAD_ABOVE) / lanes)
        for index, ((_, series), key) in enumerate(zip(block.series, keys, strict=True)):
            if drawable(series[row]):
                end = across * scale.fraction(series[row])
                top = height / 2 - PAD_ABOVE + (index % lanes - lanes / 2) * thickness
                marks.append(rectangle(min(base, end), top, abs(end - base), thickness, Paint(fill=key.colour)))
        marks.append(polyline([(base, -PAD_ABOVE), (base, height - PAD_ABOVE)], Paint(INK)))
        pieces.append(table_row(columns, [label, [Picture(across, height - 2 * PAD_ABOVE, marks)], value]))
    pieces += [*_axis(scale, block.unit, left, across), *_legend(keys if len(keys) > 1 else [], left, width)]
    if omitted := len(block.labels[MOST_BARS:]):
        pieces.append(_remark(f"Not shown: {plural(omitted, 'more row')}."))
    return keep_ends(pieces, 20)
