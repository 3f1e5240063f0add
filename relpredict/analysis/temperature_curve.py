"""A prediction's total at the temperatures around its own, for the report that gets signed."""

from collections.abc import Mapping
from typing import NamedTuple

from relpredict.analysis.sweep import USUAL_OFFSETS, count_fixed_parts
from relpredict.core.errors import InputError
from relpredict.prediction.conditions import with_condition
from relpredict.prediction.predict import rate_board
from relpredict.prediction.result import Prediction
from relpredict.prediction.totals import TotalFigures


class CurvePoint(NamedTuple):
    """`change` is in °C from the prediction's own conditions. `overstressed` counts parts."""

    change: float
    total: TotalFigures
    overstressed: int
    by_family: Mapping[str, float]


class TemperatureCurve(NamedTuple):
    """`ambient` is None where phases have their own. `fixed_parts` have a stated temperature, which does not move."""

    ambient: float | None
    points: list[CurvePoint]
    fixed_parts: int

    @property
    def worse_when_cold(self) -> list[str]:
        """The families that make the coldest point worse than the next, as a motor's bearings do."""
        coldest, warmer = self.points[:2]
        if coldest.total.fit <= warmer.total.fit:
            return []
        return [name for name, fit in coldest.by_family.items() if fit > warmer.by_family.get(name, 0)]


def temperature_curve(prediction: Prediction) -> TemperatureCurve:
    """A temperature at which the standard cannot rate the board has no point."""
    points = []
    for change in USUAL_OFFSETS:
        try:
            rated = _moved(prediction, change) if change else prediction
        except InputError:
            continue
        overstressed = sum(line.qty for line in rated.overstressed)
        by_family = {family.name: family.fit for family in rated.families}
        points.append(CurvePoint(change, TotalFigures(*rated.total), overstressed, by_family))
    given = prediction.conditions.get("temp")
    ambient = float(given.value) if given and not prediction.phases else None
    return TemperatureCurve(ambient, points, count_fixed_parts(prediction))


def _moved(prediction: Prediction, change: float) -> Prediction:
    settings = with_condition(prediction.settings, "temp_offset", prediction.settings.temp_offset + change)
    return rate_board(prediction.board, settings, calendar=prediction.hours_basis == "calendar")
