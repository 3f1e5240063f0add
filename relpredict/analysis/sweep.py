"""A board's rate over temperatures, environments and profiles."""

import os
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, cast

from relpredict.analysis.sweep_axes import check_size, read_axes
from relpredict.core.checks import Check
from relpredict.core.errors import Faults
from relpredict.core.files import Source, StrPath
from relpredict.core.inputs import ABSOLUTE_TEMPS, Input, Origin
from relpredict.core.notes import NoteKind
from relpredict.core.options import listed
from relpredict.core.results import DISCLAIMER, JsonDict, envelope
from relpredict.core.text import plural
from relpredict.prediction.board import Board, BomSource
from relpredict.prediction.conditions import with_condition
from relpredict.prediction.gates import is_unacceptably_incomplete, objections
from relpredict.prediction.json_result import basis_dict
from relpredict.prediction.options import Options
from relpredict.prediction.predict import prepare, rate_board
from relpredict.prediction.result import Prediction
from relpredict.prediction.settings import make_settings
from relpredict.prediction.totals import TotalFigures
from relpredict.profile.model import Settings

Temperatures = str | float | Sequence[float] | None
USUAL_TEMPS = [25.0, 35.0, 45.0, 55.0, 65.0, 75.0, 85.0]
USUAL_OFFSETS = [-20.0, -10.0, 0.0, 10.0, 20.0, 30.0, 40.0]
# The span that is searched for the highest ambient or offset, and the first step, in tenths of a degree.
SEARCHED = {"temp": (-550, 1500), "temp_offset": (-800, 1000)}
SEARCH_STRIDE = 200


class Point(NamedTuple):
    """`series` names the profile and environment. `temp` is None where a profile's phases have their own."""

    series: str
    profile: str | None
    env: str | None
    temp: float | None
    temp_offset: float
    total: TotalFigures
    overstressed: int

    def to_dict(self) -> JsonDict:
        fields = self._asdict()
        del fields["total"]
        return {**fields, **self.total._asdict()}


class Ceiling(NamedTuple):
    """The highest ambient, or offset, to 0.1 °C, at which a series meets the target; None if there is none.

    `limited_by` is mtbf, overstress, incomplete, or search where the target is met over the whole span searched.
    """

    series: str
    highest: float | None
    limited_by: str


@dataclass(frozen=True)
class Sweep:
    """`axis` is temp or temp_offset. `fixed_parts` have an absolute temperature, and do not follow it."""

    first: Prediction
    axis: str
    points: list[Point]
    ceilings: list[Ceiling]
    fixed_parts: int
    incomplete: bool
    sources: tuple[Source, ...]
    warnings: tuple[str, ...]

    @property
    def checks(self) -> list[Check]:
        what = "ambient" if self.axis == "temp" else "offset"
        return [_check(ceiling, what, self.first.settings.min_mtbf or 0) for ceiling in self.ceilings]

    def to_dict(self) -> JsonDict:
        basis = basis_dict(self.first)
        swept = ("env", "temp", "temp_offset", "profile")
        return {
            **envelope("sweep"),
            "standard": basis["standard"],
            "edition": basis["edition"],
            "sources": [source.to_dict() for source in self.sources],
            "conditions": {name: value for name, value in basis["conditions"].items() if name not in swept},
            "axis": self.axis,
            "points": [point.to_dict() for point in self.points],
            "min_mtbf": self.first.settings.min_mtbf,
            "ceilings": [ceiling._asdict() for ceiling in self.ceilings],
            "fixed_parts": self.fixed_parts,
            "gates": [check.to_dict() for check in self.checks],
            "tables": [table.to_dict() for table in self.first.tables],
            "warnings": list(self.warnings),
            "disclaimer": DISCLAIMER,
        }


def _check(ceiling: Ceiling, what: str, target: float) -> Check:
    series, highest, limited_by = ceiling
    if highest is None:
        why = {
            "overstress": ": parts are overstressed",
            "incomplete": ": not every part has a rate (see --allow-incomplete)",
        }
        text = f"no {what} meets an MTBF of {target:,.10g} h"
    else:
        why = {"overstress": "; above it, parts are overstressed", "search": ", where the search ends"}
        text = f"{target:,.10g} h is met up to {highest:g} °C {what}"
    return Check(f"min-mtbf {series}", highest is not None, f"{series}: {text}{why.get(limited_by, '')}")


