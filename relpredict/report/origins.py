"""How pages and workbooks mark where a value came from.

A look is the name of a style in both. An origin that has no style of its own is shown on grey.
"""

from collections.abc import Mapping
from typing import NamedTuple

from relpredict.core.inputs import Input, Origin, rests_on_default


class OriginMark(NamedTuple):
    look: str
    word: str
    meaning: str


INFERRED = OriginMark(
    "inferred", "derived from assumed", "computed from other inputs, of which at least one is assumed"
)
PINNED = OriginMark("pinned", "pinned", "a factor that was set by hand, in place of the model's")


def mark_of(origin: Origin) -> OriginMark:
    """An origin is marked by its own name, apart from these few."""
    match origin:
        case Origin.BOM:
            return OriginMark("given", origin.label, f"{origin.meaning}, or a factor that the model computed")
        case Origin.PROFILE | Origin.OPTION:
            return OriginMark("profile", "conditions", "stated among the conditions of the analysis")
        case Origin.DEFAULT:
            return OriginMark("assumed", "assumed", f"{origin.meaning}; see the sheet Assumptions")
    return OriginMark(origin.value, origin.label, origin.meaning)


def input_mark(name: str, inputs: Mapping[str, Input]) -> OriginMark:
    origin = inputs[name].origin
    if origin is Origin.DERIVED and rests_on_default(name, inputs):
        return INFERRED
    return mark_of(origin)


def legend() -> list[OriginMark]:
    marks = [mark_of(origin) for origin in Origin]
    return list(dict.fromkeys([*marks, INFERRED, PINNED]))
