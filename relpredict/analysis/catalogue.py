"""For `relpredict tables`: tables by name, and the inputs and defaults of each part type."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from relpredict.core.errors import BadValue, Fault, InputError, quote, suggest
from relpredict.core.files import data_folder
from relpredict.core.inputs import Input, InputSpec, Origin, input_specs
from relpredict.core.results import JsonDict
from relpredict.core.tables import Table, Tables, shipped_file_ids
from relpredict.core.text import some
from relpredict.parts.model import Part
from relpredict.parts.types import part_types
from relpredict.prediction.outcome import outcome_of
from relpredict.prediction.phases import rater_for
from relpredict.profile.model import Settings
from relpredict.standards.rate import Model, Rate
from relpredict.standards.registry import Rater

# Every part is asked for these, to narrow its type. They are listed only where the model has a default for them.
_READ_BY_EVERY_MODEL = ("technology", "application", "rf_metallisation")


class TypeEntry(NamedTuple):
    """How a part is rated when nothing but its type is known. `remark` says why there is no model, if there is none."""

    type: str
    meaning: str
    model: Model | None
    inputs: list[tuple[InputSpec, Input | None]]
    factors: list[str]
    notes: list[str]
    remark: str

    def to_dict(self) -> JsonDict:
        inputs = [
            {
                "name": spec.name,
                "unit": spec.unit,
                "meaning": spec.meaning,
                "default": default and default.value,
                "reason": default.note if default else "",
            }
            for spec, default in self.inputs
        ]
        return {**self._asdict(), "model": self.model and self.model._asdict(), "inputs": inputs}


class _BareRating(NamedTuple):
    rate: Rate | None
    remark: str
    asked: list[str]


class _WatchedInputs(dict[str, Input]):
    """A part's inputs, with a record of those that a model looked for."""

    def __init__(self, inputs: Mapping[str, Input]) -> None:
        super().__init__(inputs)
        self.asked: dict[str, None] = {}

    def __contains__(self, name: object) -> bool:
        self.asked[str(name)] = None
        return super().__contains__(name)

    def get(self, name: str, default: Any = None) -> Any:
        self.asked[name] = None
        return super().get(name, default)


def describe_types(names: list[str], settings: Settings) -> list[TypeEntry]:
    """Rate a bare part of each type and note what its model reads, so that the list is never out of date."""
    rater, _ = rater_for(settings)
    return [_describe(name, rater) for name in names]


def _try(part_type: str, inputs: Mapping[str, Input], rater: Rater) -> _BareRating:
    watched = _WatchedInputs(inputs)
    try:
        _, rate, remark, _ = outcome_of(Part(part_type, watched), rater)
    except BadValue as error:
        rate, remark = None, f"{error.cause}. {error.remedy}"
    return _BareRating(rate, remark, [name for name in watched.asked if name in input_specs()])


def _inputs_read(part_type: str, asked: list[str], rater: Rater) -> Iterator[str]:
    """The inputs asked for, each followed by those that it calls for, as an applied voltage calls for a rating."""
    for name in asked:
        yield name
        spec = input_specs()[name]
        if spec.kind in ("number", "fraction"):
            value = min(max(1.0, spec.low or 0.0), spec.high or 1.0)
            trial = _try(part_type, {name: Input(value, Origin.BOM)}, rater)
            yield from (other for other in trial.asked if other not in asked)


def _describe(part_type: str, rater: Rater) -> TypeEntry:
    rate, remark, asked = _try(part_type, {}, rater)
    used: Mapping[str, Input] = rate.inputs if rate else {}
    defaults = {name: given for name, given in used.items() if given.origin is Origin.DEFAULT}
    read = [name for name in _inputs_read(part_type, asked, rater) if name not in _READ_BY_EVERY_MODEL]
    specs, wanted = input_specs(), rater.wanted(Part(part_type))
    names = dict.fromkeys([*defaults, *wanted.needed, *wanted.optional, *read])
    inputs = [(specs[name], defaults.get(name)) for name in names if name in specs]
    meaning = part_types()[part_type]
    if rate is None:
        return TypeEntry(part_type, meaning, None, inputs, [], [], remark)
    notes = [note.text for note in rate.notes]
    return TypeEntry(part_type, meaning, rate.model, inputs, list(rate.factors), notes, remark)


def find_tables(name: str, tables: Tables) -> list[Table]:
    """The tables of a folder (`mil217f`), of a file (`mil217f/resistors`, `resistors`), or the one of an id."""
    wanted = name.casefold().removesuffix(".yaml").rstrip("/")
    found = [table for table in tables if wanted in _names(table)]
    if not found:
        choices = [*shipped_file_ids(), *(table.id for table in tables), *part_types()]
        listings = "`relpredict tables` lists the tables, `relpredict tables types` the types."
        remedy = f"{suggest(name, choices, 0)} {listings}".strip()
        raise InputError(Fault(f"{quote(name)} is neither a table nor a part type", remedy))
    return found


def _names(table: Table) -> tuple[str, ...]:
    """The table's id and its file's, each with and without the folder, and the folder."""
    table_id, file_id = table.id.casefold(), table.file_id.casefold()
    folder, _, file_name = file_id.partition("/")
    return table_id, table_id.partition("/")[2], file_id, file_name, folder


def file_text(name: str) -> bytes:
    """The built-in file that holds the named tables."""
    files = sorted({table.file_id for table in find_tables(name, Tables())}) if name else shipped_file_ids()
    if len(files) > 1:
        raise InputError(Fault("--yaml prints one file", f"Name one of: {some(files, 12)}."))
    return (data_folder("tables") / f"{files[0]}.yaml").read_bytes()
