"""How many spares meet a Poisson demand: P(s) = Σ e^−m · m^i / i! for i = 0 … s, where m is the mean demand."""

import heapq
import math
from collections.abc import Sequence

from scipy.special import pdtr, pdtrc

from relpredict.core.chance import Chance


def chance_of_enough(stock: int, mean: float) -> Chance:
    return Chance(float(pdtr(stock, mean)), float(pdtrc(stock, mean)))


def smallest_stock(mean: float, confidence: Chance) -> int:
    """The smallest s whose P(s) reaches the confidence."""
    too_few, enough = -1, math.ceil(mean)
    while not chance_of_enough(enough, mean).meets(confidence):
        too_few, enough = enough, 2 * enough + 1
    while enough - too_few > 1:
        middle = (too_few + enough) // 2
        if chance_of_enough(middle, mean).meets(confidence):
            enough = middle
        else:
            too_few = middle
    return enough


def expected_shortage(stock: int, mean: float) -> float:
    """Backorders: Σ (i − s) · P(exactly i) for i > s, which is m · (1 − P(s − 1)) − s · (1 − P(s))."""
    if not stock:
        return mean
    return max(0.0, mean * chance_of_enough(stock - 1, mean).fails - stock * chance_of_enough(stock, mean).fails)


def kit_chance(stocks: Sequence[int], means: Sequence[float]) -> Chance:
    """The chance that no item runs out: the product of their chances."""
    return Chance.of_hazard(math.fsum(map(_hazard, stocks, means)))


def smallest_kit(means: Sequence[float], confidence: Chance) -> list[int]:
    """The fewest spares in all with which no item runs out, at the confidence.

    Each item starts at its own smallest stock, and the next spare goes where it raises the kit's chance most. Every
    further spare of an item gains less than the one before, so no smaller kit exists.
    """
    stocks = [smallest_stock(mean, confidence) for mean in means]
    hazards = list(map(_hazard, stocks, means))

    def next_spare(index: int) -> tuple[float, int]:
        return _hazard(stocks[index] + 1, means[index]) - hazards[index], index

    best_first = sorted(map(next_spare, range(len(means))))
    hazard = math.fsum(hazards)
    while not Chance.of_hazard(hazard).meets(confidence):
        _, index = heapq.heappop(best_first)
        stocks[index] += 1
        fewer = _hazard(stocks[index], means[index])
        hazard, hazards[index] = hazard - hazards[index] + fewer, fewer
        heapq.heappush(best_first, next_spare(index))
    return stocks


def _hazard(stock: int, mean: float) -> float:
    return chance_of_enough(stock, mean).hazard
