import io
import re
import zipfile
from dataclasses import replace

import pytest

from relpredict.core.errors import InputError
from relpredict.prediction.predict import predict
from relpredict.report.document import Axis, Bars, Document, Fact, Facts, Grid, Heading, Paragraph, Plot, Series
from relpredict.report.formatting import clean
from relpredict.report.wording import DISCLAIMER, VITA_NOTE
from relpredict.report.workbook import generic
from relpredict.report.workbook.book import ReportBook
from relpredict.report.workbook.prediction import render
from relpredict.report.workbook.tab import CellEntry, Tab
from tests.report.spreadsheets import assert_inert, load, records, text_of, xml_parts


@pytest.fixture(scope="module")
def books(predictions):
    return {kind: load(render(prediction)) for kind, prediction in predictions.items()}


def test_every_line_is_listed_with_its_status(books, predictions):
    rows = records(books["mil217"]["Parts"])
    assert [row["FIT"].value or 0 for row in rows] == pytest.approx([line.fit for line in predictions["mil217"].lines])
    statuses = {row["Designators"].value: row["Status"].value for row in rows}
    assert [statuses[ref] for ref in ("R5", "R6", "H1", "ZZ1", "C4")] == [
        "rated", "not fitted", "no rate", "unmodelled", "overstressed",
    ]  # fmt: skip
    assert [row["Designators"].value for row in records(books["mil217"]["Not rated"])] == ["ZZ1", "R6", "H1"]


def test_the_summary_tells_what_limits_the_result(books):
    text = text_of(books["mil217"]["Summary"])
    for expected in ("MTBF, at most", "lower bound", "Overstressed: C4", "Gate failed", "operating hours", DISCLAIMER):
        assert expected in text
    assert "Printed board\ncounted" in text
    assert "not cross-checked" in text
    assert "Printed board\nnot counted" in text_of(books["count"]["Summary"])
    assert VITA_NOTE in text_of(books["count"]["Summary"])
    assert "calendar hours" in text_of(books["fides"]["Summary"])


def test_origins_look_different_and_match_the_legend(books):
    def look(cell):
        return cell.fill.fgColor.rgb, cell.font.i, cell.font.b

    sheet = books["mil217"]["Capacitor"]
    capacitor = records(sheet)[0]
    pinned = next(row for row in records(books["mil217"]["Resistor"]) if row["Designators"].value == "R5")["pi_Q"]
    legend = {cell.value: look(cell) for cell in sheet[3]}
    found = {"BOM": capacitor["Stress"], "recognised": capacitor["Capacitance (µF)"], "assumed": capacitor["Quality"]}
    looks = {word: look(cell) for word, cell in {**found, "pinned": pinned}.items()}
    assert looks == {word: legend[word] for word in looks}
    assert len(set(looks.values())) == 4
    assert (capacitor["Capacitance (µF)"].value, pinned.value) == (pytest.approx(0.1), 0.5)


def test_a_pinned_physical_rate_is_a_value_and_the_others_are_formulas(predictions):
    book = load(render(predictions["fides"]), data_only=False)
    assert records(book["Diode"])[0]["lambda_physical"].value == 7
    assert "Stresses" in records(book["Resistor"])[0]["lambda_physical"].value


def test_a_mission_has_a_row_for_each_stretch_of_time(books):
    rows = records(books["mission"]["Transistor"])
    assert [(row["Share of time"].value, row["Powered"].value) for row in rows] == [
        (0.04, "yes"), (0.24, "yes"), (0.72, "no"),
    ]  # fmt: skip
    assert rows[2]["Dormancy"].value < 1


def test_tables_have_frozen_heads_and_fit_the_paper(books):
    for name in ("Parts", "Capacitor", "Life profile", "Stresses", "Assumptions"):
        sheet = books["fides"][name]
        assert sheet[sheet.freeze_panes].row == sheet[sheet.auto_filter.ref][0][0].row + 1
        assert sheet.sheet_properties.pageSetUpPr.fitToPage or sheet.col_breaks.brk
        assert sheet.print_title_rows


