"""A circuit's voltages as inputs of the BOM's parts."""

from collections.abc import Sequence
from dataclasses import replace

from relpredict.circuit.elements import own_name
from relpredict.circuit.voltages import Across, Circuit
from relpredict.core.inputs import Input, Origin
from relpredict.core.text import some
from relpredict.parts.model import Item, Part, load_inputs, split_item

_MOST_REASONS = 3
_TOLERANCE = 1.1  # rails are nominal


def with_voltages(items: Sequence[Item], circuit: Circuit) -> tuple[list[Item], list[str]]:
    """The items, split where their parts see different voltages; and warnings. What the user states of a part stays."""
    parts: dict[tuple[int, Across], Part] = {}
    result, understated = [], []
    for item in items:
        refs = (own_name(item),) if circuit.is_own_bom else item.refs
        found = {ref: circuit.across.get(circuit.matching.names.get(ref, "")) for ref in refs}
        if item.not_fitted or not any(found.values()):
            result.append(item)
        elif not item.part.inputs.keys().isdisjoint(load_inputs(item.part)):
            result.append(item)
            understated += _understated(item.part, found)
        else:
            for piece, across in _pieces(item, found):
                if across and (id(item.part), across) not in parts:
                    parts[id(item.part), across] = _with_voltage(item.part, across)
                result.append(piece.with_part(parts[id(item.part), across]) if across else piece)
    if not understated:
        return result, []
    return result, [f"the stated applied_voltage is used, but the netlist finds more across {some(understated)}"]


def _pieces(item: Item, found: dict[str, Across | None]) -> list[tuple[Item, Across | None]]:
    groups: dict[tuple[float, bool] | None, list[str]] = {}
    for ref in item.refs or found:
        across = found.get(ref)
        groups.setdefault(across and (across.volts, across.is_exact), []).append(ref)
    if len(groups) > 1 and item.qty < len(item.refs):
        return [(item, None)]
    keys = list(groups)
    # Pieces without a designator go with the parts of unknown voltage, or else with the highest.
    rest = None if None in groups else max(key for key in keys if key)
    pieces = split_item(item, list(groups.values()), keys.index(rest)) if len(groups) > 1 else [item]
    pieces[1:] = [replace(piece, notes=()) for piece in pieces[1:]]
    voltages = []
    for key, refs in groups.items():
        reasons = list(dict.fromkeys(across.reason for ref in refs if (across := found.get(ref))))
        reason = "; ".join(reasons[:_MOST_REASONS]) + (" …" if len(reasons) > _MOST_REASONS else "")
        voltages.append(key and Across(*key, reason))
    return list(zip(pieces, voltages, strict=True))


def _with_voltage(part: Part, across: Across) -> Part:
    voltage = Input(across.volts, Origin.NETLIST, across.reason)
    return part.with_inputs({"applied_voltage": voltage}) if across.is_exact else part._replace(voltage_bound=voltage)


def _understated(part: Part, found: dict[str, Across | None]) -> list[str]:
    if (stated := part.inputs.get("applied_voltage")) is None:
        return []
    exact = {ref: across.volts for ref, across in found.items() if across and across.is_exact}
    return [f"{ref} ({volts:g} V)" for ref, volts in exact.items() if volts > _TOLERANCE * float(stated.value)]
