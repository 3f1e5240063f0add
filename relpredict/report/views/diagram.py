"""A reliability block diagram as SVG."""

import math
from collections.abc import Mapping, Sequence
from html import escape
from typing import NamedTuple

from rich.cells import cell_len

from relpredict.analysis.system.blocks import Block, Kind
from relpredict.analysis.system.result import BlockResult, SystemResult
from relpredict.core.results import HOURS_PER_FIT
from relpredict.report.formatting import clean, number, shorten

_GAP, _PAD, _TITLE, _BOX_HEIGHT, _CHARACTER = 22, 12, 20, 58, 7
_ROW_WIDTH = 1040
_LONGEST_NAME = 26
_INK, _QUIET, _ALERT = "#1b2430", "#566270", "#b3261e"


class DiagramShape(NamedTuple):
    """A wire enters on the left and leaves on the right, `axis` below the top."""

    width: float
    height: float
    axis: float
    svg: str


def life_text(block: Block) -> str:
    """An item's life, or a group's arrangement, in a few words."""
    if block.members:
        return block.arrangement
    if block.kind is Kind.WEIBULL:
        return f"β {number(block.beta)}, η {number(block.eta)} h"
    if block.kind is Kind.HOUSE:
        return "set false" if block.chance.works else "set true"
    if block.kind is Kind.LOGNORMAL:
        return f"median {number(block.median)} h, σ {number(block.sigma)}"
    if block.kind is Kind.ONE_SHOT:
        return "one-shot"
    rate = f"{number(block.rate * HOURS_PER_FIT)} FIT"
    if block.prediction:
        return f"BOM, {rate}" if block.prediction.total.complete else f"BOM, ≥ {rate}"
    return rate


def draw(result: SystemResult) -> str:
    results = {one.block: one for one in result.blocks}
    root = result.blocks[0].block
    units = root.members if root.kind is Kind.SERIES else (root,)
    shape = _wrapped([_shape(unit, results) for unit in units])
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{shape.width:g}" height="{shape.height:g}" '
        f'viewBox="0 0 {shape.width:g} {shape.height:g}" role="img" font-size="12" fill="{_INK}">'
        f"<title>Reliability block diagram</title>{shape.svg}</svg>"
    )


def _shape(block: Block, results: Mapping[Block, BlockResult]) -> DiagramShape:
    if not block.members:
        return _box(results[block])
    members = [_shape(member, results) for member in block.members]
    inner = _row(members) if block.kind is Kind.SERIES else _column(members, block)
    return _framed(inner, results[block])


def _place(shape: DiagramShape, x: float, y: float) -> str:
    return f'<g transform="translate({x:g} {y:g})">{shape.svg}</g>'


def _wire(path: str, dashed: bool = False) -> str:
    dashes = ' stroke-dasharray="4 3"' if dashed else ""
    return f'<path d="{path}" fill="none" stroke="{_INK}" stroke-width="1.3"{dashes}/>'


def _text(text: str, x: float, y: float, attributes: str) -> str:
    return f'<text x="{x:g}" y="{y:g}" {attributes}>{escape(clean(text))}</text>'


def _name(block: Block) -> str:
    return shorten(block.name, _LONGEST_NAME) + (f" × {block.count:,}" if block.count > 1 else "")


def _box(result: BlockResult) -> DiagramShape:
    block = result.block
    name, details = _name(block), (life_text(block), f"R {result.chance}")
    width = 2 * _PAD + math.ceil(_CHARACTER * max(1.15 * cell_len(name), *map(cell_len, details)))
    stroke, fill = (_ALERT, "#fdeeed") if result.single_point else ("#1f5f9e", "#eef4fa")
    card = f'width="{width}" height="{_BOX_HEIGHT}" rx="4" fill="{fill}" stroke="{stroke}"'
    card += ' stroke-width="2"' if result.single_point else ""
    behind = f'<rect x="4" y="-4" {card}/>' if block.count > 1 else ""
    hint = f"{block.name} ({block.path}){', a single point of failure' if result.single_point else ''}"
    svg = f"<title>{escape(clean(hint))}</title>{behind}<rect {card}/>"
    svg += _text(name, width / 2, 18, 'text-anchor="middle" font-weight="600"')
    for line, detail in enumerate(details):
        svg += _text(detail, width / 2, 34 + 15 * line, f'text-anchor="middle" fill="{_QUIET}"')
    return DiagramShape(width, _BOX_HEIGHT, _BOX_HEIGHT / 2, svg)


