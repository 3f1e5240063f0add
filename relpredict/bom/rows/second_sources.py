"""Second sources: rows that repeat an item for another maker, and groups of items of which one is fitted."""

from dataclasses import replace
from itertools import repeat

from relpredict.bom.columns.headings import is_of_kind
from relpredict.bom.columns.plan import ColumnPlan
from relpredict.bom.labels import has_digit
from relpredict.bom.model import Skipped
from relpredict.bom.rows.alternates import ALTERNATE
from relpredict.bom.rows.body import Body
from relpredict.bom.rows.depths import parents_by_depth
from relpredict.bom.rows.items import TableItem
from relpredict.bom.vocabulary import is_blank, words
from relpredict.core.regex import Regex
from relpredict.core.text import some

_LETTERED = Regex(r"([0-9]{1,4})[-.]?[A-Za-z]")


class _SourceColumns:
    """The columns by which two rows are known to be one item from two makers."""

    def __init__(self, plan: ColumnPlan) -> None:
        def named(kind: str) -> list[int]:
            found = [index for index, name in enumerate(plan.header) if is_of_kind(name, kind)]
            return [index for index in found if plan.roles.get(index, "mpn") in ("mpn", "item", "hint")]

        self.makers = named("maker")
        self.sources = plan.all("mpn") + self.makers
        self.house_numbers = named("house_number")
        self.find_numbers = named("find_number") or plan.all("item")
        self.texts = plan.all("description", "value")
        self.places = plan.all("assembly", "variant") + plan.strict_inputs()


def drop_second_sources(body: Body, depths: list[int]) -> None:
    """A PLM system repeats an item's row for each approved maker. The first is counted."""
    columns = _SourceColumns(body.plan)
    if not columns.sources:
        return
    items, doubtful = body.items, []
    is_one_list = not depths and not body.table_starts
    numbered: dict[str, TableItem] = {}  # a list that is sorted by maker has an item's rows apart
    first, first_depth = items[0], depths[0] if depths else 0
    numbered[first.item_number] = first
    for item, depth in zip(items[1:], depths[1:] or repeat(0), strict=False):
        if is_one_list and item.item_number:
            earlier = numbered.setdefault(item.item_number, item)
            if earlier is not item and _share(item, earlier, columns.house_numbers) and item.qty == earlier.qty:
                first = earlier
        is_alike = item.ref in ("", first.ref) and item.qty in ("", first.qty)
        # Some systems hang an item's makers beneath it, with nothing but their part numbers.
        is_beside = depth == first_depth or (
            depth == first_depth + 1 and not item.qty and not any(item.cells[index] for index in columns.texts)
        )
        if is_alike and is_beside and _is_other_source(item, first, columns):
            if _is_same_item(item, first, columns):
                _drop(item, first, body, columns)
                continue
            if not item.ref and item.item_number.isdecimal() and _share(item, first, columns.find_numbers):
                doubtful.append(str(item.number))
        first, first_depth = item, depth
    if doubtful and len({item.item_number for item in items}) > 1:
        body.warnings.append(
            f"Row {some(doubtful)} has the item number and quantity of the row above, as a second source would. Both "
            "are counted. To count one, write yes for the other in a column called Alternate."
        )


def _share(one: TableItem, other: TableItem, columns: list[int]) -> bool:
    """Whether both have the same thing in one of these columns."""
    return any(not is_blank(one.cells[index]) and one.cells[index] == other.cells[index] for index in columns)


def _differ(one: TableItem, other: TableItem, columns: list[int]) -> bool:
    return any(one.cells[index] and one.cells[index] != other.cells[index] for index in columns)


def _is_other_source(item: TableItem, first: TableItem, columns: _SourceColumns) -> bool:
    if not _differ(item, first, columns.sources) or _differ(item, first, columns.places):
        return False
    return item.rows[0].not_fitted == first.rows[0].not_fitted and item.section == first.section


def _is_same_item(item: TableItem, first: TableItem, columns: _SourceColumns) -> bool:
    """It takes the same thing in the same place. A plug's housing and contacts share only designator and value."""
    has_same_texts = _share(item, first, columns.texts) and not _differ(item, first, columns.texts)
    has_house_number = _share(item, first, columns.house_numbers)
    if _is_lettered_after(item, first, columns):
        return has_same_texts and _differ(item, first, columns.makers)
    if _share(item, first, columns.find_numbers):
        # Without a column of find numbers, the item number is the company's own number for the part.
        is_part_number = not item.item_number.replace(".", "").isdecimal() or len(item.item_number) > 4
        others = [index for index in columns.house_numbers if index not in columns.find_numbers]
        if others and _differ(item, first, others):
            return has_same_texts and has_digit(item.ref)
        if has_digit(item.ref) and _share(item, first, columns.texts) and _differ(item, first, columns.makers):
            return True  # each maker has its own description
        return has_same_texts or _share(item, first, others) or (is_part_number and has_house_number)
    if has_digit(item.ref):
        return has_house_number or (has_same_texts and _differ(item, first, columns.makers))
    if _differ(item, first, columns.find_numbers):
        return False
    only_names_source = not item.qty and bool(first.qty) and not _differ(item, first, columns.texts)
    return has_house_number or (only_names_source and not _differ(item, first, columns.house_numbers))


def _is_lettered_after(item: TableItem, first: TableItem, columns: _SourceColumns) -> bool:
    """Whether the items are numbered as 7 and 7A are, or as 7a and 7b."""
    for index in columns.find_numbers:
        lettered = _LETTERED.fullmatch(item.cells[index])
        if lettered and lettered[1] == first.cells[index].rstrip("Aa").rstrip("-."):
            return True
    return False


def _drop(item: TableItem, first: TableItem, body: Body, columns: _SourceColumns) -> None:
    """The first row takes the cells that it lacks, since its maker may stand on the next."""
    others = item.rows[0].cells
    first.rows = [
        replace(row, cells=tuple(own or other for own, other in zip(row.cells, others, strict=True)))
        for row in first.rows
    ]
    source = " ".join(item.cells[index] for index in columns.sources if item.cells[index] != first.cells[index])
    body.skipped.append(Skipped(item.number, f"second source for row {first.number}", source[:120].strip()))
    item.rows = []


def settle_alternate_groups(body: Body, depths: list[int]) -> None:
    """Of the items that share an alternate group in one assembly, the first with the largest quantity is fitted."""
    column = body.plan.first("alternate_group")
    if column is None:
        return
    parents = parents_by_depth(depths or [0] * len(body.items))
    assembly_column = body.plan.first("assembly")
    groups: dict[tuple[object, ...], list[TableItem]] = {}
    for item, parent in zip(body.items, parents, strict=True):
        name = item.cells[column]
        is_in_group = not is_blank(name) and name.lower() not in words("answers", "no")
        if is_in_group and item.rows and not item.rows[0].not_fitted:
            groups.setdefault((name, parent, item.cell(assembly_column), item.section), []).append(item)
    for group in groups.values():
        for members in _by_place(group):
            fitted = max(members, key=lambda item: item.rows[0].qty)
            for item in members:
                if item is not fitted:
                    item.rows = [replace(item.rows[0], not_fitted=ALTERNATE, notes=())]


def _by_place(group: list[TableItem]) -> list[list[TableItem]]:
    """Items with other designators are fitted in other places, whatever their group. One with none follows the last."""
    ref = group[0].ref
    places = {ref: [group[0]]}
    for item in group[1:]:
        ref = item.ref or ref
        places.setdefault(ref, []).append(item)
    return list(places.values())
