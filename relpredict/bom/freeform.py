"""Lists as people type them, with no columns: `R1, R2 10k`, `U1 = LM358`, `4x 100nF`, `* red LED (2)`."""

import re
from functools import cache
from itertools import count
from typing import NamedTuple

from relpredict.bom.labels import has_digit, is_sentence, names_a_section
from relpredict.bom.vocabulary import words
from relpredict.core.errors import quote
from relpredict.core.regex import Regex
from relpredict.core.text import some
from relpredict.formats.limits import MAX_CELL_LENGTH, cell_too_long
from relpredict.formats.table import CellTable, make_sheet

TYPED = "typed list"
_LONGEST_LINE = 2_000
_DECORATION = Regex(r"^(?:[-*•+]|#+|[0-9]{1,3}[.)]) +|\*\*|(?<=\])\([^()]*\)|https?://\S+")
_TIMES = r"(?:[x×]|pcs?\.?|stk\.?|off|шт\.?)"
_LEADING = Regex(rf"(?i)([0-9]{{1,4}})\s*(?:{_TIMES}|[*@])\s+(?:- )?(.+)")
# `Header 2 x 5` and `100n (104)` hold no quantity.
_TRAILING = Regex(
    rf"(?i)(?<=\s)(?:\(?([0-9]{{1,4}}) ?{_TIMES}\)?|\(?(?:[x×]|(?<![0-9]\s)[x×] )([0-9]{{1,4}})\)?|\(([1-9][0-9]?)\))$"
)
_OTHER_NAME = Regex(r"(\w{1,40}(?= = )|[A-Za-z]{1,4}[1-9][0-9]?(?=: ))(?: =|:) (.+)")
_COLUMNS = Regex(r"[\t;|]|  |^,")


class _TypedLine(NamedTuple):
    refs: str
    qty: str
    rest: str


@cache
def _designator_lists() -> tuple[re.Pattern[str], re.Pattern[str]]:
    """Patterns for a list of designators at the start of a text, and at its end. `D1 M7` has only one."""
    prefix = "|".join(map(re.escape, sorted(words("designators", "prefixes")))).upper()
    number = r"[1-9][0-9]{0,2}(?: ?- ?(?P=prefix)[0-9]+|-[0-9]+)?\b"
    names = rf"(?P<refs>(?P<prefix>{prefix}){number}(?:(?:, *(?:{prefix})| (?P=prefix)){number})*+)"
    return re.compile(rf"{names}(?:\s*[:=]\s*|\s+[-–]\s+|\s+)"), re.compile(rf"\s\(?{names}\)?$")


def read_typed(text: str, sample: list[str], label: str, *, strict: bool) -> CellTable | None:
    """The list under a header of its own, if most lines that could be parts have a marked quantity.

    Designators will do as well, unless `strict`.
    """
    lines = [_split(line) for line in sample]
    parts = sum(1 for line in lines if line.qty or (line.refs and not strict))
    unmarked = [line.rest for line in lines if not line.refs and not line.qty]
    others = sum(1 for rest in unmarked if has_digit(rest) and not rest.endswith(":"))
    if parts <= 1.5 * others or parts < len(sample) / 3:
        return None
    rows = [["ref", "qty", "value", "description"]]
    doubtful = []
    for line in text.split("\n"):
        if len(line) > MAX_CELL_LENGTH:
            raise cell_too_long(label, len(rows))
        refs, qty, rest = _split(line)
        rest = " ".join(rest.split())
        if (refs or qty) and _may_be_no_part(line, refs, rest):
            doubtful.append(f"{len(rows)} ({quote(line.strip(), 40)})")
        rows.append([refs, qty, rest, ""] if rest.count(" ") < 3 else [refs, qty, "", rest])
    sheet = make_sheet(rows, count(0), label, format=TYPED)
    if doubtful:
        sheet.warnings.append(
            f"Counted, though it reads like a title or a sentence: row {some(doubtful, 4)}. Remove what is no part."
        )
    return sheet


def _may_be_no_part(line: str, refs: str, rest: str) -> bool:
    """`## Power stage (2)`, `Capacitors (12)`, `Author = me` and `U1 must have a heat sink` all have a part's form."""
    if line.lstrip().startswith("#") or is_sentence(rest):
        return True
    if not refs:
        return line.rstrip().endswith(")") and not has_digit(rest) and names_a_section(rest)
    return not has_digit(refs) and not has_digit(rest)


def _split(line: str) -> _TypedLine:
    if len(line) > _LONGEST_LINE:
        return _TypedLine("", "", line)
    qty, rest = _quantity(_DECORATION.sub("", line.strip()).strip())
    leading, trailing = _designator_lists()
    if match := leading.match(rest):
        after = rest[match.end() :]
        # Without a marked quantity, further columns may hold one, and are read as a table.
        if qty or not _COLUMNS.search(after):
            return _TypedLine(match["refs"], qty, after)
    elif qty and (match := trailing.search(rest)) and _could_be_as_many(match["refs"], int(qty)):
        return _TypedLine(match["refs"], qty, rest[: match.start()])
    elif match := _OTHER_NAME.fullmatch(rest):
        return _TypedLine(match[1], qty, match[2])
    return _TypedLine("", qty, rest)


def _quantity(line: str) -> tuple[str, str]:
    """The quantity that is marked at either end of a line, and the rest."""
    if match := _LEADING.fullmatch(line):
        return match[1], match[2]
    if match := _TRAILING.search(line):
        return "".join(match.groups("")), line[: match.start()].rstrip(" \t-–:,")
    return "", line


def _could_be_as_many(designators: str, qty: int) -> bool:
    """Whether the designators agree with the quantity. In `4x diode M7` they do not, so M7 is none."""
    return "-" in designators or len(designators.replace(",", " ").split()) == qty
