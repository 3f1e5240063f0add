"""Times whole processes side by side, and prints ratios and peak memory. Needs Linux or macOS.

python benchmarks/run.py [--bom YOUR_BOM] [--ramstk PYTHON] [--only startup,large,library,netlist,fmeca,…]
"""

import argparse
import os
import platform
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from boards import judge_every_row, write_board, write_catalogue, write_listed_board, write_long, write_netlist

Command = Sequence[str | Path]
PROGRAM = (sys.executable, "-m", "relpredict")
FIDES = ("--std", "fides", "--profile", "medium-haul-aircraft")
# What a program must import to read options, print a table and read YAML.
LIBRARIES = "import typer, rich.console, rich.table, yaml"
PANDAS_READ = {"csv": "pandas.read_csv(sys.argv[1])", "xlsx": "pandas.read_excel(sys.argv[1], engine='calamine')"}
PANDAS_COPY = "import sys, pandas; pandas.read_csv(sys.argv[1]).to_csv(sys.argv[2], index=False)"
COMPILE = "import compileall, relpredict; compileall.compile_dir(relpredict.__path__[0], quiet=1)"
ENDINGS = ("txt", "json", "csv", "md", "html", "xlsx", "xml")
MOST_MEGABYTES = {"json": 400, "xlsx": 400}
LINES = 100_000
MAXRSS_PER_MB = 1e6 if sys.platform == "darwin" else 1e3


class Cost(NamedTuple):
    seconds: float
    megabytes: float


class Row(NamedTuple):
    work: str
    cost: Cost
    against: str
    base: Cost
    target: float  # the highest ratio of the times
    most_megabytes: float | None = None


def measure_once(command: Command) -> Cost:
    start = time.perf_counter()
    with tempfile.TemporaryFile() as errors:
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in (0, 3):
            errors.seek(0)
            sys.exit(f"{' '.join(map(str, command[:8]))} failed:\n{errors.read().decode()}")
    return Cost(seconds, usage.ru_maxrss / MAXRSS_PER_MB)


