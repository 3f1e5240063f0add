"""Small helpers for names and words."""

from collections.abc import Iterable
from functools import lru_cache

from relpredict.core.errors import BadValue, quote, suggest
from relpredict.core.regex import Regex

_SEPARATORS = Regex(r"[\s_\-]+")


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """A name without its case and spacing: `Rated Voltage`, `rated_voltage` and `RatedVoltage` are one."""
    return _SEPARATORS.sub("", name).casefold()


def choose(word: object, choices: Iterable[str], what: str, name: str = "") -> str:
    """The choice that `word` names, whatever its case or spacing."""
    names = list(choices)
    folded = fold(str(word))
    for choice in names:
        if fold(choice) == folded:
            return choice
    raise BadValue(f"{quote(word)} is not a known {what}", suggest(word, names), name)


def flag(name: str) -> str:
    """A keyword as the command line spells it."""
    return "--" + name.replace("_", "-")


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}" if count == 1 else f"{count:,} {noun}s"


def some(names: Iterable[str], most: int = 6) -> str:
    """A list of names that stays short."""
    everything = list(names)
    listed = ", ".join(everything[:most])
    return listed if len(everything) <= most else f"{listed} and {len(everything) - most:,} more"
