"""Which model and style rate a type of part."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from relpredict.core.inputs import Input, Origin
from relpredict.core.notes import Note, NoteKind
from relpredict.core.tables import TableData, Tables
from relpredict.parts.model import Part

SEMICONDUCTORS = ("ic", "diode", "transistor")


class Rule(NamedTuple):
    """A type's model, and the style of a part that names none. `disclosure` says if the handbook has no such type."""

    model: str
    style: Input
    disclosure: Note | None


NO_RULE = Rule("", Input("", Origin.DEFAULT), None)


def find_rule(part: Part, tables: Tables) -> Rule:
    """`NO_RULE` for a part that the handbook has no model for."""
    rule = tables.built(_rules)
    mounted = rule(f"{part.type} {part.package.mount}") if part.package else None
    return mounted or rule(part.type) or rule(part.family) or NO_RULE


def _rules(tables: Tables) -> Callable[[str], Rule | None]:
    """The rule under a type, which may be followed by a mounting. Each is made when it is first needed."""
    rows = tables["mil217f/mapping.types"]
    return cache(lambda key: _rule(rows[key]) if key in rows else None)


def _rule(row: TableData) -> Rule:
    origin = Origin.DERIVED if row["match"] == "named" else Origin.DEFAULT
    style = Input(row["style"] or "", origin, row["reason"] or "the handbook's row for this type")
    disclosure = Note(NoteKind.BEYOND, "mapping", row["reason"]) if row["match"] == "beyond" else None
    return Rule(row["model"], style, disclosure)
