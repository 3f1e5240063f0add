"""The title block of every report, the printed prediction, and one part's MTBF."""

import csv
import io
from pathlib import Path

import openpyxl
import pdfplumber
import pytest

import relpredict
from relpredict.report.document import Chapter, Grid, Paragraph
from relpredict.report.views.batch import batch_report
from relpredict.report.views.derate import derating_report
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
    files = [title.rpartition(" ")[2] for title in titles if title.startswith("Board")]
    assert files == ["(controller.csv)", "(pump-drive.csv)", "(payload.csv)"]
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


def titled(blocks, title):
    return next(grid for grid in grids(blocks) if grid.title == title)


def test_boards_whose_files_have_one_name_go_by_their_blocks(write):
    write("a/bom.csv", "ref,value\nR1,10k\n")
    write("b/bom.csv", "ref,value\nC1,100nF\n")
    blocks = "[{name: left, bom: a/bom.csv}, {name: right, bom: a/bom.csv}, {name: power, bom: b/bom.csv}]"
    result = relpredict.system(write("s.yaml", f"hours: 1\nsystem: {blocks}\n"))
    blocks = system_report(result).for_customer("pdf").blocks
    assert [row[0] for row in titled(blocks, "Boards").rows] == ["left, right (bom.csv)", "power (bom.csv)"]
    assert Chapter("Board 2: power (bom.csv)", new_page=True) in blocks


def test_a_systems_report_gives_no_verdict_on_a_gate_that_it_does_not_judge(write):
    block = {"name": "payload", "bom": str(BOARD), "profile": str(write("p.yaml", "min_mtbf: 1e12\n"))}
    blocks = system_report(relpredict.system({"hours": 1, "system": block})).for_customer("pdf").blocks
    assert not any(isinstance(block, Paragraph) and block.text.startswith("Gate") for block in blocks)
    assert ["A board's own gates are not judged within a system: payload."] in titled(blocks, "Assumptions").rows


def test_the_conditions_spell_out_the_environment_and_the_stated_rails():
    wired = {"netlist": SAMPLES / "controller.net", "rails": {"VIN": 24}}
    result = relpredict.predict(SAMPLES / "controller.csv", env="GM", **wired)
    facts = {fact.label: fact.value for fact in chapter(printed(result), "Method")[1].facts}
    assert (facts["Environment"], facts["Stated rails"]) == ("GM, ground, mobile", "VIN = 24 V")
    notes = [note for grid in grids(chapter(printed(result), "Appendix")) for note in grid.notes]
    bounded = [line for line in result.lines if line.rate and line.part.voltage_bound]
    assert sum("Netlist: at most" in note for note in notes) == len(bounded) > 0


def test_an_assumption_shows_the_figure_that_was_taken(write):
    bom = write("b.csv", "ref,value\nU1,STM32F405RGT6\nU2,LM358\n")
    by_fides = grids(chapter(printed(relpredict.predict(bom, std="fides", profile="office")), "Assumptions"))[0]
    assert next(row[1] for row in by_fides.rows if row[0] == "pi_process").startswith("4: ")
    by_handbook = grids(chapter(printed(relpredict.predict(bom)), "Assumptions"))[0]
    assert next(row[1] for row in by_handbook.rows if row[0] == "bits").startswith("32: ")


def test_warnings_of_the_whole_board_name_no_line(write):
    result = relpredict.predict(write("b.csv", "ref,value\nR1,10k\n"), library=write("l.csv", "mpn,pins\nX,2\n"))
    (warnings,) = grids(chapter(printed(result), "Warnings"))
    assert [list(row) for row in warnings.rows] == [["no entry of the library matches a line of the BOM"]]


def test_a_derating_report_names_every_failing_part_and_its_gate(write):
    bom = write("b.csv", 'ref,value,applied_voltage\n"C1,C3,C5,C7,C9",100nF 50V X7R 0603 10%,45\n')
    blocks = derating_report(relpredict.derate(bom, min_checked="50%")).for_customer("pdf").blocks
    assert titled(blocks, "Beyond the limit").rows[0][:2] == ["C1 C3 C5 C7 C9", "100nF 50V X7R 0603 10%"]
    assert any(isinstance(block, Paragraph) and block.text.startswith("Gate passed") for block in blocks)


def test_a_batch_report_says_why_a_board_failed(write):
    result = relpredict.batch([BOARD, write("empty.csv", "")], min_mtbf=1e12)
    notes = [
        row[1] for row in titled(batch_report(result).for_customer("pdf").blocks, "Errors, gates and warnings").rows
    ]
    assert "is below the minimum" in notes[0] and "empty" in notes[-1]
