"""The contract of `relpredict BOM`. A fuse is 0.010 FPMH × pi_E (22.1), so one is 10 FIT in GB and 80 in GM."""

import csv
import io
import json
import math
import os
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
import pytest

import relpredict
from relpredict import Total
from relpredict.cli.dispatch import COMMANDS

FUSES = "ref,type\nF1 F2,fuse\n"
UNKNOWN = FUSES + "ZZ1,\n"
OVERSTRESSED = "ref,value,rated_voltage,applied_voltage\nC1,100nF,10,12\n"
SCHEMA = json.loads((Path(__file__).parents[2] / "docs" / "result.schema.json").read_text(encoding="utf-8"))


def process(*arguments, **options):
    return subprocess.run([sys.executable, "-m", "relpredict", *map(str, arguments)], check=False, **options)


def test_totals(cli, write):
    result = cli(write("b.csv", FUSES), "--env", "gm", "--hours", "1e5", "--format", "json").json
    assert {name: result["total"][name] for name in Total._fields} == pytest.approx(
        {"fit": 160, "fpmh": 0.16, "mtbf_hours": 6.25e6, "hours_basis": "operating", "parts": 2, "complete": True}
    )
    assert result["reliability"]["probability"] == pytest.approx(math.exp(-0.016))
    assert result["condition_origins"] == {"env": "option", "temp": "default"}
    assert {table["id"]: table["version"] for table in result["tables"]}


def test_every_line_has_a_status(cli, write):
    bom = write("b.csv", "ref,type,dnp\nF1,fuse,\nF2,fuse,DNP\nH1,mechanical,\nZZ1,,\n")
    outcome = cli(bom, "--format", "json")
    assert [line["status"] for line in outcome.json["lines"]] == ["rated", "not_fitted", "no_rate", "unmodelled"]
    assert (outcome.code, outcome.json["total"]["parts"], outcome.json["total"]["complete"]) == (3, 3, False)
    assert "ZZ1 (row 5)" in outcome.err


@pytest.mark.parametrize(
    ("bom", "options", "code"),
    [
        (FUSES, "--max-fit 20", 0),
        (FUSES, "--max-fit 19.9", 1),
        (FUSES, "--min-mtbf 5e7", 0),
        (FUSES, "--min-mtbf 5.1e7", 1),
        (UNKNOWN, "", 3),
        (UNKNOWN, "--allow-incomplete", 0),
        (UNKNOWN, "--max-fit 1000", 1),
        (UNKNOWN, "--max-fit 1000 --allow-incomplete", 0),
        (OVERSTRESSED, "", 0),
        (OVERSTRESSED, "--min-mtbf 1", 1),
        (OVERSTRESSED, "--max-fit 1e9 --allow-incomplete", 1),
        ("ref,type,dnp\nF1,fuse,DNP\n", "--min-mtbf 1", 1),
    ],
)
def test_exit_codes(cli, write, bom, options, code):
    assert cli(write("b.csv", bom), *options.split()).code == code


def test_a_failed_gate_names_the_largest_contributors(cli, write):
    assert "Largest contributors: F1, F2 20.0 FIT (100 %)" in cli(write("b.csv", FUSES), "--max-fit", "5").err


@pytest.mark.parametrize(
    ("content", "message"), [(b"", "empty"), (b"%PDF-1.7\n%\xe2\xe3\n1 0 obj", "PDF"), (None, "no such file")]
)
def test_a_file_that_is_no_bom(cli, write, tmp_path, content, message):
    outcome = cli(tmp_path / "b.csv" if content is None else write("b.csv", content))
    assert (outcome.code, outcome.out) == (2, "")
    assert message in outcome.err


def test_faults_of_every_stage_come_at_once(cli, write):
    bom = write("b.csv", "ref,qty,value,rated_voltage,quality\nC1,1,1uF,five,\nC2,-1,1uF,,\nR1,1,1k,,comercial\n")
    outcome = cli(bom)
    first, second, third = outcome.err.splitlines()
    assert (outcome.code, outcome.out) == (2, "")
    assert "row 2" in first and "rated_voltage" in first and "five" in first
    assert "row 3" in second and "qty" in second
    assert "row 4, column quality" in third and "Did you mean commercial?" in third


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--env ARV", "Did you mean ARW?"),
        ("--std fide", "Did you mean fides?"),
        ("--format jsn", "Did you mean json?"),
        ("--profile pasenger-car", "Did you mean passenger-car?"),
        ("--temp nan", "--temp: 'nan' is not a number"),
        ("--min-mtbf -5", "not above zero"),
        ("--std fides --profile passenger-car --temp 40", "--temp-offset"),
        ("--std fides", "medium-haul-aircraft"),
        ("-o report.doc", "names no format"),
        ("--column ref", "no equals sign"),
        ("--evn GB", "--env"),
    ],
)
def test_a_wrong_option_says_what_to_do(cli, write, options, message):
    outcome = cli(write("b.csv", FUSES), *options.split())
    assert (outcome.code, outcome.out) == (2, "")
    assert message in outcome.err


