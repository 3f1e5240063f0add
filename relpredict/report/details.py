"""The parts of a prediction that its PDF, its page and its workbook all show, in a customer's words."""

from collections.abc import Iterable, Sequence

from relpredict.core.inputs import VALUE_INPUTS, Input, Origin
from relpredict.core.notes import NoteKind
from relpredict.core.tables import Table, shipped_table
from relpredict.prediction.assumptions import assumptions
from relpredict.prediction.breakdown import by_phase, by_stress
from relpredict.prediction.gates import checks
from relpredict.prediction.line import Line
from relpredict.prediction.result import Prediction
from relpredict.prediction.warnings import line_warnings
from relpredict.report import sureness, wording
from relpredict.report.customer_wording import for_customer, input_words, plain_blocks, spelt_out
from relpredict.report.document import Cell, Fact, Facts, Grid, Heading, Paragraph, Style, Tone
from relpredict.report.equations import input_text, quantity
from relpredict.standards.rate import Model

RESULT_NOTE = f"{sureness.RANGE_NOTE} {wording.DISCLAIMER}"
_CONDITIONS = {"env": "Environment", "temp": "Board ambient"}
_PHASE_HEADINGS = {
    "name": "Phase",
    "env": "Environment",
    "temp": "Ambient (°C)",
    "humidity": "Humidity (%)",
    "delta_t": "Cycle ΔT (°C)",
    "cycle_hours": "Cycle length (h)",
    "max_temp": "Cycle maximum (°C)",
    "grms": "Vibration (Grms)",
}


def title(prediction: Prediction) -> str:
    product = prediction.settings.profile.title_block.product
    return f"Reliability prediction: {product or prediction.board.bom.source.name}"


def words(name: str) -> str:
    """A name as a heading. A factor keeps the name that pins it."""
    if name.startswith(("pi_", "lambda_")):
        return name
    text = spelt_out(name)
    return text[:1].upper() + text[1:]


def model_name(model: Model) -> str:
    """The model's title, with its section where the standard numbers them."""
    return f"{model.title} ({model.section})" if any(map(str.isdigit, model.section)) else model.title


def designators(line: Line) -> str:
    return ", ".join(line.refs) or line.label


def part_name(line: Line) -> str:
    """The value and the part number, unless the value says enough: `10k` does, a regulator's `3.3V` does not."""
    value, mpn = line.part.value, line.part.mpn
    if not value or mpn in value or any(name in line.part.inputs for name in VALUE_INPUTS):
        return line.text
    return mpn if value in mpn else f"{value}, {mpn}"


def alerts(prediction: Prediction) -> list[Paragraph]:
    """What a reader must not miss, and the facts that would narrow the range."""
    narrowing = sureness.narrowing_of(prediction.total.range)
    return plain_blocks([*wording.alerts(prediction, checks(prediction)), *narrowing])


def notes(prediction: Prediction) -> list[str]:
    return [for_customer(text) for text in wording.small_print(prediction)]


def shares(prediction: Prediction) -> list[Grid]:
    figures = [Heading("FIT", "number"), Heading("Share", "bar")]
    counted = [Heading("Parts", "int"), *figures]
    families = [family._replace(name=words(family.name)) for family in prediction.families]
    stresses = [share._replace(name=words(share.name)) for share in by_stress(prediction)]
    grids = [
        Grid("By family", [Heading("Family"), *counted], families),
        Grid("By assembly", [Heading("Assembly"), *counted], prediction.assemblies),
        Grid("By phase", [Heading("Phase"), *figures], by_phase(prediction)),
        Grid("By stress", [Heading("Stress"), *figures], stresses),
    ]
    return [grid for grid in grids if grid.rows]


