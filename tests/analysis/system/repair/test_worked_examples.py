"""Worked examples of repair and periodic tests. Each test says where its expected values come from."""

import math

import pytest

from relpredict import system


def close(value, rel=1e-6):
    return pytest.approx(value, rel=rel, abs=0)


def result_of(block, hours=8760, **keys):
    return system({"hours": hours, "system": block, **keys}).to_dict()


def repaired(block, hours=8760, **keys):
    return result_of(block, hours, **keys)["with_repair"]


def by_test(block, **keys):
    return result_of(block, **keys)["periodic_test"]


@pytest.mark.parametrize(
    ("crews", "per_million", "mttf", "down", "mean_down"),
    [(1, 0.00573096, 1.748373e8, 1.721558e-8, 3.00396), (5, 0.00286549, 3.493267e8, 2.866437e-9, 1.00033)],
)
def test_three_of_five(crews, per_million, mttf, down, mean_down):
    """The Rome Laboratory Toolkit's example, as recalled; the figures are from an independent solution of its chain."""
    result = result_of({"fpmh": 220, "count": 5, "need": 3, "mttr": 3, "crews": crews})
    found = result["with_repair"]
    assert result["mttf_hours"] == close(3561, 1e-3)
    assert (found["mttf_hours"], found["unavailability"]) == (close(mttf), close(down))
    assert found["failures_per_hour"] == close(per_million * 1e-6, 1e-5)
    assert found["mean_down_hours"] == close(mean_down, 1e-5)
    assert found["exact"] and result["unavailability"] == close(down)


@pytest.mark.parametrize(
    ("keys", "mttf", "mean_up", "down"),
    [
        ({"crews": 1}, 51_500, 51_000, 1.960400e-4),
        ({"crews": 2}, 51_500, 51_000, 9.802960e-5),
        ({}, 51_500, 51_000, 9.802960e-5),
        ({"crews": 1, "standby": "yes"}, 102_000, 101_000, 9.900010e-5),
    ],
)
def test_one_of_two(keys, mttf, mean_up, down):
    """Calculated independently; for two running units MTTF = (3λ + μ) / 2λ²."""
    found = repaired({"mtbf": 1000, "count": 2, "need": 1, "mttr": 10, **keys})
    assert [found[key] for key in ("mttf_hours", "mean_up_hours", "unavailability")] == close([mttf, mean_up, down])


def test_one_unit_is_up_for_its_mtbf_and_down_for_its_mttr():
    found = repaired({"mtbf": 1000, "mttr": 10}, 500)
    assert (found["availability"], found["reliability"]) == (close(1000 / 1010), close(math.exp(-0.5)))
    assert [found[key] for key in ("mttf_hours", "mean_up_hours", "mean_down_hours")] == close([1000, 1000, 10])


def test_the_toolkits_approximations():
    """As recalled. They hold for λ ≪ μ, and the first for one crew, or divided by q! for a crew each."""
    voted = {"fpmh": 220, "count": 5, "need": 3, "mttr": 3}
    assert 1e6 / repaired({**voted, "crews": 1})["mttf_hours"] == close(0.00574992, 0.006)
    assert 1e6 / repaired(voted)["mttf_hours"] == close(0.00574992 / 2, 0.006)
    a, b, mu_a, mu_b = 1e-5, 4e-5, 0.5, 0.1
    unlike = repaired({"parallel": [{"mtbf": 1 / a, "mttr": 1 / mu_a}, {"mtbf": 1 / b, "mttr": 1 / mu_b}]})
    assert 1 / unlike["mttf_hours"] == close(
        a * b * (mu_a + mu_b + a + b) / (mu_a * mu_b + (mu_a + mu_b) * (a + b)), 1e-3
    )
    m, rate, mu, p = 3, 1e-3, 0.1, 0.95
    spared = repaired({"mtbf": 1 / rate, "count": m + 1, "need": m, "standby": "yes", "switch": p, "mttr": 1 / mu})
    assert 1 / spared["mttf_hours"] == close(m * (m * rate + (1 - p) * mu) * rate / (mu + m * (p + 1) * rate))
    assert result_of({"fpmh": 220, "count": 5, "need": 3})["mttf_hours"] == close((1 / 3 + 1 / 4 + 1 / 5) / 220e-6)


