"""Cold standby whose switch may fail. Each switch-over has the same chance, and one that fails ends the group."""

from dataclasses import dataclass

from relpredict.analysis.system.curves import Array
from relpredict.analysis.system.lives import PERFECT, Chances, Erlang, Exponential, Fixed, Life
from relpredict.analysis.system.standby import standby
from relpredict.analysis.system.voting import Members
from relpredict.core.chance import Chance


@dataclass(frozen=True)
class Both:
    """Two lives in series."""

    first: Life
    second: Life

    def at(self, hours: Array) -> Chances:
        first, second = self.first.at(hours), self.second.at(hours)
        return Chances(first.works * second.works, first.fails + first.works * second.fails)


def switched_standby(members: Members, need: int, switch: Chance | None) -> Life:
    """The units take over in their order.

    With `need` above 1 they have one constant rate, but for the first, which may be dead or perfect.
    """
    members = [(life, count) for life, count in members if count]
    spares = sum(count for _, count in members) - need
    if switch is None or not switch.fails or spares <= 0:
        return standby(members, need)
    first, count = members[0]
    if isinstance(first, Exponential) and all(life == first for life, _ in members):
        return _alike(need * first.rate, spares, switch)
    others = [(first, count - 1), *members[1:]]
    if first == PERFECT:
        return PERFECT if count >= need else switched_standby(others, need - 1, switch)
    return standby([(first, 1), (Both(Fixed(switch), switched_standby(others, need, switch)), 1)])


def _alike(rate: float, spares: int, switch: Chance) -> Life:
    """R = exp(−λt) Σ (pλt)^i / i! for i up to the spares: no switch-over fails, and too few succeed to use them up."""
    spares_last = Erlang(rate * switch.works, spares + 1) if switch.works else PERFECT
    return Both(Exponential(rate * switch.fails), spares_last)
