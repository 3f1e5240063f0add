"""A sheet per family: each line's inputs and factors, and its rate as a formula over them."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from relpredict.core.inputs import Input, input_specs
from relpredict.core.text import some
from relpredict.parts.model import Confidence
from relpredict.prediction.line import Line
from relpredict.report import details, origins, wording
from relpredict.report.equations import formula, quantity, unit_of
from relpredict.report.workbook.book import ReportBook
from relpredict.report.workbook.listing import ListingColumn, ListingTab, RowCells
from relpredict.report.workbook.stresses import PHYSICAL, StressesTab, has_case
from relpredict.report.workbook.tab import CellEntry
from relpredict.standards.rate import FACTOR_IN_FORMULA, FIT_PER_FPMH, Rate, Segment

LINE = ListingColumn("Line", "id")
REFS = ListingColumn("Designators", widest=20)
PART = ListingColumn("Part", widest=20)
TYPE = ListingColumn("Type", widest=22)
SECTION = ListingColumn("Section", widest=18)
QTY = ListingColumn("Qty", "int")
PHASE = ListingColumn("Phase", widest=20, group="Time")
POWERED = ListingColumn("Powered", group="Time")
SHARE = ListingColumn("Share of time", "percent", group="Time")
DORMANCY = ListingColumn("Dormancy", "number", group="Time")
FPMH = ListingColumn("λp (FPMH)", "fpmh", group="Rate")
EACH = ListingColumn("FIT each", "rate", group="Rate")
FIT = ListingColumn("FIT", "rate", group="Rate")
CASE = ListingColumn("Case", "id", group="Stresses")
SCALE = ListingColumn("Scale", "number", group="Stresses")

_HANDY_UNITS = {"F": ("µF", 1e6), "H": ("µH", 1e6), "Hz": ("MHz", 1e-6)}
_TYPE_LOOKS = {Confidence.GIVEN: "given", Confidence.GUESS: "assumed", Confidence.NONE: "given"}
_MOST_REFS = 12


class Rated(NamedTuple):
    """A line under its number in the list of parts."""

    number: int
    line: Line
    rate: Rate


def type_entry(line: Line) -> CellEntry:
    return CellEntry(line.type, _TYPE_LOOKS.get(line.part.confidence, "recognised"))


def _segments(rate: Rate) -> Sequence[Segment]:
    return rate.segments or [Segment(phase="", share=1.0, powered=True, dormancy=1.0, rate=rate)]


def _in_order(sequences: Iterable[Iterable[str]]) -> list[str]:
    """The names of all the sequences, each after the one that it follows where it first appears."""
    names: list[str] = []
    for sequence in dict.fromkeys(map(tuple, sequences)):
        place = 0 if not names or any(name in names for name in sequence) else len(names)
        for name in sequence:
            if name not in names:
                names.insert(place, name)
            place = names.index(name) + 1
    return names


def _shown_unit(name: str) -> tuple[str, float]:
    """The unit of an input's column, and what its values are multiplied by."""
    unit = unit_of(name)
    return _HANDY_UNITS.get(unit, (unit, 1))


def _input_columns(rates: Sequence[Rate]) -> dict[str, ListingColumn]:
    """An input that is also a factor stands among the factors."""
    is_text = {
        name: isinstance(given.value, str | bool)
        for rate in rates
        for name, given in rate.inputs.items()
        if name not in rate.factors
    }
    order = {name: index for index, name in enumerate(input_specs())}
    columns = {}
    for name in sorted(is_text, key=lambda name: order.get(name, len(order))):
        unit, _ = _shown_unit(name)
        label = details.words(name) + (f" ({unit})" if unit else "")
        columns[name] = ListingColumn(label, "text" if is_text[name] else "number", 20, "Inputs")
    return columns


def _factor_columns(rates: Sequence[Rate]) -> dict[str, ListingColumn]:
    """Factors that only lead to others come first, apart from those that a formula reads."""
    live = {name for text in {rate.model.formula for rate in rates} for name in FACTOR_IN_FORMULA.findall(text)}
    names = _in_order(rate.factors for rate in rates)
    columns = {}
    for name in names:
        if name not in live:
            # Spaces let a long heading wrap.
            label = name if len(name) < 10 else name.replace("_", " ")
            columns[name] = ListingColumn(label, "number", group="Intermediate")
    return columns | {name: ListingColumn(name, "number", group="Factors") for name in names if name in live}


def _input_entry(name: str, inputs: Mapping[str, Input]) -> CellEntry:
    value = inputs[name].value
    _, multiplier = _shown_unit(name)
    shown = quantity(value) if isinstance(value, str | bool) else value * multiplier
    return CellEntry(shown, origins.input_mark(name, inputs).look)


