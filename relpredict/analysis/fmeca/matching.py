"""Which entries of an effects file are about which parts, and which are about none."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from relpredict.analysis.fmeca.entries import EffectEntry
from relpredict.analysis.fmeca.judged_nets import NetNames, lies_on, nets_cell, with_nets
from relpredict.analysis.fmeca.judged_types import TypeNames, is_of_type, judged_types
from relpredict.core.errors import BadValue
from relpredict.parts.libraries.entries import read_key
from relpredict.parts.libraries.library import Entry, Key, Library, PartFacts, is_glob
from relpredict.parts.line_texts import Texts, gather_texts, squeezed, text_columns
from relpredict.parts.model import Item
from relpredict.prediction.line import Line, Status
from relpredict.prediction.result import Prediction

# The keys of the entries about one part, the weakest first.
Keys = tuple[Entry, ...]
# An item and one of its designators give that part's named nets, if they are known.
NetFinder = Callable[[Item, str], Sequence[str]]


class LostRef(NamedTuple):
    """A designator that a key names in vain. `holds` is the line that has it now, if any does.

    `nets` are those on which it now lies, if they are not the key's. `is_retyped` says that only its type differs.
    """

    ref: str
    holds: Line | None
    nets: Sequence[str] = ()
    is_retyped: bool = False


class EntryIndex:
    """Finds entries by the library's rules. Entries with the same key stand behind one entry of a library."""

    def __init__(self, entries: Sequence[EffectEntry], prediction: Prediction, find_nets: NetFinder | None) -> None:
        by_key: dict[tuple[Key, str, NetNames, TypeNames], list[EffectEntry]] = defaultdict(list)
        types = judged_types(entries)
        for entry, nets in with_nets(entries):
            if entry.key is not None:
                by_key[entry.key, entry.assembly, nets, types.get(entry, frozenset())].append(entry)
        self.entries = {
            Entry(key, PartFacts(), assembly, (*_narrowness(key, assembly), order)): found
            for order, ((key, assembly, _, _), found) in enumerate(by_key.items())
        }
        self._find_nets = find_nets
        self._judged_nets = {key: nets for key, (_, _, nets, _) in zip(self.entries, by_key, strict=True) if nets}
        self._judged_types = {key: types.get(found[0], frozenset()) for key, found in self.entries.items()}
        self.stating = {key for key, found in self.entries.items() if any(entry.says_anything for entry in found)}
        self._library = Library(list(self.entries))
        bom = prediction.board.bom
        fields, self._text_cells = text_columns(bom.columns)
        self._cells = {row.number: row.cells for row in reversed(bom.rows)}
        self._gather = cache(lambda cells: gather_texts(fields, cells))
        self._find = cache(self._keys)
        self.lines = [line for line in prediction.lines if line.status in (Status.RATED, Status.UNMODELLED)]
        self._found = {id(line): self._for_line(line) for line in self.lines}
        self.lost = self._lost_refs(prediction.lines)
        self._changed = {
            (id(lost.holds), lost.ref.casefold()) for key in self.stating for lost in self.lost.get(key, ())
        }

    def texts(self, line: Line) -> Texts:
        """What the BOM says of a line, as keys are compared with it."""
        return self._gather(self._text_cells(self._cells[line.row])) if line.row in self._cells else Texts()

    def nets(self, line: Line, ref: str) -> Sequence[str]:
        return self._find_nets(Item(line.row or 0, line.refs, line.qty, line.part), ref) if self._find_nets else ()

    def is_on_nets_of(self, key: Entry, line: Line, ref: str) -> bool:
        return key not in self._judged_nets or lies_on(self._judged_nets[key], self.nets(line, ref))

    def key_cells(self, line: Line, refs: Sequence[str]) -> dict[str, str]:
        """The key for a new row: the designators, with what they hold, so that a later change is noticed.

        It is empty for a line that says nothing at all.
        """
        texts = self.texts(line)
        cells = {"value": texts.first("value"), "mpn": texts.first("mpn")}
        # In a key, a part number with a star is a pattern.
        cells = {role: text for role, text in cells.items() if text and (role == "value" or "*" not in text)}
        if not cells and (texts.description or texts.package):
            cells = {"description": texts.description[0]} if texts.description else {"footprint": texts.package[0]}
        if any(refs) and _reads_back(refs):
            nets = nets_cell(net for ref in refs for net in self.nets(line, ref))
            cells = {"ref": ", ".join(refs), **cells} | ({"nets": nets} if nets else {})
        if not cells:
            return {"type": line.part.type} if line.part.type else {}
        return cells | ({"assembly": line.assembly} if line.assembly else {})

    def keys_by_ref(self, line: Line) -> dict[str, Keys]:
        """A line without designators has one empty one.

        A designator that was judged as another part takes nothing from a wider entry, which might pass it as harmless.
        """
        found = self._found[id(line)]
        for ref, keys in found.items():
            if self._changed and (id(line), ref.casefold()) in self._changed:
                exact = tuple(key for key in keys if names_designators(key))
                found[ref] = keys if self.stating.intersection(exact) else exact
        return found

    def _for_line(self, line: Line) -> dict[str, Keys]:
        if not self.entries:
            return dict.fromkeys(line.refs or ("",), ())
        texts, found = self.texts(line), {}
        for ref in line.refs or ("",):
            named = tuple(
                key
                for key in self._library.for_designator(ref)
                if self.is_on_nets_of(key, line, ref) and is_of_type(self._judged_types[key], line.part.type)
            )
            found[ref] = self._find(texts, line.part.type, line.assembly, named)
        return found

    def _keys(self, texts: Texts, part_type: str, assembly: str, named: Keys) -> Keys:
        keys = [key for key in self._library.for_line(texts, named) if _is_within(assembly, key.place)]
        set_types = [entry.part_type for key in keys for entry in self.entries[key] if entry.part_type]
        by_type = self._library.for_type(set_types[-1] if set_types else part_type)
        return tuple(sorted((*by_type, *keys), key=lambda key: key.rank))

    def _lost_refs(self, all_lines: Sequence[Line]) -> dict[Entry, list[LostRef]]:
        met = {(key, ref.casefold()) for found in self._found.values() for ref, keys in found.items() for key in keys}
        holders: dict[str, list[Line]] = defaultdict(list)
        for line in all_lines:
            for ref in line.refs:
                holders[ref.casefold()].append(line)
        lost: dict[Entry, list[LostRef]] = defaultdict(list)
        for key in self.entries:
            for ref in key.key.refs:
                if (key, ref.casefold()) not in met and not is_glob(ref):
                    lines = [line for line in holders.get(ref.casefold(), ()) if _is_within(line.assembly, key.place)]
                    fitted = [line for line in lines if id(line) in self._found]
                    holder = next(iter(fitted or lines), None)
                    lost[key].append(self._held(key, ref, holder) if holder else LostRef(ref, None))
        return lost

    def _held(self, key: Entry, ref: str, holder: Line) -> LostRef:
        if not self.is_on_nets_of(key, holder, ref):
            return LostRef(ref, holder, self.nets(holder, ref))
        return LostRef(ref, holder, is_retyped=key in self._library.for_line(self.texts(holder), (key,)))


