"""Works out a fleet's spares from a system file or a BOM."""

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple, Unpack, cast

from relpredict.analysis.spares.demands import Demand, block_demands, board_demand, has_early_failures, part_demands
from relpredict.analysis.spares.poisson import (
    chance_of_enough,
    expected_shortage,
    kit_chance,
    smallest_kit,
    smallest_stock,
)
from relpredict.analysis.spares.result import ItemStock, Kit, Spares
from relpredict.analysis.system.blocks import Block, Kind
from relpredict.analysis.system.items import read_hours
from relpredict.analysis.system.planning import read_turnaround
from relpredict.analysis.system.remarks import rate_warnings
from relpredict.analysis.system.system_file import read_system, system_options
from relpredict.core.chance import CERTAIN, Chance, parse_confidence
from relpredict.core.errors import Fault, Faults, InputError
from relpredict.core.files import Source, load_file
from relpredict.core.options import OptionSection
from relpredict.core.results import HOURS_PER_FIT
from relpredict.core.text import some
from relpredict.core.title_block import BLANK, TitleBlock
from relpredict.formats.limits import MAX_FILE_BYTES
from relpredict.prediction.board import BomSource
from relpredict.prediction.options import BoardOptions, Options
from relpredict.prediction.predict import prepare, rate_board
from relpredict.prediction.result import Prediction

MOST_UNITS = 10**9
MOST_DEMANDS = 10**8
# Nearer to 1 than this, sums of floats no longer tell two kits apart.
LEAST_RISK = 1e-9
_SYSTEM_ENDINGS = (".yaml", ".yml")
_SYSTEM_TEXT = re.compile(rb'^(?:\xef\xbb\xbf)?system:(?:\s*$|\s*[\[{#])|"system"\s*:\s*[\[{]|<opsa-mef', re.MULTILINE)
_NEEDED = {
    "units": ("the size of the fleet", "Give the number of systems or boards in service, as in --units 50."),
    "hours": ("the time that the stock must last", "Give each unit's hours until resupply, as in --hours 8760."),
    "confidence": ("the confidence", "Give the chance that the stock must be enough, as in --confidence 95%."),
}


class _Product(NamedTuple):
    """What a fleet is made of. `whole` is the board itself, where the file is a BOM."""

    name: str
    hours_basis: str
    demands: Sequence[Demand]
    whole: Demand | None
    predictions: Sequence[Prediction]
    assumptions: Sequence[str]
    warnings: Sequence[str]
    sources: Sequence[Source]
    title_block: TitleBlock = BLANK


def spares(
    source: "BomSource | Mapping[str, object]",
    *,
    units: int | str | None = None,
    hours: float | str | None = None,
    confidence: float | str | None = None,
    turnaround: float | str | None = None,
    **options: Unpack[BoardOptions],
) -> Spares:
    """The stock of each replaceable item that lasts a fleet of `units` for `hours` each, at the `confidence`.

    `source` is a system file, a mapping of the same shape, or a BOM. With `turnaround`, a failed item is repaired and
    back in stock after that many hours. Raises `InputError` with every fault in the input.
    """
    faults = Faults()
    given = OptionSection({"units": units, "hours": hours, "confidence": confidence, "turnaround": turnaround}, faults)
    for key, (what, remedy) in _NEEDED.items():
        if key not in given:
            given.fault(key, f"{what} is missing", remedy)
    fleet, period = given.integer("units", low=1, high=MOST_UNITS) or 1, read_hours(given, "hours") or 1.0
    level, repair = given.parsed("confidence", parse_confidence) or CERTAIN, read_turnaround(given)
    if 0 < level.fails < LEAST_RISK:
        given.fault("confidence", "the confidence has more than the limit of nine nines", "Give a lower one.")
    try:
        product = _read(source, period, options)
    except InputError as error:
        faults.add(*error.faults)
    faults.raise_if_any()

    def stock_of(demand: Demand) -> ItemStock:
        return _stock(demand._replace(turnaround=demand.turnaround or repair), fleet, period, level)

    stocks = list(map(stock_of, product.demands))
    rated = sorted((one for one in stocks if one.expected is not None), key=lambda one: -(one.expected or 0))
    means, own = [one.expected or 0.0 for one in rated], [one.spares or 0 for one in rated]
    _check_size(sum(means))
    full = smallest_kit(means, level)
    rated = [one._replace(kit_spares=count) for one, count in zip(rated, full, strict=True)]
    # An item without a rate comes first, so that a short list cannot hide it.
    items = (*(one for one in stocks if one.expected is None), *rated)
    return Spares(
        name=product.name,
        units=fleet,
        hours=period,
        hours_basis=product.hours_basis,
        confidence=level,
        items=items,
        kit=Kit(sum(own), kit_chance(own, means)),
        full_kit=Kit(sum(full), kit_chance(full, means)),
        board=product.whole and stock_of(product.whole),
        predictions=tuple(product.predictions),
        assumptions=(*_stock_assumptions(items, period), *product.assumptions),
        warnings=tuple(product.warnings),
        sources=tuple(product.sources),
        title_block=product.title_block,
    )


