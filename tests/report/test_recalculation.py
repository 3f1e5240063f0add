"""LibreOffice works out the workbooks' formulas. The expected values are the program's own, or follow from an edit."""

import io
import math

import openpyxl
import pytest

from relpredict.report.workbook.prediction import render
from tests.report.spreadsheets import named, near, recalculate, reverse_rows, values

KINDS = ("mil217", "count", "mission", "fides", "fides2022", "iec61709", "foreign")
LINE = "R1, R2, R3, R4"
TRIPLED = {
    "mil217": [("Resistor", "pi_E", LINE), ("Resistor", "Qty", LINE)],
    "mission": [("Resistor", "lambda_b", LINE), ("Resistor", "Dormancy", LINE)],
    "fides": [("Resistor", "pi_PM", LINE), ("Stresses", "pi_induced", "R1, R2, R3 and 1 more")],
}


def head_row(sheet):
    return sheet[sheet.auto_filter.ref][0]


def cells(sheet, heading, designators):
    columns = {cell.value: cell.column - 1 for cell in head_row(sheet)}
    rows = sheet[sheet.auto_filter.ref][1:]
    return [row[columns[heading]] for row in rows if row[columns["Designators"]].value == designators]


def edit(book, kind):
    """Triple two cells that multiply one line's rate, shorten the mission, and sort every table."""
    for sheet, heading, designators in TRIPLED[kind]:
        for cell in cells(book[sheet], heading, designators):
            cell.value *= 3
    named(book, "Mission_hours").value = 100
    reverse_rows(book)


@pytest.fixture(scope="module")
def written(predictions):
    return {kind: render(prediction) for kind, prediction in predictions.items()}


@pytest.fixture(scope="module")
def recalculated(program, written, tmp_path_factory):
    books = {(kind, "as written"): openpyxl.load_workbook(io.BytesIO(written[kind])) for kind in KINDS}
    for kind in TRIPLED:
        books[kind, "edited"] = openpyxl.load_workbook(io.BytesIO(written[kind]))
        edit(books[kind, "edited"], kind)
    return recalculate(books, program("soffice", "libreoffice"), tmp_path_factory.mktemp("office"))


def subtotals(book):
    """The totals under the summary's tables."""
    return [row[1].value for row in book["Summary"].iter_rows() if row[0].value == "Total"]


@pytest.mark.parametrize("kind", KINDS)
def test_totals_are_the_programs_own(recalculated, predictions, kind):
    book, prediction = recalculated[kind, "as written"], predictions[kind]
    assert named(book, "Total_FIT").value == pytest.approx(prediction.total.fit, rel=1e-12)
    assert named(book, "MTBF_hours").value == pytest.approx(prediction.total.mtbf_hours, rel=1e-12)
    assert named(book, "Reliability").value == pytest.approx(prediction.reliability(8760), rel=1e-12)


@pytest.mark.parametrize("kind", KINDS)
def test_every_stored_value_is_what_its_formula_gives(recalculated, written, kind):
    for sheet in openpyxl.load_workbook(io.BytesIO(written[kind]), data_only=True):
        assert values(recalculated[kind, "as written"][sheet.title]) == near(values(sheet))


@pytest.mark.parametrize(("kind", "tables"), [("mil217", 2), ("mission", 3), ("fides", 4)])
def test_edits_reach_every_total_even_after_sorting(recalculated, predictions, kind, tables):
    book = recalculated[kind, "edited"]
    fits = [line.fit * (9 if "R1" in line.refs else 1) for line in predictions[kind].lines]
    assert named(book, "MTBF_hours").value == pytest.approx(1e9 / sum(fits), rel=1e-12)
    assert named(book, "Reliability").value == pytest.approx(math.exp(-sum(fits) * 100 / 1e9), rel=1e-12)
    assert subtotals(book) == pytest.approx([sum(fits)] * tables, rel=1e-12)
    rows = book["Parts"][book["Parts"].auto_filter.ref][1:]
    assert [row[-3].value or 0 for row in rows] == pytest.approx(fits[::-1], rel=1e-12)
    # One part's MTBF follows an edited factor, but not an edited quantity.
    fall = 3 ** sum(heading != "Qty" for _, heading, _ in TRIPLED[kind])
    mtbfs = [(line.mtbf_hours or 0) / (fall if "R1" in line.refs else 1) for line in predictions[kind].lines]
    assert [row[-1].value or 0 for row in rows] == pytest.approx(mtbfs[::-1], rel=1e-12)
    assert any(str(value).startswith("Edited") for value in values(book["Summary"]).values())
