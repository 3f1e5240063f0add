"""A PDF from the command line and from Python."""

import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import relpredict
from relpredict.report.pdf.limits import MOST_LINES

ROOT = Path(__file__).parents[3]
CHINESE = "ref,value,description\nR1,10k 贴片电阻,resistor\n"
COMMANDS = [
    "predict payload.csv",
    "explain controller.csv C5",
    "compare correia-ics.csv --profile office",
    "diff controller.csv controller-b.csv",
    "batch payload.csv",
    "derate pump-drive.csv",
    "sweep payload.csv",
    "sensitivity correia-ics.csv",
    "mission --profile payload-reuse.yaml",
    "fmeca correia-ics.csv",
    "system cooling-system.yaml",
    "system pressure-tank.xml",
    "allocate pump-station.yaml --by arinc",
    "spares payload.csv --units 5 --hours 9000 --confidence 0.9",
    "nets controller.net",
    "life life-fans.csv",
    "drift drift-resistors.csv --tolerance 0.25 --hours 40000",
    "halt halt-log.csv",
    "tables mil217f/relays.pi_F",
    "profiles",
]


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_writes_a_legible_pdf(cli, command, samples, read_pdf, tmp_path, monkeypatch):
    monkeypatch.chdir(samples)
    outcome = cli(*command.split(), "-o", tmp_path / "report.pdf")
    assert outcome.code in (0, 1), outcome.err
    found = read_pdf(tmp_path / "report.pdf")
    found.check_legible()
    assert "•" not in found.text and f"Page 1 of {len(found.pages)}" in found.texts[0]


@pytest.mark.parametrize("command", ["profiles", "tables mil217f/relays.pi_F"])
def test_a_listing_has_no_lines_to_sign_on(cli, command, read_pdf, tmp_path):
    cli(*command.split(), *(part for end in ("pdf", "html", "xlsx") for part in ("-o", tmp_path / f"list.{end}")))
    assert "Signature" not in read_pdf(tmp_path / "list.pdf").text
    assert b"Signature" not in (tmp_path / "list.html").read_bytes()
    with zipfile.ZipFile(tmp_path / "list.xlsx") as book:
        assert not any(b"Signature" in book.read(name) for name in book.namelist())


def test_a_sweep_is_folded_only_for_the_terminal(cli, samples, read_pdf, tmp_path):
    outcome = cli("sweep", samples / "correia-ics.csv", "--env", "GB,GM", "--temp", "0:90:10", "-o", tmp_path / "a.pdf")
    assert outcome.out.count("Failure rate, FIT") == 2
    assert " ".join(f"{degrees} °C" for degrees in range(0, 91, 10)) in read_pdf(tmp_path / "a.pdf").text


def test_the_same_input_gives_the_same_bytes(cli, write, tmp_path):
    bom = write("board.csv", CHINESE + "C1,1µF,Конденсатор\n")
    cli(bom, "-o", tmp_path / "first.pdf")
    command = [sys.executable, "-m", "relpredict", bom, "--format", "pdf"]
    environment = os.environ | {"PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo"}
    again = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, check=True)
    assert again.stdout == (tmp_path / "first.pdf").read_bytes()


def test_a_pdf_replaces_an_earlier_one(cli, samples, tmp_path):
    assert [cli(samples / "correia-ics.csv", "-o", tmp_path / "report.pdf").code for _ in range(2)] == [0, 0]


def test_a_pdf_is_not_written_to_a_terminal(cli, samples, monkeypatch):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    outcome = cli(samples / "payload.csv", "--format", "pdf")
    assert (outcome.code, outcome.out) == (2, "") and "-o report.pdf" in outcome.err


def test_a_script_without_a_font_is_a_warning_everywhere(cli, write, tmp_path):
    bom = write("board.csv", CHINESE)
    assert "cannot print 4 characters" in cli(bom, "-o", tmp_path / "report.pdf").err
    assert "cannot print" not in cli(bom, "-o", tmp_path / "report.html").err
    assert "board.report.pdf: The PDF" in cli("batch", bom, "--reports", tmp_path, "--report-format", "pdf").err
    with pytest.warns(UserWarning, match="Chinese"):
        relpredict.save(relpredict.predict(bom), tmp_path / "saved.pdf")
    assert (tmp_path / "saved.pdf").read_bytes() == (tmp_path / "board.report.pdf").read_bytes()


def test_a_bom_too_long_for_an_appendix_is_refused_and_no_file_is_written(cli, write, tmp_path):
    bom = write("long.csv", "ref,value\n" + "".join(f"R{n},10k\n" for n in range(MOST_LINES + 1)))
    outcome = cli(bom, "-o", tmp_path / "report.json", "-o", tmp_path / "report.pdf")
    assert outcome.code == 2 and f"at most {MOST_LINES:,}" in outcome.err and not list(tmp_path.glob("report.*"))
