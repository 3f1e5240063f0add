"""An FMECA as the workbook that goes to a customer."""

from relpredict.analysis.fmeca.end_effects import EndEffect
from relpredict.analysis.fmeca.result import Fmeca
from relpredict.report import details
from relpredict.report import fmeca_details as tables
from relpredict.report import fmeca_wording as words
from relpredict.report.customer_wording import for_customer, plain_blocks
from relpredict.report.document import Grid, Heading
from relpredict.report.workbook import fmeca_worksheets as columns
from relpredict.report.workbook.book import ReportBook
from relpredict.report.workbook.flow import Flow
from relpredict.report.workbook.fmeca_safety import FmedaSheet
from relpredict.report.workbook.fmeca_summary import UNJUDGED_FIT, FmecaSummary, head_name
from relpredict.report.workbook.fmeca_worksheets import Worksheets
from relpredict.report.workbook.form import FormHead, FormTab, MatrixTab
from relpredict.report.workbook.listing import ListingColumn as Column
from relpredict.report.workbook.listing import RowCells, list_grid
from relpredict.report.workbook.prediction import Contents, described_list, provenance_sheet
from relpredict.report.workbook.tab import CellEntry

IDS_IN_A_CELL = 50
_END, _SINGLE = Column("End effect", widest=22), Column("Single failure point", widest=8)
_NAME, _MODES = Column("End effect", widest=44), Column("Modes", "int")
_RATE, _WORST = Column("Rate (FIT)", "fit"), Column("At worst (FIT)", "fit")
_COUNT, _CAUSES = Column("Expected in a mission", "scientific", 10), Column("Largest causes, as computed", widest=52)
_NAMED_CAUSES = 4
_ABOUT = {
    "Parts without an entry": "Out of step: the effects file says nothing of these parts.",
    "Entries without a part": "Out of step: rows of the effects file that find no part, with their text.",
    "Entries to check": "Out of step: rows that are still used, though the circuit has changed around their part.",
    "Assumed modes": "The parts whose modes are not the handbook's own for their kind.",
}


def render(result: Fmeca) -> bytes:
    prediction = result.prediction
    book = ReportBook(words.title(result), prediction.settings.profile.title_block)
    flow = Flow(book, "Summary", book.title, words.subtitle(result))
    flow.title_block()
    head = _head(result)
    sheets = Worksheets(book, result)
    sheets.write(head)
    contents: Contents = [
        (sheets.effects, "The FMEA worksheet: each mode's effects and severity."),
        (sheets.criticality, "The criticality worksheet: β, α, λp, t, Cm and Cr."),
        (sheets.items, "Each item's parts and rate, and its Cr in each class."),
        (_matrix(book, result, head), "The modes by severity and probability level."),
        (_critical(book, sheets, head), "The modes of class I and II, and the single failure points."),
        (_end_effects(book, sheets, head), "The rate of each end effect."),
    ]
    fmeda = FmedaSheet(book, sheets) if result.safety else None
    if fmeda and result.safety:
        fmeda.fill(head, result.safety)
        contents.append((fmeda, "Each mode's safety class and coverages, and the rates that follow."))
    for grid in plain_blocks([*tables.out_of_step(result), tables.mode_assumptions(result)]):
        contents.append((list_grid(book, grid, _ABOUT[grid.title]), _ABOUT[grid.title]))
    warnings = Grid("Warnings", [Heading("Warning")], [[for_customer(text)] for text in result.warnings])
    grids = [*details.assumed(prediction), details.not_rated(prediction), warnings, details.tables(result.tables)]
    contents += [described_list(book, grid) for grid in grids]
    provenance = provenance_sheet(book, prediction, result.sources)
    contents.append((provenance, "The program, the input files and how the columns were read."))
    FmecaSummary(flow, sheets, fmeda).write(contents)
    return book.finish()


