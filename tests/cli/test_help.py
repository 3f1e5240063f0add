"""The help is in order, and its examples work."""

import glob
import re
import shlex
import shutil

import pytest

from relpredict.cli.dispatch import COMMANDS

# The sample that stands in for each file that an example names.
SAMPLES = {
    "bom.csv": "controller.csv",
    "bom.xlsx": "controller.xlsx",
    "new-bom.csv": "controller-b.csv",
    "rev-a.csv": "controller.csv",
    "rev-b.csv": "controller-b.csv",
    "boards/a.csv": "controller.csv",
    "boards/a.xlsx": "controller.xlsx",
    "board.net": "controller.net",
    "system.yaml": "pump-station.yaml",
    "tree.xml": "pressure-tank.xml",
    "phase-rates.yaml": "payload-reuse.yaml",
    "times.csv": "life-fans.csv",
    "three-temperatures.csv": "life-nist-arrhenius.csv",
    "data.csv": "drift-resistors.csv",
    "readings.csv": "drift-references.csv",
    "ovens.csv": "drift-nist.csv",
    "log.csv": "halt-log.csv",
}


@pytest.mark.parametrize("command", ["help", *COMMANDS])
def test_the_examples_run(cli, command, samples, tmp_path, monkeypatch):
    shutil.copytree(samples, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    (tmp_path / "boards").mkdir()
    for name, sample in SAMPLES.items():
        shutil.copy(sample, name)
    (tmp_path / "company.yaml").write_text("rules: {resistor: {power: 0.6}}")
    if command == "diff":
        cli("bom.csv", "--env", "GM", "-o", "baseline.json")
    examples = re.findall(r"^ +relpredict (.+)", cli(command, "--help").out.partition("Examples:")[2], re.MULTILINE)
    assert examples
    for example in examples:
        outcome = cli(*(name for word in shlex.split(example) for name in glob.glob(word) or [word]))
        # A sample may miss an example's gate.
        assert outcome.code in (0, 1), f"{example}\n{outcome.err}"


@pytest.mark.parametrize("command", COMMANDS)
def test_common_options_come_first_and_every_other_has_a_topic(cli, command):
    headings = re.findall(r"^(\w.*):$", cli(command, "--help").out, re.MULTILINE)
    assert headings[:2] == ["Arguments", "Common options"]
    assert "Other options" not in headings


def test_the_commands_stand_under_their_job(cli):
    assert re.search(r"Use test data:\n  life .*\n  drift .*\n  halt .*\n\n", cli("--help").out)


def test_a_usage_line_has_no_braces(cli):
    assert cli("predict", "--help").out.startswith("Usage: relpredict predict [OPTIONS] BOM\n")
    assert "{" not in cli("diff").err
