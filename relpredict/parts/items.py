"""A BOM's rows as items. A part's facts come from its cells, else a library, else what is recognised in its text."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from relpredict.bom.model import Bom, Row
from relpredict.core.errors import Faults
from relpredict.core.inputs import Input, Origin
from relpredict.core.notes import Note, NoteKind
from relpredict.core.tables import Tables
from relpredict.core.text import fold, some
from relpredict.parts.column_readers import BadCell, column_readers
from relpredict.parts.input_cells import Unclear
from relpredict.parts.libraries.library import Entry, Library, PartFacts, combined, is_glob
from relpredict.parts.line_texts import Cells, Texts, gather_texts, text_columns
from relpredict.parts.model import Item, Part
from relpredict.parts.package_units import join_units
from relpredict.parts.recognition.recognise import recogniser_for
from relpredict.parts.recognition.rule_tables import record_tables_on_demand
from relpredict.parts.recognition.text_inputs import without_overruled
from relpredict.parts.types import family_of

if TYPE_CHECKING:
    from relpredict.parts.libraries.export_lookup import ExportLookup
    from relpredict.parts.libraries.export_table import ExportRow

_DIGITS = "0123456789"


class _MadePart(NamedTuple):
    part: Part
    bad_cells: tuple[BadCell, ...] = ()


class _PartShare(NamedTuple):
    """The designators of one row that name the same part."""

    part: Part
    refs: list[str]


# All that a designator says about its part: its prefix, and the library's entries that name it.
_Designation = tuple[str, tuple[Entry, ...]]


def make_items(bom: Bom, library: Library, tables: Tables, faults: Faults) -> tuple[list[Item], list[str]]:
    """An item for each row, or several where its designators name different parts; and the board's warnings."""
    maker = _PartMaker(bom, library, tables)
    items: list[Item] = []
    usual: dict[tuple[int, Cells, str], _MadePart] = {}
    for row in join_units(bom.rows, maker.part_of):
        spare_numbers = maker.lookup.spare_numbers(row) if maker.lookup else ()
        if len(row.refs) == 1 and not library.has_designators:
            # A short cut for the usual row of a long BOM, where every further call shows in the time.
            # Rows of the same part share one tuple of cells.
            stem = row.refs[0].rstrip(_DIGITS)
            key = id(row.cells), spare_numbers, stem
            made = usual.get(key)
            if made is None:
                made = usual[key] = maker.make(row.cells, spare_numbers, maker.prefix(stem), ())
            part, bad_cells = made
            items.append(Item(row.number, row.refs, row.qty, part, row.not_fitted, row.assembly, row.notes))
        else:
            shares = []
            for (prefix, named), alike in maker.designations(row.refs).items():
                part, bad_cells = maker.make(row.cells, spare_numbers, prefix, named)
                shares.append(_PartShare(part, alike))
            items += _items(row, _merged(shares))
        if bad_cells and not row.not_fitted:
            faults.add(*(error.at(bom.label, row.number, f"column {header}") for header, error in bad_cells))
    record_tables_on_demand(tables, map(family_of, {item.part.type for item in items}))
    if bom.is_loose:
        from relpredict.parts.loose_lists import require_parts

        require_parts(bom, items, maker.recogniser)
    return items, [*library.warnings, *maker.unmatched()]


