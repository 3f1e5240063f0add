"""The keys that give a single item its life: a rate, a Weibull or lognormal life, or a one-shot probability."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from relpredict.analysis.system.blocks import Block, Kind
from relpredict.analysis.system.limits import (
    LEAST_BETA,
    LEAST_SIGMA,
    LONGEST_HOURS,
    MOST_BETA,
    MOST_SIGMA,
    SHORTEST_HOURS,
)
from relpredict.core.chance import CERTAIN, parse_chance
from relpredict.core.results import HOURS_PER_FIT
from relpredict.core.section import Section

_HOURS_PER_UNIT = {"fit": HOURS_PER_FIT, "fpmh": 1e6}
_MEAN_LIFE_KEYS = ("mtbf", "mtbf_hours", "mttf")
_SUCCESS_KEYS = ("probability", "reliability", "one_shot")
_FAILURE_KEY = "unreliability"
ITEM_KEYS = (*_HOURS_PER_UNIT, *_MEAN_LIFE_KEYS, "weibull", "lognormal", *_SUCCESS_KEYS, _FAILURE_KEY)


def with_life(item: Block, keys: Section, key: str) -> Block:
    """The item with the life that `key` gives. A faulty value is reported, and a harmless one takes its place."""
    if key in _HOURS_PER_UNIT:
        return replace(item, kind=Kind.RATE, rate=_rate(keys, key))
    if key in _MEAN_LIFE_KEYS:
        return replace(item, kind=Kind.RATE, rate=1 / (read_hours(keys, key) or 1.0))
    if key == "weibull":
        if isinstance(keys.raw(key), Mapping):
            return _with_weibull(item, keys.section(key))
        keys.fault(key, "a Weibull life needs its shape and scale by name", "Write it as {beta: 2, eta: 40000}.")
        return replace(item, kind=Kind.WEIBULL)
    if key == "lognormal":
        if isinstance(keys.raw(key), Mapping):
            return _with_lognormal(item, keys.section(key))
        keys.fault(
            key, "a lognormal life needs its median and sigma by name", "Write it as {median: 40000, sigma: 0.8}."
        )
        return replace(item, kind=Kind.LOGNORMAL)
    chance = keys.parsed(key, parse_chance) or CERTAIN
    return replace(item, kind=Kind.ONE_SHOT, chance=chance.opposite if key == _FAILURE_KEY else chance)


def read_hours(keys: Section, key: str) -> float | None:
    return keys.number(key, "h", low=SHORTEST_HOURS, high=LONGEST_HOURS, positive=True)


def spelling(keys: Section, names: Sequence[str]) -> str:
    """Which of a key's names the file uses; the first if none."""
    given = [name for name in names if name in keys]
    for name in given[1:]:
        keys.fault(name, f"{name} says the same as {given[0]}", "Keep one of the two.")
    return (given or names)[0]


def _rate(keys: Section, key: str) -> float:
    per = _HOURS_PER_UNIT[key]
    rate = keys.number(key, key.upper(), low=0, high=per / SHORTEST_HOURS) or 0.0
    if 0 < rate < per / LONGEST_HOURS:
        keys.fault(key, f"{rate:g} is below {per / LONGEST_HOURS:g}", "Check the exponent, or give 0 for no failures.")
    return rate / per


def _with_weibull(item: Block, keys: Section) -> Block:
    keys.allow(("beta", "eta", "shape", "scale"))
    shape, scale = spelling(keys, ("beta", "shape")), spelling(keys, ("eta", "scale"))
    keys.require(shape, scale)
    beta = keys.number(shape, low=LEAST_BETA, high=MOST_BETA, positive=True)
    return replace(item, kind=Kind.WEIBULL, beta=beta or 1.0, eta=read_hours(keys, scale) or 1.0)


def _with_lognormal(item: Block, keys: Section) -> Block:
    keys.allow(("median", "mu", "sigma"))
    scale = spelling(keys, ("median", "mu"))
    keys.require(scale, "sigma")
    median = read_hours(keys, "median") or 1.0
    if scale == "mu" and (mu := keys.number("mu")) is not None:
        if math.log(SHORTEST_HOURS) <= mu <= math.log(LONGEST_HOURS):
            median = math.exp(mu)
        else:
            keys.fault("mu", f"{mu:g} is no natural logarithm of a life in hours", "For hours, write `median`.")
    sigma = keys.number("sigma", low=LEAST_SIGMA, high=MOST_SIGMA, positive=True)
    return replace(item, kind=Kind.LOGNORMAL, median=median, sigma=sigma or 1.0)