def measure(commands: Sequence[Command], repeats: int) -> list[Cost]:
    """The commands take turns, so that a busy moment slows them alike. Each one's median run counts.

    The quickest run would favour a short command, which more often fits into a quiet moment.
    """
    rounds = [[measure_once(command) for command in commands] for _ in range(repeats)]
    return [sorted(costs)[repeats // 2] for costs in zip(*rounds, strict=True)]


def startup(folder: Path, options: argparse.Namespace) -> Iterator[Row]:
    bom = options.bom
    base, mil217, fides = measure([(sys.executable, "-c", LIBRARIES), (*PROGRAM, bom), (*PROGRAM, bom, *FIDES)], 41)
    yield Row("one board, 217F", mil217, f"`{LIBRARIES}`", base, 1.6)
    yield Row("one board, FIDES", fides, f"`{LIBRARIES}`", base, 1.6)


def large(folder: Path, options: argparse.Namespace) -> Iterator[Row]:
    for work, own_stress, target in (("2,000 distinct parts", False, 3), ("each its own stress", True, 10)):
        bom, out = write_long(folder / "long.csv", LINES, own_stress=own_stress), folder / "out.csv"
        run = (*PROGRAM, bom, "-o", out)
        base, mil217, fides = measure(
            [(sys.executable, "-c", PANDAS_COPY, bom, folder / "copy.csv"), run, (*run, *FIDES)], 3 if own_stress else 9
        )
        yield Row(f"100,000 lines, {work}, 217F", mil217, "pandas, CSV to CSV", base, target)
        yield Row(f"100,000 lines, {work}, FIDES", fides, "pandas, CSV to CSV", base, target)
        if options.ramstk and not own_stress:
            (peer,) = measure([(options.ramstk, Path(__file__).with_name("ramstk_peer.py"), str(LINES))], 3)
            yield Row(f"100,000 lines, {work}, 217F", mil217, "RAMSTK, no files", peer, 1)


def library(folder: Path, options: argparse.Namespace) -> Iterator[Row]:
    bom = write_listed_board(folder / "listed.csv", LINES)
    for ending, reading in PANDAS_READ.items():
        # A child's peak memory starts from its parent's, so the large table is written in another process.
        with ProcessPoolExecutor(1) as writer:
            table = writer.submit(write_catalogue, folder / f"catalogue.{ending}", LINES).result()
        pandas = (sys.executable, "-c", f"import sys, pandas; {reading}", table)
        base, run = measure([pandas, (*PROGRAM, bom, "--library", table)], 3)
        yield Row(f"100 lines, library of 100,000 rows, .{ending}", run, "pandas reads the library", base, 2)


def netlist(folder: Path, options: argparse.Namespace) -> Iterator[Row]:
    bom = write_long(folder / "wired.csv", 2000, distinct=250)
    nets = write_netlist(folder / "wired.net", bom)
    for name, standard in (("217F", ()), ("FIDES", FIDES)):
        base, run = measure([(*PROGRAM, bom, *standard), (*PROGRAM, bom, *standard, "--netlist", nets)], 5)
        yield Row(f"2,000 parts with their netlist, {name}", run, "the board alone", base, 3)


def boards_of_2000(folder: Path) -> dict[str, Path]:
    return {
        "400 lines": write_board(folder / "grouped.csv", lines=400),
        "a line each": write_long(folder / "single.csv", 2000, distinct=250),
    }


def fmeca(folder: Path, options: argparse.Namespace) -> Iterator[Row]:
    for name, bom in boards_of_2000(folder).items():
        effects, run = bom.with_suffix(".effects.csv"), (*PROGRAM, "fmeca", bom)
        measure_once((*run, "--write-effects", effects))
        judge_every_row(effects)
        base, bare, judged = measure([(*PROGRAM, bom), run, (*run, "--effects", effects)], 5)
        yield Row(f"fmeca, 2,000 parts, {name}, no effects file", bare, "the prediction", base, 3)
        yield Row(f"fmeca, 2,000 parts, {name}, a row for every mode", judged, "the prediction", base, 3)


def studies(folder: Path, options: argparse.Namespace) -> Iterator[Row]:
    bom = options.bom
    grid = (*PROGRAM, "sweep", bom, "--env", "all", "--temp", "25:85:10")
    base, sweep, study = measure([(*PROGRAM, bom), grid, (*PROGRAM, "sensitivity", bom)], 5)
    yield Row("sweep, 14 environments by 7 temperatures", sweep, "one board", base, 5)
    yield Row("sensitivity, 217F", study, "one board", base, 5)
    base, study = measure([(*PROGRAM, bom, *FIDES), (*PROGRAM, "sensitivity", bom, *FIDES)], 5)
    yield Row("sensitivity, FIDES", study, "one board", base, 5)


def batch(folder: Path, options: argparse.Namespace) -> Iterator[Row]:
    boms = [write_board(folder / f"board{seed}.csv", seed) for seed in range(200)]
    base, many = measure([(*PROGRAM, boms[0]), (*PROGRAM, "batch", *boms)], 3)
    yield Row("batch, 200 different boards", many, "one board", base, 15)


def growth(folder: Path, options: argparse.Namespace) -> Iterator[Row]:
    boms = [write_long(folder / f"{lines}.csv", lines) for lines in (LINES // 10, LINES)]
    for ending in ENDINGS:
        small, big = measure([(*PROGRAM, bom, "--all", "-o", folder / f"out.{ending}") for bom in boms], 1)
        yield Row(f"100,000 lines to .{ending}", big, "10,000 lines", small, 10, MOST_MEGABYTES.get(ending))


def pdf(folder: Path, options: argparse.Namespace) -> Iterator[Row]:
    for name, bom in boards_of_2000(folder).items():
        workbook, printed = measure([(*PROGRAM, bom, "-o", folder / f"out.{end}") for end in ("xlsx", "pdf")], 3)
        yield Row(f"2,000 parts, {name}, to .pdf", printed, "its workbook", workbook, 5)


GROUPS: dict[str, Callable[[Path, argparse.Namespace], Iterator[Row]]] = {
    group.__name__: group for group in (startup, large, library, netlist, fmeca, studies, batch, growth, pdf)
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bom", type=Path, help="a board of about 500 parts; default: a made-up one")
    parser.add_argument("--ramstk", default=find_spec("ramstk") and sys.executable, help="a Python that has RAMSTK")
    parser.add_argument("--only", default=",".join(GROUPS))
    options = parser.parse_args()
    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores\n")
    print("| work | s | MB | against | s | MB | ratio | target |\n|---|---:|---:|---|---:|---:|---:|---:|")
    # An installed package has its bytecode. A checkout has none if PYTHONDONTWRITEBYTECODE is set.
    subprocess.run([sys.executable, "-c", COMPILE], check=True)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        options.bom = options.bom or write_board(folder / "board.csv")
        for group in options.only.split(","):
            for work, cost, against, base, target, most_megabytes in GROUPS[group](folder, options):
                ratio = cost.seconds / base.seconds
                figures = [f"{each.seconds:.2f} | {each.megabytes:.0f}" for each in (cost, base)]
                verdict = f"{target:g}" + " missed" * (ratio > target)
                if most_megabytes:
                    verdict += f"; {most_megabytes:g} MB" + " missed" * (cost.megabytes > most_megabytes)
                print(f"| {work} | {figures[0]} | {against} | {figures[1]} | {ratio:.2f} | {verdict} |", flush=True)


if __name__ == "__main__":
    main()
