"""A part's reference rate: the user's, or for some ICs one that a maker prints."""

from relpredict.core.errors import BadValue
from relpredict.core.inputs import Origin
from relpredict.core.notes import NoteKind
from relpredict.core.text import fold
from relpredict.parts.model import Part
from relpredict.standards.contact_forms import read_contact_form
from relpredict.standards.iec61709.worksheet import IecSheet, entry_or_other
from relpredict.standards.rate import Unmodelled

TEMPLATE = "`relpredict template BOM --std iec61709 -o rates.csv`"
_NO_RATE = (
    f"no reference rate is given: {TEMPLATE} writes a row for each kind of part; "
    "fill in lambda_ref and theta_ref, and add --library rates.csv"
)
_PRINTED = ("iec61709/makers-rates.logic", "iec61709/makers-rates.others")
_WITH_THETA = "Add theta_ref, the junction or body temperature in °C that the rate holds for."
_BASES = ("part", "pin", "element", "contact")


def reference_rate(sheet: IecSheet, *, needs_theta: bool) -> None:
    """Record the factor lambda_ref, and the input theta_ref that belongs to it."""
    if not sheet.has("lambda_ref"):
        _printed_rate(sheet)
        return
    if needs_theta or sheet.has("theta_ref"):
        _, theta_ref = sheet.together(("lambda_ref", "theta_ref"), _WITH_THETA)
        _check_theta(sheet, theta_ref)
    else:
        text = "lambda_ref has no theta_ref, and holds at any temperature, since such parts have no pi_T"
        sheet.note(NoteKind.ASSUMPTION, "theta_ref", text)
    _check_unit(sheet, sheet.given("lambda_ref"))
    sheet.factor("lambda_ref", sheet.given("lambda_ref"), "as given")
    part = sheet.part
    if "lambda_ref" in part.of_family and part.inputs["lambda_ref"].origin is Origin.LIBRARY:
        text = "the reference rate is that of the whole family: a row for the part's own type would replace it"
        sheet.note(NoteKind.ASSUMPTION, "family's rate", text)


def _check_unit(sheet: IecSheet, fit: float) -> None:
    if fit < sheet.limit("least lambda_ref"):
        remedy = "Give it in FIT, failures per 10⁹ hours: 2e-9 per hour is 2 FIT, and so is 0.002 FPMH."
        raise BadValue(f"a lambda_ref of {fit:g} FIT is too low for any part", remedy, "lambda_ref")
    usual = entry_or_other(sheet.part, sheet.tables["iec61709/assumed.plausible_rates"])
    if not usual["low"] <= fit <= usual["high"]:
        text = (
            f"a lambda_ref of {fit:g} FIT is outside the {usual['low']:g} to {usual['high']:,.0f} that such parts "
            "have: check its unit, or write that in the cell, as in 0.002 FPMH"
        )
        sheet.note(NoteKind.WARNING, f"lambda_ref of a {sheet.part.family}", text)


def _check_theta(sheet: IecSheet, theta_ref: float) -> None:
    """Catches swapped columns, and a rating that was typed for the reference, which would lower the rate."""
    if theta_ref < sheet.limit("least theta_ref"):
        text = f"a theta_ref of {theta_ref:g} °C is colder than rates are stated for: is it swapped with lambda_ref?"
        sheet.note(NoteKind.WARNING, "low theta_ref", text)
    elif theta_ref >= entry_or_other(sheet.part, sheet.tables["iec61709/assumed.usual_top_temp"]):
        text = f"a theta_ref of {theta_ref:g} °C is as high as such a part's rating"
        sheet.note(NoteKind.WARNING, "high theta_ref", f"{text}: check that lambda_ref holds for that temperature")


