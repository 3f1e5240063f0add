"""Designator lists and ranges: `R2, R7-R9`, `C3-6`, `U1 U2`."""

import re
import unicodedata

from relpredict.bom.labels import has_digit
from relpredict.bom.limits import MAX_RANGE
from relpredict.bom.vocabulary import words
from relpredict.core.errors import BadValue, quote
from relpredict.core.regex import Regex

# Names such as R1, U4A and C8_CH1. A suffix that starts with D or N may be a not-fitted mark.
_NAME = r"[A-Za-z]++[0-9]++(?:[A-Z]|_[^\WDNdn]\w*+)?"
PLAIN_LIST = Regex(rf"{_NAME}(?:[, ]++{_NAME})*+")
_PLAIN_RANGE = Regex(r"([A-Za-z]+)([1-9][0-9]{0,8})-\1([1-9][0-9]{0,8})")
_SEPARATORS = Regex(r"[,;，；、|]")
_DASH = r"(?:\.{2,3}|…|[-–—−‐‑~～÷]|:(?=[A-Za-z]))"
_SPACED_DASH = Regex(rf"(?<=[0-9]) ?(?:{_DASH}| (?:to|thru|through|bis|à) ) ?(?=[^\W\d]{{0,8}}[0-9])")
_RANGE = Regex(r"(\D+|\w*[^\W\d]|[A-Z]+[0-9]+\.)([0-9]+)([^\W\d]\w*|)-(?:\1)?([0-9]+)\3")
_FIRST_DESIGNATOR = Regex(
    r"(?P<prefix>[^\W\d_]{1,6}\$?)[_ ]?(?P<digits>[0-9]{1,6}|\?)(?:[A-Za-z]|[_.]\w+)?"
    r"(?:$|(?P<separator>[\s,;，、(（~/–…-]|\.\.))"
)
_NUMBERED = Regex(r"([^\W\d]+)[0-9]+")
_BARE_NUMBERS = Regex(r"[0-9][0-9-]*")
_JOINED = Regex(r"[^\W\d]{1,4}[0-9]+(?:[/+&.][^\W\d]{1,4}[0-9]+)+\.?")
_BEHIND_PREFIX = Regex(r"(.+?[-:_./\\])(([A-Za-z]{1,4})[0-9]+)-(?:\1)?(\3[0-9]+)")  # main-R1-R4
_LETTER_RANGE = Regex(r"([A-Za-z]+[0-9]+[_.]?)([A-Y])-(?:\1)?([B-Z])")  # U1A-U1D, U1A-D
_SPACED_UNIT = Regex(r"(?<=[0-9]) (?=[A-H](?: |$))")  # U1 A
_SLASHED_UNITS = Regex(r"([A-Za-z]+[0-9]+)([A-H]?(?:[:/][A-H])+)")  # U1:A, U1A/B
_LETTERED = Regex(r"([A-Za-z]+[0-9]+)([A-Z]?)")
_BRACKETED_RANGE = Regex(r"\b([A-Z]{1,4})[(\[<{]([0-9]{1,6}) ?(?:\.{2,3}|[-–:~]) ?([0-9]{1,6})[)\]>}]")  # R[1..4]
_BRACKETED_LIST = Regex(r"\b([A-Z]{1,4})[(\[{]([0-9]{1,6},[0-9, -]{1,500})[)\]}]")  # R(1,2,5)
_OTHER_DASH = Regex(
    r"(?<![A-Za-z])(([A-Z]{1,4})[0-9]{1,6})(?: ?(?:->|--|[→〜至到]) ?| (?:a|al|t/m|tot|till|do|до) )(?=\2[0-9])"
)
_CHAIN = Regex(r"\b([A-Z]{1,4})[0-9]{1,6}(?:(?:-\1[0-9]{1,6}){2,}+|(?:/[0-9]{1,6}){2,}+)")  # R1-R2-R5, R1/2/5
_NO_NAME = frozenset({"n/a", "na", "n.a.", "none", "-", "--", "---", "–", "—", "/", "~", "?", "*"})
_LOOKALIKES = str.maketrans("АВЕКМНОРСТХ", "ABEKMHOPCTX")
_JOINING_WORDS = frozenset({"&", "+", "and", "und", "et"})


def expand_designators(text: str) -> tuple[str, ...]:
    """The designators that a cell names, in its order and with repeats kept."""
    if (plain := plain_designators(text)) is not None:
        return plain
    names: list[str] = []
    text = in_latin(text)
    for piece in _SEPARATORS.split(text):
        for word in _words(" ".join(piece.split())):
            names += _expand_word(word, previous=names[-1] if names else "")
            if len(names) > 10 * MAX_RANGE:
                raise BadValue(f"{quote(text)} names more than {10 * MAX_RANGE:,} parts", "Check its ranges.")
    return tuple(names)


