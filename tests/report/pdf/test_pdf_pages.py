"""Pages, headings and text of a PDF. Expected values follow from the input; paper sizes are ISO 216's and ANSI's."""

import re
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from relpredict.core.errors import InputError
from relpredict.core.title_block import TitleBlock
from relpredict.report.document import Chapter, Fact, Facts, Grid, Heading, Paragraph
from relpredict.report.pdf.lettering import Pen, printable
from relpredict.report.pdf.limits import MOST_CHARACTERS, MOST_ROWS

SIGNED = TitleBlock("Pump drive", "PN-4711", "C", "RP-0815", "A. Author", "B. Approver", "2031-05-06")


def chapters(count):
    return [block for n in range(count) for block in (Chapter(f"Chapter {n}", new_page=n > 0), Paragraph("Text."))]


def test_the_title_block_is_on_the_first_page_and_its_identity_on_every_page(printed):
    found = printed(*chapters(3), title_block=SIGNED)
    assert all(text in found.texts[0] for text in SIGNED[:7]) and found.texts[0].count("Signature") == 2
    for number, text in enumerate(found.texts, 1):
        assert text.startswith("Pump drive RP-0815 · Revision C") and text.endswith(f"Page {number} of 3")


def test_an_empty_field_is_a_line_to_write_on(printed):
    blank, filled = (len(printed(title_block=block).pages[0].lines) for block in (TitleBlock(), SIGNED))
    assert blank - filled == 7


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_the_longest_title_block_is_printed_whole(printed, paper):
    found = printed(title_block=TitleBlock(*(letter * 200 for letter in "ЖШЩЮФЫД"), paper))
    assert all(found.text.count(letter) >= 200 for letter in "ЖШЩЮФЫД")


@pytest.mark.parametrize(("paper", "size"), [("A4", (595.3, 841.9)), ("Letter", (612, 792))])
def test_the_paper_is_the_title_blocks(printed, paper, size):
    table = Grid("", [Heading("A")], [["a"]], sideways=True)
    upright, sideways = printed(table, title_block=TitleBlock(paper=paper)).pages
    assert (upright.width, upright.height) == (sideways.height, sideways.width) == pytest.approx(size, abs=0.1)


def test_a_long_report_has_contents_with_the_right_pages_and_a_short_one_has_none(printed):
    found = printed(*chapters(9))
    listed = dict(re.findall(r"^(Chapter \d) (\d+)$", found.texts[0], re.MULTILINE))
    assert listed == {f"Chapter {n}": str(n + 1) for n in range(9)}
    assert "Contents" not in printed(*chapters(3)).text


def test_contents_too_long_for_the_first_page_list_only_the_chapters(printed):
    def first_page(titles):
        return printed(*chapters(9), *(Facts(f"Family {n}", [Fact("a", 1)]) for n in range(titles))).texts[0]

    assert "Family 2" in first_page(3)
    assert "Family" not in first_page(40) and "Chapter 8 9" in first_page(40)


def test_headings_are_bookmarks(printed):
    facts = Facts("Facts", [Fact("a", 1)])
    found = printed(Chapter("Плата", level=2), facts, Chapter("Two"), Chapter("Below", level=2), facts)
    outline = [entry[:2] for entry in found.file.doc.get_outlines()]
    assert outline == [(1, "Плата"), (2, "Facts"), (1, "Two"), (2, "Below"), (3, "Facts")]


@pytest.mark.parametrize("lines", range(24, 31))
def test_a_heading_stays_with_what_follows(printed, lines):
    table = Grid("Parts", [Heading("Name")], [[f"row {n}."] for n in range(20)])
    filler = [Paragraph("Filler.")] * lines
    for blocks in ([table], [Paragraph("An introduction."), replace(table, title="")]):
        assert "row 2." in next(
            text for text in printed(*filler, Chapter("Appendix"), *blocks).texts if "Appendix" in text
        )


@pytest.mark.parametrize("rows", range(32, 38))
def test_a_note_stays_under_its_table(printed, rows):
    found = printed(Grid("", [Heading("Name")], [[f"row {n}."] for n in range(rows)]), Paragraph("A note."))
    assert found.page_of("A note.") == found.page_of(f"row {rows - 1}.")


def test_greek_cyrillic_and_our_signs_can_be_copied(printed):
    text = "Αντίσταση Резистор Ёж Ґ Şığ Łódź Việt λ π θ Ω µ × ≥ − ∞ → β ± ° ‰"
    found = printed(Paragraph(text), Chapter(text))
    assert found.text.count(text) == 2 and not found.warnings


@pytest.mark.parametrize(
    ("text", "shown", "script"),
    [
        ("电阻（10k）", "••(10k)", "Chinese"),
        ("مق 1", "•• 1", "Arabic"),
        ("ok 😀", "ok •", "emoji"),
        ("ไทย", "•••", "Thai"),
        ("कम", "••", "Devanagari"),
        ("저항", "••", "Korean"),
    ],
)
def test_a_script_without_a_font_is_marked_and_reported(printed, text, shown, script):
    found = printed(Grid("", [Heading("Part")], [[text]]))
    (warning,) = found.warnings
    assert script in warning and warning in " ".join(found.texts[0].split())
    assert f"\n{shown}\n" in found.text


def test_a_sign_without_a_letter_takes_its_plain_form(printed):
    found = printed(Paragraph("85℃ ⌀5 6″ tᵖ"))
    assert "85°C Ø5 6'' t^p" in found.text and not found.warnings


def test_users_text_stays_text(printed):
    text = '<b>x</b> <a href="http://example.com">&amp; <img src="x"/> (\\) Tj'
    found = printed(Paragraph(text), Grid(text, [Heading(text)], [[text]]), Facts("", [Fact("a", text)]))
    assert found.text.count(text) == 5 and not found.pages[0].annots


def test_a_verbatim_paragraph_keeps_its_lines_and_indents(printed):
    words = printed(Paragraph("rails:\n    VIN: 24", verbatim=True)).pages[0].extract_words()
    first, second = (next(word for word in words if word["text"] == text) for text in ("rails:", "VIN:"))
    assert second["x0"] > first["x0"] + 5 and second["top"] > first["top"]


def test_every_font_is_embedded(printed):
    data = printed(Paragraph("Text.")).data
    assert data.count(b"/BaseFont") == data.count(b"/FontFile2") > 0


@given(st.text(), st.floats(12, 300))
def test_a_shortened_text_never_overflows(text, width):
    pen, text = Pen(7), printable(text)
    line = pen.fit(text, width)
    assert pen.width(line) <= width and (line == text or text.startswith(line.removesuffix("…")))


@pytest.mark.parametrize(
    ("block", "limit"),
    [
        (Grid("", [Heading("A")], [["a"]] * (MOST_ROWS + 1)), MOST_ROWS),
        (Paragraph("a" * (MOST_CHARACTERS + 1)), MOST_CHARACTERS),
    ],
)
def test_too_much_is_refused(printed, block, limit):
    with pytest.raises(InputError, match=f"at most {limit:,}"):
        printed(block)
