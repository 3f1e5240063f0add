"""How large a PDF report may be."""

from relpredict.core.errors import Fault, InputError

MOST_LINES, MOST_ROWS, MOST_CHARACTERS = 10_000, 50_000, 20_000_000


def check_lines(lines: int) -> None:
    """An appendix says so much of each line of a BOM that too many are refused before it is made."""
    _check(lines, MOST_LINES, "lines of BOMs")


def check_rows(rows: int) -> None:
    _check(rows, MOST_ROWS, "rows of tables")


def check_characters(characters: int) -> None:
    _check(characters, MOST_CHARACTERS, "characters")


def _check(count: int, most: int, what: str) -> None:
    if count > most:
        cause = f"the report has {count:,} {what}, and a PDF report holds at most {most:,}"
        raise InputError(Fault(cause, "Write the report as .xlsx, .csv or .json, or make the input smaller."))
