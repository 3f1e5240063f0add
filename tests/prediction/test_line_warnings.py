"""The warnings of many lines as a few sentences."""

import relpredict


def conflicts(write, quantities):
    """The warnings on capacitors whose value and description disagree, each in another way."""
    rows = [f"{qty},{at}nF,ceramic capacitor {at}uF" for at, qty in enumerate(quantities, 1)]
    warnings = relpredict.predict(write("b.csv", "\n".join(["qty,value,description", *rows]))).warnings
    return [text for text in warnings if "description gives" in text or "disagree" in text]


def test_each_line_has_its_own_warning_and_the_largest_comes_first(write):
    first, second = conflicts(write, [1, 50])
    assert first.startswith("row 3: capacitance is taken as 2 nF")
    assert second.startswith("row 2: capacitance is taken as 1 nF")


def test_beyond_five_the_smallest_lines_are_only_named(write):
    *quoted, rest = conflicts(write, [1, 20, 30, 40, 50, 60, 2])
    assert [text.partition(":")[0] for text in quoted] == ["row 7", "row 6", "row 5", "row 4", "row 3"]
    assert rest == "texts disagree: likewise 2 more lines: row 8, row 2"
