"""A part from a line's designator and text, and from the type and package that the user has stated."""

from collections.abc import Sequence
from functools import lru_cache

from relpredict.core.errors import nearest, quote
from relpredict.core.notes import Note, NoteKind
from relpredict.core.tables import Tables
from relpredict.parts.line_texts import Texts
from relpredict.parts.model import Confidence, Part, StatedFact
from relpredict.parts.recognition.cell_clues import CellReader, CellReading
from relpredict.parts.recognition.designator_prefixes import DesignatorPrefixes
from relpredict.parts.recognition.kind_signs import kind_signs
from relpredict.parts.recognition.misleading_clues import is_ics_function, without_misleading
from relpredict.parts.recognition.number_choice import choose_numbers, second_sources
from relpredict.parts.recognition.rule_tables import Clue, RecognitionRules
from relpredict.parts.recognition.scoring import Judge, TypeVerdict, with_article
from relpredict.parts.recognition.text_inputs import TextInputs
from relpredict.parts.recognition.type_conflicts import lamp_doubt, type_conflict
from relpredict.parts.types import NO_RATE_TYPES, family_of, part_types, spelt_type

REMEMBERED = 20_000
_TYPE_COLUMN = "the type column"
_shipped: "list[Recogniser]" = []


def recogniser_for(tables: Tables) -> "Recogniser":
    """With the shipped rules one recogniser serves the whole process, and remembers what it has read."""
    # Making the rules marks their tables as used by this run, even where an earlier run's recogniser serves it.
    rules = RecognitionRules(tables)
    if any(table_id.startswith("parts/") for table_id in tables.overlay):
        return Recogniser(rules)
    if not _shipped:
        _shipped.append(Recogniser(rules))
    return _shipped[0]


