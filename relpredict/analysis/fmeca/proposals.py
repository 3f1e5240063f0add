"""The local effects that follow from a netlist. Each says what happens to the part's own nets, and judges nothing."""

import re
from collections.abc import Hashable

from relpredict.analysis.fmeca import proposals_passives as passives
from relpredict.analysis.fmeca.proposals_resistors import resistor_effects
from relpredict.analysis.fmeca.proposals_words import Effects, between, joined, ordered
from relpredict.circuit.elements import Element, Role, own_name
from relpredict.circuit.net_names import last_piece
from relpredict.circuit.voltages import Circuit
from relpredict.circuit.wiring import Wiring
from relpredict.core.tables import Table
from relpredict.core.text import fold
from relpredict.parts.model import Item, Part

_MOST_NETS = 8
_CHANNELS = (("drain", "source"), ("collector", "emitter"))
_TWO_ENDED = {
    Role.CAPACITOR: passives.capacitor_effects,
    Role.RESISTOR: resistor_effects,
    Role.LINK: passives.link_effects,
    Role.INDUCTOR: passives.inductor_effects,
    Role.DIODE: passives.diode_effects,
}


class Proposals:
    """A wrong proposal is worse than none, so a part gets one only where its pins leave no doubt."""

    def __init__(self, circuit: Circuit) -> None:
        self._circuit, self._wiring = circuit, Wiring(circuit)
        self._tables = circuit.graph.tables.fresh()
        self._faults = {fold(mode): fault for mode, fault in self._tables["circuit/effects.faults"].items()}
        self._terminals = self._tables["circuit/effects.terminals"]
        self._elements = {element.ref: element for element in circuit.graph.elements}
        self._effects: dict[Hashable, Effects] = {}

    @property
    def tables(self) -> tuple[Table, ...]:
        return self._tables.used()

    def of(self, item: Item, ref: str, mode: str) -> str:
        """The proposal for a mode of one of the item's parts; empty if there is none."""
        element = self._element(item, ref)
        if element is None or element.part is None:
            return ""
        # A rail may have hundreds of like capacitors, which are counted once.
        key = (element.size, *sorted(element.nets)) if element.role is Role.CAPACITOR else element
        if key not in self._effects:
            self._effects[key] = self._effects_of(element, element.part)
        return self._effects[key].get(self._faults.get(fold(mode), ""), "")

    def nets(self, item: Item, ref: str) -> list[str]:
        """The named nets of a small part, which tell it from like parts however the board is renumbered."""
        element = self._element(item, ref)
        if element is None or element.part is None or len(element.nets) > _MOST_NETS:
            return []
        return sorted(last_piece(net) for net in element.nets if self._wiring.is_named(net))

    def _element(self, item: Item, ref: str) -> Element | None:
        return self._elements.get(self._circuit.matching.names.get(ref or own_name(item), ""))

    def _effects_of(self, element: Element, part: Part) -> Effects:
        wiring = self._wiring
        if part.family == "transistor":
            return self._transistor(element)
        if part.family == "crystal" and element.role is Role.PASSIVE:
            return _crystal(wiring, element)
        if part.type == "ic.linear":
            return _regulator(wiring, element)
        # A part with one end on nothing may lead to a test point, or to a part that the BOM leaves out.
        if len(element.nets) != 2 or any(len(wiring.on[net]) < 2 for net in element.nets):
            return {}
        if element.role in _TWO_ENDED:
            return _TWO_ENDED[element.role](wiring, element)
        if part.family == "varistor":
            return passives.clamp_effects(wiring, element)
        if part.family == "switch":
            first, second = map(wiring.name, ordered(wiring, *element.nets))
            return {"short": joined(wiring, *element.nets), "open": f"Can no longer join {first} and {second}"}
        if part.family == "resistor" and part.kind not in ("network", "trimmer", "potentiometer"):
            opened = f"Opens the path {between(wiring, *element.nets)}"
            return {"short": joined(wiring, *element.nets), "open": opened}
        return {}

    def _transistor(self, element: Element) -> Effects:
        """A short is taken along the channel, and the words say so. A package of two has more than three nets."""
        for upper, lower in _CHANNELS:
            nets = [*self._terminal_nets(element, upper), *self._terminal_nets(element, lower)]
            if len(element.nets) == 3 and len(nets) == len(set(nets)) == 2:
                return {
                    "short": f"{joined(self._wiring, *nets)}, if the short is from {upper} to {lower}",
                    "open": f"Can no longer be turned on {between(self._wiring, *nets)}",
                }
        return {}

    def _terminal_nets(self, element: Element, terminal: str) -> set[str]:
        pattern = self._terminals[terminal]
        return {pin.net for pin in element.pins if re.fullmatch(pattern, (pin.name or pin.number).upper())}


def _crystal(wiring: Wiring, crystal: Element) -> Effects:
    """Only where both its ends are on one IC, or one is and the other reaches it through a resistor."""
    nets = [net for net in crystal.nets if not wiring.is_ground(net) and len(wiring.on[net]) > 1]
    ics = {each.ref for net in nets for each in wiring.on[net] if each.role is Role.IC}
    if len(nets) != 2 or len(ics) != 1:
        return {}
    return {"open": f"Stops the crystal oscillator of {ics.pop()}"}


def _regulator(wiring: Wiring, ic: Element) -> Effects:
    outputs = wiring.output_nets(ic)
    if len(outputs) != 1:
        return {}
    rail = wiring.name(outputs[0])
    return {"no output": f"No longer feeds {rail}", "wrong output": f"Feeds {rail} with a wrong voltage"}
