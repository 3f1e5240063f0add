"""The `system:` of a system file as blocks, with every fault reported at the path to its key."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NoReturn

from relpredict.analysis.system.blocks import Block, CommonCause, Kind, Notation, series
from relpredict.analysis.system.board_effects import EFFECT_BLOCK_KEYS, BoardEffects, check_effect_keys
from relpredict.analysis.system.items import ITEM_KEYS, spelling, with_life
from relpredict.analysis.system.limits import MOST_COPIES, MOST_DEPTH, MOST_LEVELS
from relpredict.analysis.system.logic import GATE_KEYS, LOGIC_KEYS, gate, network, repeated_member
from relpredict.analysis.system.names import NamedBlocks, Place, Repeats
from relpredict.analysis.system.nested import FILE_KEYS, SystemFiles
from relpredict.analysis.system.planning import PLANNING_KEYS, Planning, read_planning
from relpredict.analysis.system.repair_keys import REPAIR_KEYS, with_crews_and_switch, with_upkeep, without_upkeep
from relpredict.core.chance import parse_chance
from relpredict.core.errors import BadValue, Fault, InputError, quote
from relpredict.core.numbers import parse_flag
from relpredict.core.results import HOURS_PER_FIT
from relpredict.core.section import Section
from relpredict.core.text import fold, plural, some
from relpredict.prediction.options import BOARD_OPTIONS

_STANDBY_KEYS = ("standby", "cold_standby")
_REDUNDANT_KEYS = ("parallel", *_STANDBY_KEYS)
_GROUP_KEYS = ("series", *_REDUNDANT_KEYS)
_NEED_KEYS = ("need", "k")
_DEFINING_KEYS = (*_GROUP_KEYS, *LOGIC_KEYS, *FILE_KEYS, "use", "bom", *ITEM_KEYS)
_DETAIL_KEYS = (*REPAIR_KEYS, *PLANNING_KEYS, *EFFECT_BLOCK_KEYS)
_KEYS_WITH_VALUES = (*_DEFINING_KEYS, *_NEED_KEYS, "of", "count", *_DETAIL_KEYS, "common_cause")
_KEYS = ("name", "description", *_KEYS_WITH_VALUES)
_KEYS_OVER_BOARDS = ("bom", *_GROUP_KEYS, *LOGIC_KEYS, *FILE_KEYS)
_HOW_TO_WRITE = "Write a block with its keys, as in {name: supply, fit: 3000} or {series: […]}."
_WHAT_TO_GIVE = (
    "series, parallel, standby, paths, fails_if, use, system, bom, fit, fpmh, mtbf, weibull, lognormal or probability"
)


class DiagramReader:
    """A block with a fault gets harmless values, so that reading goes on and finds the other faults."""

    def __init__(self, top: Section, files: SystemFiles) -> None:
        self.top, self.files = top, files
        self.warnings: list[str] = []
        self._seen: Counter[str] = Counter()
        self._named = NamedBlocks(top.section("items"), self._definition)
        self._repeats = Repeats()
        self._effects = BoardEffects()
        self._likely_failures: list[str] = []

    def root(self, around: Place, folder: Path) -> Block:
        """`around` is what the file takes from the command, or from the block that names it."""
        place = with_upkeep(self.top, around._replace(scope=around.scope.in_file(self.top, folder)))
        self.files.boards.offer(place.scope)
        root = self._root(place)
        self.warnings += [*self._named.read_the_rest(place), *self._repeats.warnings()]
        if self._likely_failures and any(block.notation is Notation.TREE for block in root.upwards()):
            self.warnings.append(
                f"`probability` is the chance of working, and is below a half at {some(self._likely_failures)}; "
                "for an event's chance of occurring, write `unreliability`"
            )
        return root

    def _root(self, place: Place) -> Block:
        """A list of blocks stands for a series, and so does a count on the outermost block."""
        top = self.top
        name, path = top.text("name") or "system", top.path_to("system")
        if isinstance(top.raw("system"), list):
            return series(name, path, self._members(top, "system", place))
        if not isinstance(top.raw("system"), Mapping):
            top.fault("system", f"{quote(top.raw('system'))} is not a block", _HOW_TO_WRITE)
            top.faults.raise_if_any()
        keys = top.section("system")
        root = self._block(keys, place)
        if root.count > 1:
            return series(name, path, (root,))
        return replace(root, name=name) if root.members and "name" not in keys and not root.named else root

    def _definition(self, items: Section, name: str, place: Place) -> Block:
        """The block of that name under `items`."""
        path, line = f"{items.path}.{name}", items.line_of(name)
        if not isinstance(items.data[name], Mapping):
            items.fault(name, f"{quote(items.data[name] or '')} is not a block", _HOW_TO_WRITE)
            return Block(name, path, Kind.RATE)
        return self._block(Section(items.data[name], items.faults, items.file, path, line), place, name)

    def _block(self, keys: Section, place: Place, given_name: str = "") -> Block:
        self._check_size(keys, place)
        key = _defining_key(keys, self.files.needs_rates)
        if key == "use":
            return self._used(keys, place)
        automatic_name = self._next_name(key, place)
        if name := keys.text("name") or given_name:
            self._repeats.note_name(name, keys.path)
        place = with_upkeep(keys, place._replace(scope=place.scope.within(keys)))
        self.files.boards.offer(place.scope)
        count = keys.integer("count", low=1, high=MOST_COPIES)
        if count is None:
            # The most copies stand in for a wrong count, so that its group is not also blamed for having too few.
            count = MOST_COPIES if "count" in keys else 1
        if key in _GROUP_KEYS:
            block = series(automatic_name, keys.path, self._members(keys, key, place))
        elif key in LOGIC_KEYS:
            block = self._logic(keys, key, name or automatic_name, place)
        elif key in FILE_KEYS:
            block = self._file(keys, key, place)
        else:
            item = Block(automatic_name, keys.path, Kind.RATE, mttr=place.mttr, test_interval=place.test_interval)
            block = self._item(keys, key, item, place)
        block = replace(block, planning=read_planning(keys, name, bool(block.members), block.planning))
        block = replace(block, name=name or block.name, count=count, description=keys.text("description") or "")
        return with_crews_and_switch(_with_common_cause(self._arranged(block, keys, key), keys), keys)

    def _check_size(self, keys: Section, place: Place) -> None:
        self.files.count_blocks(1, keys)
        if place.level > MOST_LEVELS:
            _refuse(keys, f"the groups are nested deeper than the limit of {MOST_LEVELS}", "Flatten the system.")
        if place.depth > MOST_DEPTH:
            cause = f"with the items that they use, the groups are nested deeper than the limit of {MOST_DEPTH}"
            _refuse(keys, cause, "Flatten the system, and see that no item holds itself.")

    def _next_name(self, key: str, place: Place) -> str:
        """What a block without a name is called, such as `block 3`."""
        noun = "block"
        if key in (*_GROUP_KEYS, *LOGIC_KEYS):
            noun = ("gate" if key in GATE_KEYS else "group") if place.depth else "system"
        self._seen[noun] += 1
        return f"{noun} {self._seen[noun]}"

    def _file(self, keys: Section, key: str, place: Place) -> Block:
        def read_root(top: Section, folder: Path) -> Block:
            reader = DiagramReader(top, self.files)
            root = reader.root(place.inside(), folder)
            self.warnings += [f"{Path(top.file).name}: {warning}" for warning in reader.warnings]
            return root

        if isinstance(keys.raw(key), Mapping | list):
            keys.fault(key, f"in a block, {key} names another system file", "Write `series:` for a group of blocks.")
        elif (name := keys.text(key)) is not None:
            return self.files.block_of(keys, key, place.scope.beside(name), read_root)
        return Block("", keys.path, Kind.RATE)

    def _used(self, keys: Section, place: Place) -> Block:
        for key in keys.data:
            if fold(key) != "use" and fold(key) in map(fold, _KEYS) and fold(key) not in map(fold, _DEFINING_KEYS):
                remedy = f"Move {key} to the item under `items:`. For several such items, define each."
                keys.fault(key, "`use` names one physical item, which is the same in every place", remedy)
        if (name := keys.text("use")) is None:
            return Block("", keys.path, Kind.RATE)
        return self._named.use(name, place, keys.path_to("use"), keys.line_of("use"))

    def _logic(self, keys: Section, key: str, name: str, place: Place) -> Block:
        read = partial(self._name_or_block, keys, place.inside())
        if key == "paths":
            return network(keys, name, read)
        if key in GATE_KEYS:
            return gate(keys, key, name, read)
        top = read(keys.raw(key), keys.path_to(key), keys.line_of(key))
        if top.notation is Notation.TREE and not top.named and top.count == 1:
            return replace(top, name=top.name if "name" in keys.section(key) else name)
        return series(name, keys.path, (top,), Notation.TREE)

    def _name_or_block(self, keys: Section, place: Place, entry: object, path: str, line: int | None) -> Block:
        if isinstance(entry, str | int):
            return self._named.use(str(entry).strip(), place, path, line)
        return self._entry(keys, place, entry, path, line)

    def _entry(self, keys: Section, place: Place, entry: object, path: str, line: int | None) -> Block:
        if isinstance(entry, Mapping):
            self._repeats.note_entry(entry, path)
            return self._block(Section(entry, keys.faults, keys.file, path, line), place)
        is_item = isinstance(entry, str) and entry in self.top.section("items").data
        remedy = f"Write {{use: {entry}}}." if is_item else _HOW_TO_WRITE
        keys.faults.add(Fault(f"{quote(entry or '')} is not a block", remedy, keys.file, line, path))
        return Block("", path, Kind.RATE)

    def _arranged(self, block: Block, keys: Section, key: str) -> Block:
        """The block with the redundancy that its keys ask for."""
        cold = _is_cold(keys)
        if key in _REDUNDANT_KEYS:
            return self._redundant(keys, block, cold or key in _STANDBY_KEYS)
        arranging = [name for name in (*_NEED_KEYS, *_STANDBY_KEYS) if name in keys]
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
        return self._redundant(keys, replace(copies, planning=block.planning.of_set()), cold)

    def _item(self, keys: Section, key: str, item: Block, place: Place) -> Block:
        if key == "bom":
            item = replace(item, kind=Kind.BOM)
            if prediction := self.files.boards.rate(keys, place.scope):
                rate = prediction.total.fit / HOURS_PER_FIT
                item = replace(item, name=prediction.sources[0].name, rate=rate, prediction=prediction)
            if effects := keys.text("effects"):
                item = self._effects.narrowed(item, keys, place.scope.beside(effects))
        elif key:
            item = with_life(item, keys, key)
        else:
            item = replace(item, planning=Planning(unrated=True))
        if key == "probability" and item.chance.works < 0.5:
            self._likely_failures.append(item.path)
        return without_upkeep(item, keys) if item.kind is Kind.ONE_SHOT else item

    def _members(self, keys: Section, key: str, place: Place) -> tuple[Block, ...]:
        entries, path, line = keys.raw(key), keys.path_to(key), keys.line_of(key)
        if isinstance(entries, Mapping):
            return (self._entry(keys, place.inside(), entries, path, line),)
        if not isinstance(entries, list) or not entries:
            cause = "the group is empty" if entries == [] else f"{key} is not a list"
            keys.fault(key, cause, "List its blocks under it, each starting with a dash.")
            return ()
        members = []
        for number, entry in enumerate(entries, 1):
            members.append(self._entry(keys, place.inside(), entry, f"{path}[{number}]", getattr(entry, "line", line)))
        if key in _REDUNDANT_KEYS and (repeated := repeated_member(tuple(members))):
            remedy = "Name it once. For a second item of the kind, define another under `items:`."
            keys.fault(key, f"{repeated.name} stands here twice, but one item cannot back itself up", remedy)
        return tuple(dict.fromkeys(members))

    def _redundant(self, keys: Section, group: Block, cold: bool) -> Block:
        key = spelling(keys, _NEED_KEYS)
        need = keys.integer(key, low=1) or 1
        if need > group.units > 0:
            remedy = f"Give {group.units:,} or less, or add blocks to the group. A count on one of them adds copies."
            keys.fault(key, f"{need:,} are needed, but the group has {plural(group.units, 'unit')}", remedy)
        elif cold and 1 < need < group.units and not group.has_one_rate:
            remedy = "Give its units one constant rate, or use parallel, which errs on the safe side."
            keys.fault(key, "a standby group that runs several units at once needs identical constant rates", remedy)
        elif group.units == 1:
            self.warnings.append(f"{keys.path} has one unit only, so no redundancy; a count on that unit adds copies")
        if cold and need < group.units:
            return replace(group, kind=Kind.STANDBY, need=need)
        return replace(group, kind=Kind.PARALLEL if need == 1 else Kind.K_OF_N, need=need)


def _with_common_cause(group: Block, keys: Section) -> Block:
    if "common_cause" not in keys:
        return group
    share = keys.parsed("common_cause", parse_chance)
    if group.kind not in (Kind.PARALLEL, Kind.K_OF_N, Kind.STANDBY) or group.cause:
        remedy = "Put it on a parallel, k-of-n or standby group, or on an `and` or `atleast` gate, and only once."
        keys.fault("common_cause", "a common cause belongs to a redundant group", remedy)
    members = group.members
    if group.notation is Notation.NETWORK:
        members = tuple(dict.fromkeys(item for path in members for item in path.members))
    if not share or not share.works:
        return group
    cause = CommonCause(f"common cause of {group.name}", keys.path_to("common_cause"), share.works, members)
    return replace(group, cause=cause)


def _refuse(keys: Section, cause: str, remedy: str) -> NoReturn:
    raise InputError(Fault(cause, remedy, keys.file, keys.line, keys.path))


def _defining_key(keys: Section, is_needed: bool) -> str:
    """The one key that says what the block is, or nothing if it has none."""
    may_hold_boards = any(key in keys and not _is_switch(keys, key) for key in _KEYS_OVER_BOARDS)
    keys.allow((*_KEYS, *BOARD_OPTIONS) if may_hold_boards else (*_KEYS, *_report_bom_options(keys)))
    check_effect_keys(keys)
    written = {fold(key) for key in keys.data}
    for key in (*_KEYS_WITH_VALUES, *BOARD_OPTIONS):
        if fold(key) in written and key not in keys:
            keys.fault(key, f"{key} has no value", "Give it one, or remove the key. Indent a group's blocks under it.")
    given = [key for key in _DEFINING_KEYS if key in keys and not _is_switch(keys, key)]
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


def _is_switch(keys: Section, key: str) -> bool:
    """Whether the key is a `standby` that says yes or no, and not one that holds a group's blocks."""
    return key in _STANDBY_KEYS and not isinstance(keys.raw(key), Mapping | list)


def _is_cold(keys: Section) -> bool:
    return any(keys.parsed(key, _parse_cold) for key in _STANDBY_KEYS if _is_switch(keys, key))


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
