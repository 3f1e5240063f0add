"""An FMECA on one screen, and in every other format."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from relpredict.analysis.fmeca.result import Fmeca
from relpredict.analysis.fmeca.rows import FailureMode
from relpredict.analysis.fmeca.safety import NO_COMPLIANCE
from relpredict.core.text import plural, some
from relpredict.report import fmeca_details as tables
from relpredict.report import fmeca_wording as words
from relpredict.report import wording
from relpredict.report.document import Block, Cell, Document, Grid, Heading, Paragraph
from relpredict.report.formatting import fact_text, number, percent_down, shorten
from relpredict.report.report import Report
from relpredict.report.views.board_report import board_junit, report_on

# On one screen: the rows of end effects, and those that the lists of modes and of what is out of step share.
BRIEF_EFFECTS, BRIEF_ROWS, FEWEST_ROWS = 8, 10, 3
_FIT, _CM = Heading("FIT", "number"), Heading("Cm", "scientific")


def fmeca_report(result: Fmeca) -> Report:
    report = report_on(result.prediction, result.to_dict, partial(_document, result))
    report = replace(report, sources=result.sources, warnings=result.warnings, checks=result.checks)
    page = replace(report, document=lambda _: _full_document(result, in_print=False))
    paper = replace(report, document=lambda _: _full_document(result, in_print=True))
    special = {
        "csv": partial(_csv, result),
        "html": partial(page.render, "html"),
        "xlsx": partial(_workbook, result),
        "junit": partial(_junit, result, report.name),
    }
    printed = partial(paper.for_customer, "pdf")
    return replace(report, special=special, headline=partial(_headline, result), printed=printed)


def _csv(result: Fmeca) -> bytes:
    from relpredict.report.fmeca_csv import render

    return render(result)


def _full_document(result: Fmeca, in_print: bool) -> Document:
    from relpredict.report.views.fmeca_worksheets import full_document

    return full_document(result, in_print)


def _workbook(result: Fmeca) -> bytes:
    from relpredict.report.workbook.fmeca import render

    return render(result)


def _junit(result: Fmeca, name: str) -> bytes:
    facts = [*words.headline(result).facts, *(words.safety_facts(result.safety) if result.safety else ())]
    remarks = [words.subtitle(result), *(f"{fact.label}: {fact_text(fact)}" for fact in facts), *result.warnings]
    return board_junit(
        name, result.checks, [result.prediction], [*remarks, NO_COMPLIANCE if result.safety else words.NO_CLAIM]
    )


def _headline(result: Fmeca) -> Document:
    blocks: list[Block] = [words.headline(result), *_safety(result), *words.alerts(result)]
    return Document(words.title(result), words.subtitle(result), blocks)


def _safety(result: Fmeca) -> list[Block]:
    if not result.safety:
        return []
    figures = []
    for name in words.METRICS:
        share = getattr(result.safety, name)
        figures.append(f"{name.upper()} {words.UNDEFINED if share is None else percent_down(share)}")
    blocks: list[Block] = [Paragraph(words.safety_function(result), quoted=True)] if result.safety_function else []
    blocks.append(Paragraph(f"FMEDA: {', '.join(figures)}, PMHF {number(result.safety.pmhf_fit)} FIT."))
    return [*blocks, *words.safety_caveats(result), Paragraph(NO_COMPLIANCE, "quiet")]


def _document(result: Fmeca, everything: bool) -> Document:
    """This serves the terminal and Markdown, which leave out a table that has no rows."""
    opening = _headline(result)
    is_begun = len(result.unjudged) < len(result.modes)
    blocks = [*opening.blocks, tables.classes(result)] if is_begun else list(opening.blocks)
    blocks += _details(result) if everything else _summary(result)
    notes = words.small_print(result) if everything else wording.caveats(result.prediction)
    return replace(opening, blocks=[*blocks, *(Paragraph(text, "quiet") for text in notes)])


def _summary(result: Fmeca) -> list[Block]:
    out_of_step = [_without_text(grid) for grid in tables.out_of_step(result)]
    lists = len(out_of_step) + sum(map(bool, (result.end_effects, result.critical_modes, result.unjudged)))
    brief = max(BRIEF_ROWS // max(lists, 1), FEWEST_ROWS)
    # A file that is out of step comes first, so the lists of effects and of critical modes give way.
    effects = tables.end_effects(result, brief=FEWEST_ROWS if out_of_step else BRIEF_EFFECTS)
    effects = replace(effects, rows=[[shorten(str(row[0]), 40), *row[1:]] for row in effects.rows])
    advice = "Add --all for every mode and assumption; -o FILE.xlsx writes the worksheets."
    blocks: list[Block] = [effects] if result.entries_without_part else [effects, _critical(result, brief)]
    if singles := [words.mode_label(mode) for mode in result.critical_modes if mode.is_single_point]:
        blocks.append(Paragraph(f"Single failure points: {some(singles, FEWEST_ROWS)}.", "warning"))
    blocks += [replace(grid, brief=brief) for grid in out_of_step]
    if not (result.effects.source and result.parts_without_entry):
        blocks.append(_largest_unjudged(result, brief))
    if not result.effects.source:
        blocks.append(Paragraph("To begin, --write-effects FILE writes rows to fill in; then add --effects FILE."))
    if result.assumptions:
        blocks.append(Paragraph(f"Assumed: the modes of {plural(len(result.assumptions), 'kind')} of part.", "quiet"))
    return [*blocks, Paragraph(advice, "quiet")]


def _without_text(grid: Grid) -> Grid:
    """A table of what is out of step, with short rows."""
    if grid.headings[-1] == tables.ENTRY_TEXT:
        numbers: dict[Cell, list[str]] = {}
        for row, reason, _ in grid.rows:
            numbers.setdefault(reason, []).append(str(row))
        rows = [(some(found, 2), reason) for reason, found in numbers.items()]
        return Grid(grid.title, [Heading("Rows"), Heading("Why")], rows)
    return replace(grid, rows=[[shorten(str(row[0]), 24), shorten(str(row[1]), 24), *row[2:]] for row in grid.rows])


def _critical(result: Fmeca, brief: int | None) -> Grid:
    headings = [*map(Heading, ("Critical", "Mode", "End effect", "Class")), _CM, Heading("")]
    rows = [
        (
            shorten(mode.item.label, 18) if brief else mode.item.label,
            shorten(mode.mode, 18) if brief else mode.mode,
            shorten(mode.judgement.end_effect, 26) if brief else mode.judgement.end_effect,
            mode.severity,
            words.if_rated(mode.item, mode.cm),
            "single point" * mode.is_single_point,
        )
        for mode in result.critical_modes
    ]
    return _with_phases(Grid("", headings, rows, brief=brief), result, result.critical_modes)


def _largest_unjudged(result: Fmeca, brief: int) -> Grid:
    headings = [*map(Heading, ("Unjudged", "Part", "Mode")), _FIT, Heading("Share", "percent")]
    rows = [
        (
            shorten(mode.item.label, 22),
            shorten(mode.item.line.text, 20),
            shorten(mode.mode, 24),
            words.if_rated(mode.item, mode.fit),
            result.prediction.share(mode.fit) if mode.item.is_rated else None,
        )
        for mode in result.unjudged
    ]
    return _with_phases(Grid("", headings, rows, brief=brief), result, result.unjudged)


def _with_phases(grid: Grid, result: Fmeca, modes: Sequence[FailureMode]) -> Grid:
    if len(result.phases) > 1:
        rows = [[*row, shorten(mode.phase.name, 14)] for row, mode in zip(grid.rows, modes, strict=True)]
        grid = replace(grid, headings=[*grid.headings, Heading("Phase")], rows=rows)
    return tables.without_empty_columns(grid)


def _details(result: Fmeca) -> list[Block]:
    headings = [*map(Heading, ("ID", "Item", "Mode", "Effect", "Class", "Level")), _FIT, _CM]
    rows = [
        (
            mode.id,
            mode.item.label,
            mode.mode,
            mode.judgement.end_effect or words.local_effect(mode),
            mode.severity or words.UNJUDGED,
            mode.level,
            words.if_rated(mode.item, mode.fit),
            words.if_rated(mode.item, mode.cm),
        )
        for mode in result.modes
    ]
    every_mode = _with_phases(Grid("Every mode", headings, rows, tables.tones(result.modes)), result, result.modes)
    blocks: list[Block] = [tables.end_effects(result), _critical(result, None), tables.matrix(result, 0)]
    if result.safety:
        blocks.append(tables.safety_split(result.safety))
    return [*blocks, every_mode, *tables.out_of_step(result), tables.mode_assumptions(result)]
