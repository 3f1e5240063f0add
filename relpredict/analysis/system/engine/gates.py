"""Blocks unfolded into gates, so that each physical item and each common cause is exactly one gate."""

from collections import Counter
from dataclasses import dataclass, field
from enum import Enum, auto

from relpredict.analysis.system.blocks import Block, CommonCause, Kind
from relpredict.analysis.system.graphs import upwards
from relpredict.analysis.system.limits import MOST_GATES
from relpredict.core.errors import BadValue


class GateKind(Enum):
    ITEM = auto()
    # At least `fatal` of the inputs have failed. Without inputs it is a constant.
    VOTE = auto()
    STANDBY = auto()
    NOT = auto()
    XOR = auto()
    # What is left of the input's probability when a common cause has taken its share, and that share.
    OWN = auto()
    COMMON = auto()


@dataclass(eq=False, repr=False)
class Gate:
    """It is true when `block` has failed. Each input comes with its number of independent copies.

    A common cause has no inputs, but takes its probability from the gates that it is `like`.
    """

    kind: GateKind
    block: Block
    inputs: list[tuple["Gate", int]] = field(default_factory=list)
    fatal: int = 1
    cause: CommonCause | None = None
    like: list["Gate"] = field(default_factory=list)

    def below(self) -> list["Gate"]:
        return [gate for gate, _ in self.inputs]


Event = Block | CommonCause
# The gates of what exists once in a system, or once in each copy of a block that encloses its own.
Scope = dict[Event, Gate]
_GATE_KINDS = {Kind.STANDBY: GateKind.STANDBY, Kind.NOT: GateKind.NOT, Kind.XOR: GateKind.XOR}


class Unfolding:
    """`gates` has the gate of each block's first copy.

    `events` has the gate by which each block or cause bears on the system: for a member of a common cause, its own
    failure. Raises `BadValue`, named by the path of the block at fault.
    """

    def __init__(self, root: Block) -> None:
        self.gates: dict[Block, Gate] = {}
        self.events: dict[Event, Gate] = {}
        self._made = 0
        blocks = list(root.upwards())
        self.shared = _shared_blocks(blocks)
        self._entangled: set[Block] = set()
        self._negating: set[Block] = set()
        self._causes = _causes_by_member(blocks)
        self._loose_causes = {cause for block in blocks for cause in block.other_causes}
        for block in blocks:
            holds_shared = any(member in self.shared or member in self._entangled for member in block.members)
            if holds_shared and not block.encloses:
                self._entangled.add(block)
            if block.negates or any(member in self._negating for member in block.members):
                self._negating.add(block)
        self.top = self._enclosure(root)

    def _enclosure(self, root: Block) -> Gate:
        """Named blocks come first and from the bottom up, so that the recursion stays as shallow as the file."""
        scope: Scope = {}
        for block in upwards(root, lambda one: one.members if one is root or not one.encloses else ()):
            if block.named and block is not root:
                scope[block] = self._member(block, scope)
        return self._block(root, scope)

    def _member(self, block: Block, scope: Scope) -> Gate:
        """A block as the group that holds it sees it."""
        if block in scope:
            return scope[block]
        cause = self._causes.get(block)
        if cause and block in self._entangled and block.kind is Kind.SERIES and not block.cause:
            gate = self._lane(block, cause, scope)
        else:
            gate = self._enclosure(block) if block.encloses else self._block(block, scope)
            if cause:
                gate = self._own(block, gate, cause, scope)
                if self.events[block].kind is not GateKind.OWN:
                    self.events[block] = gate
        # Elsewhere the cause is an input of its group, which comes to the same.
        if cause and (block in self.shared or cause in self._loose_causes):
            return self._new(Gate(GateKind.VOTE, block, [(gate, 1), (self._common(cause, block, scope), 1)]))
        return gate

    def _lane(self, lane: Block, cause: CommonCause, scope: Scope) -> Gate:
        """A series that holds shared blocks. Only what is its own can have a cause in common with other lanes."""
        own = [member for member in lane.members if member not in self.shared and member not in self._entangled]
        inputs = self._inputs([member for member in lane.members if member not in own], scope)
        if not own:
            remedy = "Give common_cause to the group that holds the like items themselves."
            raise BadValue("all of this member is shared, so it has no common cause of its own", remedy, lane.path)
        own_part = self._new(Gate(GateKind.VOTE, lane, self._inputs(own, scope)))
        return self._note(
            lane, self._new(Gate(GateKind.VOTE, lane, [*inputs, (self._own(lane, own_part, cause, scope), 1)]))
        )

    def _block(self, block: Block, scope: Scope) -> Gate:
        if block.kind is Kind.HOUSE:
            gate = Gate(GateKind.VOTE, block, fatal=1 if block.chance.works else 0)
        elif not block.members:
            gate = Gate(GateKind.ITEM, block)
        else:
            gate = Gate(
                _GATE_KINDS.get(block.kind, GateKind.VOTE), block, self._inputs(list(block.members), scope), block.fatal
            )
        if cause := block.cause:
            gate = Gate(GateKind.VOTE, block, [(self._new(gate), 1), (self._common(cause, block, scope), 1)])
            if not any(member.named for member in cause.members):
                # The next copy of the group has a cause of its own.
                del scope[cause]
        return self._note(block, self._new(gate))

    def _inputs(self, members: list[Block], scope: Scope) -> list[tuple[Gate, int]]:
        """Copies stay a count unless they share something."""
        inputs = []
        for member in members:
            if member in self._entangled or member in self._negating:
                inputs += [(self._member(member, scope), 1) for _ in range(member.count)]
            else:
                inputs.append((self._member(member, scope), member.count))
        return inputs

    def _own(self, block: Block, whole: Gate, cause: CommonCause, scope: Scope) -> Gate:
        self._common(cause, block, scope).like.append(whole)
        return self._new(Gate(GateKind.OWN, block, [(whole, 1)], cause=cause))

    def _common(self, cause: CommonCause, block: Block, scope: Scope) -> Gate:
        if cause not in scope:
            scope[cause] = self._new(Gate(GateKind.COMMON, block, cause=cause))
            self.events.setdefault(cause, scope[cause])
        return scope[cause]

    def _note(self, block: Block, gate: Gate) -> Gate:
        self.gates.setdefault(block, gate)
        self.events.setdefault(block, gate)
        return gate

    def _new(self, gate: Gate) -> Gate:
        self._made += 1
        if self._made > MOST_GATES:
            cause = f"with the copies that share items written out, there are over the limit of {MOST_GATES:,} blocks"
            raise BadValue(cause, "Put a shared item in series with the group, outside its copies.", gate.block.path)
        return gate


def _shared_blocks(blocks: list[Block]) -> set[Block]:
    """The named blocks that several groups, or several copies of one, hold. `blocks` come members first."""
    holders: Counter[Block] = Counter()
    copied: set[Block] = set()
    for group in reversed(blocks):
        is_copied = group in copied and not group.encloses
        for member in group.members:
            if member.named:
                holders[member] += 2 if is_copied else 1
            elif is_copied or member.count > 1:
                copied.add(member)
    return {block for block, number in holders.items() if number > 1}


def _causes_by_member(blocks: list[Block]) -> dict[Block, CommonCause]:
    causes: dict[Block, CommonCause] = {}
    for block in blocks:
        for cause in filter(None, (block.cause, *block.other_causes)):
            for member in cause.members:
                if causes.setdefault(member, cause) is not cause:
                    remedy = f"Keep it at {causes[member].path} only; that serves wherever {member.name} is used."
                    raise BadValue(f"{member.name} is a member of two common causes", remedy, cause.path)
    return causes
