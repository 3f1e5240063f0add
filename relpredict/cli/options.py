"""The options that several commands share. Each means the same wherever it stands."""

from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING, Annotated, Any, NamedTuple

from relpredict.core.errors import Fault, InputError, quote

if TYPE_CHECKING:
    from _typeshed import DataclassInstance


class CliArgument(NamedTuple):
    """One word that a command needs."""

    metavar: str
    help: str


class CliOption(NamedTuple):
    """An option, declared without typer so that a usual run need not load it. A flag has no `metavar`."""

    names: tuple[str, ...]
    metavar: str | None
    help: str


def option(name: str, metavar: str, help: str) -> CliOption:
    return CliOption((name,), metavar, help)


def flag(name: str, help: str) -> CliOption:
    return CliOption((name,), None, help)


BomArgument = Annotated[str, CliArgument("BOM", "The bill of materials; - is standard input.")]
Std = Annotated[str | None, option("--std", "NAME", "mil217 (default), fides (2009), fides2022 or iec61709.")]
Env = Annotated[
    str | None,
    option(
        "--env",
        "ENV",
        "217F environment. Ground: GB benign (default), GF fixed, GM mobile. Naval: NS, NU. "
        "Airborne: AIC, AIF, AUC, AUF, ARW. Space: SF. Missile and cannon: MF, ML, CL.",
    ),
]
Temp = Annotated[str | None, option("--temp", "°C", "Board ambient. Default: 217F's for --env, or 40 by IEC 61709.")]
TempOffset = Annotated[str | None, option("--temp-offset", "°C", "Added to the ambient of every phase.")]
ProfileName = Annotated[
    str | None,
    option(
        "--profile",
        "NAME",
        "A YAML file of conditions, which may name the board's other files too, "
        "or one of `relpredict profiles`. Options override it.",
    ),
]
Method = Annotated[str | None, option("--method", "NAME", "217F's method: stress (default) or count.")]
Defaults = Annotated[str | None, option("--defaults", "NAME", "217F's defaults: handbook (default) or vita51.")]
TablesFolder = Annotated[str | None, option("--tables", "DIR", "Your own tables, laid over the built-in ones.")]
Hours = Annotated[str | None, option("--hours", "HOURS", "The time for which to give the reliability.")]
MinMtbf = Annotated[str | None, option("--min-mtbf", "HOURS", "Gate: exit 1 if the MTBF is lower.")]
MaxFit = Annotated[str | None, option("--max-fit", "FIT", "Gate: exit 1 if the failure rate is higher.")]
MaxSpread = Annotated[
    str | None, option("--max-spread", "N", "Gate: exit 1 if the likely range's high end is over N times its low end.")
]
MinReliability = Annotated[
    str | None, option("--min-reliability", "R", "Gate: exit 1 if the reliability is lower, as 0.999 or 99.9%.")
]
MinB10 = Annotated[str | None, option("--min-b10", "LIFE", "Gate: exit 1 if the bound of B10 is lower.")]
Bounds = Annotated[str | None, option("--bounds", "METHOD", "adjusted (default), likelihood or fisher.")]
Sheet = Annotated[str | None, option("--sheet", "NAME", "The workbook sheet to read, by name or number.")]
NetlistFile = Annotated[str | None, option("--netlist", "FILE", "The board's netlist or design file, for voltages.")]
Rails = Annotated[list[str] | None, option("--rail", "NET=VOLTS", "A net's DC voltage, as VBAT=16.8. May repeat.")]
ShowAll = Annotated[bool, flag("--all", "List every line, not only the first few.")]
AllowIncomplete = Annotated[
    bool, flag("--allow-incomplete", "Accept unmodelled lines, and judge the total as it stands.")
]


@dataclass(eq=False, repr=False)
class Conditions:
    """Where the board works, and by which standard it is rated."""

    std: Std = None
    env: Env = None
    temp: Temp = None
    temp_offset: TempOffset = None
    profile: ProfileName = None


@dataclass(eq=False, repr=False)
class Modelling:
    """How the BOM is read and its parts are rated."""

    method: Method = None
    defaults: Defaults = None
    board: Annotated[bool, flag("--board", "Add the printed board and its solder joints.")] = False
    library: Annotated[list[str] | None, option("--library", "FILE", "A library or part table. May repeat.")] = None
    tables: TablesFolder = None
    variant: Annotated[str | None, option("--variant", "NAME", "The assembly variant.")] = None
    sheet: Sheet = None
    column: Annotated[
        list[str] | None,
        option("--column", "ROLE=HEADER", "Say what a column holds: ref=Index, qty=C, ignore=Notes. May repeat."),
    ] = None
    netlist: NetlistFile = None
    rail: Rails = None
    allow_incomplete: AllowIncomplete = False


@dataclass(eq=False, repr=False)
class Gates:
    min_mtbf: MinMtbf = None
    max_fit: MaxFit = None


@dataclass(eq=False, repr=False)
class BoardGates(Gates):
    max_spread: MaxSpread = None


def keywords(*groups: "DataclassInstance", **more: object) -> dict[str, Any]:
    """The options that were given, as the Python API takes them."""
    given: dict[str, Any] = {name: value for group in groups for name, value in asdict(group).items()}
    given |= more
    given["columns"] = _columns(given.pop("column", None) or [])
    given["rails"] = _rails(given.pop("rail", None) or [])
    return {name: value for name, value in given.items() if value not in (None, False, [], {})}


def _columns(pairs: list[str]) -> dict[str, str]:
    if bad := [pair for pair in pairs if "=" not in pair]:
        remedy = "Write the role, an equals sign and the header, as in --column ref=Index."
        raise InputError(*(Fault(f"{quote(pair)} has no equals sign", remedy, column="--column") for pair in bad))
    return {role.strip(): header.strip() for role, _, header in (pair.partition("=") for pair in pairs)}


def _rails(pairs: list[str]) -> dict[str, str]:
    if bad := [pair for pair in pairs if not pair.rpartition("=")[0].strip()]:
        remedy = "Write the net, an equals sign and its voltage, as in --rail VBAT=16.8."
        raise InputError(*(Fault(f"{quote(pair)} is not a net and a voltage", remedy, column="--rail") for pair in bad))
    return {net.strip(): volts.strip() for net, _, volts in (pair.rpartition("=") for pair in pairs)}
