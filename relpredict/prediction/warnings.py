"""The warnings of many lines as a few sentences."""

from collections import defaultdict
from collections.abc import Sequence

from relpredict.core.notes import Note, NoteKind
from relpredict.core.text import plural, some
from relpredict.prediction.line import Line, Status

# Of one kind of trouble, so many different warnings are spelt out.
MOST_QUOTED = 5
# The lines that have each warning, by their identity.
_LinesByText = dict[str, dict[int, Line]]


def line_warnings(lines: Sequence[Line]) -> list[str]:
    """Unmodelled lines, then overstress, then each other kind of trouble."""
    unmodelled: dict[str, list[Line]] = defaultdict(list)
    topics: dict[tuple[bool, str], _LinesByText] = defaultdict(lambda: defaultdict(dict))
    for line in _troubled(lines):
        if line.status is Status.UNMODELLED:
            unmodelled[line.remark].append(line)
        # What is odd about a part that is not fitted does not touch the result.
        notes = line.row_notes if line.status is Status.NOT_FITTED else line.notes
        for note in notes:
            if note.is_warning:
                topics[_is_mild(note), note.topic][note.text][id(line)] = line
    warnings = [
        f"unmodelled, so the rate is a lower bound: {some(map(_place, group), 4)}: {remark}"
        for remark, group in unmodelled.items()
    ]
    for is_mild, topic in sorted(topics, key=lambda key: key[0]):
        warnings += _topic_warnings(topic, topics[is_mild, topic])
    if not unmodelled and not any(line.rate for line in lines):
        warnings.append("no fitted part has a rate; check the not-fitted marks, the quantities and --variant")
    return warnings


def _troubled(lines: Sequence[Line]) -> list[Line]:
    """The lines that may need a warning. Most are rated lines of a part that needs none."""
    one_of_each = {id(line.part): line for line in lines if line.rate}
    warned = {part for part, line in one_of_each.items() if line.warnings}
    return [line for line in lines if not line.rate or line.row_notes or (warned and id(line.part) in warned)]


def _topic_warnings(topic: str, lines_by_text: _LinesByText) -> list[str]:
    """What is wrong with each of the lines that carry most of the rate, and the names of the others."""
    cases = [(text, sorted(lines.values(), key=lambda line: -line.fit)) for text, lines in lines_by_text.items()]
    cases.sort(key=lambda case: -sum(line.fit for line in case[1]))
    # To name one more takes as much room as to quote it.
    quoted = len(cases) if len(cases) <= MOST_QUOTED + 1 else MOST_QUOTED
    warnings = []
    for text, (first, *others) in cases[:quoted]:
        also = f" (likewise {_more(others)})" if others else ""
        warnings.append(f"{_place(first)}: {text}{also}")
    if rest := {id(line): line for _, lines in cases[quoted:] for line in lines}:
        warnings.append(f"{topic}: likewise {_more(list(rest.values()))}")
    return warnings


def _more(lines: Sequence[Line]) -> str:
    return f"{plural(len(lines), 'more line')}: {some(map(_short, lines), 4)}"


def _is_mild(note: Note) -> bool:
    return note.kind is not NoteKind.OVERSTRESS


def _short(line: Line) -> str:
    return line.refs[0] if line.refs else line.label


def _place(line: Line) -> str:
    return f"{line.label} (row {line.row})" if line.refs else line.label
