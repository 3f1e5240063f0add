"""The changes between two boards."""

from functools import partial

from relpredict.analysis.diff import Diff, Result
from relpredict.analysis.diff_changes import Change
from relpredict.core.text import some
from relpredict.prediction.likely_range import LikelyRange
from relpredict.prediction.totals import mtbf_hours
from relpredict.prediction.vita_total import VitaTotal
from relpredict.report import sureness, wording
from relpredict.report.csvfile import write_rows
from relpredict.report.document import Bars, Block, Document, Fact, Facts, Grid, Heading, Paragraph, Tone
from relpredict.report.equations import quantity, unit_of
from relpredict.report.formatting import number, shorten
from relpredict.report.notices import note_on_levels, verdicts
from relpredict.report.report import Report
from relpredict.standards.registry import STANDARDS

BRIEF_CHANGES = 15


def diff_report(diff: Diff) -> Report:
    name = f"{_file(diff.old)} → {_file(diff.new)}"
    return Report(
        name=name,
        data=diff.to_dict,
        document=partial(_document, diff, name),
        sources=diff.sources,
        title_block=diff.title_block,
        warnings=diff.warnings,
        checks=diff.checks,
        incomplete=diff.incomplete,
        special={"csv": partial(_csv, diff)},
        remarks=lambda: sureness.remarks(_headline(diff), _narrowing(diff)),
    )


def _csv(diff: Diff) -> bytes:
    rows = [
        (each.kind, " ".join(each.refs), each.qty, each.type, _what(each), each.old_fit, each.new_fit, each.delta_fit)
        for each in diff.changes
    ]
    return write_rows([("kind", "refs", "qty", "type", "part", "old_fit", "new_fit", "delta_fit"), *rows])


def _file(result: Result) -> str:
    return str(result["sources"][0]["file"]) if result["sources"] else "result"


def _side(label: str, result: Result) -> list[Fact]:
    """A result that an earlier release saved has no range."""
    total = result["total"]
    bound = "" if total["complete"] else " (a lower bound)"
    mtbf = f"MTBF {number(mtbf_hours(total['fit']))} {total['hours_basis']} hours"
    facts = [Fact(label, total["fit"], "number", f"FIT{bound}, {mtbf}")]
    if likely := total.get("range"):
        facts.append(sureness.range_fact(LikelyRange.from_dict(likely), f"{label}, likely range"))
    if vita := total.get("vita51"):
        for fact in sureness.vita_facts(VitaTotal(vita["fit"], vita["exact"])):
            facts.append(fact._replace(label=fact.label.replace("By", f"{label}, by")))
    return facts


def _narrowing(diff: Diff) -> list[Paragraph]:
    likely = diff.new["total"].get("range")
    return sureness.narrowing_of(LikelyRange.from_dict(likely), "the new range") if likely else []


def _headline(diff: Diff) -> list[Fact]:
    share = f" ({100 * diff.delta_share:+.2f} %)" if diff.old["total"]["fit"] else ""
    return [*_side("Old", diff.old), *_side("New", diff.new), Fact("Change", diff.delta_fit, "change", "FIT" + share)]


def _document(diff: Diff, name: str, everything: bool) -> Document:
    blocks: list[Block] = [Facts("", _headline(diff), headline=True), *verdicts(diff.checks), *_narrowing(diff)]
    if diff.differences:
        blocks.append(Paragraph(f"The two were not computed alike: {'; '.join(diff.differences)}.", "warning"))
    headings = [Heading("Change"), Heading("Designators"), Heading("Qty", "int"), Heading("Part")]
    headings.append(Heading("FIT", "change"))
    rows = [
        (each.kind, some(each.refs, len(each.refs) if everything else 4), each.qty, _what(each), each.delta_fit)
        for each in diff.changes
    ]
    tones: list[Tone] = ["warning" if each.delta_fit > 0 else "plain" for each in diff.changes]
    if largest := diff.changes[:BRIEF_CHANGES]:
        labels = [f"{some(each.refs, 2) or shorten(each.text, 24)} {each.kind}" for each in largest]
        blocks.append(Bars("Largest changes", "FIT", labels, [("change", [each.delta_fit for each in largest])]))
    else:
        blocks.append(Paragraph("No part was added, removed or changed."))
    blocks.append(Grid("Changes", headings, rows, tones, None if everything else BRIEF_CHANGES))
    blocks += [Paragraph(text, "quiet") for text in _small_print(diff) if text]
    return Document(name, _subtitle(diff.new), blocks)


def _subtitle(result: Result) -> str:
    """A saved result may name a standard that this program lacks."""
    name, conditions = result["standard"], result["conditions"]
    pieces = [STANDARDS[name].edition if name in STANDARDS else name]
    if profile := conditions.get("profile"):
        pieces.append(f"profile {profile}")
    if env := conditions.get("env"):
        pieces.append(env)
    return ", ".join(map(str, pieces))


def _small_print(diff: Diff) -> list[str]:
    sides = (diff.old, diff.new)
    caveats = [standard.caveat for name, standard in STANDARDS.items() if name in (side["standard"] for side in sides)]
    levels = {table["id"]: str(table.get("evidence")) for side in sides for table in side["tables"]}
    return [*caveats, note_on_levels(levels.items()), wording.DISCLAIMER]


def _what(change: Change) -> str:
    part = shorten(change.text, 40) or change.type
    differences = [
        f"{name} {_value(name, old)} → {_value(name, new)}" for name, (old, new) in change.differences.items()
    ]
    return f"{part}: {'; '.join(differences)}" if differences else part


def _value(name: str, value: object) -> str:
    if isinstance(value, str | int | float) and value != "":
        return shorten(quantity(value, unit_of(name)), 40)
    return "none"
