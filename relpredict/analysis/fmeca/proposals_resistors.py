"""What the faults of a resistor do: in a divider, as a pull-up, before an LED, or in series with a pin."""

from relpredict.analysis.fmeca.proposals_passives import is_light
from relpredict.analysis.fmeca.proposals_words import Effects, amount, between, in_parallel, joined, ordered
from relpredict.circuit.elements import Element, Role
from relpredict.circuit.wiring import Wiring

_MOST_IN_A_LEG = 6
# These can only listen to a net or drive it. Any other part may be a second path to a rail.
_DRIVERS = (Role.IC, Role.CONNECTOR)


def resistor_effects(wiring: Wiring, resistor: Element) -> Effects:
    """The words that hold for any resistor, replaced where its place in the circuit says more."""
    path = f"the {amount(resistor.size or 0, 'Ω')} {between(wiring, *resistor.nets)}"
    effects = {"short": joined(wiring, *resistor.nets), "open": f"Removes {path}", "drift": f"Changes {path}"}
    if any(each.role is not Role.CAPACITOR for each in wiring.beside(resistor)):
        return effects | {"open": f"Removes {path}{in_parallel(wiring, resistor)}"}
    for rule in (_before_a_light, _in_a_divider, _as_a_pull, _before_a_pin):
        if found := rule(wiring, resistor):
            return effects | found
    return effects


def _before_a_light(wiring: Wiring, resistor: Element) -> Effects:
    for net in resistor.nets:
        if len(wiring.on[net]) == 2 and not wiring.is_fixed(net):
            (light,) = wiring.others(net, resistor)
            if is_light(light):
                return {
                    "open": f"Leaves {light.ref} dark",
                    "short": f"No longer limits the current of {light.ref}",
                    "drift": f"Changes the current of {light.ref}",
                }
    return {}


def _in_a_divider(wiring: Wiring, resistor: Element) -> Effects:
    """One chain of resistors from a rail to a ground, with one tap on which an IC listens."""
    first, second = (_chain_from(wiring, net, resistor) for net in resistor.nets)
    if first is None or second is None:
        return {}
    if wiring.is_ground(first[-1]):
        first, second = second, first
    rail, ground = first[-1], second[-1]
    taps = [net for net in (*first[:-1], *second[:-1]) if any(each.role is Role.IC for each in wiring.on[net])]
    if not wiring.is_supply(rail) or not wiring.is_ground(ground) or len(taps) != 1:
        return {}
    tap, top, bottom = map(wiring.name, (taps[0], rail, ground))
    is_upper = taps[0] in second
    leg, own_end, far_end = ("upper", top, bottom) if is_upper else ("lower", bottom, top)
    effects = {
        "open": f"Opens a divider's {leg} leg: {tap} is pulled only to {far_end}",
        "drift": f"Changes the ratio of the divider from {top} to {tap}",
    }
    if set(resistor.nets) != {taps[0], rail if is_upper else ground}:
        effects["short"] = f"Shorts a part of a divider's {leg} leg: {tap} is pulled harder to {own_end}"
    return effects


def _chain_from(wiring: Wiring, net: str, resistor: Element) -> list[str] | None:
    """The nets from one end of a resistor to a rail or a ground, if only resistors in series lead there."""
    nets = [net]
    while not wiring.is_fixed(net):
        others = [each for each in wiring.others(net, resistor) if each.role not in (Role.CAPACITOR, Role.IC)]
        if len(others) != 1 or others[0].role is not Role.RESISTOR or len(nets) > _MOST_IN_A_LEG:
            return None
        resistor = others[0]
        net = next(far for far in resistor.nets if far != net)
        nets.append(net)
    return nets


def _as_a_pull(wiring: Wiring, resistor: Element) -> Effects:
    """The net's only resistor, to a rail or a ground. A small one is rather a feed or a termination."""
    net, fixed = ordered(wiring, *resistor.nets)
    is_weak = (resistor.size or 0) >= wiring.graph.limits["pull ohms"]
    if wiring.is_fixed(net) or not wiring.is_fixed(fixed) or not is_weak:
        return {}
    others = [each for each in wiring.others(net, resistor) if each.role is not Role.CAPACITOR]
    if not others or not all(each.role in _DRIVERS or _switches(each) for each in others):
        return {}
    # To ground, or on a lone pin, it as often sets a current or a frequency, or senses the rail.
    is_a_line = len(others) > 1 or wiring.graph.names.is_held_high(net)
    ohms = amount(resistor.size or 0, "Ω")
    lost = f"{ohms} pull-up" if is_a_line and _is_positive(wiring, fixed) else ohms
    bare = f"Leaves {wiring.name(net)} without its {lost} to {wiring.name(fixed)}"
    return {"open": f"{bare}: it floats while nothing drives it"}


def _before_a_pin(wiring: Wiring, resistor: Element) -> Effects:
    """A net on which the resistor is the one way to an IC or a transistor."""
    ends = []
    for net, far in (resistor.nets, resistor.nets[::-1]):
        if wiring.is_ground(net) or wiring.is_ground(far) or len(wiring.on[net]) > len(wiring.on[far]):
            continue
        others = [each for each in wiring.others(net, resistor) if not _is_to_ground(wiring, each)]
        if len(others) == 1 and (others[0].role is Role.IC or _switches(others[0])) and far not in others[0].nets:
            ends.append((wiring.is_named(net), wiring.name(net), wiring.name(far)))
    if not ends:
        return {}
    _, net, far = min(ends)
    return {"open": f"Cuts {net} off from {far}"}


def _is_to_ground(wiring: Wiring, element: Element) -> bool:
    return element.role is Role.CAPACITOR and any(map(wiring.is_ground, element.nets))


def _switches(element: Element) -> bool:
    return element.part is not None and element.part.family in ("transistor", "switch")


def _is_positive(wiring: Wiring, rail: str) -> bool:
    node = wiring.graph.node_of[rail]
    return node.potential.volts > 0 if node.potential else wiring.graph.is_input(node)
