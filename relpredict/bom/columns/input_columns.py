"""Finding the columns of inputs and factors: the product's own, and a CAD tool's ratings."""

import re

from relpredict.bom.columns.cell_statistics import CellStatistics
from relpredict.bom.columns.headings import OWN_ROLES
from relpredict.bom.columns.plan import ColumnPlan
from relpredict.bom.columns.survey import ColumnSurvey, FileColumn
from relpredict.bom.labels import has_digit
from relpredict.bom.vocabulary import listed
from relpredict.core.errors import Fault, quote
from relpredict.core.inputs import input_specs
from relpredict.core.tables import shipped_table
from relpredict.core.text import fold

_ONE_NUMBER = r"[-+]?[0-9.,/ ]+(?:[eE][-+]?[0-9]+)? ?[^\s0-9]{0,5}$"
_ROLES_IN_FULL = {"quantity": "qty", "designator": "ref"}


def assign_inputs(survey: ColumnSurvey) -> None:
    """Where every header is one of ours, the names are trusted. Among a CAD tool's headers, the cells must agree."""
    plan = survey.plan
    headed = [column for column in survey.columns if column.header]
    all_ours = all(column.heading.name or fold(column.header) in OWN_ROLES for column in headed)
    has_vendor_rate = any(column.heading.name == "vendor_fit" for column in survey.columns)
    for column in survey.free():
        name, unit = column.heading.name, column.heading.unit
        if "factor" in column.roles:
            if all_ours or _is_factor(name, column.cells):
                plan.assign(column.index, "factor", unit, factor=name)
        elif not name or name in survey.settled:
            continue
        elif "rating" in column.roles:
            _assign_loosely(plan, column)
        elif name == "ea" and not column.header.islower() and not has_vendor_rate:
            continue  # EA is also "each"
        elif column.index >= plan.first_width and column.header != name:
            plan.assign(column.index, name, unit, loose=True)
        elif all_ours or column.header.startswith(name) or not _may_be_a_cad_column(name, column.cells):
            plan.assign(column.index, name, unit)
        else:
            _assign_loosely(plan, column)


def _assign_loosely(plan: ColumnPlan, column: FileColumn) -> None:
    """A CAD tool's column is an input if its cells suit one, and otherwise a hint."""
    name = column.heading.name
    if not column.cells.filled or _suits_input(name, column.cells):
        plan.assign(column.index, name, column.heading.unit, loose=True)
        return
    plan.assign(column.index, "hint")
    header = quote(plan.name(column.index))
    plan.warnings.append(
        f"The cells of the column {header} do not look like the input {name}, so they only help to recognise "
        f"parts. To use them as that input, add --column {name}={header}."
    )


def _suits_input(name: str, cells: CellStatistics) -> bool:
    if input_specs()[name].kind == "text":
        pattern = shipped_table("bom/headers.expected").data.get(name)
        return pattern is None or cells.share(re.compile(pattern, re.IGNORECASE).match) >= 0.8
    if name.startswith("rated_"):
        return len(cells.filled) < 4 or cells.share(has_digit) >= 0.5  # a few words among ratings do no harm
    return cells.share(has_digit) == 1


def _is_factor(name: str, cells: CellStatistics) -> bool:
    """`pi_T` always is a factor. `PID`, `Pi Header` and `C1` may be anything."""
    if "_" in name:
        return True
    if name.isalpha() and name.isupper() and len(name) == 3:
        return False
    return cells.share(lambda cell: cell[0] in "0123456789.-") >= 0.5


def _may_be_a_cad_column(name: str, cells: CellStatistics) -> bool:
    """CAD libraries use some of our names too, for other things or for ranges such as -40 to 85."""
    shared = shipped_table("bom/headers.shared").data
    if name in listed(shared["with_ranges"]):
        return any(has_digit(cell) and not re.match(_ONE_NUMBER, cell) for cell in cells.filled)
    return name in listed(shared["always"])


def duplicates(plan: ColumnPlan, label: str, row: int | None) -> list[Fault]:
    """A fault for each column that gives the same input or factor as an earlier one."""
    first_column: dict[str, int] = {}
    faults = []
    for index, column in plan.parts.items():
        if (
            column.loose
            or index >= plan.first_width
            or (column.field != "factor" and column.field not in input_specs())
        ):
            continue
        name = fold(column.header) if column.field == "factor" else column.field
        first = first_column.setdefault(name, index)
        if first != index:
            cause = f"columns {first + 1} and {index + 1} give the same input"
            faults.append(Fault(cause, "Remove or rename one of them.", label, row, plan.place(index)))
    return faults


def find_misspellings(survey: ColumnSurvey) -> dict[int, str]:
    """The columns whose unknown header is nearly one of ours, each with the name that was probably meant.

    A misspelt input is marked, so that its numbers are not taken for quantities or values.
    """
    unknown = [column for column in survey.free() if not column.roles and len(column.header) > 3]
    if not unknown:
        return {}
    from difflib import get_close_matches

    roles = (*OWN_ROLES, *_ROLES_IN_FULL)
    ours = {fold(name): name for name in (*input_specs(), *roles, "voltage", "lambda_b")}
    meant = {}
    for column in unknown:
        typed = fold(re.split(r"[(\[]", column.header[:80])[0])
        near = [name for name in ours if abs(len(name) - len(typed)) <= 2 and len(set(name) ^ set(typed)) <= 3]
        least_similarity = 0.79 if len(typed) < 8 else 0.84  # one wrong letter costs a short name more
        if matches := get_close_matches(typed, near, n=1, cutoff=least_similarity):
            meant[column.index] = ours[matches[0]]
            column.is_misspelt_input = meant[column.index] not in roles
    return meant


def warn_of_misspellings(survey: ColumnSurvey, misspellings: dict[int, str]) -> None:
    """A misspelt column that found no role would otherwise be ignored in silence."""
    plan = survey.plan
    for column in survey.free():
        meant = misspellings.get(column.index)
        if fold(column.header) in ("fit", "fits", "failurerate", "fitrate"):
            meant = "vendor_fit"
        elif fold(column.header) in ("voltagestress", "powerstress", "voltageratio"):
            meant = "stress"
        elif meant in _ROLES_IN_FULL:
            role = _ROLES_IN_FULL[meant]
            meant = None if plan.all(role) else role
        if meant:
            header = quote(plan.name(column.index))
            plan.warnings.append(
                f"The column {header} is not used. Did you mean {meant}? Rename it, or add --column {meant}={header}."
            )
