"""The title block of every report, the printed prediction, and one part's MTBF."""

import csv
import io
from pathlib import Path

import openpyxl
import pdfplumber
import pytest

import relpredict
from relpredict.report.document import Chapter, Grid, Paragraph
from relpredict.report.views.fmeca import fmeca_report
from relpredict.report.views.prediction import prediction_report
from relpredict.report.views.system import system_report

SAMPLES = Path(__file__).parents[2] / "samples"
BOARD = SAMPLES / "payload.csv"
REPORT = """report:
  Product: Pump <controller>
  part number: 0400-12
  rev: B
  document-number: REL-014
  prepared by: A. Yılmaz
  approver: И. Петров
  date: 2026-03-02
"""
STATED = ["Pump <controller>", "0400-12", "REL-014", "A. Yılmaz", "И. Петров", "2026-03-02"]
PHASES = "phases: [{name: use, hours: 8760, temp: 30, env: GB, humidity: 40, delta_t: 10, cycles: 365, max_temp: 35}]\n"
COMMANDS = {
    "predict": [BOARD],
    "explain": [BOARD, "C1"],
    "compare": [BOARD],
    "diff": [BOARD, BOARD],
    "batch": [BOARD],
    "derate": [BOARD],
    "sweep": [BOARD],
    "sensitivity": [BOARD],
    "mission": [BOARD],
    "fmeca": [BOARD],
    "nets": [SAMPLES / "controller.net"],
    "spares": [BOARD, "--units", "10", "--hours", "8760", "--confidence", "95%"],
}
# 250 FIT is a failure in four million hours.
MAKERS_RATES = "ref,type,vendor_fit,dnp\nU1 U2,ic.digital,250,\nU3,ic.digital,250,yes\n"


def summary_cells(path):
    return {cell for row in openpyxl.load_workbook(path)["Summary"].values for cell in row}


def printed(result):
    return prediction_report(result).for_customer("pdf").blocks


def chapter(blocks, title):
    """The blocks from a chapter's heading to the next."""
    start = next(at for at, block in enumerate(blocks) if isinstance(block, Chapter) and block.title.startswith(title))
    end = next((at for at in range(start + 1, len(blocks)) if isinstance(blocks[at], Chapter)), None)
    return blocks[start + 1 : end]


def grids(blocks):
    return [block for block in blocks if isinstance(block, Grid)]


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_carries_the_title_block(cli, write, tmp_path, command):
    profile = write("p.yaml", REPORT + PHASES * (command in ("compare", "mission")))
    page, book, pdf = (tmp_path / name for name in ("r.html", "r.xlsx", "r.pdf"))
    outcome = cli(command, *COMMANDS[command], "--profile", profile, "-o", page, "-o", book, "-o", pdf)
    assert outcome.code in (0, 1), outcome.err
    assert set(STATED) <= summary_cells(book)
    assert all(f"<dd>{text.replace('<', '&lt;').replace('>', '&gt;')}</dd>" in page.read_text() for text in STATED)
    with pdfplumber.open(pdf) as opened:
        first = opened.pages[0].extract_text()
    assert all(text in first for text in STATED)


@pytest.mark.parametrize("command", [["system"], ["allocate", "--by", "equal", "--min-mtbf", "1000"]])
def test_a_system_file_takes_the_same_key(cli, write, tmp_path, command):
    system = write("s.yaml", REPORT + "hours: 100\nsystem: {series: [{fit: 100}, {fit: 200}]}\n")
    assert cli(*command, system, "-o", tmp_path / "r.xlsx").code == 0
    assert set(STATED) <= summary_cells(tmp_path / "r.xlsx")


def test_a_system_takes_the_title_block_of_its_own_profile_and_not_of_one_boards(write):
    profile = str(write("p.yaml", REPORT))
    whole = relpredict.system({"hours": 100, "profile": profile, "system": {"bom": str(BOARD)}})
    one = relpredict.system({"hours": 100, "system": {"series": [{"bom": str(BOARD), "profile": profile}, {"fit": 9}]}})
    assert whole.to_dict()["report"]["revision"] == "B"
    assert one.to_dict()["report"]["revision"] is None


def test_a_profile_with_only_a_title_block_changes_no_figure_and_invents_no_date(cli, write):
    result = cli(BOARD, "--profile", write("p.yaml", "report: {product: Pump}"), "--format", "json").json
    assert result["total"] == cli(BOARD, "--format", "json").json["total"]
    assert {name: text for name, text in result["report"].items() if text} == {"product": "Pump", "paper": "A4"}


def test_faults_in_a_title_block_come_all_at_once(cli, write):
    text = f"report:\n  aprover: X\n  rev: A\n  revision: B\n  paper: A3\n  author: [a]\n  product: {'x' * 201}\n"
    outcome = cli(BOARD, "--profile", write("p.yaml", text))
    assert outcome.code == 2
    assert all(f"report.{key}" in outcome.err for key in ("aprover", "rev", "paper", "author", "product"))


