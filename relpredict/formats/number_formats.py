"""A number with the unit that its format displays: 100 under the format `0" mW"` is 100 mW.

Digits that a format only rounds away are kept.
"""

import operator
import re
from functools import lru_cache
from typing import NamedTuple

from relpredict.core.regex import Regex

_LONGEST_CODE = 255  # Excel's own limit
_TOKEN = Regex(r'"[^"]*"|\[[^\]]*\]|[\\_*].|General|[Ee][-+]0+|.', re.DOTALL | re.IGNORECASE)
_CONDITION = Regex(r"\[(<=|>=|<>|<|>|=) ?(-?\d+(?:\.\d+)?)\]")
_TESTS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne}
_DIGITS = Regex(r"[0#?]|General|[Ee][-+]0+", re.IGNORECASE)
_UNIT_SIGN = Regex(r"[^\W\d_]|[%°℃‰]")
_PADDED = Regex(r"0{2,20}")


class _Section(NamedTuple):
    """One of the parts of a format that semicolons set apart."""

    condition: tuple[str, float] | None
    before: str
    after: str
    scale: float


def shows_more(code: str) -> bool:
    """Whether a format displays a unit, other letters or leading zeros."""
    return bool(_PADDED.fullmatch(code)) or any(section.before or section.after for section in _sections(code))


def displayed(number: float, code: str) -> str:
    digits = f"{number:.15g}"
    if _PADDED.fullmatch(code) and digits.isdecimal():
        return digits.zfill(len(code))
    for section in _sections(code):
        if section.condition is None or _TESTS[section.condition[0]](number, section.condition[1]):
            before = section.before.replace("-", "") if number < 0 else section.before
            return f"{before}{number * section.scale:.15g}{section.after}".strip()
    return digits


@lru_cache(maxsize=1024)
def _sections(code: str) -> tuple[_Section, ...]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:_LONGEST_CODE]):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    sections = tuple(map(_section, parts))
    # Without conditions, the later sections only restyle negative numbers, zero and text.
    return sections if sections[0].condition else sections[:1]


def _section(tokens: list[str]) -> _Section:
    stated = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    condition = (stated[1], float(stated[2])) if stated else None
    places = [place for place, token in enumerate(tokens) if _DIGITS.fullmatch(token)]
    is_date = any(token.lower() in ("y", "d", "h", "s") for token in tokens)
    if not places or is_date:
        return _Section(condition, "", "", 1)
    before, after = _literal(tokens[: places[0]]), _literal(tokens[places[-1] + 1 :])
    if not _UNIT_SIGN.search(before + after):
        return _Section(condition, "", "", 1)
    # Each comma after the last digit divides by a thousand.
    thousands = tokens[places[-1] + 1 :].count(",")
    return _Section(condition, before, after, (100 if "%" in tokens else 1) / 1000**thousands)


def _literal(tokens: list[str]) -> str:
    """The text that tokens display, without colours, padding and currencies."""
    text = ""
    for token in tokens:
        if token[0] in '"\\':
            text += token[1:].removesuffix('"')
        elif token[0] not in "[_*,.":
            text += token
    return text
