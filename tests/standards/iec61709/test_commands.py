"""The sample board with its made-up rates, in every command and format."""

import math
import shutil

import pytest

import relpredict
from relpredict.report.report import FORMATS

OPTIONS = {"std": "iec61709", "library": "made-up-rates.csv"}
WORDS = "--std iec61709 --library made-up-rates.csv"
COMMANDS = [
    f"controller.csv {WORDS} --all --profile passenger-car --netlist controller.net",
    f"explain controller.csv C5 C8 U3 R19 {WORDS}",
    "compare controller.csv --std mil217,iec61709 --library made-up-rates.csv --profile office --defaults vita51",
    f"diff controller.csv controller.xlsx {WORDS}",
    f"batch controller.csv controller.xlsx {WORDS}",
    f"derate controller.csv {WORDS}",
    f"sweep controller.csv {WORDS} --temp 40,70",
    f"sensitivity controller.csv {WORDS}",
    f"mission controller.csv {WORDS} --profile sounding-rocket",
    "system system.yaml",
    f"fmeca controller.csv {WORDS} --hours 500",
    f"spares controller.csv {WORDS} --units 1000 --hours 87600 --confidence 0.95",
]


@pytest.fixture(autouse=True)
def board(monkeypatch, tmp_path, samples, write):
    for name in ("controller.csv", "controller.xlsx", "controller.net", "made-up-rates.csv"):
        shutil.copy(samples / name, tmp_path)
    write("system.yaml", "hours: 1000\nsystem: {bom: controller.csv, std: iec61709, library: made-up-rates.csv}")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_in_every_format(cli, command):
    for format in FORMATS:
        outcome = cli(*command.split(), "--format", format)
        # The sample breaks a derating rule on purpose.
        assert outcome.code == (1 if command.startswith("derate") else 0), f"{format}: {outcome.err}"
        assert outcome.out and "29500" not in outcome.out
        assert format not in ("table", "json", "md", "html") or "recalled" in outcome.out, format


def test_a_batch_discloses_the_recalled_constants_of_every_board(cli, write):
    write("a.csv", "ref,value\nR1,10k\n")
    for format in ("table", "json"):
        assert "constants_recalled" in cli("batch", "a.csv", "controller.csv", *WORDS.split(), "--format", format).out


def test_the_sample_is_complete_and_says_what_it_rests_on(cli, tmp_path):
    assert all("made-up" in row for row in (tmp_path / "made-up-rates.csv").read_text().splitlines()[1:])
    outcome = cli("controller.csv", *WORDS.split())
    printed = " ".join(outcome.out.split())
    assert (outcome.code, outcome.err) == (0, "")
    assert "IEC 61709 holds no failure rates" in printed and "temperature.constants_recalled (recalled)" in printed


def test_a_system_takes_the_boards_rate():
    fit = relpredict.predict("controller.csv", **OPTIONS).total.fit
    assert relpredict.system("system.yaml").mttf_hours == pytest.approx(1e9 / fit)


def test_a_fmecas_modes_share_out_the_boards_rate():
    modes = relpredict.fmeca("controller.csv", **OPTIONS).to_dict()["modes"]
    fit = relpredict.predict("controller.csv", **OPTIONS).total.fit
    assert sum(mode["fit"] for mode in modes) == pytest.approx(fit)


def test_a_netlists_voltage_sets_pi_u():
    """Calculated apart: the netlist has C6, rated for 16 V, across the 5 V rail."""
    line = next(line for line in relpredict.predict("controller.net", **OPTIONS).lines if "C6" in line.refs)
    assert line.inputs["applied_voltage"].origin == "netlist"
    assert line.factors["pi_U"] == pytest.approx(math.exp(4 * (5 / 16 - 0.5)))


def test_the_likely_range_narrows_as_facts_are_given():
    assumed, stated = (relpredict.predict("controller.csv", **OPTIONS, temp=temp).total for temp in (None, 40))
    assert assumed.range.low_fit < stated.range.low_fit < stated.fit < stated.range.high_fit < assumed.range.high_fit
