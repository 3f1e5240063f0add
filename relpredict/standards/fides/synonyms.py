"""Finds the guide's row that a user's word means, and the constructions that a BOM line's text names."""

from collections.abc import Collection
from functools import cache

from relpredict.core.regex import Regex
from relpredict.core.text import choose
from relpredict.standards.fides.guide import Guide

# A point inside a number stays, so that 3.5mm does not hold the word 5mm.
_WORD = Regex(r"[^\W_]+(?:(?<=\d)[.,]\d[^\W_]*)?")


def _spaced(text: str) -> str:
    """The text's words in lower case, with a space on each side of each, so that `in` finds whole words only."""
    return f" {' '.join(_WORD.findall(text.casefold()))} "


@cache
def _phrases(listed: str) -> tuple[str, ...]:
    return tuple(map(_spaced, listed.split()))


def constructions(guide: Guide, *texts: str) -> dict[str, str]:
    """The rows of `mapping.words` that the texts name, each with the phrase that does."""
    text = "|".join(map(_spaced, texts))
    rows = guide.rows("mapping.words")
    return {name: phrase.strip() for name, listed in rows.items() for phrase in _phrases(listed) if phrase in text}


def choose_row(word: object, rows: Collection[str], name: str, guide: Guide) -> str:
    """The one of `rows` that the input `name` means, by the row's own name or by `mapping.synonyms`."""
    for row in rows:
        if _spaced(str(word)) in _phrases(guide.get("mapping.synonyms", row) or ""):
            return row
    return choose(word, rows, name, name)