def _head(result: Fmeca) -> FormHead:
    """Every worksheet shows what is typed on the summary."""
    fields = [
        CellEntry(f"{fact.label}: {fact.value}", "", f'="{fact.label}: "&{head_name(number)}')
        for number, fact in enumerate(words.worksheet_head(result).facts, 1)
    ]
    return fields[: len(fields) // 2], fields[len(fields) // 2 :]


def _matrix(book: ReportBook, result: Fmeca, head: FormHead) -> MatrixTab:
    note = f"{tables.MATRIX_NOTE} A cell names its largest Cm first; filter Task 102 by class and level for them all."
    return MatrixTab(book, "Matrix", tables.matrix(result, IDS_IN_A_CELL), note, head)


def _critical(book: ReportBook, sheets: Worksheets, head: FormHead) -> FormTab:
    result = sheets.result
    shown = [columns.ID, columns.ITEM, columns.FUNCTION, columns.MODE, *[columns.PHASE] * (len(result.phases) > 1)]
    shown += [_END, columns.SEVERITY, columns.CM, columns.CR, columns.DETECTION, columns.PROVISIONS, _SINGLE]
    sheet = FormTab(book, "Critical items", [*shown, columns.REMARKS], len(result.critical_modes))
    rows = []
    for mode in result.critical_modes:
        said, item = mode.judgement, mode.item
        figures = {
            columns.SEVERITY: mode.severity,
            columns.CM: words.if_rated(item, mode.cm),
            columns.CR: words.if_rated(item, item.cr_in(mode.phase)[mode.severity]),
        }
        row = columns.identification(mode)
        for column, value in figures.items():
            row[column] = CellEntry(value, "", f"={sheets.figure(column, sheet.own(columns.ID))}")
        row |= {_END: said.end_effect, columns.DETECTION: said.detection, columns.PROVISIONS: said.provisions}
        row[_SINGLE] = CellEntry("yes", "bad strong") if mode.is_single_point else "no"
        rows.append(row | {columns.REMARKS: said.remarks})
    sheet.write(words.critical_title(result), tables.CRITICAL_NOTE, head, rows)
    return sheet


def _end_effects(book: ReportBook, sheets: Worksheets, head: FormHead) -> FormTab:
    effects = sheets.result.end_effects
    shown = [_NAME, columns.SEVERITY, _MODES, _RATE, _WORST, _COUNT, _CAUSES]
    sheet = FormTab(book, "End effects", shown, len(effects))
    sheet.write("End effects", tables.END_EFFECTS_NOTE, head, [_effect_row(sheet, sheets, each) for each in effects])
    return sheet


def _effect_row(sheet: FormTab, sheets: Worksheets, effect: EndEffect) -> RowCells:
    span = sheets.criticality.span
    # SUMIF would read a name such as `5V*` or `>5 A` as a pattern.
    leading = f"--EXACT({span(columns.EFFECT)},{sheet.own(_NAME)})"
    rates = f"{span(columns.FIT)},{span(columns.COUNTED_BETA)}"
    of_class = "+".join(f'({span(columns.SEVERITY)}="{severity}")' for severity in effect.severities)
    unnamed = f'SUMPRODUCT(({of_class})*({span(columns.EFFECT)}=""),{rates})'
    largest = sorted(effect.modes, key=lambda mode: -mode.cm)[:_NAMED_CAUSES]
    return {
        _NAME: effect.name,
        columns.SEVERITY: effect.severity,
        _MODES: CellEntry(len(effect.modes), "", f"=SUMPRODUCT({leading})"),
        _RATE: CellEntry(effect.fit, "", f"=SUMPRODUCT({leading},{rates})"),
        _WORST: CellEntry(effect.worst_fit, "", f"={sheet.own(_RATE)}+{UNJUDGED_FIT}+{unnamed}"),
        _COUNT: CellEntry(effect.cm, "", f"=SUMPRODUCT({leading},{span(columns.CM)})"),
        _CAUSES: ", ".join(map(words.mode_label, largest)),
    }
