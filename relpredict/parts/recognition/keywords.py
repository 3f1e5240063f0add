"""The words in a cell that say what a part is, or give one of its inputs."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from relpredict.core.pattern_cache import compiled
from relpredict.core.regex import Regex
from relpredict.parts.line_texts import field_name
from relpredict.parts.recognition.phrases import SHORTEST_COMPOUND, Meanings, load_phrases, unaccented
from relpredict.parts.recognition.rule_tables import Clue, RecognitionRules
from relpredict.parts.types import NO_RATE_TYPES

MOST_PIECES = 6
# A piece is a word, a run of digits or the mark that ends a clause. Capitals part words, as in PinHeader.
_PIECES = Regex(r"[A-Z][a-z]+|[A-Z]{2,}s\b|[A-Z]+(?![a-z])|[a-z]+|\d+|[,;]")
_ANY_SCRIPT = Regex(r"[\u3040-\u9fff]+|[^\W\d_\u3040-\u9fff]+|\d+|[,;]")
# The letters that open a footprint's or symbol's name, as the R of R_0603.
_FIRST = Regex(r"(?:[^:]{0,60}:)?([A-Za-z]{1,3})(?:$|[_ ]|-(?=\D|0|1[28])|(?:[01]\d{3}|2[05]1[02])(?!\d))")
_NUMBER_GOES_ON = Regex(r"\d?-\d{4}")
# The row of the points that a word in each tier earns for its family.
_POINTS = {"heads": "word_head", "hints": "word_hint", "first": "word_first"}
_POINTS |= dict.fromkeys(("names", "alone", "last"), "word_name")


class Words(NamedTuple):
    """`details` are inputs by name. `aside` is where the text turns to another part, as in "socket for LM358"."""

    clues: list[Clue]
    details: dict[str, str]
    aside: int | None


class _Keyword(NamedTuple):
    """A phrase that was found. `clause` counts the commas and semicolons before it."""

    target: str
    tier: str
    text: str
    clause: int
    is_aside: bool


class Vocabulary:
    """Phrases are kept without their spaces, so that `PinHeader` and `pin header` are one."""

    def __init__(self, rules: RecognitionRules) -> None:
        self._rules = rules
        self._phrases, self._beginnings, self._ascii_stems, self._other_stems = load_phrases(rules)
        self._in_compound = cache(self._stems_in)
        self._first = {word: target for target, row in rules["words.weak"].items() for word in row["first"].split()}
        self._patterns = {target: compiled(pattern) for target, pattern in rules["words.patterns"].items()}
        self._asides = {unaccented(word) for word in rules.lists["asides"]}

    def read(self, text: str, field: str) -> Words:
        text = unaccented(text)
        matches = list((_PIECES if text.isascii() else _ANY_SCRIPT).finditer(text))
        pieces = [match[0].casefold() for match in matches]
        found: list[_Keyword] = []
        details: dict[str, str] = {}
        aside = None
        clause = first_free = 0
        in_aside = opens_with_phrase = False
        for at, piece in enumerate(pieces):
            if piece in (",", ";"):
                clause += 1
                in_aside = False
            elif piece in self._asides and _starts_aside(text, matches[at], follows_name=bool(found)):
                in_aside = True
                if aside is None:
                    aside = matches[at].start()
            for end, meanings in self._phrases_at(pieces, at):
                start, stop = matches[at].start(), matches[end - 1].end()
                if _is_inside_number(text, start, stop):
                    continue
                # A piece belongs to one keyword only, but may give a detail as well.
                is_free = at >= first_free
                for target, tier, value in meanings:
                    if tier == "detail":
                        details.setdefault(target, value)
                    elif is_free and (tier != "last" or end == len(pieces)):
                        first_free = end
                        if at == 0 and end > 1:
                            opens_with_phrase = True
                        if target:
                            found.append(_Keyword(target, tier, text[start:stop], clause, in_aside))
        for target, pattern in self._patterns.items():
            if field != "designator" and (shape := pattern.match(text)):
                found.insert(0, _Keyword(target, "heads", shape[0], clause=-1, is_aside=False))
        first = _FIRST.match(text)
        if first and first[1].lower() in self._first and field != "mpn" and not opens_with_phrase:
            found.append(_Keyword(self._first[first[1].lower()], "first", first[1], clause=0, is_aside=False))
        return Words(self._clues(found, field), details, aside)

    def _phrases_at(self, pieces: list[str], at: int) -> Iterator[tuple[int, Meanings]]:
        """The phrases that start at a piece, the longest first: the index of the piece after each, and its meanings."""
        joined = pieces[at]
        if len(joined) < SHORTEST_COMPOUND and joined.isascii() and joined not in self._beginnings:
            return
        options = [(at + 1, joined)]
        for end in range(at + 1, min(at + MOST_PIECES, len(pieces))):
            # A space or a capital may also part a single word, as in Photo Diode.
            if joined not in self._beginnings and joined + pieces[end] not in self._phrases:
                break
            joined += pieces[end]
            options.append((end + 1, joined))
        for end, phrase in reversed(options):
            if meanings := self._meanings(phrase, is_one_piece=end == at + 1):
                yield end, meanings

    def _meanings(self, phrase: str, is_one_piece: bool) -> Meanings:
        """What a phrase means as it is written, or else as a plural, or else as a compound word."""
        if phrase in self._phrases:
            return self._phrases[phrase]
        is_foreign_word = is_one_piece and not phrase.isascii()
        if phrase.endswith("s") and (len(phrase) > 3 or is_foreign_word):
            singular = self._phrases.get(phrase[:-1]) or self._phrases.get(phrase.removesuffix("es"))
            if singular:
                return singular
        if is_one_piece and phrase.isalpha() and (len(phrase) >= SHORTEST_COMPOUND or is_foreign_word):
            return self._in_compound(phrase)
        return []

    def _stems_in(self, word: str) -> Meanings:
        """German and Chinese put the noun that matters last, so an earlier stem only helps to choose the kind."""
        stems = [stem for stem in (self._ascii_stems if word.isascii() else self._other_stems) if stem in word]
        stems.sort(key=lambda stem: (word.rfind(stem) + len(stem), len(stem)), reverse=True)
        found = [(stem, meaning) for stem in stems for meaning in self._phrases["*" + stem]]
        noun = next((stem for stem, (_, tier, _) in found if tier not in ("detail", "kinds")), None)
        return [
            (target, tier if stem == noun or tier == "detail" else "kinds", value)
            for stem, (target, tier, value) in found
        ]

    def _clues(self, found: list[_Keyword], field: str) -> list[Clue]:
        """A clue for each type or class that is named, from its weightiest word."""
        rules, points = self._rules, self._rules.points
        last_heads = {word.clause: at for at, word in enumerate(found) if word.tier == "heads" and not word.is_aside}
        first_family = ""
        first_kinds: dict[str, str] = {}
        clues: dict[str, Clue] = {}
        for at, word in enumerate(found):
            clue = rules.clue(word.target, "word", 0, 0, f"'{word.text}' in the {field_name(field)}")
            # A screw or a box that is named first must not hide the lamp or capacitor that follows it.
            if not first_family and word.tier in ("heads", "names", "alone") and clue.family not in NO_RATE_TYPES:
                first_family = clue.family

            weight = points[_POINTS[word.tier]] if word.tier in _POINTS else 0
            follows_other_family = word.tier != "heads" and first_family not in ("", clue.family)
            head = last_heads.get(word.clause, 0)
            precedes_head = at < head and found[head].text != word.text
            if precedes_head and rules.clue(found[head].target, "word", 0, 0, "").family != clue.family:
                weight *= points["before_noun"]
            elif follows_other_family or precedes_head:
                weight *= points["later_word"]

            kind_weight = points["kind_word"] * (points["kind_alone"] if word.tier in ("alone", "first") else 1)
            if clue.type in rules.lists["broad_kinds"] and not (clue.part_class and weight):
                kind_weight *= points["kind_broad"]
            elif clue.type != clue.family:
                first_kind = first_kinds.setdefault(clue.family, word.target)
                if first_kind != word.target and word.tier != "heads":
                    kind_weight *= points["later_word"]

            trust = rules.trust[field]["words"] * (points["aside"] if word.is_aside else 1)
            if word.target not in clues or weight * trust > clues[word.target].points:
                is_noun = word.tier == "heads" and not (word.is_aside or precedes_head or field == "hint")
                clues[word.target] = clue._replace(
                    points=weight * trust, kind_points=kind_weight * trust, is_noun=is_noun
                )
        return list(clues.values())


def _starts_aside(text: str, word: re.Match[str], follows_name: bool) -> bool:
    """Whether a word such as "for" turns to another part: it stands whole, and after a name or before a colon."""
    before, after = text[: word.start()][-1:], text[word.end() :][:1]
    ends_at_capital = word[0].istitle() and after.isupper()
    if before.isalnum() or (after.isalnum() and not ends_at_capital):
        return False
    if word[0] in ("W", "w"):
        # A lone w is "with" only as w/, and otherwise a watt.
        return after == "/" and follows_name
    return follows_name or after == ":"


def _is_inside_number(text: str, start: int, stop: int) -> bool:
    """Whether a short word is only a few letters of a part number, as the LED in 74LED5."""
    before, word, after = text[:start][-1:], text[start:stop], text[stop:][:1]
    if word[0].isdigit():
        return before.isalpha() or before == "."
    if word == "Ic" or (len(word) < 3 and _NUMBER_GOES_ON.match(text, stop)):
        # Ic is a collector's current, and the SJ of SJ2-3593 is no solder jumper.
        return True
    if not before.isdigit() or not word[0].isascii():
        return False
    return len(word) < 3 or (len(word) == 3 and after.isalnum())
