"""A system as its file describes it. Block diagrams, networks and fault trees are all made of these blocks."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from relpredict.analysis.system.graphs import downwards, upwards
from relpredict.analysis.system.planning import UNPLANNED, Planning
from relpredict.core.chance import CERTAIN, Chance
from relpredict.core.files import Source
from relpredict.prediction.result import Prediction


class Kind(StrEnum):
    SERIES = "series"
    PARALLEL = "parallel"
    K_OF_N = "k_of_n"
    STANDBY = "standby"
    NOT = "not"
    XOR = "xor"
    RATE = "rate"
    BOM = "bom"
    WEIBULL = "weibull"
    LOGNORMAL = "lognormal"
    ONE_SHOT = "one_shot"
    HOUSE = "house_event"


class Notation(StrEnum):
    """How a group was written, and so how it is drawn. A network is a parallel group of paths, each a series."""

    DIAGRAM = "diagram"
    NETWORK = "network"
    TREE = "tree"


@dataclass(frozen=True, eq=False)
class CommonCause:
    """An event that fails all its `members` at once. It takes the share `beta` of each one's probability."""

    name: str
    path: str
    beta: float
    members: tuple["Block", ...]


@dataclass(frozen=True, eq=False)
class BlockEffect:
    """The end effects by which a board counts. `fit` is their rate at worst, and `share` its part of the board's.

    `line_fits` has each line's part of `fit`, under the line's `id`.
    """

    names: tuple[str, ...]
    fit: float
    judged_fit: float
    share: float
    line_fits: Mapping[int, float]
    sources: tuple[Source, ...]
    warnings: tuple[str, ...]


@dataclass(frozen=True, eq=False, repr=False)
class Block:
    """A group of `members`, of which `need` must work, or a single item.

    `count` identical copies of the block stand in the group that holds it. A `named` block is one physical thing,
    however many groups and copies hold it; but each copy of a block that `encloses` has named blocks of its own.
    `cause` fails the whole group, and `other_causes` fail members anywhere below it. `path` is the block's key in
    the file. `rate` is per hour of elapsed time; `eta`, `median`, `mttr` and `test_interval` are in hours.
    """

    name: str
    path: str
    kind: Kind
    count: int = 1
    members: tuple["Block", ...] = ()
    need: int = 0
    rate: float = 0.0
    beta: float = 1.0
    eta: float = 1.0
    median: float = 1.0
    sigma: float = 1.0
    chance: Chance = CERTAIN
    mttr: float | None = None
    test_interval: float | None = None
    crews: int | None = None
    switch: Chance | None = None
    prediction: Prediction | None = None
    effect: BlockEffect | None = None
    description: str = ""
    notation: Notation = Notation.DIAGRAM
    named: bool = False
    encloses: bool = False
    cause: CommonCause | None = None
    other_causes: tuple[CommonCause, ...] = ()
    source: Source | None = None  # the system file that the block stands for
    planning: Planning = UNPLANNED

    def __repr__(self) -> str:
        return f"Block({self.name!r}, {self.kind.value})"

    @property
    def units(self) -> int:
        return sum(member.count for member in self.members)

    @property
    def board_share(self) -> float:
        """How much of its board's rate the block counts."""
        return self.effect.share if self.effect else 1.0

    @property
    def fatal(self) -> int:
        """How many of a group's units must fail for the group to fail."""
        return self.units - self.need + 1

    @property
    def is_redundant(self) -> bool:
        return self.need < self.units

    @property
    def negates(self) -> bool:
        """Whether a failure in the block can mend it, or it can be failed with nothing failed."""
        return self.kind in (Kind.NOT, Kind.XOR) or (self.kind is Kind.HOUSE and not self.chance.works)

    @property
    def mean_rate(self) -> float:
        """An item's failures per hour in the long run: 1 / its mean life, which for Weibull is η·Γ(1 + 1/β)."""
        if self.kind is Kind.LOGNORMAL:
            return math.exp(-(self.sigma**2) / 2) / self.median
        return 1 / (self.eta * math.gamma(1 + 1 / self.beta)) if self.kind is Kind.WEIBULL else self.rate

    @cached_property
    def series_rate(self) -> float:
        """Failures per hour of all the items in one copy of the block, whether or not the block survives them."""
        return math.fsum(number * block.mean_rate for block, number in self.copies().items() if not block.members)

    @property
    def has_one_rate(self) -> bool:
        """Whether all of a group's members are items with the same constant rate."""
        constant = all(member.kind in (Kind.RATE, Kind.BOM) for member in self.members)
        return constant and len({member.rate for member in self.members}) == 1

    @property
    def arrangement(self) -> str:
        """How a group's members are arranged, in words."""
        if self.notation is Notation.TREE:
            return self._gate()
        if self.notation is Notation.NETWORK and self.kind is Kind.PARALLEL:
            return "network"
        if self.kind is Kind.SERIES:
            return "series"
        share = f"{self.need:,} of {self.units:,}"
        return f"standby, {share}" if self.kind is Kind.STANDBY else share

    def _gate(self) -> str:
        names = {Kind.SERIES: "OR", Kind.PARALLEL: "AND", Kind.NOT: "NOT", Kind.XOR: "XOR"}
        return names.get(self.kind) or f"at least {self.fatal:,} of {self.units:,}"

    def walk(self) -> Iterator["Block"]:
        """The block and all that it holds, each once, in the file's order."""
        return (block for block, _ in downwards(self, members_of))

    def upwards(self) -> Iterator["Block"]:
        """The same, but each block after its members."""
        return upwards(self, members_of)

    def copies(self) -> dict["Block", int]:
        """How many physical copies of each block there are in one copy of this one."""
        copies = Counter({self: 1})
        # The copies of the nearest block around each that encloses its named blocks.
        enclosures = {self: 1}
        for group in reversed(list(self.upwards())):
            around = copies[group] if group.encloses else enclosures[group]
            for member in group.members:
                enclosures[member] = around
                copies[member] = around if member.named else copies[group] * member.count
        return copies

    def boards(self) -> dict["Block", Prediction]:
        """Each distinct prediction within the block, under the first block that uses it."""
        first: dict[int, tuple[Block, Prediction]] = {}
        for block in self.walk():
            if block.prediction:
                first.setdefault(id(block.prediction), (block, block.prediction))
        return dict(first.values())


def members_of(block: Block) -> tuple[Block, ...]:
    return block.members


def series(name: str, path: str, members: tuple[Block, ...], notation: Notation = Notation.DIAGRAM) -> Block:
    return failing_with(1, name, path, members, notation)


def failing_with(fatal: int, name: str, path: str, members: tuple[Block, ...], notation: Notation) -> Block:
    """The group that fails when `fatal` of its units have."""
    need = sum(member.count for member in members) - fatal + 1
    kind = Kind.K_OF_N
    if fatal == 1:
        kind = Kind.SERIES
    elif need == 1:
        kind = Kind.PARALLEL
    return Block(name, path, kind, members=members, need=need, notation=notation)
