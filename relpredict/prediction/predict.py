"""A BOM and options to a prediction."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Unpack

from relpredict.core.errors import BadValue, Fault, Faults, InputError
from relpredict.core.inputs import Origin
from relpredict.core.notes import Note, NoteKind
from relpredict.parts.model import Item, Part
from relpredict.prediction.board import Board, BomSource, load_board
from relpredict.prediction.line import Line, Status
from relpredict.prediction.options import Options
from relpredict.prediction.outcome import PartOutcome, outcome_of
from relpredict.prediction.phases import rater_for, unused_settings
from relpredict.prediction.result import Prediction
from relpredict.prediction.settings import make_settings
from relpredict.prediction.warnings import line_warnings
from relpredict.profile.fallbacks import apply_profile
from relpredict.profile.model import Settings
from relpredict.standards.registry import Rater


def predict(bom: BomSource, **options: Unpack[Options]) -> Prediction:
    """The failure rate of the board in `bom`: a path, "-" for standard input, or a DataFrame.

    Options are named as on the command line. Raises `InputError` with every fault in the input.
    """
    faults = Faults()
    board, settings = prepare(bom, options, faults)
    return rate_board(board, settings, faults)


def prepare(bom: BomSource, options: Options, faults: Faults) -> tuple[Board, Settings]:
    """Faults in the BOM's cells stay in `faults`, so that rating can add its own. Others end the run here."""
    settings = make_settings(options, faults)
    settings_are_sound = not faults
    board = load_board(bom, options, settings, faults)
    if not settings_are_sound:
        faults.raise_if_any()
    return board, settings


def rate_board(
    board: Board, settings: Settings, faults: Faults | None = None, *, calendar: bool = False, by_phase: bool = False
) -> Prediction:
    """Raises `InputError` with `faults` and its own, if there are any. `rater_for` explains the keywords."""
    faults = Faults() if faults is None else faults
    settings = replace(settings, tables=settings.tables.fresh())
    items, profile_warnings = apply_profile(board.items, settings.profile)
    try:
        rater, hours_basis = rater_for(settings, calendar, by_phase)
        items = rater.assemble(items)
        lines = _rate_items(items, rater, board, settings, faults)
        if settings.board:
            parts = rater.board_parts([item for item in items if not item.not_fitted])
            added = _rate_items([Item(0, (), 1, part) for part in parts], rater, board, settings, faults)
            lines += [line._replace(row=None) for line in added]
    except InputError as error:
        faults.add(*error.faults)
    except BadValue as error:
        faults.add(error.at(settings.profile.label, column=error.name))
    faults.raise_if_any()
    warnings = (
        *board.warnings,
        *settings.profile.warnings,
        *profile_warnings,
        *rater.warnings,
        *unused_settings(settings, rater),
        *line_warnings(lines),
    )
    tables = (*(board.circuit.tables if board.circuit else ()), *settings.tables.used())
    return Prediction(lines, hours_basis, rater.conditions, rater.phases, warnings, tables, board, settings)


def _rate_items(items: Sequence[Item], rater: Rater, board: Board, settings: Settings, faults: Faults) -> list[Line]:
    """Items of identical parts share one `Part`, which is rated once."""
    outcomes: dict[int, PartOutcome] = {}
    loose = {column.field for column in board.bom.columns if column.loose}
    lines = []
    reported: set[tuple[str, str]] = set()
    for item in items:
        part = item.part
        outcome = PartOutcome(Status.NOT_FITTED, remark=item.not_fitted) if item.not_fitted else outcomes.get(id(part))
        if outcome is None:
            try:
                outcome = outcomes[id(part)] = _rate_tolerantly(part, rater, loose)
            except BadValue as error:
                # One cell of a library may serve every line of a type, and is one fault.
                given = part.inputs.get(error.name)
                cell = given.note if given and given.origin is Origin.LIBRARY else ""
                if not cell or (cell, error.cause) not in reported:
                    faults.add(_locate(error, item.row, part, board, settings))
                reported.add((cell, error.cause))
                continue
        status, rate, remark, notes = outcome
        lines.append(Line(item.row, item.refs, item.qty, status, part, rate, remark, item.assembly, item.notes + notes))
    return lines


def _rate_tolerantly(part: Part, rater: Rater, loose: set[str]) -> PartOutcome:
    """A stray word in a CAD tool's own column, such as Quality, is passed over with a warning."""
    try:
        return outcome_of(part, rater)
    except BadValue as error:
        given = part.inputs.get(error.name)
        if error.name not in loose or not given or given.origin is not Origin.BOM or not isinstance(given.value, str):
            raise
        note = Note(NoteKind.WARNING, f"unread {error.name}", f"{error.cause}, so the default serves. {error.remedy}")
        others = {name: value for name, value in part.inputs.items() if name != error.name}
    outcome = _rate_tolerantly(part._replace(inputs=others), rater, loose)
    if outcome.rate is None:
        return outcome
    return outcome._replace(rate=outcome.rate._replace(notes=(*outcome.rate.notes, note)))


def _locate(error: BadValue, row: int, part: Part, board: Board, settings: Settings) -> Fault:
    """A model knows which input is wrong, and its origin says which file to mend."""
    given = part.inputs.get(error.name)
    if given and given.origin is Origin.PROFILE:
        return error.at(settings.profile.label, column=given.note or error.name)
    if given and given.origin is Origin.LIBRARY:
        return error.at(board.bom.label, row, f"{error.name} from the library ({given.note})")
    header = next((column.header for column in board.bom.columns if column.field == error.name), error.name)
    return error.at(board.bom.label, row or None, header and f"column {header}")
