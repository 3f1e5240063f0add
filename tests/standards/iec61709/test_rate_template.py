"""`template --std iec61709`, used as a company would use it. All rates are made up."""

import csv

import openpyxl
import pytest
import yaml

import relpredict

FIRST = """\
ref,value,package,mpn
"R1,R2",10k,0603,
R3,1k,0402,
C1,100nF,0402,
C2,47uF 16V,,TAJD476K016RNJ
C3,1uF,0603,
U1,LM358,SOIC-8,
H1,MountingHole,,
"""
SECOND = "ref,value,package,mpn\nR1,4k7,0805,\nD1,1N4148W,SOD-123,\n"
MADE_UP = {"lambda_ref": "1.5", "theta_ref": "40", "iec_a": "1", "iec_ea1": "0.4", "iec_ea2": "0", "iec_u_ratio": "0.5"}
MADE_UP |= {"iec_c2": "1", "iec_c3": "3"}
STD = ("--std", "iec61709")


@pytest.fixture(autouse=True)
def boards(monkeypatch, tmp_path, write):
    write("first.csv", FIRST)
    write("second.csv", SECOND)
    monkeypatch.chdir(tmp_path)


def read(path):
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def save(path, rows):
    with open(path, "w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)


def fill(path):
    rows = read(path)
    for row in rows:
        if row["reason"].startswith("lambda_ref in FIT"):
            names = MADE_UP if "Ea1" in row["reason"] else ("lambda_ref", "theta_ref")
            row |= {name: MADE_UP[name] for name in names} | {"note": "made up"}
    save(path, rows)


def total(bom, library):
    return relpredict.predict(bom, std="iec61709", library=library).total


def test_a_row_for_each_kind_and_constants_only_where_needed(cli):
    assert "4 rows, 3 to fill in" in cli("template", "first.csv", *STD, "-o", "rates.csv").err
    rows = {row["type"]: row["qty"] for row in read("rates.csv")}
    assert rows == {"capacitor.ceramic": "2", "capacitor.tantalum": "1", "resistor.chip": "3", "ic.linear": "1"}
    assert MADE_UP.keys() <= read("rates.csv")[0].keys()
    assert "iec_" not in cli("template", "second.csv", *STD).out


@pytest.mark.parametrize("name", ["rates.csv", "rates.xlsx", "rates.yaml", "rates.json"])
def test_an_unfilled_template_is_a_library_that_changes_nothing(cli, name):
    for _ in range(2):
        assert cli("template", "first.csv", *STD, "-o", name).code == 0
    with_it, without = (relpredict.predict("first.csv", std="iec61709", library=each) for each in (name, None))
    assert (with_it.total, with_it.warnings) == (without.total, without.warnings)


def test_filled_in_it_rates_the_board_and_is_not_overwritten(cli):
    cli("template", "first.csv", *STD, "-o", "rates.csv")
    fill("rates.csv")
    # At reference conditions: five parts of 1.5 FIT, a tantalum with a pi_Q of 2, and the maker's 12 FIT.
    assert total("first.csv", "rates.csv")[::5] == (pytest.approx(5 * 1.5 + 3 + 12), True)
    assert cli("template", "first.csv", *STD, "-o", "rates.csv").code == 2


def test_the_gaps_of_yaml_and_the_shaded_cells_of_a_workbook_are_all_that_is_needed(cli, tmp_path):
    cli("template", "first.csv", *STD, "-o", "rates.yaml")
    data = yaml.safe_load((tmp_path / "rates.yaml").read_text())
    data["parts"] = [{name: text or MADE_UP[name] for name, text in row.items()} for row in data["parts"]]
    (tmp_path / "rates.yaml").write_text(yaml.safe_dump(data))
    cli("template", "first.csv", *STD, "-o", "rates.xlsx")
    book = openpyxl.load_workbook("rates.xlsx")
    for heading, *cells in book["parts"].iter_cols():
        for cell in cells:
            if cell.fill.fgColor.rgb == "FFFFF2CC":
                cell.value = MADE_UP[heading.value]
    book.save("rates.xlsx")
    assert [total("first.csv", name).fit for name in ("rates.yaml", "rates.xlsx")] == pytest.approx([22.5, 22.5])


def test_the_next_board_adds_its_new_kinds_and_loses_nothing(cli, write):
    cli("template", "first.csv", *STD, "-o", "rates.csv")
    fill("rates.csv")
    write("own.csv", "mpn,lambda_ref,theta_ref,note\nLM358,4,55,from the field\n")
    libraries = ("--library", "rates.csv", "--library", "own.csv")
    assert "1 to fill in" in cli("template", "second.csv", *STD, *libraries, "-o", "next.csv").err
    assert read("next.csv")[0]["type"] == "diode.signal"
    fill("next.csv")
    assert {row["note"] for row in read("next.csv")} == {"made up", "from the field"}
    assert [total(bom, "next.csv").fit for bom in ("first.csv", "second.csv")] == pytest.approx([14.5, 3])


def test_a_familys_rate_still_leaves_an_electrolytics_constants_to_ask_for(write):
    library = write("rates.csv", "type,lambda_ref,theta_ref\ncapacitor,2,40\nresistor,1,55\n")
    result = relpredict.template("first.csv", std="iec61709", library=library)
    assert (result.to_fill, result.rows[0]["type"], result.rows[0]["iec_c3"]) == (1, "capacitor.tantalum", "")


@pytest.mark.parametrize("answer", [{"type": "diode.signal"}, {"lambda_ref": "1.5", "theta_ref": "40"}])
def test_a_line_that_was_not_recognised_gets_a_row(cli, write, answer):
    write("second.csv", SECOND + "ZZ1,,,QZX9981\n")
    cli("template", "second.csv", *STD, "-o", "rates.csv")
    fill("rates.csv")
    save("rates.csv", [row | answer if row["mpn"] == "QZX9981" else row for row in read("rates.csv")])
    cli("template", "first.csv", *STD, "--library", "rates.csv", "-o", "next.csv")
    assert total("second.csv", "next.csv")[::5] == (pytest.approx(4.5), True)
