"""What a part number's first characters say: the families in tables/parts/part-numbers.yaml, and makers' habits."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from functools import cache
from itertools import accumulate
from typing import NamedTuple

from relpredict.core.pattern_cache import compiled
from relpredict.core.regex import Regex
from relpredict.core.table_cache import kept_index
from relpredict.parts.recognition.rule_tables import RecognitionRules
from relpredict.parts.types import family_of

# A second source puts up to this many letters of its own before a common number, as in LBAT54 or NSVBAS21.
MOST_MAKER_LETTERS = 4
_BEGINNING = Regex(r"([^\s#@?$!=]+)([^\s=]*)=?(\S*)")
_AFTER_LITERAL = Regex("[#@?$!=]")
_START = 3  # how many characters of its literal a beginning is filed under
_WILDCARDS: dict[str, Callable[[str], bool]] = {
    "#": str.isdigit,
    "@": str.isalpha,
    "?": bool,
    "$": lambda letter: not letter.isdigit(),
    "!": lambda letter: not letter,
}


class Beginning(NamedTuple):
    """How a family's numbers begin. `1N400#=1A` has the literal 1N400, the shape # and the ratings 1A."""

    literal: str
    shape: str
    ratings: str
    target: str

    @property
    def length(self) -> int:
        return len(self.literal) + len(self.shape)

    @property
    def spelt_out(self) -> int:
        return len([mark for mark in self.literal + self.shape if mark not in _WILDCARDS])

    @property
    def closeness(self) -> float:
        """How closely it describes a number. A character that is spelt out says more than a wildcard."""
        return self.spelt_out + 0.4 * (self.length - self.spelt_out)

    @property
    def is_broad(self) -> bool:
        letters = [mark for mark in self.literal if mark.isalpha()]
        return "#" in self.shape and self.literal[0].isalpha() and len(letters) <= 2 and self.spelt_out <= 4

    def shape_fits(self, number: str) -> bool:
        for at, wanted in enumerate(self.shape, start=len(self.literal)):
            letter = number[at : at + 1]
            fits = _WILDCARDS[wanted](letter) if wanted in _WILDCARDS else letter == wanted
            if not fits:
                return False
        return True


def _by_start(families: Mapping[str, str]) -> dict[str, str]:
    """A line for each beginning and its type or class, under the start of its literal."""
    lines: dict[str, str] = defaultdict(str)
    for target, beginnings in families.items():
        for beginning in beginnings.split():
            lines[_AFTER_LITERAL.split(beginning[:_START])[0]] += f"{beginning} {target}\n"
    return dict(lines)


class NumberFamilies:
    def __init__(self, rules: RecognitionRules) -> None:
        self._rules = rules
        # Of thousands of beginnings a board needs few, so each is parsed only when a number starts like it.
        self._unparsed = kept_index(_by_start, rules["part-numbers.families"])
        self._by_literal = cache(self._parse)

    def _parse(self, start: str) -> dict[str, list[Beginning]]:
        found = defaultdict(list)
        for line in self._unparsed.get(start, "").splitlines():
            beginning, target = line.split(" ", 1)
            for literal, shape, ratings in _BEGINNING.findall(beginning):
                found[literal].append(Beginning(literal, shape, ratings, target))
        return found

    def family_of(self, target: str) -> str:
        classes = self._rules.classes
        return family_of(classes[target]["type"] if target in classes else target)

    def fitting(self, number: str) -> list[Beginning]:
        """The beginnings that an upper-case number fits, the closest first."""
        options = [one for start in accumulate(number) for one in self._by_literal(start[:_START]).get(start, ())]
        fitting = [one for one in options if one.shape_fits(number)]
        return sorted(fitting, key=lambda one: (-one.closeness, -len(one.literal)))

    def kind_within(self, family: str, number: str) -> str:
        """The type or class that a number suggests for a part whose family is known. Empty if it suggests none."""
        for beginning in self.fitting(number):
            if self.family_of(beginning.target) == family and beginning.target != family:
                return beginning.target
        for skipped in range(1, MOST_MAKER_LETTERS + 1):
            if not number[:skipped].replace("-", "").isalpha():
                break
            for beginning in self.fitting(number[skipped:]):
                if self.family_of(beginning.target) == family and beginning.spelt_out >= 3 and not beginning.is_broad:
                    return beginning.target
        for target, patterns in self._rules["part-numbers.habits"].items():
            if self.family_of(target) == family and any(compiled(one).match(number) for one in patterns.split()):
                return str(target)
        return ""
