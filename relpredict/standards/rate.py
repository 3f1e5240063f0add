"""A part's failure rate, with all that an auditor needs to follow it."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from relpredict.core.inputs import Input, Origin
from relpredict.core.notes import Note, NoteKind
from relpredict.core.regex import Regex

FIT_PER_FPMH = 1000.0
FACTOR_IN_FORMULA = Regex(r"(?<![\w.])[A-Za-z_]\w*")


class Unmodelled(Exception):
    """The standard cannot rate this part. The message says why, and what to supply."""


class Model(NamedTuple):
    """`formula` is arithmetic over the rate's factors (names, numbers, + - * / and brackets), in `unit`: FPMH or FIT.

    Workbooks turn it into a live formula, so it must give the rate exactly.
    """

    title: str
    section: str
    formula: str
    unit: str = "FPMH"

    @property
    def fit_per_unit(self) -> float:
        return FIT_PER_FPMH if self.unit == "FPMH" else 1.0


class Factor(NamedTuple):
    """`equation` names its symbols in braces, as in `{P}^{n}`, or says which row of a table was taken.

    `pinned` is the origin of a value that the user set in place of the model's.
    """

    value: float
    equation: str
    symbols: Mapping[str, float | str]
    pinned: Origin | None = None


class PhaseTerm(NamedTuple):
    """A phase of a physics-of-failure model, with its share of the time and each stress's rate in FIT.

    The factor `lambda_physical` is the sum over phases of share × Σ stresses × pi_induced. `factors` shows how the
    phase's figures came about.
    """

    phase: str
    share: float
    stresses: Mapping[str, float]
    pi_induced: float
    factors: Mapping[str, Factor]

    @property
    def fit(self) -> float:
        return self.share * math.fsum(self.stresses.values()) * self.pi_induced


class Segment(NamedTuple):
    """A part of the time under one set of conditions. It adds share × dormancy × rate; powered, dormancy is 1."""

    phase: str
    share: float
    powered: bool
    dormancy: float
    rate: "Rate"

    @property
    def fit(self) -> float:
        return self.share * self.dormancy * self.rate.fit


class Rate(NamedTuple):
    """The rate of one part. `inputs` are those that the model used.

    With `segments`, `fit` is their sum, and the model, factors and inputs are those of the worst powered one.
    Otherwise `fit` is the model's formula over `factors`.
    """

    fit: float
    model: Model
    factors: Mapping[str, Factor]
    inputs: Mapping[str, Input]
    notes: tuple[Note, ...] = ()
    terms: Sequence[PhaseTerm] = ()
    segments: tuple[Segment, ...] = ()

    @property
    def physical_fit(self) -> float:
        return math.fsum(term.fit for term in self.terms)

    @property
    def formula_fit(self) -> float:
        """What the model's formula gives. With segments, that is the rate of the one whose factors are shown."""
        for segment in self.segments:
            if segment.rate.factors is self.factors:
                return segment.rate.fit
        return self.fit

    @property
    def overstressed(self) -> bool:
        return any(note.kind is NoteKind.OVERSTRESS for note in self.notes)
