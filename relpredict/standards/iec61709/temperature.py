"""A part's temperature, and the factors that follow from it."""

from relpredict.core.notes import NoteKind
from relpredict.core.text import fold
from relpredict.standards.iec61709.laws import (
    TEMPERATURE,
    Z_LAW,
    has_constants,
    is_stated,
    read_constants,
    temperature_term,
    z_of,
)
from relpredict.standards.iec61709.worksheet import UNKNOWN, IecSheet, entry_or_other
from relpredict.standards.loads import applied_load, stress_under
from relpredict.standards.ratings import TOLERANCE, is_resistive
from relpredict.standards.thermal import default_theta_ja, default_theta_jc, junction_temperature

SEMICONDUCTORS = ("ic", "diode", "transistor")
_Z = "{k} × (1/{T0} − 1/({T} + {zero}))"
_ONE_ENERGY = "exp({Ea1} × ({z} − {z_ref}))"
_TWO_ENERGIES = (
    "({A} × exp({Ea1} × {z}) + (1 − {A}) × exp({Ea2} × {z})) / "
    "({A} × exp({Ea1} × {z_ref}) + (1 − {A}) × exp({Ea2} × {z_ref}))"
)


def temperature_factor(sheet: IecSheet) -> None:
    """pi_T = f(θ) / f(θref), where θ is a semiconductor's junction or a passive's body."""
    if not has_constants(sheet, TEMPERATURE):
        if sheet.conversion.temperature and sheet.pin("pi_T"):
            sheet.factor("pi_T", 1.0, "pinned")
        elif sheet.conversion.temperature == UNKNOWN:
            _unconverted(sheet)
        return
    if sheet.pin("pi_T") and not sheet.has("stressed_share"):
        sheet.factor("pi_T", 1.0, "pinned")
        return
    a, ea1, ea2 = read_constants(sheet, TEMPERATURE)
    temp = _part_temperature(sheet)
    _check_usual_rating(sheet, temp)
    _disclose_technology(sheet)
    z, z_ref = _z_factor(sheet, "z", temp), _z_factor(sheet, "z_ref", sheet.known("theta_ref"))
    pi_t = temperature_term(z, a, ea1, ea2) / temperature_term(z_ref, a, ea1, ea2)
    if a == 1:
        sheet.factor("pi_T", pi_t, _ONE_ENERGY, Ea1=ea1, z=z, z_ref=z_ref)
    else:
        sheet.factor("pi_T", pi_t, _TWO_ENERGIES, A=a, Ea1=ea1, Ea2=ea2, z=z, z_ref=z_ref)
    if sheet.part.family == "ic" and sheet.has("stressed_share"):
        z_idle = z_of(min(sheet.ambient_temp(), temp), sheet.tables[Z_LAW])
        _intermittent_factor(sheet, temperature_term(z_idle, a, ea1, ea2) / temperature_term(z, a, ea1, ea2))


def _z_factor(sheet: IecSheet, name: str, temp: float) -> float:
    law = sheet.tables[Z_LAW]
    k, base, zero = law["kelvin_per_ev"], law["base_kelvin"], law["zero_celsius"]
    return sheet.factor(name, z_of(temp, law), _Z, k=k, T0=base, T=temp, zero=zero)


def _intermittent_factor(sheet: IecSheet, idle_ratio: float) -> None:
    """pi_W = W + R × (λ0/λ) × (1 − W), where λ0 is the rate at the ambient temperature."""
    w, r = sheet.given("stressed_share"), sheet.tables["iec61709/stress.use_recalled"]["R"]
    sheet.recalled("pi_W", "pin pi_W to replace them")
    sheet.factor("pi_W", w + r * idle_ratio * (1 - w), "{W} + {R} × {idle} × (1 − {W})", W=w, R=r, idle=idle_ratio)