def conditions(prediction: Prediction) -> Facts:
    settings = prediction.settings
    facts = [Fact("Standard", wording.standard_and_method(prediction))]
    if profile := wording.profile_name(prediction):
        facts.append(Fact("Profile", ": ".join(filter(None, (profile, settings.profile.description.strip())))))
    for name, given in prediction.conditions.items():
        if name not in ("method", "defaults"):
            facts.append(Fact(_CONDITIONS.get(name, words(name)), _with_origin(name, given)))
    if settings.temp_offset and "temp_offset" not in prediction.conditions:
        facts.append(Fact("Temperature offset", f"{settings.temp_offset:+g} °C"))
    if prediction.board.variant:
        facts.append(Fact("Variant", prediction.board.variant))
    if prediction.board.circuit and settings.rails:
        volts = {rail.net: rail.volts for rail in settings.rails}
        facts.append(Fact("Stated rails", "; ".join(f"{net} = {value:g} V" for net, value in volts.items())))
    powered = prediction.hours_basis == "operating"
    facts += [
        Fact("Hours", f"{prediction.hours_basis}: {'only time under power' if powered else 'all elapsed time'} counts"),
        Fact("Printed board", _printed_board(prediction)),
        Fact("Parts", wording.census(prediction)),
    ]
    return Facts("Conditions", facts)


def _printed_board(prediction: Prediction) -> str:
    if prediction.settings.board:
        return "counted"
    lines = wording.board_lines(prediction)
    return f"counted as the BOM lists it ({wording.labels(lines)})" if lines else "not counted"


def _with_origin(name: str, given: Input) -> str:
    text = input_text(name, given)
    if name == "env" and (environment := shipped_table("mil217f/environments.environments").data.get(text)):
        text += f", {environment['name'].lower()}"
    if given.origin is Origin.OPTION:
        return text
    if given.origin is Origin.DEFAULT and given.note:
        return f"{text} ({given.origin}: {for_customer(given.note)})"
    return f"{text} ({given.origin})"


def life_profile(prediction: Prediction) -> Grid:
    """A row per phase, with a column for each key that the standard gives its phases."""
    keys = list(dict.fromkeys(key for phase in prediction.phases for key in phase))
    headings = []
    for key in keys:
        style: Style = "percent" if key == "share" else "number"
        if any(isinstance(phase.get(key), str | bool) for phase in prediction.phases):
            style = "text"
        headings.append(Heading(_PHASE_HEADINGS.get(key, words(key)), style))
    rows = [[_phase_cell(phase.get(key)) for key in keys] for phase in prediction.phases]
    return Grid("Life profile", headings, rows)


def _phase_cell(value: float | str | bool | None) -> Cell:
    return quantity(value) if isinstance(value, bool) else value


def assumed(prediction: Prediction) -> list[Grid]:
    """The table of assumptions, and the table of extensions to the standard if there are any."""
    found = assumptions(prediction)
    headings = [Heading("Topic"), Heading("What and why"), Heading("Parts", "int")]
    headings += [Heading("Share of rate", "percent"), Heading("Where")]

    def grid(name: str, kind: NoteKind) -> Grid:
        rows = []
        for each in found:
            if each.kind is kind:
                for case in each.reasons:
                    taken = _taken(each.topic, case.lines, prediction) if kind is NoteKind.ASSUMPTION else ""
                    what = taken + for_customer(case.text)
                    rows.append((_topic(each.topic), what, case.parts, case.share, wording.labels(case.lines)))
        return Grid(name, headings, rows)

    within, beyond = grid("Assumptions", NoteKind.ASSUMPTION), grid("Beyond the standard", NoteKind.BEYOND)
    return [within, beyond] if beyond.rows else [within]


def _topic(name: str) -> str:
    return _CONDITIONS[name].lower() if name in _CONDITIONS else input_words(name)


def _taken(name: str, lines: Sequence[Line], prediction: Prediction) -> str:
    """The default or estimate that these lines took, as the start of a sentence."""
    inputs = (line.rate.inputs.get(name) or prediction.conditions.get(name) for line in lines if line.rate)
    values = {given.value: given for given in inputs if given and given.origin in (Origin.DEFAULT, Origin.RECOGNISED)}
    if len(values) > 1 and not any(isinstance(value, str | bool) for value in values):
        return f"{input_text(name, values[min(values)])} to {input_text(name, values[max(values)])}: "
    return f"{', '.join(input_text(name, given) for given in values.values())}: " if values else ""


