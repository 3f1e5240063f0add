"""The word tables as an index of phrases."""

import unicodedata
from collections.abc import Mapping, Sequence
from itertools import accumulate
from typing import Any

from relpredict.core.table_cache import kept_index
from relpredict.parts.recognition.rule_tables import RecognitionRules, pairs

SHORTEST_COMPOUND = 5
_NO_ACCENTS = dict.fromkeys(range(0x300, 0x370))
_TIERS = ("heads", "names", "hints", "kinds", "alone", "last")  # the columns of the word tables
# A target, a tier and a value. The target is a type or a class, or empty for a phrase that would mislead. In the tier
# "detail" it is an input's name, and the value is that input's.
Meaning = tuple[str, str, str]
Meanings = Sequence[Meaning]
# The meanings of each phrase, how phrases begin, and the stems of compound words: those in ASCII, and the others.
Phrases = tuple[dict[str, Meanings], set[str], list[str], list[str]]


def load_phrases(rules: RecognitionRules) -> Phrases:
    tables = {
        "types": rules["words.types"],
        "weak": rules["words.weak"],
        "not_words": sorted(rules.lists["not_words"]),
        "details": {name: pairs(words) for name, words in rules["words.details"].items()},
    }
    return kept_index(_index, tables)


def _listed(tables: Mapping[str, Any]) -> list[tuple[str, Meaning]]:
    """Words that are parted by spaces, with the meaning that they share."""
    rows = [*tables["types"].items(), *tables["weak"].items()]
    listed = [(row.get(tier, ""), (target, tier, "")) for target, row in rows for tier in _TIERS]
    listed.append((" ".join(tables["not_words"]), ("", "kinds", "")))
    for name, values in tables["details"].items():
        listed += [(word, (name, "detail", value)) for word, value in values.items()]
    return listed


def _index(tables: Mapping[str, Any]) -> Phrases:
    meanings: dict[str, list[Meaning]] = {}
    beginnings: set[str] = set()
    ascii_stems: list[str] = []
    other_stems: list[str] = []
    for words, meaning in _listed(tables):
        for word in unaccented(words.casefold()).split():
            joined = word.replace("-", "")
            meanings.setdefault(joined, []).append(meaning)
            if word.startswith("*"):
                (ascii_stems if word.isascii() else other_stems).append(word[1:])
            else:
                beginnings.update(accumulate(joined[:SHORTEST_COMPOUND] if word.isalpha() else joined))
                beginnings.add(joined + "s")
    # Phrases that mean the same share one tuple, which makes the kept index quicker to load.
    shared = {tuple(each): tuple(each) for each in meanings.values()}
    return {phrase: shared[tuple(each)] for phrase, each in meanings.items()}, beginnings, ascii_stems, other_stems


def unaccented(text: str) -> str:
    if text.isascii():
        return text
    return unicodedata.normalize("NFD", text).translate(_NO_ACCENTS).replace("ß", "ss")