def _row(shapes: Sequence[DiagramShape]) -> DiagramShape:
    axis = max(shape.axis for shape in shapes)
    x = 0.0
    pieces: list[str] = []
    for shape in shapes:
        if pieces:
            pieces.append(_wire(f"M{x - _GAP:g} {axis:g}h{_GAP}"))
        pieces.append(_place(shape, x, axis - shape.axis))
        x += shape.width + _GAP
    return DiagramShape(x - _GAP, axis + max(shape.height - shape.axis for shape in shapes), axis, "".join(pieces))


def _column(shapes: Sequence[DiagramShape], group: Block) -> DiagramShape:
    """Branches between two buses. A cold spare's wires are dashed."""
    width = max(shape.width for shape in shapes) + 2 * _PAD
    y, units = 0.0, 0
    axes, pieces = [], []
    for shape, member in zip(shapes, group.members, strict=True):
        lead, axis = (width - shape.width) / 2, y + shape.axis
        spare = group.kind is Kind.STANDBY and units >= group.need
        pieces += [_wire(f"M0 {axis:g}h{lead:g}M{width:g} {axis:g}h{-lead:g}", spare), _place(shape, lead, y)]
        axes.append(axis)
        y, units = y + shape.height + _PAD, units + member.count
    pieces.append(_wire(f"M0 {axes[0]:g}V{axes[-1]:g}M{width:g} {axes[0]:g}V{axes[-1]:g}"))
    return DiagramShape(width, y - _PAD, (axes[0] + axes[-1]) / 2, "".join(pieces))


def _framed(inner: DiagramShape, result: BlockResult) -> DiagramShape:
    title = f"{_name(result.block)}: {result.block.arrangement}"
    width = max(inner.width, _CHARACTER * cell_len(title)) + 2 * _PAD
    top, lead = _TITLE + _PAD / 2, (width - inner.width) / 2
    height, axis = top + inner.height + _PAD, top + inner.axis
    svg = f'<rect width="{width:g}" height="{height:g}" rx="6" fill="none" stroke="#aab4c0" stroke-dasharray="2 3"/>'
    svg += _text(title, _PAD, 16, f'fill="{_QUIET}"')
    svg += _wire(f"M0 {axis:g}h{lead:g}M{width:g} {axis:g}h{-lead:g}") + _place(inner, lead, top)
    return DiagramShape(width, height, axis, svg)


def _wrapped(shapes: Sequence[DiagramShape]) -> DiagramShape:
    """The outermost series between its terminals, folded into rows that fit a page."""
    rows: list[list[DiagramShape]] = [[]]
    for shape in shapes:
        if rows[-1] and sum(one.width + _GAP for one in rows[-1]) + shape.width > _ROW_WIDTH:
            rows.append([])
        rows[-1].append(shape)
    lines = [_row(row) for row in rows]
    left, y = _GAP + 5, float(_PAD)
    pieces: list[str] = []
    for line in lines:
        axis, right = y + line.axis, left + line.width + _GAP
        start = _terminal(5, axis) + _wire(f"M5 {axis:g}H{left}")
        if pieces:
            start = _wire(f"M5 {y - _GAP:g}V{axis:g}H{left}")
        end = _wire(f"M{right - _GAP:g} {axis:g}H{right:g}V{y + line.height + _GAP:g}H5")
        if line is lines[-1]:
            end = _wire(f"M{right - _GAP:g} {axis:g}H{right:g}") + _terminal(right, axis)
        pieces += [start, end, _place(line, left, y)]
        y += line.height + 2 * _GAP
    return DiagramShape(max(line.width for line in lines) + 2 * left, y - 2 * _GAP + _PAD, 0, "".join(pieces))


def _terminal(x: float, y: float) -> str:
    return f'<circle cx="{x:g}" cy="{y:g}" r="4"/>'
