"""The factors for a part's electrical load, its grade and its use."""

import math
import re

from relpredict.core.notes import NoteKind
from relpredict.standards.iec61709.laws import (
    VOLTAGE,
    ConstantSet,
    has_constants,
    is_stated,
    load_factor,
    read_constants,
    row_name,
)
from relpredict.standards.iec61709.temperature import SEMICONDUCTORS
from relpredict.standards.iec61709.worksheet import IecSheet
from relpredict.standards.loads import APPLIED, applied_load, stress_of, stress_parameter
from relpredict.standards.ratings import RATINGS, limit_of

_LOAD_EQUATIONS = {
    "pi_U": "exp({C3} × ({S}^{C2} − {S_ref}^{C2}))",
    "pi_I": "exp({C4} × ({S}^{C5} − {S_ref}^{C5}))",
}
_WITHOUT_VALUES = {"pi_L": "load", "pi_E": "environment", "pi_K": "failure criterion"}


def electrical_factor(sheet: IecSheet, constants: ConstantSet) -> None:
    """pi_U = exp(C3 × ((U/Urated)^C2 − (Uref/Urated)^C2)), or pi_I alike. It stops rising at the rating."""
    name, parameter = constants.factor, constants.parameter
    is_cmos_b = constants is VOLTAGE and not is_stated(sheet.part, constants) and _is_cmos_b(sheet)
    if not (is_cmos_b or row_name(sheet.conversion, constants) or is_stated(sheet.part, constants)):
        return
    if sheet.pin(name):
        sheet.factor(name, 1.0, "pinned")
    elif is_cmos_b:
        _supply_factor(sheet)
    elif not has_constants(sheet, constants):
        _without_value(sheet, name, parameter)
    elif stress_parameter(sheet.part, sheet.tables) == parameter or _has_load_and_rating(sheet, parameter):
        _by_ratio(sheet, constants)
    else:
        sheet.factor(name, 1.0, f"at the reference {parameter}")
        text = f"the {parameter} is taken to be the one that lambda_ref holds for"
        sheet.note(NoteKind.ASSUMPTION, name, f"{text}: give both {APPLIED[parameter]} and {RATINGS[parameter]}")


def _has_load_and_rating(sheet: IecSheet, parameter: str) -> bool:
    """For a part whose `stress` is a share of something else, as an IC's is."""
    return applied_load(sheet, parameter) is not None and limit_of(sheet, parameter) is not None


def _by_ratio(sheet: IecSheet, constants: ConstantSet) -> None:
    name = constants.factor
    reference, exponent, scale = read_constants(sheet, constants)
    if not scale:
        sheet.factor(name, 1.0, f"the {constants.parameter} does not count")
        return
    sheet.reference_stress = reference
    stress = min(stress_of(sheet, constants.parameter), 1.0)
    _, exponent_symbol, scale_symbol = constants.columns
    symbols = {"S": stress, "S_ref": reference, exponent_symbol: exponent, scale_symbol: scale}
    sheet.factor(name, load_factor(stress, reference, exponent, scale), _LOAD_EQUATIONS[name], **symbols)


def _is_cmos_b(sheet: IecSheet) -> bool:
    part = sheet.part
    if part.type not in ("ic.digital", "ic"):
        return False
    numbers = sheet.tables["iec61709/mapping.cmos_b"]["numbers"]
    return any(re.match(numbers, text, re.IGNORECASE) for text in (part.mpn, part.value))


def _supply_factor(sheet: IecSheet) -> None:
    """pi_U = exp(C1 × (U^C2 − Uref^C2)) of CMOS B logic, with the supply in volts."""
    law = sheet.tables["iec61709/stress.supply_recalled"]
    reference, c1, c2 = law["Uref"], law["C1"], law["C2"]
    sheet.recalled("pi_U", "pin pi_U to replace them")
    supply = sheet.given_or("applied_voltage", reference, "CMOS B logic is taken to run at its reference supply")
    highest = sheet.rating("rated_voltage") or sheet.limit("CMOS B supply")
    if supply > highest and not sheet.has("rated_voltage"):
        text = f"{supply:g} V is above the {highest:g} V that is usual for CMOS B logic, and is rated at that"
        sheet.note(NoteKind.OUT_OF_RANGE, "supply", f"{text}: give rated_voltage")
    supply = min(supply, highest)
    pi_u = math.exp(c1 * (supply**c2 - reference**c2))
    sheet.factor("pi_U", pi_u, "exp({C1} × ({U}^{C2} − {U_ref}^{C2}))", C1=c1, C2=c2, U=supply, U_ref=reference)


def further_factors(sheet: IecSheet) -> None:
    """Those that the mapping lists for the type, and that of a bare die."""
    for name in sheet.conversion.more.split():
        if sheet.pin(name):
            sheet.factor(name, 1.0, "pinned")
        elif name == "pi_Q":
            _grade_factor(sheet)
        elif name == "pi_D":
            _drift_factor(sheet)
        else:
            _without_value(sheet, name, _WITHOUT_VALUES[name])
    if sheet.part.family in SEMICONDUCTORS and sheet.given("bare_die"):
        sheet.factor("pi_die", sheet.tables["iec61709/stress.bare_die"]["pi_die"], "a bare die")
        sheet.note(NoteKind.ASSUMPTION, "pi_die", "a bare die takes the least factor on the packaged part's rate")


def _grade_factor(sheet: IecSheet) -> None:
    grades = sheet.tables["iec61709/stress.grades"]
    lower = "not_encapsulated" if sheet.part.kind in ("film", "paper") else "general_purpose"
    grade = sheet.word("capacitor_grade", grades)
    grade = grade or sheet.assume("capacitor_grade", lower, "a capacitor of unknown grade takes the higher pi_Q")
    sheet.row_factor("pi_Q", grades[grade], grade)


def _drift_factor(sheet: IecSheet) -> None:
    if not sheet.has("drift_sensitive"):
        sheet.assume("drift_sensitive", False, "most circuits tolerate a part's drift")
    if sheet.known("drift_sensitive"):
        sheet.factor("pi_D", sheet.tables["iec61709/stress.use_recalled"]["pi_D"], "a drift-sensitive circuit")
        sheet.recalled("pi_D", "pin pi_D to replace them")
    else:
        sheet.factor("pi_D", 1.0, "not sensitive to drift")


def _without_value(sheet: IecSheet, name: str, what: str) -> None:
    sheet.factor(name, 1.0, "no value is available")
    text = f"no value of {name} is available, so lambda_ref is taken to hold for the part's {what}: pin {name}"
    sheet.note(NoteKind.ASSUMPTION, name, text)
