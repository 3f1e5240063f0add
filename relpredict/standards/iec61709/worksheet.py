"""The worksheet of one part under IEC 61709."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from relpredict.core.errors import BadValue
from relpredict.core.inputs import Input, Origin
from relpredict.core.notes import NoteKind
from relpredict.core.tables import Tables
from relpredict.parts.model import Part
from relpredict.standards.worksheet import Worksheet

# What the mapping may say in place of a row of constants.
ASK, UNKNOWN = "ask", "unknown"


class Conversion(NamedTuple):
    """A type's row of tables/iec61709/mapping.yaml."""

    temperature: str
    voltage: str
    current: str
    more: str
    disclosure: str


def entry_or_other(part: Part, table: Mapping[str, Any]) -> Any:
    return part.entry_in(table) or table["other"]


def conversion_of(part: Part, tables: Tables) -> Conversion:
    return Conversion(**entry_or_other(part, tables["iec61709/mapping.types"]))


class IecSheet(Worksheet):
    """`reference_stress` is the share of its rating at which the factor in hand is 1."""

    def __init__(self, part: Part, tables: Tables, ambient: Input) -> None:
        super().__init__(part, tables, ambient)
        self.conversion = conversion_of(part, tables)
        self.reference_stress = 0.0

    def default_for(self, key: str) -> tuple[Any, str]:
        if key == "stress":
            return self.reference_stress, "the load is taken to be the one that lambda_ref holds for"
        return super().default_for(key)

    def limit(self, name: str) -> float:
        return float(self.tables["iec61709/assumed.limits"][name]["value"])

    def find_row(self, table_ids: Sequence[str], name: str) -> tuple[Mapping[str, Any], str]:
        """A row of tables that are split by evidence, with its level. Only the table that has it counts as used."""
        table = next(table for table in map(self.tables.table, table_ids) if name in table.data)
        return self.tables[table.id][name], table.evidence

    def recalled(self, factor: str, remedy: str) -> None:
        """Disclose that a factor's constants come from memory."""
        text = f"the constants of {factor} are recalled from memory, and unchecked: {remedy}"
        self.note(NoteKind.ASSUMPTION, f"{factor} constants", text)

    def together(self, names: Sequence[str], remedy: str) -> list[float]:
        """The values of inputs that mean something only as a set. The part has one of them at least."""
        given = [name for name in names if self.has(name)]
        if missing := [name for name in names if name not in given]:
            cause = f"{' and '.join(given)} {'is' if len(given) == 1 else 'are'} given without {' and '.join(missing)}"
            raise BadValue(cause, remedy, given[0])
        self.check_one_place(names)
        return [float(self.given(name)) for name in names]

    def check_one_place(self, names: Sequence[str]) -> None:
        """A wider library entry fills the gaps of a narrower one, which may pair figures that are strangers."""
        first, *others = names
        place = _place(self.part.inputs[first])
        for name in others:
            if (other_place := _place(self.part.inputs[name])) != place:
                text = f"{first} is from {place}, but {name} from {other_place}: they belong together"
                self.note(NoteKind.WARNING, f"{first} apart", f"{text}, so give them in one place")
                return


def _place(given: Input) -> str:
    if given.origin is Origin.LIBRARY:
        # An exported table's facts also name their column.
        return given.note.partition(", column ")[0]
    if given.origin is Origin.PROFILE:
        return f"the profile's {given.note.rpartition('.')[0]}"
    return f"the {given.origin.label}"
