"""The user's own facts about parts, and which BOM lines they are about."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from typing import TYPE_CHECKING, NamedTuple

from relpredict.core.files import Source
from relpredict.core.inputs import Input
from relpredict.core.regex import Regex
from relpredict.parts.line_texts import LONGEST_TEXT, Texts, alternates, squeezed, unspaced
from relpredict.parts.model import NO_INPUTS, StatedFact
from relpredict.parts.quantities import parse_quantity, plain
from relpredict.parts.types import family_of

if TYPE_CHECKING:
    from relpredict.parts.libraries.export_table import ExportTable

# A pattern is indexed by up to this many characters that every match must hold.
PATTERN_PIECE = 4
_WILDCARD = Regex(r"\[!?\]?[^\]]*\]|[*?[]")


class PartFacts(NamedTuple):
    """What a library states about a part."""

    type: StatedFact | None = None
    package: StatedFact | None = None
    inputs: Mapping[str, Input] = NO_INPUTS
    pinned: Mapping[str, Input] = NO_INPUTS


class _LineText(NamedTuple):
    """A line's text in the form that keys are compared with. `names` are what a pattern may match."""

    numbers: list[str]
    values: tuple[str, ...]
    descriptions: list[str]
    footprints: list[str]
    names: list[str]

    @classmethod
    def of(cls, texts: Texts) -> "_LineText":
        # CAD tools often keep the part number in the value.
        cells = texts.mpn + texts.value
        numbers = [squeezed(number) for cell in cells for number in (cell, *alternates(cell[:LONGEST_TEXT]))]
        descriptions = [squeezed(cell) for cell in texts.description]
        hints = [squeezed(cell) for cell in texts.hint]
        footprints = [squeezed(cell) for cell in texts.package]
        names = [unspaced(cell).casefold() for cell in cells] + numbers + descriptions
        return cls(numbers, texts.value, descriptions + hints, footprints, names or [""])


class Key(NamedTuple):
    """The lines that an entry is about: those that meet every condition given. `refs` may hold globs.

    `type` is a type or a family, and stands alone.
    """

    refs: tuple[str, ...] = ()
    mpn: str = ""
    value: str = ""
    description: str = ""
    footprint: str = ""
    pattern: str = ""
    type: str = ""

    def fits(self, line: _LineText) -> bool:
        """Whether a line's text meets the conditions; its designators are tested apart."""
        return (
            (not self.mpn or squeezed(self.mpn) in line.numbers)
            and (not self.value or any(_same_value(self.value, cell) for cell in line.values))
            and (not self.description or squeezed(self.description) in line.descriptions)
            and (not self.footprint or squeezed(self.footprint) in line.footprints)
            and (not self.pattern or any(_glob(self.pattern, name) for name in line.names))
        )

    @property
    def narrowness(self) -> tuple[int, ...]:
        """Greater for a key that picks out parts more exactly."""
        names_designators = bool(self.refs) and not any(is_glob(ref) for ref in self.refs)
        return (
            names_designators,
            bool(self.mpn),
            bool(self.value),
            bool(self.description),
            bool(self.footprint),
            len(self.pattern.replace("*", "")),
            bool(self.refs),
            bool(self.type),
            "." in self.type,
        )


@dataclass(eq=False, slots=True)
class Entry:
    """`place` is the file and row. Of two entries that state the same fact, the one of higher `rank` holds."""

    key: Key
    facts: PartFacts
    place: str
    rank: tuple[int, ...]
    note: str = ""