def test_version_and_help(cli):
    assert cli("--version").out.startswith(f"relpredict {relpredict.__version__}")
    assert (cli("--help").code, cli().code) == (0, 2)
    assert all(command in cli().out for command in COMMANDS)


def test_a_mistyped_command(cli):
    assert "Did you mean explain?" in cli("explian", "b.csv").err


@pytest.mark.parametrize("command", COMMANDS)
def test_help_shows_examples(cli, command):
    outcome = cli(command, "--help")
    assert outcome.code == 0
    assert f"relpredict {'bom' if command == 'predict' else command}" in outcome.out.partition("Examples:")[2]


def test_a_pinned_factor_is_shown_as_pinned_and_a_stray_one_is_warned_of(cli, write):
    outcome = cli(write("b.csv", "ref,type,Pi E,pi_X\nF1,fuse,3,2\n"), "--format", "json")
    (line,) = outcome.json["lines"]
    assert (line["fit"], line["pinned"]) == (pytest.approx(30), {"pi_E": "bom"})
    assert "pinning pi_X has no effect" in outcome.err


def test_assumptions_carry_their_share(cli, write):
    result = cli(write("b.csv", "ref,type,value\nF1,fuse,\nC1,capacitor.ceramic,1uF\n"), "--format", "json").json
    shares = {each["topic"]: each["share"] for each in result["assumptions"]}
    assert shares["env"] == pytest.approx(1)
    assert shares["stress"] == pytest.approx(1 - 10 / result["total"]["fit"])


@pytest.mark.parametrize(
    "options",
    ["", "--board --method count", "--std fides --profile passenger-car --board", "--profile sounding-rocket"],
)
def test_json_follows_its_schema_and_adds_up(cli, samples, options):
    result = cli(samples / "controller.csv", *options.split(), "--max-fit", "1", "--format", "json").json
    jsonschema.validate(result, SCHEMA)
    assert set(result) == set(SCHEMA["properties"])
    assert {key for line in result["lines"] for key in line} <= set(SCHEMA["$defs"]["line"]["properties"])
    for shares in (result["lines"], *filter(None, result["subtotals"].values())):
        assert sum(each["fit"] for each in shares) == pytest.approx(result["total"]["fit"])


def test_csv_has_a_row_per_line(cli, samples):
    rows = list(csv.DictReader(io.StringIO(cli(samples / "controller.csv", "--format", "csv").out)))
    result = cli(samples / "controller.xlsx", "--format", "json").json
    assert [float(row["fit"]) for row in rows] == [line["fit"] for line in result["lines"]]
    assert (rows[0]["applied_voltage"], rows[0]["applied_voltage_origin"]) == ("24", "bom")


def test_several_reports_in_one_run_and_never_over_an_input(cli, write, tmp_path):
    bom = write("b.csv", FUSES)
    assert cli(bom, "-o", tmp_path / "r.json", "-o", tmp_path / "r.xml", "--max-fit", "1").code == 1
    assert json.loads((tmp_path / "r.json").read_text())["total"]["fit"] == pytest.approx(20)
    assert ElementTree.parse(tmp_path / "r.xml").getroot().get("failures") == "1"
    assert cli(bom, "-o", tmp_path / "other.md", "-o", bom).code == 2
    assert bom.read_text() == FUSES
    assert not (tmp_path / "other.md").exists()


@pytest.mark.parametrize("options", ["", "--all", "--std fides --profile medium-haul-aircraft --all"])
def test_the_terminal_fits_80_columns_without_colour(cli, samples, options, monkeypatch):
    monkeypatch.delenv("COLUMNS", raising=False)
    out = cli(samples / "controller.csv", *options.split()).out
    assert max(map(len, out.splitlines())) <= 80
    assert "\x1b" not in out
    assert "no forecast of field life" in " ".join(out.split())


