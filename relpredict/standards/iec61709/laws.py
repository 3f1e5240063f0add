"""The three laws of conversion as equations, and where each takes its constants from."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from relpredict.parts.model import Part
from relpredict.standards.iec61709.worksheet import ASK, UNKNOWN, Conversion, IecSheet

Z_LAW = "iec61709/temperature.law"


class ConstantSet(NamedTuple):
    """The constants of one factor: the user's `inputs`, or else the `columns` of a row of one of the `tables`.

    `parameter` is the column of the mapping that names the row.
    """

    factor: str
    parameter: str
    inputs: tuple[str, str, str]
    columns: tuple[str, str, str]
    tables: tuple[str, ...]


TEMPERATURE = ConstantSet(
    "pi_T",
    "temperature",
    ("iec_a", "iec_ea1", "iec_ea2"),
    ("A", "Ea1", "Ea2"),
    tuple(f"iec61709/temperature.constants{level}" for level in ("", "_one_source", "_recalled")),
)
VOLTAGE = ConstantSet(
    "pi_U",
    "voltage",
    ("iec_u_ratio", "iec_c2", "iec_c3"),
    ("Uref/Urated", "C2", "C3"),
    ("iec61709/stress.voltage_one_source", "iec61709/stress.voltage_recalled"),
)
CURRENT = ConstantSet(
    "pi_I",
    "current",
    ("iec_i_ratio", "iec_c5", "iec_c4"),
    ("Iref/Irated", "C5", "C4"),
    ("iec61709/stress.current_recalled",),
)
CONSTANT_SETS = (TEMPERATURE, VOLTAGE, CURRENT)


def z_of(celsius: float, law: Mapping[str, float]) -> float:
    """z = 11605 × (1/313 − 1/(θ + 273)), in 1/eV. The 313 K is fixed, whatever the rate's own θref."""
    return law["kelvin_per_ev"] * (1 / law["base_kelvin"] - 1 / (celsius + law["zero_celsius"]))


def temperature_term(z: float, a: float, ea1: float, ea2: float) -> float:
    """f = A × exp(Ea1 × z) + (1 − A) × exp(Ea2 × z), with the energies in eV."""
    return a * math.exp(ea1 * z) + (1 - a) * math.exp(ea2 * z)


def load_factor(stress: float, reference: float, exponent: float, scale: float) -> float:
    """pi_U = exp(C3 × (S^C2 − Sref^C2)), and pi_I alike with C4 and C5. S is applied over rated, up to 1."""
    return math.exp(scale * (math.pow(stress, exponent) - math.pow(reference, exponent)))


def row_name(conversion: Conversion, constants: ConstantSet) -> str:
    name: str = getattr(conversion, constants.parameter)
    return name


def is_stated(part: Part, constants: ConstantSet) -> bool:
    return any(name in part.inputs for name in constants.inputs)


def has_constants(sheet: IecSheet, constants: ConstantSet) -> bool:
    return is_stated(sheet.part, constants) or row_name(sheet.conversion, constants) not in ("", ASK, UNKNOWN)


def read_constants(sheet: IecSheet, constants: ConstantSet) -> list[float]:
    """The user's three constants, or else those of the type. Part of a set is refused, and never made up."""
    if is_stated(sheet.part, constants):
        return _stated_constants(sheet, constants)
    row, evidence = sheet.find_row(constants.tables, row_name(sheet.conversion, constants))
    if evidence == "recalled":
        sheet.recalled(constants.factor, f"{', '.join(constants.inputs)} replace them")
    return [float(row[column]) for column in constants.columns]


def _stated_constants(sheet: IecSheet, constants: ConstantSet) -> list[float]:
    first, second, third = constants.inputs
    remedy = f"Give all of {first}, {second} and {third}"
    if constants is TEMPERATURE:
        remedy += f"; with one activation energy, {first} is 1 and {third} may stay empty."
        if sheet.given(first) == 1 and not sheet.has(third):
            return [*sheet.together((first, second), remedy), 0.0]
    else:
        remedy += f"; where the {constants.parameter} does not count, an {third} of 0 is enough."
        if sheet.given(third) == 0 and not sheet.has_any((first, second)):
            return [0.0, 1.0, 0.0]
    return sheet.together(constants.inputs, remedy)
