"""The layout of --help: the commands by job, and each command's options by topic, the common ones first."""

from typing import NamedTuple

from relpredict.cli.console import write_out


class HelpEntry(NamedTuple):
    """What a command is for, and the options that its help shows first."""

    purpose: str
    common: str


_BOARD = "--std --env --temp --profile --library --output"
JOBS = {
    "Rate a board": {
        "predict": HelpEntry("Rate a board from its BOM. This word may be left out.", f"{_BOARD} --min-mtbf"),
        "explain": HelpEntry("Show how one part's rate was worked out.", _BOARD),
        "template": HelpEntry("Write a part library in which to correct the parts.", f"{_BOARD} --force"),
        "nets": HelpEntry("Show a netlist's rails, and which voltages to state.", "--netlist --rail --output"),
    },
    "Improve it": {
        "derate": HelpEntry("Check each part against derating limits.", f"--level --rules --netlist --rail {_BOARD}"),
        "sensitivity": HelpEntry("Rank the assumptions and the changes that matter most.", _BOARD),
        "sweep": HelpEntry("Tabulate the MTBF over temperature or environment.", f"{_BOARD} --min-mtbf"),
    },
    "Compare": {
        "diff": HelpEntry("Show what a new revision did to the failure rate.", f"{_BOARD} --max-increase"),
        "compare": HelpEntry("Rate one board by several standards, side by side.", _BOARD),
        "batch": HelpEntry("Rate many boards at once.", f"{_BOARD} --reports --report-format"),
    },
    "Analyse a product": {
        "fmeca": HelpEntry(
            "Make an FMECA or FMEDA that follows the BOM.", f"--effects --write-effects --hours {_BOARD}"
        ),
        "system": HelpEntry(
            "Evaluate a block diagram or a fault tree.", "--hours --min-reliability --min-mtbf --top --output"
        ),
        "allocate": HelpEntry(
            "Share a reliability target among a system's blocks.", "--by --min-mtbf --min-reliability --hours --output"
        ),
        "spares": HelpEntry(
            "Work out the spares that a fleet needs.", "--units --hours --confidence --turnaround --output"
        ),
        "mission": HelpEntry(
            "Rate a mission phase by phase, and decide on reuse.", "--profile --missions --min-reliability --output"
        ),
    },
    "Use test data": {
        "life": HelpEntry(
            "Turn a life test into a failure rate or a life, or plan one.",
            "--device-hours --units --test-hours --failures --confidence --hours --output",
        ),
        "drift": HelpEntry(
            "Tell from a short drift test whether parts last.",
            "--hours --tolerance --lower --upper --path --confidence --sudden-fit --output",
        ),
        "halt": HelpEntry(
            "Plan a HALT, or find the margins in its log.", "--spec-low --spec-high --spec-grms --output"
        ),
    },
    "Look up": {
        "profiles": HelpEntry("List the shipped profiles, or copy one to edit.", "--output"),
        "tables": HelpEntry("Show the constants, part types and defaults, with sources.", "--std --env --yaml"),
    },
}
LISTINGS = {name: listing for job in JOBS.values() for name, listing in job.items()}

COMMON, OTHER = "Common options", "Other options"
# An option goes under the first topic that has its name, or a start of it that ends in a dash.
TOPICS = {
    "Conditions": "--std --env --temp --temp-offset --profile --hours",
    "The FMECA": "--by-phase --lifetime",
    "Reuse": "--margin --scenario --cumulative",
    "Planning a test": "--target- --operating- --chamber- --dwell --ramp-",
    "A test in cycles": "--device-cycles --test-cycles --test-cycles-per-day --use-cycles-per-day",
    "Fitting a life": "--distribution --bounds",
    "Merging a prediction": "--prior-",
    "From test to use": "--model --factor --ea --exponent --test- --use- --voltage- --frequency-",
    "Reading the file": "--sheet --variant --column",
    "Rating the parts": "--library --netlist --rail --method --defaults --board --tables --allow-incomplete",
    "Gates": "--min- --max-",
    "Output": "--format --output --all --excel",
}

_OVERVIEW = """Usage: relpredict BOM [OPTIONS]
       relpredict COMMAND [ARGUMENTS] [OPTIONS]

  A board's failure rate and MTBF from its BOM, by MIL-HDBK-217F, FIDES or
  IEC 61709.

Examples:
  relpredict bom.xlsx --env GF --temp 45
  relpredict bom.csv --std fides --profile medium-haul-aircraft -o report.xlsx
  relpredict bom.csv --env GM --temp 55 --min-mtbf 100000 --format json
  relpredict explain bom.csv C12

{jobs}

`relpredict COMMAND --help` shows a command's examples and options, and
`relpredict --version` the version.

Exit codes: 0 done, 1 a gate failed, 2 bad usage or input, 3 a line is
unmodelled, 4 a fault of the program's own, or no memory left.
"""


def show_overview() -> None:
    """Print the help of the whole program. It imports no command."""
    jobs = [
        f"{job}:" + "".join(f"\n  {name:<13}{listing.purpose}" for name, listing in commands.items())
        for job, commands in JOBS.items()
    ]
    write_out(_OVERVIEW.format(jobs="\n\n".join(jobs)).encode())


def topic_of(option: str) -> str:
    for topic, names in TOPICS.items():
        if any(option == name or (name.endswith("-") and option.startswith(name)) for name in names.split()):
            return topic
    return OTHER
