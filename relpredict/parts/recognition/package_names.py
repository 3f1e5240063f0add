"""Packages, from footprints' names and from descriptions."""

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from relpredict.core.pattern_cache import compiled
from relpredict.core.regex import Regex
from relpredict.parts.model import Package
from relpredict.parts.recognition.ordering_codes import OrderingCodes
from relpredict.parts.recognition.package_kinds import MOST_PINS, PINS_IN_WORDS, PackageKinds
from relpredict.parts.recognition.rule_tables import RecognitionRules, pairs

MOST_PIECES = 4
_MOUNTINGS = ("smd", "tht", "SMD", "THT")
_PIECES = Regex(r"[A-Z]+|\d+")
_PINS_AFTER = Regex(
    r"(?:[-_ ]?\d{4}[A-Z]?(?=[-_]\d))?(?:[-_ ]?[NLW]?|-?[A-Z]{1,2}-|-G|, ?(?=\d{1,3}(?:,|$))| ?\((?=\d{1,3}\)))"
    r"(\d{1,4})(?![\d.]|X\d|P\d{3}|L\d$|MM|MIL| ?[VW]\b)"
)
_PINS_BEFORE = Regex(r"(?<![\d.X])(?<![A-Z\d][A-Z])(\d{1,4})(?:[-/]?| ?-?(?:PINS?|LD|L)[-_ ])$")
_BODY = Regex(
    r"(?<![\d.])(\d{1,2}(?:\.\d+)?) ?(?:MM)? ?X ?(\d{1,2}(?:\.\d+)?)(?![\d.]|X\d+_)|_L([\d.]{1,5})-W([\d.]{1,5})"
)
_PITCH = Regex(
    r"(?:(?<![A-Z\d])P|PITCH[-_ :=]*)(\d{1,2}\.\d{1,3})|(?<![\d.X])(\d(?:\.\d{1,3})?) ?(?:MM)?[-_ ]PITCH(?!.?\d)"
)
# After the name of an IC's package, a lone size this small can only be its pitch.
_FINE_PITCH = Regex(
    r"(?:BGA|QF[NP])\b[^*]{0,16}?(?<!\dX)(?<! X)[ ,(](0?\.[3-9]\d?|1(?:\.00?|\.27|\.5)?) ?MM\b(?! ?[X*HT])"
)
# IPC-7351 names give sizes in hundredths of a millimetre. A part's or a library's name may come before them.
_IPC_LEADED = Regex(
    r"(?<![A-Z\d])(?P<stem>[A-Z]{2,6})(?P<pitch>[1-9]\d\d?)P(?P<length>[1-9]\d{2,3})"
    r"X(?:(?P<width>[1-9]\d{1,3})X\d{2,4}|[1-9]\d{1,3})[A-Z\d_]{0,12}-(?P<pads>\d{1,4})"
)
_IPC_COUNTED = Regex(
    r"(?<![A-Z\d])(?P<stem>[A-Z]{2,6})(?P<pads>\d{1,4})[CNP](?P<pitch>[1-9]\d\d?)(?:P\d+X\d+)?"
    r"_(?P<length>[1-9]\d{2,3})X(?P<width>[1-9]\d{2,3})"
)
_IPC_TWO_ENDED = Regex(r"(?<![A-Z\d])(SOD|SODFL|DIOM)(?!00)(\d\d)(?!00)(\d\d)X\d")
_IPC_DIP = Regex(r"DIPS?\d+W\d+P\d+L\d+H\d+Q(\d\d?)")
_TI_DRAWING = Regex(r"(?:TEXAS_|TI_)?([A-Z]{1,3})0(\d{3})[A-Z](?![A-Z\d])")
_DRAWN_PINS = Regex(r"_[A-Z]{1,3}0([01]\d\d)[A-Z](?![A-Z\d])")
# A spreadsheet drops the leading zero of 0603.
_SHORT_SIZE = Regex(r"(?:^|[,_]|\b[RCL])(201|402|603|805)$")
_LETTERS_OF_A_NUMBER = Regex(r"[A-Z]{3}\d{5}")
# Outside a footprint these are packages only with their number of pins.
_ALSO_WORDS = frozenset({"SO", "SOL", "SOW", "DSO", "RAD", "SIL", "SIP", "PGA", "TOLL", "SMP", "SOP", "MLP"})


class _PackageName(NamedTuple):
    """A name of a kind of package. `pins` is given where the name implies them."""

    text: str
    kind: str
    pins: int | None