class FamilySheet(ListingTab):
    """A row per line, or per line and phase where the rate is weighted over phases."""

    def __init__(
        self, book: ReportBook, family: str, members: Sequence[Rated], conditions: Mapping[str, Input]
    ) -> None:
        self._members, self._conditions = members, conditions
        distinct = {id(member.rate): member.rate for member in members}.values()
        rates = [segment.rate for rate in distinct for segment in _segments(rate)]
        self._examples = list({(rate.model.section, rate.model.formula): rate for rate in rates}.values())
        self._inputs = _input_columns(rates)
        self._factors = _factor_columns(rates)
        self.is_phased = any(rate.segments for rate in distinct)
        self._in_fpmh = any(rate.model.unit == "FPMH" for rate in rates)
        self._has_stresses = any(map(has_case, distinct))
        self._records: dict[int, RowCells] = {}
        rows = sum(len(_segments(member.rate)) for member in members)
        super().__init__(book, details.words(family), self._columns(), rows, frozen=2, legend=origins.legend())

    def _columns(self) -> list[ListingColumn]:
        columns = [LINE, REFS, PART, TYPE]
        columns += [SECTION, QTY] if len(self._examples) > 1 else [QTY]
        if self.is_phased:
            columns += [PHASE, POWERED, SHARE, DORMANCY]
        columns += [*self._inputs.values(), *self._factors.values()]
        columns += [FPMH, EACH, FIT] if self._in_fpmh else [EACH, FIT]
        if self._has_stresses:
            columns += [CASE, SCALE]
        return columns

    def line_fit(self, number: str) -> str:
        """A formula for the rate of a line, wherever sorting has put its rows."""
        return f"SUMIF({self.span(LINE)},{number},{self.span(FIT)})"

    def line_mtbf(self, number: str) -> str:
        """A formula for the MTBF of one part of a line."""
        return f'IFERROR(1E9/SUMIF({self.span(LINE)},{number},{self.span(EACH)}),"∞")'

    def fill(self, stresses: StressesTab | None) -> None:
        for member in self._members:
            line = member.line
            refs = CellEntry(some(line.refs, _MOST_REFS) or line.label, wording.tone(line))
            own: RowCells = {LINE: member.number, REFS: refs, PART: details.part_name(line)}
            own |= {TYPE: type_entry(line), QTY: line.qty}
            for segment in _segments(member.rate):
                cells = own | self._record(segment.rate) | self._results(segment, line.qty)
                if stresses and has_case(member.rate):
                    cells |= self._physical(segment.rate, line, stresses)
                self.add_cells(cells)
        self.finish(self._note())

    def _record(self, rate: Rate) -> RowCells:
        """The cells that all lines with this rate have in common."""
        if id(rate) not in self._records:
            cells: RowCells = {SECTION: rate.model.section}
            cells |= {
                self._inputs[name]: _input_entry(name, rate.inputs) for name in rate.inputs if name not in rate.factors
            }
            stated = {**self._conditions, **rate.inputs}
            for name, factor in rate.factors.items():
                look = ""
                if factor.pinned:
                    look = origins.PINNED.look
                elif name in stated and stated[name].value == factor.value:
                    look = origins.input_mark(name, stated).look
                cells[self._factors[name]] = CellEntry(factor.value, look)
            self._records[id(rate)] = cells
        return self._records[id(rate)]

    def _results(self, segment: Segment, qty: int) -> RowCells:
        model = segment.rate.model
        each = FACTOR_IN_FORMULA.sub(lambda name: self.cell(self._factors[name[0]]), model.formula).replace(" ", "")
        cells: RowCells = {}
        if self._in_fpmh:
            fpmh = each if model.unit == "FPMH" else f"({each})/{FIT_PER_FPMH:g}"
            cells[FPMH] = CellEntry(segment.rate.fit / FIT_PER_FPMH, "result", f"={fpmh}")
            each = f"{self.cell(FPMH)}*{FIT_PER_FPMH:g}"
        if self.is_phased:
            cells |= {PHASE: segment.phase, POWERED: quantity(segment.powered)}
            cells |= {SHARE: segment.share, DORMANCY: segment.dormancy}
            each = f"{self.cell(SHARE)}*{self.cell(DORMANCY)}*({each})"
        cells[EACH] = CellEntry(segment.fit, "result", f"={each}")
        cells[FIT] = CellEntry(segment.fit * qty, "total", f"={self.cell(QTY)}*{self.cell(EACH)}")
        return cells

    def _physical(self, rate: Rate, line: Line, stresses: StressesTab) -> RowCells:
        """The link to the sheet of stresses. Scale turns that sheet's rates into this line's."""
        total, value = stresses.total(self.cell(CASE)), rate.physical_fit
        scale = CellEntry(line.fit / value if value else 0.0, "quiet", f"=IFERROR({self.cell(FIT)}/{total},0)")
        cells: RowCells = {CASE: CellEntry(stresses.case(rate), "quiet"), SCALE: scale}
        if PHYSICAL in rate.factors and not rate.factors[PHYSICAL].pinned:
            cells[self._factors[PHYSICAL]] = CellEntry(rate.factors[PHYSICAL].value, "result", f"={total}")
        return cells

    def _note(self) -> str:
        if len(self._examples) == 1:
            rate = self._examples[0]
            note = f"Section {rate.model.section}: rate = {formula(rate)}, in {rate.model.unit}."
        else:
            note = "These lines use several models; the sheet Models has their equations."
        if self.is_phased:
            note += " A line has a row for each phase, which adds share of time × dormancy × λp."
        if self._has_stresses:
            note += f" {PHYSICAL} is the sum of the line's case on the sheet Stresses."
        return f"{note} Change a cell under Factors or Qty, and all totals follow; the other columns are a record."
