"""The makers' and the military numbering schemes, which spell out a part's size, value and ratings."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from relpredict.core.pattern_cache import compiled
from relpredict.parts.quantities import bits_in, scaled
from relpredict.parts.recognition.rule_tables import RecognitionRules, number_or_text, pairs

# The last character of an EIA code is a power of ten, and these stand for the negative ones.
_NEGATIVE_POWERS = {"9": -1, "8": -2, "J": -1, "K": -2, "L": -3}
# A letter in place of the decimal point, with its power of ten.
_POINT_LETTERS = {"R": 0, "K": 3, "M": 6, "L": -3, "N": -3}
# The inputs that a part number gives, by name, and perhaps its `package`.
Facts = dict[str, float | str]


class SchemeMatch(NamedTuple):
    name: str
    type: str
    facts: Facts


class Schemes:
    """The schemes of some tables, indexed by how their numbers start."""

    def __init__(self, rules: RecognitionRules, *tables: str) -> None:
        self._rules = rules
        self._rows = {name: row for table in tables for name, row in rules[table].items()}
        self._by_start: dict[str, list[tuple[str, str]]] = defaultdict(list)
        for name, row in self._rows.items():
            for start in row["starts"].split() or [""]:
                self._by_start[start[:2]].append((start.lstrip("#"), name))

    def matches(self, number: str, family: str = "") -> Iterator[SchemeMatch]:
        """Each scheme that an upper-case number fits, or only those of one family."""
        keys = list(dict.fromkeys(("", number[:1], number[:2])))
        # The start # stands for a value before the series' letters, as in 50YXF.
        if number[0].isdigit() and number[:6].lstrip("0123456789.R")[:2].isalpha():
            keys.append("#")
        for key in keys:
            for start, name in self._by_start.get(key, ()):
                row = self._rows[name]
                if not number.startswith(start) or (family and row["type"] != family):
                    continue
                if match := compile_scheme(row["pattern"]).match(number):
                    yield SchemeMatch(name, row["type"], self._facts(row["also"], match))

    def _facts(self, of_series: str, match: re.Match[str]) -> Facts:
        facts: Facts = {name: _fact(name, value) for name, value in pairs(of_series).items()}
        for code, text in match.groupdict().items():
            row = self._rules["numbering.codes"][code]
            try:
                value = self._decode(text, row["gives"], row["reads"]) if text else None
            except ValueError:
                # A user's pattern may catch letters where its rule reads digits.
                continue
            if value is not None:
                facts[row["gives"]] = value
        return facts

    def _decode(self, text: str, gives: str, reads: str) -> float | str | None:
        """One piece of a number. `reads` is a list of code=value, or a rule's name and a power of ten."""
        if "=" in reads:
            codes = pairs(reads)
            return _fact(gives, codes[text]) if text in codes else None
        rule, power = reads.split()
        match rule:
            case "text":
                return text
            case "metric":
                return f"{text}Metric"
            case "drawing":
                return pairs(self._rules["footprints.drawings"]["codes"]).get(text)
            case "count":
                return int(text) or None
            case "kibi":
                return int(text) * bits_in("k") or None
            case "organisation":
                depth, prefix, width = re.split("([MG])", text)
                return int(depth) * bits_in(prefix) * int(width) or None
            case "number":
                return scaled(text, int(power))
            case "eia":
                return _eia_value(text, int(power))
            case "lettered":
                letters = pairs(self._rules["numbering.marks"]["lettered"])
                text = "".join(letters.get(letter, letter) for letter in text)
        return float(text) if text.isdigit() else _rkm_value(text, int(power))


@cache
def compile_scheme(pattern: str) -> re.Pattern[str]:
    """A scheme's pattern, with each `<name:…>` as a named group."""
    return compiled(re.sub(r"<(\w+):", r"(?P<\1>", pattern.replace(">", ")")))


def _fact(name: str, text: str) -> float | str:
    """A package such as 0603 stays text."""
    return text if name == "package" else number_or_text(text)


def _eia_value(code: str, power: int) -> float | None:
    """Digits and then a power of ten: 104 is 100,000. A small value has a letter for its point instead."""
    digits, last = code[:-1], code[-1]
    if digits.isdigit() and last in _NEGATIVE_POWERS:
        return scaled(digits, power + _NEGATIVE_POWERS[last])
    if digits.isdigit() and last.isdigit():
        return scaled(digits, power + int(last))
    return _rkm_value(code, power)


def _rkm_value(code: str, power: int) -> float | None:
    """A letter stands for the decimal point: 4K7 is 4,700."""
    match = re.fullmatch(r"(\d*)([RKMLN])(\d*)", code)
    if not match:
        return None
    whole, letter, decimals = match.groups()
    return scaled(f"0{whole}.{decimals}", power + _POINT_LETTERS[letter])
