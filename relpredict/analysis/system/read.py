"""The `system:` of a system file as blocks, with every fault reported at the path to its key."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NoReturn

from relpredict.analysis.system.block_keys import (
    GROUP_KEYS,
    REDUNDANT_KEYS,
    check_keys_beside_use,
    defining_key,
)
from relpredict.analysis.system.blocks import Block, Kind, Notation, series
from relpredict.analysis.system.board_effects import BoardEffects
from relpredict.analysis.system.items import with_life
from relpredict.analysis.system.limits import MOST_COPIES, MOST_DEPTH, MOST_LEVELS
from relpredict.analysis.system.logic import GATE_KEYS, LOGIC_KEYS, gate, network, repeated_member
from relpredict.analysis.system.names import NamedBlocks, Place, Repeats
from relpredict.analysis.system.nested import FILE_KEYS, SystemFiles
from relpredict.analysis.system.planning import Planning, read_planning
from relpredict.analysis.system.redundancy import arranged, with_common_cause
from relpredict.analysis.system.repair_keys import with_crews_and_switch, with_upkeep, without_upkeep
from relpredict.core.errors import Fault, InputError, quote
from relpredict.core.results import HOURS_PER_FIT
from relpredict.core.section import Section
from relpredict.core.text import some

_HOW_TO_WRITE = "Write a block with its keys, as in {name: supply, fit: 3000} or {series: […]}."


class DiagramReader:
    """A block with a fault gets harmless values, so that reading goes on and finds the other faults."""

    def __init__(self, top: Section, files: SystemFiles) -> None:
        self.top, self.files = top, files
        self.warnings: list[str] = []
        self._seen: Counter[str] = Counter()
        self._named = NamedBlocks(top.section("items"), self._definition)
        self._repeats = Repeats(top.section("items"))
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
        key = defining_key(keys, self.files.needs_rates)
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
        if key in GROUP_KEYS:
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
        block = arranged(block, keys, key, self.warnings)
        return with_crews_and_switch(with_common_cause(block, keys), keys)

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
        if key in (*GROUP_KEYS, *LOGIC_KEYS):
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
            block = self.files.block_of(keys, key, place.scope.beside(name), read_root)
            self._repeats.note_inner_file(block)
            return block
        return Block("", keys.path, Kind.RATE)

    def _used(self, keys: Section, place: Place) -> Block:
        check_keys_beside_use(keys)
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

    def _item(self, keys: Section, key: str, item: Block, place: Place) -> Block:
        if key == "bom":
            item = replace(item, kind=Kind.BOM)
            if prediction := self.files.boards.rate(keys, place.scope):
                rate = prediction.total.fit / HOURS_PER_FIT
                item = replace(item, name=prediction.sources[0].name, rate=rate, prediction=prediction)
            if (effects := keys.text("effects")) or "end_effect" in keys:
                item = self._effects.narrowed(item, keys, effects and place.scope.beside(effects))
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
        if key in REDUNDANT_KEYS and (repeated := repeated_member(tuple(members))):
            remedy = "Name it once. For a second item of the kind, define another under `items:`."
            keys.fault(key, f"{repeated.name} stands here twice, but one item cannot back itself up", remedy)
        return tuple(dict.fromkeys(members))


def _refuse(keys: Section, cause: str, remedy: str) -> NoReturn:
    raise InputError(Fault(cause, remedy, keys.file, keys.line, keys.path))
