"""Sections 5.5 and 5.12: hybrids, and the dice in them.

The handbook multiplies the sum of the dice's rates by the hybrid's factors. Here each die's line is multiplied by
them, and so carries its own share of the rate. The hybrid's line shows the factors and has no rate.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from relpredict.core.errors import BadValue, quote, suggest
from relpredict.core.inputs import Input, Origin
from relpredict.core.notes import NoteKind
from relpredict.core.text import fold, plural
from relpredict.parts.model import Item, Part
from relpredict.standards.hybrid_dice import IN_HYBRID, dice_by_hybrid, last_name
from relpredict.standards.mil217.mapping import SEMICONDUCTORS, find_rule
from relpredict.standards.mil217.models.microcircuit_factors import PI_E, learning_pi_l, microcircuit_pi_q
from relpredict.standards.mil217.narrowed_types import open_sheet
from relpredict.standards.mil217.synonyms import find_row
from relpredict.standards.mil217.temperature import case_temperature
from relpredict.standards.mil217.worksheet import Mil217Conditions, Mil217Sheet, Result
from relpredict.standards.rate import Model, Unmodelled

NOT_COUNTED = Model("Part of a hybrid, not counted", "5.5", "lambda_c")
CM2_PER_IN2 = 6.4516
_DICE_LINES = "hybrid_dice"
_INHERITED = ("ambient_temp", "case_temp", "hybrid_layers")
_WITHOUT_EFFECT = ("quality", "years", "package_seal")
_MULTIPLIER = "{hybrids} × (1 + {w} × {pi_E}) × {pi_F} × {pi_Q} × {pi_L}"


class Host(str):
    """A die's `hybrid` input. Reports show it as the hybrid's name, and it carries what the die's rate needs.

    `copies` is the number of hybrids that hold the die. `passives_count` is whether resistors and inductors are rated.
    """

    part: Part
    copies: float
    passives_count: bool


def join_dice(items: Sequence[Item]) -> list[Item]:
    """Lines whose assembly names a hybrid become its dice. Their quantities are those of one hybrid."""
    joined = list(items)
    for index, members in dice_by_hybrid(items).items():
        hybrid = items[index]
        fitted = [items[member] for member in members if not items[member].not_fitted]
        if fitted:
            lines = Input(len(fitted), Origin.DERIVED, "lines that name the hybrid as their assembly")
            joined[index] = hybrid.with_part(hybrid.part.with_inputs({_DICE_LINES: lines}))
        for member in members:
            joined[member] = _as_die(items[member], hybrid, fitted)
    return joined


def _as_die(item: Item, hybrid: Item, dice: Sequence[Item]) -> Item:
    if hybrid.not_fitted:
        return replace(item, not_fitted=item.not_fitted or "its hybrid is not fitted")
    inputs = hybrid.part.inputs
    host = Host(item.assembly)
    host.part = hybrid.part
    # Where each of a line's hybrids has dice of its own, those dice serve that one alone.
    described = {last_name(die.assembly) for die in dice} & {fold(ref) for ref in hybrid.refs}
    host.copies = hybrid.qty / len(described) if last_name(host) in described else hybrid.qty
    if "hybrid_passives" in inputs:
        host.passives_count = bool(inputs["hybrid_passives"].value)
    else:
        host.passives_count = not any(die.part.family in SEMICONDUCTORS for die in dice)
    inherited = {name: inputs[name] for name in _INHERITED if name in inputs}
    joined = {**inherited, **item.part.inputs, IN_HYBRID: Input(host, Origin.DERIVED, "the line's assembly")}
    return item.with_part(item.part._replace(inputs=joined))


def hybrid(sheet: Mil217Sheet) -> Result:
    """Section 5.5: lambda_p = Σ(Nc × lambda_c) × (1 + 0.2 × pi_E) × pi_F × pi_Q × pi_L, summed over the dice."""
    weight, product = _hybrid_factors(sheet)
    for name in _INHERITED:  # used, through the dice
        sheet.given(name)
    lines = sheet.part.inputs.get(_DICE_LINES)
    if lines is None and not sheet.pin("lambda_c"):
        raise Unmodelled(
            "a hybrid is rated from its dice: list them as lines with its designator in the assembly column, "
            "or give its maker's rate in vendor_fit"
        )
    if lines:
        text = f"the hybrid's rate is shared out over its dice, on {plural(int(lines.value), 'line')}"
        sheet.note(NoteKind.ASSUMPTION, "hybrid", text)
    lambda_c = sheet.factor("lambda_c", 0.0, "carried by the lines of the dice")
    return Model("Hybrid", "5.5", f"lambda_c * (1 + {weight} * pi_E) * pi_F * pi_Q * pi_L"), lambda_c * product


def _hybrid_factors(sheet: Mil217Sheet) -> tuple[float, float]:
    """The weight of pi_E, and all that multiplies the sum of the dice."""
    functions, weight = sheet.tables["mil217f/hybrids.pi_F"], sheet.tables["mil217f/hybrids.model"]["weight"]
    pi_e = sheet.environment(PI_E)
    sheet.borrow("hybrid_function", functions, "style")
    named = sheet.word("hybrid_function", functions) or sheet.word("application", functions)
    function = named or sheet.assume_default("hybrid hybrid_function")
    pi_f = sheet.row_factor("pi_F", functions[function], function)
    pi_q = microcircuit_pi_q(sheet)
    if sheet.inputs["quality"].value == "B-1":
        sheet.note(NoteKind.OUT_OF_RANGE, "quality", "class B-1 is not meant for hybrids: give screening_groups")
    return weight, (1 + weight * pi_e) * pi_f * pi_q * learning_pi_l(sheet)


class _DieSheet(Mil217Sheet):
    """A die's worksheet. The factors in `fixed` keep those values, since the hybrid has its own."""

    fixed: Mapping[str, float] = {}

    def factor(self, name: str, value: float, equation: str, /, **symbols: float | str) -> float:
        if name in self.fixed:
            return super().factor(name, self.fixed[name], "fixed inside a hybrid")
        return super().factor(name, value, equation, **symbols)

    def cell(self, factor: str, value: float | None) -> float:
        return 0.0 if factor in self.fixed else super().cell(factor, value)


