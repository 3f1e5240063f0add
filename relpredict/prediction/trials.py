"""Parts rated again with some inputs or conditions changed, and the values that are worth trying."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from relpredict.core.errors import BadValue
from relpredict.core.inputs import Input, Origin, input_specs, is_factor_name
from relpredict.core.tables import TableData
from relpredict.core.text import fold
from relpredict.parts.model import Part
from relpredict.prediction.conditions import with_condition
from relpredict.prediction.line import Group
from relpredict.prediction.outcome import outcome_of
from relpredict.prediction.phases import rater_for
from relpredict.profile.model import Fallbacks, Settings

RANGES = "advice/ranges.ranges"
Value = float | str | bool
Edits = Mapping[str, Value]


def _edited(part: Part, edits: Edits) -> Part:
    """The part as it would be with these cells in the BOM."""
    inputs, pinned = dict(part.inputs), dict(part.pinned)
    for name, value in edits.items():
        if is_factor_name(name):
            pinned[fold(name)] = Input(value, Origin.BOM, name)
        else:
            inputs[name] = Input(value, Origin.BOM)
    return part._replace(inputs=inputs, pinned=pinned)


class PartTrials:
    """Rates parts as a prediction under `settings` does, on the hours that it counts."""

    def __init__(self, settings: Settings, hours_basis: str) -> None:
        self.tables = settings.tables.fresh()
        self._rater, _ = rater_for(replace(settings, tables=self.tables), calendar=hours_basis == "calendar")

    def part_fit(self, part: Part, edits: Edits) -> float | None:
        """The FIT of one part so edited; None where its model does not take these values."""
        try:
            rate = outcome_of(_edited(part, edits) if edits else part, self._rater).rate
        except BadValue:
            return None
        return rate.fit if rate else None

    def ratio(self, group: Group, edits: Edits) -> float:
        """A group's rate so edited, over its rate in the prediction; 1 where its model does not take these values."""
        used = group.rate.inputs
        # A cell that the model passed over for a default would be refused again.
        unread = [name for name in group.part.inputs if name in used and used[name] != group.part.inputs[name]]
        unread = [name for name in unread if used[name].origin is Origin.DEFAULT]
        inputs = {name: given for name, given in group.part.inputs.items() if name not in unread}
        fit = self.part_fit(group.part._replace(inputs=inputs), edits)
        return 1.0 if fit is None or not group.rate.fit else fit / group.rate.fit


def with_conditions(settings: Settings, edits: Edits) -> Settings:
    """The settings with another `env`, `temp` or `temp_offset`, or with a factor pinned for every part."""
    offset = settings.temp_offset
    for name, value in edits.items():
        if is_factor_name(name):
            settings = _with_pin(settings, name, value)
        elif name == "temp":
            # A prediction's temp has the offset in it, and rating adds the offset again.
            settings = with_condition(settings, name, float(value) - offset)
        else:
            settings = with_condition(settings, name, value)
    return settings


def can_be_set(condition: str) -> bool:
    """Whether `with_conditions` can change this one of a standard's board-wide conditions."""
    return condition in ("env", "temp") or is_factor_name(condition)


def _with_pin(settings: Settings, factor: str, value: Value) -> Settings:
    """Pin a factor for every part, unless the profile pins it."""
    profile = settings.profile
    everywhere = profile.by_type.get("", Fallbacks({}, {}))
    pinned = {fold(factor): Input(value, Origin.BOM, factor), **everywhere.pinned}
    by_type = {**profile.by_type, "": Fallbacks(everywhere.inputs, pinned)}
    return replace(settings, profile=profile._replace(by_type=by_type))


def entry_for(table: TableData, name: str, part: Part) -> Any:
    """A table's entry under `name/type`, or else `name/family`, or else `name`; None if it has none.

    A part of which only the family is known also has the type `family.unknown`.
    """
    part_type = f"{part.family}.{part.kind or 'unknown'}"
    return table.get(f"{name}/{part_type}") or table.get(f"{name}/{part.family}") or table.get(name)


def plausible_values(name: str, default: Input, row: Mapping[str, Any]) -> list[Value]:
    """The values to try for an input, by its row of the table of ranges, kept within the input's limits."""
    values = row["values"]
    if row["how"] != "replace":
        if isinstance(default.value, str):
            return []
        base = float(default.value)
        values = [base + value if row["how"] == "add" else base * value for value in values]
    spec = input_specs().get(name)
    if spec and spec.low is not None and spec.high is not None:
        values = [min(max(value, spec.low), spec.high) for value in values]
    return [round(value) for value in values] if spec and spec.kind == "integer" else list(values)
