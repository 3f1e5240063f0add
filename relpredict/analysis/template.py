"""A part library to edit, filled in with what was recognised in a BOM."""

import math
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple, Unpack

from relpredict.analysis.kind_rows import KindRow, kind_rows
from relpredict.core.errors import Fault, Faults, InputError
from relpredict.core.files import Source
from relpredict.core.inputs import Origin, input_specs
from relpredict.core.results import JsonDict, envelope
from relpredict.core.text import some
from relpredict.parts.libraries.entries import baseline
from relpredict.parts.libraries.headings import GUIDES, KEYS
from relpredict.parts.libraries.library import Entry, Key, Library, PartFacts, combined, is_glob
from relpredict.parts.libraries.library_file import read_library_file
from relpredict.parts.line_texts import Texts, gather_texts, text_columns
from relpredict.parts.model import Confidence
from relpredict.parts.quantities import show_quantity
from relpredict.prediction.board import BomSource, load_library
from relpredict.prediction.line import Line, Status
from relpredict.prediction.options import Options
from relpredict.prediction.predict import predict
from relpredict.prediction.result import Prediction
from relpredict.standards.registry import STANDARDS

# Every template has these columns, since they are what users most often have to add, or derating needs.
USUAL_INPUTS = (
    "quality", "rated_voltage", "rated_power", "rated_current", "rated_temp", "applied_voltage", "applied_current",
    "dissipation", "stress", "temp_rise", "theta_ja", "pins", "gates", "transistors", "bits", "vendor_fit",
)  # fmt: skip
# Rows are ordered by their share of the rate times this weight, so that doubtful parts come first.
DOUBT = {Confidence.GIVEN: 1, Confidence.HIGH: 2, Confidence.MEDIUM: 4, Confidence.GUESS: 8, Confidence.NONE: 8}
MOST_NAMED = 8
_LONG_GUIDES = ("reason", "assumed")
_BIT_UNITS = {"Gbit": 1024**3, "Mbit": 1024**2, "Kbit": 1024}
_ASCII = str.maketrans({"µ": "u", "Ω": "ohm", "°": ""})


@dataclass(frozen=True)
class Template:
    """`rows` hold text by column name, with no empty cells but those that are asked for.

    They are about parts, or with `by_kind` about kinds of part.
    """

    columns: tuple[str, ...]
    rows: list[dict[str, str]]
    prediction: Prediction
    by_kind: bool = False

    @property
    def to_fill(self) -> int:
        """How many rows have a cell that is asked for."""
        return sum("" in row.values() for row in self.rows)

    @property
    def sources(self) -> tuple[Source, ...]:
        return self.prediction.sources

    def to_dict(self) -> JsonDict:
        """The JSON result, which also serves as a library."""
        return {**envelope("template"), "sources": [source.to_dict() for source in self.sources], "parts": self.rows}


class _Group(NamedTuple):
    """The lines of one part, with their texts and what a library states about them."""

    key: Key
    stated: dict[str, str]
    texts: list[Texts]
    lines: list[Line]

    @property
    def refs(self) -> list[str]:
        return list(dict.fromkeys(ref for line in self.lines for ref in line.refs))


def template(bom: BomSource, **options: Unpack[Options]) -> Template:
    """A row for each distinct part: unmodelled ones first, then by share of the rate and by doubt.

    The rates that decide the order are those of `predict` under the same options. Under a standard that takes
    the user's rates, there is a row for each kind of part instead.
    """
    prediction = predict(bom, **options)
    library = load_library(options, prediction.settings.profile, Faults())
    groups = _told_apart(_groups(prediction, library))
    if STANDARDS[prediction.standard].takes_users_rates:
        return _by_kind(prediction, library, [group for group in groups if _is_unplaced(group)])
    groups.sort(key=lambda group: _urgency(group, prediction))
    rows = [_row(group, prediction) for group in groups]
    present = {name for row in rows for name in row}
    keys = [name for name in ("mpn", "value", "footprint", "description", "ref") if name in present or name == "ref"]
    wanted = {*present, *USUAL_INPUTS, *_asked_for(prediction)}
    inputs = [name for name in input_specs() if name in wanted]
    facts = [*(name for name in GUIDES if name not in _LONG_GUIDES), "type", "package", *inputs]
    ending = ["checked", "note", *_LONG_GUIDES, "recognised"]
    factors = sorted(present.difference(keys, facts, ending))
    return Template((*keys, *facts, *factors, *ending), rows, prediction)