def _reads_back(refs: Sequence[str]) -> bool:
    """Whether a cell of these designators means just them. `R?` would be a pattern."""
    try:
        return read_key({"ref": ", ".join(refs)}).refs == tuple(refs) and not any(map(is_glob, refs))
    except BadValue:
        return False


def names_designators(key: Entry) -> bool:
    return bool(key.rank[0])


def _narrowness(key: Key, assembly: str) -> tuple[int, ...]:
    """As in a library. Beyond that, a shorter list of designators is narrower, and so is a longer pattern of them.

    A bare * is the widest key of all.
    """
    if key == Key(refs=("*",)) and not assembly:
        key = Key()
    is_exact, *others = key.narrowness
    letters = min((len(ref.replace("*", "")) for ref in key.refs), default=0)
    return is_exact, -len(key.refs) if is_exact else 0, *others, 0 if is_exact else letters, len(_levels(assembly))


@cache
def _levels(assembly: str) -> tuple[str, ...]:
    return tuple(squeezed(name) for name in assembly.split("/") if name.strip())


def _is_within(assembly: str, wanted: str) -> bool:
    """Whether a line's assembly is the wanted one, or lies inside it."""
    if not wanted:
        return True
    path, names = _levels(assembly), _levels(wanted)
    return any(path[start : start + len(names)] == names for start in range(len(path)))
