"""A part as the standards see it, and the BOM items that use it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from types import MappingProxyType
from typing import NamedTuple, TypeVar

from relpredict.core.inputs import Input
from relpredict.core.notes import Note

NO_INPUTS: Mapping[str, Input] = MappingProxyType({})

T = TypeVar("T")


class Confidence(StrEnum):
    """How sure the type is. `GIVEN` means that the user stated it."""

    GIVEN = "given"
    HIGH = "high"
    MEDIUM = "medium"
    GUESS = "guess"
    NONE = "none"

    @property
    def doubt(self) -> int:
        """0 for `GIVEN`, and more for each level below it."""
        return _BY_DOUBT.index(self)


_BY_DOUBT = tuple(Confidence)


class Package(NamedTuple):
    """`kind` is a row of tables/parts/package-kinds.yaml; `name` adds the size: `0603`, `TSSOP-16`, `SOT-23-5`.

    `kind` is empty where only the mounting (smd, tht) or the pins could be told. `lead` is chip, gullwing, jlead,
    leadless, ball, through or empty. `seal` is glass, metal (soldered or welded) or can, where the text says.
    Sizes are in millimetres.
    """

    name: str
    kind: str = ""
    mount: str = ""
    lead: str = ""
    hermetic: bool = False
    pins: int | None = None
    length: float | None = None
    width: float | None = None
    pitch: float | None = None
    seal: str = ""

    def with_pins(self, pins: int) -> "Package":
        """For a package whose name does not give its pins yet."""
        return self._replace(name=f"{self.name}-{pins}", pins=pins)


class StatedFact(NamedTuple):
    """A type or a package that the user gave, and where."""

    text: str
    place: str


class Part(NamedTuple):
    """`type` is `family.kind`, a family alone, or empty for a line that could not be placed.

    `pinned` holds the user's factors by folded name (`pit`), each with the name as written in its note. Items of
    identical parts share one Part object, and are rated once. `listed_in` names the exported tables that have a row
    for the part.
    """

    type: str
    inputs: Mapping[str, Input] = NO_INPUTS
    pinned: Mapping[str, Input] = NO_INPUTS
    package: Package | None = None
    confidence: Confidence = Confidence.GIVEN
    reason: str = ""
    value: str = ""
    description: str = ""
    mpn: str = ""
    notes: tuple[Note, ...] = ()
    footprint: str = ""
    listed_in: tuple[str, ...] = ()
    voltage_bound: Input | None = None  # the most that the netlist allows across it; never a model's input
    part_class: str = ""  # a row of tables/parts/classes.yaml, such as op-amp, where recognition found one
    of_family: frozenset[str] = frozenset()  # the inputs that a library gives for the whole family

    @property
    def family(self) -> str:
        return self.type.partition(".")[0]

    @property
    def kind(self) -> str:
        return self.type.partition(".")[2]

    def entry_in(self, table: Mapping[str, T]) -> T | None:
        """The table's entry for this part's type, or else for its family."""
        return table.get(self.type, table.get(self.family))

    def with_inputs(self, inputs: Mapping[str, Input]) -> "Part":
        return self._replace(inputs={**self.inputs, **inputs})


@dataclass(slots=True)
class Item:
    """A BOM row, or the share of one whose designators name the same part. `notes` concern the row, not the part."""

    row: int
    refs: tuple[str, ...]
    qty: int
    part: Part
    not_fitted: str = ""
    assembly: str = ""
    notes: tuple[Note, ...] = ()

    def with_part(self, part: Part) -> "Item":
        return Item(self.row, self.refs, self.qty, part, self.not_fitted, self.assembly, self.notes)


def split_item(item: Item, groups: Sequence[Sequence[str]], rest: int) -> list[Item]:
    """An item for each group of designators. Pieces without a designator of their own go to the group at `rest`."""
    each, spare = divmod(item.qty, len(item.refs))
    return [
        replace(item, refs=tuple(refs), qty=each * len(refs) + (spare if place == rest else 0))
        for place, refs in enumerate(groups)
    ]


def load_inputs(part: Part) -> tuple[str, ...]:
    """The inputs that each state the part's electrical load, in place of a voltage from the netlist."""
    by_power = ("applied_current", "dissipation") if part.family == "resistor" else ()
    return ("applied_voltage", "stress", *by_power)
