"""What any report may have to state: the verdicts of gates, the evidence for its tables, and its source files."""

from collections.abc import Iterable, Sequence

from relpredict.core.checks import Check
from relpredict.core.files import Source
from relpredict.core.tables import Table, pack_version
from relpredict.core.text import plural, some
from relpredict.core.version import VERSION
from relpredict.report.document import Fact, Paragraph


def verdicts(checks: Iterable[Check]) -> list[Paragraph]:
    return [
        Paragraph(f"Gate {'passed' if check.passed else 'failed'}: {check.message}.", "good" if check.passed else "bad")
        for check in checks
    ]


def unchecked_tables(tables: Iterable[Table]) -> list[Table]:
    return [table for table in tables if table.evidence != "cross-checked"]


def evidence_note(tables: Iterable[Table]) -> str:
    return note_on_levels((table.id, table.evidence) for table in tables)


def note_on_levels(levels: Iterable[tuple[str, str]]) -> str:
    """Names the tables, given as id and evidence, that are not cross-checked, and counts the product's own defaults."""
    by_level: dict[str, list[str]] = {}
    for table_id, level in levels:
        by_level.setdefault(level, []).append(table_id.partition("/")[2])
    pieces = [f"{some(by_level[level], 3)} ({level})" for level in ("recalled", "one-source") if level in by_level]
    if "assumed" in by_level:
        pieces.append(f"{plural(len(by_level['assumed']), 'table')} of assumed defaults")
    return f"In use, and not cross-checked: {'; '.join(pieces)}." if pieces else ""


def source_facts(sources: Sequence[Source]) -> list[Fact]:
    facts = [Fact("Program", f"relpredict {VERSION}, tables {pack_version()}")]
    for source in dict.fromkeys(sources):
        role = "BOM" if source.role == "bom" else source.role.capitalize()
        facts.append(Fact(role, f"{source.name}, SHA-256 {source.sha256}"))
    return facts
