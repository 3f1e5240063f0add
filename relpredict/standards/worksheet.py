"""Where a model reads its inputs and writes its factors, so that nothing it does goes unrecorded."""

from collections.abc import Collection, Iterable, Sequence
from typing import Any

from relpredict.core.errors import BadValue
from relpredict.core.inputs import Input, Origin
from relpredict.core.notes import Note, NoteKind
from relpredict.core.tables import Tables
from relpredict.core.text import choose, fold
from relpredict.parts.model import Part
from relpredict.standards.rate import Factor, Model, PhaseTerm, Rate, Unmodelled


def _shared_factors(tables: Tables) -> dict[tuple[str, float], Factor]:
    """Most factors recur from part to part, and sharing them halves the memory that a long BOM takes."""
    return {}


class Worksheet:
    """The calculation of one part. `ambient` is the board's temperature, where the standard has one.

    A standard subclasses it to supply its defaults (`default_for`) and the words that name its rows (`word`).
    A default's `key` ends with the input's name, and may start with a model's: `stress`, `diode stress`.
    """

    def __init__(self, part: Part, tables: Tables, ambient: Input | None = None) -> None:
        self.part, self.tables, self.ambient = part, tables, ambient
        self.inputs: dict[str, Input] = {}
        self.factors: dict[str, Factor] = {}
        self.notes: list[Note] = []
        self._shared_factors = tables.built(_shared_factors)

    def has(self, name: str) -> bool:
        return name in self.part.inputs

    def has_any(self, names: Iterable[str]) -> bool:
        return not self.part.inputs.keys().isdisjoint(names)

    def given(self, name: str) -> Any:
        """The part's own value of an input, or None."""
        found = self.part.inputs.get(name)
        if found is None:
            return None
        self.inputs[name] = found
        return found.value

    def known(self, name: str) -> Any:
        """An input's value as given, or as this sheet has assumed or derived it; otherwise None."""
        value = self.given(name)
        if value is None and name in self.inputs:
            return self.inputs[name].value
        return value

    def required(self, name: str) -> Any:
        """An input that no default could honestly stand in for."""
        value = self.given(name)
        if value is None:
            raise Unmodelled(f"the type {self.part.type} needs a value for {name}: give that column, or vendor_fit")
        return value

    def rating(self, name: str) -> float | None:
        """A given rating that can be divided by, or None."""
        found = self.part.inputs.get(name)
        if found is None or (not found.value and found.origin is Origin.RECOGNISED):
            return None
        if not found.value:
            raise BadValue(f"a {name} of 0 is not a rating", "Give the part's rating, or leave it empty.", name)
        self.inputs[name] = found
        return float(found.value)

    def ambient_temp(self) -> Any:
        """The part's own ambient in °C, or else the board's. None where there is neither."""
        found = self.part.inputs.get("ambient_temp") or self.ambient
        if found is None:
            return None
        self.inputs["ambient_temp"] = found
        return found.value

    def word(self, name: str, rows: Collection[str]) -> str | None:
        """The row that the part's input names, or None without that input. An unknown word raises `BadValue`."""
        value = self.given(name)
        return None if value is None else choose(value, rows, f"{name} for a {self.part.type}", name)

    def default_for(self, key: str) -> tuple[Any, str]:
        """The standard's default for an input, and its reason. Nothing is recorded."""
        raise Unmodelled(f"the tables hold no default for {key}: give that column")

    def assume(self, name: str, value: Any, why: str) -> Any:
        """Record a default. `why` is shown among the assumptions."""
        self.inputs[name] = Input(value, Origin.DEFAULT, why)
        return value

    def assume_default(self, key: str) -> Any:
        """Record the standard's default for an input."""
        return self.assume(_input_name(key), *self.default_for(key))

    def given_or(self, name: str, default: float, why: str) -> float:
        """The part's own number, or else `default`."""
        value = self.given(name)
        return float(self.assume(name, default, why) if value is None else value)

    def given_or_default(self, key: str) -> Any:
        """The part's own value, or else the standard's default."""
        value = self.given(_input_name(key))
        return self.assume_default(key) if value is None else value

    def choice_or_default(self, key: str, rows: Collection[str]) -> str:
        """The row that the part's input names, or else the standard's default."""
        return self.word(_input_name(key), rows) or self.assume_default(key)

    def derive(self, name: str, value: float, how: str, *basis: str) -> float:
        """Record an input that was computed from the inputs named in `basis`."""
        self.inputs[name] = Input(value, Origin.DERIVED, how, basis)
        return value

    def pin(self, name: str) -> Input | None:
        """The user's value for a factor, if it is pinned."""
        return self.part.pinned.get(fold(name)) if self.part.pinned else None

    def factor(self, name: str, value: float, equation: str, /, **symbols: float | str) -> float:
        """Record a factor and return it, or the user's value where it is pinned."""
        if pin := self.pin(name):
            self.factors[name] = Factor(float(pin.value), "pinned", {}, pin.origin)
            return float(pin.value)
        shared = self._shared_factors.get((equation, value))
        if shared is None or shared.symbols != symbols:
            shared = self._shared_factors[equation, value] = Factor(value, equation, symbols)
        self.factors[name] = shared
        return value

    def row_factor(self, name: str, value: float, row: str) -> float:
        """Record a factor that is read from a table's row."""
        return self.factor(name, value, "row {row}", row=row)

    def note(self, kind: NoteKind, topic: str, text: str) -> None:
        note = Note(kind, topic, text)
        if note not in self.notes:
            self.notes.append(note)

    def beyond(self, topic: str, text: str) -> None:
        """Disclose a step that goes beyond the standard."""
        self.note(NoteKind.BEYOND, topic, text)

    def finish(self, model: Model, rate: float, terms: Sequence[PhaseTerm] = ()) -> Rate:
        """`rate` is in the model's own unit."""
        return Rate(rate * model.fit_per_unit, model, self.factors, self.inputs, tuple(self.notes), terms)


def unlisted(tables: Tables) -> Tables:
    """The same tables, for working that no rate rests on: what is read from them is not listed in the result."""
    return tables.built(Tables.fresh)


def _input_name(key: str) -> str:
    return key.rpartition(" ")[2]
