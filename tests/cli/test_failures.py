"""What goes wrong in the program or around it never looks like a failed gate, and costs no user's file."""

import io
import sys

import pytest

from relpredict.cli.main import run
from relpredict.prediction import predict

BOM = "Row,References,Value,Quantity Per PCB\n1,R1 R2,10k,2\n2,C1,1uF,1\n"


@pytest.mark.parametrize(
    ("error", "message"),
    [
        (MemoryError(), "there is no memory left"),
        (KeyError("env"), "a fault of its own (KeyError"),
        (EOFError(), "a fault of its own"),
    ],
)
def test_a_bug_or_a_lack_of_memory_exits_4(cli, write, monkeypatch, error, message):
    def broken(*arguments, **keywords):
        raise error

    monkeypatch.setattr(predict, "rate_board", broken)
    outcome = cli(write("bom.csv", BOM), "--min-mtbf", 1000)
    assert (outcome.code, outcome.out) == (4, "")
    assert message in outcome.err
    assert "Traceback" not in outcome.err


class SmallDisk(io.FileIO):
    """Takes 100 bytes at a time, as an unbuffered stream may, until it is full."""

    room = 0

    def write(self, data):
        if self.tell() >= self.room:
            raise OSError(27, "File too large")
        return super().write(data[: min(100, self.room - self.tell())])


@pytest.mark.parametrize(("room", "code"), [(1000, 2), (10**6, 0)])
def test_a_short_write_is_finished_or_is_an_error(cli, write, tmp_path, monkeypatch, room, code):
    bom = write("bom.csv", BOM)
    whole = cli(bom, "--format", "json").out.encode()
    with SmallDisk(tmp_path / "out.json", "w") as disk, monkeypatch.context() as patch:
        disk.room = room
        patch.setattr(sys, "stdout", io.TextIOWrapper(disk))
        assert run([str(bom), "--format", "json"]) == code
    assert (tmp_path / "out.json").read_bytes() == whole[:room]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.csv", BOM),
        ("a.csv", "row,refs,qty,type,value\n1,R1,1,resistor,10k\n".encode("utf-16")),
        ("a.txt", "2x 10k resistor\n1x LM358\n4x 100nF capacitor\n"),
        ("a.md", "| Ref | Value |\n|---|---|\n| R1 | 10k |\n| C1 | 1uF |\n"),
        ("a.html", "<table><tr><th>Ref</th><th>Value</th></tr><tr><td>R1</td><td>10k</td></tr></table>"),
        ("a.xml", '<export><components><comp ref="R1"><value>10k</value></comp></components></export>'),
        ("a.xlsx", None),
    ],
)
@pytest.mark.parametrize("command", ["predict", "derate", "batch"])
def test_a_bom_that_is_no_input_is_not_replaced(cli, write, samples, command, name, content):
    other = write(name, content or (samples / "controller.xlsx").read_bytes())
    before = other.read_bytes()
    outcome = cli(command, "-o", other, write("b.csv", BOM))
    assert (outcome.code, other.read_bytes()) == (2, before)
    assert "this file is a BOM" in outcome.err


def test_a_library_workbook_is_not_replaced(cli, write, tmp_path):
    bom, library = write("b.csv", BOM), tmp_path / "parts.xlsx"
    assert cli("template", bom, "-o", library).code == 0
    assert cli(bom, "-o", library).code == 2


@pytest.mark.parametrize(
    "command",
    [
        "predict pump-drive.csv --all",
        "predict pump-drive.csv --excel",
        "explain controller.csv C5",
        "compare payload.csv --profile office --all",
        "diff payload.csv pump-drive.csv",
        "batch payload.csv",
        "derate pump-drive.csv --all",
        "sweep payload.csv",
        "sensitivity pump-drive.csv",
        "mission payload.csv --profile office",
        "system cooling-system.yaml",
        "life life-fans.csv",
        "halt --spec-low -40 --spec-high 85",
        "tables types",
    ],
)
def test_our_own_reports_are_replaced(cli, samples, tmp_path, monkeypatch, command):
    monkeypatch.chdir(samples)
    endings = ("txt", "md", "csv", "json", "html", "xlsx", "xml")
    arguments = [*command.split(), *(word for ending in endings for word in ("-o", tmp_path / f"report.{ending}"))]
    first, second = cli(*arguments), cli(*arguments)
    assert second.code == first.code != 2, second.err


def test_a_file_that_is_no_bom_is_replaced(cli, write):
    notes = write("notes.txt", "An earlier run failed, and left this.\n")
    assert cli(write("b.csv", BOM), "-o", notes).code == 0
    assert "Failure rate" in notes.read_text(encoding="utf-8")
