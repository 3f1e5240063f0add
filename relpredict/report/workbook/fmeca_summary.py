"""The first sheet of an FMECA's workbook. Its figures are formulas over the worksheets."""

import math
from collections.abc import Sequence

from relpredict.analysis.fmeca.safety import NO_COMPLIANCE, SafetyMetrics
from relpredict.report import details
from relpredict.report import fmeca_details as tables
from relpredict.report import fmeca_wording as words
from relpredict.report.customer_wording import for_customer, plain_blocks
from relpredict.report.fmeca_wording import NO_RATE, UNJUDGED
from relpredict.report.workbook import fmeca_safety
from relpredict.report.workbook.flow import Flow
from relpredict.report.workbook.fmeca_safety import LIFETIME, FmedaSheet
from relpredict.report.workbook.fmeca_worksheets import (
    ALPHAS,
    CM,
    FIT,
    LAMBDA,
    LEVEL,
    MISSION,
    PHASE_NUMBER,
    SEVERITY,
    Worksheets,
    phase_name,
)
from relpredict.report.workbook.listing import ListingColumn as Column
from relpredict.report.workbook.parts import TOTAL
from relpredict.report.workbook.tab import CellEntry, Tab

UNJUDGED_FIT = "Unjudged_FIT"
_FIT = Column("FIT", "rate")
_EDITED = "Edited: the verdicts, the Matrix sheet and the choice of critical items are still as relpredict wrote them."
_UNEVEN = "An item's α do not add up to 1, so the totals are wrong. The sheet Items marks it."
_LEGEND = {
    ("Blue", "input"): "An input. Type over it, and the figures follow. Only the effects file keeps a change.",
    ("Yellow", "assumed"): "Unjudged, or assumed: a β that nobody gave, or an α that is not the part's own.",
    (words.PROPOSED, "proposed"): "A local effect that follows from the circuit. It sets no severity.",
}


def head_name(number: int) -> str:
    return f"Head_field_{number}"


