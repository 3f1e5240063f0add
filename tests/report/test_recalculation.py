"""LibreOffice works out the workbooks' formulas. The expected values are the program's own, or follow from an edit."""

import io
import math
import subprocess

import openpyxl
import pytest
from openpyxl.formula.translate import Translator

from relpredict.report.workbook.prediction import render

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


def named(book, name):
    ((sheet, cell),) = book.defined_names[name].destinations
    return book[sheet][cell.replace("$", "")]


def reverse_rows(book):
    """As sorting does: a formula moves with its row, and its relative references with it."""
    for sheet in book:
        rows = sheet[sheet.auto_filter.ref][1:] if sheet.auto_filter.ref else ()
        contents = [[(cell.value, cell.data_type, cell.coordinate) for cell in row] for row in rows]
        for row, content in zip(rows, reversed(contents), strict=True):
            for cell, (value, kind, origin) in zip(row, content, strict=True):
                cell.value = Translator(value, origin).translate_formula(cell.coordinate) if kind == "f" else value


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
    """openpyxl saves formulas without their values, so LibreOffice has no stored value to fall back on."""
    office, folder = program("soffice", "libreoffice"), tmp_path_factory.mktemp("office")
    keys = [*((kind, "as written") for kind in KINDS), *((kind, "edited") for kind in TRIPLED)]
    paths = {key: folder / f"{index}.xlsx" for index, key in enumerate(keys)}
    for (kind, state), path in paths.items():
        book = openpyxl.load_workbook(io.BytesIO(written[kind]))
        if state == "edited":
            edit(book, kind)
        book.save(path)
    assert named(openpyxl.load_workbook(paths["fides", "as written"], data_only=True), "Total_FIT").value is None
    command = [office, f"-env:UserInstallation={(folder / 'user').as_uri()}", "--headless", "--convert-to", "xlsx"]
    subprocess.run(
        [*command, "--outdir", folder / "out", *paths.values()], check=True, capture_output=True, timeout=600
    )
    return {key: openpyxl.load_workbook(folder / "out" / path.name, data_only=True) for key, path in paths.items()}


def values(sheet):
    return {cell.coordinate: cell.value for row in sheet.iter_rows() for cell in row if cell.value not in (None, " ")}


def near(expected):
    return {key: value if isinstance(value, str) else pytest.approx(value, rel=1e-9) for key, value in expected.items()}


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
    assert [row[-2].value or 0 for row in rows] == pytest.approx(fits[::-1], rel=1e-12)
    assert any(str(value).startswith("Edited") for value in values(book["Summary"]).values())
