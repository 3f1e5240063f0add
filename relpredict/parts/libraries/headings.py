"""What the columns of a library that was written for relpredict mean."""

from collections.abc import Iterable
from typing import NamedTuple

from relpredict.core.errors import Fault, quote, suggest
from relpredict.core.inputs import find_input, input_specs, is_factor_name
from relpredict.core.tables import shipped_table
from relpredict.core.text import fold, some
from relpredict.formats.header import split_unit

KEYS = ("ref", "mpn", "value", "description", "footprint", "pattern")
# Columns that a template fills for its reader.
GUIDES = ("used_by", "qty", "share", "confidence", "reason", "assumed")
_OWN = (*KEYS, "type", "package", "checked", "recognised", "note", *GUIDES)
_OTHER_NAMES = {
    "ref": "refs reference references designator designators refdes",
    "mpn": "partnumber partno part pn manufacturerpartnumber mfrpartnumber",
    "pattern": "glob match",
    "recognised": "recognized",
    "note": "notes comment comments remark remarks source manufacturer datasheet",
    "rated_voltage": "voltage",
    "rated_power": "power",
    "rated_current": "current",
    "rated_temp": "temperature",
}
# Headers that mean something of their own, though they are much like one of ours.
_NO_SLIPS = ("lambda", "iec")
_ROLES = {fold(name): name for name in _OWN}
_ROLES |= {other: name for name, others in _OTHER_NAMES.items() for other in others.split()}


class LibraryHeading(NamedTuple):
    """`role` is one of the library's own columns, an input's name, "factor", or empty for an unknown column."""

    text: str
    role: str
    unit: str = ""


def library_heading(text: str) -> LibraryHeading:
    name, unit = split_unit(text)
    if fold(name) in _ROLES:
        return LibraryHeading(text, _ROLES[fold(name)], unit)
    if spec := find_input(name):
        return LibraryHeading(text, spec.name, unit)
    return LibraryHeading(name, "factor", unit) if is_factor_name(name) else LibraryHeading(text, "", unit)


def row_headings(texts: Iterable[str]) -> list[LibraryHeading]:
    """Beside reference rates, `family` is a key. In any other library it is a maker's word, and is ignored."""
    headings = [library_heading(text) for text in texts]
    if all(heading.role != "lambda_ref" for heading in headings):
        return headings
    return [heading._replace(role="family") if fold(heading.text) == "family" else heading for heading in headings]


def known_names() -> list[str]:
    return [*KEYS, "type", "package", *input_specs(), "note", "checked"]


def is_misspelt(text: str, beside_rates: bool = False) -> bool:
    """Whether an unknown header is nearly one of ours.

    The inputs of IEC 61709 count only beside reference rates, so that a `Capacitor code` elsewhere is no error.
    """
    from difflib import get_close_matches

    if fold(text) in _NO_SLIPS:
        return False
    of_rates = shipped_table("inputs/iec61709.columns").data
    names = [fold(name) for name in known_names() if beside_rates or name not in of_rates]
    return bool(get_close_matches(fold(text[:60]), names, 1, 0.8))


def unknown_column(text: str, label: str, row: int) -> Fault:
    return Fault(f"{quote(text)} is not a known column", suggest(text, known_names()), label, row, f"column {text}")


def heading_faults(headings: list[LibraryHeading], label: str, row: int) -> list[Fault]:
    """The columns that are misspelt, or given twice."""
    seen: set[str] = set()
    faults = []
    has_rates = any(heading.role in ("lambda_ref", "theta_ref") for heading in headings)
    for text, role, _ in headings:
        name = fold(text) if role == "factor" else role
        if name in seen and role not in ("", "note"):
            faults.append(Fault(f"a second column gives {role}", "Keep one of the two.", label, row, f"column {text}"))
        elif not role and is_misspelt(text, has_rates):
            faults.append(unknown_column(text, label, row))
        seen.add(name)
    return faults


def heading_warnings(headings: list[LibraryHeading], file: str) -> list[str]:
    warnings = []
    if ignored := [quote(text) for text, role, _ in headings if text and not role]:
        warnings.append(f"{file}: these columns are not a library's, and are ignored: {some(ignored)}")
    roles = {heading.role for heading in headings}
    if {"confidence", "reason"} <= roles and "recognised" not in roles:
        warnings.append(f"{file} is a template without its `recognised` column, so every guess in it counts as a fact")
    return warnings
