"""The tables, the part types and the inputs, for looking up."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from relpredict.analysis.catalogue import TypeEntry
from relpredict.core.inputs import input_specs
from relpredict.core.results import envelope
from relpredict.core.tables import Table, pack_version
from relpredict.report.csvfile import write_records
from relpredict.report.document import Block, Document, Fact, Facts, Grid, Heading, Paragraph
from relpredict.report.equations import input_text
from relpredict.report.report import Report


def _report(key: str, entries: Sequence[object], title: str, blocks: list[Block]) -> Report:
    document = Document(title, f"Built-in tables, version {pack_version()}", blocks, is_listing=True)
    return Report("tables", lambda: {**envelope("tables"), key: entries}, lambda _: document)


def table_list(tables: Sequence[Table]) -> Report:
    rows = [(t.id, f"{t.evidence}, version {t.version}. {t.section}: {t.source}") for t in tables]
    headings = [Heading("Table"), Heading("Evidence, version, section and source")]
    entries = [table.to_dict() for table in tables]
    hint = "`relpredict tables NAME` shows a table, a file or a part type; the names types and inputs list those."
    blocks: list[Block] = [Grid("", headings, rows), Paragraph(hint, "quiet")]
    as_csv = partial(write_records, entries)
    return replace(_report("tables", entries, "Tables", blocks), special={"csv": as_csv})


def table_contents(name: str, tables: Sequence[Table]) -> Report:
    blocks: list[Block] = []
    for table in tables:
        about = {**table.to_dict(), "note": table.note}
        facts = [Fact(key.capitalize(), text) for key, text in about.items() if text and key != "id"]
        blocks += [Facts(table.id, facts), *_grids(table)]
    entries = [{**t.to_dict(), "note": t.note, "data": {str(key): row for key, row in t.data.items()}} for t in tables]
    return _report("tables", entries, name, blocks)


def _grids(table: Table, most_columns: int = 7) -> list[Grid]:
    """Cells are shown as the file has them, unrounded. A wide table is shown in several pieces."""
    if not table.columns:
        return [Grid("", [Heading("name"), Heading("value")], [(str(k), _cell(v)) for k, v in table.data.items()])]
    grids = []
    for start in range(0, len(table.columns), most_columns):
        columns = table.columns[start : start + most_columns]
        rows = [(str(name), *(_cell(row[column]) for column in columns)) for name, row in table.data.items()]
        grids.append(Grid("", [Heading("row"), *(Heading(str(column)) for column in columns)], rows))
    return grids


def _cell(value: object) -> str:
    if isinstance(value, list):
        return ", ".join(map(_cell, value))
    if isinstance(value, dict):
        return ", ".join(f"{name}: {_cell(item)}" for name, item in value.items())
    return "n/a" if value is None else str(value)


def type_list(entries: Sequence[TypeEntry], edition: str) -> Report:
    rows = [(entry.type, entry.meaning, entry.model.section if entry.model else "none") for entry in entries]
    grid = Grid("", [Heading("Type"), Heading("Meaning"), Heading("Section")], rows)
    return _report("types", [entry.to_dict() for entry in entries], f"Part types under {edition}", [grid])


def type_inputs(entry: TypeEntry, edition: str) -> Report:
    facts = [Fact("Meaning", entry.meaning)]
    if entry.model:
        facts.append(Fact("Model", f"{entry.model.title} ({entry.model.section})"))
        facts.append(Fact("Factors", ", ".join(entry.factors)))
    else:
        facts.append(Fact("Model", entry.remark))
    rows = []
    for spec, default in entry.inputs:
        if default:
            rows.append((spec.name, spec.unit, input_text(spec.name, default), default.note))
        else:
            rows.append((spec.name, spec.unit, "", spec.meaning))
    headings = [Heading(label) for label in ("Input", "Unit", "Default", "Why, or what it is")]
    blocks: list[Block] = [Facts("", facts), Grid("", headings, rows), *map(Paragraph, entry.notes)]
    blocks.append(Paragraph("These are the defaults when only the type is known; a package may change them.", "quiet"))
    return _report("types", [entry.to_dict()], f"{entry.type} under {edition}", blocks)


def input_list() -> Report:
    specs = input_specs().values()
    rows = [(spec.name, spec.unit, spec.meaning) for spec in specs]
    grid = Grid("", [Heading("Column"), Heading("Unit"), Heading("Meaning")], rows)
    return _report("inputs", [spec._asdict() for spec in specs], "Input columns", [grid])