def test_users_text_stays_text(cli, write):
    bom = write("b.csv", 'ref,type,value\nF1,fuse,=1+1\nF2,fuse,"<b>|[/red]*a*"\nF3,fuse,x\x1b[31m\x07\n')
    terminal, markdown = cli(bom, "--all").out, cli(bom, "--all", "--format", "md").out
    assert "<b>|[/red]*a*" in terminal
    assert r"&lt;b&gt;\|\[/red\]\*a\*" in markdown
    assert "'=1+1" in cli(bom, "--format", "csv").out
    for format in ("table", "md", "csv", "json", "junit"):
        assert not {"\x1b", "\x07"} & set(cli(bom, "--all", "--format", format).out)
    assert ElementTree.fromstring(cli(write("<&>.csv", FUSES), "--format", "junit").out)[0].get("name") == "<&>.csv"


def test_the_same_input_gives_the_same_bytes(samples):
    bom = (samples / "controller.xlsx").read_bytes()
    first, second = (
        process("-", "--format", "json", input=bom, capture_output=True, env={**os.environ, "PYTHONHASHSEED": seed})
        for seed in "12"
    )
    assert first.returncode == 0
    assert first.stdout == second.stdout


def test_a_closed_pipe_gives_no_traceback(write):
    reader, writer = os.pipe()
    os.close(reader)
    done = process(write("b.csv", FUSES), stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (0, b"")


def test_a_stray_word_in_a_cad_tools_column_is_a_warning(cli, write):
    rows = "".join(f"R{n},1k,R_0603,{quality}\n" for n, quality in enumerate([*"MMMMM", "tbd-by-buyer"], 1))
    outcome = cli(write("b.csv", "Designator,Comment,Footprint,Quality\n" + rows), "--format", "json")
    # The handbook's pi_Q of level M and of commercial resistors.
    assert [line["factors"]["pi_Q"] for line in outcome.json["lines"]] == [1, 1, 1, 1, 1, 10]
    assert "tbd-by-buyer" in outcome.err


def test_a_report_replaces_no_bom_or_library(cli, write, tmp_path):
    bom, other = write("a.csv", FUSES), write("b.csv", FUSES + "F3,fuse\n")
    library, report = tmp_path / "parts.csv", tmp_path / "report.csv"
    assert cli("template", bom, "-o", library).code == 0
    assert [cli(bom, "-o", target).code for target in (library, report, report)] == [2, 0, 0]
    assert cli("batch", "-o", other, bom).code == 2
    with bom.open("rb") as redirected:
        assert process("-", "-o", bom, stdin=redirected, capture_output=True).returncode == 2
    assert bom.read_text() == FUSES


@pytest.mark.parametrize("options", ["", "--std fides --profile passenger-car"])
def test_a_junction_past_any_ordinary_rating_fails_a_gate(cli, write, options):
    bom = write("b.csv", "ref,type,junction_temp\nQ1,transistor.mosfet,200\n")
    outcome = cli(bom, "--min-mtbf", "1", *options.split())
    assert outcome.code == 1
    assert "failed: parts are overstressed: Q1" in outcome.err


@pytest.mark.parametrize("options", ["", "--std fides2009 --profile office"])
def test_a_hybrids_own_rate_covers_its_dice(cli, write, options):
    bom = write("b.csv", "ref,qty,type,assembly,vendor_fit\nU1,1,ic.hybrid,,100\n,4,transistor.bipolar,U1,\n")
    outcome = cli(bom, *options.split(), "--format", "json")
    hybrid, dice = outcome.json["lines"]
    assert (hybrid["fit"] > 0, dice["fit"], outcome.err) == (True, 0, "")


def test_a_factor_pinned_at_zero_is_warned_of(cli, write):
    assert "a pi_E of 0 says that the part never fails" in cli(write("b.csv", "ref,type,pi_E\nF1,fuse,0\n")).err


def test_options_as_scripts_and_people_give_them(cli, write):
    bom = write("b.csv", FUSES)
    assert "the minimum of 100,000 h" in cli(bom, "--min-mtbf", "100,000").out
    assert "--profile: the value is empty" in cli(bom, "--profile", "").err
    assert "relpredict batch" in cli(bom, bom).err
