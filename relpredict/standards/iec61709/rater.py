"""IEC 61709 under one run's settings."""

import math
from collections.abc import Iterator

from relpredict.core.errors import Fault, InputError
from relpredict.core.inputs import HEAT_INPUTS, OWN_ORIGINS, Input, Origin
from relpredict.core.notes import NoteKind
from relpredict.parts.model import Part
from relpredict.profile.model import Settings
from relpredict.standards.iec61709.factors import electrical_factor, further_factors
from relpredict.standards.iec61709.laws import (
    CONSTANT_SETS,
    CURRENT,
    TEMPERATURE,
    VOLTAGE,
    Z_LAW,
    ConstantSet,
    has_constants,
    is_stated,
    read_constants,
    row_name,
)
from relpredict.standards.iec61709.reference import TEMPLATE, count_factor, printed_row, reference_rate, usual_basis
from relpredict.standards.iec61709.temperature import temperature_factor
from relpredict.standards.iec61709.worksheet import ASK, IecSheet
from relpredict.standards.rate import Model, Rate, Unmodelled
from relpredict.standards.registry import Rater, Wanted
from relpredict.standards.thermal import with_offset
from relpredict.standards.worksheet import unlisted

# These only lead to other factors.
_INTERMEDIATE = ("z", "z_ref")
_FOR_SOME_TYPES = ("capacitor_grade", "drift_sensitive", "stressed_share", "bare_die")
_OF_A_MAKERS_RATE = ("vendor_temp", "vendor_env")


def make_rater(settings: Settings) -> "IecRater":
    return IecRater(settings)


class IecRater(Rater):
    rate_inputs = ("vendor_fit", "lambda_ref")

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        if faults := list(_unusable(settings)):
            raise InputError(*faults)
        reference = float(self.tables[Z_LAW]["reference_ambient"])
        temp = settings.temp or Input(reference, Origin.DEFAULT, "the ambient that reference rates hold for")
        self.conditions = {"temp": with_offset(temp, settings.temp_offset)}

    def rate(self, part: Part) -> Rate:
        """lambda = lambda_ref × the factors that the type has, in FIT."""
        sheet = IecSheet(part, self.tables, self.conditions["temp"])
        reference_rate(sheet, needs_theta=bool(sheet.conversion.temperature) or is_stated(part, TEMPERATURE))
        _check_constants(sheet)
        count_factor(sheet)
        electrical_factor(sheet, VOLTAGE)
        electrical_factor(sheet, CURRENT)
        temperature_factor(sheet)
        further_factors(sheet)
        _disclose(sheet)
        _note_unused(sheet)
        names = [name for name in sheet.factors if name not in _INTERMEDIATE]
        model = Model(f"Converted reference rate, {part.family or 'any part'}", "IEC 61709", " * ".join(names), "FIT")
        return sheet.finish(model, math.prod(sheet.factors[name].value for name in names))

    def activation_energy(self, part: Part) -> float | None:
        """The slope of the type's own pi_T at the reference ambient. An IC's maker's rate keeps the usual energy."""
        sheet = IecSheet(Part(part.type), self.tables, self.conditions["temp"])
        if not sheet.conversion.temperature:
            return 0.0
        if sheet.conversion.temperature == "CMOS ICs" or not has_constants(sheet, TEMPERATURE):
            return None
        a, ea1, ea2 = read_constants(sheet, TEMPERATURE)
        return a * ea1 + (1 - a) * ea2

    def wanted(self, part: Part) -> Wanted:
        sheet = IecSheet(part, unlisted(self.tables), self.conditions["temp"])
        asked = [name for constants in _asked_for(sheet) for name in constants.inputs]
        has_printed_rate = printed_row(sheet) is not None
        needed = () if has_printed_rate else ("lambda_ref", "theta_ref", *asked)
        optional = ["lambda_ref", "theta_ref", "lambda_per"]
        if "pi_Q" in sheet.conversion.more:
            optional.append("capacitor_grade")
        return Wanted(needed, tuple(optional), _advice(sheet, has_printed_rate, asks_constants=bool(asked)))


def _unusable(settings: Settings) -> Iterator[Fault]:
    remedy = "Leave this out under IEC 61709, or use --std mil217."
    if settings.defaults != "handbook":
        yield Fault(f"the defaults of {settings.defaults} are for MIL-HDBK-217F", remedy, column="--defaults")
    if settings.method != "stress":
        remedy = "Leave this out: a part of which only the type is known is rated at its reference load."
        yield Fault("IEC 61709 has no parts-count tables", remedy, column="--method")


def _asked_for(sheet: IecSheet) -> list[ConstantSet]:
    return [each for each in CONSTANT_SETS if row_name(sheet.conversion, each) == ASK and not sheet.pin(each.factor)]


def _check_constants(sheet: IecSheet) -> None:
    """Part of a set is refused even where its factor is pinned, or the load is not known."""
    for each in CONSTANT_SETS:
        if is_stated(sheet.part, each):
            read_constants(sheet, each)
    asked = _asked_for(sheet)
    if missing := [name for each in asked if not is_stated(sheet.part, each) for name in each.inputs]:
        raise Unmodelled(
            f"the sources disagree about the constants of electrolytic capacitors: give {', '.join(missing)}; "
            f"{TEMPLATE} writes their columns"
        )


def _disclose(sheet: IecSheet) -> None:
    """What was borrowed for the type, unless the user's own constants have replaced it."""
    conversion = sheet.conversion
    in_use = [each for each in (TEMPERATURE, VOLTAGE) if row_name(conversion, each)]
    if conversion.disclosure and not all(is_stated(sheet.part, each) or sheet.pin(each.factor) for each in in_use):
        sheet.beyond("mapping", conversion.disclosure)


def _note_unused(sheet: IecSheet) -> None:
    """Say which of the part's own inputs changed nothing."""
    for name, given in sheet.part.inputs.items():
        if name in sheet.inputs or given.origin not in OWN_ORIGINS or given.value is False:
            continue
        if name in _OF_A_MAKERS_RATE:
            sheet.note(NoteKind.WARNING, f"{name} not used", f"{name} is not used without vendor_fit")
        elif name in (*_FOR_SOME_TYPES, "stress") or (name in HEAT_INPUTS and "z" not in sheet.factors):
            sheet.note(NoteKind.ASSUMPTION, f"{name} not used", f"no factor of this part follows its {name}")


def _advice(sheet: IecSheet, has_printed_rate: bool, *, asks_constants: bool) -> str:
    """What a template says beside a kind of part."""
    if has_printed_rate:
        return "optional: without a rate here or in a row for ic, those that a maker prints for such ICs serve"
    text = f"lambda_ref in FIT for each {usual_basis(sheet.part)}, and theta_ref in deg C"
    if sheet.part.family == "connector":
        text += "; write pin under lambda_per for a rate per pin"
    if asks_constants:
        text += "; also A, Ea1 and Ea2 (eV) of pi_T, and Uref/Urated, C2 and C3 of pi_U"
    if "pi_Q" in sheet.conversion.more:
        better = "encapsulated" if sheet.part.kind in ("film", "paper") else "long_life"
        text += f"; pi_Q doubles the rate unless capacitor_grade is {better}"
    return text
