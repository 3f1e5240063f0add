"""Works out what repair and periodic tests do for a system, and says what that assumes."""

from collections.abc import Iterator, Mapping
from functools import cached_property

from relpredict.analysis.system.blocks import Block, Kind
from relpredict.analysis.system.engine.modules import Module
from relpredict.analysis.system.evaluate import ModuleLives, availabilities
from relpredict.analysis.system.lives import chance_at
from relpredict.analysis.system.repair.first_failure import FirstFailures, mean_time
from relpredict.analysis.system.repair.hidden import Standing
from relpredict.analysis.system.repair.result import PeriodicTest, RepairFigures, RepairFindings, WithRepair
from relpredict.analysis.system.repair.steady import SteadyStates
from relpredict.analysis.system.repair.upkeep import Upkeep, is_repaired
from relpredict.core.chance import Chance
from relpredict.core.text import some

MOST_LISTED_GROUPS = 100


class RepairStudy:
    """For a coherent system in which some item has an `mttr` or a `test_interval`. `lives` are those without repair."""

    def __init__(self, lives: ModuleLives, hours: float) -> None:
        self._structure, self._hours = lives.structure, hours
        self._blocks = list(self._structure.root.walk())
        self._upkeep = upkeep = Upkeep(lives, hours)
        self._held = upkeep.of[self._structure.top]
        # A common cause keeps striking items that are repaired, so there it takes a share of the rate.
        by_rate = ModuleLives(self._structure, split_rates=True) if any(one.cause for one in self._blocks) else lives
        self._first, self._steady = FirstFailures(upkeep, by_rate.of), SteadyStates(upkeep)
        self._standing = Standing(upkeep, by_rate.of, self._steady)

    @cached_property
    def with_repair(self) -> WithRepair:
        root, top = self._structure.root, self._structure.top
        blocks = {module: block for block, module in reversed(self._structure.of_block.items())}
        groups = [one for one in self._needed_groups(top, blocks) if one is not top][:MOST_LISTED_GROUPS]
        return WithRepair(self._figures(root, top), tuple(self._figures(blocks[one], one) for one in groups))

    def _needed_groups(self, module: Module, blocks: Mapping[Module, Block]) -> Iterator[Module]:
        held = self._upkeep.of[module]
        if not held.is_redundant or not held.is_mended or self._upkeep.borrowed[module]:
            return
        if module in blocks and (blocks[module].is_redundant or not self._first.falls_apart(module)):
            yield module
        elif self._first.falls_apart(module):
            for one in dict.fromkeys(module.inputs):
                yield from self._needed_groups(one, blocks)

    def _figures(self, block: Block, module: Module) -> RepairFigures:
        held = self._upkeep.of[module]
        life, exact = self._first.of(module)
        settled = None if held.unrepaired or held.intervals else self._steady.of(module)
        return RepairFigures(
            block=block,
            chance=chance_at(life, self._hours),
            mttf_hours=mean_time(life, held),
            availability=None if held.unrepaired else self._standing.mean(module),
            long_run=settled and settled.run,
            exact=exact,
            long_run_exact=held.unrepaired or self._standing.is_exact(module),
        )

    def periodic_test(self) -> PeriodicTest | None:
        if not self._held.intervals:
            return None
        top, figures = self._structure.top, self.with_repair.system
        mean = self._standing.mean(top)
        worst, exact = self._standing.worst(top), self._standing.is_exact(top)
        return PeriodicTest(tuple(sorted(self._held.intervals)), mean, worst, figures.mttf_hours, exact)

    def availabilities(self, plain: Mapping[Block, Chance]) -> dict[Block, Chance]:
        """The `plain` ones, but where too few crews, a switch or a periodic test make them wrong."""
        found = dict(plain)
        crewed = set(self._upkeep.crew_group.values())
        changed: set[Block] = set()
        for block in self._structure.root.upwards():
            is_hidden = block.test_interval and block.mean_rate
            if block in crewed or block.switch or is_hidden or not changed.isdisjoint(block.members):
                changed.add(block)
                found.pop(block, None)
                module = self._structure.of_block.get(block)
                if module and not self._upkeep.of[module].unrepaired:
                    found[block] = self._standing.mean(module)
        return found

    def assumptions(self) -> Iterator[str]:
        held, system = self._held, self.with_repair.system
        if not (system.exact and system.long_run_exact):
            yield "Some figures with repair have no exact model here, and are bounds on the cautious side."
        if held.revealed:
            yield (
                "With repair, a failure shows at once, repair times are exponential with the mttr as their mean, and a "
                "repaired item is as good as new. The others run on while the system is down."
            )
        if self._upkeep.crew_group:
            yield "A group's crews take its items in the order of their failure; other items have a crew each."
        if any(block.kind is Kind.STANDBY for block in self._blocks):
            yield "With repair, a cold spare does not age, and a repaired unit becomes a spare unless one is lacking."
        if held.one_shot:
            yield "A one-shot item is tried once and never repaired; a chance at every switch-over is `switch`."
        if any(block.cause for block in self._blocks):
            yield "With repair or tests, a common cause takes its share of the members' rate."
        if held.wears and held.revealed and held.is_redundant:
            yield (
                "In a repaired redundant group, a Weibull or lognormal item counts at the highest rate that it reaches "
                "in the mission, and at no less than 1 / its mean life."
            )
        if held.intervals:
            yield from self._test_assumptions()

    def _test_assumptions(self) -> Iterator[str]:
        yield (
            "A test finds every hidden failure, takes no time, and leaves the item as good as new. All intervals start "
            "together, and the repair after a test counts as that much more time untested."
        )
        if self._held.unrepaired:
            yield f"In PFDavg, an item with no test or mttr has its chance after {self._standing.horizon:,.10g} h."
        if moved := [f"{one:,.10g}" for one, used in sorted(self._standing.schedule.items()) if one != used]:
            yield f"The tests seldom fall together, so those every {some(moved)} h count as rarer, which is cautious."
        standby = [block for block in self._blocks if block.kind is Kind.STANDBY]
        if any(one.test_interval for block in standby for one in block.walk()):
            yield "A standby group with a test switches over by itself, and is renewed at its longest interval."

    def warnings(self) -> Iterator[str]:
        worn = [one.name for one in self._blocks if one.test_interval and one.kind in (Kind.WEIBULL, Kind.LOGNORMAL)]
        if worn:
            yield f"the test counts as renewing {some(worn)}; if it only finds failures, give a constant rate instead"


def study_repair(lives: ModuleLives, hours: float) -> RepairFindings:
    """`lives` are those without repair."""
    structure = lives.structure
    plain = availabilities(structure)
    if not any(is_repaired(block) or (block.test_interval and block.mean_rate) for block in structure.root.walk()):
        return RepairFindings(plain)
    if not structure.is_coherent:
        warning = "with NOT, XOR or a house event that has occurred, no figure counts repair, crews or periodic tests"
        return RepairFindings(plain, warnings=(warning,))
    study = RepairStudy(lives, hours)
    remarks = tuple(study.assumptions()), tuple(study.warnings())
    return RepairFindings(study.availabilities(plain), study.with_repair, study.periodic_test(), *remarks)
