import csv
import io

import openpyxl
import pytest

from relpredict import predict, template

BOM = """ref,value,package,mpn
"R1,RT1",10k,0603,
"C1,C2",100nF 50V,0603,
U1,QZX9981,QFN-64,
J1,Header 4,,0022232041
W9,Widget,,
D1,=1+1,SOD-123,
H1,MountingHole,,
"""


@pytest.fixture
def bom(write):
    return write("bom.csv", BOM)


def rows_of(path):
    return list(csv.DictReader(io.StringIO(path.read_text(encoding="utf-8-sig"))))


def save(path, rows, delimiter=","):
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, rows[0], delimiter=delimiter)
        writer.writeheader()
        writer.writerows(rows)


def edit(path, used_by, **cells):
    save(path, [row | cells if row["used_by"] == used_by else row for row in rows_of(path)])


@pytest.fixture
def library(cli, bom):
    path = bom.with_name("parts.csv")
    assert cli("template", bom, "-o", path).code == 0
    return path


def outcome(bom, **options):
    result = predict(bom, **options).to_dict()
    return result["lines"], result["total"], result["warnings"]


@pytest.mark.parametrize("ending", ["csv", "xlsx", "yaml", "json"])
def test_an_untouched_template_changes_nothing(cli, bom, ending):
    path = bom.with_name(f"parts.{ending}")
    assert cli("template", bom, "-o", path).code == 0
    assert outcome(bom, library=path) == outcome(bom)


def test_nor_does_one_that_a_spreadsheet_has_saved_again(bom, library):
    def resaved(text):
        return text.lstrip("'").lstrip("0") if text.lstrip("'").isdigit() else text.replace(" %", "%")

    save(library, [{name: resaved(text) for name, text in row.items()} for row in rows_of(library)], ";")
    assert outcome(bom, library=library) == outcome(bom)


def test_the_doubtful_and_weighty_lines_come_first_filled_with_what_was_recognised(library):
    rows = rows_of(library)
    assert [row["used_by"] for row in (rows[0], rows[1], rows[-1])] == ["W9", "U1", "H1"]
    capacitor = next(row for row in rows if row["used_by"] == "C1, C2")
    assert (capacitor["type"], capacitor["capacitance"], capacitor["rated_voltage"]) == (
        "capacitor.ceramic",
        "100nF",
        "50V",
    )


def test_only_an_edited_cell_becomes_a_fact_and_it_survives_renumbering(write, library):
    edit(library, "C1, C2", rated_voltage="25")
    edit(library, "W9", type="fuse")
    result = predict(write("new.csv", BOM.replace("C1,C2", "C7,C8")), library=library)
    line = next(line for line in result.lines if "C7" in line.refs)
    origins = {name: line.inputs[name].origin for name in ("rated_voltage", "capacitance")}
    assert (origins, line.part.confidence) == ({"rated_voltage": "library", "capacitance": "recognised"}, "high")
    assert result.total.complete


def test_parts_with_the_same_text_are_told_apart_by_designator(bom, library):
    edit(library, "RT1", stress="0.2")
    lines = predict(bom, library=library).lines
    assert [line.refs for line in lines if "stress" in line.part.inputs] == [("RT1",)]


def test_a_checked_row_confirms_its_guesses(bom, library):
    edit(library, "C1, C2", checked="yes")
    checked = predict(bom, library=library)
    line = next(line for line in checked.lines if "C1" in line.refs)
    assert (line.part.confidence, line.inputs["capacitance"].origin) == ("given", "library")
    assert checked.total == predict(bom).total


def test_a_new_template_carries_a_librarys_facts_over(cli, bom, library):
    edit(library, "U1", type="ic.flash", bits="1Mbit")
    newer = bom.with_name("newer.yaml")
    cli("template", bom, "--library", library, "-o", newer)
    assert predict(bom, library=newer).total == predict(bom, library=library).total != predict(bom).total


def test_no_input_or_edited_library_is_overwritten(cli, bom, library):
    assert cli("template", bom, "-o", bom, "--force").code == 2
    assert cli("template", bom, "-o", library).code == 0
    edit(library, "U1", note="ask the maker")
    edited = library.read_bytes()
    refused = cli("template", bom, "-o", library)
    assert (refused.code, library.read_bytes(), bom.read_text()) == (2, edited, BOM)
    assert "--force" in refused.err
    assert cli("template", bom, "-o", library, "--force").code == 0
    assert library.read_bytes() != edited


def test_cells_stay_text_in_a_spreadsheet(cli, bom, library):
    cells = {text for row in rows_of(library) for text in row.values()}
    assert {"'0022232041", "'=1+1", "'0603"} <= cells
    workbook = bom.with_name("parts.xlsx")
    cli("template", bom, "-o", workbook)
    filled = [cell for row in openpyxl.load_workbook(workbook)["parts"] for cell in row if cell.value]
    assert {cell.data_type for cell in filled} == {"s"}
    assert {"0022232041", "=1+1"} <= {cell.value for cell in filled}


def test_without_a_file_the_template_goes_to_standard_output(cli, bom, library):
    assert cli("template", bom).out == library.read_text(encoding="utf-8")
    assert cli("template", bom, "-o", bom.with_name("parts.pdf")).code == 2


def test_a_doubtful_part_comes_before_a_surer_one_with_a_larger_share(cli, write):
    bom = write("b.csv", "ref,type,value,vendor_fit\nF1,fuse,1A,20\nU1,,QZX9981,10\n")
    assert cli("template", bom, "-o", bom.with_name("parts.csv")).code == 0
    assert [row["used_by"] for row in rows_of(bom.with_name("parts.csv"))] == ["U1", "F1"]


@pytest.mark.parametrize("options", [{"env": "GF"}, {"std": "fides", "profile": "office"}])
def test_every_fact_that_the_result_asks_of_a_part_has_a_column(samples, options):
    result = template(samples / "controller.csv", **options)
    asked = {fact.give for fact in result.prediction.total.range.narrow_by if fact.rows}
    assert asked and asked | {"applied_current", "rated_temp", "theta_ja"} <= set(result.columns)
