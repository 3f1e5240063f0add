"""An FMECA's reports as their reader meets them."""

import csv
import io
from xml.etree import ElementTree

import pytest

from relpredict.analysis.fmeca.api import fmeca
from relpredict.report.fmeca_wording import PROPOSED
from relpredict.report.views.fmeca import fmeca_report
from relpredict.report.workbook.measure import LINE_HEIGHT, lines_needed
from tests.report.spreadsheets import assert_inert, load, records, text_of

START = [
    "Ident. number",
    "Item / functional identification",
    "Function",
    "Failure modes and causes",
    "Mission phase / operational mode",
]
# MIL-STD-1629A's order, with the probability level apart from the data source.
COLUMNS = {
    "Task 101": [
        *START, "Local effects", "Next higher level", "End effects", "Failure detection method",
        "Compensating provisions", "Severity class", "Remarks",
    ],
    "Task 102": [
        *START, "Severity class", "Probability level", "Failure rate data source", "Failure effect probability β",
        "Failure mode ratio α", "Failure rate λp (FIT)", "Operating time t (h)", "Failure mode criticality Cm",
        "Item criticality Cr", "Remarks",
    ],
}  # fmt: skip


def shown(result, format, everything=False):
    """A report's text, with all its white space as single spaces."""
    data = fmeca_report(result).render(format, everything)
    return " ".join(("\n".join(map(text_of, load(data))) if format == "xlsx" else data.decode()).split())


def csv_rows(result):
    return list(csv.DictReader(io.StringIO(fmeca_report(result).render("csv").decode())))


@pytest.fixture(scope="module")
def book(fmecas):
    return load(fmeca_report(fmecas["half"]).render("xlsx"))


@pytest.mark.parametrize("format", ["table", "headline", "md", "html", "junit"])
def test_the_headline_gives_the_unjudged_share(fmecas, format):
    result = fmecas["half"]
    text = shown(result, format)
    assert f"{100 * result.unjudged_share:.1f} %" in text.partition("Unjudged")[2][:60]
    assert "1 of them without a rate" in text
    assert "Failure rate, at least" in text


@pytest.mark.parametrize("format", ["table", "headline", "md", "html", "xlsx", "junit"])
def test_metrics_come_with_no_claim(fmecas, format):
    text = shown(fmecas["half"], format)
    assert "SPFM" in text and "show no compliance" in text
    assert "SPFM" not in shown(fmecas["bare"], format)


def test_the_summary_stays_short_on_a_large_board_with_everything_to_tell(write):
    bom = write("b.csv", "ref,value\n" + "".join(f"R{n},{n}k\n" for n in range(1, 200)))
    rows = "".join(f"R{n},Effect {n},II,dangerous\n" for n in range(1, 100))
    result = fmeca(bom, effects=write("e.csv", f"ref,end_effect,severity,safety\n{rows}"))
    assert len(fmeca_report(result).render("table").splitlines()) <= 60
    assert all(f" {mode.id} " in shown(result, "table", everything=True) for mode in result.modes[::50])


@pytest.mark.parametrize("kind", ["half", "phases", "fides", "bare"])
def test_csv_has_a_row_for_each_mode_and_adds_up(fmecas, kind):
    result, rows = fmecas[kind], csv_rows(fmecas[kind])
    assert [row["id"] for row in rows] == [mode.id for mode in result.modes]
    assert sum(float(row["fit"] or 0) for row in rows) == pytest.approx(result.prediction.total.fit)
    unmodelled = next(row for row in rows if row["refs"] == "ZZ1")
    assert (unmodelled["severity"], unmodelled["fit"], unmodelled["cm"]) == ("unjudged", "", "")


def test_a_failed_gate_is_a_failed_case(fmecas):
    cases = ElementTree.fromstring(fmeca_report(fmecas["half"]).render("junit")).iter("testcase")
    assert {case.get("name") for case in cases if case.find("failure") is not None} >= {"min-spfm", "complete"}


@pytest.mark.parametrize("format", ["table", "md", "html", "xlsx"])
def test_what_is_out_of_step_is_listed_with_its_text(fmecas, format):
    text = shown(fmecas["half"], format, everything=True)
    assert all(words in text for words in ("Out of step", "R99 is not in the BOM", "Checked on the bench"))
    assert "Parts without an entry" in text
    assert "Parts without an entry" not in shown(fmecas["bare"], format, everything=True)


def test_the_summary_names_single_points_and_what_is_out_of_step(fmecas):
    text = shown(fmecas["half"], "table")
    assert "Single failure points: C" in text and "R99 is not in the BOM" in text


