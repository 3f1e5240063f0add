"""What rating one part comes to: a rate, or the reason that it has none."""

import math
from typing import NamedTuple

from relpredict.core.errors import BadValue
from relpredict.core.notes import Note, NoteKind
from relpredict.core.text import fold
from relpredict.parts.model import Part
from relpredict.parts.types import NO_RATE_TYPES
from relpredict.prediction.line import Status
from relpredict.standards.rate import Rate, Unmodelled
from relpredict.standards.rating import check_unmodelled, rate_part
from relpredict.standards.registry import Rater

_UNKNOWN = "the part was not recognised; give it a type or a vendor_fit, in the BOM or a library"
_BARE_BOARD = "the bare board is rated by --board"
_NO_BOARD_MODEL = "this standard has no model of the bare board; give it a lambda_ref or a vendor_fit"
_NOT_ELECTRICAL = "not an electrical part"
_OVERFLOW = "these inputs give a rate that cannot be computed"
# Far above any real rate, and low enough that sums and products of rates stay finite.
_HIGHEST_FIT = 1e200


class PartOutcome(NamedTuple):
    """`remark` says why there is no rate."""

    status: Status
    rate: Rate | None = None
    remark: str = ""
    notes: tuple[Note, ...] = ()  # the ratings that a part without a rate exceeds


def outcome_of(part: Part, rater: Rater) -> PartOutcome:
    """Raises `BadValue` for an input that the model cannot take."""
    if part.inputs.keys().isdisjoint(rater.rate_inputs):
        if part.type == "board":
            return PartOutcome(Status.NO_RATE, remark=_BARE_BOARD if rater.has_board_model else _NO_BOARD_MODEL)
        if part.type in NO_RATE_TYPES:
            return PartOutcome(Status.NO_RATE, remark=_NOT_ELECTRICAL)
        if not part.type:
            return PartOutcome(Status.UNMODELLED, None, _UNKNOWN, check_unmodelled(part, rater))
    try:
        rate = rate_part(part, rater)
    except Unmodelled as reason:
        return PartOutcome(Status.UNMODELLED, None, str(reason), check_unmodelled(part, rater))
    except ArithmeticError:
        raise BadValue(_OVERFLOW, "Check this line's numbers and their units.") from None
    if not math.isfinite(rate.fit) or not 0 <= rate.fit < _HIGHEST_FIT:
        raise BadValue(_OVERFLOW, "Check this line's numbers and their units.")
    return PartOutcome(Status.RATED, _with_odd_pins(part, rate) if part.pinned else rate)


def _with_odd_pins(part: Part, rate: Rate) -> Rate:
    """A pinned factor that the model lacks changes nothing, and one of 0 wipes the part out: say so."""
    names = list(rate.factors)
    if rate.terms:
        names += ["pi_induced", *rate.terms[0].factors]
    known = {fold(name) for name in names}
    notes = []
    if unused := [pin.note for key, pin in part.pinned.items() if key not in known]:
        text = f"pinning {', '.join(unused)} has no effect: this part's factors are {', '.join(rate.factors)}"
        notes.append(Note(NoteKind.WARNING, "unused factor", text))
    if not rate.fit and (zeros := [pin.note for pin in part.pinned.values() if not pin.value]):
        notes.append(Note(NoteKind.WARNING, "zero factor", f"a {zeros[0]} of 0 says that the part never fails"))
    return rate._replace(notes=(*rate.notes, *notes)) if notes else rate
