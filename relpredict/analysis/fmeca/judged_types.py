"""The `auto_type` of an entry: what its parts were when they were judged. It shows a new type under an old value."""

from collections.abc import Sequence

from relpredict.analysis.fmeca.entries import EffectEntry
from relpredict.parts.types import part_types

TypeNames = frozenset[str]


def judged_types(entries: Sequence[EffectEntry]) -> dict[EffectEntry, TypeNames]:
    """For the entries that name designators. One that gives no type takes that of the first judgement of its parts.

    A `type` that the file sets for those parts counts too, since a library may later set the same.
    """
    own = {entry: _type_names(entry) for entry in entries if entry.key and entry.key.narrowness[0]}
    first = {(entry.key, entry.assembly): own[entry] for entry in reversed(own) if own[entry] and entry.says_anything}
    set_types = {(entry.key, entry.assembly): {entry.part_type} for entry in own if entry.part_type}
    found = {}
    for entry in own:
        parts = entry.key, entry.assembly
        types = own[entry] or first.get(parts, frozenset())
        found[entry] = types.union(set_types.get(parts, ())) if types else types
    return found


def _type_names(entry: EffectEntry) -> TypeNames:
    names = frozenset(entry.cells.get("auto_type", "").split(", "))
    return names if names <= part_types().keys() else frozenset()


def is_of_type(judged: TypeNames, part_type: str) -> bool:
    """Whether a part may be one of those that were judged. A family fits each of its types, and so does no type."""
    if not judged or not part_type:
        return True
    return any(f"{name}.".startswith(f"{part_type}.") or part_type.startswith(f"{name}.") for name in judged)