class PackageReader:
    def __init__(self, rules: RecognitionRules) -> None:
        self._rules, self.kinds, self.ordering = rules, PackageKinds(rules), OrderingCodes(rules)
        self._names: dict[str, _PackageName] = {}
        for kind, row in rules["footprints.names"].items():
            for name, pins in pairs(row["names"]).items():
                self._names[name] = _PackageName(name, kind, None if pins == name else int(pins))
        endings = [name[1:] for name in self._names if name.startswith("*")]
        self._endings = tuple(sorted(endings, key=len, reverse=True))
        self._beginnings = {name[:end] for name in self._names for end in range(1, len(name))}
        self.named = cache(self._named)

    def _named(self, name: str) -> Sequence[Package]:
        """The package that a table or a library names."""
        if name in _MOUNTINGS:
            return [Package(name.lower(), mount=name.lower())]
        return self.in_footprint(name)

    def in_text(self, text: str) -> list[Package]:
        """Every package that a value or a description may name, the likeliest first."""
        text = text.upper()
        if text[-4:-3] == "," and (size := _SHORT_SIZE.search(text)):
            return [self.kinds.sized("chip", "0" + size[1])]
        return [one if one.length else with_pitch(one, text) for one in self._spelt_out(text, is_footprint=False)]

    def in_footprint(self, footprint: str) -> list[Package]:
        """Every package that a footprint may name, the likeliest first."""
        # A KiCad footprint follows its library's name, which lists other packages.
        name = footprint.upper().rpartition(":")[2].strip()
        if found := self._land_pattern(name):
            return found
        if found := self._spelt_out(name, is_footprint=True):
            return [_measured(package, name) for package in found]
        if size := _SHORT_SIZE.search(name):
            return [self.kinds.sized("chip", "0" + size[1])]
        # These patterns give a kind of package, or only a mounting.
        shown = [kind for kind, pattern in self._rules["footprints.patterns"].items() if compiled(pattern).match(name)]
        return [self.kinds.package(kind) if kind in self.kinds.rows else Package(kind, mount=kind) for kind in shown]

    def _spelt_out(self, text: str, is_footprint: bool) -> list[Package]:
        """The packages that the text names, and then the first that it gives by a size code."""
        pieces = list(_PIECES.finditer(text))
        by_name: list[Package] = []
        by_size = None
        first_free = 0
        for at, piece in enumerate(pieces):
            if at < first_free:
                continue
            if piece[0].isdigit():
                by_size = by_size or self.kinds.by_size_code(text, piece, is_footprint)
                continue
            name, end = self._name_at(text, pieces, at, is_footprint)
            if name is None or _starts_a_number(name.text, text, piece.start()):
                continue
            first_free = end
            pins = name.pins
            if pins is None:
                pins = _pins_beside(text, piece.start(), pieces[end - 1].end(), self.kinds.rows[name.kind]["pins"])
            package = self.kinds.package(name.kind, name.text, pins)
            if package.pins or not _may_be_a_word(name.text, is_footprint):
                by_name.append(package)
        if by_size and by_size.kind == "chip" and re.search(r"(?<![A-Z])RAD(?![A-Z])", text):
            # Some libraries call every capacitor RAD, and then its size code is the surer.
            return [by_size, *by_name]
        return [*by_name, by_size] if by_size else by_name

    def _name_at(
        self, text: str, pieces: list[re.Match[str]], at: int, is_footprint: bool
    ) -> tuple[_PackageName | None, int]:
        """The longest name that starts at a piece, and the index of the piece after it."""
        joined = ""
        name, name_end = None, at + 1
        for end in range(at, min(at + MOST_PIECES, len(pieces))):
            gap = text[pieces[end - 1].end() : pieces[end].start()] if joined else ""
            # In a sentence, "1 TO 3" names no package.
            may_be_spaced = is_footprint or len(joined) > 2
            if gap not in ("", "-", "_") and not (gap in (" ", ", ") and may_be_spaced):
                break
            joined += pieces[end][0]
            starts_a_decimal = gap == "-" and text.startswith(".", pieces[end].end())
            if joined in self._names and not starts_a_decimal:
                name, name_end = self._names[joined], end + 1
            if joined not in self._beginnings:
                break
        return name or self._name_by_ending(pieces[at][0]), name_end

    def _name_by_ending(self, word: str) -> _PackageName | None:
        """A name with a few letters before a known ending, as HVQFN has before QFN."""
        name = word.removesuffix("L")
        if not name.endswith(self._endings):
            return None
        ending = next(ending for ending in self._endings if name.endswith(ending))
        most_letters = 2 if ending == "SON" else 4
        if len(word) - len(ending) > most_letters or word == "EPSON":
            return None
        return self._names["*" + ending]._replace(text=name)

    def _land_pattern(self, name: str) -> list[Package]:
        """The package of an IPC-7351 name, or of one of Texas Instruments' drawings."""
        if match := _IPC_LEADED.search(name) or _IPC_COUNTED.search(name):
            return self._ipc_with_pitch(match)
        if match := _IPC_TWO_ENDED.search(name):
            stem, length, width = match.groups()
            package = self.kinds.package(self._ipc_kind(stem, int(width)))
            return [package._replace(length=int(length) / 10, width=int(width) / 10)]
        if match := _IPC_DIP.match(name):
            return [self.kinds.package("DIP", pins=int(match[1]) or None)]
        match = _TI_DRAWING.match(name)
        drawings = pairs(self._rules["footprints.drawings"]["codes"])
        if match and match[1] in drawings:
            outlines, pins = self.named(drawings[match[1]]), int(match[2]) or None
            return [self.kinds.package(one.kind, one.name.partition("-")[0], pins) for one in outlines]
        return []

    def _ipc_with_pitch(self, match: re.Match[str]) -> list[Package]:
        stem, pitch, pins = match["stem"], int(match["pitch"]), int(match["pads"])
        kind = name = self._ipc_kind(stem, pitch)
        if not kind:
            # The stem is looked up with a count of pins, since some names are packages only with one.
            named = self.named(f"{stem}-8")
            if not named or not named[0].kind:
                return []
            kind, name = named[0].kind, stem
        row = self.kinds.rows[kind]
        has_exposed_pad = pins % 2 == 1 and pins > 5 and not row["pins"] and row["lead"] != "ball"
        if has_exposed_pad:
            pins -= 1
        package = self.kinds.package(kind, name, max(pins, row["pins"] or 2))._replace(pitch=pitch / 100)
        if match["width"]:
            package = package._replace(length=int(match["length"]) / 100, width=int(match["width"]) / 100)
        return [package]

    def _ipc_kind(self, stem: str, size: int) -> str:
        """The kind for a stem that covers several, by its pitch or width. Empty for any other stem."""
        limits = pairs(self._rules["footprints.ipc"].get(stem, ""))
        return next((kind for limit, kind in limits.items() if size <= int(limit)), "")


