"""The circuit as nodes: nets that links and filters hold at one DC voltage."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from relpredict.circuit.elements import Element, Role
from relpredict.circuit.net_names import Meaning, NameRules, NetKind, unnamed_nets
from relpredict.circuit.netlist import Netlist
from relpredict.core.tables import Tables
from relpredict.core.text import some

GROUNDS = (NetKind.COMMON_GROUND, NetKind.GROUND, NetKind.LOWEST_SUPPLY)


class Potential(NamedTuple):
    """A DC voltage, and why it is believed. `source` is stated, name, regulator, link, filter, pull-up or divider.

    `ground` names the ground that it is measured from, and is empty for the common one.
    """

    volts: float
    source: str
    reason: str
    ground: str = ""


@dataclass(eq=False, slots=True)
class Node:
    """`links` join its nets, and `elements` lead to other nodes. A `doubt` says why it must stay without a voltage."""

    nets: list[str]
    links: list[Element] = field(default_factory=list)
    elements: list[Element] = field(default_factory=list)
    potential: Potential | None = None
    named_by: str = ""  # the net that its voltage was first known for
    doubt: str = ""

    def having(self, *roles: Role) -> list[Element]:
        return [element for element in self.elements if element.role in roles]


class Graph:
    """`stated` holds the voltages that the user gave, by net."""

    def __init__(self, netlist: Netlist, elements: list[Element], stated: Mapping[str, float], tables: Tables) -> None:
        self.elements, self.stated, self.tables = elements, stated, tables
        self.names = tables.built(NameRules)
        self.limits: dict[str, float] = {name: row["value"] for name, row in tables["circuit/rules.limits"].items()}
        self.meanings = self._meanings(netlist)
        self.warnings: list[str] = []
        self.node_of: dict[str, Node] = {net: Node([net]) for net in self.meanings}
        self._ends: dict[Element, list[Node]] = {}
        self.grounds: set[Node] = set()
        self._join([element for element in elements if element.role is Role.LINK])
        self._join([element for element in elements if element.role is Role.INDUCTOR and self._is_filter(element)])

    @property
    def nodes(self) -> list[Node]:
        return list(dict.fromkeys(self.node_of.values()))

    def ends(self, element: Element) -> list[Node]:
        return self._ends[element]

    def far_end(self, element: Element, node: Node) -> Node:
        """The other node of a part with two."""
        first, second = self._ends[element]
        return second if first is node else first

    def links_by_net(self, node: Node) -> dict[str, str]:
        """For each of the node's nets, the designators of the links on it."""
        refs: dict[str, list[str]] = {net: [] for net in node.nets}
        for link in node.links:
            for net in refs.keys() & link.nets:
                refs[net].append(link.ref)
        return {net: some(found, 3) for net, found in refs.items()}

    def kinds(self, node: Node) -> set[NetKind]:
        return {self.meanings[net].kind for net in node.nets}

    def is_ground(self, node: Node) -> bool:
        return node in self.grounds

    def decouplers(self, node: Node, limit: str = "decoupling farads") -> list[Element]:
        """The node's capacitors to a ground that have at least this size. One of unknown size counts as the least."""
        least = self.limits["decoupling farads"]
        to_ground = (each for each in node.having(Role.CAPACITOR) if self.is_ground(self.far_end(each, node)))
        return [each for each in to_ground if (each.size or least) >= self.limits[limit]]

    def is_supply(self, node: Node) -> bool:
        """Whether it is decoupled as a supply is. A signal has no capacitor, or only one behind a resistor."""
        capacitors = self.decouplers(node)
        if len(capacitors) > 1:
            return True
        resistors = [each for each in node.having(Role.RESISTOR) if (each.size or 0) > self.limits["filter ohms"]]
        if not resistors:
            return bool(capacitors)
        # A filtered tap has little more than its resistors, the capacitor and the pin that senses it.
        is_like_a_tap = len(node.elements) <= len(resistors) + 2 and not node.links and not node.having(Role.CONNECTOR)
        return bool(self.decouplers(node, "bulk farads")) and not is_like_a_tap

    def is_input(self, node: Node) -> bool:
        """Whether it is named as a board's supply is, and is more than a tap that is named after one."""
        is_fed = self.is_supply(node) or bool(self.decouplers(node) and node.having(Role.CONNECTOR, Role.UNKNOWN))
        return is_fed and NetKind.INPUT in self.kinds(node)

    def _meanings(self, netlist: Netlist) -> dict[str, Meaning]:
        nets = dict.fromkeys(pin.net for pin in netlist.pins)
        automatic = unnamed_nets(netlist)
        # A name that was cut at its start may have lost a digit or a sign.
        automatic |= {net for net in nets if len(net) == netlist.longest_net and net[0].isdigit()}
        meanings = {net: Meaning(NetKind.OTHER) if net in automatic else self.names.meaning(net) for net in nets}
        if any(meaning.kind is NetKind.COMMON_GROUND for meaning in meanings.values()):
            # Beside a GND, VSS may be a negative supply. A link to GND makes it a ground all the same.
            lowest = [net for net, meaning in meanings.items() if meaning.kind is NetKind.LOWEST_SUPPLY]
            meanings |= dict.fromkeys(lowest, Meaning(NetKind.SUPPLY))
        for net, volts in self.stated.items():
            meanings[net] = Meaning(NetKind.RAIL, volts, True) if volts else Meaning(NetKind.COMMON_GROUND)
        return meanings

    def _join(self, links: list[Element]) -> None:
        """Nets without a voltage of their own are joined first. Each such group then joins the rails it leads to."""
        claims = {node: claim for node in self.nodes if (claim := self._claim(node))}
        ends = {link: list(dict.fromkeys(self.node_of[net] for net in link.nets)) for link in links}
        for nodes in ends.values():
            self._merge([node for node in nodes if node not in claims])
        bundles: dict[Node | Element, list[Element]] = defaultdict(list)
        for link, nodes in ends.items():
            unclaimed = next((self.node_of[node.nets[0]] for node in nodes if node not in claims), None)
            bundles[unclaimed or link].append(link)
        for hub, bundle in bundles.items():
            nodes = [node for link in bundle for node in ends[link]]
            if clash := self._clash([claims[node] for node in nodes if node in claims]):
                refs = some(link.ref for link in bundle)
                self.warnings.append(f"{refs} would join {clash}: mark the links that are not fitted in the BOM")
                if isinstance(hub, Node):
                    hub.doubt = f"links lead from it to {clash}"
            else:
                self._merge(nodes)
            self.node_of[nodes[0].nets[0] if isinstance(hub, Element) else hub.nets[0]].links += bundle
        self._index()

    def _merge(self, nodes: list[Node]) -> None:
        current = list(dict.fromkeys(self.node_of[node.nets[0]] for node in nodes))
        current.sort(key=lambda node: -len(node.nets))
        for node in current[1:]:
            kept = current[0]
            kept.nets += node.nets
            kept.links += node.links
            kept.doubt = kept.doubt or node.doubt
            self.node_of.update(dict.fromkeys(node.nets, kept))

    def _clash(self, claims: list[tuple[float, str]]) -> str:
        """The two nets, if their voltages are too far apart to be one rail's. A stated rail may overrule a name."""
        if not claims:
            return ""
        (low, low_net), (high, high_net) = min(claims), max(claims)
        is_one_stated = (low_net in self.stated) != (high_net in self.stated)
        spread = self.limits["stated spread" if is_one_stated else "named spread"]
        return f"{low_net} and {high_net}" if high - low > spread * max(abs(low), abs(high)) else ""

    def _claim(self, node: Node) -> tuple[float, str] | None:
        """The voltage that the user or a name gives the node."""
        named = (net for net in node.nets if self.meanings[net].kind in (NetKind.RAIL, *GROUNDS))
        net = max(named, key=lambda net: (net in self.stated, self.meanings[net].is_plain), default=None)
        return None if net is None else (self.meanings[net].volts, net)

    def _index(self) -> None:
        by_node: dict[Node, list[Element]] = defaultdict(list)
        for element in self.elements:
            ends = self._ends[element] = list(dict.fromkeys(self.node_of[pin.net] for pin in element.pins))
            if len(ends) > 1 or element.role in (Role.IC, Role.CONNECTOR):
                for node in ends:
                    by_node[node].append(element)
        for node in self.nodes:
            node.elements = by_node[node]
        self.grounds = {node for node in self.nodes if self.kinds(node).intersection(GROUNDS)}

    def _is_tank(self, node: Node) -> bool:
        """A small capacitor across a transistor to ground resonates with the inductor, and decouples nothing."""
        if self._claim(node) or node.having(Role.IC, Role.CONNECTOR) or self.decouplers(node, "bulk farads"):
            return False
        transistors = (each for each in node.elements if each.part and each.part.family == "transistor")
        return any(self.is_ground(end) for each in transistors for end in self.ends(each))

    def _is_filter(self, inductor: Element) -> bool:
        """A converter's inductor has a switch node at one end: a net with a switching part, and no decoupling."""
        is_bead = inductor.part is not None and inductor.part.type == "inductor.ferrite"
        for node in self.ends(inductor):
            if not is_bead and self._is_tank(node):
                return False
            if self.is_ground(node) or any(each.size for each in self.decouplers(node)):
                continue
            roles = {each.role for each in node.elements if not (each.part and each.part.type == "diode.tvs")}
            may_switch = roles & {Role.DIODE, Role.PASSIVE} if is_bead else roles - {Role.CONNECTOR, Role.INDUCTOR}
            if may_switch:
                return False
        return True
