"""The worksheets of MIL-STD-1629A's tasks 101 and 102, and the items whose rates they divide.

Each input has one cell: a severity on task 101, alpha and beta on task 102, a rate on Items and a time on Summary.
The other sheets look it up by the row's identification number.
"""

from relpredict.analysis.fmeca.result import Fmeca
from relpredict.analysis.fmeca.rows import SEVERITIES, FailureMode, FmecaItem, FmecaPhase
from relpredict.report import fmeca_wording as words
from relpredict.report.fmeca_wording import NO_RATE, UNJUDGED
from relpredict.report.formatting import compact
from relpredict.report.workbook.book import ReportBook
from relpredict.report.workbook.form import WORKING, FormHead, FormTab
from relpredict.report.workbook.listing import ListingColumn as Column
from relpredict.report.workbook.listing import RowCells
from relpredict.report.workbook.parts import TOTAL
from relpredict.report.workbook.tab import CellEntry

MISSION = "Mission_hours"
ID = Column("Ident. number", widest=8)
ITEM = Column("Item / functional identification", widest=19)
FUNCTION = Column("Function", widest=16)
MODE = Column("Failure modes and causes", widest=16)
PHASE = Column("Mission phase / operational mode", widest=11)
LOCAL = Column("Local effects", widest=22, group="Failure effects")
NEXT = Column("Next higher level", widest=18, group="Failure effects")
END = Column("End effects", widest=17, group="Failure effects")
DETECTION = Column("Failure detection method", widest=16)
PROVISIONS = Column("Compensating provisions", widest=16)
SEVERITY = Column("Severity class", widest=9)
REMARKS = Column("Remarks", widest=17)

LEVEL = Column("Probability level", widest=10)
SOURCE = Column("Failure rate data source", widest=21)
BETA = Column("Failure effect probability β", "number", 10)
ALPHA = Column("Failure mode ratio α", "number", 8)
LAMBDA = Column("Failure rate λp (FIT)", "fit", 12)
TIME = Column("Operating time t (h)", "number", 10)
CM = Column("Failure mode criticality Cm", "scientific", 9)
CR = Column("Item criticality Cr", "scientific", 9)
KEY = Column("Key on Items", "id", 8, WORKING)
FIT = Column("Adds to the rate (FIT)", "fit", 12, WORKING)
COUNTED_BETA = Column("β as counted", "number", 8, WORKING)
EFFECT = Column("End effect", widest=250, group=WORKING)

_NUMBER, _REFS, _PART = Column("Item", "id"), Column("Designators", widest=32), Column("Part", widest=22)
_TYPE, _QTY, _EACH = Column("Type", widest=23), Column("Qty", "int"), Column("One part (FIT)", "fit")
ALPHAS = Column("Sum of α", "number", 6)
PHASE_NUMBER = Column("Phase number", "id", 8, WORKING)
_CRS = {
    severity: Column(severity or "Unjudged", "scientific", 9, "Item criticality Cr, by severity class")
    for severity in (*SEVERITIES, None)
}
_LISTED_IN_FULL = 40

_NOTE_101 = (
    "Each row supposes that its mode is the only failure. Severity: "
    f"{', '.join(map(words.class_name, SEVERITIES))}. Nobody has judged a mode marked {UNJUDGED}: it may be of class I."
)
_NOTE_102 = (
    f"{words.CM_NOTE} λp is that of all the item's parts together. Cr is the sum of the item's Cm in the row's class "
    "and phase, and is repeated on each such row. An unjudged mode counts with β = 1."
)
_NOTE_ITEMS = "An item is the parts of one BOM line that are judged alike. Its modes are numbered after it."


def phase_name(result: Fmeca, phase: FmecaPhase, what: str) -> str:
    """The name of a phase's cell on the summary. `what` is hours, share or FIT."""
    if len(result.phases) == 1:
        return {"hours": MISSION, "share": "1", "FIT": TOTAL}[what]
    return f"Phase_{result.phases.index(phase) + 1}_{what}"


