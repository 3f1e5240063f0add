"""One drawing of a fault tree, from its top gate down."""

import math
from collections.abc import Iterator, Sequence

from relpredict.analysis.system.blocks import Block, Kind, Notation
from relpredict.report.drawing import svg, symbols
from relpredict.report.drawing.plan import MOST_COLUMNS, MOST_IN_COLUMN, Atlas, DrawingPlan, anchor
from relpredict.report.drawing.svg import DrawnShape
from relpredict.report.formatting import number
from relpredict.report.system_wording import life_text

_WIDEST_COLUMN, _MARGIN, _LINE, _SIZE = 180, 8, 13, 11
_STEM, _DROP = 12, 10
_NAME_LINES, _LABEL_LINES = 2, 4


class TreeDrawer:
    def __init__(self, atlas: Atlas, plan: DrawingPlan) -> None:
        self._atlas, self._plan = atlas, plan
        depths = range(1, MOST_IN_COLUMN + 1)
        self._in_column = next(depth for depth in depths if plan.columns(plan.top, depth) <= MOST_COLUMNS)
        self._column = min(_WIDEST_COLUMN, svg.WIDEST // plan.columns(plan.top, self._in_column))
        self._lines = {block: list(self._words(block)) for block in plan.shown()}

    def shape(self) -> DrawnShape:
        top = self._plan.top
        tree = self._gate(top, self._box_height([top]))
        return DrawnShape(tree.width, tree.height + 2 * _MARGIN, svg.placed(tree.svg, 0, _MARGIN))

    def _words(self, block: Block) -> Iterator[tuple[str, str, bool]]:
        """The lines of a box, each with its colour and whether it is bold."""
        room = self._column - 2 * _MARGIN - 6
        for line in svg.wrapped(block.name, room, _SIZE + 1, _NAME_LINES):
            yield line, svg.INK, True
        for line in svg.wrapped(block.description, room, _SIZE, _LABEL_LINES):
            yield line, svg.INK, False
        details = [f"× {block.count:,}"] if block.count > 1 else []
        if block.members and block.notation is not Notation.TREE:
            details.append("block diagram")
        elif not block.members and block.kind is not Kind.ONE_SHOT:
            details.append(life_text(block))
        if (chance := self._atlas.results[block].chance) and block.kind is not Kind.HOUSE:
            details.append(f"{'Q' if block.members else 'q'} {number(chance.fails)}")
        for detail in details:
            yield svg.fitted(detail, room, _SIZE), svg.QUIET, False

    def _box_height(self, blocks: Sequence[Block]) -> int:
        return _LINE * max(len(self._lines[block]) for block in blocks) + 9

    def _gate(self, gate: Block, box: int) -> DrawnShape:
        """Here `axis` is the distance from the left at which the wire from above arrives."""
        columns = self._inputs(gate)
        bus = box + _STEM + symbols.HEIGHT + _DROP
        x = 0.0
        pieces, ends = [], []
        for column in columns:
            pieces.append(svg.placed(column.svg, x, bus + _DROP))
            ends.append(x + column.axis)
            x += column.width
        half = self._column / 2
        middle = min(max((ends[0] + ends[-1]) / 2, half), x - half)
        drops = "".join(f"M{end:g} {bus}v{_DROP}" for end in ends)
        pieces.append(svg.wire(f"M{middle:g} {bus}v{-_DROP}M{ends[0]:g} {bus}H{max(ends[-1], middle):g}{drops}"))
        symbol = symbols.gate_symbol(gate)
        if self._is_pointed_to(gate):
            symbol += symbols.transfer_out(str(self._atlas.opened_in[gate]))
        pieces.append(svg.placed(self._node(gate, box, symbol), middle - half, 0))
        return DrawnShape(x, bus + _DROP + max(column.height for column in columns), "".join(pieces), middle)

    def _is_pointed_to(self, gate: Block) -> bool:
        result = self._atlas.results[gate]
        return result.shared or (gate is self._plan.top and result.level > 0)

    def _inputs(self, gate: Block) -> list[DrawnShape]:
        members = self._plan.members_of(gate)
        box = self._box_height(members)
        opened = {member: self._gate(member, box) for member in members if self._plan.opens(gate, member)}
        if self._in_column == 1:
            return [opened.get(member) or self._hanging([member], box) for member in members]
        closed = [member for member in members if member not in opened]
        columns = math.ceil(len(closed) / self._in_column)
        # They are read across, row by row.
        return [*(self._hanging(closed[first::columns], box) for first in range(columns)), *opened.values()]

    def _hanging(self, blocks: Sequence[Block], box: int) -> DrawnShape:
        """Inputs of one gate below one another. Each has its own wire from a line down their left."""
        step, half = box + _STEM + symbols.HEIGHT + _DROP, self._column / 2
        pieces = [svg.placed(self._closed(block, box), 0, row * step) for row, block in enumerate(blocks)]
        if len(blocks) == 1:
            return DrawnShape(self._column, step - _DROP, pieces[0], half)
        branches = "".join(f"M2 {row * step + box / 2:g}H{_MARGIN}" for row in range(len(blocks)))
        pieces.append(svg.wire(f"M2 0V{(len(blocks) - 1) * step + box / 2:g}{branches}"))
        return DrawnShape(self._column, len(blocks) * step - _DROP, "".join(pieces), 2)

    def _closed(self, block: Block, box: int) -> str:
        if not block.members:
            colours = svg.SHARED if self._atlas.results[block].shared else self._colours(block)
            event = symbols.house_event if block.kind is Kind.HOUSE else symbols.basic_event
            return self._node(block, box, event(colours))
        if not (drawing := self._atlas.opened_in.get(block)):
            return self._node(block, box, symbols.transfer("…"))
        return self._node(block, box, symbols.transfer(str(drawing)) + svg.link(anchor(drawing), -17, 0, 34, 27))

    def _colours(self, block: Block) -> tuple[str, str]:
        if block.members:
            return svg.GROUP
        return svg.ALERT if self._atlas.results[block].single_point else svg.PLAIN

    def _node(self, block: Block, box: int, symbol: str) -> str:
        """A box of words with its symbol below, one column wide."""
        half, lines = self._column / 2, self._lines[block]
        card = svg.card(self._column - 2 * _MARGIN, box, self._colours(block), block.count > 1)
        pieces = [svg.hint(self._atlas.hint(block)), svg.placed(card, _MARGIN, 0), svg.wire(f"M{half:g} {box}v{_STEM}")]
        first = (box - _LINE * len(lines)) / 2 + 10
        for row, (words, colour, bold) in enumerate(lines):
            pieces.append(svg.text(words, half, first + row * _LINE, _SIZE, colour, bold))
        for row, cause in enumerate(self._atlas.causes_of.get(block, [])[:2]):
            mark = svg.tag(f"CC{self._atlas.cause_numbers[cause]}", svg.CAUSE)
            pieces.append(svg.placed(mark.svg, half + 19, box + 3 + row * (mark.height + 1)))
        return "".join(pieces) + svg.placed(symbol, half, box + _STEM)
