"""Options and a profile to the settings of a run."""

import os
from typing import Any, Unpack

from relpredict.core.errors import Faults, InputError
from relpredict.core.inputs import Input, Origin
from relpredict.core.options import OptionSection
from relpredict.core.section import Section
from relpredict.core.stated_rails import RailOptions, read_rails
from relpredict.core.tables import Tables
from relpredict.core.text import choose, fold
from relpredict.prediction.options import OPTION_KINDS, OptionKind, Options
from relpredict.profile.model import Profile, Settings
from relpredict.profile.read import HIGHEST_TEMP, LOWEST_TEMP, environments, load_profile
from relpredict.standards.registry import STANDARDS

METHODS = ("stress", "count")
DEFAULT_SETS = ("handbook", "vita51")
_OTHER_NAMES = {"fides2009": "fides", "217f": "mil217", "mil217f": "mil217", "milhdbk217f": "mil217"}
LARGEST_OFFSET = 200


def parse_standard(word: object) -> str:
    return _OTHER_NAMES.get(fold(str(word))) or choose(word, STANDARDS, "standard")


def make_settings(options: Options, faults: Faults) -> Settings:
    """Options beat the profile. What is wrong goes to `faults`, and leaves its setting at the default."""
    given = OptionSection(options, faults)
    given.allow(OPTION_KINDS)
    for name, kind in OPTION_KINDS.items():
        value = options.get(name)
        values = value if isinstance(value, list) else [value]
        # A script's unset variable must not pass for an option that was left out.
        if kind not in (OptionKind.VALUE, OptionKind.FLAG, OptionKind.MAPPING) and "" in values:
            given.fault(name, "the value is empty", "Give one, or leave the option out.")
    profile, tables = Profile(), Tables()
    try:
        if profile_name := options.get("profile"):
            profile = load_profile(profile_name, faults)
    except InputError as error:
        faults.add(*error.faults)
    if folder := options.get("tables"):
        from relpredict.core.overlay import load_overlay

        tables = load_overlay(os.fspath(folder), faults)
    board = given.flag("board")
    return Settings(
        **(_conditions(profile.keys, Origin.PROFILE) | _conditions(given, Origin.OPTION)),
        board=profile.counts_board if board is None else board,
        allow_incomplete=bool(given.flag("allow_incomplete")),
        rails=(*profile.rails, *read_rails(RailOptions(options.get("rails"), faults))),
        profile=profile,
        tables=tables,
    )


def checked_settings(**options: Unpack[Options]) -> Settings:
    """Raises `InputError` with every fault in the options and the profile."""
    faults = Faults()
    settings = make_settings(options, faults)
    faults.raise_if_any()
    return settings


def _conditions(keys: Section, origin: Origin) -> dict[str, Any]:
    env = keys.choice("env", environments(), "environment") if "env" in keys else None
    temp = keys.number("temp", "°C", low=LOWEST_TEMP, high=HIGHEST_TEMP)
    found = {
        "std": keys.parsed("std", parse_standard),
        "env": None if env is None else Input(env, origin),
        "temp": None if temp is None else Input(temp, origin),
        "temp_offset": keys.number("temp_offset", "°C", low=-LARGEST_OFFSET, high=LARGEST_OFFSET),
        "method": keys.choice("method", METHODS),
        "defaults": keys.choice("defaults", DEFAULT_SETS, "set of defaults"),
        "hours": keys.number("hours", "h", positive=True),
        "min_mtbf": keys.number("min_mtbf", "h", positive=True),
        "max_fit": keys.number("max_fit", "FIT", low=0),
        "max_spread": keys.number("max_spread", low=1),
    }
    return {name: value for name, value in found.items() if value is not None}
