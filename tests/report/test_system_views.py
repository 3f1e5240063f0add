"""Cut sets, importances and fault trees in a system's reports."""

import csv
import io
from dataclasses import replace

import pytest

from relpredict.analysis.system.api import system
from relpredict.analysis.system.cut_sets import CutSets
from relpredict.analysis.system.importance import FORMULAS
from relpredict.report.document import Grid, Plot
from relpredict.report.views.system import document, system_report

# The pressure tank of NUREG-0492, chapter VIII.
TANK_EVENTS = {"T": 5e-6, "K2": 3e-5, "S": 1e-4, "S1": 3e-5, "K1": 3e-5, "R": 1e-4}
TANK = {
    "hours": 1,
    "items": {name: {"unreliability": q, "description": f"{name} is stuck"} for name, q in TANK_EVENTS.items()},
    "system": {"fails_if": {"or": ["T", "K2", {"and": ["S", {"or": ["S1", "K1", "R"]}]}]}},
}
VOTER = {"name": "voter", "need": 2, "common_cause": 0.1, "parallel": [{"name": "a", "unreliability": 0.1, "count": 3}]}


def of(block):
    return system({"hours": 1000, "system": block})


def text(result, format="table", everything=False):
    return system_report(result).render(format, everything, width=80).decode()


def grid(result, title):
    return next(one for one in document(result, True).blocks if isinstance(one, Grid) and title in one.title)


def test_the_tanks_cut_sets_have_the_printed_shares():
    rows = grid(system(TANK), "Minimal cut sets").rows
    assert [row[:2] for row in rows[:3]] == [["K2", 1], ["T", 1], ["R, S", 2]]
    assert [round(100 * row[3]) for row in rows] == [86, 14, 0, 0, 0]


@pytest.mark.parametrize("format", ["table", "md", "html", "junit"])
def test_a_tree_of_probabilities_speaks_of_its_top_event_alone(format):
    report = text(system(TANK), format)
    assert "op event probability" in report and "3.502e-05" in report
    assert "Single points of failure: T, K2." in report and "5 minimal cut sets" in report
    assert not any(word in report for word in ("MTTF", "eries rate", "R(t)", "Reliability", "n/a"))


def test_the_terminal_is_brief_and_has_labels_and_formulas():
    lines = text(system(TANK)).splitlines()
    assert len(lines) <= 45 and max(map(len, lines)) <= 80
    joined = " ".join(lines)
    assert "K2 is stuck" in joined and "RAW = Q1 / Q" in joined and "Birnbaum = Q1 − Q0" in joined


def test_the_page_has_every_formula():
    page = text(system(TANK), "html")
    assert all(f"<dd>{formula}</dd>" in page for formula in FORMULAS.values())


def test_a_tree_has_a_life_only_with_rates_and_without_negation():
    lasting, negated = of({"and": [{"fit": 1}, {"fit": 2}]}), of({"and": [{"fit": 1}, {"not": {"fit": 2}}]})
    assert "MTTF  " in text(lasting) and "MTTF  " not in text(negated)
    assert "Series rate" not in text(negated, everything=True) and "Share of Q" not in text(negated)
    plotted = [any(isinstance(block, Plot) for block in document(one, True).blocks) for one in (lasting, negated)]
    assert plotted == [True, False]


def test_a_common_cause_is_a_single_point_and_its_members_rank_by_their_own_part():
    """Worked independently: the cause has 0.01, and each of the three 0.09 of its own."""
    result = of(VOTER)
    assert "Single points of failure: common cause of voter." in text(result)
    top = 1 - 0.99 * (1 - 3 * 0.09**2 + 2 * 0.09**3)
    assert grid(result, "Minimal cut sets").rows[1] == ["a ×2", 2, *map(pytest.approx, (0.0081, 0.0081 / top)), 3]
    name, q, birnbaum, criticality, *_ = grid(result, "Events by").rows[0]
    assert (name, q, birnbaum) == ("a", pytest.approx(0.09), pytest.approx(0.99 * 2 * 0.09 * 0.91))
    assert criticality == pytest.approx(q * birnbaum / top)


def test_the_csv_has_the_new_measures_after_the_released_columns():
    rows = list(csv.DictReader(io.StringIO(text(of(VOTER), "csv"))))
    columns = list(rows[0])
    assert columns.index("high_fit") == 18 < min(map(columns.index, ("fussell_vesely", "diagnostic", "raw", "rrw")))
    assert (rows[-1]["kind"], rows[-1]["single_point_of_failure"]) == ("common_cause", "True")
    assert float(rows[-1]["raw"]) == pytest.approx(1 / float(rows[0]["unreliability"]))


def test_a_plain_series_gets_no_tables_that_repeat_each_other():
    result = of([{"fit": 100}, {"fit": 200, "count": 2}])
    brief = text(result)
    assert "3 minimal cut sets: in a series, each item is one." in brief
    assert brief.count("block 1  ") == 1
    assert "Events by criticality" in text(result, everything=True)


def test_a_group_names_the_shared_item_that_has_its_row_elsewhere():
    lanes = [{"series": [{"use": "supply"}, {"fit": 5}]} for _ in range(2)]
    result = system({"hours": 1, "items": {"supply": {"fit": 20}}, "system": {"parallel": lanes}})
    kinds = [row[1] for row in grid(result, "Blocks").rows]
    assert kinds == ["1 of 2", "series", "20 FIT, shared", "5 FIT", "series, with supply", "5 FIT"]


def test_what_is_not_known_exactly_says_so():
    result = replace(system(TANK), cut_sets=CutSets(None, (), found=False), exact_fussell_vesely=False)
    assert "too hard to find" in text(result) and "FV (bound)" in text(result)
    assert "here an upper bound" in text(result, "html")


def test_countless_cut_sets_can_be_written_in_a_workbook():
    result = of({"fit": 1e5, "count": 100_000, "need": 50_000})
    assert "More than 1e+300 minimal cut sets" in text(result)
    assert system_report(result).render("xlsx").startswith(b"PK")


def test_a_top_event_that_needs_no_failure_is_no_good_news():
    report = text(of({"not": {"unreliability": 0.1}}))
    assert "The top event occurs with nothing failed." in report and "No single point" not in report
