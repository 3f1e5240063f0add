"""One BOM under several standards, all on calendar hours."""

import math
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, Unpack

from relpredict.core.errors import Fault, Faults, suggest
from relpredict.core.files import Source
from relpredict.core.options import OptionSection, listed
from relpredict.core.results import DISCLAIMER, JsonDict, envelope
from relpredict.prediction.board import BomSource
from relpredict.prediction.json_result import basis_dict, total_dict
from relpredict.prediction.line import Line, Status
from relpredict.prediction.options import Options
from relpredict.prediction.predict import prepare, rate_board
from relpredict.prediction.result import Prediction
from relpredict.prediction.settings import parse_standard
from relpredict.profile.model import Settings
from relpredict.profile.read import shipped_profiles
from relpredict.standards.registry import STANDARDS

# What is compared where the user names none. Scripts rely on these columns, so a new standard is not added here.
USUAL_STANDARDS = ("mil217", "fides", "fides2022")
_HOURS_NOTE = (
    "FIDES counts calendar hours and MIL-HDBK-217F operating hours. Here all are on calendar hours: 217F's operating "
    "and dormant rates are weighted by their shares of the profile's time, with the Rome toolkit's dormancy factors."
)


class ComparedRow(NamedTuple):
    """A family or a line, with its FIT under each standard; None where that standard cannot rate it."""

    name: str
    line: Line | None
    parts: int
    fits: tuple[float | None, ...]

    @property
    def ratios(self) -> tuple[float | None, ...]:
        """Each standard's rate over the first's."""
        first = self.fits[0]
        return tuple(fit / first if first and fit is not None else None for fit in self.fits)


@dataclass(frozen=True)
class Comparison:
    """`predictions` are on calendar hours; `native` are the same on each standard's own hours."""

    predictions: tuple[Prediction, ...]
    native: tuple[Prediction, ...]
    families: list[ComparedRow]
    lines: list[ComparedRow]
    warnings: tuple[str, ...]

    @property
    def standards(self) -> list[str]:
        return [prediction.standard for prediction in self.predictions]

    @property
    def sources(self) -> tuple[Source, ...]:
        return self.predictions[0].sources

    @property
    def hours_note(self) -> str:
        others = [name for name in self.standards if name not in USUAL_STANDARDS and not _is_on_calendar_hours(name)]
        likewise = [f"{STANDARDS[name].edition} is put on calendar hours as 217F is." for name in others]
        return " ".join([_HOURS_NOTE, *likewise])

    @property
    def total(self) -> ComparedRow:
        fits = tuple(prediction.total.fit for prediction in self.predictions)
        return ComparedRow("total", None, self.predictions[0].total.parts, fits)

    def to_dict(self) -> JsonDict:
        def figures(row: ComparedRow) -> JsonDict:
            fit = dict(zip(self.standards, row.fits, strict=True))
            ratio = dict(zip(self.standards, row.ratios, strict=True))
            return {"parts": row.parts, "fit": fit, "ratio": ratio}

        tables = {table.id: table for each in self.predictions for table in each.tables}
        return {
            **envelope("compare"),
            "hours_basis": "calendar",
            "note": self.hours_note,
            "standards": [
                {**basis_dict(each), "total": total_dict(each), "native_total": native.total._asdict()}
                for each, native in zip(self.predictions, self.native, strict=True)
            ],
            "total": figures(self.total),
            "families": [{"name": row.name, **figures(row)} for row in self.families],
            "lines": [
                {"row": row.line.row, "refs": list(row.line.refs), "type": row.line.type, **figures(row)}
                for row in self.lines
                if row.line
            ],
            "warnings": list(self.warnings),
            "tables": [tables[name].to_dict() for name in sorted(tables)],
            "disclaimer": DISCLAIMER,
        }


def compare(bom: BomSource, standards: str | Sequence[str] = (), **options: Unpack[Options]) -> Comparison:
    """Rate a BOM by each of `standards` (default: 217F and both editions of FIDES) over the life `profile`.

    Ratios are to the first. `env` and `temp` apply to standards on operating hours; `method` and `defaults` to 217F.
    """
    faults = Faults()
    named = ",".join(listed(standards or options.get("std")))
    names = OptionSection({"std": named}, faults).parsed("std", _parse_standards) or []
    if not options.get("profile"):
        remedy = suggest("", shipped_profiles())
        faults.add(Fault("a comparison needs a life profile", remedy, column="--profile"))
    board, settings = prepare(bom, {**options, "std": None}, faults)
    predictions = tuple(rate_board(board, _settings_for(name, settings), faults, calendar=True) for name in names)
    native = tuple(
        each if _is_on_calendar_hours(each.standard) else rate_board(board, each.settings) for each in predictions
    )
    by_family = _rows(predictions, lambda line: line.family)
    families = [row._replace(name=row.line.family, line=None) for row in by_family if row.line]
    lines = _rows(predictions, lambda line: (line.row, line.refs))
    return Comparison(predictions, native, families, lines, _warnings(predictions))


def _parse_standards(text: object) -> list[str]:
    names = list(dict.fromkeys(parse_standard(word) for word in listed(text)))
    if len(names) != 1:
        return names or list(USUAL_STANDARDS)
    # One standard alone is set beside the first usual one, or beside the second where it is the first.
    first, second = USUAL_STANDARDS[:2]
    return [first, second] if names == [first] else [first, *names]


def _is_on_calendar_hours(standard: str) -> bool:
    return STANDARDS[standard].hours_basis == "calendar"


def _settings_for(standard: str, settings: Settings) -> Settings:
    """Each standard takes the options that it has. One on calendar hours takes its conditions from the phases."""
    method = settings.method if STANDARDS[standard].has_parts_count else Settings.method
    defaults = settings.defaults if STANDARDS[standard].has_vita_defaults else Settings.defaults
    settings = replace(settings, std=standard, method=method, defaults=defaults)
    return replace(settings, env=None, temp=None) if _is_on_calendar_hours(standard) else settings


def _rows(predictions: Sequence[Prediction], key: Callable[[Line], Hashable]) -> list[ComparedRow]:
    """A row for the lines of each key, the largest rate first."""
    groups: dict[Hashable, list[list[Line]]] = {}
    for index, prediction in enumerate(predictions):
        for line in prediction.lines:
            if line.status in (Status.RATED, Status.UNMODELLED):
                groups.setdefault(key(line), [[] for _ in predictions])[index].append(line)
    rows = []
    for by_standard in groups.values():
        lines = next(each for each in by_standard if each)
        parts = sum(line.qty for line in lines if line.row is not None)
        rows.append(ComparedRow(lines[0].label, lines[0], parts, tuple(map(_fit, by_standard))))
    return sorted(rows, key=lambda row: -max(fit or 0.0 for fit in row.fits))


def _fit(lines: list[Line]) -> float | None:
    return math.fsum(line.fit for line in lines) if any(line.rate for line in lines) else None


def _warnings(predictions: Sequence[Prediction]) -> tuple[str, ...]:
    """A warning that does not hold under every standard names those under which it does."""
    under: dict[str, list[str]] = {}
    for prediction in predictions:
        for warning in prediction.warnings:
            under.setdefault(warning, []).append(prediction.standard)
    return tuple(
        text if len(names) == len(predictions) else f"{', '.join(names)}: {text}" for text, names in under.items()
    )
