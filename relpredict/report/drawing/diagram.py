"""One drawing of a reliability block diagram."""

import math
from collections.abc import Sequence

from relpredict.analysis.system.blocks import Block, CommonCause, Kind, Notation
from relpredict.report.drawing import svg
from relpredict.report.drawing.plan import Atlas, DrawingPlan, anchor
from relpredict.report.drawing.svg import DrawnShape, placed, wire
from relpredict.report.formatting import number
from relpredict.report.system_wording import life_text

_GAP, _PAD, _TITLE, _LINE = 22, 12, 22, 15
_WIDEST_TEXT = 200
_TERMINAL = 5


class DiagramDrawer:
    def __init__(self, atlas: Atlas, plan: DrawingPlan) -> None:
        self._atlas, self._plan = atlas, plan

    def shape(self) -> DrawnShape:
        """The outermost series has no frame."""
        top, lead = self._plan.top, _TERMINAL + _GAP
        room = svg.WIDEST - 2 * lead
        if not top.members:
            inner = self._box(top)
        elif top.kind is Kind.SERIES and not self._atlas.results[top].level:
            inner = _series(self._members(top, room - 2 * _GAP), room)
        else:
            inner = self._group(top, room)
        axis, width = _PAD + inner.axis, inner.width + 2 * lead
        ends = "".join(f'<circle cx="{x:g}" cy="{axis:g}" r="4"/>' for x in (_TERMINAL, width - _TERMINAL))
        ends += wire(f"M{_TERMINAL} {axis:g}h{_GAP}M{width - _TERMINAL:g} {axis:g}h{-_GAP}")
        return DrawnShape(width, inner.height + 2 * _PAD, ends + placed(inner.svg, lead, _PAD))

    def _members(self, group: Block, room: float) -> list[DrawnShape]:
        plan = self._plan
        return [self._group(one, room) if plan.opens(group, one) else self._box(one) for one in plan.members_of(group)]

    def _group(self, group: Block, room: float) -> DrawnShape:
        if group.kind is Kind.SERIES:
            inner = _series(self._members(group, room - 2 * _PAD - 2 * _GAP), room - 2 * _PAD)
            # A network's path is no block of its own.
            return inner if group.notation is Notation.NETWORK else self._framed(inner, group, room)
        beside = [self._cause_box(group.cause)] if group.cause in self._atlas.causes and group.cause else []
        branches = self._members(group, room - 4 * _PAD - (2 * _GAP if beside else 0))
        return self._framed(_series([_column(branches, self._spares(group)), *beside], room - 2 * _PAD), group, room)

    def _spares(self, group: Block) -> list[bool]:
        """Whether each member that is drawn waits cold."""
        units = sum(one.count for one in group.members[: self._plan.start]) if group is self._plan.top else 0
        spares = []
        for member in self._plan.members_of(group):
            spares.append(group.kind is Kind.STANDBY and units >= group.need)
            units += member.count
        return spares

    def _box(self, block: Block) -> DrawnShape:
        result, drawing = self._atlas.results[block], self._atlas.opened_in.get(block)
        details = ["fault tree" if block.notation is Notation.TREE else life_text(block)]
        details += [f"R {result.chance}"] if result.chance else []
        colours = svg.ALERT if result.single_point else svg.PLAIN
        if block.members:
            colours = svg.GROUP
            here = drawing and self._atlas.plans[drawing - 1] is self._plan
            details.append("opened in this drawing" if here else f"see drawing {drawing}" if drawing else "not drawn")
        box = _card(_name(block), details, colours, self._tags(block), block.count > 1)
        link = svg.link(anchor(drawing), 0, 0, box.width, box.height) if block.members and drawing else ""
        return box._replace(svg=svg.hint(self._atlas.hint(block)) + box.svg + link)

    def _cause_box(self, cause: CommonCause) -> DrawnShape:
        result = self._atlas.causes[cause]
        name, details = f"common cause CC{self._atlas.cause_numbers[cause]}", [f"β {number(cause.beta)}"]
        box = _card(name, [*details, f"R {result.chance}"], svg.ALERT if result.single_point else svg.CAUSE)
        return box._replace(svg=svg.hint(cause.name) + box.svg)

    def _tags(self, block: Block) -> DrawnShape:
        atlas = self._atlas
        tags = [svg.tag(f"shared {atlas.shared_numbers[block]}", svg.SHARED)] if block in atlas.shared_numbers else []
        tags += [svg.tag(f"CC{atlas.cause_numbers[cause]}", svg.CAUSE) for cause in atlas.causes_of.get(block, [])[:2]]
        x, pieces = 0.0, []
        for tag in tags:
            pieces.append(placed(tag.svg, x, 0))
            x += tag.width + 3
        return DrawnShape(x, svg.TAG_HEIGHT, "".join(pieces))

    def _framed(self, inner: DrawnShape, group: Block, room: float) -> DrawnShape:
        tags = self._tags(group)
        how = "network, which works if some path does" if group.notation is Notation.NETWORK else life_text(group)
        title = svg.fitted(f"{_name(group)}: {how}", room - 3 * _PAD - tags.width)
        width = math.ceil(max(inner.width, tags.width + svg.text_width(title))) + 2 * _PAD
        top, lead = _TITLE + _PAD / 2, (width - inner.width) / 2
        height, axis = top + inner.height + _PAD, top + inner.axis
        frame = (
            f'<rect width="{width}" height="{height:g}" rx="6" fill="none" stroke="#aab4c0" stroke-dasharray="2 3"/>'
        )
        frame += placed(tags.svg, _PAD, 5) + svg.text(title, _PAD + tags.width, 16, colour=svg.QUIET, anchor="start")
        frame += wire(f"M0 {axis:g}h{lead:g}M{width} {axis:g}h{-lead:g}")
        return DrawnShape(width, height, frame + placed(inner.svg, lead, top), axis)


