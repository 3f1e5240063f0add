"""Writes three pages of the reference from the tables and the models. A test checks that they are current."""

import re
from collections.abc import Iterable
from pathlib import Path

from relpredict.analysis.catalogue import TypeEntry, describe_types
from relpredict.core.tables import Table, Tables, shipped_file, shipped_file_ids
from relpredict.parts.types import NO_RATE_TYPES, part_types
from relpredict.prediction.settings import checked_settings
from relpredict.report.equations import input_text

WRITTEN_BY = "<!-- Written by docs/write_reference.py: change that, or the tables, and run it. -->"
COLUMNS = f"""# Look up a column

{WRITTEN_BY}

Beside the headers that [CAD tools write](../reading-boms.md), a BOM may have any of the columns below; case and
spacing do not matter. The inputs also serve as keys in a [library](../correcting-parts.md) or a
[profile](../profiles.md). A unit may stand in the cell (`63 mW`) or in the header (`Power (mW)`); the cell's wins, and
with neither the unit below holds. Columns called just `Voltage`, `Power`, `Current` or `Temperature` are read as
ratings.

| column | meaning |
|---|---|
| `ref`, `qty`, `value`, `description`, `package`, `mpn`, `dnp`, `assembly` | what a CAD export holds |
| `type` | one of the [part types](types.md); other text there is a hint to recognition |
| a factor's name: `lambda_b`, `pi_T`, `C1`, `pi_PM` … | pins that factor, and the result shows it as pinned |

[Loads, temperatures and overstress](loads.md) says how the electrical and thermal inputs are combined.
"""
TYPES = f"""# Look up a part type and its defaults

{WRITTEN_BY}

A type is `family.kind`, or a family alone. The defaults are those of a part of which only the type is known; its
package and ratings may change them. Under 217F the ambient is Appendix A's, and the quality commercial.
`relpredict tables TYPE` gives the reason for each default, and every input that the model reads.
"""
SOURCES = f"""# The sources of the constants

{WRITTEN_BY}

The standards, documents and programs below belong to their owners, none of whom has reviewed or endorsed relpredict.
**Only figures were taken from them:** constants, the equations that use them, and the names that identify their rows.
No text and no code was copied. relpredict does not replace a standard, so obtain the one that you must work to.

`relpredict tables` shows each table's own source and [level of evidence](../tables.md). The last column here names the
folders under [tables/](../../tables) that draw on a source. Tables marked `assumed` are relpredict's own, and are left
out. Each [shipped profile](profiles.md#shipped-profiles) names its source too.
"""
# Each work, its owner, and the pattern by which a table's id or `source` names it.
STANDARDS = (
    ("MIL-HDBK-217F, with Notices 1 and 2", "US Department of Defense", "^mil217f/|217F"),
    (
        "MIL-HDBK-338B, MIL-STD-1629A and the military part specifications",
        "US Department of Defense",
        "338B|1629A|MIL-PRF",
    ),
    ("Failure Mode/Mechanism Distributions (FMD-91)", "Reliability Analysis Center", "FMD-91"),
    ("Reliability Engineer's Toolkit", "Rome Laboratory, US Air Force", "^rome/"),
    ("ANSI/VITA 51.1-2013 (R2018)", "VITA", "VITA 51"),
    ("FIDES Guide, 2009 and 2022", "the FIDES group", "^fides"),
    ("IEC 61709, and SN 29500, whose conversion it shares", "IEC; Siemens", "^iec61709/"),
)
DOCUMENTS = (
    ("Scans and text of MIL-HDBK-217F, 1991 and Notice 1", "US Department of Defense", "page scans|1991 text"),
    ("Open transcriptions and summaries of 338B, 1629A and IEC 61709", "their authors", "open transcription|summar"),
    ("MSc thesis, 2020, which reprints tables of FIDES", "Correia", "Correia 2020"),
    ("METU summer practice report at ASELSAN, 2017", "Doğan", "METU"),
    ("Viability of Reusing Electronic Circuits in Payloads", "Procópio and Azevedo", "Procópio"),
    ("A paper on the γ-percentile life from a short test", "Ishkov and Zuev", "Ishkov"),
    ("Primeri izracunov intenzivnosti odpovedovanja komponent", "a Slovenian course's authors", "Slovenian"),
    ("Notes of a course on SN 29500", "jiaruoruo, on GitHub", "notes of a course"),
    ("FMEDA-tool", "ziyaullakhanm-hue, on GitHub", "open FMEDA tool"),
    ("Posts on SN 29500", "techoverflow.net", "techoverflow"),
    ("Functional-safety reports", "Texas Instruments", "Texas Instruments"),
    ("The help of Windchill Risk and Reliability", "PTC", "Windchill"),
    ("Part numbering, catalogues and data sheets, from memory", "the parts' makers", "makers'|numbering|pin-outs"),
    ("Figures from a language model's memory, marked `recalled`", "the owner of the work recalled", "memory"),
)
REPOSITORY = re.compile(r"\b[\w-]+/(?!VITA)[\w-]+")
EVERYWHERE = ("ambient_temp", "quality", "pi_PM")


