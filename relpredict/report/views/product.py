"""What the reports on a product of many boards share."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Protocol

from relpredict.analysis.system.blocks import Block
from relpredict.core.checks import Check
from relpredict.core.files import Source
from relpredict.core.results import JsonDict
from relpredict.core.text import some
from relpredict.core.title_block import TitleBlock
from relpredict.prediction.gates import is_unacceptably_incomplete
from relpredict.prediction.result import Prediction
from relpredict.report import sureness, wording
from relpredict.report.document import Cell, Document, Grid, Heading, Paragraph
from relpredict.report.formatting import shorten
from relpredict.report.notices import evidence_note
from relpredict.report.report import Report
from relpredict.report.views.board_report import board_junit

BRIEF_BLOCKS = 30
_DEEPEST_INDENT = 6


class ProductResult(Protocol):
    """The result of any study of a product."""

    @property
    def name(self) -> str: ...
    @property
    def predictions(self) -> Sequence[Prediction]: ...
    @property
    def sources(self) -> Sequence[Source]: ...
    @property
    def warnings(self) -> Sequence[str]: ...
    @property
    def title_block(self) -> TitleBlock: ...
    def to_dict(self) -> JsonDict: ...


def product_report(
    result: ProductResult,
    checks: Sequence[Check],
    document: Callable[[bool], Document],
    csv: Callable[[], bytes],
    remarks: Sequence[str],
) -> Report:
    """`remarks` are the lines of text for JUnit."""
    return Report(
        name=result.name,
        data=result.to_dict,
        document=document,
        sources=result.sources,
        title_block=result.title_block,
        warnings=result.warnings,
        checks=checks,
        incomplete=any(map(is_unacceptably_incomplete, result.predictions)),
        special={"csv": csv, "junit": partial(board_junit, result.name, checks, result.predictions, remarks)},
    )


def indented(block: Block, level: int) -> str:
    """In a tree, a block of an inner file needs no more than the name that it has there."""
    count = f" ×{block.count:,}" if block.count > 1 else ""
    return "· " * min(level, _DEEPEST_INDENT) + shorten(block.planning.name or block.name, 60) + count


def board_alerts(predictions: Sequence[Prediction]) -> list[Paragraph]:
    found = [
        Paragraph(f"{prediction.sources[0].name}: {alert.text}", alert.tone)
        for prediction in predictions
        for alert in wording.alerts(prediction)
    ]
    return list({alert.text: alert for alert in found}.values())


def board_names(root: Block) -> list[str]:
    """For each of `root.boards()`, the blocks that it serves and its file: many boards' files are called bom.csv."""
    users: dict[int, list[str]] = {id(board): [] for board in root.boards().values()}
    for block in root.walk():
        if block.prediction and block.name != block.prediction.sources[0].name:
            users[id(block.prediction)].append(block.name)
    files = [board.sources[0].name for board in root.boards().values()]
    return [f"{some(names, 3)} ({file})" if names else file for names, file in zip(users.values(), files, strict=True)]


def boards_grid(predictions: Sequence[Prediction], names: Sequence[str] = ()) -> list[Grid]:
    """Without `names`, a board goes by its file."""
    headings = [Heading("BOM"), Heading("Rated by"), Heading("Parts", "int"), Heading("FIT", "number")]
    headings += sureness.RANGE_HEADINGS
    has_vita = any(one.vita_total for one in predictions)
    rows = []
    for one, name in zip(predictions, names or [one.sources[0].name for one in predictions], strict=True):
        row: list[Cell] = [name, wording.conditions_line(one), one.total.parts, one.total.fit]
        row += sureness.range_cells(one.total.range)
        rows.append([*row, one.vita_total and one.vita_total.fit] if has_vita else row)
    if has_vita:
        headings.append(sureness.VITA_HEADING)
    return [Grid("Boards", headings, rows)] if rows else []


def board_caveats(predictions: Sequence[Prediction]) -> list[str]:
    """Each board's small print, with one note on the tables of them all."""
    if not predictions:
        return []
    own = [text for one in predictions for text in wording.small_print(one) if text != evidence_note(one.tables)]
    evidence = evidence_note({table.id: table for one in predictions for table in one.tables}.values())
    return [text for text in dict.fromkeys([*own, evidence, wording.DISCLAIMER]) if text]


def as_keys(texts: Iterable[str]) -> list[str]:
    """In a system file, the options that the texts name are keys."""
    return [
        text.replace("--board", "`board: yes`").replace("--defaults vita51", "`defaults: vita51`") for text in texts
    ]
