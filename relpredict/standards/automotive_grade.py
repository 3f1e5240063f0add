"""Whether a part is qualified to AEC-Q100, Q101, Q200 or their like, for the standards that credit it."""

import re
from functools import lru_cache

from relpredict.core.regex import Regex
from relpredict.core.tables import Tables
from relpredict.parts.model import Part

_GRADE = Regex(r"(?<![a-z])AEC[ _‑-]?Q ?(?:[12]0\d)?(?![a-z\d])|automotive[ -](?:grade|qualified)", re.IGNORECASE)
_QUALITY = Regex(r"\s*(?:automotive|AEC|Q[12]0\d)\b", re.IGNORECASE)
_DENIED_BEFORE = Regex(r"\b(?:non|not|no|without)(?:[ -]+(?:qualified|to|for|an?))*[ -]*$", re.IGNORECASE)
_DENIED_AFTER = Regex(r"(?:[ -]qualified)?\W{0,3}(?:no(?![ .-]?\w)|not\b|n/a|false|pending|available)", re.IGNORECASE)
_LONGEST_NUMBER = 40
_KEPT = 4096
_NUMBERS = "defaults/automotive.numbers"


def is_automotive_quality(word: str) -> bool:
    """Whether a `quality` cell names an automotive grade, as `AEC-Q100 Grade 1` does."""
    return bool(_grade_in(word) or (_QUALITY.match(word) and not _GRADE.search(word)))


def automotive_grade(part: Part, tables: Tables) -> str | None:
    """What shows that the part is qualified: its `quality`, its text or its number. None if nothing does."""
    quality = part.inputs.get("quality")
    if quality and is_automotive_quality(str(quality.value)):
        return f"the quality {quality.value}"
    return _grade_in_line(part.value, part.description, part.mpn, part.family, tables)


@lru_cache(maxsize=_KEPT)
def _grade_in_line(value: str, description: str, mpn: str, family: str, tables: Tables) -> str | None:
    """Parts that differ only in their load have the same texts."""
    for text in (value, description, mpn):
        if grade := _grade_in(text):
            return f"'{grade}' in the line"
    for number in (mpn, value):
        if number and len(number) <= _LONGEST_NUMBER and _is_automotive_number(number.upper(), family, tables):
            return f"the automotive part number {number}"
    return None


def _grade_in(text: str) -> str | None:
    match = _GRADE.search(text)
    if match is None:
        return None
    before = text[max(match.start() - 30, 0) : match.start()]
    return None if _DENIED_BEFORE.search(before) or _DENIED_AFTER.match(text, match.end()) else match[0]


def _is_automotive_number(number: str, family: str, tables: Tables) -> bool:
    for maker, pattern in tables.built(_patterns_by_family).get(family, ()):
        if pattern.fullmatch(number):
            return maker in tables[_NUMBERS]  # this marks the table as used
    return False


def _patterns_by_family(tables: Tables) -> dict[str, list[tuple[str, Regex]]]:
    found: dict[str, list[tuple[str, Regex]]] = {}
    for maker, row in tables.table(_NUMBERS).data.items():
        for family in row["families"].split():
            found.setdefault(family, []).append((maker, Regex(row["pattern"])))
    return found
