"""The rows of a library that was written for relpredict, as entries.

A template's `recognised` column repeats what its other cells held when it was written. A cell that still says the
same is no fact of the user's, so an untouched template changes nothing.
"""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from relpredict.bom.designators import expand_designators
from relpredict.core.errors import BadValue, Fault, Faults
from relpredict.core.inputs import Input, Origin, input_specs
from relpredict.core.numbers import parse_flag
from relpredict.core.text import choose, fold
from relpredict.parts.input_cells import is_blank, read_factor, read_input
from relpredict.parts.libraries.headings import GUIDES, KEYS, LibraryHeading
from relpredict.parts.libraries.library import Entry, Key, PartFacts, is_glob
from relpredict.parts.model import StatedFact
from relpredict.parts.quantities import parse_quantity, plain
from relpredict.parts.types import part_types, spelt_type, types_of_kind

LONGEST_PATTERN = 200
# The input that a value is, by its unit, else its family, else its prefix.
_VALUES = dict.fromkeys(("Ω", "resistor", "k", "M"), "resistance") | dict.fromkeys(("F", "capacitor"), "capacitance")
_VALUES |= dict.fromkeys(("H", "inductor"), "inductance") | dict.fromkeys(("Hz", "crystal"), "frequency")


class Cell(NamedTuple):
    heading: LibraryHeading
    text: str
    row: int | None

    def in_role(self, role: str) -> "Cell":
        return Cell(self.heading._replace(role=role), self.text, self.row)


def baseline(cells: Mapping[str, str]) -> str:
    """The `recognised` cell for a template's row."""
    return "; ".join(f"{name}={text}" for name, text in cells.items()) or "nothing"


class EntryMaker:
    """Gathers one file's entries. `untouched` stays true for a template in which the user has written nothing.

    `label` is the file as faults name it, and `name` as facts do. `column_prefix` goes before a header in a fault.
    """

    def __init__(
        self, order: int, faults: Faults, label: str, name: str, column_prefix: str, decimal_comma: bool | None
    ) -> None:
        self.order, self.faults, self.label, self.name = order, faults, label, name
        self._column_prefix, self.decimal_comma = column_prefix, decimal_comma
        self.entries: list[Entry] = []
        self.untouched = True
        self._by_key: dict[Key, Entry] = {}

    def add(self, cells: list[Cell], row: int | None) -> None:
        columns = {cell.heading.role for cell in cells}
        cells = [cell for cell in cells if not is_blank(cell.text) or (cell.text == "*" and cell.heading.role in KEYS)]
        if all(cell.heading.role not in (*KEYS, "type") for cell in cells):
            # A family is the widest key, so any other replaces it.
            cells = [cell.in_role("type") if cell.heading.role == "family" else cell for cell in cells]
        by_role = {cell.heading.role: cell for cell in cells}
        place = f"{self.name}, row {row}" if row else self.name
        if by_role.keys() & {"mpn", "pattern"} and "recognised" not in by_role:
            cells = [*_implied(by_role), *cells]
        facts = self._facts(cells, self._recognised(by_role), place)
        stated = any(facts)
        is_keyed = bool(by_role.keys() & {*KEYS, "recognised"})
        is_template_row = "recognised" in by_role or "used_by" in by_role
        # A row that names only a type waits to be filled in, unless it seems to have lost its key.
        has_gaps = columns.isdisjoint(KEYS) and not columns.isdisjoint(input_specs())
        if facts.type and not is_keyed and not any(facts[1:]) and (has_gaps or not by_role.keys().isdisjoint(GUIDES)):
            stated = False
        if stated or not is_template_row or "note" in by_role or "" in by_role:
            self.untouched = False
        if "type" in by_role and not facts.type and not is_keyed:
            return  # the key is a misspelt type, which has its fault already
        if not stated:
            return
        key: Key | None
        if facts.type and any(facts[1:]) and not is_keyed:
            # With no other key, the type says which parts the entry is about.
            key, facts = Key(type=facts.type.text), facts._replace(type=None)
        else:
            key = self._key(by_role, row)
        if key is not None:
            note = "; ".join(cell.text for cell in cells if cell.heading.role == "note")
            entry = Entry(key, facts, place, (self.order, *key.narrowness, len(self.entries)), note)
            self._check_twin(self._by_key.setdefault(key, entry), entry, row)
            self.entries.append(entry)

    def _recognised(self, by_role: Mapping[str, Cell]) -> dict[str, str]:
        """What the row's cells held as the template was written; nothing once the row is marked as checked."""
        if (mark := by_role.get("checked")) is not None:
            try:
                if mark.text.casefold() in ("x", "ok", "✓") or parse_flag(mark.text):
                    return {}
            except BadValue as error:
                self._fault(mark, error)
        pairs = by_role["recognised"].text.split(";") if "recognised" in by_role else ()
        return {name.strip(): text.strip() for name, _, text in (pair.partition("=") for pair in pairs)}

    def _facts(self, cells: list[Cell], recognised: Mapping[str, str], place: str) -> PartFacts:
        stated, inputs, pinned = {}, {}, {}
        for cell in cells:
            name, role, _ = cell.heading
            try:
                value = self._value(cell.heading, cell.text)
                if value is None or (role in recognised and self._unchanged(role, value, recognised[role])):
                    continue
            except BadValue as error:
                self._fault(cell, error)
                continue
            if role in ("type", "package"):
                stated[role] = StatedFact(str(value), place)
            elif role == "factor":
                pinned[fold(name)] = Input(value, Origin.LIBRARY, name)
            else:
                inputs[role] = Input(value, Origin.LIBRARY, place)
        return PartFacts(stated.get("type"), stated.get("package"), inputs, pinned)

    def _value(self, heading: LibraryHeading, text: str) -> float | str | bool | None:
        if heading.role == "type":
            return read_type(text)
        if heading.role == "package":
            return text
        if heading.role == "factor":
            return read_factor(heading.text, text, decimal_comma=self.decimal_comma)
        spec = input_specs().get(heading.role)
        return read_input(spec, text, heading.unit, decimal_comma=self.decimal_comma) if spec else None

    @staticmethod
    def _unchanged(role: str, value: float | str | bool, before: str) -> bool:
        """Whether a cell is as the template wrote it. Values are compared, since a spreadsheet rewrites 0603 as 603."""
        if isinstance(value, str):
            return fold(value).lstrip("0") == fold(before).lstrip("0")
        return value == read_input(input_specs()[role], before, decimal_comma=False)

    def _key(self, by_role: Mapping[str, Cell], row: int | None) -> Key | None:
        given = {role: by_role[role].text for role in KEYS if role in by_role}
        if not given:
            remedy = f"Give one of {', '.join(KEYS)}, or a type and a fact about all parts of that type."
            self.faults.add(Fault("the entry does not say which parts it is about", remedy, self.label, row))
            return None
        try:
            return read_key(given, is_template="recognised" in by_role)
        except BadValue as error:
            self._fault(by_role.get(error.name) or by_role["mpn"], error)
            return None

    def _check_twin(self, first: Entry, second: Entry, row: int | None) -> None:
        one, other = _stated(first.facts), _stated(second.facts)
        for name in one:
            if name in other and other[name] != one[name]:
                cause = f"{first.place} gives another {name} for the same parts"
                self.faults.add(Fault(cause, "Keep one of the two.", self.label, row, name))

    def _fault(self, cell: Cell, error: BadValue) -> None:
        self.untouched = False
        self.faults.add(error.at(self.label, cell.row, self._column_prefix + cell.heading.text))


