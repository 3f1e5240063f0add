"""An effects file as it is written, and as it follows a changing BOM."""

import csv
from zipfile import ZipFile

import openpyxl
import pytest
import xlsxwriter
from openpyxl.comments import Comment

import relpredict

JUDGED = """\
Our FMECA,,,,,
ref,value,mode,end_effect,severity,Reviewer
"R1,R2,R3",10k,,Wrong bias,III,Ann
R10,100R,open,No output,I,"Bo said:
""check"" µ"
C1,100nF,short,No output,,+3V3 dies
# C2 is still to do,,,,,
"""


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def strays(result):
    return [(stray.entry.row, stray.kind, stray.refs) for stray in result.entries_without_part]


def judgements(result):
    return [(mode.refs, mode.mode, mode.judgement._replace(places=())) for mode in result.modes]


def test_a_new_file_has_the_largest_rates_first(analyse, tmp_path):
    relpredict.save_effects(analyse(), tmp_path / "new.csv")
    header, *rows = rows_of(tmp_path / "new.csv")
    assert list(dict.fromkeys(row[0] for row in rows)) == ["U1", "C1", "C2", "R1, R2, R3", "R10"]
    first = {name: cell for name, cell in zip(header, rows[0], strict=True) if cell}
    assert first == {
        "ref": "U1",
        "assembly": "Logic",
        "value": "LM358",
        "auto_type": "ic.linear",
        "mode": "improper output",
        "auto_alpha": "0.77",
        "auto_fit": "616",
        "auto_status": "unjudged",
    }


@pytest.mark.parametrize("name", ["e.csv", "e.xlsx", "e.yaml"])
def test_an_untouched_file_judges_nothing_and_needs_nothing(samples, tmp_path, name):
    path, options = tmp_path / name, {"netlist": samples / "controller.net", "board": True}
    bare = relpredict.fmeca(samples / "controller.csv", **options)
    assert len(relpredict.save_effects(bare, path).added) == len(bare.modes)
    result = relpredict.fmeca(samples / "controller.csv", effects=path, **options)
    assert (result.unjudged_share, result.warnings, result.parts_without_entry) == (1, bare.warnings, [])
    assert not relpredict.save_effects(result, path).added


def test_odd_designators_and_values_find_their_parts_again(analyse, tmp_path):
    bom = (
        "ref,value,mpn,qty,type\nR?,0402,,2,resistor\nU1,=1+1,AB*12,1,ic\n,+5V,,1,connector\nJ1,1-2,00123,1,connector\n"
    )
    relpredict.save_effects(analyse(bom=bom), tmp_path / "e.csv")
    assert not any(cell.startswith(("=", "+")) for row in rows_of(tmp_path / "e.csv") for cell in row)
    assert not relpredict.fmeca(tmp_path / "bom.csv", effects=tmp_path / "e.csv").parts_without_entry


def test_a_renumbering_and_a_new_part_are_listed(analyse, board):
    result = analyse(JUDGED, board.replace("R10,", "R11,") + "D1,BAV99,,diode.signal,5,Logic\n")
    assert strays(result) == [(4, "no_part", ("R10",))]
    assert result.entries_without_part[0].reason.endswith("no judgement of its own at R11")
    assert result.to_dict()["entries_without_part"][0]["cells"]["end_effect"] == "No output"
    assert any("R10 may now be R11" in warning for warning in result.warnings)
    assert [each.refs for each in result.parts_without_entry] == [("U1",), ("C2",), ("R11",), ("D1",)]


def test_a_designator_that_holds_another_part_loses_its_judgement_and_takes_no_wider_one(analyse, board, mode):
    swapped = board.replace("R1,R2,R3", "R1,R10,R3").replace("\nR10,", "\nR2,")
    result = analyse(JUDGED + "*,,,Nothing,IV,\n", swapped)
    assert strays(result) == [(3, "changed", ("R2",)), (4, "changed", ("R10",))]
    assert [mode(result, ref, "open").severity for ref in ("R1", "R2", "R10", "C2")] == ["III", None, None, "IV"]
    assert any("judged another part than the BOM now has at R2, R10" in warning for warning in result.warnings)


def test_entries_for_an_unfitted_part_an_absent_type_and_an_unknown_mode_are_listed(analyse):
    bom = "ref,value,dnp\nR1,10k,\nR2,10k,DNP\n"
    result = analyse("ref,type,mode,severity\nR2,,,I\n,relay,,I\nR1,,opne,I\n", bom)
    assert [stray.reason for stray in result.entries_without_part] == [
        "R2 is not fitted",
        "no fitted part matches it",
        "its parts have no mode 'opne': name one of open, parameter change, short, or give it an alpha",
    ]


