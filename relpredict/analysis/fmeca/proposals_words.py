"""The phrases that proposals for several kinds of part share."""

from collections.abc import Iterable

from relpredict.circuit.elements import Element, Role
from relpredict.circuit.wiring import Wiring
from relpredict.core.text import some
from relpredict.parts.quantities import show_quantity

# The proposal for each fault of tables/circuit/effects.yaml.
Effects = dict[str, str]


def ordered(wiring: Wiring, *nets: str) -> list[str]:
    """A signal first, then a rail, then a ground, so that like parts read alike whichever way round they are."""
    return sorted(nets, key=lambda net: (wiring.is_ground(net), wiring.is_supply(net), wiring.name(net)))


def between(wiring: Wiring, *nets: str) -> str:
    first, second = map(wiring.name, ordered(wiring, *nets))
    return f"between {first} and {second}"


def joined(wiring: Wiring, *nets: str) -> str:
    """What a short between two nets does."""
    one, other = ordered(wiring, *nets)
    first, second = wiring.name(one), wiring.name(other)
    if wiring.is_supply(one) and wiring.is_ground(other):
        return f"Takes down {_rail(wiring, one)}: shorts it to {second}"
    if wiring.is_ground(other) and not wiring.is_ground(one):
        return f"Shorts {first} to {second}"
    if wiring.is_supply(other) and not wiring.is_supply(one):
        return f"Ties {first} to {second}"
    return f"Joins {first} and {second}"


def in_parallel(wiring: Wiring, element: Element) -> str:
    """A clause on the other parts that pass a direct current between the same two nets, if there are any."""
    others = [each for each in wiring.beside(element) if each.role not in (Role.CAPACITOR, Role.CONNECTOR)]
    return f", in parallel with {refs(others)}" if others else ""


def refs(elements: Iterable[Element]) -> str:
    return some(sorted({each.ref for each in elements}, key=lambda ref: (len(ref), ref)), 4)


def amount(size: float, unit: str) -> str:
    return show_quantity(float(f"{size:.3g}"), unit)


def _rail(wiring: Wiring, net: str) -> str:
    """A rail's name, and the main rail that it is a branch of."""
    name = wiring.name(net) if wiring.is_named(net) else f"the rail at {wiring.name(net)}"
    main = wiring.main_net(net)
    if main == net:
        return name
    links = wiring.links_between(net, main)
    through = f" by {refs(links)}" if links else ""
    return f"{name} (joined to {wiring.name(main)}{through})"
