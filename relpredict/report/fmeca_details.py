"""The tables of an FMECA that several of its reports show."""

from collections.abc import Sequence
from dataclasses import replace

from relpredict.analysis.fmeca.in_step import StrayEntry
from relpredict.analysis.fmeca.result import Fmeca
from relpredict.analysis.fmeca.rows import SEVERITIES, FailureMode
from relpredict.analysis.fmeca.safety import SafetyMetrics
from relpredict.core.text import plural, some
from relpredict.report import details
from relpredict.report import fmeca_wording as words
from relpredict.report.document import Cell, Grid, Heading, Tone

# Severity rises to the right, and an unjudged mode may be the worst of all.
MATRIX_CLASSES = (*reversed(SEVERITIES), None)
MATRIX_NOTE = (
    "Severity rises to the right and probability upwards, so the nearer a mode is to the top right corner, the sooner "
    "it needs action. A mode's level follows from its share of the board's rate in its phase, before β."
)
END_EFFECTS_NOTE = (
    "An end effect's rate is the sum of β × rate over its modes; what β leaves of a mode is taken to have no effect. "
    "At worst, it also has every unjudged mode, and those of its class that name no end effect."
)
CRITICAL_NOTE = (
    "The modes of class I and II. One with β above 0 and no compensating provision is a single failure point. "
    "Unjudged modes are not listed, and any of them may belong here."
)
# By the fields of `SafetyRates`.
INDUSTRIAL = {
    "sd": "Safe, detected",
    "su": "Safe, undetected",
    "dd": "Dangerous, detected",
    "du": "Dangerous, undetected",
    "no_effect": "No effect",
}
AUTOMOTIVE = {
    "single_point": "Single-point and residual",
    "latent": "Multiple-point, latent",
    "detected": "Multiple-point, detected",
    "safe": "Safe",
    "unrelated": "Not safety-related",
}
ENTRY_TEXT, _FIT = Heading("Text"), Heading("FIT", "number")


def tones(modes: Sequence[FailureMode]) -> list[Tone]:
    return ["plain" if mode.severity else "warning" for mode in modes]


def without_empty_columns(grid: Grid) -> Grid:
    used = [at for at in range(len(grid.headings)) if any(row[at] not in (None, "") for row in grid.rows)]
    rows = [[row[at] for at in used] for row in grid.rows]
    return replace(grid, headings=[grid.headings[at] for at in used], rows=rows)


def classes(result: Fmeca, title: str = "") -> Grid:
    headings = [Heading("Severity"), Heading("Modes", "int"), _FIT, Heading("Cr", "scientific")]
    rows = [(words.class_name(each.severity), each.modes, each.fit, each.cr, each.share) for each in result.classes]
    row_tones: list[Tone] = ["warning" if each.modes and not each.severity else "plain" for each in result.classes]
    return Grid(title, [*headings, Heading("Share", "bar")], rows, row_tones)


def matrix_levels(result: Fmeca) -> dict[str | None, str]:
    """The matrix's rows from the top. Modes without a rate may be the most frequent of all."""
    levels: dict[str | None, str] = {None: "No rate"} if any(level is None for _, level in result.matrix) else {}
    for level in result.levels:
        levels[level.letter] = f"{level.letter} {level.name}" + f" (≥ {100 * level.least:g} %)" * bool(level.least)
    return levels


def matrix(result: Fmeca, most: int, in_words: bool = False) -> Grid:
    """A cell counts its modes, and gives the `most` that have the largest Cm, by their numbers or `in_words`."""

    def cell(modes: Sequence[FailureMode]) -> Cell:
        if not modes or not most:
            return len(modes) or None
        names = (words.mode_label(mode) if in_words else mode.id for mode in modes)
        return f"{plural(len(modes), 'mode')}: {some(names, most)}"

    headings = [Heading(words.class_name(severity), "text" if most else "int") for severity in MATRIX_CLASSES]
    rows = [
        [name, *(cell(result.matrix.get((severity, level), ())) for severity in MATRIX_CLASSES)]
        for level, name in matrix_levels(result).items()
    ]
    return Grid("Criticality matrix", [Heading("Probability level"), *headings], rows, matrix=True)


def end_effects(result: Fmeca, title: str = "", brief: int | None = None) -> Grid:
    is_open = any(each.worst_fit > each.fit for each in result.end_effects)
    headings = [Heading("End effect"), Heading("Class"), Heading("Modes", "int"), Heading("β × FIT", "number")]
    headings += [Heading("At worst", "number"), Heading("In a mission", "scientific")]
    rows = [
        (each.name, each.severity, len(each.modes), each.fit, each.worst_fit if is_open else None, each.cm)
        for each in result.end_effects
    ]
    return without_empty_columns(Grid(title, headings, rows, brief=brief))


def safety_split(safety: SafetyMetrics) -> Grid:
    rates = safety.rates._asdict()
    rows = [
        (one_name, rates[one], other_name, rates[other])
        for (one, one_name), (other, other_name) in zip(INDUSTRIAL.items(), AUTOMOTIVE.items(), strict=True)
    ]
    rows.append(("Unjudged", rates["unjudged"], "Unjudged", rates["unjudged"]))
    return Grid("", [Heading("For SFF and DC"), _FIT, Heading("For SPFM, LFM and PMHF"), _FIT], rows)


def out_of_step(result: Fmeca) -> list[Grid]:
    """The parts that the effects file lacks, and its rows that no longer fit, with their text. No table is empty."""
    if not result.effects.source:
        return []
    bare = [
        (", ".join(each.refs) or each.label, details.part_name(each.line), each.line.type, fit)
        for each in result.parts_without_entry
        for fit in [each.fit if each.line.rate else words.NO_RATE]
    ]
    grids = [
        Grid("Parts without an entry", [*map(Heading, ("Designators", "Part", "Type")), _FIT], bare),
        _entries("Entries without a part", words.unused_entries(result)),
        _entries("Entries to check", words.rewired_entries(result)),
    ]
    return [grid for grid in grids if grid.rows]


def _entries(title: str, strays: Sequence[StrayEntry]) -> Grid:
    rows = [
        (each.entry.row, each.reason, "; ".join(f"{name}: {text}" for name, text in each.entry.cells.items()))
        for each in strays
    ]
    return Grid(title, [Heading("Row", "int"), Heading("Why"), ENTRY_TEXT], rows)


def mode_assumptions(result: Fmeca) -> Grid:
    return Grid("Assumed modes", [Heading("What was assumed, and where")], [[text] for text in result.assumptions])
