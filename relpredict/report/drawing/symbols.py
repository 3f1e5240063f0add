"""The symbols of a fault tree, as in NUREG-0492 and IEC 61025. Each hangs from the point (0, 0)."""

from relpredict.analysis.system.blocks import Block, Kind
from relpredict.report.drawing.svg import GROUP, INK, paint, text, wire

HEIGHT = 30
_LINES = (INK, GROUP[1])
_AND = "M-16 30V16A16 16 0 0 1 16 16V30Z"
_OR = "M-17 30Q-17 9 0 0Q17 9 17 30Q0 20 -17 30Z"
_HOUSE = "M0 0L14 10V26H-14V10Z"
_TRIANGLE = "M0 0L17 27H-17Z"
# More characters than this do not fit inside a gate.
_LONGEST_VOTE = 3


def _outline(path: str, colours: tuple[str, str] = _LINES) -> str:
    return f'<path d="{path}" {paint(colours)}/>'


def gate_symbol(gate: Block) -> str:
    """Its inputs join it at (0, HEIGHT)."""
    if gate.kind is Kind.PARALLEL:
        return _outline(_AND) + text("AND", 0, 23, 10)
    if gate.kind is Kind.NOT:
        ring = f'<circle cy="4" r="4" {paint(_LINES)}/>'
        return _outline("M0 8L14 30H-14Z") + ring + text("NOT", 16, 22, 10, anchor="start")
    body = _outline(_OR) + wire(f"M0 25V{HEIGHT}")
    if gate.kind is Kind.XOR:
        return body + wire("M-17 34Q0 24 17 34") + text("XOR", 0, 22, 9)
    if gate.kind is Kind.SERIES:
        return body + text("OR", 0, 20, 10)
    vote = f"{gate.fatal:,}/{gate.units:,}"
    return body + (text(vote, 0, 21, 11) if len(vote) <= _LONGEST_VOTE else text(vote, 20, 21, 11, anchor="start"))


def basic_event(colours: tuple[str, str]) -> str:
    return f'<circle cy="12" r="12" {paint(colours)}/>'


def house_event(colours: tuple[str, str]) -> str:
    return _outline(_HOUSE, colours)


def transfer(label: str) -> str:
    return _outline(_TRIANGLE) + text(label, 0, 24, 10)


def transfer_out(label: str) -> str:
    """Beside a gate that transfer symbols point to."""
    return wire("M0 -5H-38V0") + f'<g transform="translate(-38 0)">{transfer(label)}</g>'
