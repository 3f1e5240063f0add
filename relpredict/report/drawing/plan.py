"""Splits a system into drawings that each fit a page. Every group is opened in one place only."""

import math
from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from relpredict.analysis.system.blocks import Block, CommonCause, Kind, Notation
from relpredict.analysis.system.result import SystemResult

MOST_DRAWINGS = 250
# A fault tree stands in columns. Events and transfer symbols may hang below one another.
MOST_COLUMNS, MOST_IN_COLUMN = 8, 4
_MOST_LEVELS, _MOST_BOXES = 5, 72
_MOST_IN_SERIES, _MOST_BRANCHES = 48, 24


@dataclass
class DrawingPlan:
    """One drawing: `top` with its `members` from the index `start` on.

    `opened` has each group that is drawn with its members here, and the group under which that is done. Any other
    group is one box, which points to the drawing that opens it.
    """

    top: Block
    members: Sequence[Block]
    start: int = 0
    opened: dict[Block, Block] = field(default_factory=dict)

    @property
    def is_tree(self) -> bool:
        return self.top.notation is Notation.TREE

    def members_of(self, group: Block) -> Sequence[Block]:
        return self.members if group is self.top else group.members

    def opens(self, group: Block, member: Block) -> bool:
        return self.opened.get(member) is group

    def shown(self) -> list[Block]:
        return [self.top, *(member for group in (self.top, *self.opened) for member in self.members_of(group))]

    def columns(self, gate: Block, in_column: int) -> int:
        """The width of a fault tree's gate, with so many closed inputs `in_column`."""
        members = self.members_of(gate)
        opened = [self.columns(member, in_column) for member in members if self.opens(gate, member)]
        return sum(opened) + math.ceil((len(members) - len(opened)) / in_column)

    def fits(self) -> bool:
        return (
            self.columns(self.top, MOST_IN_COLUMN) <= MOST_COLUMNS if self.is_tree else len(self.shown()) <= _MOST_BOXES
        )


class Atlas:
    """The `plans` of all the drawings, and what they must say alike. Drawings and marks are numbered from 1."""

    def __init__(self, result: SystemResult) -> None:
        self.results = {one.block: one for one in result.blocks}
        self.causes = {one.cause: one for one in result.causes}
        self.causes_of: dict[Block, list[CommonCause]] = {}
        for cause in self.causes:
            for member in cause.members:
                self.causes_of.setdefault(member, []).append(cause)
        in_order = dict.fromkeys(cause for block in self.results for cause in self.causes_of.get(block, []))
        self.cause_numbers = {cause: number for number, cause in enumerate(in_order, 1)}
        shared = (one.block for one in result.blocks if one.shared)
        self.shared_numbers = {block: number for number, block in enumerate(shared, 1)}
        self.plans: list[DrawingPlan] = []
        self.opened_in: dict[Block, int] = {}
        self._plan(result.blocks[0].block)

    def _plan(self, root: Block) -> None:
        """The upper levels come first, so that they are what remains of a system too large to draw whole."""
        waiting = deque([root])
        while waiting and len(self.plans) < MOST_DRAWINGS:
            top = waiting.popleft()
            if top in self.opened_in:
                continue
            self.opened_in[top] = len(self.plans) + 1
            for plan in _parts(top):
                if len(self.plans) < MOST_DRAWINGS:
                    self.plans.append(plan)
                    waiting += self._open_what_fits(plan)

    def _open_what_fits(self, plan: DrawingPlan) -> list[Block]:
        """Returns the groups that are left for further drawings."""
        left = []
        waiting = deque([(plan.top, 1)])
        while waiting:
            group, level = waiting.popleft()
            for member in plan.members_of(group):
                if not member.members or member in self.opened_in:
                    continue
                is_alike = (member.notation is Notation.TREE) == plan.is_tree
                if is_alike and level < _MOST_LEVELS and len(member.members) <= _most_members(member):
                    plan.opened[member] = group
                    if plan.fits():
                        self.opened_in[member] = len(self.plans)
                        waiting.append((member, level + 1))
                        continue
                    del plan.opened[member]
                left.append(member)
        return left

    def undrawn(self) -> int:
        """How many blocks stand in no drawing."""
        return len(self.results) - len({block for plan in self.plans for block in plan.shown()})

    def hint(self, block: Block) -> str:
        words = block.name if block.path == block.name else f"{block.name} ({block.path})"
        words += ", a single point of failure" if self.results[block].single_point else ""
        return f"{words}: {block.description}" if block.description else words


def anchor(number: int) -> str:
    return f"drawing-{number}"


def _parts(top: Block) -> Iterator[DrawingPlan]:
    """A group with too many members for one drawing has several, of about one size."""
    parts = math.ceil(len(top.members) / _most_members(top)) or 1
    size = math.ceil(len(top.members) / parts)
    return (DrawingPlan(top, top.members[n * size : (n + 1) * size], n * size) for n in range(parts))


def _most_members(group: Block) -> int:
    if group.notation is Notation.TREE:
        return MOST_COLUMNS * MOST_IN_COLUMN
    return _MOST_IN_SERIES if group.kind is Kind.SERIES else _MOST_BRANCHES