def _asked_for(prediction: Prediction) -> set[str]:
    """Whatever the result asks for now, or may ask for next: each input for which some part takes a default."""
    assumed = {
        name for group in prediction.groups for name, one in group.rate.inputs.items() if one.origin is Origin.DEFAULT
    }
    likely = prediction.total.range
    # The board's ambient is an option, and a column for it would be filled in for every part.
    return assumed - {"ambient_temp"} | {fact.give for fact in (likely.narrow_by if likely else ())}


def _is_unplaced(group: _Group) -> bool:
    return not group.lines[0].part.type and group.lines[0].status is Status.UNMODELLED


def _by_kind(prediction: Prediction, library: Library, unplaced: Sequence[_Group]) -> Template:
    """A part that was not recognised has no kind, and gets a row of its own that asks for one."""
    kinds, offered = kind_rows(prediction, library)
    advice = "not recognised: give its type, or its own lambda_ref and theta_ref"
    unknown = [KindRow(group.key, PartFacts(), "", group.lines, ("type",), advice) for group in unplaced]
    rows = [_kind_cells(kind) for kind in sorted([*kinds, *unknown], key=lambda kind: not kind.blanks)]
    present = {"type", *offered, *(name for row in rows for name in row)}
    keys = [name for name in KEYS if name in present]
    facts = [name for name in ("package", *input_specs()) if name in present]
    ending = ["note", "used_by", "qty", "reason"]
    factors = sorted(present.difference(["type"], keys, facts, ending))
    return Template(("type", *keys, *facts, *factors, *ending), rows, prediction, by_kind=True)


def _kind_cells(kind: KindRow) -> dict[str, str]:
    key = kind.key._asdict()
    refs = dict.fromkeys(ref for line in kind.lines for ref in line.refs or (line.label,))
    cells = {
        "ref": ", ".join(key.pop("refs")),
        **key,
        **_stated(kind.facts),
        "note": kind.note,
        "used_by": some(refs, MOST_NAMED),
        "qty": str(sum(line.qty for line in kind.lines) or ""),
        "reason": kind.advice.translate(_ASCII),
    }
    return {name: text for name, text in cells.items() if text} | dict.fromkeys(kind.blanks, "")


def check_replaceable(path: Path) -> None:
    """Refuse to write over a file, unless it is empty or a template in which nothing was changed."""
    if not path.is_file() or not path.stat().st_size:
        return
    faults = Faults()
    try:
        untouched = read_library_file(path, 0, faults).untouched and not faults
    except InputError:
        untouched = False
    if not untouched:
        remedy = f"Write to another name, with --library {path} to carry its facts over, or add --force to replace it."
        raise InputError(Fault("the file exists, and is not an untouched template", remedy, str(path)))


def _groups(prediction: Prediction, library: Library) -> list[_Group]:
    """Lines go together where they have the same key and type, and the library says the same of them."""
    bom = prediction.board.bom
    fields, pick = text_columns(bom.columns)
    # A sheet of parts that are not fitted has row numbers of its own.
    cells = {row.number: pick(row.cells) for row in bom.rows if not row.not_fitted}
    groups: dict[tuple[object, ...], _Group] = {}
    group_of_cells: dict[tuple[object, ...], _Group] = {}
    for line in prediction.lines:
        if line.row is None or line.status is Status.NOT_FITTED:
            continue
        named = library.for_designator(line.refs[0]) if line.refs and library.has_designators else ()
        seen = cells[line.row], line.part.type, line.part.mpn, named
        if seen not in group_of_cells:
            texts = gather_texts(fields, cells[line.row])
            entries = library.for_line(texts, named) + library.for_type(line.part.type)
            key, stated = _key(texts), _stated(combined(entries))
            identity = (key, line.part.type, line.part.mpn, *sorted(stated.items()))
            group_of_cells[seen] = groups.setdefault(identity, _Group(key, stated, [], []))
            group_of_cells[seen].texts.append(texts)
        group_of_cells[seen].lines.append(line)
    return list(groups.values())


def _key(texts: Texts) -> Key:
    """The key by which a library finds the part, in this BOM and in its next revision."""
    if texts.mpn:
        return Key(mpn=texts.first("mpn"))
    if texts.value:
        return Key(value=texts.first("value"), footprint=texts.first("package"))
    return Key(description=texts.first("description") or texts.first("hint"), footprint=texts.first("package"))


