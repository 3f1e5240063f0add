"""Tables, charts and drawings in a PDF. Expected values follow from the input."""

import math
import re

import pytest

from relpredict.core.title_block import TitleBlock
from relpredict.report.document import Axis, Bars, Chapter, Drawing, Fact, Facts, Grid, Heading, Paragraph, Plot, Series
from relpredict.report.drawing import svg, symbols

PAPERS = [TitleBlock(paper="A4"), TitleBlock(paper="Letter")]


def numbers(columns, rows=2):
    headings = [Heading("Name"), *(Heading(f"H{n}", "int") for n in range(columns))]
    return Grid("Wide", headings, [[f"row{r}", *(10**6 * (r + 1) + n for n in range(columns))] for r in range(rows)])


def is_sideways(found):
    return [page.width > page.height for page in found.pages]


def test_a_long_table_repeats_its_head_and_keeps_each_note_with_its_row(printed):
    notes = [f"first {n}.\nsecond {n}." for n in range(60)]
    found = printed(Grid("Parts", [Heading("Designator")], [[f"R{n}."] for n in range(60)], notes=notes))
    assert len(found.pages) > 2 and all("Parts, continued\nDesignator\nR" in text for text in found.texts[1:])
    assert all(found.page_of(f"R{n}.") == found.page_of(f"second {n}.") for n in range(60))


@pytest.mark.parametrize("count", [2475, 2500, 2525, 2550])
def test_a_row_taller_than_a_page_is_printed_whole(printed, count):
    refs = [f"C{n}" for n in range(count)]
    found = printed(Grid("", [Heading("Designators"), Heading("Qty", "int")], [[" ".join(refs), 2500], ["last", 1]]))
    assert len(found.pages) > 2 and re.findall(r"\bC\d+", found.text) == refs
    assert all("Designators" in text for text in found.texts)


def test_a_word_wider_than_the_page_is_printed_whole(printed):
    word = "Z" * 700
    found = printed(Grid(word, [Heading("A"), Heading("B")], [[word, word]]), Facts("", [Fact(word, word)], True))
    assert found.text.count("Z") >= 5 * 700


@pytest.mark.parametrize("gap", [" ", ""])
def test_a_text_of_many_pages_loses_nothing(printed, gap):
    text = gap.join(["Жж"] * 4000)
    assert printed(Paragraph(text), Grid("", [Heading("A")], [["a"]], notes=[text])).text.count("Ж") == 8000


def test_a_wide_table_turns_the_page_and_its_note_stays_under_it(printed):
    assert is_sideways(printed(numbers(8))) == [False]
    assert is_sideways(printed(numbers(14), Paragraph("A note."))) == [False, True]
    assert is_sideways(printed(numbers(14), numbers(2, rows=40))) == [False, True, False]


@pytest.mark.parametrize("paper", PAPERS)
def test_a_table_too_wide_for_any_page_is_split_and_repeats_its_first_column(printed, paper):
    found = printed(numbers(48), title_block=paper)
    assert re.findall(r"1,000,(\d+)", found.text) == [f"{n:03}" for n in range(48)]
    assert found.text.count("row0") == 3 and "part 3 of 3" in found.text


def test_a_short_block_before_a_wide_table_gets_no_page_of_its_own(printed):
    found = printed(Chapter("Worksheets", new_page=True), Paragraph("A note."), numbers(14))
    assert is_sideways(found) == [False, True] and found.page_of("Worksheets") == 2


def test_an_empty_table_says_so(printed):
    assert "Not rated\nNone." in printed(Grid("Not rated", [Heading("A")], [])).text
    assert "None." not in printed(Grid("", [Heading("A")], [])).text


def test_a_matrix_has_boxes_of_one_size(printed):
    matrix = Grid("", [*map(Heading, ("Level", "I", "II"))], [["A", "R1 open, " * 5, ""], ["B", "", "x"]], matrix=True)
    page = printed(matrix).pages[0]
    first, second = page.rects[-2:]
    assert (first["width"], first["height"]) == pytest.approx((second["width"], second["height"]), abs=0.01)
    assert (first["x1"], first["bottom"]) == pytest.approx((second["x0"], second["top"]), abs=0.01)
    assert page.crop((second["x0"], second["top"], second["x1"], second["bottom"])).extract_text() == "x"


def test_a_plot_is_drawn_to_scale_as_vectors(printed):
    line = Series("Rate", [0, 5, 10, 11], [1, 10, 1000, math.nan])
    found = printed(Plot("Plot", Axis("Hours"), Axis("FIT", log=True), [line]))
    ((start, middle, end),) = [
        curve["pts"] for curve in found.pages[0].curves if curve["linewidth"] > 1 and len(curve["pts"]) == 3
    ]
    assert (middle[0] - start[0]) / (end[0] - start[0]) == pytest.approx(1 / 2, abs=1e-3)
    assert (start[1] - middle[1]) / (start[1] - end[1]) == pytest.approx(1 / 3, abs=1e-3) and end[1] < start[1]
    assert all(text in found.text for text in ("Hours", "Rate", "1,000", "1 point")) and not found.pages[0].images


@pytest.mark.parametrize("mark", ["line", "points", "line_points", "steps", "band", "limit"])
@pytest.mark.parametrize("values", [[], [1], [0, -1, math.inf], [1e-200, 1e200]])
def test_any_series_can_be_plotted(printed, mark, values):
    series = Series("name " * 60, values, values, mark, values)
    assert "Plot" in printed(Plot("Plot", Axis("x " * 90), Axis("y " * 90, log=True), [series])).text


def test_bars_start_at_their_base(printed):
    found = printed(Bars("Tornado", "FIT", ["Q1"], [("low", [90]), ("high", [130])], base=100))
    low, high = found.pages[0].rects[-4:-2]
    assert low["x1"] == pytest.approx(high["x0"], abs=0.01) and high["width"] / low["width"] == pytest.approx(3, 1e-3)
    assert "Q1 90 / 130" in found.text


def test_bars_past_the_limit_are_counted(printed):
    found = printed(Bars("Many", "FIT", [f"U{n}." for n in range(205)], [("", [math.inf, *range(204)])]))
    assert "U199." in found.text and "5 more rows" in found.text


@pytest.mark.parametrize("paper", PAPERS)
def test_a_drawing_of_the_greatest_width_goes_on_over_the_page_between_its_boxes(printed, paper):
    box = svg.card(100, 40, svg.PLAIN) + svg.placed(symbols.transfer("7"), 50, 40)
    boxes = (svg.placed(box + svg.text(f"<box{n}>", 50, 20, 9), 930 - n % 3 * 400, 25 * n) for n in range(90))
    picture = svg.picture(svg.DrawnShape(svg.WIDEST, 25 * 93, "".join(boxes)), "Tree", "a")
    found = printed(Drawing("Tree", picture), title_block=paper)
    assert set(re.findall(r"<box(\d+)>", found.text)) == {str(n) for n in range(90)}
    assert all("Tree, continued" in text for text in found.texts[2:])
    assert len(found.pages) > 3 and all(is_sideways(found)[1:])


def test_no_tint_is_painted_over_a_rule(printed):
    page = printed(Grid("Parts", [Heading("Part")], [["R1"], ["R2"]], notes=["first", "second"])).pages[0]
    tints = [box for box in page.rects if box["fill"]][-2:]
    for tint in tints:
        nearest_rule = max(line["top"] for line in page.lines if line["top"] <= tint["top"] + 0.01)
        assert 0.5 < tint["top"] - nearest_rule < 2
