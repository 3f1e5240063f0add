"""How sure a rate is, in the words that every report shares: its likely range, and what would narrow it."""

import math
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING

from relpredict.prediction.likely_range import LikelyRange
from relpredict.prediction.vita_total import VitaTotal
from relpredict.report.document import Cell, Fact, Heading, Paragraph
from relpredict.report.formatting import fact_text, number

if TYPE_CHECKING:
    from relpredict.prediction.chance_range import ChanceRange

RANGE_NOTE = "The likely range is relpredict's judgement, and no statistical interval."
RANGE_HEADINGS = (Heading("Likely low", "number"), Heading("Likely high", "number"))
VITA_HEADING = Heading("VITA 51.1 FIT", "number")
_FIGURES = 3
_NARROW = 1.1


def _rounded(fit: float, direction: Callable[[float], int] = round) -> float:
    """A judgement has no fourth figure."""
    if not fit:
        return 0.0
    step = 10.0 ** (math.floor(math.log10(fit)) + 1 - _FIGURES)
    return float(f"{direction(round(fit / step, 9)) * step:.{_FIGURES}g}")


def _ends(likely: LikelyRange) -> tuple[float, float]:
    """Rounded outwards, so that they hold the rate. A narrow range keeps the rate's own figures."""
    if likely.spread < _NARROW:
        return likely.low_fit, likely.high_fit
    return _rounded(likely.low_fit, math.floor), _rounded(likely.high_fit, math.ceil)


def range_fact(likely: LikelyRange, label: str = "Likely range") -> Fact:
    if not likely.high_fit:
        return Fact(label, "none, since nothing adds to the rate")
    low, high = _ends(likely)
    span = f"{number(low)} to {number(high)}"
    if likely.open_ended:
        return Fact(label, span, unit="FIT or more, without the unmodelled lines")
    if low == high:
        return Fact(label, span, unit="FIT; no assumption that is varied moves it")
    return Fact(label, span, unit=f"FIT, a spread of {likely.spread:.{2 if likely.spread < _NARROW else 1}f}")


def chance_range_fact(chances: "ChanceRange", open_ended: bool) -> Fact:
    ends = f"{chances.high} down to {chances.low} or less" if open_ended else f"{chances.low} to {chances.high}"
    return Fact("Likely reliability", ends)


def range_cells(likely: LikelyRange) -> list[Cell]:
    """The cells under `RANGE_HEADINGS`. A plus sign marks a high end that leaves out unmodelled lines."""
    low, high = _ends(likely)
    return [low, f"{number(high)}+" if likely.open_ended else high]


def vita_facts(vita: VitaTotal | None) -> list[Fact]:
    if not vita:
        return []
    about = "" if vita.exact else ", about"
    unit = "FIT for vetted parts (--defaults vita51)"
    return [Fact(f"By VITA 51.1{about}", vita.fit if vita.exact else _rounded(vita.fit), "number", unit)]


def narrowing(facts: Iterable[str], whose: str = "the range") -> list[Paragraph]:
    """`facts` are the texts of the missing facts."""
    wanted = "; ".join(facts)
    return [Paragraph(f"To narrow {whose}, give {wanted}.")] if wanted else []


def narrowing_of(likely: LikelyRange, whose: str = "the range") -> list[Paragraph]:
    return narrowing((fact.text for fact in likely.narrow_by), whose)


def remarks(facts: Iterable[Fact], paragraphs: Iterable[Paragraph], name: str = "") -> list[str]:
    """The same as plain lines, for JUnit. `name` is that of the board, where there are several."""
    lines = [*(f"{fact.label}: {fact_text(fact)}" for fact in facts), *(paragraph.text for paragraph in paragraphs)]
    return [f"{name}: {line}" for line in lines] if name else lines