def identification(mode: FailureMode) -> RowCells:
    """The columns that every worksheet starts with."""
    return {
        ID: mode.id,
        ITEM: words.item_text(mode.item),
        FUNCTION: mode.item.function,
        MODE: words.mode_and_cause(mode),
        PHASE: mode.phase.name or "all",
    }


class Worksheets:
    def __init__(self, book: ReportBook, result: Fmeca) -> None:
        self.result, start = result, [ID, ITEM, FUNCTION, MODE, PHASE]
        columns = [*start, LOCAL, NEXT, END, DETECTION, PROVISIONS, SEVERITY, REMARKS]
        self.effects = FormTab(book, "Task 101", columns, len(result.modes))
        columns = [*start, SEVERITY, LEVEL, SOURCE, BETA, ALPHA, LAMBDA, TIME, CM, CR, REMARKS]
        self.criticality = FormTab(book, "Task 102", [*columns, KEY, FIT, COUNTED_BETA, EFFECT], len(result.modes))
        columns = [_NUMBER, _REFS, _PART, _TYPE, *[PHASE] * (len(result.phases) > 1), _QTY, _EACH, LAMBDA, ALPHAS]
        rows = len(result.items) * len(result.phases)
        self.items = FormTab(book, "Items", [*columns, *_CRS.values(), KEY, PHASE_NUMBER], rows)

    def figure(self, column: Column, id_cell: str) -> str:
        """A formula's term for a mode's cell on task 102."""
        return self.criticality.look_up(column, ID, id_cell)

    def write(self, head: FormHead) -> None:
        result = self.result
        note = _NOTE_101
        if any(map(words.is_proposed, result.modes)):
            note += f" A local effect marked '{words.PROPOSED}' is the program's, and nobody has confirmed it."
        self.effects.write("Failure mode and effects analysis", note, head, list(map(_effects_row, result.modes)))
        self.effects.allow(SEVERITY, [*SEVERITIES, UNJUDGED])
        rows = []
        for item in result.items:
            crs = {phase: item.cr_in(phase) for phase in result.phases}
            rows += [self._criticality_row(mode, crs[mode.phase][mode.severity]) for mode in item.modes]
        self.criticality.write("Criticality analysis", _NOTE_102, head, rows)
        self.criticality.allow(ALPHA)
        self.criticality.allow(BETA)
        rows = [self._item_row(item, phase) for item in result.items for phase in result.phases]
        self.items.write("Items, their rates and their criticality", _NOTE_ITEMS, head, rows)
        for sheet in (self.effects, self.criticality):
            sheet.mark(SEVERITY, f'{{cell}}="{UNJUDGED}"', "assumed")
        self.items.mark(ALPHAS, "ABS({cell}-1)>0.000001", "alarm")

    def _key(self, item: FmecaItem, phase: FmecaPhase) -> int:
        phases = self.result.phases
        return (item.id - 1) * len(phases) + phases.index(phase) + 1

    def _criticality_row(self, mode: FailureMode, cr: float) -> RowCells:
        sheet, item, said = self.criticality, mode.item, mode.judgement
        own, span = sheet.own, sheet.span
        stated = self.effects.look_up(SEVERITY, ID, own(ID))
        classes = ",".join(f'"{severity}"' for severity in SEVERITIES)
        severity = f'=IFERROR(INDEX({{{classes}}},MATCH({stated},{{{classes}}},0)),"{UNJUDGED}")'
        is_unjudged, rate = f'{own(SEVERITY)}="{UNJUDGED}"', f"{own(ALPHA)}*N({own(LAMBDA)})"
        hours, share, board = (phase_name(self.result, mode.phase, what) for what in ("hours", "share", "FIT"))

        def rated(value: float | str | None, formula: str) -> CellEntry:
            return CellEntry(value if item.is_rated else NO_RATE, "", _if_number(own(LAMBDA), formula))

        cr_formula = f"SUMIFS({span(CM)},{span(KEY)},{own(KEY)},{span(SEVERITY)},{own(SEVERITY)})"
        beta = f"=IF(OR({is_unjudged},NOT(ISNUMBER({own(BETA)}))),1,{own(BETA)})"
        effect = f'=IF({is_unjudged},"",{self.effects.look_up(END, ID, own(ID))}&"")'
        is_assumed = mode.share.origin not in ("table", "effects")
        return identification(mode) | {
            SEVERITY: CellEntry(mode.severity or UNJUDGED, "", severity),
            LEVEL: rated(mode.level, self._level(f"IF({board}>0,{rate}/{board},0)")),
            SOURCE: words.data_source(mode),
            BETA: CellEntry(mode.beta, "input" if mode.severity and said.beta is not None else "assumed input"),
            ALPHA: CellEntry(mode.alpha, "assumed input" if is_assumed else "input"),
            LAMBDA: CellEntry(
                words.if_rated(item, item.qty * mode.lambda_p), "", f"={self.items.look_up(LAMBDA, KEY, own(KEY))}"
            ),
            TIME: CellEntry(mode.phase.hours, "", f"={hours}"),
            CM: rated(mode.cm, f"{own(COUNTED_BETA)}*{rate}*{own(TIME)}/1E9"),
            CR: rated(cr, cr_formula),
            REMARKS: said.remarks,
            KEY: self._key(item, mode.phase),
            FIT: CellEntry(mode.fit, "", f"={rate}*{share}"),
            COUNTED_BETA: CellEntry(mode.beta, "", beta),
            EFFECT: CellEntry(said.end_effect if mode.severity else "", "", effect),
        }

    def _level(self, share: str) -> str:
        """A share that lies on a limit takes the higher level, whatever its rounding."""
        rising = self.result.levels[::-1]
        limits = ",".join(["-1", *(f"{level.least:.15G}" for level in rising[1:])])
        letters = ",".join('"' + level.letter.replace('"', '""') + '"' for level in rising)
        return f"LOOKUP({share}+1E-12,{{{limits}}},{{{letters}}})"

    def _item_row(self, item: FmecaItem, phase: FmecaPhase) -> RowCells:
        own, span = self.items.own, self.criticality.span
        each = next(mode.lambda_p for mode in item.modes if mode.phase is phase)
        of_item = f"{span(KEY)},{own(KEY)}"
        cells: RowCells = {
            _NUMBER: item.id,
            _REFS: compact(item.refs) if len(item.refs) > _LISTED_IN_FULL else words.designators(item, _LISTED_IN_FULL),
            _PART: words.part_name(item),
            _TYPE: item.line.type,
            PHASE: phase.name,
            _QTY: CellEntry(item.qty, "input"),
            _EACH: CellEntry(words.if_rated(item, each), "input"),
            LAMBDA: CellEntry(
                words.if_rated(item, item.qty * each), "", _if_number(own(_EACH), f"{own(_QTY)}*{own(_EACH)}")
            ),
            ALPHAS: CellEntry(1, "", f"=SUMIFS({span(ALPHA)},{of_item})"),
            KEY: self._key(item, phase),
            PHASE_NUMBER: self.result.phases.index(phase) + 1,
        }
        for severity, cr in item.cr_in(phase).items():
            formula = f'SUMIFS({span(CM)},{of_item},{span(SEVERITY)},"{severity or UNJUDGED}")'
            cells[_CRS[severity]] = CellEntry(words.if_rated(item, cr), "", _if_number(own(LAMBDA), formula))
        return cells


def _if_number(cell: str, formula: str) -> str:
    return f'=IF(ISNUMBER({cell}),{formula},"{NO_RATE}")'


def _effects_row(mode: FailureMode) -> RowCells:
    said = mode.judgement
    return identification(mode) | {
        LOCAL: CellEntry(words.local_effect(mode), "proposed" * words.is_proposed(mode)),
        NEXT: said.next_effect,
        END: said.end_effect,
        DETECTION: said.detection,
        PROVISIONS: said.provisions,
        SEVERITY: CellEntry(mode.severity or UNJUDGED, "input"),
        REMARKS: said.remarks,
    }
