"""The keys that a block of a system file may have, and the one among them that says what it is."""

from collections.abc import Mapping

from relpredict.analysis.system.board_effects import EFFECT_BLOCK_KEYS, check_effect_keys
from relpredict.analysis.system.items import ITEM_KEYS
from relpredict.analysis.system.logic import LOGIC_KEYS
from relpredict.analysis.system.nested import FILE_KEYS
from relpredict.analysis.system.planning import PLANNING_KEYS
from relpredict.analysis.system.repair_keys import REPAIR_KEYS
from relpredict.core.section import Section
from relpredict.core.text import fold
from relpredict.prediction.options import BOARD_OPTIONS

STANDBY_KEYS = ("standby", "cold_standby")
REDUNDANT_KEYS = ("parallel", *STANDBY_KEYS)
GROUP_KEYS = ("series", *REDUNDANT_KEYS)
NEED_KEYS = ("need", "k")
_DEFINING_KEYS = (*GROUP_KEYS, *LOGIC_KEYS, *FILE_KEYS, "use", "bom", *ITEM_KEYS)
_DETAIL_KEYS = (*REPAIR_KEYS, *PLANNING_KEYS, *EFFECT_BLOCK_KEYS)
_KEYS_WITH_VALUES = (*_DEFINING_KEYS, *NEED_KEYS, "of", "count", *_DETAIL_KEYS, "common_cause")
_KEYS = ("name", "description", *_KEYS_WITH_VALUES)
_KEYS_OVER_BOARDS = ("bom", *GROUP_KEYS, *LOGIC_KEYS, *FILE_KEYS)
_WHAT_TO_GIVE = (
    "series, parallel, standby, paths, fails_if, use, system, bom, fit, fpmh, mtbf, weibull, lognormal or probability"
)


def defining_key(keys: Section, is_needed: bool) -> str:
    """The one key that says what the block is, or nothing if it has none."""
    may_hold_boards = any(key in keys and not is_switch(keys, key) for key in _KEYS_OVER_BOARDS)
    keys.allow((*_KEYS, *BOARD_OPTIONS) if may_hold_boards else (*_KEYS, *_report_bom_options(keys)))
    check_effect_keys(keys)
    written = {fold(key) for key in keys.data}
    for key in (*_KEYS_WITH_VALUES, *BOARD_OPTIONS):
        if fold(key) in written and key not in keys:
            keys.fault(key, f"{key} has no value", "Give it one, or remove the key. Indent a group's blocks under it.")
    given = [key for key in _DEFINING_KEYS if key in keys and not is_switch(keys, key)]
    if "of" in keys and "atleast" not in keys:
        keys.fault("of", "`of` belongs to an atleast gate", "Write {atleast: 2, of: [a, b, c]}.")
    for key in given[1:]:
        keys.fault(key, f"the block has both {given[0]} and {key}", "Keep one, or make them two blocks of a group.")
    # A misspelt or empty key has been reported already, and is the likely cause.
    if is_needed and not given and all(key in keys and fold(key) in map(fold, _KEYS) for key in keys.data):
        keys.fault("", "nothing says what this block is", f"Give it one of {_WHAT_TO_GIVE}.")
    return given[0] if given else ""


def _report_bom_options(keys: Section) -> list[str]:
    """Reports the options of a BOM in a block that is none, and returns them."""
    found = [option for option in BOARD_OPTIONS if option in keys]
    for option in found:
        keys.fault(option, f"{option} applies only to a BOM", "Move it to a block that has `bom:`, or to a group.")
    return found


def is_switch(keys: Section, key: str) -> bool:
    """Whether the key is a `standby` that says yes or no, and not one that holds a group's blocks."""
    return key in STANDBY_KEYS and not isinstance(keys.raw(key), Mapping | list)


def check_keys_beside_use(keys: Section) -> None:
    for key in keys.data:
        if fold(key) != "use" and fold(key) in map(fold, _KEYS) and fold(key) not in map(fold, _DEFINING_KEYS):
            remedy = f"Move {key} to the item under `items:`. For several such items, define each."
            keys.fault(key, "`use` names one physical item, which is the same in every place", remedy)
