"""One line of a prediction: a BOM item with its rate."""

from enum import StrEnum
from typing import NamedTuple

from relpredict.core.inputs import Input
from relpredict.core.notes import Note, NoteKind
from relpredict.core.results import HOURS_PER_FIT
from relpredict.parts.model import Part
from relpredict.standards.rate import Rate


class Status(StrEnum):
    RATED = "rated"
    NOT_FITTED = "not_fitted"
    NO_RATE = "no_rate"
    UNMODELLED = "unmodelled"


class Line(NamedTuple):
    """One BOM item with its rate. `row` is None for what `--board` adds; `remark` says why a line has no rate.

    Lines of identical parts share their `part` and `rate` objects.
    """

    row: int | None
    refs: tuple[str, ...]
    qty: int
    status: Status
    part: Part
    rate: Rate | None
    remark: str = ""
    assembly: str = ""
    row_notes: tuple[Note, ...] = ()

    @property
    def type(self) -> str:
        return self.part.type or "unknown"

    @property
    def family(self) -> str:
        return self.part.family or "unknown"

    @property
    def fit_each(self) -> float:
        return self.rate.fit if self.rate else 0.0

    @property
    def fit(self) -> float:
        return self.rate.fit * self.qty if self.rate else 0.0

    @property
    def mtbf_hours(self) -> float | None:
        """The MTBF of one part of the line; None without a rate, or at a rate of 0."""
        return HOURS_PER_FIT / self.rate.fit if self.rate and self.rate.fit else None

    @property
    def factors(self) -> dict[str, float]:
        return {name: factor.value for name, factor in self.rate.factors.items()} if self.rate else {}

    @property
    def inputs(self) -> dict[str, Input]:
        """All that is known of the part, with the defaults that its model added."""
        return {**self.part.inputs, **self.rate.inputs} if self.rate else dict(self.part.inputs)

    @property
    def notes(self) -> tuple[Note, ...]:
        return self.row_notes + self.part.notes + (self.rate.notes if self.rate else ())

    @property
    def warnings(self) -> list[str]:
        found = [note.text for note in self.notes if note.is_warning]
        return [self.remark, *found] if self.status is Status.UNMODELLED else found

    @property
    def overstressed(self) -> bool:
        return any(note.kind is NoteKind.OVERSTRESS for note in self.notes)

    @property
    def label(self) -> str:
        """A short name for the line: its designators, or else its row."""
        if not self.refs:
            return "board" if self.row is None else f"row {self.row}"
        return ", ".join(self.refs[:3]) + (f" +{len(self.refs) - 3}" if len(self.refs) > 3 else "")

    @property
    def text(self) -> str:
        """What the BOM calls the part."""
        return self.part.value or self.part.mpn or self.part.description


def rejoined(pieces: list[Line]) -> Line:
    """The rated pieces of one line as a whole, at their mean rate. An overstressed piece lends it its notes."""
    shown = max(pieces, key=lambda line: line.overstressed)
    qty = sum(line.qty for line in pieces)
    if len(pieces) == 1 or shown.rate is None or not qty:
        return shown
    refs = sorted((ref for line in pieces for ref in line.refs), key=lambda ref: (len(ref), ref))
    return shown._replace(
        refs=tuple(refs), qty=qty, rate=shown.rate._replace(fit=sum(line.fit for line in pieces) / qty)
    )


class Group(NamedTuple):
    """The rated lines of one and the same part. Summaries work on these, so their cost follows the distinct parts."""

    lines: list[Line]
    qty: int
    part: Part
    rate: Rate

    @property
    def fit(self) -> float:
        return self.qty * self.rate.fit