@pytest.mark.parametrize(
    ("need", "count", "mean"),
    [(1, 1, 4.367238e-3), (2, 2, 8.709065e-3), (1, 2, 2.541183e-5), (2, 3, 7.590289e-5), (1, 3, 1.662994e-7)],
)
def test_mean_unavailability_of_units_tested_together(need, count, mean):
    """From an independent numerical integration."""
    result = result_of({"fit": 1000, "count": count, "need": need, "test_interval": 8760})
    assert result["periodic_test"]["pfd_avg"] == close(mean) == result["unavailability"]
    assert result["periodic_test"]["pfd_peak"] == close(result["unreliability"])


@pytest.mark.parametrize(("years", "one", "pair"), [(1, 6.6e-6, 6.6e-7), (2, 1.3e-5, 1.3e-6), (3, 2e-5, 2e-6)])
def test_the_knick_p22400_safety_manual(years, one, pair):
    """The printed figures, and the same recomputed to four figures. β = 0.1 is inferred from them."""
    channel = {"fit": 1.5, "test_interval": years * 8760}
    alone = by_test(channel)["pfd_avg"]
    together = by_test({**channel, "count": 2, "need": 1, "common_cause": 0.1})["pfd_avg"]
    assert (alone, together) == (close(one, 0.02), close(pair, 0.02))
    assert (alone, together) == (close(years * 6.570e-6, 3e-4), close(years * 6.570e-7, 3e-4))


@pytest.mark.parametrize(("interval", "mtbf"), [(1e9, 150), (150, 178.72), (100, 208.20), (50, 304.15), (10, 1100.83)])
def test_periodic_renewal_of_a_pair(interval, mtbf):
    """MIL-HDBK-338B's example, as recalled and then recomputed."""
    pair = {"mtbf": 100, "count": 2, "need": 1, "test_interval": interval}
    assert by_test(pair)["mtbf_hours"] == pytest.approx(mtbf, abs=0.006)


def test_wear_out_long_after_the_first_tests_still_ends_the_life():
    pair = {"fit": 10, "count": 2, "need": 1, "test_interval": 100}
    found = by_test([pair, {"weibull": {"beta": 20, "eta": 1e5}}])
    assert found["mtbf_hours"] == close(1e5 * math.gamma(1.05))


def test_repair_after_a_test_adds_the_rate_times_the_mttr():
    assert by_test({"fit": 10, "test_interval": 1000, "mttr": 24})["pfd_avg"] == close(1e-8 * (500 + 24), 1e-5)


def test_two_intervals_are_averaged_together():
    """Worked out: the mean of λt · λ(t mod T/2) over T is 7(λT)² / 48."""
    pair = {"parallel": [{"fit": 1, "test_interval": 1000}, {"fit": 1, "test_interval": 500}]}
    assert by_test(pair)["pfd_avg"] == close(7e-12 / 48, 1e-5)
    assert by_test(pair)["pfd_peak"] == close(0.5e-12, 1e-5)


def test_tests_that_never_fall_together_are_taken_cautiously():
    """Out of step, the mean is the product of the items' means."""
    result = result_of({"parallel": [{"fit": 1, "test_interval": 1000}, {"fit": 1, "test_interval": 100 * math.pi}]})
    assert 1 < result["periodic_test"]["pfd_avg"] / (0.5e-6 * 0.5e-7 * math.pi) < 1.25
    assert "count as rarer" in " ".join(result["assumptions"])


def test_hidden_and_revealed_failures_add_up():
    """Worked out: λT/2 for the hidden ones, λ·MTTR for the others, and λt for those that nobody looks for."""
    channel = [{"fit": 10, "test_interval": 1000}, {"fit": 200, "mttr": 8}]
    assert by_test(channel)["pfd_avg"] == close(5e-6 + 1.6e-6, 1e-4)
    assert by_test([*channel, {"fit": 1}])["pfd_avg"] == close(5e-6 + 1.6e-6 + 8.76e-6, 1e-4)


