"""Files as people type them, and changes that could pass a mode as harmless. The expected values are model-labelled."""

import csv

import pytest
import yaml

import relpredict
from relpredict.core.errors import InputError


def severities(result, ref):
    return {mode.mode: mode.severity for mode in result.modes if ref in mode.refs}


@pytest.mark.parametrize(
    "header",
    [
        "Reference Designator,Failure Modes,Severity Classification",
        "Part Reference,Potential failure mode,Sev",
        "Designator,Failure modes and causes,Severity category",
    ],
)
def test_a_worksheets_headers_are_read(analyse, header):
    assert severities(analyse(f"{header}\nC1,S/C,IV\n"), "C1") == {"short": "IV", "change in value": None, "open": None}


@pytest.mark.parametrize(("header", "role"), [("Mode of failure", "mode"), ("Flight phase", "phase")])
def test_an_unread_column_may_not_widen_a_judgement(analyse, header, role):
    with pytest.raises(InputError, match=f"Did you mean {role}"):
        analyse(f"ref,{header},severity\nC1,short,IV\n")


def test_an_own_column_may_speak_of_modes_beside_ours(analyse):
    assert severities(analyse("ref,mode,Mode notes,severity\nC1,short,seen once,IV\n"), "C1")["short"] == "IV"


def test_others_are_the_modes_that_no_row_names(analyse, mode):
    result = analyse("ref,mode,severity,safety\nC1,others,IV,safe\nC1,short circuit,I,\n")
    assert severities(result, "C1") == {"short": "I", "change in value": "IV", "open": "IV"}
    assert mode(result, "C1", "short").judgement.safety is None


def test_a_full_stop_makes_no_second_end_effect(analyse):
    with pytest.raises(InputError, match="is class III here, but class I in row 2"):
        analyse("ref,mode,end_effect,severity\nC1,short,No output,I\nR10,open,no output.,III\n")


@pytest.mark.parametrize(
    "text", ["N/A", "TBD", "?", "None known", "none identified.", "Not applicable", "No redundancy"]
)
def test_words_for_no_provision_hide_no_single_failure_point(analyse, mode, text):
    assert mode(analyse(f"ref,severity,provisions\nC1,I,{text}\n"), "C1", "short").is_single_point


@pytest.mark.parametrize("text", ["Fuse F1", "No-break supply", "Non-return valve", "Normally closed relay", "Резерв"])
def test_a_provision_is_one(analyse, mode, text):
    assert not mode(analyse(f"ref,severity,provisions\nC1,I,{text}\n"), "C1", "short").is_single_point


def test_one_phase_that_stands_for_the_mission_is_told(analyse):
    mixed = analyse("ref,mode,severity,phase\n*,,I,\nC1,short,IV,storage\n")
    assert any("'storage' is taken as the whole mission" in warning for warning in mixed.warnings)
    assert not any("whole mission" in warning for warning in analyse("ref,severity,phase\n*,I,flight\n").warnings)


@pytest.mark.parametrize(
    ("row", "passes"),
    [
        ("C1,,shrot,I", False),
        ("C7,100nF,short,II", False),  # now C1
        ("C7,100nF,short,III", True),
        ("C7,47pF,short,I", True),  # removed
    ],
)
def test_a_wide_entry_does_not_pass_a_gate_for_an_unused_critical_one(analyse, row, passes):
    (check,) = analyse(f"ref,value,mode,severity\n*,,,IV\n{row}\n", max_unjudged=0).checks
    assert check.passed is passes
    assert ("(row 3)" in check.message) is not passes


def fill_in(path, severity):
    if path.suffix == ".yaml":
        data = yaml.safe_load(path.read_text())
        data["effects"] = [{"severity": severity, **entry} for entry in data["effects"]]
        path.write_text(yaml.safe_dump(data))
        return
    rows = list(csv.DictReader(path.read_text().splitlines()))
    with path.open("w", newline="") as out:
        writer = csv.DictWriter(out, list(rows[0]))
        writer.writeheader()
        writer.writerows(row | {"severity": row["severity"] or severity} for row in rows)


@pytest.mark.parametrize("name", ["effects.csv", "effects.yaml"])
def test_a_new_type_under_an_old_value_is_judged_anew(write, tmp_path, name):
    path = tmp_path / name
    old = write("old.csv", "ref,value,description\nC1,10uF,ceramic capacitor\n")
    new = write("new.csv", "ref,value,description\nC1,10uF,tantalum capacitor\n")
    relpredict.save_effects(relpredict.fmeca(old), path)
    fill_in(path, "IV")
    for added in (3, 0):
        result = relpredict.fmeca(new, effects=path)
        assert result.unjudged_share == 1
        assert all("C1 is now capacitor.tantalum" in stray.reason for stray in result.entries_without_part)
        assert len(relpredict.save_effects(result, path).added) == added
    fill_in(path, "I")
    assert set(severities(relpredict.fmeca(new, effects=path), "C1").values()) == {"I"}
    assert set(severities(relpredict.fmeca(old, effects=path), "C1").values()) == {"IV"}


def test_a_narrower_type_is_the_same_part(analyse):
    assert severities(analyse("ref,auto_type,severity\nC1,capacitor,II\n"), "C1")["short"] == "II"


def test_a_refresh_takes_no_part_from_a_row_for_several_types(analyse, tmp_path):
    path = tmp_path / "effects.csv"
    relpredict.save_effects(analyse('ref,mode,severity\n"C1,U1",short,I\n"C1,U1",no output,II\n'), path)
    result = relpredict.fmeca(tmp_path / "bom.csv", effects=path)
    assert not result.entries_without_part
    assert severities(result, "U1")["no output"] == "II"


def test_a_part_may_take_the_type_that_its_entry_set(analyse):
    result = analyse("ref,type,auto_type,mode,severity\nU1,ic.linear,ic.digital,,\nU1,,ic.digital,no output,II\n")
    assert severities(result, "U1")["no output"] == "II"
