"""A row per board."""

import os
from collections import Counter
from functools import partial

from relpredict.analysis.batch import Batch, BoardSummary
from relpredict.core.checks import Check
from relpredict.core.text import plural
from relpredict.prediction.totals import Total
from relpredict.report import sureness, wording
from relpredict.report.csvfile import write_rows
from relpredict.report.document import Block, Cell, Document, Fact, Grid, Heading, Paragraph, Tone
from relpredict.report.notices import verdicts
from relpredict.report.report import Report

_SURENESS_COLUMNS = ("low_fit", "high_fit", "narrow_by", "vita51_fit")
_TONES: dict[str, Tone] = {"ok": "plain", "incomplete": "warning", "failed": "bad", "error": "bad"}


def batch_report(batch: Batch) -> Report:
    checks = [
        Check(f"{board.file} {check.name}", check.passed, f"{board.file}: {check.message}")
        for board in batch.boards
        for check in board.checks
    ]
    return Report(
        name="batch",
        data=batch.to_dict,
        document=partial(_document, batch),
        sources=batch.sources,
        title_block=batch.settings.profile.title_block,
        checks=checks,
        incomplete=any(board.status == "incomplete" for board in batch.boards),
        special={"junit": partial(_junit, batch), "csv": partial(_csv, batch)},
    )


def _csv(batch: Batch) -> bytes:
    blank = [None] * len(Total._fields)
    rows = [(board.file, board.status, *(board.total or blank), _details(board)) for board in batch.boards]
    rows = [(*row, *_sureness_cells(board)) for row, board in zip(rows, batch.boards, strict=True)]
    return write_rows([("file", "status", *Total._fields, "details", *_SURENESS_COLUMNS), *rows])


def _sureness_cells(board: BoardSummary) -> list[Cell]:
    if board.total is None:
        return [None] * len(_SURENESS_COLUMNS)
    likely, vita = board.total.range, board.vita_total
    return [likely.low_fit, likely.high_fit, _wanted(board.total), vita.fit if vita else None]


def _wanted(total: Total) -> str:
    return "; ".join(fact.text for fact in total.range.narrow_by)


def _remarks(board: BoardSummary) -> list[str]:
    if (total := board.total) is None:
        return []
    facts = [Fact("Failure rate", total.fit, "number", "FIT"), sureness.range_fact(total.range)]
    facts += sureness.vita_facts(board.vita_total)
    return sureness.remarks(facts, sureness.narrowing_of(total.range), board.file)


def _junit(batch: Batch) -> bytes:
    from relpredict.report import junit

    cases = [Check(board.file, board.status == "ok", _details(board)) for board in batch.boards]
    return junit.render("batch", cases, [text for board in batch.boards for text in _remarks(board)])


def _details(board: BoardSummary) -> str:
    return " | ".join([board.status, *map(str, board.faults), *(c.message for c in board.checks), *board.warnings])


def _document(batch: Batch, everything: bool) -> Document:
    headings = [Heading("File"), Heading("Parts", "int"), Heading("FIT", "number"), *sureness.RANGE_HEADINGS]
    headings += [Heading("MTBF, h", "hours"), Heading("Warnings", "int"), Heading("Status")]
    folders = {os.path.dirname(board.file) for board in batch.boards}
    folder = folders.pop() if len(folders) == 1 else ""
    names = [os.path.basename(board.file) if folder else board.file for board in batch.boards]
    rows = [_row(board, name) for board, name in zip(batch.boards, names, strict=True)]
    counts = Counter(board.status for board in batch.boards)
    blocks: list[Block] = [
        Grid("", headings, rows, [_TONES[board.status] for board in batch.boards]),
        Paragraph(", ".join(f"{counts[status]:,} {status}" for status in _TONES if counts[status]) + "."),
        *(_reasons(batch, names) if everything else []),
        _narrowing(batch, names),
    ]
    subtitle = ""
    if batch.example:
        subtitle = f"{wording.conditions_line(batch.example)}, {batch.example.hours_basis} hours"
        blocks += wording.footer(batch.example, more_tables=batch.tables)
    boards = plural(len(batch.boards), "board")
    return Document(f"{boards} in {folder}" if folder else boards, subtitle, blocks)


def _reasons(batch: Batch, names: list[str]) -> list[Grid]:
    """What lies behind each status and each count of warnings."""
    rows = []
    for board, name in zip(batch.boards, names, strict=True):
        texts = [f"{fault.place}: {fault.cause}" for fault in board.faults]
        texts += [*(verdict.text for verdict in verdicts(board.checks)), *board.warnings]
        rows += [[name, text] for text in texts]
    return [Grid("Errors, gates and warnings", [Heading("File"), Heading("Note")], rows)] if rows else []


def _narrowing(batch: Batch, names: list[str]) -> Grid:
    headings = [Heading("File"), Heading("To narrow its range, give")]
    has_vita = any(board.vita_total for board in batch.boards)
    rows: list[list[Cell]] = []
    for board, name in zip(batch.boards, names, strict=True):
        if board.total and (board.total.range.narrow_by or board.vita_total):
            vita = [board.vita_total.fit if board.vita_total else None] if has_vita else []
            rows.append([name, _wanted(board.total), *vita])
    return Grid("", [*headings, sureness.VITA_HEADING] if has_vita else headings, rows)


def _row(board: BoardSummary, name: str) -> list[Cell]:
    total, status = board.total, str(board.status)
    if total is None:
        return [name, None, None, None, None, None, None, status]
    if not total.complete and status != "incomplete":
        status += ", incomplete"
    likely = sureness.range_cells(total.range)
    return [name, total.parts, total.fit, *likely, total.mtbf_hours, len(board.warnings), status]