def test_groups_in_series_multiply():
    pair = {"mtbf": 1000, "count": 2, "need": 1, "mttr": 10}
    alone, whole = repaired(pair), repaired([{"mtbf": 1e5, "mttr": 2}, {**pair, "name": "pump"}])
    assert whole["reliability"] == close(alone["reliability"] * math.exp(-0.0876))
    assert [(one["name"], one["mttf_hours"]) for one in whole["groups"]] == [("pump set", close(51_500))]


def test_a_common_cause_keeps_striking_a_repaired_pair():
    """Worked out: βλ outweighs the pair's own 2((1 − β)λ)² / μ."""
    found = repaired({"fit": 1000, "count": 2, "need": 1, "mttr": 8, "common_cause": 0.05})
    assert 1 / found["mttf_hours"] == close(5e-8 + 2 * 0.95e-6**2 * 8, 1e-5)


def test_a_common_cause_ends_a_group_that_is_not_repaired():
    """Worked out: the pair has R = 2·exp(−λt) − exp(−(2 − β)λt), and the repaired item adds its rate."""
    found = repaired([{"mtbf": 1000, "count": 2, "need": 1, "common_cause": 0.2}, {"mtbf": 1e6, "mttr": 1}])
    assert found["mttf_hours"] == close(2 / 1.001e-3 - 1 / 1.801e-3)
    assert found["availability"] is None


def test_bounds_are_marked_in_the_report(cli, write):
    pair = "hours: 1000\nsystem: {parallel: [{fit: 900, test_interval: 100}, {fit: 500}], mttr: 4%s}"
    exact, bounded = (cli("system", write("s.yaml", pair % keys), "--all").out for keys in ("", ", crews: 1"))
    assert "MTTF, at least" in exact and "(PFDavg)  " in exact
    assert "(PFDavg), at most" in bounded and "cautious side" in " ".join(bounded.split())


def test_a_one_shot_item_weights_the_lives_with_it_and_without():
    unit = {"fit": 10, "mttr": 1}
    three, four = (repaired({**unit, "count": count, "need": 1}) for count in (3, 4))
    found = repaired({"parallel": [{**unit, "count": 3}, {"series": [unit, {"probability": 0.9}]}]})
    for key in ("mttf_hours", "unreliability", "unavailability"):
        assert found[key] == close(0.1 * three[key] + 0.9 * four[key])


def test_an_mttf_past_any_items_life_keeps_its_digits():
    """For λ ≪ μ, one of n with a crew each lasts μ^(n − 1) / (n·λⁿ)."""
    assert repaired({"fit": 1, "count": 10, "need": 1, "mttr": 1})["mttf_hours"] == close(1e89)


@pytest.mark.parametrize("keys", [{}, {"crews": 50}, {"standby": "yes"}, {"standby": "yes", "switch": 0.999}])
@pytest.mark.parametrize("need", [1, 999_000, 999_998])
def test_a_million_units_get_no_worse_by_repair(need, keys):
    result = result_of({"fit": 100, "count": 1_000_000, "need": need, "mttr": 5, **keys})
    assert result["with_repair"]["reliability"] >= result["reliability"] * (1 - 1e-9)
    assert 0 <= result["with_repair"]["availability"] <= 1


def test_only_a_new_key_changes_the_plain_availability():
    """Worked out: spares count as running, 0.01² / 1.01², unless the group says how it is repaired."""
    spared = {"mtbf": 1000, "count": 2, "standby": "yes", "mttr": 10}
    assert result_of(spared)["unavailability"] == close(9.802960e-5)
    assert result_of({**spared, "crews": 1})["unavailability"] == close(9.900010e-5)
    assert repaired({"mtbf": 1000, "count": 2, "need": 1}) is None
