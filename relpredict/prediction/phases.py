"""How a profile's phases are weighted, for every command.

A standard that counts calendar hours reads the phases itself. Under one that counts operating hours, each phase,
powered or not, is rated at its own temperature, and the rates are weighted by the phases' hours. Unpowered time counts
at its dormancy factor where the result is over calendar hours, and is left out where it is over operating hours.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from relpredict.core.errors import Faults
from relpredict.core.inputs import ABSOLUTE_TEMPS, Input, Origin
from relpredict.core.notes import Note, NoteKind
from relpredict.core.text import some
from relpredict.parts.model import Item, Part
from relpredict.profile.mission_keys import uses_coefficients
from relpredict.profile.model import Settings
from relpredict.standards.dormancy import dormancy_factor
from relpredict.standards.rate import Rate, Segment
from relpredict.standards.rating import rate_part
from relpredict.standards.registry import STANDARDS, Ambient, Rater, UsedPhase, Wanted, make_rater

# The conditions that a phase may set for itself.
_PHASE_CONDITIONS = ("env", "temp")


class _Slice(NamedTuple):
    """The powered or the unpowered hours of a phase, with the rater for its conditions."""

    phase: str
    hours: float
    powered: bool
    env: str | None
    rater: Rater


def rater_for(settings: Settings, calendar: bool = False, by_phase: bool = False) -> tuple[Rater, str]:
    """The rater of a run, and the hours that its rates count.

    `calendar` asks for calendar hours. `by_phase` asks for them too, with a rate for each phase even if all are alike.
    A mission profile always gets both: one whose phases name an env, that has no powered time, or that asks for
    mission coefficients.
    """
    basis, phases = STANDARDS[settings.std].hours_basis, settings.profile.phases
    faults = Faults()
    coefficients = uses_coefficients(settings.profile, faults)
    faults.raise_if_any()
    if basis == "calendar" or not phases:
        return make_rater(settings), "calendar" if calendar else basis
    if by_phase or coefficients or any(phase.env for phase in phases) or not any(phase.powered for phase in phases):
        rater = PhasedRater(_slices(settings, with_unpowered=True), settings, coefficients)
        rater.warnings = [*rater.warnings, *_mission_warnings(settings, rater.phases[0])]
        return rater, "calendar"
    slices = _slices(settings, with_unpowered=calendar)
    first = slices[0].rater
    alike = all(piece.powered and piece.rater is first for piece in slices)
    return first if alike else PhasedRater(slices, settings), "calendar" if calendar else basis


def unused_settings(settings: Settings, rater: Rater) -> Iterator[str]:
    """Warnings of what the options or a mission profile hold that a prediction passes over."""
    profile = settings.profile
    used = {*rater.conditions, *(rater.phases[0] if rater.phases else ())}
    for name in _given_as_options(settings):
        if name not in used:
            yield f"--{name} has no effect under {STANDARDS[settings.std].edition}"
    if uses_coefficients(profile, Faults()) and not (isinstance(rater, PhasedRater) and rater.coefficients):
        yield "the profile's vendor_method serves 217F only; makers' rates follow this standard's own rule"
    if stated := [phase.name for phase in profile.phases if phase.states_rate]:
        yield f"the profile's rate for {some(stated)} replaces the BOM's in `mission`, and nowhere else"


def _slices(settings: Settings, *, with_unpowered: bool) -> list[_Slice]:
    phases = settings.profile.phases
    names_envs = any(phase.env for phase in phases)
    raters: dict[tuple[Input | None, Input | None], Rater] = {}
    slices = []
    for phase in phases:
        env = _in_force(settings.env, phase.env, names_envs)
        temp = _in_force(settings.temp, phase.temp, names_envs)
        shares = {True: phase.powered, False: 1 - phase.powered if with_unpowered else 0.0}
        for powered, share in shares.items():
            if share > 0:
                if (env, temp) not in raters:
                    raters[env, temp] = make_rater(replace(settings, env=env, temp=temp))
                rater = raters[env, temp]
                used_env = rater.conditions.get("env", env)
                env_name = str(used_env.value) if used_env else None
                slices.append(_Slice(phase.name, phase.hours * share, powered, env_name, rater))
    return slices


def _in_force(overall: Input | None, own: float | str | None, names_envs: bool) -> Input | None:
    """An option replaces a phase's own condition. So does the top of the profile, unless its phases name their env."""
    if own is None:
        return overall
    if overall and (overall.origin is Origin.OPTION or not names_envs):
        return overall
    return Input(own, Origin.PROFILE)


def _given_as_options(settings: Settings) -> list[str]:
    overall = {"env": settings.env, "temp": settings.temp}
    return [name for name, given in overall.items() if given and given.origin is Origin.OPTION]


