"""Many boards under the same options."""

import glob
import os
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple, Unpack

from relpredict.core.checks import Check
from relpredict.core.errors import Fault, Faults, InputError
from relpredict.core.files import Source, StrPath
from relpredict.core.results import DISCLAIMER, JsonDict, envelope
from relpredict.core.tables import Table
from relpredict.prediction.board import load_board, load_library
from relpredict.prediction.gates import checks, is_unacceptably_incomplete
from relpredict.prediction.json_result import basis_dict, total_with_vita
from relpredict.prediction.options import Options
from relpredict.prediction.phases import rater_for
from relpredict.prediction.predict import rate_board
from relpredict.prediction.result import Prediction
from relpredict.prediction.settings import make_settings
from relpredict.prediction.totals import Total
from relpredict.prediction.vita_total import VitaTotal
from relpredict.profile.model import Settings


class BoardSummary(NamedTuple):
    """`status` is error, failed, incomplete or ok, as the exit codes 2, 1, 3 and 0 of a single run."""

    file: str
    status: str
    total: Total | None = None
    sha256: str = ""
    checks: Sequence[Check] = ()
    warnings: Sequence[str] = ()
    faults: Sequence[Fault] = ()
    vita_total: VitaTotal | None = None

    def to_dict(self) -> JsonDict:
        return {
            "file": self.file,
            "status": self.status,
            "sha256": self.sha256,
            "total": self.total and total_with_vita(self.total, self.vita_total),
            "gates": [check.to_dict() for check in self.checks],
            "warnings": list(self.warnings),
            "errors": [str(fault) for fault in self.faults],
        }


@dataclass(frozen=True)
class Batch:
    """`example` is the first board that could be rated; it shows the conditions that all share.

    `tables` are those that any of the boards used.
    """

    boards: list[BoardSummary]
    settings: Settings
    shared_sources: tuple[Source, ...]
    example: Prediction | None
    tables: Sequence[Table] = ()

    @property
    def sources(self) -> tuple[Source, ...]:
        boms = (Source("bom", board.file, board.sha256, Path(board.file)) for board in self.boards)
        return (*boms, *self.shared_sources)

    def to_dict(self) -> JsonDict:
        return {
            **envelope("batch"),
            "standard": self.settings.std,
            **(basis_dict(self.example) if self.example else {}),
            "sources": [source.to_dict() for source in self.shared_sources],
            "boards": [board.to_dict() for board in self.boards],
            "tables": [table.to_dict() for table in self.tables],
            "disclaimer": DISCLAIMER,
        }


def expand_patterns(names: Iterable[StrPath]) -> list[str]:
    """File names with their wildcards expanded, which a Windows shell does not do."""
    files: list[str] = []
    for name in (os.fspath(path) for path in names):
        matches = [] if os.path.exists(name) else sorted(glob.glob(name))
        files += matches or [name]
    return list(dict.fromkeys(files))


def batch(
    boms: Iterable[StrPath], *, each: Callable[[str, Prediction], None] | None = None, **options: Unpack[Options]
) -> Batch:
    """Rate every BOM, and hand each prediction with its file's name to `each`. Only summaries are kept.

    A bad BOM becomes a board with the status "error". Bad options raise `InputError`.
    """
    faults = Faults()
    settings = make_settings(options, faults)
    library = load_library(options, settings.profile, faults)
    faults.raise_if_any()
    # Settings that the standard refuses are one fault, not one per board.
    rater_for(settings)
    boards, example = [], None
    tables: dict[str, Table] = {}
    for name in (os.fspath(path) for path in boms):
        faults = Faults()
        try:
            board = load_board(name, options, settings, faults, library)
            prediction = rate_board(board, settings, faults)
            if each:
                each(name, prediction)
        except InputError as error:
            boards.append(BoardSummary(name, "error", faults=error.faults))
        else:
            boards.append(_summary(name, prediction))
            example = example or prediction
            tables |= {table.id: table for table in prediction.tables}
    return Batch(boards, settings, (*library.sources, *settings.sources), example, tuple(tables.values()))


def _summary(name: str, prediction: Prediction) -> BoardSummary:
    verdicts = checks(prediction)
    status = "ok"
    if not all(check.passed for check in verdicts):
        status = "failed"
    elif is_unacceptably_incomplete(prediction):
        status = "incomplete"
    sha256 = prediction.board.bom.source.sha256
    total = prediction.total.detached()
    return BoardSummary(name, status, total, sha256, verdicts, prediction.warnings, vita_total=prediction.vita_total)
