"""What a standard offers to the analyses, and the list of standards."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from importlib import import_module
from typing import NamedTuple

from relpredict.core.errors import Fault, InputError
from relpredict.core.inputs import Input
from relpredict.parts.model import Item, Part
from relpredict.profile.model import Settings
from relpredict.standards.rate import Rate

# A phase of a profile as a standard used it: its name and hours, and its conditions as plain values.
UsedPhase = Mapping[str, float | str | bool]


class Standard(NamedTuple):
    """`module` has `make_rater(settings) -> Rater`, which raises `InputError` for settings that it cannot use.

    A standard that counts operating hours rates one environment and temperature at a time, and the prediction
    weights a profile's phases. One that counts calendar hours reads the phases itself. Under one that
    `takes_users_rates`, a template has a row for each kind of part. `caveat` goes into every report's small print.
    """

    edition: str
    hours_basis: str
    module: str
    has_vita_defaults: bool = False
    has_parts_count: bool = False
    has_board_model: bool = True
    takes_users_rates: bool = False
    caveat: str = ""


STANDARDS = {
    "mil217": Standard(
        "MIL-HDBK-217F Notice 2",
        "operating",
        "relpredict.standards.mil217.rater",
        has_vita_defaults=True,
        has_parts_count=True,
    ),
    "fides": Standard("FIDES Guide 2009 Edition A", "calendar", "relpredict.standards.fides.rater"),
    "fides2022": Standard("FIDES Guide 2022 Edition A", "calendar", "relpredict.standards.fides.rater"),
    "iec61709": Standard(
        "IEC 61709",
        "operating",
        "relpredict.standards.iec61709.rater",
        has_board_model=False,
        takes_users_rates=True,
        caveat="IEC 61709 holds no failure rates. This result converts the reference rates that were supplied, or "
        "that a maker prints, by constants from secondary sources, and holds within each part's ratings and useful "
        "life.",
    ),
}


class Ambient(NamedTuple):
    """The board's temperature in °C: the highest while powered, and the highest at any time if that is known apart."""

    powered: float | None
    peak: float | None = None


class Wanted(NamedTuple):
    """What a template asks about a kind of part. Without the `needed` inputs it has no rate."""

    needed: tuple[str, ...] = ()
    optional: tuple[str, ...] = ()
    advice: str = ""


class Rater(ABC):
    """A standard under one run's settings. It must supply `conditions` and `rate`; the rest is optional.

    `conditions` are the board-wide inputs in force (`env`, `temp`, `pi_process`). `phases` is the life profile as the
    standard used it, each phase with its `name`, or empty. `warnings` concern the settings.
    Parts are rated through `standards.rating.rate_part`, which adds makers' rates and the check for overstress.
    """

    conditions: Mapping[str, Input]
    phases: Sequence[UsedPhase] = ()
    warnings: Sequence[str] = ()
    # With one of these inputs a line gets a rate, even if it is of no known type or is not electrical.
    rate_inputs: tuple[str, ...] = ("vendor_fit",)
    # Whether `rate` also takes the parts that have a vendor_fit.
    takes_makers_rates = False
    # Whether `rate` only combines what `rate_part` gives for other raters.
    combines_raters = False

    def __init__(self, settings: Settings) -> None:
        self.tables = settings.tables
        self.has_board_model = STANDARDS[settings.std].has_board_model

    @abstractmethod
    def rate(self, part: Part) -> Rate:
        """Raises `Unmodelled`, or `BadValue` with the name of the input that is wrong."""

    def ambient(self) -> Ambient:
        """The temperatures that parts are checked against."""
        temp = self.conditions.get("temp")
        return Ambient(float(temp.value) if temp else None)

    def activation_energy(self, part: Part) -> float | None:
        """The energy in eV that moves a maker's rate for such a part from its vendor_temp."""
        return None

    def environment_factors(self, part: Part) -> Mapping[str, float] | None:
        """Such a part's factor in each environment, whose ratio moves a maker's rate from its vendor_env."""
        return None

    def wanted(self, part: Part) -> Wanted:
        """What the user must supply for such a part, under a standard that takes the user's rates."""
        return Wanted()

    def assemble(self, items: Sequence[Item]) -> Sequence[Item]:
        """The items as this standard rates them, where one part's rate depends on others (dice in a hybrid)."""
        return items

    def board_parts(self, items: Sequence[Item]) -> Sequence[Part]:
        """For `--board`: parts for the printed board and its joints, from the fitted items and the profile."""
        remedy = "Leave this out, and give the board a line of its own with a vendor_fit."
        raise InputError(Fault("this standard has no model of the printed board", remedy, column="--board"))


def make_rater(settings: Settings) -> Rater:
    rater: Rater = import_module(STANDARDS[settings.std].module).make_rater(settings)
    return rater
