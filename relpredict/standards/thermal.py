"""The temperature of a junction or hot spot, by the same order of inputs under every standard."""

from collections.abc import Callable, Mapping

from relpredict.core.errors import Fault, InputError
from relpredict.core.inputs import Input, input_specs
from relpredict.standards.ratings import is_heated_through_package
from relpredict.standards.worksheet import Worksheet

# Gives a default and its reason. It is called only when the default is needed.
Default = Callable[[], tuple[float, str]]


def with_offset(temp: Input, offset: float) -> Input:
    """The board's ambient, moved by --temp-offset."""
    if not offset:
        return temp
    shifted, spec = float(temp.value) + offset, input_specs()["ambient_temp"]
    if not (spec.low or 0) <= shifted <= (spec.high or 0):
        cause = f"the offset makes the ambient {shifted:g} °C"
        raise InputError(Fault(cause, f"Keep it from {spec.low:g} to {spec.high:g} °C.", column="--temp-offset"))
    return temp._replace(value=shifted, note=f"{temp.note}, plus the offset" if temp.note else "with the offset")


def junction_temperature(
    sheet: Worksheet, ambient: float, default_rise: Default, default_theta_jc: Default, default_theta_ja: Default
) -> float:
    """The first of: junction_temp; case_temp + theta_jc × dissipation; ambient + temp_rise;
    ambient + theta_ja × dissipation; ambient + the default rise. All in °C, W and °C/W.

    The caller records `ambient_temp`.
    """
    junction = sheet.given("junction_temp")
    if junction is not None:
        return float(junction)
    case = sheet.given("case_temp")
    if case is not None and sheet.has("dissipation"):
        junction = case + _given_or(sheet, "theta_jc", default_theta_jc) * sheet.given("dissipation")
        how = "case_temp + theta_jc × dissipation"
        return sheet.derive("junction_temp", junction, how, "case_temp", "theta_jc", "dissipation")
    if sheet.has("dissipation") and not sheet.has("temp_rise"):
        junction = ambient + _given_or(sheet, "theta_ja", default_theta_ja) * sheet.given("dissipation")
        how = "ambient_temp + theta_ja × dissipation"
        return sheet.derive("junction_temp", junction, how, "ambient_temp", "theta_ja", "dissipation")
    junction = ambient + _given_or(sheet, "temp_rise", default_rise)
    if case is not None and case > junction:
        how = "case_temp, since a junction is no cooler than its case"
        return sheet.derive("junction_temp", case, how, "case_temp")
    return sheet.derive("junction_temp", junction, "ambient_temp + temp_rise", "ambient_temp", "temp_rise")


def own_temperature(sheet: Worksheet, ambient: float) -> float:
    """The part's temperature without any standard's defaults: as warm as its own inputs and its package make it."""

    def no_rise() -> tuple[float, str]:
        return 0.0, "the part is taken to be at its ambient"

    if not is_heated_through_package(sheet.part, sheet.tables):
        return junction_temperature(sheet, ambient, no_rise, no_rise, no_rise)
    return junction_temperature(
        sheet, ambient, no_rise, lambda: default_theta_jc(sheet), lambda: default_theta_ja(sheet)
    )


def default_theta_ja(sheet: Worksheet) -> tuple[float, str]:
    return _package_row(sheet)["theta_ja"], "typical of the package, in still air"


def default_theta_jc(sheet: Worksheet) -> tuple[float, str]:
    """From sections 5.11 and 6.14 of MIL-HDBK-217F, where they list the package."""
    part, package = sheet.part, sheet.part.package
    if part.family == "ic" and part.type != "ic.optocoupler":
        if package and package.hermetic:
            return _ceramic_theta_jc(sheet, package.kind), "section 5.11's value for the ceramic package"
        return _package_row(sheet)["theta_jc"], "typical of the package; the handbook has none for plastic ICs"
    rows = sheet.tables["mil217f/thermal.discretes"]
    row = (rows.get(package.name) or rows.get(package.kind)) if package else None
    if row:
        return row["theta_jc"], "section 6.14's value for the package"
    unlisted = sheet.tables["mil217f/thermal.unknown"]
    return unlisted["theta_jc"], "section 6.14's value for a package that it does not list"


def _package_row(sheet: Worksheet) -> Mapping[str, float]:
    rows, part = sheet.tables["mil217f/assumed-packages.thermal"], sheet.part
    kind, mount = (part.package.kind, part.package.mount) if part.package else ("", "")
    row: Mapping[str, float] = rows.get(kind) or rows.get(part.type) or rows.get(mount) or rows["unknown"]
    return row


def _ceramic_theta_jc(sheet: Worksheet, kind: str) -> float:
    known = sheet.tables["mil217f/assumed-packages.hermetic"].get(kind)
    row = sheet.tables["mil217f/thermal.ceramic"][known["outline"] if known else "chip carrier"]
    is_large = (sheet.given("die_area_cm2") or 0) > row["large from cm2"]
    return float(row["large die"] if is_large and row["large die"] else row["small die"])


def _given_or(sheet: Worksheet, name: str, default: Default) -> float:
    value = sheet.given(name)
    return float(sheet.assume(name, *default()) if value is None else value)
