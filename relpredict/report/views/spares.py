"""A fleet's spares in every format."""

from functools import partial

from relpredict.analysis.spares.result import ItemStock, Spares
from relpredict.core.text import plural
from relpredict.report.csvfile import write_records
from relpredict.report.document import Bars, Block, Cell, Document, Fact, Facts, Grid, Heading, Paragraph
from relpredict.report.formatting import compact, fact_text, number, shorten
from relpredict.report.report import Report
from relpredict.report.views.product import board_alerts, board_caveats, boards_grid, product_report

BRIEF_ITEMS = 20
_CHARTED_ITEMS = 15
_CSV_COLUMNS = (
    "name", "level", "places", "fitted", "fit", "turnaround_hours", "expected_demands", "stock", "confidence",
    "expected_backorders", "kit_stock", "complete", "remark",
)  # fmt: skip
_MEANING = (
    "Stock reaches the confidence for that item alone. Full kit is the fewest spares in all with which no item runs "
    "out, at that confidence. Fitted and FIT are those of one unit of the fleet."
)


def spares_report(result: Spares) -> Report:
    remarks = [f"{fact.label}: {fact_text(fact)}" for fact in _headline(result).facts]
    remarks += [f"{one.demand.name}: {one.demand.remark or one.spares}" for one in result.items if one.spares != 0]
    return product_report(result, (), partial(document, result), partial(_csv, result), [*remarks, *result.warnings])


def _csv(result: Spares) -> bytes:
    levels = [("board", result.board)] if result.board else []
    levels += [("item", one) for one in result.items]
    records = [one.to_dict() | {"level": level, "places": ", ".join(one.demand.places)} for level, one in levels]
    return write_records(records, _CSV_COLUMNS)


def document(result: Spares, everything: bool = False) -> Document:
    blocks: list[Block] = [
        _headline(result),
        *board_alerts(result.predictions),
        _items(result, everything),
        *_chart(result),
        *boards_grid(result.predictions),
        *(Paragraph(text, "quiet") for text in (_MEANING, *result.assumptions, *board_caveats(result.predictions))),
    ]
    fleet = f"{plural(result.units, 'unit')} over {number(result.hours)} {result.hours_basis} hours each"
    return Document(result.name, f"Spares for {fleet}, at {100 * result.confidence.works:.10g} % confidence", blocks)


def _headline(result: Spares) -> Facts:
    at_least, at_most = ("", "") if result.complete else (", at least", "at most ")
    expected = sum(one.expected or 0.0 for one in result.items)
    facts = [Fact(f"Expected demands{at_least}", expected, "number")]
    for label, kit in (("Stock", result.kit), ("Full kit", result.full_kit)):
        unit = f"in all; no item runs out with probability {at_most}{kit.chance}"
        unit += ", apart from those without a rate" if any(one.spares is None for one in result.items) else ""
        facts.append(Fact(f"{label}{at_least}", kit.spares, "int", unit))
    if result.board and result.board.chance:
        unit = f"in place of parts; enough with probability {at_most}{result.board.chance}"
        facts.append(Fact(f"Whole boards{at_least}", result.board.spares, "int", unit))
    return Facts("", facts, headline=True)


def _items(result: Spares, everything: bool) -> Grid:
    items = result.items
    places = [_places(one, is_part=bool(result.board)) for one in items]
    columns: list[tuple[Heading, list[Cell]]] = [
        (Heading("Item"), [one.demand.name for one in items]),
        (Heading("Where"), [text if everything else shorten(text, 30) for text in places]),
        (Heading("Fitted", "int"), [one.demand.fitted for one in items]),
        (Heading("FIT", "number"), [one.demand.fit for one in items]),
        (Heading("Turn-round, h", "number"), [one.demand.turnaround for one in items]),
        (Heading("Demands", "number"), [one.expected for one in items]),
        (Heading("Stock", "int"), [_count(one, one.spares) for one in items]),
        (Heading("Confidence", "probability"), [one.chance.works if one.chance else None for one in items]),
        (Heading("Full kit", "int"), [_count(one, one.kit_spares) for one in items]),
        (Heading("Remark"), [one.demand.remark for one in items]),
    ]
    filled = [(heading, cells) for heading, cells in columns if any(cell not in (None, "") for cell in cells)]
    rows = list(zip(*(cells for _, cells in filled), strict=True))
    # Even the short list has every item that needs a spare.
    needed = [row for row, one in enumerate(items, 1) if one.spares != 0 or not one.demand.complete]
    brief = None if everything else max(BRIEF_ITEMS, *needed, 0)
    return Grid(
        "Items",
        [heading for heading, _ in filled],
        rows,
        ["plain" if one.demand.complete else "bad" for one in items],
        brief,
    )


def _places(one: ItemStock, is_part: bool) -> str:
    if is_part:
        return compact(one.demand.places)
    return "" if one.demand.places == (one.demand.name,) else ", ".join(one.demand.places)


def _count(one: ItemStock, spares: int | None) -> Cell:
    if spares is None:
        return "?"
    return spares if one.demand.complete else f"{spares:,}+"


def _chart(result: Spares) -> list[Bars]:
    largest = [one for one in result.items if one.expected][:_CHARTED_ITEMS]
    demands = [("demands", [one.expected or 0.0 for one in largest])]
    return [Bars("Expected demands", "demands", [one.demand.name for one in largest], demands)] if largest else []
