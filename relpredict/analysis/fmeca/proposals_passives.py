"""What the faults of a capacitor, a link, an inductor or a diode do to its two nets."""

from relpredict.analysis.fmeca.proposals_words import Effects, amount, between, in_parallel, joined, ordered, refs
from relpredict.circuit.elements import Element, Role
from relpredict.circuit.wiring import Wiring

_CLAMPS = ("diode.tvs", "diode.zener", "varistor")
_LIGHTS = ("diode.led", "diode.infrared", "diode.laser")


def capacitor_effects(wiring: Wiring, capacitor: Element) -> Effects:
    net, far = ordered(wiring, *capacitor.nets)
    bank = [capacitor, *(each for each in wiring.beside(capacitor) if each.role is Role.CAPACITOR)]
    is_one_ground = all(far in each.nets for each in bank)
    place = between(wiring, net, far) if is_one_ground else f"between {wiring.name(net)} and ground"
    if any(_may_hold_capacitors(each) and far in each.nets for each in wiring.on[net]):
        which = f"a capacitor {place}"
    elif len(bank) == 1:
        which = f"the only capacitor {place}"
    else:
        which = f"one of {len(bank)} capacitors {place}{_share(capacitor, bank)}"
    if len(bank) == 1 and wiring.is_supply(net) and wiring.is_ground(far) and _has_more_beyond(wiring, net):
        which += "; nets that are linked to it have more"
    return {"short": joined(wiring, net, far), "open": f"Removes {which}", "drift": f"Changes {which}"}


def _has_more_beyond(wiring: Wiring, rail: str) -> bool:
    return any(rail not in each.nets for each in wiring.graph.decouplers(wiring.graph.node_of[rail]))


def _may_hold_capacitors(element: Element) -> bool:
    """An array, a feed-through capacitor, or a C of which nothing is known. With one, no count is sure."""
    if element.part is None or not element.part.type:
        return element.role is Role.UNKNOWN and element.ref.upper().startswith("C")
    return element.part.family == "capacitor" and element.role is not Role.CAPACITOR


def _share(capacitor: Element, bank: list[Element]) -> str:
    """One of fourteen may still be the one that matters."""
    if not all(each.size for each in bank):
        return ""
    own, total = amount(capacitor.size or 0, "F"), amount(sum(each.size or 0 for each in bank), "F")
    return f" (nearly all of {total})" if own == total else f" ({own} of {total})"


def link_effects(wiring: Wiring, link: Element) -> Effects:
    """A fuse, a shunt or a zero-ohm link."""
    effects, place = {"open": _cut(wiring, link)}, between(wiring, *link.nets)
    if link.part and link.part.family == "fuse":
        effects["stays closed"] = f"Lets a fault current go on flowing {place}"
    elif link.size == 0:
        effects["short"] = f"No change: it is a link {place}"
    else:
        resistance = amount(link.size, "Ω") if link.size else "resistance"
        effects["short"] = f"Bypasses the {resistance} {place}: no voltage drops across it"
        effects["drift"] = f"Changes the {resistance} {place}, and the voltage that drops across it"
    return effects


def inductor_effects(wiring: Wiring, inductor: Element) -> Effects:
    place = between(wiring, *inductor.nets)
    is_filter = len(wiring.graph.ends(inductor)) == 1
    return {
        "open": _cut(wiring, inductor),
        "short": f"Bypasses the filter {place}" if is_filter else f"Bypasses the inductance {place}",
        "drift": f"Changes the filter {place}" if is_filter else f"Changes the inductance {place}",
    }


def diode_effects(wiring: Wiring, diode: Element) -> Effects:
    if _may_be_a_pair(diode):
        return {}
    place, shorted = between(wiring, *diode.nets), joined(wiring, *diode.nets)
    if _type(diode) in _LIGHTS:
        return {"short": f"Stays dark. {shorted}", "open": f"Stays dark, and passes no current {place}"}
    if _type(diode) in _CLAMPS and any(map(wiring.is_ground, diode.nets)):
        return clamp_effects(wiring, diode)
    rest = in_parallel(wiring, diode)
    if all(map(wiring.is_supply, diode.nets)) and not rest:
        return {"short": f"{shorted}: current can flow either way", "open": f"Cuts the diode's feed {place}"}
    return {"short": shorted, "open": f"Opens the diode's path {place}{rest}"}


def _may_be_a_pair(diode: Element) -> bool:
    """Pins 1 and 2 of a three-pin package have two diodes between them, and one short does not join them."""
    package = diode.part.package if diode.part else None
    return (
        package is not None and (package.pins or 0) > len(diode.pins) and all(pin.number != "3" for pin in diode.pins)
    )


def clamp_effects(wiring: Wiring, clamp: Element) -> Effects:
    """A TVS, a Zener or a varistor. It is not called the only one, since an array or an IC may clamp the net too."""
    others = [each for each in wiring.beside(clamp) if _type(each) in _CLAMPS]
    opened = f"No longer clamps the voltage {between(wiring, *clamp.nets)}"
    return {
        "short": joined(wiring, *clamp.nets),
        "open": f"{opened}, which leaves {refs(others)}" if others else opened,
    }


def is_light(element: Element) -> bool:
    return _type(element) in _LIGHTS and len(element.nets) == 2


def _type(element: Element) -> str:
    return element.part.type if element.part else ""


def _cut(wiring: Wiring, element: Element) -> str:
    """What the open of a part in series does. Another link may carry on for it."""
    one, other = ordered(wiring, *element.nets)
    place = between(wiring, one, other)
    near, far = wiring.linked(one, element), wiring.linked(other, element)
    if other in near:
        return f"Opens one path {place}; other links still join them"
    if rest := in_parallel(wiring, element):
        return f"Opens the path {place}{rest}"
    if not (wiring.is_supply(one) and wiring.is_supply(other)):
        return f"Cuts the path {place}"
    for load, source in ((near, far), (far, near)):
        if wiring.regulated.intersection(source) and (ics := _only_loads(wiring, load, element)):
            return f"Cuts {wiring.name(load[0])} off from {wiring.name(source[0])}: it no longer supplies {refs(ics)}"
    return f"Cuts the rail {place}"


def _only_loads(wiring: Wiring, nets: list[str], cut: Element) -> list[Element]:
    """The ICs on these nets, if nothing there could be a second source."""
    if wiring.regulated.intersection(nets):
        return []
    elements = [each for net in nets for each in wiring.others(net, cut)]
    links = wiring.graph.node_of[nets[0]].links
    is_passive = all(each.role in (Role.IC, Role.CAPACITOR, Role.RESISTOR) or each in links for each in elements)
    return [each for each in elements if each.role is Role.IC] if is_passive else []
