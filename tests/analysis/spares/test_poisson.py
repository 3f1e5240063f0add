"""Poisson spares against printed figures and independent sums."""

import itertools
import math

import pytest

from relpredict.analysis.spares.poisson import (
    chance_of_enough,
    expected_shortage,
    kit_chance,
    smallest_kit,
    smallest_stock,
)
from relpredict.core.chance import parse_chance


def summed(stock, mean):
    return sum(math.exp(-mean) * mean**i / math.factorial(i) for i in range(stock + 1))


def test_the_lamps_of_a_panel():
    """MIL-HDBK-338B as Reliability Analytics gives it: 0.001 an hour for 500 h, with two spares, is 0.986."""
    chances = [chance_of_enough(stock, 0.5).works for stock in range(3)]
    assert chances == pytest.approx([0.606531, 0.909796, 0.985612], abs=5e-7)


@pytest.mark.parametrize(
    ("confidence", "stock", "reached"),
    [(0.6, 3, 0.647232), (0.9, 5, 0.916082), (0.95, 6, 0.966491), (0.99, 8, 0.996197)],
)
def test_a_mean_of_three(confidence, stock, reached):
    """Independent calculation."""
    assert smallest_stock(3, parse_chance(confidence)) == stock
    assert chance_of_enough(stock, 3).works == pytest.approx(reached, abs=5e-7)


def test_backorders():
    """Independent calculation."""
    found = [expected_shortage(stock, 3) for stock in (0, 3, 5, 6)]
    assert found == pytest.approx([3, 0.672125, 0.134621, 0.050703], abs=5e-7)


def test_a_mean_whose_first_term_underflows():
    """Independent calculation."""
    assert smallest_stock(1000, parse_chance(0.95)) == 1052


def test_what_never_fails_needs_no_spare():
    assert smallest_kit([0.0], parse_chance(0.999)) == [0]
    assert smallest_kit([], parse_chance(0.999)) == []


@pytest.mark.parametrize("means", [(3, 0.5, 0.04), (0.05, 0.05, 0.05), (1.2, 1.2, 4.4), (0.3, 2, 0.001)])
@pytest.mark.parametrize("confidence", [0.5, 0.9, 0.99])
def test_no_smaller_kit_exists(means, confidence):
    """Every kit of up to 13 of each is tried."""
    enough = [
        sum(stocks)
        for stocks in itertools.product(range(14), repeat=3)
        if math.prod(map(summed, stocks, means)) >= confidence
    ]
    kit = smallest_kit(means, parse_chance(confidence))
    assert sum(kit) == min(enough)
    assert kit_chance(kit, means).works == pytest.approx(math.prod(map(summed, kit, means)))
    assert kit_chance(kit, means).works >= confidence
