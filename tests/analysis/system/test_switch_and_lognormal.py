"""A standby switch that may fail, a lognormal life, and the faults of the keys for repair."""

import math
from statistics import NormalDist

import pytest

from relpredict import InputError, system


def result_of(block, hours=1000):
    return system({"hours": hours, "system": block})


@pytest.mark.parametrize(("count", "need", "switch"), [(2, 1, 0.99), (4, 1, 0.8), (5, 3, 0.9), (3, 1, 0), (3, 2, 1)])
def test_like_spares_follow_the_textbook(count, need, switch):
    """R = exp(−kλt) Σ (p·kλt)^i / i!, and MTTF = Σ p^i / kλ, for i up to the spares."""
    result = result_of({"mtbf": 2000, "count": count, "need": need, "standby": "yes", "switch": switch})
    spares, mean = range(count - need + 1), need / 2
    expected = math.exp(-mean) * sum((switch * mean) ** i / math.factorial(i) for i in spares)
    assert result.reliability == pytest.approx(expected, rel=1e-9)
    assert result.mttf_hours == pytest.approx(sum(switch**i for i in spares) * 2000 / need, rel=1e-8)


@pytest.mark.parametrize(("count", "need"), [(2, 1), (4, 2), (100_000, 99_998)])
def test_spares_with_a_common_cause_keep_the_rest_of_their_rate(count, need):
    """Worked out: the cause has β of one unit's probability, and the units have (1 − β)λ each."""
    keys = {"count": count, "need": need, "standby": "yes", "switch": 0.9}
    own = result_of({"mtbf": 1e8 / 0.8, **keys})
    expected = 1 - own.reliability * (1 + 0.2 * math.expm1(-1e-5))
    assert result_of({"mtbf": 1e8, "common_cause": 0.2, **keys}).unreliability == pytest.approx(expected)


def test_unlike_spares_take_over_in_their_order():
    """R = exp(−at) + p·a / (a − b) · (exp(−bt) − exp(−at)), and each later life counts if all switch-overs work."""
    a, b = 1e-3, 4e-4
    pair = result_of({"standby": [{"name": "main", "mtbf": 1 / a}, {"name": "spare", "mtbf": 1 / b}], "switch": 0.9})
    assert pair.reliability == pytest.approx(math.exp(-1) + 0.9 * a / (a - b) * (math.exp(-0.4) - math.exp(-1)))
    importance = {one.block.name: one.importance for one in pair.blocks}
    assert importance["main"] == pytest.approx(1 - 0.9 * math.exp(-0.4))
    assert importance["spare"] == pytest.approx(0.9 * (1 - math.exp(-1)))
    three = result_of({"standby": [{"mtbf": 100}, {"mtbf": 700, "count": 2}], "switch": "90%"})
    assert three.mttf_hours == pytest.approx(100 + 0.9 * 700 + 0.81 * 700, rel=1e-6)


@pytest.mark.parametrize("scale", [{"median": 5000}, {"mu": math.log(5000)}])
def test_a_lognormal_life(scale):
    result = result_of({"lognormal": {**scale, "sigma": 0.8}})
    assert result.unreliability == pytest.approx(NormalDist().cdf(math.log(0.2) / 0.8))
    assert result.mttf_hours == pytest.approx(5000 * math.exp(0.32)) == 1e9 / result.series_fit
    spared = result_of({"lognormal": {**scale, "sigma": 0.8}, "count": 3, "standby": "yes"})
    assert spared.mttf_hours == pytest.approx(3 * result.mttf_hours, rel=1e-6)


def test_a_fitted_lognormal_life_is_a_block_as_printed(cli, samples, tmp_path):
    fitting = ("life", samples / "life-fans.csv", "--distribution", "lognormal", "--hours", 5000)
    printed = cli(*fitting, "--format", "table").out.split("System file")[1].splitlines()[0].strip()
    (tmp_path / "fan.yaml").write_text(f"hours: 5000\nsystem:\n  {printed}\n")
    assert printed.startswith("lognormal")
    fitted = cli(*fitting, "--format", "json").json["handover"]["system"]
    assert system(tmp_path / "fan.yaml").reliability == pytest.approx(result_of(fitted, 5000).reliability, rel=1e-3)


@pytest.mark.parametrize(
    ("block", "cause"),
    [
        ({"lognormal": 5}, "needs its median and sigma"),
        ({"lognormal": {"median": 5}}, "sigma is missing"),
        ({"lognormal": {"sigma": 1}}, "median is missing"),
        ({"lognormal": {"median": 5, "mu": 2, "sigma": 1}}, "says the same"),
        ({"lognormal": {"mu": 5000, "sigma": 1}}, "median"),
        ({"lognormal": {"median": 5, "sigma": 0}}, "sigma"),
        ({"fit": 5, "count": 2, "need": 1, "switch": 0.9}, "only a standby group"),
        ({"fit": 5, "count": 2, "standby": "yes", "switch": 99}, "not a probability"),
        ({"standby": [{"mtbf": n + 1} for n in range(13)], "switch": 0.9}, "limit is 12"),
        ({"fit": 5, "count": 2, "need": 1, "crews": 1}, "has an mttr"),
        ({"fit": 5, "count": 2, "need": 1, "mttr": 3, "crews": 0}, "crews"),
        ({"series": [{"fit": 5, "count": 2, "mttr": 3, "crews": 1}]}, "crews belong to a group"),
        ({"fit": 5, "test_interval": 0}, "test_interval"),
        ({"probability": 0.9, "test_interval": 10}, "one-shot"),
    ],
)
def test_faults(block, cause):
    with pytest.raises(InputError, match=cause):
        result_of(block)
