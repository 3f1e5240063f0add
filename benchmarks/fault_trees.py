"""Solves Open-PSA fault trees, and sets each beside SCRAM where `scram` is installed.

python benchmarks/fault_trees.py TREE.xml …

Each program runs as a process, and gives the probability, the minimal cut sets and the importances. What it takes for
a tree of three events is its start-up, and is taken off.
"""

import argparse
import json
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

REPEATS = 3
SMALL_TREE = """<opsa-mef><define-fault-tree name="small">
<define-gate name="top"><or><event name="a"/><event name="both"/></or></define-gate>
<define-gate name="both"><and><event name="b"/><event name="c"/></and></define-gate>
<define-basic-event name="a"><float value="0.1"/></define-basic-event>
<define-basic-event name="b"><float value="0.1"/></define-basic-event>
<define-basic-event name="c"><float value="0.1"/></define-basic-event>
</define-fault-tree></opsa-mef>"""


class Solution(NamedTuple):
    seconds: float
    answer: str


def relpredict(tree: Path, folder: Path, limit: float) -> Solution:
    report = folder / "report.json"
    seconds = timed([sys.executable, "-m", "relpredict", "system", str(tree), "-o", str(report)], limit)
    if seconds is None:
        return Solution(limit, "no answer")
    result = json.loads(report.read_text(encoding="utf-8"))
    return Solution(seconds, f"{result['unreliability']:.6g}; {result['cut_sets']['count']}")


def scram(tree: Path, folder: Path, limit: float) -> Solution:
    report = folder / "report.xml"
    options = ["--bdd", "--probability", "true", "--importance", "true", "--limit-order", "1000"]
    seconds = timed(["scram", *options, str(tree), "-o", str(report)], limit)
    if seconds is None:
        return Solution(limit, "no answer")
    with report.open(encoding="utf-8") as file:
        summary = next(line for line in file if "<sum-of-products" in line)
    found = dict(re.findall(r'(\w+)="([^"]*)"', summary))
    return Solution(seconds, f"{found['probability']}; {found['products']}")


def timed(command: list[str], limit: float) -> float | None:
    start = time.perf_counter()
    try:
        subprocess.run(command, capture_output=True, timeout=limit, check=True)
    except subprocess.SubprocessError:
        return None
    return time.perf_counter() - start


def quickest(solve: Callable[[Path, Path, float], Solution], tree: Path, folder: Path, limit: float) -> Solution:
    first = solve(tree, folder, limit)
    if first.seconds >= limit:
        return first
    return min(first, *(solve(tree, folder, limit) for _ in range(REPEATS - 1)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("trees", nargs="+", type=Path)
    parser.add_argument("--limit", type=float, default=20, help="seconds after which a run is stopped")
    options = parser.parse_args()
    programs = [relpredict, scram] if shutil.which("scram") else [relpredict]
    print("| tree |" + "".join(f" {solve.__name__}: probability; cut sets | s |" for solve in programs))
    print("|---|" + "---|---:|" * len(programs))
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        small = folder / "small.xml"
        small.write_text(SMALL_TREE, encoding="utf-8")
        start_up = [quickest(solve, small, folder, options.limit).seconds for solve in programs]
        totals = [0.0] * len(programs)
        for tree in options.trees:
            row = f"| {tree.stem} |"
            for number, solve in enumerate(programs):
                seconds, answer = quickest(solve, tree, folder, options.limit)
                work = max(seconds - start_up[number], 0.0)
                totals[number] += work
                row += f" {answer} | {work:.2f} |"
            print(row, flush=True)
    print("| together |" + "".join(f" | {total:.2f} |" for total in totals))
    print("| start-up |" + "".join(f" | {seconds:.2f} |" for seconds in start_up))


if __name__ == "__main__":
    main()
