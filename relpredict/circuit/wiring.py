"""The circuit net by net: what is on each, what to call it, and which parts lie side by side."""

from collections import Counter, defaultdict
from functools import cached_property
from itertools import permutations

from relpredict.circuit.elements import Element, Role
from relpredict.circuit.graph import GROUNDS, Node
from relpredict.circuit.net_names import NetKind, last_piece, unnamed_nets
from relpredict.circuit.voltages import Circuit

_NAMED_SUPPLIES = frozenset({NetKind.INPUT, NetKind.SUPPLY, NetKind.RAIL})
# An unnamed net is best known by a pin of the first of these.
_TELLING = (Role.IC, Role.UNKNOWN, Role.CONNECTOR, Role.PASSIVE, Role.DIODE, Role.INDUCTOR, Role.LINK, Role.RESISTOR)


class Wiring:
    """A `Graph` takes linked nets for one node. Here they stay apart, since a link can fail too."""

    def __init__(self, circuit: Circuit) -> None:
        self.graph = circuit.graph
        self.on: dict[str, list[Element]] = defaultdict(list)
        self._pairs: dict[frozenset[str | Node], list[Element]] = defaultdict(list)
        for element in self.graph.elements:
            for net in element.nets:
                self.on[net].append(element)
        self._unnamed = unnamed_nets(circuit.netlist)
        self._short_names = Counter(last_piece(net) for net in circuit.netlist.nets)
        self._names: dict[str, str] = {}
        self._supplies: dict[Node, bool] = {}
        for element in self.graph.elements:
            if len(element.nets) == 2:
                self._pairs[self._pair(*element.nets)].append(element)

    def name(self, net: str) -> str:
        """The net's own name, with its sheet only if another sheet has one like it; or else a pin that is on it."""
        if net not in self._names:
            if net in self._unnamed:
                self._names[net] = self._by_pin(net)
            else:
                self._names[net] = last_piece(net) if self._short_names[last_piece(net)] == 1 else net
        return self._names[net]

    def is_named(self, net: str) -> bool:
        return net not in self._unnamed

    def is_ground(self, net: str) -> bool:
        """The top of a shunt is not one, though it lies at nearly 0 V."""
        return net in self._grounds

    def is_supply(self, net: str) -> bool:
        """Whether the net is a rail: by its voltage, or by its name or its capacitors where that is unknown."""
        node = self.graph.node_of[net]
        if node not in self._supplies:
            self._supplies[node] = self._is_supply(node)
        return self._supplies[node]

    def is_fixed(self, net: str) -> bool:
        return self.is_ground(net) or self.is_supply(net)

    def beside(self, element: Element) -> list[Element]:
        """The other two-ended parts between the same two nets. Grounds that are joined count as one."""
        return [each for each in self._pairs[self._pair(*element.nets)] if each is not element]

    def others(self, net: str, element: Element) -> list[Element]:
        return [each for each in self.on[net] if each is not element]

    def linked(self, net: str, without: Element) -> list[str]:
        """The nets that links and filters still join to this one once a part is gone."""
        nets, seen = [net], {net}
        for each in nets:
            beyond = [far for far, link in self._links[each] if link is not without and far not in seen]
            nets += dict.fromkeys(beyond)
            seen.update(beyond)
        return nets

    def links_between(self, net: str, other: str) -> list[Element]:
        return [link for far, link in self._links[net] if far == other]

    def main_net(self, net: str) -> str:
        """Of the nets that links join to this one, that with most parts; itself, if none has more."""
        return max([net, *self.graph.node_of[net].nets], key=lambda each: len(self.on[each]))

    def output_nets(self, ic: Element) -> list[str]:
        """The rails on which an IC has a pin that is named as a regulator's output is."""
        named = (pin.net for pin in ic.pins if self.graph.names.says(pin.name, "regulator output"))
        return [net for net in dict.fromkeys(named) if self.is_supply(net)]

    @cached_property
    def regulated(self) -> set[str]:
        """The rails that are a regulator's output."""
        return {net for each in self.graph.elements if each.role is Role.IC for net in self.output_nets(each)}

    @cached_property
    def _links(self) -> dict[str, list[tuple[str, Element]]]:
        """For each net, the links and filters on it, each with a net that it leads to."""
        links = defaultdict(list)
        for node in self.graph.nodes:
            for link in node.links:
                for net, far in permutations(link.nets, 2):
                    links[net].append((far, link))
        return links

    @cached_property
    def _grounds(self) -> set[str]:
        """Those that are named so, and those that a net tie or a zero-ohm link joins to one."""
        grounds = [net for net, meaning in self.graph.meanings.items() if meaning.kind in GROUNDS]
        for net in grounds:
            for link in self.on[net]:
                is_tie = link.part is None or link.size == 0
                if link.role is Role.LINK and is_tie and link in self.graph.node_of[net].links:
                    grounds += [far for far in link.nets if far not in grounds and self._is_return(far)]
        return set(grounds)

    def _is_return(self, net: str) -> bool:
        """A pin that is only strapped to ground is no ground itself."""
        return self.graph.is_ground(self.graph.node_of[net]) and len(self.on[net]) > 2

    def _pair(self, *nets: str) -> frozenset[str | Node]:
        if all(map(self.is_ground, nets)):
            return frozenset(nets)
        return frozenset(self.graph.node_of[net] if self.is_ground(net) else net for net in nets)

    def _is_supply(self, node: Node) -> bool:
        graph = self.graph
        kinds = graph.kinds(node)
        if graph.is_ground(node) or kinds & {NetKind.MAINS, NetKind.EARTH}:
            return False
        if node.potential:
            return node.potential.source in ("stated", "name", "regulator", "filter")
        if kinds & _NAMED_SUPPLIES:
            return graph.is_supply(node) or graph.is_input(node)
        is_bulk = len(graph.decouplers(node)) > 1 and bool(graph.decouplers(node, "bulk farads"))
        return is_bulk and NetKind.SIGNAL not in kinds

    def _by_pin(self, net: str) -> str:
        """U5.3, or U5.3 (IN+) if the pin has a name."""

        def rank(element: Element) -> int:
            return _TELLING.index(element.role) if element.role in _TELLING else len(_TELLING)

        element = min(self.on[net], key=rank, default=None)
        if element is None:
            return net
        kinds = {pin: self.graph.names.meaning(pin.name).kind for pin in element.pins if pin.net == net}
        # An enable or a setting may be strapped to a supply's pin, which names the net better.
        pin = min(kinds, key=lambda pin: (kinds[pin] not in _NAMED_SUPPLIES, kinds[pin] is NetKind.SIGNAL))
        has_functions = element.role in (Role.IC, Role.UNKNOWN, Role.PASSIVE, Role.DIODE)
        if has_functions and pin.name.strip("~") not in ("", pin.number):
            return f"{pin.ref}.{pin.number} ({pin.name})"
        return f"{pin.ref}.{pin.number}"
