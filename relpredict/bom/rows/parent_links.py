"""BOMs in which each row names its parent, and an assembly is a row that others name so."""

from collections import Counter, defaultdict
from typing import NamedTuple

from relpredict.bom.columns.headings import is_of_kind
from relpredict.bom.labels import has_digit
from relpredict.bom.model import Skipped
from relpredict.bom.rows.body import Body
from relpredict.bom.rows.depths import is_a_part
from relpredict.bom.rows.items import TableItem
from relpredict.bom.vocabulary import words
from relpredict.core.errors import quote
from relpredict.core.text import some


class ParentLinks(NamedTuple):
    """Each item's parent and its own name. An item with no parent has an empty one."""

    parents: list[str]
    names: list[str]

    def agree_with(self, parent_places: list[int | None]) -> bool:
        """Whether the levels give each item the parent that it names."""
        pairs = zip(self.parents, parent_places, strict=True)
        return all(place is None or parent in ("", self.names[place]) for parent, place in pairs)


def find_links(body: Body) -> ParentLinks | None:
    """None where the column only groups the rows, since no row is one of the assemblies that it names."""
    plan, column = body.plan, body.plan.first("assembly")
    if column is None:
        return None
    parents = [item.cells[column] for item in body.items]
    wanted = set(parents) - {""}
    # An unused column may name the parts; but one that says the same on every row names the project.
    unused = [
        index for index in plan.free() if any(item.cells[index] != body.items[0].cells[index] for item in body.items)
    ]
    if is_of_kind(plan.header[column], "parent") or _stands_beside_children(column, body):
        candidates = plan.all("mpn", "item", "description", "value", "hint", "ref") + unused
    else:  # under `Board`, the group `Fan` is not the fan on another board; only a part number links
        wanted = {name for name in wanted if has_digit(name) and (len(name) > 3 or not name.isdecimal())}
        candidates = plan.all("mpn", "item") + unused
    if parents[0] and "" in parents and len(wanted) == len(parents) - parents.count(""):
        parents = _filled_down(parents)

    best, most = None, 0
    for index in candidates:
        links = ParentLinks(parents, [item.cells[index] for item in body.items])
        linked = len(_linked_names(links, wanted, body, by_number=plan.roles.get(index, "mpn") in ("mpn", "item")))
        if linked > most:
            best, most = links, linked
    return best


def _stands_beside_children(column: int, body: Body) -> bool:
    """As `Assembly` beside `Component` does. Our own `assembly` only groups."""
    header = body.plan.header
    may_be_parent = header[column] != "assembly" and is_of_kind(header[column], "maybe_parent")
    return may_be_parent and any(is_of_kind(name, "child") for name in header)


def _filled_down(parents: list[str]) -> list[str]:
    """Odoo and pivot tables name a parent only on its first row."""
    filled: list[str] = []
    for parent in parents:
        filled.append(parent or filled[-1])
    return filled


def _linked_names(links: ParentLinks, wanted: set[str], body: Body, by_number: bool) -> set[str]:
    linked = set()
    for item, parent, name in zip(body.items, links.parents, links.names, strict=True):
        if name not in wanted:
            continue
        if name == parent and name.isdecimal():
            return set()  # boards 1 and 2, beside items 1 and 2
        is_part_number = by_number and has_digit(name)
        if name != parent and not is_holder(item, body) and (is_part_number or not is_a_part(item, body.plan)):
            linked.add(name)
    return linked


def is_holder(item: TableItem, body: Body) -> bool:
    """Whether the item is a part that holds others, as a hybrid does."""
    return any(item.cells[index].lower() in words("rows", "holder") for index in body.plan.all("type"))


def parents_first(links: ParentLinks, body: Body) -> dict[str, list[TableItem]]:
    """The items in each assembly, every assembly after those that use it. Empty, with a warning, for a circle."""
    from graphlib import CycleError, TopologicalSorter

    contents: dict[str, list[TableItem]] = defaultdict(list)
    named = set(links.parents)
    used_in: dict[str, list[str]] = {parent: [] for parent in links.parents}
    uses: Counter[str] = Counter()
    listed: dict[str, list[str]] = defaultdict(list)
    for item, parent, name in zip(body.items, links.parents, links.names, strict=True):
        if not item.rows:
            continue
        contents[parent].append(item)
        listed[parent].append(name)
        if name and name in named and name != parent:
            used_in[name].append(parent)
            uses[name] += 1
    try:
        order = list(TopologicalSorter(used_in).static_order())
    except CycleError as error:
        body.warnings.append(
            f"The assemblies {some(map(quote, dict.fromkeys(error.args[1])))} contain each other, so no quantity is "
            "multiplied, and each row counts as a part. Correct their parents."
        )
        return {}
    return {name: _listed_once(contents[name], listed[name], uses[name], body) for name in order}


def _listed_once(items: list[TableItem], names: list[str], uses: int, body: Body) -> list[TableItem]:
    """An exploded report lists an assembly's contents again for each use."""
    length = len(items) // max(uses, 1)
    lines = [(name, item.ref, item.qty) for name, item in zip(names, items, strict=True)]
    if uses < 2 or lines != lines[:length] * uses:
        return items
    for item, name in zip(items[length:], names[length:], strict=True):
        body.skipped.append(Skipped(item.number, "listed a second time", name))
        item.rows = []
    return items[:length]
