"""The kinds of file that release 1.2.0 added, as it stored them. They are never edited.

Expected values are worked out. The resistor is at its reference temperature, so the board has 4 + 10 + 100 FIT.
MIL-HDBK-338B gives a linear IC's improper output 77 %.
"""

import math
from pathlib import Path

import pytest

import relpredict

STORED = Path(__file__).with_name("v1.2")
OPTIONS = {"profile": STORED / "profile.yaml", "library": STORED / "rates.csv"}


def test_reference_rates_and_title_block():
    data = relpredict.predict(STORED / "bom.csv", **OPTIONS).to_dict()
    assert data["total"]["fit"] == pytest.approx(114)
    assert (data["report"]["document_number"], data["report"]["paper"]) == ("REL-0042", "Letter")


def test_saved_result():
    result = relpredict.diff(STORED / "result.json", STORED / "bom.csv", max_increase="0%", **OPTIONS)
    assert (result.changes, result.checks[0].passed) == ([], True)


@pytest.mark.parametrize("name", ["effects.yaml", "effects.csv", "effects.xlsx"])
def test_effects_file(name):
    data = relpredict.fmeca(STORED / "bom.csv", effects=STORED / name, **OPTIONS).to_dict()
    assert {effect["name"]: effect["fit"] for effect in data["end_effects"]} == pytest.approx(
        {"Wrong reading": 0.5 * 77, "No reading": 114 - 77}
    )
    assert (data["safety"]["dc"], data["unjudged"]["modes"]) == (pytest.approx(0.9), 0)


def test_system_file():
    feeds = math.exp(-0.02) * (1 - 0.1 * 0.2)
    alarm = (1 - 0.1 * 0.01) * (1 - (0.9 * 0.01) ** 2)
    head = math.exp(-0.5 * 77e-9 * 1000)
    pumps = math.exp(-0.5) * (1 + 0.99 * 0.5)
    tree, seal = 1 - 0.1 * 0.2, 0.5
    radios = 1 - (1 - math.exp(-0.22)) ** 2
    expected = feeds * alarm * head * pumps * tree * seal * radios
    assert relpredict.system(STORED / "system.yaml").reliability == pytest.approx(expected)


def test_profile_that_names_its_library_and_netlist():
    prediction = relpredict.predict(STORED / "bom.csv", profile=STORED / "profile-with-files.yaml")
    assert prediction.total.fit == pytest.approx(114)
    assert prediction.lines[0].inputs["applied_voltage"].value == 5


def test_system_with_a_gate_and_a_profile_that_reads_the_bom_and_names_its_effects():
    result = relpredict.system(STORED / "system-with-gate.yaml")
    assert result.series_fit == pytest.approx(0.5 * 77)
    # The MTBF is 26.0 million hours.
    assert [check.passed for check in result.checks] == [False]
