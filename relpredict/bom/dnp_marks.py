"""Not-fitted marks in a cell's text: `DNP`, `22k, DNP`, `NA(4k7)`, `NF(R2)`."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from relpredict.bom.designators import expand_designators
from relpredict.bom.labels import has_digit
from relpredict.bom.vocabulary import UNSPACED, WORD, key, keys, words
from relpredict.core.errors import BadValue
from relpredict.core.regex import Regex

_NAME = r"[A-Za-z]{1,6}\$?[1-9]\w*+(?: ?[-–] ?[A-Za-z]*[0-9]+)?"
_NAMES = rf"{_NAME}(?:(?:[\s,;/&，、]|\band\b)+{_NAME})*"
_LISTING = Regex(rf"\b([A-Z]{{2}}) ?[(:] ?({_NAMES})")
_LONGEST = 5000


class Mark(NamedTuple):
    word: str
    names: tuple[str, ...] = ()  # the designators that stand beside it
    doubtful: bool = False  # it has a condition or a denial: `DNP if …`, `was DNP`

    @property
    def is_short(self) -> bool:
        """Whether it is one of the two-letter marks, which have other meanings too."""
        return len(self.word) == 2 and self.word.isascii()


@cache
def _first_words() -> frozenset[str]:
    """The words with which a mark can start."""
    marks = words("marks", "plain", "alone", "before", "after")
    return frozenset(WORD.findall(mark)[0] for mark in marks) | {"".join(WORD.findall(mark)) for mark in marks}


def may_hold_mark(text: str) -> bool:
    """A quick test that spares most text the full one."""
    if not _first_words().isdisjoint(WORD.findall(text.lower())):
        return True
    return not text.isascii() and max(text) >= UNSPACED


def is_mark(text: str) -> bool:
    """Whether the text is a mark and nothing else, where a mark is expected."""
    return len(text) < 40 and key(text) in keys("marks", "plain", "alone")


def is_plain_mark(text: str) -> bool:
    """Whether the text is one of the marks that can mean nothing else, such as DNP."""
    return key(text) in keys("marks", "plain")


def _split_at_plain_mark(text: str) -> tuple[str, str, str]:
    """As `str.partition`, at the first plain mark. A mark has up to three words, joined in any way."""
    found = list(WORD.finditer(text))
    for place, first in enumerate(found):
        if first[0].lower() in _first_words():
            for last in reversed(found[place : place + 3]):
                mark = text[first.start() : last.end()]
                if is_plain_mark(mark) and "," not in mark and "/" not in mark:
                    return text[: first.start()], mark, text[last.end() :]
    unspaced = [mark for mark in words("marks", "plain") if mark >= UNSPACED and mark in text]
    if unspaced:
        return text.partition(min(unspaced, key=lambda mark: (text.find(mark), len(mark))))
    return text, "", ""


@lru_cache(maxsize=4096)
def find_mark(text: str, is_value: bool = False) -> Mark | None:
    """The mark in a cell. Outside a value or a part number, a two-letter mark counts only alone or with a list."""
    text = text[:_LONGEST]
    if not may_hold_mark(text):
        return None
    before, word, after = _split_at_plain_mark(text)
    if word:
        return _in_context(before, word, after)
    bare = text.strip("()[]*-_ ")
    if bare.lower() in words("marks", "alone" if is_value else "after") and (len(bare) > 2 or _is_capitals(bare)):
        return Mark(bare)
    for listing in _LISTING.finditer(text) if "(" in text or ":" in text else ():
        if listing[1].lower() in words("marks", "before") and not is_value:
            return Mark(listing[1], _expanded(listing[2]))  # NF(R2)
    return _beside_value(text) if is_value else None


def _is_capitals(word: str) -> bool:
    """`NF` is a mark and `nF` a unit. No unit is written `nc`, so that passes too."""
    return word.isupper() or word == "nc"


def _beside_value(text: str) -> Mark | None:
    """A two-letter mark before or after a value: `NA(4k7)`, `10k/NC`, `0R NC`."""
    before = re.match(r"([A-Za-z]{2}) ?[(/_（]", text)
    if before and before[1].lower() in words("marks", "before") and _is_capitals(before[1]):
        return Mark(before[1])
    if re.fullmatch(r"[0-9.]{1,6} ?[RkKΩ][0-9]{0,2} ?[/_(] ?NP\)?", text):
        return Mark("NP")  # only after a resistance, since a capacitor's NP is non-polar
    after = re.search(r"[/_(,（] ?([A-Za-z]{2})[)）]?$|^[0-9].*[ -](NC)$", text)
    word = (after[1] or after[2]) if after else ""
    return Mark(word) if word.lower() in words("marks", "after") and _is_capitals(word) else None


def _in_context(before: str, word: str, after: str) -> Mark:
    """The mark with the designators that follow or precede it: `DNP: R2`, `R2 is not fitted`."""
    names: tuple[str, ...] = ()
    if has_digit(after) and (following := re.match(rf"[ :=(（-]*({_NAMES})\)?", after)):
        names, after = _expanded(following[1]), after[following.end() :]
    elif has_digit(before) and (leading := re.search(rf"(?<!\w)({_NAMES})(?: is| are)?[ :=(（-]*$", before[-500:])):
        names, before = _expanded(leading[1]), before[: -len(leading[0])]
    if names and len(after) < 500:
        next_mark = find_mark(after)  # R2 DNP, R5 DNP
        if next_mark and not next_mark.doubtful:
            names += next_mark.names
    return Mark(word, names, _is_doubtful(before, word, after))


def _is_doubtful(before: str, word: str, after: str) -> bool:
    """Whether the mark's own clause denies it, sets a condition, or makes it part of another phrase."""
    words_before = WORD.findall(re.split(r"[.;,(]", before.lower())[-1])
    words_after = WORD.findall(re.split(r"[.;,()/:!*]| - ", after.lower().lstrip(" (,"))[0])
    conditions = words("marks", "condition")
    if _means_here(words_after):
        words_after = []
    if words_after and words_after[0] in conditions:
        return True
    if words_before and (words_before[0] in conditions or words_before[-1] in words("marks", "denial")):
        return True
    # A long mark may only start a phrase: "do not mount upside down", "unpopulated PCB".
    phrase_goes_on = len(word) > 5 and word.isascii() and after[:1] == " " and after[1:2].isalpha()
    return phrase_goes_on and not words("marks", "filler").issuperset(words_after)


def _means_here(said: list[str]) -> bool:
    """`on this assembly` sets no condition, as `on the prototype` does."""
    return "this" in said and words("marks", "here", "filler").issuperset(said)


def _expanded(text: str) -> tuple[str, ...]:
    try:
        return expand_designators(text)
    except BadValue:
        return ()


def list_title(text: str) -> Mark | None:
    """The mark of a line that only announces or lists parts that are not fitted: `NOT INSTALLED`, `DNP: R5, R6`."""
    mark = find_mark(text)
    if mark is None or mark.doubtful:
        return None
    rest = re.sub(_NAMES, " ", text[:_LONGEST]) if mark.names else text[:_LONGEST]
    while True:
        before, word, after = _split_at_plain_mark(rest)
        if not word:
            break
        rest = f"{before} {after}"
    said = [word for word in WORD.findall(rest.lower()) if word != mark.word.lower()]
    return mark if words("marks", "filler").issuperset(said) or _means_here(said) else None
