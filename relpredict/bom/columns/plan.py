"""Which column of the file holds what."""

from dataclasses import dataclass, field

from relpredict.bom.model import TEXT_FIELDS, Column
from relpredict.formats.table import column_letters

IGNORED = "ignored"
# A column's role is one of these, IGNORED, "factor", or the name of an input.
_STRUCTURE_ROLES = ("alternate", "alternate_group", "assembly", "level", "item", "unit")
ROLES = ("ref", "qty", "total_qty", *TEXT_FIELDS, "dnp", "fitted", "variant", *_STRUCTURE_ROLES)


@dataclass(slots=True, eq=False, repr=False)
class ColumnPlan:
    """The role of each column. Columns are known by their index, from 0."""

    header: list[str]
    roles: dict[int, str] = field(default_factory=dict)  # the most trusted column of a role comes first
    parts: dict[int, Column] = field(default_factory=dict)  # the columns that describe the part
    variants: dict[str, int] = field(default_factory=dict)  # each variant that has a column of its own
    warnings: list[str] = field(default_factory=list)
    settled: set[str] = field(default_factory=set)  # the roles that the user gave with --column
    quantities_are_totals: bool = False  # the header says that they are multiplied by those of their assemblies
    first_width: int = 0  # the columns from here on are those that only later headers have

    def name(self, index: int | None) -> str:
        """The column's header on one line, or `column C` if it has none."""
        if index is None:
            return ""
        return " ".join(self.header[index].split()) or f"column {column_letters(index)}"

    def place(self, index: int | None) -> str:
        """The column as a fault names it."""
        return f"column {self.name(index).removeprefix('column ')}"

    def assign(self, index: int, role: str, unit: str = "", loose: bool = False, factor: str = "") -> None:
        self.roles[index] = role
        is_input_or_factor = role not in (*ROLES, IGNORED)
        if role in TEXT_FIELDS or is_input_or_factor:
            self.parts[index] = Column(role, factor or self.name(index), unit, loose)

    def all(self, *roles: str) -> list[int]:
        return [index for index, role in self.roles.items() if role in roles]

    def first(self, role: str) -> int | None:
        return next(iter(self.all(role)), None)

    def free(self) -> list[int]:
        """The columns that have no role yet."""
        return [index for index in range(len(self.header)) if index not in self.roles]

    def strict_inputs(self) -> list[int]:
        """The columns of inputs and factors, but for a CAD tool's own, which are read loosely."""
        return [index for index, column in self.parts.items() if column.field not in TEXT_FIELDS and not column.loose]