def _name(block: Block) -> str:
    return svg.fitted(block.name, _WIDEST_TEXT, 13) + (f" × {block.count:,}" if block.count > 1 else "")


def _card(
    name: str, details: Sequence[str], colours: tuple[str, str], tags: DrawnShape | None = None, several: bool = False
) -> DrawnShape:
    details = [svg.fitted(detail, _WIDEST_TEXT) for detail in details]
    widths = [svg.text_width(name, 13), *map(svg.text_width, details), tags.width if tags else 0]
    width, height = 2 * _PAD + math.ceil(max(widths)), 28 + _LINE * len(details)
    pieces = [svg.card(width, height, colours, several), svg.text(name, width / 2, 19, bold=True)]
    pieces += [svg.text(words, width / 2, 35 + _LINE * row, colour=svg.QUIET) for row, words in enumerate(details)]
    if tags and tags.svg:
        pieces.append(placed(tags.svg, 5, -7))
    return DrawnShape(width, height, "".join(pieces), height / 2)


def _row(shapes: Sequence[DrawnShape]) -> DrawnShape:
    axis = max(shape.axis for shape in shapes)
    x = 0.0
    pieces: list[str] = []
    for shape in shapes:
        if pieces:
            pieces.append(wire(f"M{x - _GAP:g} {axis:g}h{_GAP}"))
        pieces.append(placed(shape.svg, x, axis - shape.axis))
        x += shape.width + _GAP
    return DrawnShape(x - _GAP, axis + max(shape.height - shape.axis for shape in shapes), "".join(pieces), axis)


def _series(shapes: Sequence[DrawnShape], room: float) -> DrawnShape:
    """One row, or several where that is too wide. The wire returns below each row, and leaves level with the first."""
    if (whole := _row(shapes)).width <= room:
        return whole
    rows: list[list[DrawnShape]] = [[]]
    for shape in shapes:
        if rows[-1] and sum(one.width + _GAP for one in rows[-1]) + shape.width > room - 2 * _GAP:
            rows.append([])
        rows[-1].append(shape)
    lines = [_row(row) for row in rows]
    width, y = max(line.width for line in lines) + 2 * _GAP, 0.0
    path, pieces = f"M0 {lines[0].axis:g}", []
    for line in lines:
        axis, below = y + line.axis, y + line.height + _GAP
        path += f"V{axis:g}H{_PAD}M{_PAD + line.width:g} {axis:g}"
        path += f"H{width:g}V{lines[0].axis:g}" if line is lines[-1] else f"h{_PAD}V{below:g}H0"
        pieces.append(placed(line.svg, _PAD, y))
        y = below + _GAP
    return DrawnShape(width, y - 2 * _GAP, wire(path) + "".join(pieces), lines[0].axis)


def _column(shapes: Sequence[DrawnShape], spares: Sequence[bool]) -> DrawnShape:
    """Branches between two buses. A cold spare's wires are dashed."""
    width = max(shape.width for shape in shapes) + 2 * _PAD
    y = 0.0
    axes, pieces = [], []
    for shape, spare in zip(shapes, spares, strict=True):
        lead, axis = (width - shape.width) / 2, y + shape.axis
        pieces += [wire(f"M0 {axis:g}h{lead:g}M{width:g} {axis:g}h{-lead:g}", spare), placed(shape.svg, lead, y)]
        axes.append(axis)
        y += shape.height + _PAD
    pieces.append(wire(f"M0 {axes[0]:g}V{axes[-1]:g}M{width:g} {axes[0]:g}V{axes[-1]:g}"))
    return DrawnShape(width, y - _PAD, "".join(pieces), (axes[0] + axes[-1]) / 2)