def _mission_warnings(settings: Settings, used: UsedPhase) -> Iterator[str]:
    for name in _given_as_options(settings):
        if name in used:
            yield f"--{name} replaces the {name} of every phase in the profile"
    for name, overall in (("env", settings.env), ("temp", settings.temp)):
        lacking = [phase.name for phase in settings.profile.phases if name not in phase.keys and not phase.states_rate]
        if lacking and overall is None and name in used:
            yield f"no {name} is given for {some(lacking)}, so the standard's default serves"


class PhasedRater(Rater):
    """Weights a standard's rates over slices of time. With `coefficients`, makers' rates take the mission method."""

    combines_raters = True

    def __init__(self, slices: Sequence[_Slice], settings: Settings, coefficients: bool = False) -> None:
        super().__init__(settings)
        self._slices = slices
        self._hours = math.fsum(piece.hours for piece in slices)
        self._raters = list(dict.fromkeys(piece.rater for piece in slices))
        self.rate_inputs = self._raters[0].rate_inputs
        first = self._raters[0].conditions
        known = [name for name in _PHASE_CONDITIONS if name in first]
        self.coefficients = coefficients and len(known) == len(_PHASE_CONDITIONS)
        self.conditions = {
            name: given
            for name, given in first.items()
            if all(rater.conditions[name].value == given.value for rater in self._raters)
        }
        self.phases = [
            {
                "name": piece.phase,
                "hours": piece.hours,
                "powered": piece.powered,
                **{name: piece.rater.conditions[name].value for name in known},
            }
            for piece in slices
        ]
        self.warnings = list(dict.fromkeys(warning for rater in self._raters for warning in rater.warnings))
        self._temp_varies = "temp" in first and "temp" not in self.conditions

    def rate(self, part: Part) -> Rate:
        notes: list[Note] = []
        if self.coefficients and "vendor_fit" in part.inputs:
            segments = self._by_coefficients(part)
        else:
            segments, notes = self._by_standard(part)
        running = {id(segment.rate) for segment in segments if segment.powered}
        for segment in segments:
            notes += segment.rate.notes if id(segment.rate) in running else map(_when_unpowered, segment.rate.notes)
        fixed = [name for name in ABSOLUTE_TEMPS if name in part.inputs]
        if fixed and self._temp_varies:
            text = f"the given {fixed[0]} holds whatever the phase's ambient"
            notes.append(Note(NoteKind.ASSUMPTION, fixed[0], text))
        worst = max(segments, key=lambda segment: (segment.powered, segment.rate.fit)).rate
        fit = math.fsum(segment.fit for segment in segments)
        return worst._replace(fit=fit, notes=tuple(dict.fromkeys(notes)), segments=tuple(segments))

    def _by_standard(self, part: Part) -> tuple[list[Segment], list[Note]]:
        rates = {rater: rate_part(part, rater) for rater in self._raters}
        segments, notes = [], []
        for piece in self._slices:
            dormancy = 1.0
            if not piece.powered:
                dormancy, note = dormancy_factor(part, piece.env, self.tables)
                notes.append(note)
            segments.append(self._segment(piece, rates[piece.rater], dormancy))
        return segments, notes

    def _by_coefficients(self, part: Part) -> list[Segment]:
        from relpredict.prediction.mission_coefficients import rate_in_phase

        segments = []
        for piece in self._slices:
            rate, dormancy = rate_in_phase(part, piece.rater, piece.powered, self.tables)
            segments.append(self._segment(piece, rate, dormancy))
        return segments

    def _segment(self, piece: _Slice, rate: Rate, dormancy: float) -> Segment:
        return Segment(piece.phase, piece.hours / self._hours, piece.powered, dormancy, rate)

    def ambient(self) -> Ambient:
        temps = [piece.rater.ambient().powered for piece in self._slices if piece.powered]
        return Ambient(max((temp for temp in temps if temp is not None), default=None))

    def wanted(self, part: Part) -> Wanted:
        return self._raters[0].wanted(part)

    def assemble(self, items: Sequence[Item]) -> Sequence[Item]:
        return self._raters[0].assemble(items)

    def board_parts(self, items: Sequence[Item]) -> Sequence[Part]:
        return self._raters[0].board_parts(items)


def _when_unpowered(note: Note) -> Note:
    """An unpowered part bears no load: only the operating rate that its dormancy factor scales is out of range."""
    if note.kind is not NoteKind.OVERSTRESS:
        return note
    return Note(NoteKind.OUT_OF_RANGE, f"unpowered {note.topic}", f"if it ran in an unpowered phase, {note.text}")