def in_usual_notation(text: str) -> str:
    """`R[1..4]` and `R1 a R4` as `R1-R4`; `R(1,2,5)`, `R1/2/5` and `R1-R2-R5` as lists."""
    text = _CHAIN.sub(lambda chain: re.sub("[-/]", ",", chain[0]), text)
    text = _BRACKETED_RANGE.sub(r"\1\2-\1\3", text)
    return _OTHER_DASH.sub(r"\1-", _BRACKETED_LIST.sub(r"\1\2", text))


def designator_likeness(text: str) -> float:
    """1 for a cell that starts like `R12`, and less for what may be a size code (`R1206`) or a stock code (`C4711`)."""
    match = _FIRST_DESIGNATOR.match(in_latin(text[:40]))
    if not match or match["prefix"].lower() not in words("designators", "prefixes"):
        return 0
    digits = match["digits"]
    if len(digits) < 4:
        return 1
    if digits.startswith("0") or len(digits) > 4:
        return 0
    return 1 if match["separator"] in (",", ";") else 0.5


def in_latin(text: str) -> str:
    """Designators typed with Cyrillic or full-width letters that look the same as Latin ones."""
    if text.isascii():
        return text
    latin = unicodedata.normalize("NFKC", text).translate(_LOOKALIKES)
    return latin if all(character.isascii() for character in latin if character.isalpha()) else text


def plain_designators(text: str) -> tuple[str, ...] | None:
    """The designators of a cell that has nothing but usual names and short ranges. None for any other cell."""
    names: list[str] = []
    for word in text.replace(",", " ").split():
        if ends := _PLAIN_RANGE.fullmatch(word):
            prefix, first, last = ends[1], int(ends[2]), int(ends[3])
            if not 0 < last - first < MAX_RANGE - len(names):
                return None
            names += [f"{prefix}{number}" for number in range(first, last + 1)]
        elif PLAIN_LIST.fullmatch(word):
            names.append(word)
        else:
            return None
    return tuple(names)


def _words(piece: str) -> list[str]:
    """Spaces separate designators (`R4 R5`), but may also stand inside one name (`SN Label`, `LED 1`)."""
    if not piece or piece.casefold() in _NO_NAME:
        return []
    piece = _SPACED_UNIT.sub("", piece)
    names = [word for word in _SPACED_DASH.sub("-", piece).split() if word not in _JOINING_WORDS]
    if len(names) == 2 and names[0].isalpha() and _BARE_NUMBERS.fullmatch(names[1]):
        return ["".join(names)]
    if len(names) > 1 and not has_digit(piece) and not piece.isupper() and "?" not in piece:
        return [piece]
    return names


def _expand_word(word: str, previous: str) -> list[str]:
    if word.casefold() in _NO_NAME:
        return []
    if len(word) > 100:
        return [word]
    if _BARE_NUMBERS.fullmatch(word) and (numbered := _NUMBERED.fullmatch(previous)):
        word = numbered[1] + word  # R1, 2, 5-7
    if (lettered := _LETTER_RANGE.fullmatch(word)) and lettered[2] < lettered[3]:
        return [lettered[1] + chr(code) for code in range(ord(lettered[2]), ord(lettered[3]) + 1)]
    if units := _SLASHED_UNITS.fullmatch(word):
        return [units[1] + letter for letter in units[2] if letter.isalpha()]
    if len(word) == 1 and (unit := _LETTERED.fullmatch(previous)) and unit[2] and ord(word) == ord(unit[2]) + 1:
        return [unit[1] + word]  # U1A, B
    if _JOINED.fullmatch(word):
        return re.split(r"[/+&.]", word.rstrip("."))
    match = _RANGE.fullmatch(word)
    if not match:
        behind = _BEHIND_PREFIX.fullmatch(word)
        if not behind or behind[1].rstrip("-0123456789") == behind[3]:
            return [word]
        return [behind[1] + name for name in _expand_word(f"{behind[2]}-{behind[4]}", "")]
    prefix, first, suffix, last = match.groups()
    if int(last) <= int(first):
        last_in_full = first[: -len(last)] + last
        if word.count(prefix) > 1 and int(last) < int(first):
            first, last = last, first  # R9-R7
        elif 1 < len(last) < len(first) and int(last_in_full) > int(first):
            last = last_in_full  # R101-08
        else:
            return [word]  # J2-1 is a name
    if int(last) - int(first) >= MAX_RANGE:
        cause = f"the range {quote(word)} is longer than the limit of {MAX_RANGE:,} designators"
        raise BadValue(cause, "Check its two ends, or give a quantity without designators.")
    width = len(first) if first.startswith("0") else 0
    return [f"{prefix}{number:0{width}}{suffix}" for number in range(int(first), int(last) + 1)]
