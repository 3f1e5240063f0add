"""A panel's BOM, in which each designator also names its board: `Board_0-R1`, `R1_PCB2`."""

import re
from collections import defaultdict

from relpredict.bom.model import Row
from relpredict.bom.rows.item_rows import split_off
from relpredict.bom.rows.items import TableItem
from relpredict.bom.vocabulary import key
from relpredict.core.regex import Regex

_BOARD = r"(?:board|brd|pcba?|panel|platine|carte|nutzen)[_-]?[0-9]{1,4}"
_BOARD_OF_REF = Regex(rf"(?i)^({_BOARD})[-_:./](?=[a-z])|(?<=[0-9])[-_:.@]({_BOARD})$")
_NUMBERED_COPY = Regex(r"([A-Za-z]{1,4}[0-9]{1,6})[-_#@]([0-9]{1,3})")
_SAMPLE = 200


def _board_of(ref: str) -> str:
    found = _BOARD_OF_REF.search(ref[:100])
    return found[1] or found[2] if found else ""


def panel_boards(items: list[TableItem]) -> list[str]:
    """The boards that the designators name, if they name several."""
    if not any(re.search(_BOARD, item.ref[:100], re.IGNORECASE) for item in items[:_SAMPLE]):
        return []
    boards = dict.fromkeys(_board_of(ref) for item in items for ref in re.split(r"[\s,;]+", item.ref))
    boards.pop("", None)
    return list(boards) if len(boards) > 1 else []


def check_numbered_copies(items: list[TableItem]) -> list[str]:
    """Some panelisers only number the copies: R1_1, R1_2. A board with channels also has parts outside them."""
    copies: dict[str, set[str]] = defaultdict(set)
    for item in items:
        for ref in (ref for row in item.rows for ref in row.refs):
            numbered = _NUMBERED_COPY.fullmatch(ref)
            if not numbered:
                return []
            copies[numbered[1]].add(numbered[2])
    counts = {len(numbers) for numbers in copies.values()}
    if len(copies) < 3 or len(counts) > 1 or counts == {1}:
        return []
    return [
        f"Every designator is there {counts.pop()} times with a number after it, as on a panel of several boards, and "
        "all are counted. If they are no channels of one board, export the BOM of a single board."
    ]


def keep_one_board(items: list[TableItem], board: str) -> None:
    """Leave out the parts of the other boards."""
    for item in items:
        item.rows = [kept for row in item.rows for kept in _on_board(row, board)]


def _on_board(row: Row, board: str) -> list[Row]:
    others = [ref for ref in row.refs if key(_board_of(ref)) not in ("", key(board))]
    if row.not_fitted or not others:
        return [row]
    return split_off(row, dict.fromkeys(others, f"not on {board}"))