def sweep(
    bom: BomSource,
    *,
    env: str | Sequence[str] | None = None,
    temp: Temperatures = None,
    temp_offset: Temperatures = None,
    profile: StrPath | Sequence[StrPath] | None = None,
    progress: Callable[[Sequence[Settings]], Iterable[Settings]] = iter,
    **options: Any,
) -> Sweep:
    """Rate a board at every combination of the values given; other options are as for `predict`.

    `env` is "all" or a list, and a temperature is a list or "FROM:TO:STEP". With `min_mtbf`, each series also gets
    the highest temperature that meets it. `progress` may wrap the runs in a progress bar.
    """
    faults = Faults()
    axes = read_axes(env, temp, temp_offset, faults)
    is_one_file = isinstance(profile, str | os.PathLike) and os.path.isfile(profile)
    profiles: Sequence[str | None] = [str(profile)] if is_one_file else listed(profile)
    options_by_profile = [cast(Options, {**options, "profile": name}) for name in profiles or [None]]
    bases = [make_settings(each, faults) for each in options_by_profile]
    has_phases = any(base.profile.phases for base in bases)
    if not axes.temps and not axes.offsets and len(axes.envs) < 2 and len(bases) < 2:
        axes = axes._replace(offsets=USUAL_OFFSETS) if has_phases else axes._replace(temps=USUAL_TEMPS)
    axis = "temp_offset" if len(axes.offsets) > 1 or (has_phases and not axes.temps) else "temp"
    check_size(axes, len(bases), faults)
    boards: dict[object, Board] = {}
    for base, each in zip(bases, options_by_profile, strict=True):
        if _board_key(base) not in boards:
            boards[_board_key(base)], _ = prepare(bom, each, faults)

    def board_for(run: Settings) -> Board:
        return boards[_board_key(run)]

    series = _varied(bases, "env", axes.envs)
    runs = _varied(_varied(series, "temp", axes.temps), "temp_offset", axes.offsets)
    first = rate_board(board_for(runs[0]), runs[0], faults)
    points, incomplete = [], False
    known, beyond_range = _out_of_range(first), []
    for run in progress(runs):
        prediction = first if run is runs[0] else rate_board(board_for(run), run)
        points.append(_point(prediction, len(bases) > 1))
        incomplete |= is_unacceptably_incomplete(prediction)
        texts = [text for key, text in _out_of_range(prediction).items() if key not in known]
        if texts and not prediction.overstressed:
            beyond_range.append(texts[0])

    series_starts = range(0, len(runs), len(runs) // len(series))
    ceilings = [
        _ceiling(points[at].series, board_for(runs[at]), runs[at], axis) for at in series_starts if runs[at].min_mtbf
    ]
    others = [source for base in bases for source in (*board_for(base).sources, *base.sources)]
    sources = tuple(dict.fromkeys([*first.sources, *others]))
    warnings = _warnings(first, points, beyond_range)
    return Sweep(first, axis, points, ceilings, count_fixed_parts(first), incomplete, sources, warnings)


def count_fixed_parts(prediction: Prediction) -> int:
    """The rated parts that have a stated temperature, and so do not follow the ambient."""
    return sum(group.qty for group in prediction.groups if any(name in group.part.inputs for name in ABSOLUTE_TEMPS))


def _board_key(run: Settings) -> object:
    """Profiles that agree in these read the BOM alike."""
    profile = run.profile
    return profile.libraries, profile.netlist, repr(profile.reading), repr(profile.keys.raw("rails"))


def _out_of_range(prediction: Prediction) -> dict[tuple[int | None, str], str]:
    """The notes on parts that are outside their model's range, by row and topic."""
    return {
        (group.lines[0].row, note.topic): f"{group.lines[0].label}: {note.text}"
        for group in prediction.groups
        for note in group.rate.notes
        if note.kind is NoteKind.OUT_OF_RANGE
    }


def _varied(runs: list[Settings], name: str, values: Sequence[float | str]) -> list[Settings]:
    """Each run at each of the values, if there are any."""
    return [with_condition(run, name, value) for run in runs for value in values] or runs


def _point(prediction: Prediction, several_profiles: bool) -> Point:
    settings = prediction.settings
    env, temp = _condition(prediction, "env", settings.env), _condition(prediction, "temp", settings.temp)
    profile = settings.profile.name or None
    series = profile or prediction.standard
    if env:
        series = f"{profile} {env}" if profile and several_profiles else env
    overstressed = sum(line.qty for line in prediction.overstressed)
    return Point(series, profile, env, temp, settings.temp_offset, TotalFigures(*prediction.total), overstressed)


def _condition(prediction: Prediction, name: str, setting: Input | None) -> Any:
    """A board-wide condition as the standard used it. Under one that lacks it, the swept value names the point."""
    if name in prediction.conditions:
        return prediction.conditions[name].value
    return setting.value if setting and setting.origin is Origin.OPTION else None


def _ceiling(series: str, board: Board, settings: Settings, axis: str) -> Ceiling:
    """Step down from the hot end to a point that passes, then bisect. A rate may rise again towards the cold end."""

    def obstacle(tenths: int) -> str:
        prediction = rate_board(board, with_condition(settings, axis, tenths / 10))
        if prediction.total.mtbf_hours < (settings.min_mtbf or 0):
            return "mtbf"
        if prediction.overstressed:
            return "overstress"
        return "incomplete" if objections(prediction) else ""

    lowest, good = SEARCHED[axis]
    bad, limited_by = good + 1, "search"
    while found := obstacle(good):
        if good == lowest:
            return Ceiling(series, None, found)
        bad, limited_by = good, found
        good = max(good - SEARCH_STRIDE, lowest)
    while bad - good > 1:
        middle = (good + bad) // 2
        if found := obstacle(middle):
            bad, limited_by = middle, found
        else:
            good = middle
    return Ceiling(series, good / 10, limited_by)


def _warnings(first: Prediction, points: list[Point], beyond_range: list[str]) -> tuple[str, ...]:
    """The first point's warnings, and what the other points add. `beyond_range` has an example for each point."""
    warnings = list(first.warnings)
    if beyond_range:
        count = f"{plural(len(beyond_range), 'point')} of {len(points):,}"
        warnings.append(f"parts leave their model's range at {count}, as {beyond_range[0]}")
    if stressed := [point for point in points if point.overstressed]:
        warnings.append(f"parts are overstressed at {plural(len(stressed), 'point')} of {len(points):,}")
    gaps = dict.fromkeys(point.series for point in points if not point.total.complete)
    if gaps and first.total.complete:
        warnings.append(f"a line is unmodelled in {', '.join(gaps)}, so those rates are lower bounds")
    return tuple(warnings)
