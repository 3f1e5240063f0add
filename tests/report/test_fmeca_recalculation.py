"""LibreOffice works out the FMECA's formulas, and must agree with the program, also after the same edits to both."""

import pytest

from relpredict.analysis.fmeca.api import fmeca
from relpredict.report.workbook.fmeca import render
from tests.report.spreadsheets import load, named, near, recalculate, records, reverse_rows, text_of, values

KINDS = ("half", "phases", "fides", "bare")
BOM = """\
ref,value,type,vendor_fit
R1,1k,resistor.chip,4
C1,1uF,capacitor.ceramic,{rate}
U1,MCU,ic.processor,100
U2,Watchdog,ic.digital,20
"""
EFFECTS = """\
ref,mode,alpha,end_effect,severity,beta,safety,coverage,latent_coverage
R1,open,,Runaway,I,{beta},dangerous,{coverage},1
R1,parameter change,,Runaway,I,,dangerous,0,
R1,short,,Stops,III,,safe,,
C1,short,,Runaway,I,,dangerous,0.9,1
C1,open,,Stops,III,,safe,,
C1,change in value,,{judged}
U1,wrong output,{alpha},Runaway,I,,dangerous,0.99,{latent}
U1,stops,{rest},Stops,III,,safe,,
U2,never trips,0.5,Unguarded,II,,second_fault,,0.6
U2,trips,0.5,Stops,III,,safe,,
"""
BEFORE = {"rate": 10, "beta": 0.5, "coverage": 0.99, "alpha": 0.5, "rest": 0.5, "latent": 0.9, "hours": 10_000}
BEFORE["judged"] = "Stops,III,0.2,safe,,"
AFTER = {"rate": 300, "beta": 0.1, "coverage": 0.6, "alpha": 0.8, "rest": 0.2, "latent": 0.5, "hours": 50_000}
AFTER["judged"] = ",,,,,"


def small_board(folder, figures):
    (bom := folder / "board.csv").write_text(BOM.format(**figures))
    (effects := folder / "effects.csv").write_text(EFFECTS.format(**figures))
    return fmeca(bom, effects=effects, hours=figures["hours"])


def cell(book, sheet, result, ref, mode, heading):
    (number,) = [each.id for each in result.modes if ref in each.refs and each.mode == mode]
    return next(row for row in records(book[sheet]) if row["Ident. number"].value == number)[heading]


def edit(book, result):
    """Make BEFORE into AFTER in the workbook's own cells, and sort every table."""
    for sheet, ref, mode, heading, value in [
        ("Task 102", "R1", "open", "Failure effect probability β", AFTER["beta"]),
        ("Task 102", "U1", "wrong output", "Failure mode ratio α", AFTER["alpha"]),
        ("Task 102", "U1", "stops", "Failure mode ratio α", AFTER["rest"]),
        ("FMEDA", "R1", "open", "Coverage", AFTER["coverage"]),
        ("FMEDA", "U1", "wrong output", "Latent coverage", AFTER["latent"]),
        ("Task 101", "C1", "change in value", "Severity class", None),
        ("FMEDA", "C1", "change in value", "Safety class", "harmless"),
    ]:
        cell(book, sheet, result, ref, mode, heading).value = value
    records(book["Items"])[1]["One part (FIT)"].value = AFTER["rate"]
    named(book, "Mission_hours").value = AFTER["hours"]
    named(book, "Head_field_1").value = "Pump drive"
    reverse_rows(book)


@pytest.fixture(scope="module")
def results(fmecas, tmp_path_factory):
    folder = tmp_path_factory.mktemp("small")
    (bom := folder / "screw.csv").write_text("ref,value,type\nH1,M3 screw,mechanical\n")
    return fmecas | {"before": small_board(folder, BEFORE), "after": small_board(folder, AFTER), "empty": fmeca(bom)}


@pytest.fixture(scope="module")
def written(results):
    return {kind: render(result) for kind, result in results.items()}