def _starts_a_number(name: str, text: str, start: int) -> bool:
    """Whether a short name is only the letters of a part number, as SIP is in SIP32431."""
    return name.isalpha() and bool(_LETTERS_OF_A_NUMBER.match(text, start))


def _may_be_a_word(name: str, is_footprint: bool) -> bool:
    if name.endswith("SON"):
        return name != "WSON"
    return name in _ALSO_WORDS and not is_footprint


def _pins_beside(text: str, start: int, stop: int, usual: int | None) -> int | None:
    """The pins that are written beside the name at `text[start:stop]`. `usual` is the count that its kind implies."""
    if usual == 2:
        return None
    found = _PINS_AFTER.match(text, stop)
    if usual:
        # A kind such as SOT-23 may have a few more pins than usual: SOT-23-5, or 5/SOT-23.
        if not found and text[:start].endswith(("/", "-")):
            found = _PINS_BEFORE.search(text[:start][-4:])
        return int(found[1]) if found and usual < int(found[1]) <= 15 else None
    if not found or int(found[1]) > MOST_PINS or text[stop] == " ":
        before = _PINS_BEFORE.search(text[:start][-12:])
        found = before or found or PINS_IN_WORDS.search(text) or _DRAWN_PINS.match(text, stop)
    return int(found[1]) if found and 2 <= int(found[1]) <= MOST_PINS else None


def _measured(package: Package, name: str) -> Package:
    """The package with its body's size and its pitch, where the footprint's name holds them."""
    if package.length is None and (body := _BODY.search(name)):
        try:
            length, width = (float(size) for size in body.groups() if size)
        except ValueError:
            return package
        package = package._replace(length=length or None, width=width or None)
    return with_pitch(package, name)


def with_pitch(package: Package, footprint: str) -> Package:
    match = _PITCH.search(footprint) or _FINE_PITCH.search(footprint)
    if not match:
        return package
    pitch = next(group for group in match.groups() if group)
    return package._replace(pitch=float(pitch) or None)
