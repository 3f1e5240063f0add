"""The package and pins that an IC's or a connector's number stands for."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, cached_property
from itertools import accumulate
from typing import NamedTuple

from relpredict.core.pattern_cache import compiled
from relpredict.core.regex import Regex
from relpredict.parts.recognition.numbering_schemes import compile_scheme
from relpredict.parts.recognition.package_kinds import MOST_PINS
from relpredict.parts.recognition.rule_tables import RecognitionRules, pairs

_ENDS_IN_DIGIT = Regex(r"[\d#]$")


class OrderedPackage(NamedTuple):
    """What a number says. `outline` and `pins` are spelt in it, and `offered` are the packages that the part comes in.

    An offered package may be only a count, which holds in every package with leads.
    """

    number: str = ""
    outline: str = ""
    pins: int | None = None
    offered: Sequence[str] = ()


class OrderingCodes:
    """The tables are large, so each is read when a part first needs it."""

    def __init__(self, rules: RecognitionRules) -> None:
        self._rules = rules
        self._schemes = cache(self._with_starts)

    def _with_starts(self, table: str) -> list[tuple[tuple[str, ...], Mapping[str, str]]]:
        rows = self._rules.on_demand(f"ordering-codes.{table}").values()
        return [(tuple(row["starts"].split() or [""]), row) for row in rows]

    def of_ic(self, numbers: Sequence[str]) -> OrderedPackage:
        """The first of a line's upper-case numbers that spells its package, or else the first of a well-known part."""
        found = [self._read_ic(number) for number in numbers]
        offered = next((one for one in found if one.offered), OrderedPackage())
        spelt = next((one for one in found if one.outline or one.pins), offered)
        return spelt._replace(offered=spelt.offered or offered.offered)

    def of_connector(self, numbers: Sequence[str]) -> OrderedPackage:
        for number in numbers:
            for code, digits in self._matches("connectors", number):
                contacts = int(code or 1) * int(digits or 1)
                if 0 < contacts <= MOST_PINS:
                    return OrderedPackage(number, pins=contacts)
        return OrderedPackage()

    def _read_ic(self, number: str) -> OrderedPackage:
        outline, pins = "", None
        for code, digits in self._matches("ics", number):
            count = code if code.isdigit() else digits
            if count and not pins and 2 < int(count) <= MOST_PINS:
                pins = int(count)
            if not outline and not code.isdigit():
                outline = code
            if outline and pins:
                break
        return OrderedPackage(number, outline, pins, self._offered(number))

    def _matches(self, table: str, number: str) -> Iterator[tuple[str, str]]:
        """For each scheme that the number fits, the meaning of its code and its digits of pins, or empty text."""
        number = compiled(self._rules.on_demand("ordering-codes.packing")["endings"]).sub("", number)
        for starts, row in self._schemes(table):
            if not number.startswith(starts):
                continue
            codes = self._rules["footprints.drawings"]["codes"] if row["codes"] == "drawings" else row["codes"]
            # Compiling is slow, and is spared where an IC's scheme could give neither a code nor pins.
            if table == "ics" and "<pins:" not in row["pattern"] and not any(code in number for code in pairs(codes)):
                continue
            if match := _with_codes(row["pattern"], codes).match(number):
                pieces = match.groupdict("")
                digits = pieces.get("pins", "")
                yield pairs(codes).get(pieces.get("code", ""), ""), digits if digits.isdecimal() else ""

    def _offered(self, number: str) -> list[str]:
        fitting = [
            (len(beginning), -beginning.count("#"), packages)
            for start in accumulate(number)
            for beginning, packages in self._known_parts.get(start, ())
            if _begins(number, beginning)
        ]
        if fitting:
            return max(fitting)[-1].split()
        for pattern in self._rules.on_demand("pin-counts.logic_numbers").values():
            if match := compiled(pattern).match(number):
                function = match[match.lastindex or 0].replace("U", "")
                counts = self._rules.on_demand("pin-counts.logic")
                return [pins for pins, functions in counts.items() if function in pairs(functions)]
        return []

    @cached_property
    def _known_parts(self) -> Mapping[str, list[tuple[str, str]]]:
        """Each beginning with its packages, under the part of it that comes before any #."""
        known = defaultdict(list)
        for packages, beginnings in self._rules.on_demand("pin-counts.parts").items():
            for beginning in beginnings.split():
                known[beginning.partition("#")[0]].append((beginning, str(packages)))
        return known


def _begins(number: str, beginning: str) -> bool:
    """LM358 begins LM358DR, but not LM3580."""
    if _ENDS_IN_DIGIT.search(beginning) and number[len(beginning) :][:1].isdigit():
        return False
    if len(number) < len(beginning):
        return False
    return all(
        mark.isdigit() if wanted == "#" else mark == wanted for wanted, mark in zip(beginning, number, strict=False)
    )


@cache
def _with_codes(pattern: str, codes: str) -> re.Pattern[str]:
    longest_first = sorted(pairs(codes), key=len, reverse=True)
    any_code = "|".join(re.escape(code) for code in longest_first)
    return compile_scheme(pattern.replace("<code:>", f"<code:{any_code}>"))
