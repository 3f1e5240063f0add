"""A system's minimal cut sets, and its events ranked by importance."""

import math
from dataclasses import replace

from relpredict.analysis.system.cut_sets import CutSet
from relpredict.analysis.system.engine.families import COUNTLESS
from relpredict.analysis.system.importance import FORMULAS
from relpredict.analysis.system.result import SystemResult
from relpredict.core.text import plural, some
from relpredict.report.document import Block, Cell, Fact, Facts, Grid, Heading, Paragraph, Style
from relpredict.report.formatting import number, shorten
from relpredict.report.system_wording import is_fault_tree, is_plain_series

BRIEF_ROWS = 5
_BRIEF_EVENTS_OF_SET, _BRIEF_NAME = 8, 40
_BRIEF_POINTS, _MOST_POINTS = 12, 200
# For each of `FORMULAS`: its column's heading, its full name, and its style.
_MEASURES: dict[str, tuple[str, str, Style]] = {
    "importance": ("Birnbaum", "Birnbaum importance", "number"),
    "criticality": ("Criticality", "Criticality", "percent"),
    "fussell_vesely": ("FV", "Fussell-Vesely (FV)", "percent"),
    "diagnostic": ("DIF", "Diagnostic importance (DIF)", "percent"),
    "raw": ("RAW", "Risk achievement worth (RAW)", "number"),
    "rrw": ("RRW", "Risk reduction worth (RRW)", "number"),
}
_NOT_IN_BRIEF = "diagnostic"


def count_text(result: SystemResult) -> str:
    sets = result.cut_sets
    if not sets.found:
        return "The minimal cut sets are too hard to find within the limits"
    if sets.count is None:
        return f"More than {COUNTLESS:.0e} minimal cut sets"
    if not sets.count:
        return f"No minimal cut set: {'the top event cannot occur' if is_fault_tree(result) else 'nothing can fail it'}"
    return plural(sets.count, "minimal cut set")


def single_points_alert(result: SystemResult, everything: bool = False) -> Paragraph:
    if points := result.single_point_names:
        return Paragraph(
            f"Single points of failure: {some(points, _MOST_POINTS if everything else _BRIEF_POINTS)}.", "warning"
        )
    if any(not one.events for one in result.cut_sets.likeliest):
        return Paragraph("The top event occurs with nothing failed.", "bad")
    return Paragraph("No single point of failure.", "good")


def cut_set_remarks(result: SystemResult) -> list[str]:
    """As lines of text, for JUnit."""
    likeliest = [f"{{{_events(one, False)}}} {number(one.probability)}" for one in result.cut_sets.likeliest[:3]]
    listed = f"; the likeliest: {', '.join(likeliest)}" if likeliest else ""
    return [single_points_alert(result).text, count_text(result) + listed]


def cut_set_blocks(result: SystemResult, everything: bool) -> list[Block]:
    """In a plain series the cut sets are the items, and the table of blocks ranks them already."""
    if is_plain_series(result):
        count = Paragraph(f"{count_text(result)}: in a series, each item is one.")
        return [count, _importances(result, everything)] if everything else [count]
    blocks = _cut_sets(result, everything)
    return [*blocks, _importances(result, everything)] if result.ranked_events else blocks


def formulas(result: SystemResult, everything: bool) -> Facts | Paragraph:
    """Of the measures that are shown."""
    whole = "the top event's probability" if is_fault_tree(result) else "the system's unreliability"
    symbols = f"Q is {whole}; Q1 and Q0 are Q with one copy of the event certain and impossible; q is its own"
    symbols += ", less the share that a common cause takes." if result.causes else "."
    if everything:
        facts = [Fact(name, _formula(result, key)) for key, (_, name, _) in _MEASURES.items()]
        return Facts("Measures of importance", [*facts, Fact("Symbols", symbols)])
    keys = _shown(everything) if is_fault_tree(result) else ["importance", "criticality"]
    listed = "; ".join(f"{_brief_name(key)} = {_formula(result, key)}" for key in keys)
    return Paragraph(f"{listed}. {symbols}", "quiet")