def _part_temperature(sheet: IecSheet) -> float:
    """By the order of inputs that every standard shares. A passive's case is its body."""
    ambient = sheet.ambient_temp()
    if not sheet.has("junction_temp") and sheet.part.family not in SEMICONDUCTORS:
        if sheet.has("case_temp") and not (sheet.has("theta_jc") and sheet.has("dissipation")):
            return sheet.derive("junction_temp", sheet.given("case_temp"), "case_temp, the part's body", "case_temp")
        if is_resistive(sheet.part, sheet.tables) and not sheet.has_any(("temp_rise", "case_temp")):
            temp = _resistor_temperature(sheet, ambient)
            if temp is not None:
                return temp
    return junction_temperature(
        sheet, ambient, lambda: _usual_rise(sheet), lambda: default_theta_jc(sheet), lambda: default_theta_ja(sheet)
    )


def _usual_rise(sheet: IecSheet) -> tuple[float, str]:
    rise = sheet.known("theta_ref") - sheet.tables[Z_LAW]["reference_ambient"]
    return max(rise, 0.0), "the self-heating that theta_ref implies, over the reference ambient"


def _resistor_temperature(sheet: IecSheet, ambient: float) -> float | None:
    """The body warms in step with the share of its rated power. None where theta_ja or the usual rise serves."""
    applied = applied_load(sheet, "power")
    if applied and sheet.has("theta_ja"):
        sheet.part = sheet.part.with_inputs({"dissipation": sheet.inputs["dissipation"]})
        return None
    if applied is None and not sheet.has("stress"):
        return None
    full_rise = sheet.limit("resistor rise")
    # Without a rating, the part is as warm as its reference rate has it.
    sheet.reference_stress = _usual_rise(sheet)[0] / full_rise
    stress = stress_under(sheet, "power", applied)
    sheet.beyond("resistor heating", f"a resistor's body is taken to be {full_rise:g} °C warmer at its rated power")
    temp = ambient + min(stress, 1.0) * full_rise
    return sheet.derive("junction_temp", temp, f"ambient_temp + stress × {full_rise:g} °C", "ambient_temp", "stress")


def _check_usual_rating(sheet: IecSheet, temp: float) -> None:
    """A part with a rated_temp is checked against that, as under every standard."""
    usual = entry_or_other(sheet.part, sheet.tables["iec61709/assumed.usual_top_temp"])
    if not sheet.has("rated_temp") and temp > usual + TOLERANCE:
        text = f"the part reaches {temp:.4g} °C, above the {usual:g} °C that is usual for it"
        remedy = "the conversion holds only within its ratings, so give rated_temp"
        sheet.note(NoteKind.OUT_OF_RANGE, "usual temperature", f"{text}; {remedy}")


def _disclose_technology(sheet: IecSheet) -> None:
    technology = sheet.part.inputs.get("technology")
    is_borrowed = sheet.conversion.temperature == "CMOS ICs" and not is_stated(sheet.part, TEMPERATURE)
    if is_borrowed and technology and "mos" not in fold(str(technology.value)):
        sheet.beyond("mapping", "the temperature constants of CMOS ICs serve ICs of other technologies too")


def _unconverted(sheet: IecSheet) -> None:
    """A part whose rate depends on temperature, by constants that are not available."""
    sheet.factor("pi_T", 1.0, "no constants")
    remedy = f"give {', '.join(TEMPERATURE.inputs)}, or pin pi_T"
    sheet.note(NoteKind.ASSUMPTION, "pi_T", f"no temperature constants are available for such parts: {remedy}")
    temp, theta_ref = _part_temperature(sheet), sheet.known("theta_ref")
    if temp > theta_ref + sheet.limit("unconverted excess"):
        text = f"the rate for {theta_ref:g} °C cannot be converted to {temp:.4g} °C, so the real rate is higher"
        sheet.note(NoteKind.OUT_OF_RANGE, "no temperature constants", f"{text}: {remedy}")
