"""The keys of a system file that say how blocks are repaired, tested and switched over."""

from dataclasses import replace

from relpredict.analysis.system.blocks import Block, Kind
from relpredict.analysis.system.items import read_hours
from relpredict.analysis.system.limits import LONGEST_HOURS, MOST_COPIES, MOST_SWITCHED_UNITS
from relpredict.analysis.system.names import Place
from relpredict.core.chance import parse_chance
from relpredict.core.section import Section

INHERITED_KEYS = ("mttr", "test_interval")
REPAIR_KEYS = (*INHERITED_KEYS, "crews", "switch")


def with_upkeep(keys: Section, place: Place) -> Place:
    """A group's repair time and test interval serve every item within it that has none of its own."""
    mttr = keys.number("mttr", "h", low=0, high=LONGEST_HOURS)
    interval = read_hours(keys, "test_interval") or place.test_interval
    return place._replace(mttr=place.mttr if mttr is None else mttr, test_interval=interval)


def without_upkeep(item: Block, keys: Section) -> Block:
    """A one-shot item takes neither."""
    for key, what in zip(INHERITED_KEYS, ("repair time", "test interval"), strict=True):
        if key in keys:
            keys.fault(key, f"a one-shot item has no rate, so no {what}", f"Remove {key}, or give a rate.")
    return replace(item, mttr=None, test_interval=None)


def with_crews_and_switch(block: Block, keys: Section) -> Block:
    crews, switch = keys.integer("crews", low=1, high=MOST_COPIES), keys.parsed("switch", parse_chance)
    if crews and not block.members:
        keys.fault("crews", "crews belong to a group", "Move it to the group that holds the item, or add `need`.")
    elif crews and all(one.mttr is None for one in block.walk()):
        keys.fault("crews", "no item of the group has an mttr", "Add `mttr:` with the hours that a repair takes.")
    if switch and block.kind is not Kind.STANDBY:
        remedy = "Put it beside `standby`. A switch that the group always needs is a block in series with it."
        keys.fault("switch", "only a standby group with a spare has a switch", remedy)
    elif switch and not block.has_one_rate and block.units > MOST_SWITCHED_UNITS:
        cause = f"this switches {block.units:,} units without one constant rate, and the limit is {MOST_SWITCHED_UNITS}"
        keys.fault("switch", cause, "Give the units one constant rate, or split the group.")
    return replace(block, crews=crews or block.crews, switch=switch or block.switch) if crews or switch else block
