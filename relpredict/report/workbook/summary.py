"""The first sheet of a prediction's workbook. Its totals are formulas over the other sheets."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from relpredict.prediction.breakdown import by_phase, by_stress, phase_fits
from relpredict.prediction.result import Prediction
from relpredict.report import details, origins, sureness, wording
from relpredict.report.customer_wording import for_customer
from relpredict.report.document import Cell
from relpredict.report.formatting import number, shorten
from relpredict.report.workbook import families, parts, stresses
from relpredict.report.workbook.charts import CellRange, bar_chart, bars_height
from relpredict.report.workbook.flow import Flow
from relpredict.report.workbook.listing import ListingColumn
from relpredict.report.workbook.parts import TOTAL, share_entry
from relpredict.report.workbook.tab import CellEntry, Tab
from relpredict.standards.rate import FIT_PER_FPMH

LARGEST_LINES = 10
_FIT, _SHARE = ListingColumn("FIT", "rate"), ListingColumn("Share", "percent")


class SubtotalRow(NamedTuple):
    """In `formula`, `{name}` stands for the cell that holds the name."""

    name: str
    parts: int | None
    fit: float
    formula: str


@dataclass(frozen=True)
class Summary:
    flow: Flow
    prediction: Prediction
    parts: parts.PartsSheet
    families: Mapping[str, families.FamilySheet]
    stresses: stresses.StressesTab | None

    def write(self, contents: Sequence[tuple[Tab, str]]) -> None:
        prediction, flow = self.prediction, self.flow
        self._headline()
        for alert in details.alerts(prediction):
            flow.paragraph(alert.text, alert.tone)
        flow.paragraph(details.RESULT_NOTE, "quiet")
        flow.facts(details.conditions(prediction))
        self._subtotals("Family", self._by_family(), chart=True)
        self._largest()
        self._subtotals("Assembly", self._by_assembly())
        self._subtotals("Phase", self._by_phase(), chart=True)
        self._subtotals("Stress", self._by_stress(), chart=True)
        if caveats := details.notes(prediction):
            flow.section("Notes")
            for text in caveats:
                flow.paragraph(text)
        flow.section("Sheets", 15 * len(contents))
        for sheet, text in contents:
            flow.pointer(sheet, text)
        marks = origins.legend()
        flow.section("Where a value comes from", 16 * len(marks))
        for mark in marks:
            flow.fact(CellEntry(mark.word, mark.look), mark.meaning)
        flow.finish()

    def _headline(self) -> None:
        total, hours = self.prediction.total, self.prediction.settings.hours
        at_least, at_most = ("", "") if total.complete else (", at least", ", at most")
        basis = f"{total.hours_basis} hours"
        span = "the mission's operating hours" if total.hours_basis == "operating" else "the mission time"
        ranges = ",".join(sheet.span(families.FIT) for sheet in self.families.values()) or "0"
        fit = CellEntry(total.fit, "", f"=SUM({ranges})")
        fpmh = CellEntry(total.fpmh, "", f"={TOTAL}/1000")
        mtbf = CellEntry(total.mtbf_hours, "", f'=IF({TOTAL}>0,1E9/{TOTAL},"∞")')
        survival = CellEntry(self.prediction.reliability(hours), "", f"=EXP(-{TOTAL}*Mission_hours/1E9)")
        self.flow.section("")
        self._named(TOTAL, f"Failure rate{at_least}", fit, "hours", f"FIT, failures per 10⁹ {basis}")
        self._named("Total_FPMH", f"Failure rate{at_least}", fpmh, "hours", f"FPMH, failures per 10⁶ {basis}")
        self._sureness()
        self._named("MTBF_hours", f"MTBF{at_most}", mtbf, "hours", basis)
        self._named("Reliability", f"Reliability{at_most}", survival, "probability", f"no failure within {span}")
        self._named("Mission_hours", "Mission time", CellEntry(hours), "number", basis)
        edited = f"Edited: relpredict computed {number(total.fit)} FIT. The range, verdicts and rankings refer to that."
        unchanged = f"ABS({TOTAL}-{total.fit:.15G})<={total.fit * 1e-9:.2G}"
        self.flow.remark(CellEntry(" ", "bad strong", f'=IF({unchanged}," ","{edited}")'))

    def _sureness(self) -> None:
        """These are plain numbers: they come from rating parts again, which no formula on the sheets does."""
        prediction, likely = self.prediction, self.prediction.total.range
        high = "FIT or more, without the unmodelled lines" if likely.open_ended else "FIT"
        self._named("Likely_low_FIT", "Likely range, from", CellEntry(likely.low_fit), "hours", "FIT")
        self._named("Likely_high_FIT", "Likely range, to", CellEntry(likely.high_fit), "hours", high)
        for fact in sureness.vita_facts(prediction.vita_total):
            self._named("VITA_FIT", fact.label, CellEntry(fact.value), "hours", for_customer(fact.unit))

    def _named(self, name: str, label: str, value: CellEntry, style: str, unit: str) -> None:
        """A figure of the headline, which formulas can refer to by `name`."""
        cell = self.flow.fact(label, value, style, unit, "headline")
        self.flow.book.workbook.define_name(name, f"={cell}")

    def _by_family(self) -> list[SubtotalRow]:
        rows = []
        for family in self.prediction.families:
            sheet = self.families[family.name]
            rows.append(SubtotalRow(sheet.name, family.parts, family.fit, f"SUM({sheet.span(families.FIT)})"))
        return rows

    def _by_assembly(self) -> list[SubtotalRow]:
        if not self.prediction.assemblies:
            return []
        formula = _sum_named(self.parts.span(parts.ASSEMBLY), self.parts.span(parts.FIT))
        return [SubtotalRow(each.name, each.parts, each.fit, formula) for each in self.prediction.assemblies]

    def _by_phase(self) -> list[SubtotalRow]:
        phased = [sheet for sheet in self.families.values() if sheet.is_phased]
        sums = [_sum_named(sheet.span(families.PHASE), sheet.span(families.FIT)) for sheet in phased]
        if self.stresses:
            sums.append(_sum_named(self.stresses.span(stresses.PHASE), self.stresses.span(stresses.FIT)))
        phases = {name for group in self.prediction.groups for name in phase_fits(group.rate)}
        # On a sheet with phases, a line that has none leaves the cell blank.
        in_phases = [f'SUMIF({sheet.span(families.PHASE)},"<>",{sheet.span(families.FIT)})' for sheet in phased]
        rest = "-".join([self._without_stresses(), *in_phases])
        return [
            SubtotalRow(each.name, None, each.fit, "+".join(sums) if each.name in phases else rest)
            for each in by_phase(self.prediction)
        ]

    def _by_stress(self) -> list[SubtotalRow]:
        sheet, rows = self.stresses, []
        if sheet is None:
            return []
        for each in by_stress(self.prediction):
            formula = self._without_stresses()
            if column := sheet.stresses.get(each.name):
                formula = f"SUMPRODUCT({sheet.span(column)},{sheet.span(stresses.WEIGHT)})"
            rows.append(SubtotalRow(details.words(each.name), None, each.fit, formula))
        return rows

    def _without_stresses(self) -> str:
        """A formula for the rate of the parts that are not on the sheet of stresses."""
        return f"{TOTAL}-SUM({self.stresses.span(stresses.FIT) if self.stresses else 0})"

    def _subtotals(self, name: str, rows: Sequence[SubtotalRow], chart: bool = False) -> None:
        if not rows:
            return
        flow, counted = self.flow, rows[0].parts is not None
        flow.section(f"By {name.lower()}", 15 * (len(rows) + 2))
        columns = [ListingColumn(name), _FIT, ListingColumn("FPMH", "fpmh"), _SHARE]
        flow.head([*columns, ListingColumn("Parts", "int")] if counted else columns)
        first = flow.row
        for row in rows:
            self._add_subtotal(row, "plain")
        last = flow.row - 1
        parts = sum(row.parts or 0 for row in rows) if counted else None
        total = SubtotalRow("Total", parts, self.prediction.total.fit, f"SUM(B{first + 1}:B{last + 1})")
        self._add_subtotal(total, "total")
        if chart:
            names, fits = CellRange(flow.name, first, 0, last, 0), CellRange(flow.name, first, 1, last, 1)
            bars = bar_chart(flow.book, "FIT", names, [("FIT", fits)])
            flow.chart(f"FIT by {name.lower()}", bars, bars_height(len(rows)))

    def _add_subtotal(self, row: SubtotalRow, look: str) -> None:
        name_cell, fit_cell = f"A{self.flow.row + 1}", f"B{self.flow.row + 1}"
        fit = CellEntry(row.fit, "", "=" + row.formula.replace("{name}", name_cell))
        fpmh = CellEntry(row.fit / FIT_PER_FPMH, "", f"={fit_cell}/{FIT_PER_FPMH:g}")
        cells: list[Cell | CellEntry] = [row.name, fit, fpmh, share_entry(fit_cell, self.prediction.share(row.fit))]
        self.flow.add(cells if row.parts is None else [*cells, row.parts], look)

    def _largest(self) -> None:
        largest = self.prediction.ranked[:LARGEST_LINES]
        if not largest:
            return
        numbers = {id(line): number for number, line in enumerate(self.prediction.lines, 1)}
        flow = self.flow
        flow.section("Largest contributors", 15 * (len(largest) + 1))
        flow.head([ListingColumn("Designators"), _FIT, _SHARE, ListingColumn("Part")])
        for line in largest:
            fit = CellEntry(line.fit, "", f"={self.families[line.family].line_fit(str(numbers[id(line)]))}")
            share = share_entry(f"B{flow.row + 1}", self.prediction.share(line.fit))
            part = f"{line.qty:,} × {shorten(details.part_name(line), 60) or line.type}"
            flow.add([shorten(line.label, 60), fit, share, part], wording.tone(line))


def _sum_named(names: str, values: str) -> str:
    """SUMIF would read a name such as `a*` or `>5` as a pattern."""
    return f"SUMPRODUCT(--EXACT({names},{{name}}),{values})"