def rate_die(
    part: Part, conditions: Mil217Conditions, calculate: Callable[[Mil217Sheet], Result]
) -> tuple[Mil217Sheet, Result]:
    """A die's share of its hybrid's rate. `calculate` runs the die's own model."""
    tables, host = conditions.tables, part.inputs[IN_HYBRID].value
    assert isinstance(host, Host)
    sheet = open_sheet(part, conditions, _DieSheet)
    if "vendor_fit" in host.part.inputs or "lambdac" in host.part.pinned:
        return sheet, (NOT_COUNTED, sheet.factor("lambda_c", 0.0, "within the rate given for the hybrid"))
    counted = part.family in (*SEMICONDUCTORS, "capacitor") or part.type == "filter.saw" or sheet.has("vendor_fit")
    if not counted and not host.passives_count:
        sheet.note(NoteKind.ASSUMPTION, "hybrid", "section 5.5 counts the resistors and inductors of a hybrid as zero")
        model, rate = NOT_COUNTED, sheet.factor("lambda_c", 0.0, "zero inside a hybrid")
    else:
        discrete = part.family in ("diode", "transistor")
        sheet.fixed = dict(tables["mil217f/hybrids.die_factors"])
        if discrete:
            sheet.fixed.update(tables["mil217f/hybrids.discrete_factors"])
        _set_die_temperature(sheet)
        model, rate = calculate(sheet)
        for name in _WITHOUT_EFFECT:
            sheet.inputs.pop(name, None)
        if discrete:
            sheet.inputs.pop("application", None)
    model = model._replace(title=f"{model.title}, in a hybrid", formula=f"({model.formula}) * pi_hybrid")
    return sheet, (model, rate * _pi_hybrid(sheet, host))


def _pi_hybrid(sheet: Mil217Sheet, host: Host) -> float:
    own = Mil217Sheet(host.part, sheet.conditions, find_rule(host.part, sheet.tables))
    try:
        weight, product = _hybrid_factors(own)
    except BadValue:  # reported on the hybrid's own row
        raise Unmodelled("its hybrid cannot be rated") from None
    for name, given in own.inputs.items():
        if given.origin is Origin.DEFAULT:
            sheet.note(NoteKind.ASSUMPTION, name, f"for the hybrid, {given.note}")
    symbols = {name: factor.value for name, factor in own.factors.items()}
    return sheet.factor("pi_hybrid", host.copies * product, _MULTIPLIER, hybrids=host.copies, w=weight, **symbols)


def _set_die_temperature(sheet: Mil217Sheet) -> None:
    """Settle the die's temperature by section 5.12, and hand it to the die's own model as an input."""
    part = sheet.part
    if sheet.has("junction_temp") or (sheet.has("temp_rise") and not sheet.has("case_temp")):
        return
    case = case_temperature(sheet)
    if part.family in SEMICONDUCTORS and sheet.has("dissipation"):
        theta_jc = sheet.given("theta_jc") if sheet.has("theta_jc") else _theta_jc(sheet)
        junction = case + theta_jc * sheet.given("dissipation")
        how = "case_temp + theta_jc × dissipation"
        sheet.derive("junction_temp", junction, how, "case_temp", "theta_jc", "dissipation")
    elif part.family in SEMICONDUCTORS:
        rise = sheet.tables["mil217f/hybrids.junction_rise"][part.family]
        sheet.assume("junction_temp", case + rise, "section 5.12's rise above the case, for an unknown construction")
    names = ("case_temp", "junction_temp")
    sheet.part = part.with_inputs({name: sheet.inputs[name] for name in names if name in sheet.inputs})


def _theta_jc(sheet: Mil217Sheet) -> float:
    """Σ(thickness / conductivity) of the layers, over the die's area."""
    materials, law = sheet.tables["mil217f/hybrids.layers"], sheet.tables["mil217f/hybrids.die_area"]
    resistance = 0.0
    for word in re.split(r"[+,;]", str(sheet.given_or_default("hybrid hybrid_layers"))):
        material = find_row(word, materials, sheet.tables)
        if material is None:
            raise BadValue(f"{quote(word)} is not a known layer of a hybrid", suggest(word, materials), "hybrid_layers")
        resistance += materials[material]
    if sheet.has("die_area_cm2"):
        area, basis = sheet.given("die_area_cm2") / CM2_PER_IN2, "die_area_cm2"
    else:
        pins = sheet.given_or_default(f"{sheet.part.family}-die pins")
        area, basis = (law["a"] * pins + law["b"]) ** 2, "pins"
    return sheet.derive("theta_jc", resistance / area, "Σ(thickness / conductivity) / die area", "hybrid_layers", basis)