class _PartMaker:
    """Makes each distinct part once, and recognises each distinct text once."""

    def __init__(self, bom: Bom, library: Library, tables: Tables) -> None:
        self.library, self.decimal_comma = library, bom.decimal_comma
        self.recogniser = recogniser_for(tables)
        self.prefix = self.recogniser.prefix
        self.readers = column_readers(bom)
        self.fields, self.text_cells = text_columns(bom.columns)
        self.lookup = _export_lookup(bom, library)
        self.make = cache(self._make)
        self._from_texts = cache(self._recognise)
        self._has_own_type = [fold(column.header) == "type" for column in bom.columns if column.field == "type"]
        self._matched: set[Entry] = set()
        self._matched_files: set[int] = set()

    def designations(self, refs: Sequence[str]) -> dict[_Designation, list[str]]:
        """A row's designators, grouped by what they say about their part. There is always at least one group."""
        groups: dict[_Designation, list[str]] = {}
        for ref in refs:
            designation = self.prefix(ref.rstrip(_DIGITS)), self.library.for_designator(ref)
            groups.setdefault(designation, []).append(ref)
        return groups or {("", ()): []}

    def part_of(self, row: Row, ref: str) -> Part:
        spare_numbers = self.lookup.spare_numbers(row) if self.lookup else ()
        ((prefix, named),) = self.designations([ref])
        return self.make(row.cells, spare_numbers, prefix, named).part

    def _make(self, cells: Cells, spare_numbers: Cells, prefix: str, named: tuple[Entry, ...]) -> _MadePart:
        part = self._from_texts(self.text_cells(cells), spare_numbers, prefix, named)
        return self._with_cells(part, cells) if self.readers else _MadePart(part)

    def _recognise(self, text_cells: Cells, spare_numbers: Cells, prefix: str, named: tuple[Entry, ...]) -> Part:
        """The part that a line's text describes, with what the libraries state about it."""
        texts = gather_texts(self.fields, text_cells)
        if not self.library.entries and not self.lookup:
            return self.recogniser.recognise(texts, prefix, None, None, self.decimal_comma)
        entries = self.library.for_line(texts, named)
        files = self.lookup.rows(texts, spare_numbers) if self.lookup else []
        stated = combined(entries)
        if stated.type or any(row.texts("category") for rows in files for row in rows):
            texts = self._without_cad_types(texts, text_cells)
        part, exported = self._described(texts, prefix, stated, files)
        if by_type := self.library.for_type(part.type):
            entries += by_type
            part, exported = self._described(texts, prefix, combined(entries), files)
        self._matched.update(entries)
        self._matched_files.update(rows[0].table.order for rows in files)
        if not entries and not exported:
            return part
        facts = combined(entries + exported)
        part = without_overruled(part, facts.inputs)
        if by_type:
            part = _with_type_entries(part, by_type, entries + exported, facts)
        return part._replace(inputs={**part.inputs, **facts.inputs}, pinned=facts.pinned)

    def _described(
        self, texts: Texts, prefix: str, stated: PartFacts, files: "Sequence[Sequence[ExportRow]]"
    ) -> tuple[Part, list[Entry]]:
        """The recognised part, and what its rows in exported tables state."""

        def recognise(texts: Texts) -> Part:
            return self.recogniser.recognise(texts, prefix, stated.type, stated.package, self.decimal_comma)

        if not files:
            return recognise(texts), []
        from relpredict.parts.libraries.export_facts import with_exports

        return with_exports(recognise, texts, files, is_typed=bool(stated.type))

    def _without_cad_types(self, texts: Texts, text_cells: Cells) -> Texts:
        """Beside a library's type, a CAD tool's Part Type or Category is only a hint: its `Switch` may be an IC."""
        cells = [cell for field, cell in zip(self.fields, text_cells, strict=True) if field == "type"]
        own = {cell for cell, is_own in zip(cells, self._has_own_type, strict=True) if is_own or "." in cell}
        hints = tuple(cell for cell in texts.type if cell not in own)
        return texts._replace(type=tuple(cell for cell in texts.type if cell in own), hint=texts.hint + hints)

    def _with_cells(self, part: Part, cells: Cells) -> _MadePart:
        """The part with the inputs and factors of the row's own cells. Of two columns for one, the first holds."""
        inputs: dict[str, Input] = {}
        pinned: dict[str, Input] = {}
        notes: list[Note] = []
        bad_cells: list[BadCell] = []
        for reader in self.readers:
            cell = reader.read(cells[reader.index])
            if isinstance(cell, BadCell):
                text = f"column {cell.header} is not used: {cell.error.cause}. {cell.error.remedy}"
                notes.append(Note(NoteKind.WARNING, "cell not understood", text))
                if not isinstance(cell.error, Unclear):
                    bad_cells.append(cell)
            elif cell is not None:
                given, known = (pinned, part.pinned) if reader.is_factor else (inputs, part.inputs)
                earlier = given.get(reader.name) or known.get(reader.name)
                if earlier is not None and earlier.value != cell.value:
                    notes += _cells_disagree(reader.column.header, cell, earlier)
                given.setdefault(reader.name, cell)
        if part.notes and inputs:
            part = without_overruled(part, inputs)
        part = part._replace(
            inputs={**part.inputs, **inputs}, pinned={**part.pinned, **pinned}, notes=(*part.notes, *notes)
        )
        return _MadePart(part, tuple(bad_cells))

    def unmatched(self) -> list[str]:
        """Designators change between exports, so an entry that names one and finds none is worth a warning."""
        idle = [entry for entry in self.library.entries if entry not in self._matched]
        unlisted = {export.file: None for export in self.library.exports if export.order not in self._matched_files}
        warnings = [f"{file} lists no line of the BOM; check its part numbers against the BOM's" for file in unlisted]
        named = [entry for entry in idle if not all(map(is_glob, entry.key.refs))]
        if named:
            names = some(f"{some(entry.key.refs, 3)} ({entry.place})" for entry in named)
            warnings.append(f"no line of the BOM matches the library's entry for {names}")
        elif idle and not self._matched:
            warnings.append(
                "no entry of the library matches a line of the BOM; check its part numbers against the BOM's"
            )
        return warnings


