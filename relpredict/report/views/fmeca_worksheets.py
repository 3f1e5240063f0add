"""An FMECA in full, with its worksheets: a document for a page or a PDF, too wide for a terminal."""

from dataclasses import replace

from relpredict.analysis.fmeca.result import Fmeca
from relpredict.analysis.fmeca.rows import FmecaItem
from relpredict.analysis.fmeca.safety import NO_COMPLIANCE, safety_rates
from relpredict.report import details
from relpredict.report import fmeca_details as tables
from relpredict.report import fmeca_wording as words
from relpredict.report.document import Block, Cell, Document, Facts, Grid, Heading, Paragraph, Tone
from relpredict.report.formatting import compact

NAMED_IN_A_CELL = 3
_CM, _CR = Heading("Cm", "scientific"), Heading("Cr", "scientific")


def full_document(result: Fmeca, in_print: bool = False) -> Document:
    prediction = result.prediction
    blocks: list[Block] = [words.headline(result), *words.alerts(result), *tables.out_of_step(result)]
    blocks += [tables.classes(result, "By severity"), _note(f"{words.CM_NOTE} Cr is the sum of Cm in one class.")]
    blocks += [tables.matrix(result, NAMED_IN_A_CELL, in_words=True), _note(tables.MATRIX_NOTE)]
    blocks += [tables.end_effects(result, "End effects"), _note(tables.END_EFFECTS_NOTE)]
    blocks += [_critical(result), _note(tables.CRITICAL_NOTE)]
    if result.safety:
        blocks += [Facts("FMEDA", words.safety_facts(result.safety), headline=True), *words.safety_caveats(result)]
        blocks.append(Paragraph(words.safety_function(result), quoted=True))
        blocks += [tables.safety_split(result.safety), _note(NO_COMPLIANCE)]
    head = words.worksheet_head(result)
    blocks.append(replace(head, facts=[fact for fact in head.facts if fact.value]))
    worksheets = [_task_101(result), _task_102(result), *([_fmeda(result)] if result.safety else [])]
    blocks += [replace(grid, sideways=True) for grid in worksheets]
    blocks += [tables.mode_assumptions(result), details.conditions(prediction)]
    blocks += [replace(grid, title=f"{grid.title}, in the rates") for grid in details.assumed(prediction)]
    in_use = details.tables_in_print(result.tables) if in_print else details.tables(result.tables)
    blocks += [details.not_rated(prediction), in_use, *map(_note, words.small_print(result))]
    return Document(words.title(result), words.subtitle(result), blocks)


def _note(text: str) -> Paragraph:
    return Paragraph(text, "quiet")


def _item(item: FmecaItem) -> str:
    """No other table here lists an item's parts, so a long list is not cut short but written in runs."""
    if len(item.refs) <= words.LISTED_REFS:
        return words.item_text(item)
    return f"{compact(item.refs)}: {item.qty:,} × {words.part_name(item)}"


def _critical(result: Fmeca) -> Grid:
    labels = ("ID", "Item", "Failure mode", "Phase", "End effect", "Class", "Compensating provisions", "Single point")
    rows = [
        (
            mode.id,
            _item(mode.item),
            mode.mode,
            mode.phase.name,
            mode.judgement.end_effect,
            mode.severity,
            mode.judgement.provisions,
            "yes" if mode.is_single_point else "no",
            words.if_rated(mode.item, mode.cm),
        )
        for mode in result.critical_modes
    ]
    tones: list[Tone] = ["bad" if mode.is_single_point else "plain" for mode in result.critical_modes]
    return tables.without_empty_columns(Grid(words.critical_title(result), [*map(Heading, labels), _CM], rows, tones))


def _task_101(result: Fmeca) -> Grid:
    labels = (
        *("ID", "Item", "Function", "Failure mode and cause", "Phase", "Local effect", "Next higher effect"),
        *("End effect", "Detection", "Compensating provisions", "Class", "Remarks"),
    )
    rows = []
    for mode in result.modes:
        said = mode.judgement
        what = (mode.id, _item(mode.item), mode.item.function, words.mode_and_cause(mode), mode.phase.name)
        effects = (words.local_effect(mode), said.next_effect, said.end_effect)
        rows.append((*what, *effects, said.detection, said.provisions, mode.severity or words.UNJUDGED, said.remarks))
    grid = Grid("Failure modes and effects (task 101)", [*map(Heading, labels)], rows, tables.tones(result.modes))
    return tables.without_empty_columns(grid)


def _task_102(result: Fmeca) -> Grid:
    headings = [*map(Heading, ("ID", "Item", "Failure mode", "Phase", "Class", "Level", "Data source"))]
    headings += [*(Heading(label, "number") for label in ("β", "α", "λp (FIT)", "t (h)")), _CM, _CR]
    rows = []
    for item in result.items:
        crs = {phase: item.cr_in(phase) for phase in result.phases}
        for mode in item.modes:
            row: list[Cell] = [mode.id, _item(item), mode.mode, mode.phase.name]
            row += [mode.severity or words.UNJUDGED, mode.level, words.data_source(mode), mode.beta, mode.alpha]
            row += [words.if_rated(item, item.qty * mode.lambda_p), mode.phase.hours]
            rows.append([*row, words.if_rated(item, mode.cm), words.if_rated(item, crs[mode.phase][mode.severity])])
    return tables.without_empty_columns(Grid("Criticality (task 102)", headings, rows, tables.tones(result.modes)))


def _fmeda(result: Fmeca) -> Grid:
    shown = ("dd", "du", "single_point", "latent", "detected")
    names = tables.INDUSTRIAL | tables.AUTOMOTIVE
    headings = [*map(Heading, ("ID", "Item", "Failure mode", "Phase", "Safety class")), Heading("FIT", "number")]
    headings += [Heading("Coverage", "percent"), Heading("Latent coverage", "percent")]
    headings += [Heading(names[name], "number") for name in shown]
    rows = []
    for mode in result.modes:
        said, rates = mode.judgement, safety_rates(mode)._asdict()
        what = (mode.id, _item(mode.item), mode.mode, mode.phase.name, said.safety or words.UNJUDGED)
        given = (words.if_rated(mode.item, mode.fit), said.coverage, said.latent_coverage)
        rows.append((*what, *given, *(rates[name] or None for name in shown)))
    tones: list[Tone] = ["plain" if mode.judgement.safety else "warning" for mode in result.modes]
    return tables.without_empty_columns(Grid("FMEDA by mode, in FIT", headings, rows, tones))
