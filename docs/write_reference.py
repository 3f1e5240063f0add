"""Writes columns.md and types.md from the tables and the models. A test checks that they are current."""

from collections.abc import Iterable
from pathlib import Path

from relpredict.analysis.catalogue import TypeEntry, describe_types
from relpredict.core.tables import shipped_file, shipped_file_ids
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

The junction temperature is the first of: `junction_temp`; `case_temp` + `theta_jc` × `dissipation`; ambient +
`temp_rise`; ambient + `theta_ja` × `dissipation`; ambient + the default rise. Where a dissipation is given without a
thermal resistance, the package's default serves.
"""
TYPES = f"""# Look up a part type and its defaults

{WRITTEN_BY}

A type is `family.kind`, or a family alone. The defaults are those of a part of which only the type is known; its
package and ratings may change them. Under 217F the ambient is Appendix A's, and the quality commercial.
`relpredict tables TYPE` gives the reason for each default, and every input that the model reads.
"""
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


PAGES = {"columns.md": columns_page, "types.md": types_page}

if __name__ == "__main__":
    for name, write in PAGES.items():
        (Path(__file__).parent / "reference" / name).write_text(write(), encoding="utf-8")
