"""Finding a table's header under its titles, and the units that a header names."""

from collections.abc import Iterable, Sequence

from relpredict.core.regex import Regex

_BRACKETS = Regex(r"[(\[]([^()\[\]]*)[)\]]")
_NAME_AND_UNIT = Regex(r"([^(\[]{1,60})[(\[]([^)\]]{1,12})[)\]]")
_UNIT_WITHOUT_BRACKETS = (Regex(r"(?:, ?| in )(\S{1,8})$"), Regex(r"(%|ppm)"))


def find_header(scores: Iterable[float], *, nearly: float = 1.0, last: bool = False) -> int | None:
    """The index of the header, given the caller's score or yes-or-no test for each row. None if no row scores.

    Of the rows that score at least `nearly` times the best, the first is taken, or with `last` the last.
    """
    scores = list(scores)
    enough = nearly * max(scores, default=0)
    candidates = [index for index, score in enumerate(scores) if score > 0 and score >= enough]
    if not candidates:
        return None
    return candidates[-1] if last else candidates[0]


def in_brackets(header: str) -> list[str]:
    return [text.strip() for text in _BRACKETS.findall(header)]


def without_brackets(header: str) -> str:
    return _BRACKETS.sub(" ", header)


def header_unit(header: str) -> str:
    """The unit in `Drift (%)`, `Drift [ppm]`, `Drift, mV` or `Drift %`."""
    for pattern in (_BRACKETS, *_UNIT_WITHOUT_BRACKETS):
        if match := pattern.search(header):
            return match[1].strip()
    return ""


def split_unit(header: str) -> tuple[str, str]:
    """The name and the unit of `Power (mW)`. A header of any other form is all name."""
    match = _NAME_AND_UNIT.fullmatch(header)
    return (match[1].strip(), match[2]) if match else (header, "")


def with_units(names: Sequence[str], units: Sequence[str]) -> list[str]:
    """A row of names and the row of units under it, as one header."""
    header = []
    for name, cell in zip(names, units, strict=True):
        unit = cell.strip("()[]-")
        header.append(f"{name} ({unit})" if unit and unit != header_unit(name) else name)
    return header
