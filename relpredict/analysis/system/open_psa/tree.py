"""An Open-PSA file as blocks, from its top event down."""

from collections.abc import Iterator
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple
from xml.etree.ElementTree import Element

from relpredict.analysis.system.blocks import Block, CommonCause, Kind
from relpredict.analysis.system.graphs import upwards
from relpredict.analysis.system.open_psa.formulas import REFERENCES, GateFormula, house_event
from relpredict.analysis.system.open_psa.laws import Laws
from relpredict.analysis.system.open_psa.model import BASIC_EVENT, GATE, PsaModel, content, label_of, name_of
from relpredict.core.errors import BadValue, Fault, InputError, quote, suggest
from relpredict.core.results import DEFAULT_HOURS
from relpredict.core.section import Section
from relpredict.core.text import some

# Looking for a near name takes long in a large file, so only the first few unknown names get one.
_MOST_SUGGESTIONS = 10


class PsaTree(NamedTuple):
    name: str
    root: Block
    hours: float
    warnings: tuple[str, ...]
    assumptions: tuple[str, ...]
    has_lives: bool


def read_tree(data: bytes, file: str, hours: float | None, options: Section) -> PsaTree:
    """Raises `InputError` with every fault, those of the `options` too."""
    model = PsaModel(data, file, options.faults)
    groups = _groups_by_member(model)
    inputs = _inputs_of_gates(model, groups)
    options.faults.raise_if_any()
    top = _top_gate(model, inputs, options)
    laws = Laws(model, hours or DEFAULT_HOURS)
    blocks: dict[str, Block] = {}
    for name in upwards(top, lambda one: inputs.get(one, ())):
        blocks[name] = replace(_block(name, model, groups, laws, blocks), named=True)
    causes = tuple(_causes(model, groups, laws, blocks))
    options.faults.raise_if_any()
    return PsaTree(
        name=name_of(model.tree_of[model.events[top]]) or top,
        root=replace(blocks[top], other_causes=causes),
        hours=hours or DEFAULT_HOURS,
        warnings=tuple(_warnings(model, blocks, laws, hours, "top" in options)),
        assumptions=tuple(_assumptions(laws)),
        has_lives=not laws.frozen,
    )


def _groups_by_member(model: PsaModel) -> dict[str, Element]:
    """A common cause group defines its members."""
    groups: dict[str, Element] = {}
    for group in model.cause_groups:
        if group.get("model") != "beta-factor":
            model.fault(group, f"the model {quote(group.get('model'))} is not read", 'Use model="beta-factor".')
        for member in group.iterfind("members/*"):
            name = name_of(member)
            if name in groups or (
                name in model.events and (model.events[name].tag != BASIC_EVENT or content(model.events[name]))
            ):
                model.fault(member, "a member of a common cause group is defined again", "Define it in one place.")
            groups[name] = group
    return groups


def _inputs_of_gates(model: PsaModel, groups: dict[str, Element]) -> dict[str, list[str]]:
    inputs: dict[str, list[str]] = {}
    tags = {name: element.tag for name, element in model.events.items()} | dict.fromkeys(groups, BASIC_EVENT)
    unknown = 0
    for name, gate in model.events.items():
        if gate.tag != GATE:
            continue
        references = [one for formula in content(gate) for one in formula.iter() if one.tag in REFERENCES]
        inputs[name] = [name_of(one) for one in references]
        for reference in references:
            used, kind = name_of(reference), reference.get("type", reference.tag)
            if used not in tags:
                unknown += 1
                near = suggest(used, tags, 0) if unknown <= _MOST_SUGGESTIONS else ""
                remedy = near or "Define it in this file, a basic event with its probability."
                model.fault(reference, f"the gate {name} uses {quote(used)}, which is not defined", remedy)
            elif kind != "event" and tags[used] != f"define-{kind}":
                defined = tags[used].removeprefix("define-")
                model.fault(reference, f"{quote(used)} is a {defined}", f'Write <{defined} name="{used}"/>.')
    try:
        TopologicalSorter(inputs).prepare()
    except CycleError as error:
        loop = error.args[1][::-1]
        model.fault(model.events[loop[0]], f"the gates form a loop: {some(loop, 12)}", "Remove one of these uses.")
    return inputs


def _top_gate(model: PsaModel, inputs: dict[str, list[str]], options: Section) -> str:
    """The gate that no other uses, unless one is chosen."""
    used = {name for names in inputs.values() for name in names}
    tops = [name for name in inputs if name not in used]
    if not tops:
        raise InputError(Fault("the file defines no gate", "Give the file that holds the fault tree.", model.file))
    chosen = options.text("top")
    if chosen and chosen not in inputs:
        options.fault(
            "top", f"the file has no gate {quote(chosen)}", suggest(chosen, inputs, 0) or suggest(chosen, tops)
        )
    if not chosen and len(tops) > 1:
        cause = f"the file has {len(tops):,} top events: {some(tops, 12)}"
        options.faults.add(Fault(cause, "Choose one with --top.", model.file))
    options.faults.raise_if_any()
    return chosen or tops[0]


def _block(name: str, model: PsaModel, groups: dict[str, Element], laws: Laws, blocks: dict[str, Block]) -> Block:
    definition = model.events.get(name)
    item = Block(name, name, Kind.ONE_SHOT, description="" if definition is None else label_of(definition))
    if name in groups or definition is None:
        return laws.item(item, _part(groups[name], "distribution"))
    if definition.tag == BASIC_EVENT:
        return laws.item(item, definition)
    if definition.tag == GATE:
        formula = model.only_child(definition, "formula", "Put its inputs inside one and, or or atleast.")
        gate = item if formula is None else GateFormula(model, blocks, name).read(formula)
        return replace(gate, description=item.description)
    try:
        return replace(house_event(name, next(iter(content(definition)), None)), description=item.description)
    except BadValue as error:
        model.fault(definition, error.cause, error.remedy)
        return item


def _part(group: Element, tag: str) -> Element:
    """The group itself stands in for a part that it lacks or has twice, so that the fault is reported there."""
    parts = list(group.iter(tag))
    return parts[0] if len(parts) == 1 else group


def _causes(model: PsaModel, groups: dict[str, Element], laws: Laws, blocks: dict[str, Block]) -> Iterator[CommonCause]:
    members: dict[Element, list[Block]] = {}
    for name, group in groups.items():
        if name in blocks:
            members.setdefault(group, []).append(blocks[name])
    for group, used in members.items():
        if beta := laws.share(_part(group, "factor")):
            yield CommonCause(f"common cause {name_of(group)}", name_of(group), beta, tuple(used))


def _warnings(
    model: PsaModel, blocks: dict[str, Block], laws: Laws, hours: float | None, is_top_chosen: bool
) -> Iterator[str]:
    if model.redefined:
        yield f"the last definition is taken of {some(dict.fromkeys(model.redefined))}, which the file defines twice"
    if not is_top_chosen and (unused := [name for name in model.events if name not in blocks]):
        yield f"no gate uses {some(unused)}, so the result leaves it out"
    if laws.use_time and not hours:
        yield f"the file does not say how long the mission is; {DEFAULT_HOURS:,g} h is taken, and --hours gives another"


def _assumptions(laws: Laws) -> Iterator[str]:
    if laws.frozen:
        yield f"There is no MTTF, since these keep the probability of the mission's end: {some(laws.frozen)}."