def test_provenance_has_the_hash_the_mapping_and_skipped_rows(write):
    prediction = predict(write("b.csv", "Designator,Quantity,Value,Price\nR1,1,10k,2\nR2,1,1k,2\nTotal,2,,4\n"))
    book = load(render(prediction))
    assert prediction.sources[0].sha256 in text_of(book["Provenance"])
    assert "Designator\nref" in text_of(book["Provenance"])
    assert "Price\nignored" in text_of(book["Provenance"])
    assert [(row["Row"].value, row["Status"].value) for row in records(book["Not rated"])] == [(4, "no item")]


def test_a_board_without_a_rate(write):
    book = load(render(predict(write("b.csv", "ref,value,type\nH1,M3 screw,mechanical\n"))))
    assert "MTBF\n∞" in text_of(book["Summary"])


def test_the_same_input_gives_the_same_bytes(predictions):
    data = render(predictions["fides"])
    assert data == render(predictions["fides"])
    assert "1980-01-01" in xml_parts(data)["docProps/core.xml"]
    assert {entry.date_time[0] for entry in zipfile.ZipFile(io.BytesIO(data)).infolist()} == {1980}


def test_text_from_a_bom_stays_text(hostile, hostile_texts):
    data = render(hostile)
    assert_inert(data)
    shown = {row["Description"].value.strip() for row in records(load(data)["Parts"])}
    assert shown >= set(hostile_texts[:-2])
    assert not any("\x1b" in text or "\u202e" in text for text in shown)


def test_text_in_a_document_stays_text(hostile_texts):
    blocks = []
    for text in hostile_texts:
        axis = Axis(text, ticks=[(1, text), (2, text)])
        blocks += [Paragraph(text), Facts(text, [Fact(text, text, unit=text)])]
        blocks += [
            Grid(text, [Heading(text)], [[text]], main=True),
            Bars(text, text, [text], [(text, [1]), ("b", [2])]),
        ]
        blocks.append(Plot(text, axis, axis, [Series(text, [1, 2], [1, 2])]))
    data = generic.render(Document(hostile_texts[0], hostile_texts[1], blocks))
    assert_inert(data)
    assert "<f>" not in "".join(xml_parts(data).values())
    assert sum(name.startswith("xl/charts/chart") for name in xml_parts(data)) == 2 * len(hostile_texts)
    assert clean(hostile_texts[-1]) in text_of(load(data)["Summary"])


def test_sheet_names_are_legal_and_distinct():
    titles = ["Summary", "history", "a/b:c", "'", "x" * 40, "X" * 50, "", "Rates by phase of the whole mission"]
    grids = [Grid(title, [Heading("a")], [["b"]] * 30) for title in titles]
    assert load(generic.render(Document("t", "", grids))).sheetnames == [
        "Summary", "Summary 2", "history 2", "a b c", "Table", "x" * 31, "X" * 29 + " 2", "Results",
        "Rates by phase of the whole",
    ]  # fmt: skip


def test_more_rows_than_excel_holds_are_refused():
    with pytest.raises(InputError, match=r"1,048,576.*html"):
        generic.render(Document("t", "", [Grid("g", [Heading("a")], [["x"]] * 1_048_576)]))


@pytest.mark.parametrize("text", ["x" * 32_768, "😀" * 16_384], ids=["letters", "surrogates"])
def test_text_longer_than_a_cell_is_cut_and_says_so(text):
    book = load(generic.render(Document("t", "", [Grid("g", [Heading("a")], [[text]])])))
    cells = [cell for sheet in book for row in sheet.values for cell in row if str(cell).startswith(text[:9])]
    assert [cell.endswith("(cut: longer than a cell holds)") for cell in cells] == [True]


def test_a_formula_that_is_too_long_is_refused():
    with pytest.raises(InputError, match="8,192"):
        Tab(ReportBook("t"), "s").put(0, 0, CellEntry(1, formula="=" + "+".join(["A2"] * 3000)))


def test_more_designators_than_a_cell_holds_are_counted(predictions):
    prediction = predictions["count"]
    line = prediction.lines[0]._replace(refs=tuple(f"C{number}" for number in range(9000)), qty=9000)
    text = records(load(render(replace(prediction, lines=[line])))["Parts"])[0]["Designators"].value
    listed, more = re.fullmatch(r"(.*) and ([\d,]+) more", text).groups()
    assert len(listed.split(", ")) + int(more.replace(",", "")) == 9000
