"""A part's own temperature. The worksheet records it for the hottest powered phase, and `Heat` gives it for any."""

import math

from relpredict.core.inputs import HEAT_INPUTS
from relpredict.core.notes import NoteKind
from relpredict.standards.fides.thermal_laws import Heat
from relpredict.standards.fides.worksheet import FidesSheet
from relpredict.standards.thermal import Default, junction_temperature


def heating(sheet: FidesSheet, rise: Default, theta_ja: Default | None = None, theta_jc: Default | None = None) -> Heat:
    """For a model that counts self-heating. Each default is asked for only when it is needed."""
    ambient = float(sheet.ambient_temp())
    if not sheet.run.hottest.powered:
        return Heat()
    to_ambient = theta_ja or (lambda: sheet.default_for("theta_ja"))
    junction_temperature(sheet, ambient, rise, theta_jc or (lambda: _share_of(sheet, to_ambient)), to_ambient)
    return _as_recorded(sheet)


def _share_of(sheet: FidesSheet, theta_ja: Default) -> tuple[float, str]:
    share = sheet.guide.get("defaults.limits", "theta_jc_share")
    return share * theta_ja()[0], f"the guide gives none, so it is taken as {share:g} of the default theta_ja"


def risen(sheet: FidesSheet, rise: float, how: str, *basis: str) -> Heat:
    """For a rise that a family's own law gives from the inputs in `basis`."""
    ambient = float(sheet.ambient_temp())
    if not sheet.run.hottest.powered:
        return Heat()
    sheet.derive("junction_temp", ambient + rise, f"ambient_temp + {how}", "ambient_temp", *basis)
    return _as_recorded(sheet)


def is_stated(sheet: FidesSheet) -> bool:
    """Whether this part's temperature, or what it follows from, was given."""
    return sheet.has_any(HEAT_INPUTS) and any(map(sheet.has_own, HEAT_INPUTS))


def _as_recorded(sheet: FidesSheet) -> Heat:
    """The recorded junction as a rise over the ambient of any phase, or as fixed if it does not follow the ambient."""
    junction, ambient = sheet.inputs["junction_temp"], float(sheet.inputs["ambient_temp"].value)
    temp = float(junction.value)
    if temp < ambient:
        text = f"the part is given as {temp:g} °C, cooler than its ambient of {ambient:g} °C when powered"
        sheet.note(NoteKind.WARNING, "cooler than ambient", text)
    if "ambient_temp" not in junction.basis or sheet.has("ambient_temp"):
        return _fixed(sheet, temp)
    case = sheet.inputs.get("case_temp")
    return Heat(temp - ambient, float(case.value) if case else -math.inf)


def _fixed(sheet: FidesSheet, temp: float) -> Heat:
    sheet.note(NoteKind.ASSUMPTION, "fixed temperature", "the part's given temperature holds in every powered phase")
    return Heat(-math.inf, temp)


def surroundings(sheet: FidesSheet) -> Heat:
    """For a model that takes the ambient. Heating counts only where it was given for this part."""
    if is_stated(sheet):
        heat = heating(sheet, lambda: sheet.default_for("temp_rise", "any"))
        if heat.rise:
            sheet.beyond("self-heating", "the guide's model takes the ambient; the part's own temperature stands in")
        return heat
    ambient = float(sheet.ambient_temp())
    return _fixed(sheet, ambient) if sheet.has("ambient_temp") else Heat()