class Recogniser:
    """`prefix` turns a designator without its last digits into what `recognise` takes."""

    def __init__(self, rules: RecognitionRules) -> None:
        self._rules, self._cells = rules, CellReader(rules)
        self._designators, self._judge = DesignatorPrefixes(rules), Judge(rules)
        remembered = lru_cache(REMEMBERED)
        self.prefix = remembered(self._designators.prefix)
        self.recognise = remembered(self._recognise)
        self._read = remembered(self._cells.read)
        self._by_prefix = remembered(self._prefix_clues)

    def _prefix_clues(self, prefix: str) -> tuple[Clue, ...]:
        """A designator that is a name, such as BUZZER1, is read for its words."""
        clues = self._designators.clues(prefix)
        if prefix and not self._designators.is_known(prefix):
            clues += self._read("designator", prefix, None).clues
        return tuple(clues)

    def _recognise(
        self, texts: Texts, prefix: str, type: StatedFact | None, package: StatedFact | None, decimal_comma: bool | None
    ) -> Part:
        """The part with its recognised inputs only. `type` and `package` are a library's."""
        readings = [
            self._read(field, cell, decimal_comma) for field, cells in texts._asdict().items() for cell in cells
        ]
        by_prefix = self._by_prefix(prefix)
        clues = [*by_prefix, *(clue for reading in readings for clue in reading.clues)]
        numbers = choose_numbers(self._rules, readings, by_prefix, clues)
        clues += [found.clue for found in numbers]
        clues = without_misleading(self._rules, clues, readings)

        notes: list[Note] = []
        given = _given_type(texts, type, notes)
        if given and given.place == _TYPE_COLUMN and is_ics_function(self._rules, given.text, clues):
            text = f"the type {quote(given.text)} is taken as what the IC does; give a type such as ic.digital"
            notes.append(Note(NoteKind.WARNING, "texts disagree", text))
            clues = [clue for clue in clues if clue.family != given.text]
            given = None
        verdict = self._as_given(given, clues, notes) if given else self._judge.weigh(clues)
        if not verdict.type and texts.type and not notes:
            notes += _misspelt(texts.type[0])
        family = family_of(verdict.type)
        if not family or family in NO_RATE_TYPES:
            return _part(texts, verdict, notes)

        if verdict.type == family:
            verdict = self._kind_by_habit(verdict, readings)
        own_numbers = [found.number for found in numbers if found.clue.family == family]
        own_numbers += second_sources(readings, own_numbers)
        stated = TextInputs(self._cells, verdict.type, readings, own_numbers, package)
        if not verdict.is_settled:
            values = stated.values() | kind_signs(self._rules, family, readings, clues)
            verdict = self._judge.refine(verdict, stated.package, values)
            notes += lamp_doubt(verdict, values)
        inputs = stated.inputs(verdict)
        notes += stated.notes
        if numbers and not given:
            notes += type_conflict(self._rules, verdict, numbers[0].clue, readings)
        return _part(texts, verdict, notes)._replace(inputs=inputs, package=stated.package)

    def _kind_by_habit(self, verdict: TypeVerdict, readings: Sequence[CellReading]) -> TypeVerdict:
        """The kind that a number of no known family suggests, once the rest of the line has told the family."""
        for reading in sorted(readings, key=lambda reading: reading.field != "mpn"):
            for number in reading.candidates:
                if target := self._cells.numbers.families.kind_within(verdict.type, number):
                    clue = self._rules.clue(target, "number", 0, 0, f"{number} is numbered as such parts often are")
                    found = verdict.changed(clue.type, clue.why, Confidence.MEDIUM)
                    return found._replace(part_class=clue.part_class)
        return verdict

    def _as_given(self, given: StatedFact, clues: Sequence[Clue], notes: list[Note]) -> TypeVerdict:
        """The verdict for a type that the user gave. A family alone still lets the clues choose the kind."""
        family, reason = family_of(given.text), f"given in {given.place}"
        is_whole = given.text != family or family in NO_RATE_TYPES
        if family in NO_RATE_TYPES:
            found = self._judge.weigh(clues)
            if found.confidence is Confidence.HIGH and found.type not in NO_RATE_TYPES:
                text = f"the type {given.text} leaves it without a rate, but it looks like {with_article(found.type)}"
                notes.append(Note(NoteKind.WARNING, "texts disagree", text))
        verdict = self._judge.within(family, clues, Confidence.HIGH, given.text if is_whole else "")
        if verdict.type == given.text:
            return verdict._replace(confidence=Confidence.GIVEN, reasons=(reason,), is_settled=is_whole)
        return verdict._replace(reasons=(f"{family} is {reason}", *verdict.reasons))


def _given_type(texts: Texts, stated: StatedFact | None, notes: list[Note]) -> StatedFact | None:
    """The BOM's type beats a library's, unless the library names the kind within the BOM's family."""
    for cell in texts.type:
        name = spelt_type(cell)
        if name in part_types():
            if stated and family_of(stated.text) == name:
                return stated
            if stated and not name.startswith(stated.text):
                text = f"the type column's {name} is used in place of {stated.text} from {stated.place}"
                notes.append(Note(NoteKind.WARNING, "cells disagree", text))
            return StatedFact(name, _TYPE_COLUMN)
        family, _, kind = name.partition(".")
        if family.isalpha() and kind.replace("_", "").isalpha():
            notes += _misspelt(cell)
    return stated


def _misspelt(cell: str) -> list[Note]:
    match = nearest(spelt_type(cell[:80]), part_types())
    if not match:
        return []
    text = f"the type {quote(cell)} is not known, so it is only a hint; did you mean {match}?"
    return [Note(NoteKind.WARNING, "unknown type", text)]


def _part(texts: Texts, verdict: TypeVerdict, notes: Sequence[Note]) -> Part:
    """The part without its inputs. A line with no value, description or number shows whatever text it has."""
    description = texts.first("description")
    if not (description or texts.value or texts.mpn):
        description = texts.first("hint") or texts.first("package") or texts.first("type")
    return Part(
        verdict.type,
        confidence=verdict.confidence,
        reason="; ".join(verdict.reasons),
        value=texts.first("value"),
        description=description,
        mpn=texts.first("mpn"),
        notes=tuple(notes),
        footprint=texts.first("package"),
        part_class=verdict.part_class,
    )
