"""What a column's name may mean, before its cells are looked at."""

import re
from collections.abc import Mapping
from functools import cache, lru_cache
from itertools import groupby
from typing import NamedTuple

from relpredict.bom.vocabulary import UNSPACED, key, listed
from relpredict.core.inputs import find_input, is_factor_name
from relpredict.core.regex import Regex
from relpredict.core.tables import shipped_table
from relpredict.formats.known_words import LONGEST_NAME, header_keys, is_header_name

OWN_ROLES = ("ref", "qty", "value", "description", "package", "mpn", "type", "dnp", "assembly")
# A name's rank is its place in its role's list. These put a name with an addition after all of the list,
# and one that is known only by a fragment last.
_QUALIFIED_RANK, _FRAGMENT_RANK = 500, 1000
_UNIT = Regex(
    r"[pnuµμmkKMG]?(?:[VWAFH]|[vw]|Hz|Ω|Ω|[Oo]hms?|V ?(?:DC|AC|dc|ac|rms)|[Vv]olts?|[Ww]atts?|[Aa]mps?)"
    r"|(?:[°º] ?|deg ?)?[CFK](?:/W)?|℃|%|eV|FIT|FPMH"
)
_RATINGS = {"V": "rated_voltage", "W": "rated_power", "A": "rated_current"}
_NAME_THEN_BRACKETS = Regex(r"(.+?)\s*[(\[（{]\s*(?:in )?([^()\[\]]*?)\s*[)\]）}]\W*", re.DOTALL)
_NAME_THEN_UNIT = Regex(r"(.+?)(?:\s+in\s+|\s*[,/]\s*|[\s_]+)(\S{1,6})", re.DOTALL)


class ColumnHeading(NamedTuple):
    """`roles` maps each role that the name may have to its rank there, 0 being the most trusted.

    The roles are those of tables/bom/headers.yaml, or else one of `input` (a column of the product's own), `rating`
    (a CAD tool's name for one) and `factor`. With those three, `name` is the input's or the factor's.
    """

    roles: Mapping[str, int]
    name: str = ""
    unit: str = ""


UNKNOWN = ColumnHeading({})


def is_unit(text: str) -> bool:
    return bool(_UNIT.fullmatch(text))


@cache
def _known_names() -> dict[str, ColumnHeading]:
    keys = header_keys()
    roles: dict[str, dict[str, int]] = {}
    for role, names in shipped_table("bom/headers.names").data.items():
        for rank, name in enumerate(listed(names)):
            roles.setdefault(keys[name], {}).setdefault(role, rank)
    found = {name: ColumnHeading(ranks) for name, ranks in roles.items()}
    for table, role in (("ratings", "rating"), ("spellings", "input")):
        for input_name, names in shipped_table(f"bom/headers.{table}").data.items():
            found.update(dict.fromkeys([keys[name] for name in listed(names)], ColumnHeading({role: 0}, input_name)))
    return found


def _exact(text: str) -> ColumnHeading | None:
    if spec := find_input(text):
        return ColumnHeading({"input": 0}, spec.name)
    if is_factor_name(text):
        return ColumnHeading({"factor": 0}, text)
    return _known_names().get(key(text))


@lru_cache(maxsize=2048)
def heading(text: str) -> ColumnHeading:
    """The meaning of a whole name, perhaps with a unit, a number or a translation after it."""
    if not text or len(text) > LONGEST_NAME:
        return UNKNOWN
    text = text.lstrip("#*$ ").strip("{}:* ") or text
    found = _exact(text)
    may_end_in_unit = " " in text or "%" in text  # an input's name matches even so, and the unit would be lost
    if found and not (found.name and may_end_in_unit):
        return found
    return _with_unit(text) or found or _numbered(text) or _bilingual(text) or UNKNOWN


def _with_unit(text: str) -> ColumnHeading | None:
    """`Power (mW)`, `power in mW`, or a name with a remark in brackets."""
    bracketed = _NAME_THEN_BRACKETS.fullmatch(text)
    match = bracketed or _NAME_THEN_UNIT.fullmatch(text)
    if not match:
        return None
    name, addition = match.groups()
    if key(name) in ("rating", "ratings", "rated") and (rated := re.fullmatch("[µumk]?([VWA])(?: ?DC)?", addition)):
        return ColumnHeading({"rating": 0}, _RATINGS[rated[1]], addition)
    found = _exact(name)
    if not found:
        return None
    if "factor" in found.roles:
        return found if bracketed else None
    if is_unit(addition):
        return found._replace(unit=addition)
    if not bracketed or _exact(text):
        return None
    # After an input's name, a short word is a unit that must not be overlooked, even if it is not known.
    is_remark = len(addition) > 4 or addition.lower() in ("max", "min", "typ", "nom") or key(addition) in ("dc", "rms")
    if "input" in found.roles and not is_remark:
        return found._replace(unit=addition)
    return _ranked_lower(found)


def _numbered(text: str) -> ColumnHeading | None:
    """`Value 2`, `MPN1`. An input's name takes no number."""
    stem = key(text).rstrip("0123456789")
    found = _known_names().get(stem) if len(stem) > 2 or stem == "pn" else None
    return _ranked_lower(found) if found and not found.name else None


def _bilingual(text: str) -> ColumnHeading | None:
    """`Menge/Qty`, `数量Qty`. Both halves must be known names, unless their scripts differ."""
    pieces = [piece for piece in re.split(r"[\n/|()]", text) if piece.strip()]
    if len(pieces) == 1 and max(text) >= UNSPACED:
        pieces = ["".join(run) for _, run in groupby(text, str.isascii)]
    if len(pieces) != 2:
        return None
    first, second = (_known_names().get(key(piece)) for piece in pieces)
    if pieces[0].isascii() != pieces[1].isascii():
        return first or second
    return first if second else None


def _ranked_lower(found: ColumnHeading) -> ColumnHeading:
    """`Value 2` and `Qty (spare)` rank below `Value` and `Qty`."""
    return found._replace(roles={role: rank + _QUALIFIED_RANK for role, rank in found.roles.items()})


def guess_heading(text: str) -> ColumnHeading:
    """As `heading`, but a part of the name will do. Only for a row that is known to be the header."""
    found, name = heading(text), key(text[:LONGEST_NAME])
    may_name_a_variant = "variant" in name and not is_header_name(text)  # as `Qty (variant A)` does
    if found.name or not name or (found.roles and not may_name_a_variant):
        return found
    for role, pattern in shipped_table("bom/headers.fragments").data.items():
        if re.search(pattern, name):
            return ColumnHeading({role: _FRAGMENT_RANK})
    return UNKNOWN


@cache
def _names_of_kind(kind: str) -> frozenset[str]:
    return frozenset(map(key, listed(shipped_table("bom/headers.kinds").data[kind])))


def is_of_kind(header: str, kind: str) -> bool:
    """Whether a name is in one of the lists of `kinds` in tables/bom/headers.yaml, perhaps with a unit or a number."""
    return key(header[:LONGEST_NAME].partition("(")[0]).rstrip("0123456789") in _names_of_kind(kind)


def is_plain(found: ColumnHeading, role: str) -> bool:
    """Whether the name is one of the role's own, with nothing added."""
    return found.roles.get(role, _FRAGMENT_RANK) < _QUALIFIED_RANK