class FmecaSummary:
    def __init__(self, flow: Flow, sheets: Worksheets, fmeda: FmedaSheet | None) -> None:
        self.flow, self.sheets, self.fmeda, self.result = flow, sheets, fmeda, sheets.result
        # The figures whose change shows that the workbook was edited.
        self._watched: dict[str, float] = {}

    def write(self, contents: Sequence[tuple[Tab, str]]) -> None:
        flow, result = self.flow, self.result
        self._headline()
        for alert in plain_blocks(words.alerts(result)):
            flow.paragraph(alert.text, alert.tone)
        notice_row = flow.row
        flow.remark(CellEntry(" "))
        self._classes()
        self._matrix()
        if result.safety and self.fmeda:
            self._safety(result.safety, self.fmeda)
        if len(result.phases) > 1:
            self._phases()
        flow.put(notice_row, 0, self._notice(), "bad strong")
        head = words.worksheet_head(result)
        flow.section(head.title, 16 * len(head.facts))
        for number, fact in enumerate(head.facts, 1):
            self._name(head_name(number), flow.fact(fact.label, fact.value, looks="as_typed"))
        flow.facts(details.conditions(result.prediction))
        flow.section("Sheets", 15 * len(contents))
        for sheet, text in contents:
            flow.pointer(sheet, text)
        flow.section("Notes")
        for (word, look), meaning in _LEGEND.items():
            flow.fact(CellEntry(word, look), meaning)
        for text in words.small_print(result):
            flow.paragraph(for_customer(text))
        flow.finish()

    def _name(self, name: str, cell: str) -> None:
        self.flow.book.workbook.define_name(name, f"={cell}")

    def _name_next(self, name: str, letter: str, value: float | None = None) -> None:
        """Name a cell of the row that is added next, and watch it if it has a `value`."""
        self._name(name, f"'{self.flow.name}'!${letter}${self.flow.row + 1}")
        if value is not None:
            self._watched[name] = value

    def _of_class(self, column: Column, severity: str | None) -> str:
        span = self.sheets.criticality.span
        return f'SUMIFS({span(column)},{span(SEVERITY)},"{severity or UNJUDGED}")'

    def _share(self, fit_cell: str, severity: str | None) -> str:
        """Without any rate, a class that has all the modes has the whole share."""
        classes = self.sheets.criticality.span(SEVERITY)
        has_all = f'COUNTIF({classes},"{severity or UNJUDGED}")=ROWS({classes})'
        return f"=IF({TOTAL}>0,{fit_cell}/{TOTAL},IF({has_all},1,0))"

    def _headline(self) -> None:
        flow, result = self.flow, self.result
        label = words.headline(result).facts[0].label
        total = CellEntry(result.fit, "", f"=SUM({self.sheets.criticality.span(FIT)})")
        share = CellEntry(result.unjudged_share, "", self._share(UNJUDGED_FIT, None))
        basis = f"{result.prediction.hours_basis} hours"
        flow.section("")
        self._name(TOTAL, flow.fact(label, total, "hours", f"FIT, failures per 10⁹ {basis}", "headline"))
        tone = "warning" if result.unjudged else ""
        unit = "of the rate is in modes without a severity"
        self._name("Unjudged_share", flow.fact("Unjudged", share, "percent", unit, f"headline {tone}"))
        self._name(MISSION, flow.fact("Mission time", CellEntry(result.hours, "input"), "number", basis, "headline"))
        for fact in words.headline(result).facts[2:]:
            flow.fact(fact.label, fact.value, fact.style, fact.unit, "headline")

    def _classes(self) -> None:
        flow, span = self.flow, self.sheets.criticality.span
        flow.section("By severity", 15 * 6)
        flow.head(
            [Column("Class"), Column("Modes", "int"), _FIT, Column("Share", "percent"), Column("Cr", "scientific")]
        )
        for each in self.result.classes:
            name = f"Class_{each.severity}" if each.severity else "Unjudged"
            self._name_next(f"{name}_FIT", "C", each.fit)
            self._name_next(f"{name}_Cr", "E", each.cr)
            modes = CellEntry(each.modes, "", f'=COUNTIF({span(SEVERITY)},"{each.severity or UNJUDGED}")')
            fit = CellEntry(each.fit, "", f"={self._of_class(FIT, each.severity)}")
            share = CellEntry(each.share, "", self._share(f"{name}_FIT", each.severity))
            cr = CellEntry(each.cr, "", f"={self._of_class(CM, each.severity)}")
            flow.add([words.class_name(each.severity), modes, fit, share, cr])

    def _matrix(self) -> None:
        flow, result, span = self.flow, self.result, self.sheets.criticality.span
        flow.section("Modes by probability level and severity", 15 * 7)
        flow.head([Column("Level"), *(Column(each or "Unjudged", "int") for each in tables.MATRIX_CLASSES)])
        for level, name in tables.matrix_levels(result).items():
            of_level = f'{span(LEVEL)},"' + (level or NO_RATE).replace('"', '""') + '"'
            counts = [
                CellEntry(
                    len(result.matrix.get((severity, level), ())),
                    "",
                    f'=COUNTIFS({of_level},{span(SEVERITY)},"{severity or UNJUDGED}")',
                )
                for severity in tables.MATRIX_CLASSES
            ]
            flow.add([name, *counts])

    def _safety(self, safety: SafetyMetrics, fmeda: FmedaSheet) -> None:
        flow, formulas = self.flow, fmeca_safety.metric_formulas()
        flow.section("FMEDA", 18 * 9)
        flow.paragraph(words.safety_function(self.result))
        for fact in words.safety_facts(safety):
            unit = "FIT, an estimate" if fact.label == "PMHF" else fact.unit
            cell = flow.fact(fact.label, CellEntry(fact.value, "", formulas[fact.label]), fact.style, unit, "headline")
            self._name(f"Safety_{fact.label}", cell)
        life = CellEntry(safety.lifetime, "input", f"={MISSION}" if safety.lifetime == self.result.hours else "")
        self._name(LIFETIME, flow.fact("Operating life", life, "number", "hours, the T of the PMHF", "headline"))
        self._watched[LIFETIME] = safety.lifetime
        lacking = self.result.prediction.share(safety.rates.unjudged)
        share = CellEntry(lacking, "", f"=IF({TOTAL}>0,{fmeca_safety.rate_name('unjudged')}/{TOTAL},0)")
        unit = "of the rate, counted as the worst case"
        flow.fact("Without a safety class", share, "percent", unit, f"headline {'warning' if lacking else ''}")
        flow.paragraph(NO_COMPLIANCE, "quiet")
        flow.section("", 15 * 12)
        flow.head([Column("Rate"), _FIT, Column("Form")])
        for field, column in fmeca_safety.RATES.items():
            rate = getattr(safety.rates, field)
            self._name_next(fmeca_safety.rate_name(field), "B", rate)
            label, use = (
                column.label,
                "industrial: SFF, DC" if field in tables.INDUSTRIAL else "automotive: SPFM, LFM, PMHF",
            )
            if field == "unjudged":
                label, use = "Without a safety class", "both, as the worst case"
            tone = "warning" if field == "unjudged" and rate else "plain"
            flow.add([label, CellEntry(rate, "", f"=SUM({fmeda.span(column)})"), use], tone)

    def _phases(self) -> None:
        flow, result, span = self.flow, self.result, self.sheets.items.span
        flow.section("Mission phases", 15 * (len(result.phases) + 1))
        flow.head([Column("Phase"), Column("t (h)", "number"), Column("Share", "percent"), Column("FIT in it", "rate")])
        times = f"SUM($B${flow.row + 1}:$B${flow.row + len(result.phases)})"
        for number, phase in enumerate(result.phases, 1):
            for what, letter in (("hours", "B"), ("share", "C"), ("FIT", "D")):
                self._name_next(phase_name(result, phase, what), letter)
            rate = math.fsum(mode.fit for mode in result.modes if mode.phase is phase) / phase.share
            hours = CellEntry(phase.hours, "input", f"={MISSION}*{phase.share:.15G}")
            share = CellEntry(phase.share, "", f"=IF({times}>0,B{flow.row + 1}/{times},0)")
            fit = CellEntry(rate, "", f"=SUMIFS({span(LAMBDA)},{span(PHASE_NUMBER)},{number})")
            flow.add([phase.name, hours, share, fit])

    def _notice(self) -> CellEntry:
        same = ",".join(f"ABS({name}-{value:.15G})<={value * 1e-9:.2G}" for name, value in self._watched.items())
        alphas = self.sheets.items.span(ALPHAS)
        uneven = f'COUNTIF({alphas},"<"&0.999999)+COUNTIF({alphas},">"&1.000001)>0'
        return CellEntry(" ", "", f'=IF({uneven},"{_UNEVEN}",IF(AND({same})," ","{_EDITED}"))')