@pytest.mark.parametrize("name", COLUMNS)
def test_a_worksheet_has_the_standards_columns_and_prints_as_a_form(book, fmecas, name):
    sheet, columns = book[name], COLUMNS[name]
    head, *rows = sheet[sheet.auto_filter.ref]
    assert [cell.value for cell in head[: len(columns)]] == columns
    assert len(rows) == len(fmecas["half"].modes)
    assert sheet.freeze_panes == f"B{head[0].row + 1}"
    assert sheet.print_title_rows == f"$1:${head[0].row}"
    assert sheet.print_area.endswith(f"${head[len(columns) - 1].column_letter}${rows[-1][0].row}")
    assert sheet.page_setup.orientation == "landscape"
    assert all(merged.max_row < head[0].row for merged in sheet.merged_cells.ranges)
    assert "Reference drawing: board.csv" in text_of(sheet)


def test_an_unmodelled_line_shows_no_rate_and_not_zero(book):
    (row,) = [row for row in records(book["Task 102"]) if row[START[1]].value.startswith("ZZ1")]
    assert [row[heading].value for heading in COLUMNS["Task 102"][-3:-1]] == ["no rate", "no rate"]


def test_severity_rises_to_the_right_and_the_level_upwards(book, fmecas):
    rows = list(book["Matrix"].values)[-7:]
    assert rows[0][1:] == ("IV Minor", "III Marginal", "II Critical", "I Catastrophic", "Unjudged")
    assert [row[0].split()[0] for row in rows[1:]] == ["No", "A", "B", "C", "D", "E"]
    mode = fmecas["half"].critical_modes[0]
    assert mode.id in next(row for row in rows if row[0].startswith(f"{mode.level} "))[4]


def test_a_long_text_gets_the_room_that_it_needs(write):
    essay = "The regulator folds back and the supervisor holds the reset line low. " * 30
    result = fmeca(write("b.csv", "ref,value\nR1,1k\n"), effects=write("e.csv", f"ref,local_effect\nR1,{essay}\n"))
    sheet = load(fmeca_report(result).render("xlsx"))["Task 101"]
    cell = records(sheet)[0]["Local effects"]
    lines = lines_needed(essay, sheet.column_dimensions[cell.column_letter].width)
    assert cell.value == essay.strip()
    assert sheet.row_dimensions[cell.row].height >= lines * LINE_HEIGHT


def test_a_proposal_is_marked_and_gives_way_to_a_persons_words(samples, write):
    effects = write("e.csv", "ref,mode,local_effect\nC5,open,My own words\n")
    result = fmeca(samples / "controller.csv", netlist=samples / "controller.net", effects=effects)
    short, opened = (next(m for m in result.modes if "C5" in m.refs and m.mode == name) for name in ("short", "open"))
    rows = {row[START[0]].value: row for row in records(load(fmeca_report(result).render("xlsx"))["Task 101"])}
    proposed, own = rows[short.id]["Local effects"], rows[opened.id]["Local effects"]
    assert (proposed.value, proposed.font.i) == (f"{PROPOSED}: {short.proposal}", True)
    assert (own.value, own.font.i) == ("My own words", False)
    assert rows[short.id]["Severity class"].value == "unjudged"
    assert f"{PROPOSED}: {short.proposal}" in shown(result, "html")
    row = next(row for row in csv_rows(result) if row["id"] == short.id)
    assert (row["local_effect"], row["proposed_local_effect"]) == ("", short.proposal)


def test_text_from_an_effects_file_stays_text(write, hostile_texts):
    texts, file = [*hostile_texts, "{row}", "{cell}"], io.StringIO()
    headers = ["function", "cause", "local_effect", "end_effect", "detection", "provisions", "remarks"]
    rows = [[f"R{number}", "I", "safe", *[text] * len(headers)] for number, text in enumerate([*texts, *texts], 1)]
    csv.writer(file).writerows([["ref", "severity", "safety", *headers], *rows])
    result = fmeca(write("b.csv", f"ref,value\nR1-R{len(texts)},1k\n"), effects=write("e.csv", file.getvalue()))
    report = fmeca_report(result)
    assert_inert(report.render("xlsx"))
    assert "{row}" in [row["End effect"].value for row in records(load(report.render("xlsx"))["Task 102"])]
    assert all(b"<b>" not in report.render(format, everything=True) for format in ("html", "md"))
    assert b"\x1b" not in report.render("table", everything=True)
    assert not any(cell.startswith(("=", "@")) for row in csv_rows(result) for cell in row.values())


@pytest.mark.parametrize("ending", ["csv", "md", "txt", "html", "xlsx", "xml"])
def test_a_report_may_replace_the_last_one_and_has_its_bytes(cli, samples, tmp_path, ending):
    path = tmp_path / f"fmeca.{ending}"
    assert cli("fmeca", samples / "payload.csv", "-o", path).code == 0
    first = path.read_bytes()
    assert cli("fmeca", samples / "payload.csv", "-o", path).code == 0
    assert path.read_bytes() == first
