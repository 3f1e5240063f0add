"""The FMEDA sheet: each mode's rate divided by its safety class and its coverages."""

from relpredict.analysis.fmeca.rows import FailureMode, SafetyClass
from relpredict.analysis.fmeca.safety import NO_COMPLIANCE, SafetyMetrics, safety_rates
from relpredict.report import fmeca_wording as words
from relpredict.report.fmeca_details import AUTOMOTIVE, INDUSTRIAL
from relpredict.report.fmeca_wording import NO_RATE, UNDEFINED, UNJUDGED
from relpredict.report.workbook.book import ReportBook
from relpredict.report.workbook.fmeca_worksheets import FIT, ID, ITEM, LAMBDA, PHASE, Worksheets, identification
from relpredict.report.workbook.form import WORKING, FormHead, FormTab
from relpredict.report.workbook.listing import ListingColumn as Column
from relpredict.report.workbook.listing import RowCells
from relpredict.report.workbook.tab import CellEntry

LIFETIME = "Lifetime_hours"
_MODE, _RATE = Column("Failure mode", widest=13), Column("Rate (FIT)", "fit", 12)
_CLASS = Column("Safety class", widest=11)
_COVERAGE, _LATENT = Column("Coverage", "percent", 9), Column("Latent coverage", "percent", 9)
_ITEM_NUMBER = Column("Item", "id", 6, WORKING)
# By the fields of `SafetyRates`.
RATES = {
    "unjudged": Column("Unjudged (FIT)", "fit", 10),
    **{name: Column(label, "fit", 10, "For SFF and DC (FIT)") for name, label in INDUSTRIAL.items()},
    **{name: Column(label, "fit", 10, "For SPFM, LFM and PMHF (FIT)") for name, label in AUTOMOTIVE.items()},
}
# The rates that count for each metric, and those that count against it.
_SHARES = {
    "sff": (("sd", "su", "dd"), ("du", "unjudged")),
    "dc": (("dd",), ("du", "unjudged")),
    "spfm": (("safe", "detected", "latent"), ("single_point", "unjudged")),
    "lfm": (("safe", "detected"), ("latent", "unjudged")),
}
_NOTE = (
    "An empty coverage is 0. A mode without a safety class counts as the worst case: as latent in the LFM, and as "
    f"dangerous, undetected and single-point in the other metrics. {NO_COMPLIANCE}"
)


def rate_name(field: str) -> str:
    """The name of a column's sum on the summary."""
    return f"Safety_{field}_FIT"


def metric_formulas() -> dict[str, str]:
    """By the metric's label, over the sums on the summary."""
    formulas = {}
    for metric, (good, bad) in _SHARES.items():
        part, whole = ("+".join(map(rate_name, fields)) for fields in (good, good + bad))
        formulas[metric.upper()] = f'=IF({whole}>0,({part})/({whole}),"{UNDEFINED}")'
    single, unjudged, detected, latent = map(rate_name, ("single_point", "unjudged", "detected", "latent"))
    return formulas | {"PMHF": f"={single}+{unjudged}+{detected}*{latent}*{LIFETIME}/1E9"}


def _metrics_line(safety: SafetyMetrics) -> CellEntry:
    texts, terms = [], []
    for fact in words.safety_facts(safety):
        scale, unit = (1, "FIT") if fact.label == "PMHF" else (100, "%")
        shown = f"{scale * fact.value:,.3f} {unit}" if isinstance(fact.value, float) else UNDEFINED
        texts.append(f"{fact.label} {shown}")
        terms.append(f'"{fact.label} "&IFERROR(FIXED({scale}*Safety_{fact.label},3)&" {unit}","{UNDEFINED}")')
    return CellEntry("; ".join(texts), "strong", "=" + '&"; "&'.join(terms))


class FmedaSheet(FormTab):
    OWN_ROWS = FormTab.OWN_ROWS + 1

    def __init__(self, book: ReportBook, sheets: Worksheets) -> None:
        self._sheets, result = sheets, sheets.result
        columns = [ID, ITEM, _MODE, *[PHASE] * (len(result.phases) > 1), _CLASS, _COVERAGE, _LATENT, _RATE]
        super().__init__(book, "FMEDA", [*columns, *RATES.values(), _ITEM_NUMBER], len(result.modes))

    def fill(self, head: FormHead, safety: SafetyMetrics) -> None:
        formulas = self._formulas()
        rows = [self._row(mode, formulas) for mode in self._sheets.result.modes]
        function = words.safety_function(self._sheets.result)
        own_head = [CellEntry(function), _metrics_line(safety)]
        self.write("Failure modes, effects and diagnostic analysis", _NOTE, [*head, own_head], rows)
        self.allow(_CLASS, [*(each.value for each in SafetyClass), UNJUDGED])
        self.allow(_COVERAGE)
        self.allow(_LATENT)
        self.mark(_CLASS, f'{{cell}}="{UNJUDGED}"', "assumed")

    def _formulas(self) -> dict[str, str]:
        own = self.own
        rate, coverage, latent_coverage = (f"N({own(column)})" for column in (_RATE, _COVERAGE, _LATENT))
        safe, dangerous, second, no_effect = (f'({own(_CLASS)}="{each.value}")' for each in SafetyClass)
        multiple = f"{rate}*({dangerous}*{coverage}+{second})"
        of_item = f"{self.span(_ITEM_NUMBER)},{own(_ITEM_NUMBER)},{self.span(_CLASS)}"
        related = f'SUMPRODUCT(COUNTIFS({of_item},{{"safe","dangerous","second_fault"}}))'
        return {
            "unjudged": f"={rate}*(1-{safe}-{dangerous}-{second}-{no_effect})",
            "sd": f"={rate}*{safe}*{coverage}",
            "su": f"={rate}*{safe}*(1-{coverage})",
            "dd": f"={rate}*{dangerous}*{coverage}",
            "du": f"={rate}*{dangerous}*(1-{coverage})",
            "no_effect": f"={rate}*({second}+{no_effect})",
            "single_point": f"={own(RATES['du'])}",
            "latent": f"={multiple}*(1-{latent_coverage})",
            "detected": f"={multiple}*{latent_coverage}",
            "safe": f"={rate}*({safe}+{no_effect})-{own(RATES['unrelated'])}",
            "unrelated": f"=IF({no_effect},IF({related}=0,{rate},0),0)",
        }

    def _row(self, mode: FailureMode, formulas: dict[str, str]) -> RowCells:
        said, figure, id_cell = mode.judgement, self._sheets.figure, self.own(ID)
        rate = f'=IF(ISNUMBER({figure(LAMBDA, id_cell)}),{figure(FIT, id_cell)},"{NO_RATE}")'
        cells = identification(mode)
        cells |= {
            _MODE: mode.mode,
            _CLASS: CellEntry(said.safety.value if said.safety else UNJUDGED, "input"),
            _COVERAGE: CellEntry(said.coverage, "input"),
            _LATENT: CellEntry(said.latent_coverage, "input"),
            _RATE: CellEntry(words.if_rated(mode.item, mode.fit), "", rate),
            _ITEM_NUMBER: mode.item.id,
        }
        for name, value in safety_rates(mode)._asdict().items():
            cells[RATES[name]] = CellEntry(value, "", formulas[name])
        return cells
