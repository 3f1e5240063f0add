"""A prediction's total at the temperatures around its own, for the report that gets signed."""

from typing import NamedTuple

from relpredict.analysis.sweep import USUAL_OFFSETS
from relpredict.core.errors import InputError
from relpredict.core.inputs import ABSOLUTE_TEMPS
from relpredict.prediction.conditions import with_condition
from relpredict.prediction.predict import rate_board
from relpredict.prediction.result import Prediction
from relpredict.prediction.totals import TotalFigures


class CurvePoint(NamedTuple):
    """`change` is in °C from the prediction's own conditions. `overstressed` counts parts."""

    change: float
    total: TotalFigures
    overstressed: int


class TemperatureCurve(NamedTuple):
    """`ambient` is None where phases have their own. `fixed_parts` have a stated temperature, which does not move."""

    ambient: float | None
    points: list[CurvePoint]
    fixed_parts: int


def temperature_curve(prediction: Prediction) -> TemperatureCurve:
    """A temperature at which the standard cannot rate the board has no point."""
    points = []
    for change in USUAL_OFFSETS:
        try:
            rated = _moved(prediction, change) if change else prediction
        except InputError:
            continue
        points.append(CurvePoint(change, TotalFigures(*rated.total), sum(line.qty for line in rated.overstressed)))
    given = prediction.conditions.get("temp")
    ambient = float(given.value) if given and not prediction.phases else None
    fixed = (group.qty for group in prediction.groups if any(name in group.part.inputs for name in ABSOLUTE_TEMPS))
    return TemperatureCurve(ambient, points, sum(fixed))


def _moved(prediction: Prediction, change: float) -> Prediction:
    settings = with_condition(prediction.settings, "temp_offset", prediction.settings.temp_offset + change)
    return rate_board(prediction.board, settings, calendar=prediction.hours_basis == "calendar")
