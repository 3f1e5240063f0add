"""Words that tables are known to hold. Finding them shows that a delimiter or an encoding was guessed rightly.

Here they are only lists of words. What a word means is for the caller of this package to say.
"""

import unicodedata
from functools import cache, lru_cache

from relpredict.core.inputs import find_input
from relpredict.core.regex import Regex
from relpredict.core.table_cache import kept_index
from relpredict.core.tables import shipped_table

LONGEST_NAME = 80
_WORD = Regex(r"[^\W_]+")


@lru_cache(maxsize=8192)
def key(text: str) -> str:
    """A name without case, accents, spaces or punctuation: `Qté.` is `qte`, and `Part #` is `partno`."""
    if not text.isascii():
        text = "".join(_WORD.findall(unicodedata.normalize("NFKD", text)))
    return "".join(_WORD.findall(text.replace("#", "no"))).casefold()


def is_header_name(text: str) -> bool:
    """Whether the whole text is a usual name for a column."""
    return len(text) <= LONGEST_NAME and (key(text) in _all_header_keys() or find_input(text) is not None)


@cache
def header_keys() -> dict[str, str]:
    """The key of each name in the tables of headers."""
    tables = [shipped_table(f"bom/headers.{name}") for name in ("names", "ratings", "spellings")]
    return kept_index(_keys_of, [names for table in tables for names in table.data.values()])


def _keys_of(lists: list[str]) -> dict[str, str]:
    return {name: key(name) for names in lists for name in names.split(", ")}


@cache
def _all_header_keys() -> frozenset[str]:
    return frozenset(header_keys().values())


@cache
def non_ascii_remarks() -> frozenset[str]:
    """Usual remarks in other languages than English, in lower case."""
    remarks = shipped_table("bom/words.marks").data["plain"].lower().split(", ")
    return frozenset(remark for remark in remarks if not remark.isascii())
