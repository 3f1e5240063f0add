"""A board's lines gathered into the distinct parts that a buyer would order."""

from collections import defaultdict
from collections.abc import Hashable, Iterable

from relpredict.core.inputs import Origin
from relpredict.parts.model import Part
from relpredict.prediction.line import Line


def distinct_parts(lines: Iterable[Line]) -> dict[Hashable, list[Line]]:
    """The lines of each part, under a key that the same part has on any board."""
    keys: dict[int, Hashable] = {}
    found: dict[Hashable, list[Line]] = defaultdict(list)
    for line in lines:
        if id(line.part) not in keys:
            keys[id(line.part)] = _order_key(line.part)
        # What --board adds belongs to one board, and a line without any text is like no other.
        key = keys[id(line.part)] if line.row is not None else None
        found[key or id(line)].append(line)
    return found


def _order_key(part: Part) -> Hashable:
    """A part number settles it. Without one, all that is said of the part must agree, apart from its load."""
    if part.mpn:
        return part.family, part.mpn.casefold()
    if not part.value and not part.description:
        return None
    stated = {name: given.value for name, given in part.inputs.items() if given.origin is not Origin.DEFAULT}
    ratings = [(name, value) for name, value in sorted(stated.items()) if name.startswith(("rated_", "tolerance"))]
    package = part.package.name if part.package else part.footprint
    # The case of a value is kept, since 1m is not 1M.
    return part.type, "".join(part.value.split()), part.description.casefold(), package, *ratings


def part_name(line: Line) -> str:
    """What to order: the part number, or else the value and the package."""
    part = line.part
    if part.mpn:
        return part.mpn
    package = part.package.name if part.package and part.package.kind and line.text else ""
    return (line.text if package in line.text else f"{line.text} {package}") or line.type
