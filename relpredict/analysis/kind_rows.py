"""A template's rows for a standard that takes its rates from the user: one for each kind of part on the board."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from relpredict.core.text import some
from relpredict.parts.libraries.library import Entry, Key, Library, PartFacts, combined
from relpredict.parts.types import NO_RATE_TYPES, family_of, part_types
from relpredict.prediction.line import Line, Status
from relpredict.prediction.result import Prediction
from relpredict.standards.registry import Rater, make_rater

_KEPT = "kept from your library"


class KindRow(NamedTuple):
    """`facts` and `note` are carried over from the libraries. `blanks` are the inputs that are still to fill in."""

    key: Key
    facts: PartFacts
    note: str
    lines: Sequence[Line] = ()
    blanks: tuple[str, ...] = ()
    advice: str = ""


def kind_rows(prediction: Prediction, library: Library) -> tuple[list[KindRow], list[str]]:
    """The rows, those that need filling in first; and the inputs that get a column though no row may need them.

    The libraries' entries for other kinds and single parts come last, so that one file can grow from board to board.
    """
    rater = make_rater(prediction.settings)
    by_type: dict[str, list[Line]] = defaultdict(list)
    for line in prediction.lines:
        is_placed = line.part.type and line.part.type not in NO_RATE_TYPES
        if is_placed and line.status is not Status.NOT_FITTED and "vendor_fit" not in line.part.inputs:
            by_type[line.part.type].append(line)
    by_key: dict[Key, list[Entry]] = defaultdict(list)
    for entry in _of_rate_libraries(library):
        by_key[entry.key].append(entry)
    rows = [_kind_row(name, lines, by_key.pop(Key(type=name), []), rater) for name, lines in sorted(by_type.items())]
    rows.sort(key=lambda row: not row.blanks)
    rows += [KindRow(key, combined(entries), _note(entries), advice=_KEPT) for key, entries in by_key.items()]
    offered = [name for lines in by_type.values() for name in rater.wanted(lines[0].part).optional]
    return rows, offered


def _of_rate_libraries(library: Library) -> list[Entry]:
    """The entries of the files that hold reference rates. A library of one board's corrections stays apart."""
    files = {entry.rank[0] for entry in library.entries if entry.facts.inputs.keys() & {"lambda_ref", "theta_ref"}}
    return [entry for entry in library.entries if entry.rank[0] in files]


def _kind_row(part_type: str, lines: Sequence[Line], entries: Sequence[Entry], rater: Rater) -> KindRow:
    facts = combined(entries)
    blanks: tuple[str, ...] = ()
    unmodelled = [line for line in lines if line.status is Status.UNMODELLED]
    lacking = [line.part for line in unmodelled if set(rater.wanted(line.part).needed) - line.part.inputs.keys()]
    if lacking:
        wanted = rater.wanted(lacking[0])
        # What a family's row gave is asked for again, since a rate and its constants belong in one row.
        blanks, advice = tuple(name for name in wanted.needed if name not in facts.inputs), wanted.advice
    elif unmodelled:
        advice = f"still unmodelled: {unmodelled[0].remark}"
    else:
        advice = _why_rated(lines, facts, rater)
    if part_type == family_of(part_type) and any(name.startswith(f"{part_type}.") for name in part_types()):
        advice += f"; this row also serves every kind of {part_type} that has no rate of its own"
    return KindRow(Key(type=part_type), facts, _note(entries), lines, blanks, advice)


def _why_rated(lines: Sequence[Line], facts: PartFacts, rater: Rater) -> str:
    if "lambda_ref" in facts.inputs:
        return _KEPT
    if places := list(dict.fromkeys(_places_of_rates(lines))):
        return f"optional: the rate now comes from {some(places, 3)}"
    return rater.wanted(lines[0].part).advice


def _places_of_rates(lines: Sequence[Line]) -> Iterator[str]:
    for line in lines:
        if given := line.part.inputs.get("lambda_ref"):
            yield given.note or f"the {given.origin.label}"


def _note(entries: Sequence[Entry]) -> str:
    return "; ".join(dict.fromkeys(entry.note for entry in entries if entry.note))