def test_a_refresh_keeps_every_cell_and_adds_what_is_missing(analyse, board, tmp_path):
    path = tmp_path / "effects.csv"
    result = analyse(JUDGED, board.replace("R10,", "R11,"))
    before = rows_of(path)
    relpredict.save_effects(result, path)
    after = rows_of(path)
    assert [row[:6] for row in after[: len(before)]] == before
    assert after[3][after[1].index("auto_status")].startswith("R10 is not in the BOM")
    assert [row[0] for row in after[len(before) :]] == ["U1"] * 2 + ["C1"] * 2 + ["C2"] * 3 + ["R11"] * 3
    assert after[-1][after[1].index("auto_status")] == "unjudged; was it R10?"
    again = relpredict.fmeca(tmp_path / "bom.csv", effects=path)
    assert judgements(again) == judgements(result)
    relpredict.save_effects(again, path)
    assert rows_of(path) == after


def test_only_a_row_that_nobody_wrote_in_goes_with_its_part(analyse, board, tmp_path):
    path = tmp_path / "e.csv"
    relpredict.save_effects(analyse(), path)
    lines = [line + "," for line in path.read_text().splitlines()]
    lines[0] += "Ask"
    lines[1] += "Cy"
    result = analyse("\n".join(lines), board.replace("U1,", "U2,"), name="e.csv")
    relpredict.save_effects(result, path)
    assert [(row[0], row[-1]) for row in rows_of(path) if row[0][0] == "U"] == [("U1", "Cy"), ("U2", ""), ("U2", "")]


def test_the_text_survives_a_way_through_every_format(analyse, tmp_path):
    first = result = analyse(JUDGED)
    for name in ("a.xlsx", "b.csv", "c.yaml", "d.xlsx"):
        relpredict.save_effects(result, tmp_path / name)
        result = relpredict.fmeca(tmp_path / "bom.csv", effects=tmp_path / name)
        assert judgements(result) == judgements(first)
        cells = {cell.removeprefix("'") for row in result.effects.rows.values() for cell in row}
        assert {"Ann", 'Bo said:\n"check" µ', "+3V3 dies"} <= cells
    assert "# Our FMECA\n" in (text := (tmp_path / "c.yaml").read_text()) and "# C2 is still to do\n" in text


def test_the_comments_of_yaml_become_rows(analyse, tmp_path):
    text = "#Draft µ\neffects:\n  - ref: U1  # see the log\n    remarks: 'pin #3'\n"
    text += "  # Ann's\n  - {ref: C1, severity: I}\n# End"
    relpredict.save_effects(analyse(text, name="e.yaml"), tmp_path / "e.csv")
    firsts = [row[0] for row in rows_of(tmp_path / "e.csv")]
    assert firsts[:7] == ["ref", "# Draft µ", "# see the log", "U1", "# Ann's", "C1", "# End"]


def test_a_new_part_that_a_wide_entry_only_touches_is_named(analyse):
    result = analyse("ref,type,mode,severity\n,resistor,drift,IV\nR1-R3 C1 C2 U1,,,II\n")
    assert [warning for warning in result.warnings if "only some modes of R10," in warning]


def test_a_semicolon_file_stays_one(analyse, tmp_path):
    relpredict.save_effects(analyse("ref;severity;beta\nU1;II;0,5\n"), tmp_path / "effects.csv")
    assert "\nU1;II;0,5;" in (tmp_path / "effects.csv").read_text()


@pytest.mark.parametrize(
    "text",
    [
        "# Ours\neffects:\n  - ref: U1  # see the log\n    severity: II\n# The classes\nend_effects: {Fire: I}\n",
        "effects:\n- {ref: U1, severity: II, owner: Ann}\n\nname: µ unit",
        "- ref: U1\r\n  severity: II\r\n  remarks: |\r\n    two\r\n    lines\r\n",
        "end_effects:\n  Fire: I  # agreed\n",
        "effects:\nend_effects:\n  Fire: I\n",
    ],
)
def test_yaml_is_only_added_to(analyse, tmp_path, text):
    path = tmp_path / "e.yaml"
    relpredict.save_effects(analyse(text, name="e.yaml"), path)
    lines = iter(path.read_text(encoding="utf-8").splitlines())
    assert all(line in lines for line in text.splitlines())
    assert not relpredict.fmeca(tmp_path / "bom.csv", effects=path).parts_without_entry