@pytest.fixture(scope="module")
def recalculated(program, results, written, tmp_path_factory):
    books = {kind: load(written[kind], data_only=False) for kind in (*KINDS, "before", "empty")}
    books |= {kind: load(written["before"], data_only=False) for kind in ("edited", "uneven")}
    edit(books["edited"], results["before"])
    cell(books["uneven"], "Task 102", results["before"], "U1", "stops", "Failure mode ratio α").value = 0.1
    books["one phase"] = load(written["phases"], data_only=False)
    named(books["one phase"], "Phase_1_hours").value = 0
    return recalculate(books, program("soffice", "libreoffice"), tmp_path_factory.mktemp("office"))


def filled(sheet):
    return {place: value for place, value in values(sheet).items() if value != ""}


@pytest.mark.parametrize("kind", [*KINDS, "before", "empty"])
def test_every_stored_value_is_what_its_formula_gives(recalculated, written, kind):
    for sheet in load(written[kind]):
        assert filled(recalculated[kind][sheet.title]) == near(filled(sheet)), sheet.title


def test_the_metrics_are_those_calculated_by_hand(recalculated):
    """An independent calculation from the published equations: Σλ = 134 FIT, of which 2.4536 are residual."""
    figures = {name: named(recalculated["before"], f"Safety_{name}").value for name in ("SFF", "DC", "SPFM", "LFM")}
    assert figures == pytest.approx({"SFF": 0.98021, "DC": 0.95820, "SPFM": 0.98169, "LFM": 0.93196}, abs=5e-6)
    assert named(recalculated["before"], "Safety_PMHF").value == pytest.approx(2.45873, abs=5e-6)


def figures_by_row(sheet, headings):
    rows = records(sheet)
    return {(next(iter(row.values())).value, heading): row[heading].value for row in rows for heading in headings}


@pytest.mark.parametrize(
    ("sheet", "headings"),
    [
        ("Task 102", ["Severity class", "Probability level", "Failure mode criticality Cm", "Item criticality Cr"]),
        ("Items", ["I", "II", "III", "IV", "Unjudged"]),
        ("Critical items", ["Failure mode criticality Cm", "Item criticality Cr"]),
        ("End effects", ["Modes", "Rate (FIT)", "At worst (FIT)", "Expected in a mission"]),
        ("FMEDA", ["Rate (FIT)", "Unjudged (FIT)", "Dangerous, undetected", "Multiple-point, latent", "Safe"]),
    ],
)
def test_edits_give_what_a_new_run_gives_even_after_sorting(recalculated, written, sheet, headings):
    before, after = (figures_by_row(load(written[kind])[sheet], headings) for kind in ("before", "after"))
    assert before != after
    assert figures_by_row(recalculated["edited"][sheet], headings) == near(after)
    assert "System: Pump drive" in text_of(recalculated["edited"][sheet])


def test_edits_reach_the_summary_and_an_unjudged_mode_is_the_worst_case(recalculated, results, written):
    book, after = recalculated["edited"], load(written["after"])
    names = [name for name in after.defined_names if not name.startswith("Head")]
    assert {name: named(book, name).value for name in names} == near({name: named(after, name).value for name in names})
    assert named(book, "Unjudged_FIT").value == pytest.approx(300 * 0.29)
    assert named(book, "Unjudged_Cr").value == pytest.approx(300 * 0.29 * 50_000 / 1e9)
    assert named(book, "Safety_SPFM").value == pytest.approx(results["after"].safety.spfm)
    assert "Edited" in text_of(book["Summary"])


def test_shares_that_no_longer_add_up_are_told(recalculated):
    assert "do not add up to 1" in text_of(recalculated["uneven"]["Summary"])


def test_a_phase_without_hours_leaves_the_rate_of_the_other(recalculated, results):
    result = results["phases"]
    rate = sum(mode.item.qty * mode.lambda_p * mode.alpha for mode in result.modes if mode.phase is result.phases[1])
    assert rate != pytest.approx(result.fit)
    assert named(recalculated["one phase"], "Total_FIT").value == pytest.approx(rate)
