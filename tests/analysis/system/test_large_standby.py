"""A large standby group of unlike units."""

import math

import pytest

import relpredict
from relpredict.analysis.system import standby


def test_the_work_grows_only_with_the_number_of_units():
    """Worked out: the mean lives of cold spares add up, and each is η·Γ(1 + 1/β)."""
    lives = [{"beta": 1 + number / 10, "eta": 1000 + number} for number in range(16)]
    standby.tabulate.cache_clear()
    result = relpredict.system({"hours": 10000, "system": {"standby": [{"weibull": life} for life in lives]}})
    assert result.mttf_hours == pytest.approx(sum(life["eta"] * math.gamma(1 + 1 / life["beta"]) for life in lives))
    assert standby.tabulate.cache_info().misses <= 3 * len(lives)


def test_a_units_importance_is_the_unreliability_of_the_others():
    """Worked out: with a perfect unit the group never fails, and with a dead one it is the group of the others."""
    units = [{"weibull": {"beta": beta, "eta": 1000}} for beta in (0.8, 1.5, 2, 3, 4)]
    blocks = relpredict.system({"hours": 3000, "system": {"standby": units}}).to_dict()["blocks"]
    for index, block in enumerate(blocks[1:]):
        others = relpredict.system({"hours": 3000, "system": {"standby": units[:index] + units[index + 1 :]}})
        assert block["importance"] == pytest.approx(others.unreliability, rel=1e-6)
