"""The word lists under tables/bom/, and the form in which words are compared."""

from functools import cache

from relpredict.core.regex import Regex
from relpredict.core.tables import shipped_table
from relpredict.formats.known_words import key as key
from relpredict.formats.table import UNSAVED

WORD = Regex(r"[^\W_]+")
UNSPACED = "\u2e80"  # the scripts from this character on, such as Chinese, put no spaces between words


def listed(names: str) -> list[str]:
    return names.split(", ")


@cache
def words(table: str, *names: str) -> frozenset[str]:
    """The words of one or more lists of tables/bom/words.yaml, for comparison with `text.lower()`."""
    lists = shipped_table(f"bom/words.{table}").data
    return frozenset(word for name in names for word in listed(lists[name].lower()))


@cache
def keys(table: str, *names: str) -> frozenset[str]:
    """The same words, for comparison with `key(text)`."""
    return frozenset(map(key, words(table, *names)))


def is_blank(text: str) -> bool:
    """Whether a cell is empty, or holds only a dash or N/A."""
    return not text or text.lower() in words("answers", "nothing")


def is_error(cell: str) -> bool:
    """Whether a cell holds a spreadsheet's error, such as #REF!, or a formula without a saved value."""
    return cell[:1] == "#" and (cell == UNSAVED or cell.lower() in words("rows", "errors"))
