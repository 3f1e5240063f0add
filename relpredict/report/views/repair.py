"""A system's figures with repair and with periodic tests."""

from relpredict.analysis.system.repair.result import PeriodicTest, RepairFigures
from relpredict.analysis.system.result import SystemResult
from relpredict.core.text import some
from relpredict.report.document import Block, Cell, Fact, Facts, Grid, Heading
from relpredict.report.formatting import number, shorten
from relpredict.report.views.chance_facts import chance_fact


def repair_blocks(result: SystemResult, everything: bool) -> list[Block]:
    """Nothing for a system that has neither an `mttr` nor a `test_interval`."""
    if not result.with_repair:
        return []
    blocks: list[Block] = [_with_repair(result.with_repair.system, result.hours, result.complete)]
    if result.periodic_test:
        blocks.append(_periodic_test(result.periodic_test, result.with_repair.system.exact, result.complete))
    if result.with_repair.groups and everything:
        blocks.append(_groups(result.with_repair.groups))
    return blocks


def _bounds(exact: bool, complete: bool) -> tuple[str, str]:
    """What follows the label of a figure that should be high, and of one that should be low."""
    if complete:
        return ("", "") if exact else (", at least", ", at most")
    return (", at most", ", at least") if exact else (", incomplete", ", incomplete")


def _with_repair(figures: RepairFigures, hours: float, complete: bool) -> Facts:
    good, bad = _bounds(figures.exact, complete)
    facts = [
        chance_fact(f"Reliability{good}", figures.chance, f"over {number(hours)} h"),
        Fact(f"Unreliability{bad}", figures.chance.fails, "number"),
        Fact(f"MTTF{good}", figures.mttf_hours, "hours", "h, from new to the first failure"),
    ]
    if (run := figures.long_run) and run.frequency:
        good, _ = _bounds(figures.long_run_exact, complete)
        about = "" if figures.long_run_exact else ", about"
        facts += [
            chance_fact(f"Availability{good}", run.availability, f"(unavailability {number(run.availability.fails)})"),
            Fact(f"Failure frequency{about}", run.frequency, "number", "per hour, in the long run"),
            Fact(f"Mean up time{about}", run.mean_up_hours, "hours", "h"),
            Fact(f"Mean down time{about}", run.mean_down_hours, "number", "h"),
        ]
    return Facts("With repair", facts)


def _periodic_test(test: PeriodicTest, exact_mtbf: bool, complete: bool) -> Facts:
    (good, _), (_, bad) = _bounds(exact_mtbf, complete), _bounds(test.exact, complete)
    facts = [
        Fact(f"Mean unavailability (PFDavg){bad}", test.mean.fails, "number"),
        Fact(f"Peak unavailability{bad}", test.worst.fails, "number", "just before a test"),
        Fact(f"MTBF with renewal{good}", test.mtbf_hours, "hours", "h"),
    ]
    return Facts(f"With a test every {some(map(number, test.intervals))} h", facts)


def _groups(groups: tuple[RepairFigures, ...]) -> Grid:
    headings = [Heading("Group"), Heading("Crews"), Heading("MTTF, h", "hours"), Heading("Unreliability", "number")]
    headings += [Heading("Unavailability", "number"), Heading("Figures")]
    rows: list[list[Cell]] = [
        [
            shorten(one.block.name, 60),
            f"{one.block.crews:,}" if one.block.crews else "one each",
            one.mttf_hours,
            one.chance.fails,
            one.availability and one.availability.fails,
            "exact" if one.exact and one.long_run_exact else "cautious",
        ]
        for one in groups
    ]
    return Grid("Redundant groups with repair", headings, rows)
