"""What the name of a net or of a pin says about its voltage."""

import re
from enum import StrEnum
from string import digits
from typing import NamedTuple

from relpredict.circuit.netlist import Netlist
from relpredict.core.tables import Tables

_AUTOMATIC = re.compile(r"(?i)net-\(|unconnected-|unnamed_\d|N[-$]?\d+$|\$|.*-pad\w+\)$")
_PATH_DOT = re.compile(r"(?<!\d)\.|\.(?!\d)")
_SEPARATORS = re.compile(r"[^A-Z0-9.+-]+|(?<=[A-Z0-9])[-+](?=[A-Z0-9])")
_RANGE = re.compile(r"\dV?[-~]\d+(\.\d+)?V|^[^/]*\dV\d*/\+?\d|\dV\d*∕\d")  # 9-36V, 3V3/5V or 5V/2
_ALTERNATING = re.compile(r"^~\d+V$|\dV~")
# 3V3, 5P0V, 3.3V, 12V and V1P8. The digits after V are decimals, unless they count like rails: 12V1.
_VOLTAGE = re.compile(r"(?<![\d.])(?:(\d{1,3})(?:[.P](\d{1,3}))?V(\d{0,3})|(?<=[VP])(\d{1,2})P(\d{1,2}))(?![\d.])")
_PLAIN = re.compile(r"[-+_PV]*(?:V(?:CC|DD|EE)|DC)?[-+_]*")


class NetKind(StrEnum):
    MAINS = "mains"
    EARTH = "earth"
    COMMON_GROUND = "common ground"
    GROUND = "ground"
    LOWEST_SUPPLY = "lowest supply"
    INPUT = "input"
    SUPPLY = "supply"
    RAIL = "rail"
    SIGNAL = "signal"
    OTHER = "other"


class Meaning(NamedTuple):
    """A rail has `volts`, and so has a signal that may be a rail, such as 3V3_SD.

    A name `is_plain` if it says nothing else, as +5V does and 5V_MCU does not.
    """

    kind: NetKind
    volts: float = 0.0
    is_plain: bool = False


def last_piece(name: str) -> str:
    """A net's name without the path of its sheet."""
    return name.rpartition("/")[2].rpartition("\\")[2] or name


def unnamed_nets(netlist: Netlist) -> set[str]:
    """The nets that their tool numbered, or named after a part and a pin, such as N$12 and Net3V3_LED_1."""
    after_pins = {pin.net for pin in netlist.pins if pin.net.removeprefix("Net") == f"{pin.ref}_{pin.number}"}
    return after_pins | {net for net in netlist.nets if _AUTOMATIC.match(net) or (net.startswith("Net") and "_" in net)}


class NameRules:
    """The tables of circuit/names, compiled."""

    def __init__(self, tables: Tables) -> None:
        self._kinds = {NetKind(kind): re.compile(pattern) for kind, pattern in tables["circuit/names.kinds"].items()}
        self._signal_words = {word for row in tables["circuit/names.signal_words"].values() for word in row.split()}
        self._held_high = re.compile(tables["circuit/names.held_high"]["pattern"])
        self._voltages = tables["circuit/names.voltages"]
        self._pins = tables["circuit/names.pins"]

    def meaning(self, name: str) -> Meaning:
        if _AUTOMATIC.match(name):
            return Meaning(NetKind.OTHER)
        text = _normal(name)
        kind = next((kind for kind, pattern in self._kinds.items() if pattern.fullmatch(text)), NetKind.OTHER)
        if kind is NetKind.MAINS or _ALTERNATING.search(last_piece(name).upper()):
            return Meaning(NetKind.MAINS)
        # A word may be run on to the voltage, as in 5VEN.
        words = _VOLTAGE.sub("_", text).strip("+-").split("_")
        if signals := self._signal_words.intersection(word.rstrip(digits) for word in words):
            may_be_rail = kind is not NetKind.GROUND and signals.issubset(self._voltages["loads"].split())
            return Meaning(NetKind.SIGNAL, self._rail(name, text, kind).volts if may_be_rail else 0.0)
        if kind in (NetKind.EARTH, NetKind.COMMON_GROUND, NetKind.GROUND, NetKind.LOWEST_SUPPLY):
            return Meaning(kind)
        return self._rail(name, text, kind)

    def _rail(self, name: str, text: str, kind: NetKind) -> Meaning:
        """The rail that a name spells; without a voltage in it, a net of this `kind`."""
        spelt = self._spelt_out(text)
        found = list(_VOLTAGE.finditer(spelt))
        if not found:
            return Meaning(kind)
        is_doubtful = _RANGE.search(name.upper()) or re.fullmatch(self._voltages["doubtful"], text)
        volts = _volts(found[0])
        if len(found) > 1 or is_doubtful or not volts or self._may_be_decimal(spelt):
            return Meaning(NetKind.SUPPLY)
        is_negative = re.fullmatch(self._voltages["negative"], text) or "_-" in text or re.match(r"V-\d", name.upper())
        is_plain = _PLAIN.fullmatch(_VOLTAGE.sub("", spelt))
        return Meaning(NetKind.RAIL, -volts if is_negative else volts, bool(is_plain))

    def is_held_high(self, name: str) -> bool:
        return bool(self._held_high.fullmatch(_normal(name)))

    def says(self, text: str, row: str) -> bool:
        """Whether a pin's or a part's name matches a row of circuit/names.pins."""
        return bool(re.fullmatch(self._pins[row], text.upper()))

    def _spelt_out(self, text: str) -> str:
        """The name with its voltage in a usual spelling: +12, VCC_3.3, VDD33 and 3_3V gain a V or a point."""
        supply = rf"(?<![A-Z0-9])(?:{self._voltages['supply_word']})_?"
        if match := re.match(rf"(?:[-+]|{supply})?(\d_\d)V", text):
            is_decimal = match[1] in self._voltages["with_underscore"].split()
            return text.replace(match[1], match[1].replace("_", "."), 1) if is_decimal else text
        if re.fullmatch(r"[-+]\d{1,2}(\.\d+)?", text) or re.fullmatch(rf"{supply}\d\.\d+", text):
            return f"{text}V"
        match = re.search(rf"{supply}(\d\d)(?![\dVP.])", text)
        if match and match[1] in self._voltages["without_point"].split():
            return f"{text[: match.start(1)]}_{match[1][0]}V{match[1][1]}_X{text[match.end(1) :]}"
        return text

    def _may_be_decimal(self, text: str) -> bool:
        """CORE1_8V may be 1.8 V or 8 V."""
        match = re.search(r"(?<![\d.])(\d_\d)V(?!\d)", text)
        return match is not None and match[1] in self._voltages["with_underscore"].split()


def _normal(name: str) -> str:
    """The last piece of a name, in capitals, with _ between its words."""
    piece = _PATH_DOT.split(last_piece(name).upper())[-1]
    piece = re.sub(r"(?<=\d),(?=\d)", ".", piece).replace("−", "-")
    return _SEPARATORS.sub("_", piece).strip("_")


def _volts(match: re.Match[str]) -> float:
    whole = match[1] or match[4]
    decimals = match[2] or match[5] or match[3] or "0"
    is_index = int(whole) >= 10 and decimals == match[3] and decimals in ("1", "2", "3")
    return float(whole if is_index else f"{whole}.{decimals}")
