"""Finds the row of a handbook table that a user's word means."""

import re
from collections.abc import Collection, Mapping

from relpredict.core.regex import Regex
from relpredict.core.tables import Tables
from relpredict.core.text import fold
from relpredict.standards.automotive_grade import is_automotive_quality

COMMERCIAL = "commercial"
UNSCREENED_LEVELS = (COMMERCIAL, "Plastic", "Lower")
_FAMILIES_WITH_EVERY_LEVEL = ("capacitors", "relays", "semiconductors", "microcircuits")
_NEGATIONS = frozenset({"non", "not", "no", "without"})
_LONGEST_PHRASE = 8  # words
_SHORTEST_RUN = 3  # letters: the PC of "PC mount" is no style
_SPECIFICATION = Regex(r"(?i)\s*(?:MIL[ -]?[A-Z]{1,3}[ -]?|[MD](?=\d{5}))(\d{1,5})(?!\d)")

Synonyms = Mapping[str, list[str]]


def find_row(word: str, rows: Collection[str], tables: Tables) -> str | None:
    """The row that `word` names, by the row's own name or a synonym.

    It also reads the first of a list (`CK,CKR`), the style that starts a military part number (`RM1206`), a
    specification (`MIL-PRF-55342`), and a phrase that names one row and no other (`0.8 µm CMOS`).
    """
    synonyms = tables.indexed("mil217f/words.rows", _invert)
    for piece in (word, *re.split(r"[,;/]", word)):
        if row := _match(piece, rows, synonyms):
            return row
    style = re.match(r"\s*([A-Za-z]{2,3})[ -]?\d", word)
    if style and style[1].upper() in rows:
        return style[1].upper()
    return _by_specification(word, rows, tables) or _in_phrase(word, rows, synonyms)


def find_level(word: str, levels: Collection[str], tables: Tables) -> str | None:
    """One of `levels`, or `COMMERCIAL` for any other word for an unscreened part."""
    choices, synonyms = (*levels, COMMERCIAL), tables.indexed("mil217f/words.quality", _invert)
    bare = re.sub(r"(?i)\b(?:level|grade|class|quality|ER)\b|[()]", "", word)
    if level := _match(word, choices, synonyms) or _match(bare, choices, synonyms):
        return level
    if is_automotive_quality(word):
        return COMMERCIAL
    # A loose reading never earns a part a screened level.
    level = _in_phrase(word, choices, synonyms)
    return level if level in UNSCREENED_LEVELS else None


def is_some_level(word: str, tables: Tables) -> bool:
    """Whether any family has this quality level."""
    levels = [level for family in _FAMILIES_WITH_EVERY_LEVEL for level in tables.table(f"mil217f/{family}.pi_Q").data]
    return find_level(word, levels, tables) is not None


def _match(word: str, rows: Collection[str], synonyms: Synonyms) -> str | None:
    folded = fold(word)
    for row in rows:
        if fold(row) == folded:
            return row
    return next((row for row in synonyms.get(folded, ()) if row in rows), None)


def _by_specification(word: str, rows: Collection[str], tables: Tables) -> str | None:
    named = _SPECIFICATION.match(word)
    if named is None:
        return None
    for family in ("passives", "connectors"):
        table_id = f"mil217f/specifications.{family}"
        for row, numbers in tables.table(table_id).data.items():
            if row in rows and int(named[1]) in numbers and row in tables[table_id]:  # the last marks it as used
                return str(row)
    return None


def _in_phrase(phrase: str, rows: Collection[str], synonyms: Synonyms) -> str | None:
    """The row that the longest known runs of words agree on."""
    words = re.findall(r"[^\W_]+", phrase.casefold())
    if len(words) > _LONGEST_PHRASE or not _NEGATIONS.isdisjoint(words):
        return None
    for length in range(len(words), 0, -1):
        runs = ["".join(words[start : start + length]) for start in range(len(words) - length + 1)]
        found = {_match(run, rows, synonyms) for run in runs if len(run) >= _SHORTEST_RUN} - {None}
        if found:
            return found.pop() if len(found) == 1 else None
    return None


def _invert(words_by_row: Mapping[str, list[str]]) -> Synonyms:
    rows_by_word: dict[str, list[str]] = {}
    for row, words in words_by_row.items():
        for word in words:
            rows_by_word.setdefault(fold(str(word)), []).append(row)
    return rows_by_word