def _bad_or_plain(line: Line) -> Tone:
    return "bad" if wording.tone(line) == "bad" else "plain"


def _gravest_first(lines: Sequence[Line]) -> list[Line]:
    return sorted(lines, key=lambda line: wording.tone(line) != "bad")


def not_rated(prediction: Prediction) -> Grid:
    """Unmodelled lines first, and last the rows of the file that are no items."""
    lines = _gravest_first(prediction.unrated)
    skipped = prediction.board.bom.skipped
    rows: list[Sequence[Cell]] = [
        (
            line.row,
            wording.labels([line], 40),
            line.qty,
            part_name(line),
            wording.status(line),
            for_customer(line.remark),
        )
        for line in lines
    ]
    rows += [(row.number, None, None, row.text, "no item", row.reason) for row in skipped]
    headings = [Heading("Row", "int"), Heading("Designators"), Heading("Qty", "int"), Heading("Part")]
    tones: list[Tone] = [_bad_or_plain(line) for line in lines]
    tones += ["quiet"] * len(skipped)
    return Grid("Not rated", [*headings, Heading("Status"), Heading("Why")], rows, tones)


def warnings(prediction: Prediction) -> Grid:
    """The warnings of the whole run, then each line's own."""
    summaries = set(line_warnings(prediction.lines))
    rows: list[Sequence[Cell]] = [
        (None, None, for_customer(text)) for text in prediction.warnings if text not in summaries
    ]
    tones: list[Tone] = ["plain"] * len(rows)
    for line in _gravest_first(prediction.lines):
        for text in line.warnings:
            rows.append((line.row, line.label, for_customer(text)))
            tones.append(_bad_or_plain(line))
    if not any(line for _, line, _ in rows):
        return Grid("Warnings", [Heading("Warning")], [row[-1:] for row in rows], tones)
    return Grid("Warnings", [Heading("Row", "int"), Heading("Line"), Heading("Warning")], rows, tones)


def _least_certain_first(in_use: Iterable[Table]) -> list[Table]:
    order = ("recalled", "one-source", "assumed", "cross-checked")
    return sorted(in_use, key=lambda table: order.index(table.evidence) if table.evidence in order else -1)


def _source(table: Table) -> str:
    return table.source.replace("your file: ", "the author's file: ")


def tables(in_use: Iterable[Table]) -> Grid:
    used = _least_certain_first(in_use)
    rows = [(table.id, table.version, table.section, table.evidence, _source(table)) for table in used]
    tones: list[Tone] = ["plain" if table.evidence == "cross-checked" else "warning" for table in used]
    return Grid("Tables in use", [*map(Heading, ("Table", "Version", "Section", "Evidence", "Source"))], rows, tones)


def tables_in_print(in_use: Sequence[Table]) -> Grid:
    """The tables of one file that are checked equally well share a row, with their sources beneath it."""
    groups: dict[tuple[str, str, str], list[Table]] = {}
    for table in _least_certain_first(in_use):
        groups.setdefault((table.id.partition(".")[0], table.version, table.evidence), []).append(table)
    rows, notes = [], []
    for (file, version, evidence), tables in groups.items():
        names = ", ".join(table.id.partition(".")[2] for table in tables)
        rows.append((f"{file}: {names}", version, _distinct(table.section for table in tables), evidence))
        notes.append(f"Sources: {_distinct(source for table in tables for source in _source(table).split('; '))}")
    tones: list[Tone] = ["plain" if evidence == "cross-checked" else "warning" for *_, evidence in groups]
    headings = [*map(Heading, ("Table", "Version", "Section", "Evidence"))]
    return Grid("Tables in use", headings, rows, tones, notes=notes)


def _distinct(texts: Iterable[str]) -> str:
    return "; ".join(dict.fromkeys(texts))
