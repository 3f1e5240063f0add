"""Whether a part exceeds a rating. The verdict rests on the part and the ambient, never on a standard's defaults."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from relpredict.core.inputs import APPLIED_INPUTS, HEAT_INPUTS, Input, Origin, rests_on_default
from relpredict.core.notes import NoteKind
from relpredict.standards.hybrid_dice import IN_HYBRID
from relpredict.standards.impossible_ratings import warn_of_impossible
from relpredict.standards.loads import APPLIED, applied_load, load_of, stress_parameter
from relpredict.standards.ratings import RATINGS, TOLERANCE, highest_temp
from relpredict.standards.registry import Ambient
from relpredict.standards.thermal import own_temperature
from relpredict.standards.worksheet import Worksheet, unlisted

TEMPERATURE = "temperature"  # the topic of the notes on a part's temperature
_LOADS = frozenset({*APPLIED_INPUTS, "dissipation"})
_MILD = 100  # °C: a steady ambient that needs no check unless a rating or a rise is given
# With one of these, a part's heat takes a path that only its model knows: it is a winding or a die.
_OWN_HEAT_PATH = frozenset(
    {"winding_rise", "coil_slash_sheet", "radiating_area_in2", "transformer_case", "transformer_weight_lb", IN_HYBRID}
)
_THERMAL = frozenset({*HEAT_INPUTS, *_OWN_HEAT_PATH, "rated_temp", "ambient_temp", "theta_ja"})
# Without one of these, a part is no warmer than its ambient.
_HEATING = frozenset({*HEAT_INPUTS, *_OWN_HEAT_PATH, *APPLIED_INPUTS})


class Temperature(NamedTuple):
    """`name` is the input that it stands for, such as `case_temp`."""

    name: str
    celsius: float


def check_ratings(sheet: Worksheet, ambient: Ambient, used: Mapping[str, Input]) -> None:
    """Note every rating that the part exceeds, whether or not its model has a factor for it.

    `used` are the inputs of the part's rate. A temperature that only their defaults take too high gives a warning.
    """
    warn_of_impossible(sheet)
    is_mild = ambient.peak is None and (ambient.powered or 0) <= _MILD
    if not is_mild or not _THERMAL.isdisjoint(sheet.part.inputs):
        _check_temperature(sheet, ambient, used)
    has_load = not _LOADS.isdisjoint(sheet.part.inputs)
    stress = sheet.part.inputs.get("stress")
    is_too_high = stress is not None and float(stress.value) > 1 + TOLERANCE
    # A stress that is no share of a known rating, such as an IC's, stands alone.
    if stress and is_too_high and not stress_parameter(sheet.part, unlisted(sheet.tables)):
        _overstress(sheet, "stress", f"the stress is {float(stress.value):.3g} times the limit")
    if has_load or is_too_high:
        for parameter in RATINGS:
            _check_load(sheet, parameter, used)


def _check_load(sheet: Worksheet, parameter: str, used: Mapping[str, Input]) -> None:
    rating = RATINGS[parameter]
    load = load_of(parameter, sheet.part, unlisted(sheet.tables))
    if sheet.has(rating):
        # The result shows the checked values as used, even if the model has no factor for them.
        sheet.given(APPLIED[parameter])
        if parameter == "voltage":
            sheet.given("ac_voltage")
    if load.ratio is None or load.ratio <= 1 + TOLERANCE:
        return
    times = f"the stress is {load.ratio:.3g} times the limit"
    if load.by_stress:
        _overstress(sheet, "stress", times)
    elif not load.rating_is_given and not sheet.has(rating):
        _overstress(sheet, "stress", f"{times} of a rating that was assumed")
    elif "stress" in used and rating in used["stress"].basis:
        _overstress(sheet, "stress", times)
    else:
        what = f"{APPLIED[parameter]} is {load.applied:.4g}, above the {rating} of {sheet.given(rating):g}"
        _overstress(sheet, rating, what)


def _check_temperature(sheet: Worksheet, ambient: Ambient, used: Mapping[str, Input]) -> None:
    rated = sheet.rating("rated_temp")
    limit = rated or highest_temp(sheet.part, sheet.tables)
    if rated:
        sheet.ambient_temp()
    hottest = max(_known_temperatures(sheet, ambient, used), key=lambda known: known.celsius)
    if hottest.celsius <= limit + TOLERANCE:
        _warn_of_defaults(sheet, hottest.celsius, limit, used)
        return
    what = f"{hottest.name} is {hottest.celsius:.4g} °C"
    if hottest.name in used and not math.isclose(float(used[hottest.name].value), hottest.celsius):
        what += " at worst"
    _overstress(sheet, TEMPERATURE, f"{what}, above {_wording(limit, is_rating=rated is not None)}")


def _known_temperatures(sheet: Worksheet, ambient: Ambient, used: Mapping[str, Input]) -> list[Temperature]:
    """A temperature that is not known counts as −∞, which is above no limit."""
    part = sheet.part
    own_ambient = float(part.inputs["ambient_temp"].value) if sheet.has("ambient_temp") else None
    known = [
        Temperature("ambient_temp", _first_known(own_ambient, ambient.peak, ambient.powered)),
        Temperature("case_temp", _first_known(sheet.given("case_temp"))),
    ]
    if _THERMAL.isdisjoint(part.inputs) or _HEATING.isdisjoint(part.inputs):
        return known
    scrap = Worksheet(part, unlisted(sheet.tables))
    if _OWN_HEAT_PATH.isdisjoint(part.inputs):
        if applied_load(scrap, "power"):
            scrap.part = part.with_inputs({"dissipation": scrap.inputs["dissipation"]})
        junction = own_temperature(scrap, _first_known(own_ambient, ambient.powered))
    else:
        junction = _first_known(_modelled_junction(used), scrap.given("junction_temp"))
    return [*known, Temperature("junction_temp", junction)]


def _modelled_junction(used: Mapping[str, Input]) -> float | None:
    """The model's own figure, unless it rests on a default other than the ambient."""
    without_ambient = {name: found for name, found in used.items() if name != "ambient_temp"}
    if "junction_temp" not in used or rests_on_default("junction_temp", without_ambient):
        return None
    return float(used["junction_temp"].value)


def _warn_of_defaults(sheet: Worksheet, reached: float, limit: float, used: Mapping[str, Input]) -> None:
    """The standard may assume a rise, a thermal resistance or a rating that puts the part over its limit."""
    if "rated_temp" in used:
        limit = float(used["rated_temp"].value)
    if "junction_temp" in used:
        reached = max(reached, float(used["junction_temp"].value))
    if reached <= limit + TOLERANCE:
        return
    rating = _wording(limit, is_rating="rated_temp" in used or "rated_temp" in sheet.inputs)
    text = f"if the assumed inputs hold, the part reaches {reached:.4g} °C, above {rating}"
    if "temp_rise" in used and used["temp_rise"].origin is Origin.DEFAULT:
        text = f"with the default rise the junction is above {rating}: give temp_rise or dissipation"
    sheet.note(NoteKind.WARNING, TEMPERATURE, text)


def _first_known(*temps: float | None) -> float:
    for temp in temps:
        if temp is not None:
            return temp
    return -math.inf


def _wording(limit: float, *, is_rating: bool) -> str:
    return f"the rated {limit:g} °C" if is_rating else f"the {limit:g} °C that such parts are rated to at most"


def _overstress(sheet: Worksheet, topic: str, what: str) -> None:
    sheet.note(NoteKind.OVERSTRESS, topic, f"overstressed: {what}, so the real rate is higher than the model's")
