"""A prediction as a page."""

import math
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from relpredict.core.text import plural
from relpredict.prediction.line import Line, Status
from relpredict.prediction.result import Prediction
from relpredict.report import details, wording
from relpredict.report.calculation import calculation
from relpredict.report.customer_wording import plain_block
from relpredict.report.document import Axis, Plot, Series
from relpredict.report.formatting import number, probability, shorten
from relpredict.report.page.charts import Tick, place, ticks_across
from relpredict.report.page.templating import render_page
from relpredict.report.plotting import make_scale

PARETO_LINES = 12
_LONGEST_SERVICE = 20 * 8760.0
_CURVE_POINTS = 80


class ParetoRow(NamedTuple):
    """`length` is that of the bar. `curve` places the running sum at the row's top, middle and bottom."""

    label: str
    text: str
    fit: float
    cumulative: float
    length: float
    curve: Sequence[float]


class PageRow(NamedTuple):
    """A line of the parts table, with the number of its calculation. `flag` is what stands out about it."""

    line: Line
    calculation: int
    designators: str
    name: str
    tone: str
    flag: str


def render(prediction: Prediction) -> bytes:
    rows, examples = _rows(prediction)
    pareto, pareto_ticks = _pareto(prediction)
    return render_page(
        "prediction.html",
        details.title(prediction),
        wording.conditions_line(prediction),
        prediction.settings.profile.title_block,
        prediction=prediction,
        opening=[plain_block(wording.headline(prediction)), *details.alerts(prediction)],
        disclaimer=details.RESULT_NOTE,
        caveats=details.notes(prediction),
        pareto=pareto,
        pareto_ticks=pareto_ticks,
        rest=_rest(prediction),
        panels=[*details.shares(prediction), _survival(prediction), details.conditions(prediction)],
        profile=details.life_profile(prediction),
        rows=rows,
        families=sorted({line.family for line in examples}),
        flags=sorted({row.flag for row in rows if row.flag}),
        calculations=((line, calculation(line)) for line in examples),
        not_rated=details.not_rated(prediction),
        warnings=details.warnings(prediction),
        assumed=details.assumed(prediction),
        provenance=wording.provenance(prediction),
        tables=details.tables(prediction.tables),
    )


def _rows(prediction: Prediction) -> tuple[list[PageRow], list[Line]]:
    """The table's rows, unmodelled lines first and then by rate; and one line for each distinct calculation."""
    others = (line for line in prediction.lines if line.status in (Status.NO_RATE, Status.NOT_FITTED))
    numbers: dict[tuple[int, int], int] = {}
    rows, examples = [], []
    for line in (*prediction.unmodelled, *prediction.ranked, *others):
        key = id(line.part), id(line.rate)
        if key not in numbers:
            examples.append(line)
            numbers[key] = len(examples)
        designators, name = details.designators(line), details.part_name(line)
        rows.append(PageRow(line, numbers[key], designators, name, wording.tone(line), _flag(line)))
    return rows, examples


def _flag(line: Line) -> str:
    if not line.rate:
        return wording.status(line)
    if line.overstressed:
        return "overstressed"
    return "warning" if line.warnings else ""


def _pareto(prediction: Prediction) -> tuple[list[ParetoRow], list[Tick]]:
    lines = [line for line in prediction.ranked[:PARETO_LINES] if line.fit > 0]
    running = list(accumulate(prediction.share(line.fit) for line in lines))
    scale = make_scale([0, *(100 * share for share in running)], Axis("%"))
    rows = []
    for index, (line, share) in enumerate(zip(lines, running, strict=True)):
        above, below = running[max(index - 1, 0)], running[min(index + 1, len(lines) - 1)]
        curve = [place(scale, at) for at in (50 * (above + share), 100 * share, 50 * (share + below))]
        length = place(scale, 100 * prediction.share(line.fit))
        rows.append(ParetoRow(shorten(line.label, 24), shorten(line.text, 24), line.fit, share, length, curve))
    return rows, ticks_across(scale, 0.6)


def _rest(prediction: Prediction) -> str:
    lines = prediction.ranked[PARETO_LINES:]
    fit = math.fsum(line.fit for line in lines)
    return f"Not shown: {plural(len(lines), 'further line')}, with {number(fit)} FIT in all." if lines else ""


def _survival(prediction: Prediction) -> Plot:
    """Over three MTBFs or a long service life, whichever is shorter, and always past the mission time."""
    hours, total = prediction.settings.hours, prediction.total
    time = Axis(f"{total.hours_basis.capitalize()} hours")
    horizon = make_scale([0, 1.25 * hours, min(3 * total.mtbf_hours, _LONGEST_SERVICE)], time).high
    # Closer together at the start, where the curve is steepest.
    times = [horizon * (step / _CURVE_POINTS) ** 2 for step in range(_CURVE_POINTS + 1)]
    mark = f"{probability(prediction.reliability(hours))} at {number(hours)} h"
    series = [
        Series("R(t) = exp(−λt)" if total.complete else "R(t), at most", times, [*map(prediction.reliability, times)]),
        Series(mark, [hours], [prediction.reliability(hours)], "points"),
    ]
    return Plot("Reliability R(t)", time, Axis("Probability of no failure"), series)
