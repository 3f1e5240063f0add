"""The decision-diagram library is kept within its limits, and cannot take the program down with it."""

import math
import multiprocessing
import os
import signal
import sys
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import pytest

import relpredict
from relpredict.analysis.system.engine import library, solver
from relpredict.analysis.system.engine.messages import Formula, FormulaStep, Operator, TooHard
from relpredict.analysis.system.engine.process import LIBRARY

ITEMS = {name: {"unreliability": 0.1} for name in "abc"}
TWO_OF_THREE = {"hours": 1, "items": ITEMS, "system": {"or": [{"and": list(pair)} for pair in ("ab", "bc", "ac")]}}


def vote(least, inputs):
    return Formula(inputs, (FormulaStep(Operator.AT_LEAST, least, tuple(range(inputs))),))


def test_work_past_its_time_is_stopped_and_the_next_is_served():
    with pytest.raises(TooHard):
        LIBRARY.ask("diagram", (vote(4000, 8000),), seconds=0.05)
    assert relpredict.system(TWO_OF_THREE).unreliability == pytest.approx(3 * 0.1**2 - 2 * 0.1**3)


def test_a_failure_in_the_library_ends_only_its_own_process():
    with pytest.raises(TooHard):
        LIBRARY.ask("diagram", (Formula(1, (FormulaStep(Operator.NOT, 1, (7,)),)),), seconds=60)
    assert relpredict.system(TWO_OF_THREE).cut_sets.count == 3


def test_a_diagram_past_its_nodes_is_too_hard(monkeypatch):
    """At least k of n has k·(n − k + 1) nodes."""
    monkeypatch.setattr(library, "_ROUNDS", ((2000, 4),))
    assert len(library.diagram(vote(20, 40)).top.levels) == 20 * 21
    with pytest.raises(TooHard):
        library.diagram(vote(100, 200))


def test_a_tree_that_is_too_hard_is_refused(monkeypatch):
    monkeypatch.setattr(solver, "MOST_SECONDS", 0)
    with pytest.raises(relpredict.InputError, match="too hard to solve exactly"):
        relpredict.system(TWO_OF_THREE)


def test_the_probability_stands_where_the_cut_sets_are_too_hard(monkeypatch):
    monkeypatch.setattr(solver, "MOST_SECONDS_FOR_CUT_SETS", 0)
    data = relpredict.system(TWO_OF_THREE).to_dict()
    assert (data["unreliability"], data["cut_sets"]) == (pytest.approx(0.028), {"count": None, "likeliest": []})
    assert "too hard to find" in data["warnings"][0]


def test_in_a_large_tree_fussell_vesely_is_a_marked_upper_bound(monkeypatch):
    """Worked out: `a` is in two cut sets of 0.01, whose union is 0.019."""
    items = {name: {"unreliability": 0.1} for name in "abcde"}
    top = {"or": [{"and": list(pair)} for pair in ("ab", "ac", "bd", "cd")] + ["e"]}
    exact = relpredict.system({"hours": 1, "items": items, "system": top})
    monkeypatch.setattr(solver, "MOST_HOLDING_STEPS", 0)
    bounded = relpredict.system({"hours": 1, "items": items, "system": top})
    figures = [result.ranked_events[1].measures.fussell_vesely * result.unreliability for result in (exact, bounded)]
    assert figures == pytest.approx([0.019, 0.02])
    assert (exact.exact_fussell_vesely, bounded.exact_fussell_vesely) == (True, False)


def test_a_tiny_importance_beside_a_likely_event_keeps_its_digits():
    """Worked out: `x` decides only if y and z have failed, and both `big` and `w` work."""
    chances = {"big": 0.1, "w": 0.5, "x": 1e-10, "y": 1e-10, "z": 1e-10}
    top = {"or": [{"and": ["big", "big2"]}, {"and": ["w", "y"]}, {"and": ["x", "y", "z"]}, {"and": ["z", "big"]}]}
    items = {name: {"unreliability": q} for name, q in (chances | {"big2": 1}).items()}
    blocks = relpredict.system({"hours": 1, "items": items, "system": top}).blocks
    importance = next(one.importance for one in blocks if one.block.name == "x")
    assert math.isclose(importance, 1e-20 * 0.9 * 0.5, rel_tol=1e-9)


def count_of_cut_sets(_=None):
    return relpredict.system(TWO_OF_THREE).cut_sets.count


def test_waiting_for_another_thread_does_not_use_up_the_time(monkeypatch):
    """The clock jumps by an hour whenever it is read out of turn."""
    hours = []

    def clock():
        with ThreadPoolExecutor(1) as other:
            if other.submit(lambda: LIBRARY.turn.acquire(blocking=False) and not LIBRARY.turn.release()).result():
                hours.append(3600)
        return sum(hours)

    monkeypatch.setattr(solver, "time", SimpleNamespace(monotonic=clock))
    assert count_of_cut_sets() == 3


def test_threads_get_their_own_answers():
    def unreliability(q):
        return relpredict.system(
            {**TWO_OF_THREE, "items": {name: {"unreliability": q} for name in "abc"}}
        ).unreliability

    chances = [0.1, 0.2, 0.3, 0.4]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(unreliability, chances)) == pytest.approx([3 * q**2 - 2 * q**3 for q in chances])


@pytest.mark.skipif(sys.platform != "linux", reason="only there is a fork safe")
@pytest.mark.filterwarnings("ignore::DeprecationWarning", "ignore::ResourceWarning")
def test_a_fork_leaves_its_parents_process_alone():
    count_of_cut_sets()
    before = LIBRARY._child.pid
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.map(count_of_cut_sets, [1]) == [3]
    assert (count_of_cut_sets(), LIBRARY._child.pid) == (3, before)


@pytest.mark.skipif(sys.platform == "win32", reason="there the signal cannot be sent to one process")
def test_ctrl_c_is_left_to_the_program_that_asks():
    count_of_cut_sets()
    before = LIBRARY._child.pid
    os.kill(before, signal.SIGINT)
    assert (count_of_cut_sets(), LIBRARY._child.pid) == (3, before)


def test_the_process_starts_whatever_a_site_prints_or_puts_in_its_path(monkeypatch, write):
    site = write("sitecustomize.py", "print('Welcome', end='')").parent
    monkeypatch.setattr(sys, "path", [str(site), *sys.path, site])
    LIBRARY.stop()
    assert count_of_cut_sets() == 3
