"""The likely range of a rate, and the facts that would narrow it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from relpredict.core.results import JsonDict
from relpredict.core.text import some
from relpredict.prediction.line import Line


class MissingFact(NamedTuple):
    """Something to state: a column of the lines in `rows`, or with no rows an option or a key of the profile.

    `share` is the part of the range's width that is due to it.
    """

    give: str
    rows: tuple[int, ...]
    refs: tuple[str, ...]
    share: float
    text: str

    @classmethod
    def about(cls, give: str, lines: Sequence[Line], share: float) -> "MissingFact":
        rows = tuple(dict.fromkeys(line.row for line in lines if line.row is not None))
        refs = tuple(ref for line in lines for ref in line.refs)
        return cls(give, rows, refs, share, f"{give} for {place_of(lines)}" if lines else give)

    def to_dict(self) -> JsonDict:
        return {**self._asdict(), "rows": list(self.rows), "refs": list(self.refs)}


@dataclass(frozen=True)
class LikelyRange:
    """Where a rate is likely to lie, given what was assumed. It is a judgement, and no statistical interval.

    An `open_ended` range leaves out unmodelled lines, so `high_fit` is no upper end of the board's rate.
    """

    low_fit: float
    high_fit: float
    open_ended: bool = False
    narrow_by: Sequence[MissingFact] = ()

    def __repr__(self) -> str:
        return f"LikelyRange(low_fit={self.low_fit:g}, high_fit={self.high_fit:g}, open_ended={self.open_ended})"

    @property
    def spread(self) -> float:
        return self.high_fit / self.low_fit if self.low_fit else 1.0

    @classmethod
    def from_dict(cls, saved: JsonDict) -> "LikelyRange":
        facts = [MissingFact(*(fact[name] for name in MissingFact._fields)) for fact in saved["narrow_by"]]
        return cls(saved["low_fit"], saved["high_fit"], saved["open_ended"], facts)

    def to_dict(self) -> JsonDict:
        return {
            "low_fit": self.low_fit,
            "high_fit": self.high_fit,
            "spread": self.spread,
            "open_ended": self.open_ended,
            "narrow_by": [fact.to_dict() for fact in self.narrow_by],
        }


def place_of(lines: Sequence[Line]) -> str:
    """`Q1 +27 (row 12)`"""
    first, refs = lines[0], [ref for line in lines for ref in line.refs]
    if first.row is None:
        return "the printed board"
    numbers = list(dict.fromkeys(str(line.row) for line in lines))
    rows = f"row {first.row}" if len(numbers) == 1 else f"rows {some(numbers, 3)}"
    if not refs:
        return rows
    return f"{refs[0]} +{len(refs) - 1} ({rows})" if len(refs) > 2 else f"{', '.join(refs)} ({rows})"