def _export_lookup(bom: Bom, library: Library) -> "ExportLookup | None":
    """Most runs have no exported table, and need not import what reads one."""
    if not library.exports:
        return None
    from relpredict.parts.libraries.export_lookup import ExportLookup

    return ExportLookup(bom, library.exports)


def _with_type_entries(part: Part, by_type: Sequence[Entry], entries: Sequence[Entry], facts: PartFacts) -> Part:
    """Mark what holds for the whole family, and warn where a later library's rate for a type hides the part's own."""
    wide = [entry.facts.inputs for entry in by_type if entry.key.type != part.type]
    of_family = frozenset(name for name, given in facts.inputs.items() if any(one.get(name) is given for one in wide))
    rates = [entry for entry in entries if "lambda_ref" in entry.facts.inputs]
    used = max(rates, key=lambda entry: entry.rank, default=None)
    hidden = [entry for entry in rates if not entry.key.type]
    if used and used.key.type and hidden:
        text = f"the lambda_ref of {hidden[-1].place} gives way to that for every {used.key.type} in {used.place}"
        note = Note(NoteKind.WARNING, "rate overruled", f"{text}: name the library of rates by type first")
        part = part._replace(notes=(*part.notes, note))
    return part._replace(of_family=of_family)


def _cells_disagree(header: str, cell: Input, earlier: Input) -> list[Note]:
    """A warning for a cell that disagrees with another column or a library. Overruling a guess needs none."""
    if earlier.origin is Origin.BOM:
        text = f"{header} gives {cell.value}, but another column's {earlier.value} is used"
    elif earlier.origin is Origin.LIBRARY:
        text = f"{header} gives {cell.value}, which is used in place of the library's {earlier.value}"
    else:
        return []
    return [Note(NoteKind.WARNING, "cells disagree", text)]


def _items(row: Row, shares: Sequence[_PartShare]) -> list[Item]:
    """An item for each different part. The quantity is shared out by designator, and the notes go to the first."""
    if len(shares) == 1:
        return [Item(row.number, row.refs, row.qty, shares[0].part, row.not_fitted, row.assembly, row.notes)]
    each, spare = divmod(row.qty, len(row.refs))
    position = {ref: at for at, ref in enumerate(dict.fromkeys(row.refs))}
    items: list[Item] = []
    for share in sorted(shares, key=lambda share: min(position[ref] for ref in share.refs)):
        refs = tuple(sorted(share.refs, key=lambda ref: position[ref]))
        extra = min(spare, len(refs))
        spare -= extra
        notes = () if items else row.notes
        items.append(Item(row.number, refs, each * len(refs) + extra, share.part, row.not_fitted, row.assembly, notes))
    return items


def _merged(shares: Sequence[_PartShare]) -> list[_PartShare]:
    """Shares whose parts would be rated alike become one, which keeps the part that is recognised most surely."""
    merged: list[_PartShare] = []
    for share in sorted(shares, key=lambda share: share.part.confidence.doubt):
        same = next((other for other in merged if _rated_alike(share.part, other.part)), None)
        if same:
            same.refs.extend(share.refs)
        else:
            merged.append(share)
    return merged


def _rated_alike(one: Part, other: Part) -> bool:
    def values(inputs: Mapping[str, Input]) -> dict[str, object]:
        return {name: (found.value, found.origin) for name, found in inputs.items()}

    same_facts = values(one.inputs) == values(other.inputs) and one.pinned == other.pinned
    return same_facts and one.type == other.type and one.package == other.package
