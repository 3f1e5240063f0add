"""A profile's inputs for the board, for families and for designators: read, and given to the parts that lack them."""

from collections.abc import Iterable, Sequence
from fnmatch import fnmatchcase
from functools import partial

from relpredict.bom.designators import expand_designators
from relpredict.core.errors import BadValue, quote, suggest
from relpredict.core.inputs import Input, Origin, find_input, input_specs, is_factor_name
from relpredict.core.section import Section
from relpredict.core.text import choose, fold, some
from relpredict.parts.input_cells import read_input
from relpredict.parts.model import Item, Part, load_inputs, split_item
from relpredict.parts.types import part_types
from relpredict.profile.model import DesignatorRule, Fallbacks, Profile

BOARD_WIDE_KEYS = ("quality", "stress", "temp_rise")
# A model prefers the inputs on the right, so one set for many parts would hide the line's own figure on the left.
_WOULD_HIDE = {
    "stress": ("applied_voltage", "applied_current"),
    "dissipation": ("temp_rise", "junction_temp"),
    "temp_rise": ("junction_temp",),
    "case_temp": ("junction_temp",),
}


def read_fallbacks(section: Section, keys: Iterable[str] | None = None) -> Fallbacks:
    inputs, pinned = {}, {}
    for key in section.data if keys is None else keys:
        if spec := find_input(key):
            if (value := section.parsed(key, partial(read_input, spec))) is not None:
                inputs[spec.name] = Input(value, Origin.PROFILE, section.path_to(key))
        elif is_factor_name(key):
            if (factor := section.number(key, low=0)) is not None:
                pinned[fold(key)] = Input(factor, Origin.PROFILE, key)
        else:
            section.fault(key, f"{quote(key)} is neither an input nor a factor", suggest(key, input_specs()))
    return Fallbacks(inputs, pinned)


def read_by_type(profile: Section) -> dict[str, Fallbacks]:
    by_type = {"": _merge([read_fallbacks(profile, BOARD_WIDE_KEYS), read_fallbacks(profile.section("parts"))])}
    families = profile.section("families")
    for key in families.data:
        try:
            by_type[choose(key, part_types(), "family or type")] = read_fallbacks(families.section(key))
        except BadValue as error:
            families.fault(key, error.cause, error.remedy)
    return {name: fallbacks for name, fallbacks in by_type.items() if fallbacks.inputs or fallbacks.pinned}


def read_by_designator(designators: Section) -> tuple[DesignatorRule, ...]:
    rules = []
    for key in designators.data:
        fallbacks = read_fallbacks(designators.section(key))
        try:
            names = key.replace(",", " ").split() if _is_pattern(key) else expand_designators(key)
        except BadValue as error:
            designators.fault(key, error.cause, error.remedy)
        else:
            rules.append(DesignatorRule(tuple(name.upper() for name in names), fallbacks))
    return tuple(rules)


def _is_pattern(name: str) -> bool:
    return "*" in name or "?" in name


def _merge(layers: Iterable[Fallbacks]) -> Fallbacks:
    """Later layers win."""
    inputs: dict[str, Input] = {}
    pinned: dict[str, Input] = {}
    for layer in layers:
        inputs.update(layer.inputs)
        pinned.update(layer.pinned)
    return Fallbacks(inputs, pinned)


def apply_profile(items: Sequence[Item], profile: Profile) -> tuple[Sequence[Item], list[str]]:
    """The items with the profile's inputs filled in, split where their designators differ in them; and warnings."""
    if not profile.by_type and not profile.by_designator:
        return items, []
    filler = _Filler(profile)
    filled = [piece for item in items for piece in filler.fill(item)]
    absent = [name for rule in profile.by_designator for name in rule.names if name not in filler.matched]
    return filled, [f"the profile names designators that the BOM lacks: {some(absent)}"] if absent else []


def _is_from_netlist(given: Input | None) -> bool:
    return given is not None and given.origin is Origin.NETLIST


def _without_netlist(part: Part) -> Part:
    inputs = {name: given for name, given in part.inputs.items() if not _is_from_netlist(given)}
    return part._replace(inputs=inputs, voltage_bound=None)


class _Filler:
    """The more specific entry wins: a designator, a pattern, the netlist, a type, a family, the board."""

    def __init__(self, profile: Profile) -> None:
        self.profile = profile
        self.exact: dict[str, tuple[int, ...]] = {}
        self.patterns: list[tuple[int, str]] = []
        for index, rule in enumerate(profile.by_designator):
            for name in rule.names:
                if _is_pattern(name):
                    self.patterns.append((index, name))
                else:
                    self.exact[name] = (*self.exact.get(name, ()), index)
        self.matched: set[str] = set()
        self.parts: dict[tuple[int, tuple[int, ...]], Part] = {}

    def fill(self, item: Item) -> list[Item]:
        groups: dict[tuple[int, ...], list[str]] = {}
        for ref in item.refs if self.profile.by_designator else ():
            groups.setdefault(self.rules_for(ref.upper()), []).append(ref)
        if len(groups) < 2 or item.qty < len(item.refs):
            return [item.with_part(self.part(item.part, max(groups, key=len, default=())))]
        # Pieces without a designator of their own go with the designators that the profile says least about.
        pieces = split_item(item, list(groups.values()), list(groups).index(min(groups, key=len)))
        return [piece.with_part(self.part(item.part, rules)) for piece, rules in zip(pieces, groups, strict=True)]

    def rules_for(self, ref: str) -> tuple[int, ...]:
        """The numbers of the profile's rules that name a designator, the more specific last."""
        patterns = {pattern: index for index, pattern in self.patterns if fnmatchcase(ref, pattern)}
        self.matched.update(patterns, (ref,))
        return (*patterns.values(), *self.exact.get(ref, ()))

    def part(self, part: Part, rules: tuple[int, ...]) -> Part:
        """The part with what these rules, its type, its family and the board give it."""
        key = id(part), rules
        if key not in self.parts:
            by_type = self.profile.by_type
            general = _merge(by_type[name] for name in ("", part.family, part.type) if name in by_type)
            specific = _merge(self.profile.by_designator[index].fallbacks for index in rules)
            if not specific.inputs.keys().isdisjoint(load_inputs(part)):
                part = _without_netlist(part)
            own = {**specific.inputs, **part.inputs}
            hiding = {name for given, names in _WOULD_HIDE.items() if given in own for name in names}
            if _is_from_netlist(part.inputs.get("applied_voltage")):
                # A general stress stays, since it serves only where a voltage lacks its rating.
                hiding.update(name for name in load_inputs(part) if name != "stress")
            inputs = {name: value for name, value in general.inputs.items() if name not in hiding} | own
            self.parts[key] = part._replace(inputs=inputs, pinned={**general.pinned, **specific.pinned, **part.pinned})
        return self.parts[key]
