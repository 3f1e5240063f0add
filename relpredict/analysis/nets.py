"""What a netlist says of a board's rails, and which nets the user should state."""

from dataclasses import dataclass
from typing import NamedTuple, Unpack

from relpredict.circuit.graph import Graph
from relpredict.circuit.questions import Question, questions
from relpredict.circuit.voltages import Across, Circuit
from relpredict.core.errors import Fault, Faults, InputError
from relpredict.core.files import Source
from relpredict.core.results import JsonDict, envelope
from relpredict.core.title_block import BLANK, TitleBlock
from relpredict.prediction.board import Board, BomSource, load_board
from relpredict.prediction.options import Options
from relpredict.prediction.settings import make_settings

_FAMILIES = ("capacitor", "resistor", "diode")


class Rail(NamedTuple):
    """A net whose voltage is believed. `ground` is what it is measured from, unless that is the common ground."""

    net: str
    volts: float
    source: str
    reason: str
    ground: str
    parts: int


class PartVoltage(NamedTuple):
    ref: str
    family: str
    nets: list[str]
    across: Across | None


@dataclass(frozen=True)
class Nets:
    """`parts` are the fitted capacitors, resistors and diodes, and `unknown` the nets without a voltage."""

    board: Board
    circuit: Circuit
    rails: list[Rail]
    questions: list[Question]
    unknown: list[str]
    parts: list[PartVoltage]
    sources: tuple[Source, ...]
    title_block: TitleBlock = BLANK

    @property
    def coverage(self) -> dict[str, dict[str, int]]:
        """For each family, how many parts have an exact voltage, a bound, or neither."""
        counts = {family: {"exact": 0, "bound": 0, "unknown": 0} for family in _FAMILIES}
        for part in self.parts:
            counts[part.family]["unknown" if not part.across else "exact" if part.across.is_exact else "bound"] += 1
        return counts

    def to_dict(self) -> JsonDict:
        netlist, matching = self.circuit.netlist, self.circuit.matching
        return {
            **envelope("nets"),
            "sources": [source.to_dict() for source in self.sources],
            "format": netlist.kind,
            "components": len(netlist.refs),
            "nets": len(netlist.nets),
            "rails": [rail._asdict() for rail in self.rails],
            "to_state": [question._asdict() for question in self.questions],
            "unknown_nets": self.unknown,
            "coverage": self.coverage,
            "parts": [_part_dict(part) for part in self.parts],
            "only_in_bom": matching.only_in_bom,
            "only_in_netlist": matching.only_in_netlist,
            "tables": [table.to_dict() for table in self.circuit.tables],
            "warnings": list(self.board.warnings),
        }


def _part_dict(part: PartVoltage) -> JsonDict:
    across = part.across
    return {
        "ref": part.ref,
        "nets": part.nets,
        "voltage": across.volts if across and across.is_exact else None,
        "voltage_bound": across.volts if across and not across.is_exact else None,
        "reason": across.reason if across else "",
    }


def nets(file: BomSource, **options: Unpack[Options]) -> Nets:
    """The rails of `file`, which is a netlist or a design file, or else a BOM that is given a `netlist`."""
    faults = Faults()
    settings = make_settings(options, faults)
    board = load_board(file, options, settings, faults, needs_values=False)
    faults.raise_if_any()
    if (circuit := board.circuit) is None:
        remedy = "Give a netlist or a design file in its place, or add --netlist FILE."
        raise InputError(Fault("this file holds no nets", remedy, board.bom.label))
    graph = circuit.graph
    parts = [
        PartVoltage(each.ref, each.part.family, each.nets, circuit.across.get(each.ref))
        for each in graph.elements
        if each.part and each.part.family in _FAMILIES
    ]
    unknown = sorted(net for net, node in graph.node_of.items() if node.potential is None)
    sources = (*board.sources, *settings.sources)
    return Nets(
        board, circuit, _rails(graph), questions(circuit), unknown, parts, sources, settings.profile.title_block
    )


def _rails(graph: Graph) -> list[Rail]:
    """The highest first, each followed by the nets that are linked to it. Taps come last."""
    known = [(node, node.potential) for node in graph.nodes if node.potential]
    known.sort(key=lambda entry: (entry[1].source in ("divider", "pull-up"), -entry[1].volts, entry[0].named_by))
    rails = []
    for node, (volts, source, reason, ground) in known:
        volts = float(f"{volts:.4g}")
        rails.append(Rail(node.named_by, volts, source, reason, ground, len(node.elements)))
        for net, links in graph.links_by_net(node).items():
            if net != node.named_by:
                how = ("stated", "stated") if net in graph.stated else ("link", f"joined to {node.named_by} by {links}")
                rails.append(Rail(net, volts, *how, ground, len(node.elements)))
    return rails