class Library:
    """The entries of every library given, indexed by their keys, and the tables that other programs exported."""

    def __init__(
        self,
        entries: Sequence[Entry] = (),
        sources: tuple[Source, ...] = (),
        warnings: tuple[str, ...] = (),
        exports: Sequence["ExportTable"] = (),
    ) -> None:
        self.entries, self.sources, self.warnings, self.exports = entries, sources, warnings, exports
        self._by_type: dict[str, list[Entry]] = defaultdict(list)
        self._by_ref: dict[str, list[Entry]] = defaultdict(list)
        self._by_text: dict[str | float, list[Entry]] = defaultdict(list)
        self._ref_globs: list[tuple[str, Entry]] = []
        self._patterns: dict[str, list[Entry]] = defaultdict(list)
        for entry in entries:
            self._index(entry)
        self.has_designators = bool(self._by_ref or self._ref_globs)

    def _index(self, entry: Entry) -> None:
        key = entry.key
        for ref in key.refs:
            if is_glob(ref):
                self._ref_globs.append((ref, entry))
            else:
                self._by_ref[ref.casefold()].append(entry)
        if key.refs:
            return
        if key.type:
            self._by_type[key.type].append(entry)
        elif key.value:
            self._by_text[_value_key(key.value)].append(entry)
        elif text := key.mpn or key.description or key.footprint:
            self._by_text[squeezed(text)].append(entry)
        else:
            longest = max(_WILDCARD.split(squeezed(key.pattern)), key=len)
            # A series' numbers start alike, so the end tells its patterns apart better.
            self._patterns[longest[-PATTERN_PIECE:]].append(entry)

    def for_designator(self, ref: str) -> tuple[Entry, ...]:
        """The entries that name a designator, whether or not their other conditions hold."""
        if not self.has_designators:
            return ()
        ref = ref.casefold()
        by_glob = [entry for glob, entry in self._ref_globs if _glob(glob, ref)]
        return (*self._by_ref.get(ref, ()), *by_glob)

    def for_line(self, texts: Texts, by_designator: Iterable[Entry] = ()) -> list[Entry]:
        """The entries about a line, the weakest first."""
        if not self.entries:
            return []
        line = _LineText.of(texts)
        keys = [*line.numbers, *map(_value_key, line.values), *line.descriptions, *line.footprints]
        pieces = _pieces(line.names) if self._patterns else ()
        found = set(by_designator)
        found.update(entry for key in keys for entry in self._by_text.get(key, ()))
        found.update(entry for piece in pieces for entry in self._patterns.get(piece, ()))
        return sorted((entry for entry in found if entry.key.fits(line)), key=lambda entry: entry.rank)

    def for_type(self, part_type: str) -> list[Entry]:
        """The entries about all parts of a type, or of its family."""
        names = {part_type, family_of(part_type)} if self._by_type else ()
        return [entry for name in names for entry in self._by_type.get(name, ())]


def combined(entries: Iterable[Entry]) -> PartFacts:
    """What the entries state together. One of higher rank overrules one of lower."""
    facts = PartFacts()
    for entry in sorted(entries, key=lambda entry: entry.rank):
        new = entry.facts
        inputs, pinned = {**facts.inputs, **new.inputs}, {**facts.pinned, **new.pinned}
        facts = PartFacts(new.type or facts.type, new.package or facts.package, inputs, pinned)
    return facts


def is_glob(text: str) -> bool:
    return "*" in text or "?" in text or "[" in text


def _glob(pattern: str, name: str) -> bool:
    return fnmatchcase(name[:LONGEST_TEXT], squeezed(pattern))


def _pieces(names: Iterable[str]) -> set[str]:
    """Every run of characters in the names under which a pattern may be indexed, the empty one included."""
    pieces = {""}
    for name in {name[:LONGEST_TEXT] for name in names}:
        for length in range(1, PATTERN_PIECE + 1):
            pieces.update(name[start : start + length] for start in range(len(name)))
    return pieces


def _value_key(text: str) -> str | float:
    """`100n` and `0.1uF` are one value; `5m` and `5M` are two."""
    quantity = parse_quantity(plain(text).strip())
    if quantity:
        return quantity.number
    # Case does not count, except in an M for mega.
    pieces = re.split(r"(?<=\d)(M)(?![A-Za-z]{2}\d)", unspaced(text), maxsplit=1)
    return "".join(piece if piece == "M" else piece.casefold() for piece in pieces)


def _same_value(one: str, other: str) -> bool:
    """`100n` is the same as `100nF`, but `100nH` is not."""
    quantities = [parse_quantity(plain(text).strip()) for text in (one, other)]
    units = {quantity.unit for quantity in quantities if quantity and quantity.unit}
    return _value_key(one) == _value_key(other) and len(units) < 2
