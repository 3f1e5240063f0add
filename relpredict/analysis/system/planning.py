"""The keys of a block that only `allocate` and `spares` read."""

from collections.abc import Mapping
from typing import NamedTuple

from relpredict.core.section import Section

RATINGS = ("intricacy", "state_of_the_art", "operating_time", "environment")
PLANNING_KEYS = ("modules", "importance", "operating_hours", "ratings", "replaceable", "part_number", "turnaround")
_LOWEST_RATING, _HIGHEST_RATING = 1, 10
_LEAST, _MOST = 1e-9, 1e15
_HOW_TO_RATE = f"Give four numbers from 1 to 10, as in [5, 6, 10, 2], for {', '.join(RATINGS)}."


class Planning(NamedTuple):
    """None stands for a key that is not given. `unrated` marks a block that has no rate yet.

    `name` is the one that the user gave the block. `file`, `line` and `path` say where it is written.
    """

    modules: float | None = None
    importance: float | None = None
    operating_hours: float | None = None
    ratings: tuple[float, ...] | None = None
    replaceable: bool = False
    part_number: str | None = None
    turnaround: float | None = None
    unrated: bool = False
    name: str = ""
    file: str = ""
    line: int | None = None
    path: str = ""

    def of_set(self) -> "Planning":
        """For the redundant group that a block's own copies make. The block's role in the system is that group's."""
        return self._replace(modules=None, replaceable=False, part_number=None, unrated=False, name="")

    def in_set(self) -> "Planning":
        return self._replace(importance=None, operating_hours=None)


UNPLANNED = Planning()


def read_planning(keys: Section, name: str, is_group: bool, known: Planning) -> Planning:
    """The keys beat what is `known`, from the file that the block stands for."""
    replaceable = keys.flag("replaceable")
    if replaceable is False and not is_group:
        remedy = "Remove the key, and write `replaceable: yes` on the group that is changed when it fails."
        keys.fault("replaceable", "an item that fails takes a spare, of itself or of a group around it", remedy)
    return Planning(
        modules=keys.number("modules", low=_LEAST, high=_MOST, positive=True) or known.modules,
        importance=keys.number("importance", "fraction", low=_LEAST, high=1, positive=True) or known.importance,
        operating_hours=_hours(keys, "operating_hours") or known.operating_hours,
        ratings=_ratings(keys) or known.ratings,
        replaceable=known.replaceable if replaceable is None else replaceable,
        part_number=keys.text("part_number") or known.part_number,
        turnaround=read_turnaround(keys) or known.turnaround,
        unrated=known.unrated,
        name=name,
        file=keys.file,
        line=keys.line,
        path=keys.path,
    )


def read_turnaround(keys: Section) -> float | None:
    return _hours(keys, "turnaround")


def _hours(keys: Section, key: str) -> float | None:
    return keys.number(key, "h", low=_LEAST, high=_MOST, positive=True)


def _ratings(keys: Section) -> tuple[float, ...] | None:
    """A list in the order of `RATINGS`, or a mapping with their names."""
    written = keys.raw("ratings")
    if written is None:
        return None
    if isinstance(written, list) and len(written) == len(RATINGS):
        by_name = dict(zip(RATINGS, written, strict=True))
        named = Section(by_name, keys.faults, keys.file, keys.path_to("ratings"), keys.line_of("ratings"))
    elif isinstance(written, Mapping):
        named = keys.section("ratings")
    else:
        keys.fault("ratings", "these are not four ratings", _HOW_TO_RATE)
        return None
    named.allow(RATINGS)
    named.require(*RATINGS)
    return tuple(named.number(name, low=_LOWEST_RATING, high=_HIGHEST_RATING) or _LOWEST_RATING for name in RATINGS)