def _stock(demand: Demand, units: int, hours: float, confidence: Chance) -> ItemStock:
    """m = N · λ · t, where t is the turn-round time of a repaired item."""
    if demand.fit is None:
        return ItemStock(demand)
    exposed = min(hours, demand.turnaround or hours)
    mean = units * (demand.fit / HOURS_PER_FIT * exposed + demand.early_failures)
    _check_size(mean)
    count = smallest_stock(mean, confidence)
    return ItemStock(demand, mean, count, chance_of_enough(count, mean), expected_shortage(count, mean))


def _check_size(failures: float) -> None:
    if failures > MOST_DEMANDS:
        cause = f"the fleet would have {failures:.3g} failures, and the limit is {MOST_DEMANDS:,}"
        raise InputError(Fault(cause, "Check the rates, --units and --hours."))


def _read(source: "BomSource | Mapping[str, object]", hours: float, options: BoardOptions) -> _Product:
    """A system file is told from a BOM by its ending, or else by its text."""
    if isinstance(source, Mapping):
        return _system(source, hours, options)
    if isinstance(source, str | os.PathLike):
        name = os.fspath(source)
        if name.lower().endswith(_SYSTEM_ENDINGS):
            return _system(source, hours, options)
        source = load_file(source, MAX_FILE_BYTES)
        if _SYSTEM_TEXT.search(source.data):
            return _system(source, hours, options)
    faults = Faults()
    board = rate_board(*prepare(source, cast(Options, options), faults), faults)
    demands, name = list(part_demands(board)), board.sources[0].name
    pooling = "Lines share a stock if they have one part number, or the same value, package and ratings."
    whole = board_demand(board)
    product = _Product(name, board.hours_basis, demands, whole, [board], [pooling], board.warnings, board.sources)
    return product._replace(title_block=board.settings.profile.title_block)


def _system(source: str | os.PathLike[str] | Mapping[str, object], hours: float, options: BoardOptions) -> _Product:
    system = read_system(source, system_options(options, hours=hours))
    root = system.root
    if partial := next((block for block in root.walk() if block.effect), None):
        cause = "the block counts one end effect, but a board is changed for any failure"
        raise InputError(Fault(cause, "Leave out effects and end_effect.", system.label, column=partial.path))
    demands = list(block_demands(root, hours))
    boards, assumptions = list(root.boards().values()), [*_system_assumptions(root), *system.assumptions]
    warnings = [*system.warnings, *rate_warnings(root)]
    return _Product(
        system.name, "elapsed", demands, None, boards, assumptions, warnings, system.sources, system.title_block
    )


def _stock_assumptions(items: Sequence[ItemStock], hours: float) -> Iterator[str]:
    yield "Demands are Poisson at the predicted rates. Each failure takes one spare, and spares do not fail in store."
    if any(one.demand.turnaround and one.demand.turnaround < hours for one in items):
        yield (
            "An item with a turn-round time is repaired and comes back. Its demand is the mean number away, and its "
            "confidence the chance that no unit waits for it at a given moment, not over all the hours."
        )


def _system_assumptions(root: Block) -> Iterator[str]:
    blocks = list(root.walk())
    yield "Blocks share a stock if they have one part_number, one file, or the same name and rate."
    if any(block.is_redundant for block in blocks):
        yield "A redundant unit that fails takes a spare too, and a cold one counts as if it ran."
    if any(block.kind in (Kind.WEIBULL, Kind.LOGNORMAL) for block in blocks):
        yield "An item that wears out fails at 1 / its mean life, as in a fleet of mixed ages; new ones need fewer."
    if early := [block.name for block in blocks if has_early_failures(block)]:
        yield f"An upper bound on early failures is added for {some(early)}, whose lives scatter widely."
