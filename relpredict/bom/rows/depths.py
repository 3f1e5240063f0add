"""How deep each item lies in a multi-level BOM, told by its level, its outline number or its indentation."""

import re
from collections.abc import Mapping
from itertools import pairwise
from typing import NamedTuple

from relpredict.bom.columns.headings import heading
from relpredict.bom.columns.plan import ColumnPlan
from relpredict.bom.designators import designator_likeness
from relpredict.bom.labels import is_called_an_assembly
from relpredict.bom.level_numbers import depths_of, is_outline
from relpredict.bom.rows.body import Body
from relpredict.bom.rows.items import TableItem
from relpredict.bom.vocabulary import words
from relpredict.core.regex import Regex

# Signs that draw a tree before a name. `.1uF` and `-5V` have none.
_TREE_SIGNS = Regex(r"[.>·|│├└─+-][.>·|│├└─+ -]+(?=\w)|[>·│├└](?=\w)|\.(?=[A-Za-z])")
_SAMPLE = 500


class Depths(NamedTuple):
    """A depth for each item; none in a BOM of one level. `doubtful_column` has indentation that may mean nothing."""

    of_items: list[int]
    doubtful_column: int | None = None


def find_depths(body: Body, indents: Mapping[tuple[int, int], int]) -> Depths:
    stated = _stated_depths(body)
    if len(set(stated)) > 1:
        return Depths(stated)
    if "level" in body.plan.settled:
        return Depths([])
    indented_columns = {column for _, column in indents}
    named = body.plan.all("item", "mpn", "description", "value", "hint") + body.plan.free()[:2]
    for column in named:
        if "item" in heading(body.plan.header[column]).roles and (dashed := _dashed_outline(body.items, column)):
            return _by_indentation(body, column, dashed)
        widths = _indent_widths(body, column, indents) if column in indented_columns else []
        if not any(widths) and any(_width_of_signs(item.cells[column]) for item in body.items[:_SAMPLE]):
            widths = [_width_of_signs(item.cells[column]) for item in body.items]
        if any(widths) and (depths := _by_indentation(body, column, widths)).of_items:
            return depths
    return Depths([])


def _indent_widths(body: Body, column: int, indents: Mapping[tuple[int, int], int]) -> list[int]:
    """One space is a slip of the hand, unless several rows have it beneath a row that is called an assembly."""
    widths = [indents.get((item.number, column), 0) for item in body.items]
    for item, width, first, second in zip(body.items, widths, widths[1:], widths[2:], strict=False):
        if width == 0 and first == 1 and second >= 1 and names_an_assembly(item, body.plan):
            return widths
    return [width if width > 1 else 0 for width in widths]


def _stated_depths(body: Body) -> list[int]:
    """From a column of levels, a column for each level, or item numbers such as 2.1."""
    level_columns = body.plan.all("level")
    column = level_columns[0] if level_columns else body.item_column
    if column is None:
        return []
    stated: list[int | None]
    if len(level_columns) > 1:
        stated = [next((at for at, one in enumerate(level_columns) if item.cells[one]), None) for item in body.items]
    else:
        cells = [item.cells[column] for item in body.items]
        outline = is_outline(cells)
        if not level_columns and not outline:
            return []
        stated = depths_of(cells, outline)
    depths, depth = [], 0
    for given in stated:
        depth = depth if given is None else given
        depths.append(depth)
    return depths


def _dashed_outline(items: list[TableItem], column: int) -> list[int]:
    """The depths of items 1, 1-1, 1-2 and 2, which are weighed as indentation is, since 1-1 may be a second source."""
    pairs = pairwise(item.cells[column] for item in items[:_SAMPLE])
    if not any(cell.isdecimal() and below == f"{cell}-1" for cell, below in pairs):
        return []
    return [item.cells[column].count("-") for item in items]


def _width_of_signs(cell: str) -> int:
    signs = _TREE_SIGNS.match(cell) if cell and not cell[0].isalnum() else None
    return signs.end() if signs else 0


def _by_indentation(body: Body, column: int, widths: list[int]) -> Depths:
    """Spaces may be a slip of the hand or pad a column, so something else must show that a row is an assembly."""
    items = body.items
    ends = {width + len(item.cells[column]) for item, width in zip(items, widths, strict=True)}
    is_right_aligned = len(ends) == 1
    if widths[0] != min(widths) or is_right_aligned:
        return Depths([])
    openings = [at for at, (width, below) in enumerate(pairwise(widths)) if below > width]
    openings = [at for at in openings if not is_a_part(items[at], body.plan)]
    shows_assemblies = any(_is_assembly_of(items[at], items[at + 1], body.plan) for at in openings)
    if shows_assemblies:
        return Depths(widths)
    has_indented_block = any(widths[at + 2 : at + 3] == [widths[at + 1]] for at in openings)
    names_items = (
        body.plan.roles.get(column) in ("mpn", "description") or "item" in heading(body.plan.header[column]).roles
    )
    if has_indented_block and names_items:
        return Depths(widths, column)
    return Depths([])


def _is_assembly_of(item: TableItem, below: TableItem, plan: ColumnPlan) -> bool:
    is_numbered_alone = bool(item.item_number) and not below.item_number
    return is_numbered_alone or bool(below.ref and not item.ref) or names_an_assembly(item, plan)


def names_an_assembly(item: TableItem, plan: ColumnPlan) -> bool:
    texts = (item.cells[index] for index in plan.all("description", "value", "mpn", "type", "hint"))
    return any(map(is_called_an_assembly, texts))


def is_a_part(item: TableItem, plan: ColumnPlan) -> bool:
    """C1 is a part whatever stands beneath it; A1 may be an assembly, and so may a B1 that is called a board."""
    prefix = re.split("[^a-z]", item.ref[:8].lower())[0]
    if not designator_likeness(item.ref) or prefix in words("designators", "assemblies"):
        return False
    return not names_an_assembly(item, plan)


def parents_by_depth(depths: list[int]) -> list[int | None]:
    """For each item, the place of the nearest one above it that lies less deep."""
    parents: list[int | None] = []
    open_places: list[int] = []
    for place, depth in enumerate(depths):
        while open_places and depths[open_places[-1]] >= depth:
            open_places.pop()
        parents.append(open_places[-1] if open_places else None)
        open_places.append(place)
    return parents