def read_type(text: str) -> str:
    meant = types_of_kind(text)
    return meant[0] if len(meant) == 1 else choose(spelt_type(text), part_types(), "type")


def read_key(cells: Mapping[str, str], is_template: bool = False) -> Key:
    """The key that an entry's cells of `KEYS` make. A `BadValue` has the name of the wrong one."""
    given = dict(cells)
    if "*" in given.get("mpn", "") and "pattern" not in given and not is_template:
        given["pattern"] = given.pop("mpn")
    if len(given.get("pattern", "")) > LONGEST_PATTERN:
        cause = f"the pattern is longer than the limit of {LONGEST_PATTERN} characters"
        raise BadValue(cause, "Shorten it with *.", "pattern")
    try:
        refs = _designators(given.pop("ref", ""))
    except BadValue as error:
        raise BadValue(error.cause, error.remedy, "ref") from None
    # Beside a narrower key, the other columns are no conditions.
    if "mpn" in given or "pattern" in given:
        return Key(refs, given.get("mpn", ""), pattern=given.get("pattern", ""))
    if "value" in given or refs:
        given.pop("description", None)
    return Key(refs, **given)


def _implied(by_role: Mapping[str, Cell]) -> Iterator[Cell]:
    """Beside a part number, a value and a footprint that the user wrote are facts about that part."""
    if "footprint" in by_role:
        yield by_role["footprint"].in_role("package")
    if "value" in by_role and (quantity := parse_quantity(plain(by_role["value"].text))):
        family = by_role["type"].text.lower().partition(".")[0] if "type" in by_role else ""
        if name := _VALUES.get(quantity.unit or family or quantity.prefix):
            yield by_role["value"].in_role(name)


def _designators(text: str) -> tuple[str, ...]:
    if not is_glob(text):
        return expand_designators(text) if text else ()
    pieces = text.replace(",", " ").replace(";", " ").split()
    refs: list[str] = []
    for piece in pieces:
        refs += [piece] if is_glob(piece) else expand_designators(piece)
    return tuple(refs)


def _stated(facts: PartFacts) -> dict[str, object]:
    stated: dict[str, object] = {name: found.value for name, found in facts.inputs.items()}
    stated |= {found.note: found.value for found in facts.pinned.values()}
    return stated | {name: one.text for name, one in (("type", facts.type), ("package", facts.package)) if one}
