"""The keys of a system file that make a group redundant, and the common cause that defeats it."""

from dataclasses import replace

from relpredict.analysis.system.block_keys import (
    NEED_KEYS,
    REDUNDANT_KEYS,
    STANDBY_KEYS,
    is_switch,
)
from relpredict.analysis.system.blocks import Block, CommonCause, Kind, Notation, series
from relpredict.analysis.system.items import spelling
from relpredict.analysis.system.logic import LOGIC_KEYS
from relpredict.core.chance import parse_chance
from relpredict.core.errors import BadValue, quote
from relpredict.core.numbers import parse_flag
from relpredict.core.section import Section
from relpredict.core.text import fold, plural


def arranged(block: Block, keys: Section, key: str, warnings: list[str]) -> Block:
    """The block with the redundancy that its keys ask for."""
    cold = _is_cold(keys)
    if key in REDUNDANT_KEYS:
        return _redundant(keys, block, cold or key in STANDBY_KEYS, warnings)
    arranging = [name for name in (*NEED_KEYS, *STANDBY_KEYS) if name in keys]
    if not arranging:
        return block
    if key in LOGIC_KEYS and block.count == 1:
        remedy = "Remove it, or add a count to arrange copies of the block."
        keys.fault(arranging[0], f"{key} says already what must work", remedy)
        return block
    if key == "series" and block.count == 1:
        first = arranging[0]
        remedy = f"Write `parallel:` in place of `series:`, or add a count for {first} to arrange its copies."
        keys.fault(first, "a series needs all of its blocks", remedy)
        return block
    # On an item or a series, `need` and `standby: yes` arrange the block's own copies.
    copies = series(f"{block.name} set", keys.path, (replace(block, planning=block.planning.in_set()),))
    return _redundant(keys, replace(copies, planning=block.planning.of_set()), cold, warnings)


def _redundant(keys: Section, group: Block, cold: bool, warnings: list[str]) -> Block:
    key = spelling(keys, NEED_KEYS)
    need = keys.integer(key, low=1) or 1
    if need > group.units > 0:
        remedy = f"Give {group.units:,} or less, or add blocks to the group. A count on one of them adds copies."
        keys.fault(key, f"{need:,} are needed, but the group has {plural(group.units, 'unit')}", remedy)
    elif cold and 1 < need < group.units and not group.has_one_rate:
        remedy = "Give its units one constant rate, or use parallel, which errs on the safe side."
        keys.fault(key, "a standby group that runs several units at once needs identical constant rates", remedy)
    elif group.units == 1 and group.members[0].named:
        remedy = "a count under `items:` puts copies in series, so give that item `need` too"
        warnings.append(f"{keys.path} has one unit only, so no redundancy; {remedy}")
    elif group.units == 1:
        warnings.append(f"{keys.path} has one unit only, so no redundancy; a count on that unit adds copies")
    if cold and need < group.units:
        return replace(group, kind=Kind.STANDBY, need=need)
    return replace(group, kind=Kind.PARALLEL if need == 1 else Kind.K_OF_N, need=need)


def with_common_cause(group: Block, keys: Section) -> Block:
    if "common_cause" not in keys:
        return group
    share = keys.parsed("common_cause", parse_chance)
    if group.kind not in (Kind.PARALLEL, Kind.K_OF_N, Kind.STANDBY) or group.cause:
        remedy = "Put it on a parallel, k-of-n or standby group, or on an `and` or `atleast` gate, and only once."
        if group.count > 1:
            remedy = "Move it to the group that holds these copies, or add `need` to make them a group of their own."
        keys.fault("common_cause", "a common cause belongs to a redundant group", remedy)
    members = group.members
    if group.notation is Notation.NETWORK:
        members = tuple(dict.fromkeys(item for path in members for item in path.members))
    if not share or not share.works:
        return group
    cause = CommonCause(f"common cause of {group.name}", keys.path_to("common_cause"), share.works, members)
    return replace(group, cause=cause)


def _is_cold(keys: Section) -> bool:
    return any(keys.parsed(key, _parse_cold) for key in STANDBY_KEYS if is_switch(keys, key))


def _parse_cold(value: object) -> bool:
    word = fold(str(value))
    if word in ("cold", "hot"):
        return word == "cold"
    try:
        # A number is refused, since it is more likely meant as a count of spares than as yes or no.
        return parse_flag("" if word.isdigit() else word)
    except BadValue:
        remedy = "Write yes (cold) or no (hot) beside a count of all the units, or list the units under it."
        raise BadValue(f"{quote(value)} is no kind of standby", remedy) from None
