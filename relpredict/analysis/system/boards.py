"""The blocks that are BOMs. Each distinct BOM and set of options is rated once."""

import json
import os
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import cast

from relpredict.analysis.system.conditions import Scope, StatedOption
from relpredict.analysis.system.limits import MOST_BOMS
from relpredict.core.errors import BadValue, Fault, Faults, InputError
from relpredict.core.section import Section
from relpredict.core.text import some
from relpredict.prediction.options import OPTION_KINDS, OptionKind, Options
from relpredict.prediction.phases import rater_for
from relpredict.prediction.predict import prepare, rate_board
from relpredict.prediction.result import Prediction
from relpredict.prediction.settings import checked_settings
from relpredict.profile.read import load_profile

# A standard may have no use for these, and a profile may state them itself.
_OF_SOME_STANDARDS = ("env", "temp", "method", "defaults")
_IN_PROFILES = ("std", "temp_offset", "netlist", "sheet", "variant", "columns", *_OF_SOME_STANDARDS)

InForce = Mapping[str, StatedOption]


class Boards:
    """Rates are per hour of elapsed time."""

    def __init__(self, allow_incomplete: bool) -> None:
        self._allow_incomplete = allow_incomplete
        self._rated: dict[str, Prediction | InputError] = {}
        self._refused: dict[str, list[str]] = {}
        self._in_profile: dict[str, list[str]] = {}
        # Each of these is keyed by the place of an option.
        self._taken: dict[tuple[str, str], bool] = {}
        self._overruled: dict[tuple[str, str], list[str]] = defaultdict(list)
        self._unsuited: dict[str, list[str]] = defaultdict(list)

    def offer(self, scope: Scope) -> None:
        """Note the options in force, so that one which no board takes gets a warning."""
        for option in scope.stated.values():
            if option.name != "allow_incomplete":
                self._taken.setdefault(option.place, False)

    def rate(self, keys: Section, scope: Scope) -> Prediction | None:
        """The prediction for a block with a `bom` key, or None after a fault. `scope` is the block's own."""
        name = keys.text("bom")
        if name is None:
            return None
        bom, in_force = scope.beside(name), self._in_force(scope, keys.text("name") or os.path.basename(name))
        options = _options(in_force)
        if self._allow_incomplete:
            options["allow_incomplete"] = True
        request = _as_text([os.path.abspath(bom), options])
        if request not in self._rated:
            if len(self._rated) == MOST_BOMS:
                cause = f"the system has more than the limit of {MOST_BOMS} distinct BOMs"
                raise InputError(Fault(cause, "Give some as rates, or split it.", keys.file, keys.line, keys.path))
            try:
                self._rated[request] = _predict(bom, options)
            except InputError as error:
                self._rated[request] = error
        outcome = self._rated[request]
        if isinstance(outcome, InputError):
            _report(outcome.faults, keys, bom, in_force)
            return None
        return outcome

    def warnings(self) -> Iterator[str]:
        for place, taken in self._taken.items():
            file, key = place
            if place in self._overruled:
                yield f"{key} does not apply to {some(self._overruled[place])}, since the file gives a nearer one"
            elif not taken:
                where = f" in {os.path.basename(file)}" if file else ""
                yield f"{key}{where} has no effect: no board takes it"

    def assumptions(self) -> Iterator[str]:
        for names, boards in self._unsuited.items():
            yield f"The standard of {some(boards)} has no use for the inherited {names}."

    def _in_force(self, scope: Scope, board: str) -> InForce:
        """The scope's options, but for the inherited ones that a nearer profile states or the standard cannot take."""
        found, hidden = dict(scope.stated), list(scope.hidden)
        if (profile := found.get("profile")) and profile.value:
            farther = [name for name in found if found[name].depth < profile.depth]
            hidden += [found.pop(name) for name in farther if name in self._stated_by(str(profile.value))]
        inherited = [name for name in _OF_SOME_STANDARDS if name in found and found[name].depth < scope.depth]
        if unsuited := [name for name in inherited if name in self._refused_of(found)]:
            found = {name: option for name, option in found.items() if name not in unsuited}
            self._unsuited[", ".join(unsuited)].append(board)
        for option in hidden:
            if option.is_command_option and option.name != "allow_incomplete":
                self._overruled[option.place].append(board)
        self._taken |= {option.place: True for option in found.values()}
        return found

    def _stated_by(self, name: str) -> list[str]:
        if name not in self._in_profile:
            self._in_profile[name] = _options_in_profile(name)
        return self._in_profile[name]

    def _refused_of(self, in_force: InForce) -> list[str]:
        """The options whose values are sound, and which the board's standard refuses."""
        options = _options(in_force)
        request = _as_text(options)
        if request not in self._refused:
            self._refused[request] = _refused_options(options)
        return self._refused[request]


def _options_in_profile(name: str) -> list[str]:
    """What a profile states, at its top or in a phase. Its faults are left to the prediction."""
    try:
        profile = load_profile(name, Faults())
    except InputError:
        return []
    sections = [profile.keys, *(phase.keys for phase in profile.phases)]
    stated = [key for key in _IN_PROFILES if any(key in keys for keys in sections)]
    return [*stated, "board"] if profile.counts_board else stated


def _options(in_force: InForce) -> Options:
    """An empty key takes back an inherited one. An empty option is kept, for the prediction to refuse.

    A `no` is kept too, since it overrides a profile's `yes`.
    """
    kept = [option for option in in_force.values() if option.value or option.value is False or option.is_command_option]
    return cast(Options, {option.name: option.value for option in kept})


def _as_text(request: object) -> str:
    return json.dumps(request, sort_keys=True, default=str)


def _refused_options(options: Options) -> list[str]:
    try:
        settings = checked_settings(**options)
    except InputError:
        return []
    try:
        rater_for(settings, calendar=True)
    except InputError as error:
        return [_option_of(fault) for fault in error.faults]
    except BadValue:
        pass
    return []


def _option_of(fault: Fault) -> str:
    """The option that a fault is about, as a key; empty for any other fault."""
    if not fault.column.startswith("--"):
        return ""
    option = fault.column.split()[0].removeprefix("--").replace("-", "_")
    return {"column": "columns", "rail": "rails"}.get(option, option)


def _predict(bom: str, options: Options) -> Prediction:
    faults = Faults()
    board, settings = prepare(bom, options, faults)
    return rate_board(board, settings, faults, calendar=True)


def _report(faults: Iterable[Fault], keys: Section, bom: str, in_force: InForce) -> None:
    """A fault in an option, or in a file as a whole, is told at the key that names it, wherever that stands."""
    key_of_file = {bom: "bom"}
    for name, option in in_force.items():
        if OPTION_KINDS[name] in (OptionKind.FILE, OptionKind.FILE_OR_NAME, OptionKind.FILES):
            files = option.value if isinstance(option.value, list) else [option.value]
            key_of_file |= dict.fromkeys(map(str, files), name)

    def tell(key: str, cause: str, remedy: str) -> None:
        (in_force[key].keys if key in in_force else keys).fault(key, cause, remedy)

    for fault in faults:
        if key := _option_of(fault):
            tell(key, fault.cause, fault.remedy)
        elif fault.row is None and not fault.column:
            cause = f"{fault.file}: {fault.cause}" if fault.file else fault.cause
            tell(key_of_file.get(fault.file, "bom"), cause, fault.remedy)
        else:
            keys.faults.add(fault if fault.file else replace(fault, file=keys.file, row=keys.line))
