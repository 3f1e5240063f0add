"""A model's inputs: their names, units and origins."""

import re
from collections.abc import Mapping
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from relpredict.core.regex import Regex
from relpredict.core.tables import shipped_file, shipped_file_ids
from relpredict.core.text import fold

VALUE_INPUTS = ("resistance", "capacitance", "inductance")
APPLIED_INPUTS = ("applied_voltage", "ac_voltage", "applied_current")
HEAT_INPUTS = ("junction_temp", "case_temp", "temp_rise", "dissipation")
# These do not follow the board's ambient.
ABSOLUTE_TEMPS = ("junction_temp", "case_temp", "ambient_temp")
_FACTOR_NAME = Regex(r"(?:pi|lambda)[ _-]+\w[\w -]{0,30}|c[12]{1,2}|pi[a-z]|lambdab", re.IGNORECASE)


class Origin(StrEnum):
    """Where an input came from. Reports list the origins in this order, each with its label and meaning."""

    BOM = "bom", "stated in a column of the BOM"
    LIBRARY = "library", "stated in a part library"
    PROFILE = "profile", "stated in the profile"
    OPTION = "option", "stated on the command line"
    NETLIST = "netlist", "worked out from the netlist and its rails"
    RECOGNISED = "recognised", "read from the line's value, description, package or part number"
    DEFAULT = "default", "a default or a guess, since nothing was stated"
    DERIVED = "derived", "computed from other inputs"

    meaning: str

    def __new__(cls, name: str, meaning: str = "") -> "Origin":
        origin = str.__new__(cls, name)
        origin._value_ = name
        origin.meaning = meaning or f"taken from the {name}"
        return origin

    @property
    def label(self) -> str:
        return "BOM" if self is Origin.BOM else str(self)


# What the user says of one part, and what a run applies to many.
OWN_ORIGINS = (Origin.BOM, Origin.LIBRARY)
SHARED_ORIGINS = (Origin.PROFILE, Origin.OPTION)


class Input(NamedTuple):
    """A value in unprefixed units, and where it came from.

    `note` is the reason for a default, the text that a value was recognised in, or how it was derived. `basis` names
    the inputs that a derived value was computed from.
    """

    value: float | str | bool
    origin: Origin
    note: str = ""
    basis: tuple[str, ...] = ()


class InputSpec(NamedTuple):
    """A column of the product's own. `kind` is number, integer, fraction, flag or text."""

    name: str
    kind: str
    unit: str
    low: float | None
    high: float | None
    meaning: str


@cache
def input_specs() -> Mapping[str, InputSpec]:
    """Every input that tables/inputs/ declares, by name."""
    return {
        name: InputSpec(name, **row)
        for file_id in shipped_file_ids("inputs")
        for table in shipped_file(file_id).values()
        for name, row in table.data.items()
    }


@cache
def _specs_by_folded_name() -> Mapping[str, InputSpec]:
    specs = {fold(name): spec for name, spec in input_specs().items()}
    return specs | {"λref": specs["lambdaref"], "θref": specs["thetaref"]}


def find_input(name: str) -> InputSpec | None:
    """The input that a header or key names, whatever its case or spacing."""
    return _specs_by_folded_name().get(fold(name))


def is_factor_name(name: str) -> bool:
    """Whether a header or key pins a factor: `pi_T`, `Lambda b`, `C1`. An input, such as `lambda_ref`, does not."""
    name = name.strip()
    return bool(_FACTOR_NAME.fullmatch(name)) and name.casefold() not in ("pin", "pic") and not find_input(name)


def rests_on_default(name: str, inputs: Mapping[str, Input]) -> bool:
    """Whether an input is a default, or was derived from one."""
    found = inputs.get(name)
    if found is None:
        return False
    return found.origin is Origin.DEFAULT or any(rests_on_default(base, inputs) for base in found.basis if base != name)