def test_the_fmecas_worksheets_are_printed_under_the_title_blocks_head(write):
    blocks = fmeca_report(relpredict.fmeca(BOARD, profile=write("p.yaml", REPORT))).for_customer("pdf").blocks
    titled = {block.title: block for block in blocks if not isinstance(block, Paragraph)}
    head = {fact.label: fact.value for fact in titled["Head of the worksheets"].facts}
    assert head["Reference drawing"] == "0400-12, revision B, payload.csv"
    assert (head["Approved by"], head["Date"]) == ("И. Петров", "2026-03-02")
    assert titled["Failure modes and effects (task 101)"].rows and titled["Criticality (task 102)"].rows


@pytest.mark.parametrize(
    "options",
    [{}, {"method": "count"}, {"profile": "sounding-rocket"}, {"std": "fides", "profile": "office"}],
    ids=["stress", "count", "phases", "fides"],
)
def test_the_appendix_holds_every_rated_line_with_its_factors(options):
    result = relpredict.predict(SAMPLES / "controller.csv", **options)
    families = grids(chapter(printed(result), "Appendix"))
    assert sum(row[-2] for grid in families for row in grid.rows) == pytest.approx(result.total.fit)
    notes = {row[0]: note for grid in families for row, note in zip(grid.rows, grid.notes, strict=True)}
    for line in result.ranked:
        assert all(f"{name}\xa0=" in notes[line.row] for name in line.factors)


def test_the_appendix_sets_assumed_inputs_apart(write):
    result = relpredict.predict(write("b.csv", "ref,value,rated_power\nR1,10k,0.25\n"))
    (note,) = grids(chapter(printed(result), "Appendix"))[0].notes
    known, _, assumed = note.replace("\xa0", " ").partition("ASSUMED:")
    assert "BOM: rated power = 250 mW" in known
    assert "stress = 0.5" in assumed


def test_the_curve_over_temperature_is_what_separate_runs_give():
    (table,) = grids(chapter(printed(relpredict.predict(BOARD, env="GF", temp=40, temp_offset=5)), "MTBF against"))
    assert [row[0] for row in table.rows] == [25, 35, 45, 55, 65, 75, 85]
    for temp, fit, *_ in table.rows:
        assert fit == pytest.approx(relpredict.predict(BOARD, env="GF", temp=temp).total.fit)


def test_a_rate_that_rises_in_the_cold_is_explained(write):
    blocks = chapter(printed(relpredict.predict(write("b.csv", "ref,type\nM1,motor\n"))), "MTBF against")
    assert "towards the cold" in blocks[-1].text and "Motor" in blocks[-1].text


@pytest.mark.parametrize("text", ["ref,value\nZZ1,whatsit\n", "ref,type,vendor_fit\nU1,ic.digital,0\n"])
def test_a_board_without_a_rate_is_printed(cli, write, tmp_path, text):
    assert cli(write("b.csv", text), "-o", tmp_path / "r.pdf").code in (0, 3)
    assert (tmp_path / "r.pdf").read_bytes().startswith(b"%PDF")


def test_a_systems_report_holds_each_board_once_with_its_appendix():
    blocks = system_report(relpredict.system(SAMPLES / "pump-station.yaml")).for_customer("pdf").blocks
    titles = [block.title for block in blocks if isinstance(block, Chapter)]
    boards = ["Board 1: controller.csv", "Board 2: pump-drive.csv", "Board 3: payload.csv"]
    assert [title for title in titles if title.startswith("Board")] == boards
    assert titles.count("Appendix: the parts by family") == 3


def test_a_systems_board_is_shown_over_the_systems_mission():
    result = relpredict.system({"hours": 500, "system": {"bom": str(BOARD)}})
    headline = chapter(system_report(result).for_customer("pdf").blocks, "Result")[0]
    assert (headline.facts[-1].value, headline.facts[-1].unit) == (pytest.approx(result.reliability), "over 500 h")


def test_each_line_shows_the_mtbf_of_one_part(cli, write, tmp_path):
    bom = write("b.csv", MAKERS_RATES)
    assert [line["mtbf_hours"] for line in cli(bom, "--format", "json").json["lines"]] == [4e6, None]
    head, *rows = csv.reader(io.StringIO(cli(bom, "--format", "csv").out))
    assert head[17:19] == ["pinned", "mtbf_hours"]
    assert [row[18] for row in rows] == ["4000000", ""]
    assert ">4,000,000</td>" in cli(bom, "--format", "html").out
    cli(bom, "-o", tmp_path / "r.xlsx")
    values, formulas = (openpyxl.load_workbook(tmp_path / "r.xlsx", data_only=way)["Parts"] for way in (True, False))
    assert [row[-1] for row in values.values][-2:] == [4e6, None]
    assert [row[-1] for row in formulas.values][-2].startswith("=")


def test_a_bare_board_with_its_own_rate_is_said_to_be_counted(cli, write):
    bom = write("b.csv", "ref,type,lambda_ref,theta_ref\nPCB1,board,10,40\n")
    page = cli(bom, "--std", "iec61709", "--format", "html").out
    assert "counted as the BOM lists it (PCB1)" in page
    assert "not counted" not in page