def _printed_rate(sheet: IecSheet) -> None:
    name = printed_row(sheet)
    if name is None:
        raise Unmodelled(_NO_RATE)
    row, _ = sheet.find_row(_PRINTED, name)
    why = f"a maker's rate: Texas Instruments prints it for the class '{name}', which is taken to fit the part"
    sheet.assume("lambda_ref", float(row["lambda_ref"]), why)
    sheet.derive("theta_ref", float(row["theta_ref"]), "printed with the maker's lambda_ref", "lambda_ref")
    sheet.factor("lambda_ref", float(row["lambda_ref"]), "a maker's rate for the class {row}", row=name)
    if stray := [name for name in ("theta_ref", "lambda_per") if sheet.has(name)]:
        text = f"{stray[0]} is not used without lambda_ref, so a maker's printed rate serves: add lambda_ref"
        sheet.note(NoteKind.WARNING, f"{stray[0]} not used", text)


def printed_row(sheet: IecSheet) -> str | None:
    """The row of makers' rates that serves the part, if one does. The parts that the maker names come first."""
    part = sheet.part
    if part.family != "ic":
        return None
    numbers = (part.mpn.upper(), part.value.upper())
    for table_id in _PRINTED:
        for name, row in sheet.tables.table(table_id).data.items():
            if any(number.startswith(tuple(row["parts"].split())) for number in numbers):
                return str(name)
    if part.type == "ic.digital":
        return _digital_row(sheet)
    return _analogue_row(sheet) if part.type == "ic.linear" else None


def _digital_row(sheet: IecSheet) -> str | None:
    technology = sheet.given("technology")
    if technology and "mos" not in fold(technology):
        return None
    gates = sheet.given("gates")
    return "CMOS logic" if gates and gates <= sheet.limit("logic gates") else "larger digital or mixed IC"


def _analogue_row(sheet: IecSheet) -> str:
    part_class = sheet.part.part_class
    if part_class == "linear regulator" and (sheet.given("dissipation") or 0) > sheet.limit("regulator watts"):
        return "linear regulator above 1 W"
    if max(sheet.given("rated_voltage") or 0, sheet.given("applied_voltage") or 0) > sheet.limit("high supply"):
        return "analogue or mixed IC above 50 V"
    if part_class == "op-amp":
        return "CMOS op-amp" if fold(sheet.given("technology") or "") in ("cmos", "mos") else "bipolar op-amp"
    return "comparator" if part_class == "comparator" else "analogue or mixed IC up to 50 V"


def usual_basis(part: Part) -> str:
    """What a reference rate is the rate of, where the user does not say."""
    return "contact" if part.family == "relay" and part.kind != "solid_state" else "part"


def count_factor(sheet: IecSheet) -> None:
    """Record `count`, where lambda_ref is that of one pin, element or contact."""
    stated = sheet.word("lambda_per", _BASES) if sheet.has("lambda_ref") else None
    if stated:
        sheet.check_one_place(("lambda_per", "lambda_ref"))
    basis = stated or usual_basis(sheet.part)
    if basis == "pin":
        sheet.factor("count", _pins(sheet), "lambda_ref is per pin")
    elif basis == "element":
        elements = sheet.given("elements") or sheet.assume("elements", 1, "a package is taken to hold one element")
        sheet.factor("count", elements, "lambda_ref is per element")
    elif basis == "contact":
        sheet.factor("count", _contacts(sheet), "lambda_ref is per contact, and each pole is taken as one in use")
    elif not stated and sheet.part.family == "connector":
        sheet.assume("lambda_per", "part", "lambda_ref is taken for the whole connector, and not for each pin")
    elif not stated and sheet.has("elements") and float(sheet.part.inputs["elements"].value) > 1:
        sheet.assume("lambda_per", "part", "lambda_ref is taken for the whole package, and not for each element")


def _pins(sheet: IecSheet) -> float:
    package = sheet.part.package
    if not sheet.has("pins") and package and package.pins:
        return sheet.derive("pins", package.pins, "those of the package")
    if not sheet.has("pins"):
        raise Unmodelled("lambda_ref is per pin, and the number of pins is not known: give pins")
    return float(sheet.given("pins"))


def _contacts(sheet: IecSheet) -> int:
    text = sheet.given("contact_form") or sheet.assume("contact_form", "SPDT", "one changeover contact")
    form = read_contact_form(text)
    if form is None:
        raise BadValue(f"the contact form {text} cannot be read", "Write it like DPDT or 2 Form C.", "contact_form")
    return form.poles