def test_yaml_that_cannot_be_added_to_is_left_alone(analyse, tmp_path):
    text = "effects: [{ref: U1, severity: II}]  # all on one line\n"
    with pytest.raises(relpredict.InputError, match="could not keep all"):
        relpredict.save_effects(analyse(text, name="e.yaml"), tmp_path / "e.yaml")
    assert (tmp_path / "e.yaml").read_text() == text


def test_a_table_with_a_stray_quote_is_left_alone(analyse, tmp_path):
    text = 'ref,severity,remarks\nU1,II,"half a thought\nC1,I,fine\n'
    with pytest.raises(relpredict.InputError, match="could not keep all"):
        relpredict.save_effects(analyse(text), tmp_path / "effects.csv")
    assert (tmp_path / "effects.csv").read_text() == text


def test_a_workbook_keeps_its_notes_and_other_sheets(analyse, tmp_path):
    path, book = tmp_path / "e.xlsx", openpyxl.Workbook()
    book.active.append(["Signed by Ann"])
    sheet = book.create_sheet("Modes")
    for row in (["ref", "severity", "beta"], ["U1", "II", 0.5], ["R99", "I"]):
        sheet.append(row)
    sheet["B2"].comment = Comment("agreed in review", "Bo")
    book.save(path)
    relpredict.save_effects(relpredict.fmeca(analyse().sources[0].path, effects=path), path)
    book = openpyxl.load_workbook(path)
    assert (book["Sheet"]["A1"].value, book["Modes"]["B2"].comment.text) == ("Signed by Ann", "agreed in review")
    assert [cell.value for cell in book["Modes"]["A"]][:4] == ["ref", "U1", "R99", "C1"]


def test_a_text_box_stops_a_refresh_but_an_empty_drawing_does_not(analyse, tmp_path):
    path, bom = tmp_path / "e.xlsx", analyse().sources[0].path
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["ref", "severity"])
        sheet.insert_textbox("D2", "Ask Bo")
    with pytest.raises(relpredict.InputError, match="text boxes"):
        relpredict.save_effects(relpredict.fmeca(bom, effects=path), path)
    path = tmp_path / "plain.xlsx"
    relpredict.save_effects(analyse(), path)
    with ZipFile(path, "a") as archive:
        archive.writestr("xl/drawings/drawing1.xml", "<wsDr/>")
    assert not relpredict.save_effects(relpredict.fmeca(bom, effects=path), path).added


def test_a_change_of_the_circuit_is_told_until_the_row_is_checked(samples, write):
    effects = "ref,mode,severity,auto_proposal\nC1,short,II,Takes down +5V: shorts it to GND\n"
    effects += "C1,open,IV,Removes one of 9 capacitors between VIN and GND (220 µF of 1 mF)\n"
    path = write("e.csv", effects)
    for _ in range(2):
        result = relpredict.fmeca(samples / "controller.csv", netlist=samples / "controller.net", effects=path)
        assert strays(result) == [(2, "rewired", ("C1",))]
        relpredict.save_effects(result, path)
    assert not strays(relpredict.fmeca(samples / "controller.csv", effects=path))


@pytest.mark.parametrize("name", ["e.csv", "e.xlsx"])
def test_nothing_but_a_refresh_replaces_an_effects_file(cli, write, board, tmp_path, name):
    bom, path = write("bom.csv", board), tmp_path / name
    assert "14 rows to fill in" in cli("fmeca", bom, "--write-effects", path).err
    before = path.read_bytes()
    for options in (["--write-effects", path], ["-o", path], ["--effects", path, "--write-effects", path, "-o", path]):
        assert cli("fmeca", bom, *options).code == 2
    assert [cli(bom, "-o", path).code, cli("fmeca", bom, "--write-effects", bom).code] == [2, 2]
    assert path.read_bytes() == before
    assert [cli("fmeca", bom, "-o", tmp_path / f"report-{name}").code for _ in range(2)] == [0, 0]


def test_a_file_that_was_edited_since_it_was_read_is_not_replaced(analyse, write):
    result = analyse(JUDGED)
    with pytest.raises(relpredict.InputError, match="changed since it was read"):
        relpredict.save_effects(result, write("effects.csv", JUDGED + "C2,,,,IV,\n"))
