"""The rows of an FMECA worksheet: items, their failure modes, and what the engineer has judged of each."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from relpredict.core.text import some
from relpredict.prediction.line import Line

# MIL-STD-1629A's classes, the worst first.
SEVERITIES = {"I": "Catastrophic", "II": "Critical", "III": "Marginal", "IV": "Minor"}
CRITICAL_CLASSES = ("I", "II")
# The ways of writing that there is no compensating provision, or none yet.
_NO_PROVISION = re.compile(
    r"\W*(|nil|n/?a|n\.a|tb[dc]|todo|unknown|not (applicable|available|provided)|none( \w+){0,2}"
    r"|no( (compensating )?provisions?| redundancy| protection| mitigation)?)\W*",
    re.IGNORECASE,
)


class SafetyClass(StrEnum):
    SAFE = "safe"
    DANGEROUS = "dangerous"
    SECOND_FAULT = "second_fault"
    NO_EFFECT = "no_effect"


class Judgement(NamedTuple):
    """What the effects file says of a mode. Empty text and None are not stated. `places` are the entries' rows."""

    cause: str = ""
    local_effect: str = ""
    next_effect: str = ""
    end_effect: str = ""
    severity: str | None = None
    beta: float | None = None
    detection: str = ""
    provisions: str = ""
    remarks: str = ""
    safety: SafetyClass | None = None
    coverage: float | None = None
    latent_coverage: float | None = None
    places: tuple[str, ...] = ()


class ModeShare(NamedTuple):
    """A mode and its share of a part's rate. `source` is the row of the table, or the entry that states the share.

    `origin` is table, analogy (the row of a like device), effects, rest (what stated shares leave) or default.
    `evidence` is that of the table, and is empty for a stated share.
    """

    name: str
    alpha: float
    origin: str
    source: str
    evidence: str = ""


class FmecaPhase(NamedTuple):
    """`hours` is t, and `share` its part of the mission's hours. An unsplit mission is one phase without a name."""

    name: str
    hours: float
    share: float


@dataclass(eq=False, slots=True)
class FmecaItem:
    """The parts of one BOM line that are judged alike. An unmodelled line has modes too, but no rate."""

    id: int
    line: Line
    refs: tuple[str, ...]
    qty: int
    function: str = ""
    modes: "list[FailureMode]" = field(default_factory=list, repr=False)

    @property
    def is_rated(self) -> bool:
        return self.line.rate is not None

    @property
    def fit(self) -> float:
        return self.qty * self.line.fit_each

    @property
    def label(self) -> str:
        if self.line.row is None:
            return self.line.type
        return some(self.refs, 3) or self.line.label

    @property
    def cr(self) -> dict[str | None, float]:
        """Cr of the whole mission by severity class, and under None that of the unjudged modes."""
        return criticality(self.modes)

    def cr_in(self, phase: FmecaPhase) -> dict[str | None, float]:
        return criticality(mode for mode in self.modes if mode.phase is phase)


class FailureMode(NamedTuple):
    """One mode of an item in one phase.

    `lambda_p` is the rate of one part during the phase, in FIT. `fit` is what the row adds to the board's predicted
    rate: qty × lambda_p × alpha × the phase's share. `cm` is the expected number of failures with the row's effect:
    beta × qty × lambda_p × alpha × the phase's hours. `level` is None without a rate. `proposal` is a local effect that
    follows from the netlist; it judges nothing.
    """

    id: str
    item: FmecaItem
    share: ModeShare
    phase: FmecaPhase
    judgement: Judgement
    lambda_p: float
    fit: float
    beta: float
    cm: float
    level: str | None
    proposal: str = ""

    @property
    def refs(self) -> tuple[str, ...]:
        return self.item.refs

    @property
    def mode(self) -> str:
        return self.share.name

    @property
    def alpha(self) -> float:
        return self.share.alpha

    @property
    def severity(self) -> str | None:
        """None for a mode that nobody has judged."""
        return self.judgement.severity

    @property
    def is_single_point(self) -> bool:
        """Whether the mode alone has an effect of class I or II, and no provision is named against it."""
        if self.severity not in CRITICAL_CLASSES or not self.beta:
            return False
        return bool(_NO_PROVISION.fullmatch(self.judgement.provisions[:100]))


def criticality(modes: Iterable[FailureMode]) -> dict[str | None, float]:
    """MIL-STD-1629A task 102: Cr = Σ Cm over the modes of one class. The unjudged ones are summed under None."""
    sums: dict[str | None, float] = dict.fromkeys((*SEVERITIES, None), 0.0)
    for mode in modes:
        sums[mode.severity] += mode.cm
    return sums


def total_fit(modes: Iterable[FailureMode]) -> float:
    return math.fsum(mode.fit for mode in modes)