def _told_apart(groups: list[_Group]) -> list[_Group]:
    """A key that would also catch another part, or that is empty, is narrowed to the part's designators."""
    entries = [Entry(group.key, PartFacts(), "", (index,)) for index, group in enumerate(groups) if any(group.key)]
    library = Library(entries)
    caught: dict[int, set[int]] = defaultdict(set)
    for index, group in enumerate(groups):
        for texts in dict.fromkeys(group.texts):
            for entry in library.for_line(texts):
                caught[entry.rank[0]].add(index)
    narrowed = []
    for index, group in enumerate(groups):
        refs = () if caught[index] == {index} else tuple(map(_literal, group.refs))
        narrowed.append(group._replace(key=group.key._replace(refs=refs)))
    return [group for group in narrowed if any(group.key)]


def _literal(ref: str) -> str:
    """A designator as a library must write it, where * and ? are wildcards and a space separates designators."""
    escaped = "".join(f"[{mark}]" if is_glob(mark) else mark for mark in ref)
    return re.sub(r"\s", "?", escaped)


def _urgency(group: _Group, prediction: Prediction) -> tuple[bool, bool, float]:
    """A sort key: unmodelled parts, then rated ones by their doubtful share, then those without a rate."""
    part = group.lines[0].part
    is_unknown_ic = part.type == "ic" and part.confidence is not Confidence.GIVEN
    is_doubted = is_unknown_ic or any(note.is_warning for note in part.notes)
    doubt = DOUBT[Confidence.GUESS if is_doubted else part.confidence]
    share = prediction.share(math.fsum(line.fit for line in group.lines))
    statuses = {line.status for line in group.lines}
    return Status.UNMODELLED not in statuses, Status.RATED not in statuses, -share * doubt


def _row(group: _Group, prediction: Prediction) -> dict[str, str]:
    key, texts, line = group.key, group.texts[0], group.lines[0]
    part = line.part
    shown, stated = _shown(group.lines), group.stated
    rows = [f"row {each.row}" for each in group.lines]
    cells = {
        "mpn": key.mpn,
        "value": key.value or (texts.first("value") if key.mpn else ""),
        "footprint": texts.first("package"),
        "description": key.description or (texts.first("description") if key.mpn or key.value else ""),
        "ref": ", ".join(key.refs),
        "used_by": some(group.refs or rows, MOST_NAMED),
        "qty": str(sum(each.qty for each in group.lines)),
        "share": _share(group.lines, prediction),
        "confidence": part.confidence.value,
        **shown,
        **stated,
        "reason": "; ".join(filter(None, [part.reason, *line.warnings])).translate(_ASCII),
        "assumed": ", ".join(name for name, one in line.inputs.items() if one.origin is Origin.DEFAULT),
        "recognised": baseline({name: text for name, text in shown.items() if name not in stated}),
    }
    return {name: text for name, text in cells.items() if text}


def _share(lines: Sequence[Line], prediction: Prediction) -> str:
    if lines[0].status is not Status.RATED:
        return lines[0].status.value
    return f"{100 * prediction.share(math.fsum(line.fit for line in lines)):.2f} %"


def _stated(facts: PartFacts) -> dict[str, str]:
    """What a library gave. The template repeats it, so that it can replace that library."""
    stated = {name: one.text for name, one in (("type", facts.type), ("package", facts.package)) if one}
    stated |= {name: _text(name, one.value) for name, one in facts.inputs.items()}
    return stated | {one.note: repr(one.value) for one in facts.pinned.values()}


def _shown(lines: Sequence[Line]) -> dict[str, str]:
    """What the BOM or an exported table says or recognition found, where all of the lines agree."""
    parts = list({id(line.part): line.part for line in lines}.values())
    first = parts[0]
    shown = {"type": first.type, "package": first.package.name if first.package else ""}
    for name, found in first.inputs.items():
        is_shared = all(name in part.inputs and part.inputs[name].value == found.value for part in parts)
        if is_shared and found.origin in (Origin.BOM, Origin.LIBRARY, Origin.RECOGNISED):
            shown[name] = _text(name, found.value)
    return {name: text for name, text in shown.items() if text and ";" not in text}


def _text(name: str, value: float | str | bool) -> str:
    """In ASCII and without a space, since a spreadsheet may lose Ω, and takes 1 A for a time of day."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return value
    if name == "bits":
        for unit, size in _BIT_UNITS.items():
            if value % size == 0:
                return f"{value // size:.0f}{unit}"
    if input_specs()[name].kind == "integer":
        return f"{value:.0f}"
    return show_quantity(value, input_specs()[name].unit).translate(_ASCII).replace(" ", "")