def table(headings: Iterable[str], rows: Iterable[Iterable[str]]) -> str:
    names = list(headings)
    lines = [" | ".join(names), " | ".join("---" for _ in names), *(" | ".join(row) for row in rows)]
    return "".join(f"| {line} |\n" for line in lines)


def columns_page() -> str:
    page = COLUMNS
    for file_id in sorted(shipped_file_ids("inputs"), key=lambda name: name != "inputs/common"):
        for each in shipped_file(file_id).values():
            rows = [(f"`{name}`", row["unit"] or row["kind"], row["meaning"]) for name, row in each.data.items()]
            page += f"\n## {each.title}\n\n{table(('column', 'unit or kind', 'meaning'), rows)}"
    return page


def defaults(entry: TypeEntry) -> str:
    if entry.model is None:
        return "no rate" if entry.type in NO_RATE_TYPES else "needs inputs, or `vendor_fit`"
    found = [(spec.name, given) for spec, given in entry.inputs if given and spec.name not in EVERYWHERE]
    return ", ".join(f"`{name}` {input_text(name, given)}" for name, given in found) or "rated, with no defaults"


def types_page() -> str:
    names = sorted(part_types())
    runs = ({}, {"std": "fides", "profile": "medium-haul-aircraft"})
    handbook, fides = (describe_types(names, checked_settings(**options)) for options in runs)
    rows = [
        (f"`{one.type}`", one.meaning, one.model.section if one.model else "", defaults(one), defaults(other))
        for one, other in zip(handbook, fides, strict=True)
    ]
    return f"{TYPES}\n{table(('type', 'meaning', '217F section', '217F defaults', 'FIDES 2009 defaults'), rows)}"


def sourced_tables() -> list[Table]:
    return [each for each in Tables() if each.evidence != "assumed"]


def folders_citing(pattern: str) -> str:
    citing = [each for each in sourced_tables() if re.search(pattern, f"{each.id} {each.source}")]
    return ", ".join(sorted({f"`{each.id.partition('/')[0]}`" for each in citing}))


def sources_page() -> str:
    names = {name for each in sourced_tables() for name in REPOSITORY.findall(each.source)}
    repositories = [(name, name.partition("/")[0], name) for name in sorted(names, key=str.lower)]
    sections = {
        "Standards, most of them known only through the sources below": STANDARDS,
        "Documents": DOCUMENTS,
        "Public repositories on GitHub that transcribe or implement a standard": repositories,
    }
    page = SOURCES
    for heading, works in sections.items():
        rows = [(work, owner, folders_citing(pattern)) for work, owner, pattern in works]
        page += f"\n## {heading}\n\n{table(('source', 'owner', 'tables'), rows)}"
    return page


PAGES = {"columns.md": columns_page, "types.md": types_page, "sources.md": sources_page}

if __name__ == "__main__":
    for name, write in PAGES.items():
        (Path(__file__).parent / "reference" / name).write_text(write(), encoding="utf-8")
