"""Cold standby whose switch may fail. Each switch-over works with the same chance, and one that fails ends the group."""

from relpredict.analysis.system.lives import DEAD, PERFECT, Erlang, Exponential, Fixed, Life
from relpredict.analysis.system.standby import standby
from relpredict.analysis.system.voting import Members, voting
from relpredict.core.chance import Chance


def switched_standby(members: Members, need: int, switch: Chance) -> Life:
    """The units take over in their order. With `need` above 1, those that can fail all have one constant rate."""
    if not switch.fails:
        return standby(members, need)
    members = [(life, count) for life, count in members if count]
    (first, count), units = members[0], sum(count for _, count in members)
    if units <= need:
        return voting(members, need)
    if isinstance(first, Exponential) and all(life == first for life, _ in members):
        return _alike(need * first.rate, units - need, switch)
    others = [(first, count - 1), *members[1:]]
    if first == PERFECT:
        return PERFECT if need == 1 else switched_standby(others, need - 1, switch)
    after_switching = voting([(_switching(switch), 1), (switched_standby(others, need, switch), 1)], 2)
    return standby([(first, 1), (after_switching, 1)])


def _switching(switch: Chance) -> Life:
    return Fixed(switch) if switch.works else DEAD


def _alike(rate: float, spares: int, switch: Chance) -> Life:
    """R = exp(−λt) Σ (pλt)^i / i! for i up to the spares: no switch-over fails, and too few succeed to use them up."""
    spares_last = Erlang(rate * switch.works, spares + 1) if switch.works else PERFECT
    return voting([(Exponential(rate * switch.fails), 1), (spares_last, 1)], 2)
