"""The conditions of a run, after options and profile are merged."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from relpredict.core.errors import Faults
from relpredict.core.files import Source
from relpredict.core.inputs import Input
from relpredict.core.results import DEFAULT_HOURS
from relpredict.core.section import Section
from relpredict.core.stated_rails import StatedRail
from relpredict.core.tables import Tables
from relpredict.core.title_block import BLANK, TitleBlock


class Phase(NamedTuple):
    """The part of a phase that every standard understands.

    `powered` is the share of its hours with power on. `temp` does not include the temperature offset. `keys` is the
    phase as written, for the keys that one standard or study reads: `humidity`, `cycles`, `fpmh`.
    """

    name: str
    hours: float
    powered: float
    temp: float | None
    env: str | None
    keys: Section

    @property
    def states_rate(self) -> bool:
        """Whether the phase gives the board's rate itself, for `mission`."""
        return "fit" in self.keys or "fpmh" in self.keys


class Fallbacks(NamedTuple):
    """Inputs and pinned factors for the parts that lack them."""

    inputs: Mapping[str, Input]
    pinned: Mapping[str, Input]


class DesignatorRule(NamedTuple):
    """`names` are designators or patterns, in upper case."""

    names: tuple[str, ...]
    fallbacks: Fallbacks


class Profile(NamedTuple):
    """`label` is the file as faults name it. `keys` is the whole file, for the sections that one standard or study
    reads (`fides`, `mission`). `by_type` is keyed by family or type, with "" for every part. `reading` holds those of
    the options sheet, variant and columns that it states.
    """

    name: str = ""
    label: str = ""
    description: str = ""
    sources: tuple[Source, ...] = ()
    phases: tuple[Phase, ...] = ()
    by_type: Mapping[str, Fallbacks] = {}
    by_designator: tuple[DesignatorRule, ...] = ()
    board: Fallbacks = Fallbacks({}, {})
    rails: tuple[StatedRail, ...] = ()
    libraries: tuple[str, ...] = ()
    netlist: str | None = None
    effects: str | None = None
    reading: Mapping[str, Any] = {}
    counts_board: bool = False
    keys: Section = Section(None, Faults())
    warnings: tuple[str, ...] = ()
    title_block: TitleBlock = BLANK


@dataclass(frozen=True, eq=False, repr=False)
class Settings:
    """Everything that decides a rate apart from the parts. `env` and `temp` are None where nobody gave them."""

    std: str = "mil217"
    env: Input | None = None
    temp: Input | None = None
    temp_offset: float = 0.0
    method: str = "stress"
    defaults: str = "handbook"
    board: bool = False
    profile: Profile = field(default_factory=Profile)
    tables: Tables = field(default_factory=Tables)
    hours: float = DEFAULT_HOURS
    min_mtbf: float | None = None
    max_fit: float | None = None
    max_spread: float | None = None
    allow_incomplete: bool = False
    rails: tuple[StatedRail, ...] = ()  # the profile's, then the options'

    @property
    def sources(self) -> tuple[Source, ...]:
        return (*self.profile.sources, *self.tables.sources)