def _brief_name(key: str) -> str:
    return _MEASURES[key][1 if key == "fussell_vesely" else 0]


def _formula(result: SystemResult, key: str) -> str:
    return FORMULAS[key] + (", here an upper bound" if _is_bound(result, key) else "")


def _is_bound(result: SystemResult, key: str) -> bool:
    return key == "fussell_vesely" and not result.exact_fussell_vesely


def _shown(everything: bool) -> list[str]:
    return [key for key in _MEASURES if everything or key != _NOT_IN_BRIEF]


def _events(one: CutSet, everything: bool) -> str:
    names = one.names if everything else [shorten(name, _BRIEF_NAME) for name in one.names]
    return some(names, len(names) if everything else _BRIEF_EVENTS_OF_SET) or "nothing failed"


def _cut_sets(result: SystemResult, everything: bool) -> list[Block]:
    every = result.cut_sets.likeliest
    if not every:
        return [Paragraph(f"{count_text(result)}.")]
    sets = every if everything else every[:BRIEF_ROWS]
    has_alike = any(one.alike > 1 for one in sets)
    # With NOT or XOR, a cut set can occur without the top event, so it is no share of it.
    top = result.unreliability if result.evaluation.structure.is_coherent else 0.0
    headings = [Heading("Events"), Heading("Order", "int"), Heading("Probability", "number")]
    headings += [Heading("Share of Q", "percent")] * bool(top) + [Heading("Sets alike", "int")] * has_alike
    rows = []
    for one in sets:
        row: list[Cell] = [_events(one, everything), one.order, one.probability]
        row += [min(one.probability / top, 1.0)] if top else []
        rows.append([*row, _alike(one)] if has_alike else row)
    listed = (
        "" if sum(one.alike for one in sets) == result.cut_sets.count else f"; the likeliest {len(sets)} are listed"
    )
    each = " (figures are per set)" if has_alike else ""
    summary = count_text(result) + listed + each
    grid = Grid(summary, headings, rows, ["warning" if one.order < 2 else "plain" for one in sets])
    # A workbook names the table's sheet after its title.
    return [replace(grid, title="Minimal cut sets"), Paragraph(f"{summary}.")] if everything else [grid]


def _alike(one: CutSet) -> Cell:
    if one.alike < 10**15:
        return one.alike
    return f"{one.alike:.3e}" if one.alike < COUNTLESS else f"> {COUNTLESS:.0e}"


def _importances(result: SystemResult, everything: bool) -> Grid:
    keys = _shown(everything)
    events = result.ranked_events if everything else result.ranked_events[:BRIEF_ROWS]
    headings = [Heading("Event"), Heading("q", "number"), *(_heading(result, key, everything) for key in keys)]
    rows = []
    for event in events:
        figures = [getattr(event.measures, key) for key in keys]
        name = event.name if everything else shorten(event.name, _BRIEF_NAME)
        rows.append([name, event.fails, *("n/a" if math.isnan(figure) else figure for figure in figures)])
    title = "Events by criticality"
    if len(events) < len(result.ranked_events):
        title += f", the first {len(events)} of {len(result.ranked_events):,}"
    return Grid(title, headings, rows, ["warning" if event.single_point else "plain" for event in events])


def _heading(result: SystemResult, key: str, everything: bool) -> Heading:
    label, _, style = _MEASURES[key]
    label += " (bound)" if _is_bound(result, key) else ""
    if not everything:
        return Heading(label, style)
    # Without its spaces a formula stays on one line. Fractions keep the digits that small percentages lose.
    formula = "P(its cut sets)/Q" if key == "fussell_vesely" else FORMULAS[key].replace(" ", "")
    return Heading(f"{label} = {formula}", "number")
