"""A cell of designators, with the marks and the prose that people put there too."""

from typing import NamedTuple

from relpredict.bom.designators import designator_likeness, expand_designators, in_usual_notation, plain_designators
from relpredict.bom.dnp_marks import find_mark, is_mark, is_plain_mark
from relpredict.bom.vocabulary import UNSPACED, key, keys, words
from relpredict.core.regex import Regex

_IN_BRACKETS = Regex(r"[(（\[【]([^()（）\[\]【】]*)[)）\]】]")
_NAMED_REFS = Regex(r"(?P<refs>(?:[A-Z]{1,4}[0-9]{1,3}[, ]{0,2})+?)(?:[;:]| -) +(?P<name>[^\W\d_]{3,}(?: .*)?)")
_SIZE_OR_WORD = Regex(r"[0-9][*×][0-9]|(?<![^ ])[^\W\d_A-Z]{3,}(?![^ ])")  # M3×8, or a word in small letters


class RefCell(NamedTuple):
    refs: tuple[str, ...]
    mark: str = ""  # a not-fitted mark
    unfitted: tuple[str, ...] = ()  # the designators that the mark is about, unless it is about all
    name: str = ""  # text that names a part but is no designator


def read_ref_cell(text: str) -> RefCell:
    """Raises BadValue for a range past the limit."""
    plain = plain_designators(text)
    if plain is not None:
        return RefCell(plain)
    text = in_usual_notation(text)
    mark, unfitted = _mark_in_brackets(text)
    rest = _IN_BRACKETS.sub(" ", text).strip()
    if not mark:
        rest = rest or " ".join(_IN_BRACKETS.findall(text))
        found = find_mark(rest)
        if found and is_plain_mark(found.word) and not found.doubtful:
            before, _, after = (piece.strip(" :-_*.") for piece in rest.partition(found.word))
            mark, rest = found.word, f"{before} {after}".strip()
            if before and after:  # at either end of the cell, a mark is about all of it
                unfitted += found.names
    if not _is_prose(rest):
        return RefCell(expand_designators(rest), mark, tuple(unfitted))
    named = _NAMED_REFS.fullmatch(rest)
    if named and designator_likeness(rest) == 1:
        return RefCell(expand_designators(named["refs"]), mark, name=named["name"])
    return RefCell((), mark, name=rest)


def _mark_in_brackets(text: str) -> tuple[str, list[str]]:
    """The mark and its designators: R2 in `R1, R2 (DNP), R3`, but none in `R1, R2 (DNP)`, where it is about all."""
    marked = [brackets for brackets in _IN_BRACKETS.finditer(text) if _holds_sure_mark(brackets[1])]
    mark = ""
    unfitted: list[str] = []
    for brackets in marked:
        mark = brackets[1]
        found = find_mark(mark)
        if found and found.names:
            unfitted += found.names
        elif len(marked) > 1 or text[brackets.end() :].strip(" ,;，"):
            before = text[max(0, brackets.start() - 100) : brackets.start()]
            unfitted += expand_designators(_IN_BRACKETS.sub(" ", before))[-1:]
    return mark, unfitted


def _holds_sure_mark(text: str) -> bool:
    mark = find_mark(text)
    return is_mark(text) or (mark is not None and not mark.doubtful)


def _is_prose(text: str) -> bool:
    """`Heat sink for U1`, `alt` and `M3螺钉` are prose; `R1 to R4` and `Fid` are designators."""
    if key(text[:40]) in keys("rows", "alternate") and (len(text) > 2 or text.islower()):
        return True
    if any(character >= UNSPACED and character.isalpha() for character in text[:300]):
        return True
    if text.isalpha() and text.isascii():
        return False
    prose = set(_SIZE_OR_WORD.findall(text[:300]))
    if designator_likeness(text):
        prose -= words("designators", "joining")
    return bool(prose)
