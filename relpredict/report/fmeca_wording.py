"""The words that every report on an FMECA shares."""

from relpredict.analysis.fmeca.in_step import StrayEntry
from relpredict.analysis.fmeca.result import Fmeca
from relpredict.analysis.fmeca.rows import SEVERITIES, FailureMode, FmecaItem
from relpredict.analysis.fmeca.safety import SafetyMetrics
from relpredict.core.text import plural, some
from relpredict.report import details, wording
from relpredict.report.document import Cell, Fact, Facts, Paragraph
from relpredict.report.formatting import number, percent, shorten
from relpredict.report.notices import evidence_note

UNJUDGED, NO_RATE, UNDEFINED = "unjudged", "no rate", "not defined"
PROPOSED = "Proposed from the netlist"
LISTED_REFS = 8
CM_NOTE = "Cm = β × α × λp × t is the expected number of such failures in one mission; λp is in FIT, per 10⁹ hours."
NO_CLAIM = "The layout follows MIL-STD-1629A. This is no claim of compliance with it, or with a safety standard."
METRICS = {
    "sff": "safe failure fraction",
    "dc": "diagnostic coverage",
    "spfm": "single-point fault metric",
    "lfm": "latent fault metric",
}


def title(result: Fmeca) -> str:
    return f"FMECA: {result.prediction.board.bom.source.name}"


def mission(result: Fmeca) -> str:
    return f"{number(result.hours)} {result.prediction.hours_basis} hours"


def subtitle(result: Fmeca) -> str:
    return f"{wording.conditions_line(result.prediction)}; a mission of {mission(result)}"


def worksheet_head(result: Fmeca) -> Facts:
    """What stands at the top of every worksheet. An empty field is for a person to fill in."""
    stated, file = result.prediction.settings.profile.title_block, result.prediction.board.bom.source.name
    drawing = ", ".join(filter(None, (stated.part_number, stated.revision and f"revision {stated.revision}", file)))
    fields = {
        "System": stated.product,
        "Indenture level": "piece part",
        "Reference drawing": drawing,
        "Mission": wording.profile_name(result.prediction),
        "Rates by": wording.conditions_line(result.prediction),
        "Date": stated.date,
        "Compiled by": stated.author,
        "Approved by": stated.approver,
    }
    if stated.document_number:
        fields["Document number"] = stated.document_number
    return Facts("Head of the worksheets", [Fact(label, value) for label, value in fields.items()])


def headline(result: Fmeca) -> Facts:
    at_least = "" if result.prediction.total.complete else ", at least"
    modes = f"{len(result.unjudged):,} of {plural(len(result.modes), 'mode')}"
    unjudged = f"of the rate: {number(result.unjudged_fit)} FIT, in {modes}"
    if unrated := sum(not mode.item.is_rated for mode in result.unjudged):
        unjudged += f", {unrated:,} of them without a rate"
    if not result.unjudged:
        unjudged = "of the rate: every mode has a severity"
    parts = sum(item.qty for item in result.critical_items)
    singles = sum(item.qty for item in result.critical_items if any(mode.is_single_point for mode in item.modes))
    critical = f"{'part' if parts == 1 else 'parts'} in class I or II; {singles:,} with a single failure point"
    facts = [
        Fact(f"Failure rate{at_least}", result.fit, "number", "FIT"),
        Fact("Unjudged", result.unjudged_share, "percent", unjudged, "warning" if result.unjudged else "good"),
    ]
    if len(result.unjudged) < len(result.modes):
        facts.append(Fact(critical_title(result), parts, "int", critical))
    return Facts("", facts, headline=True)


def alerts(result: Fmeca) -> list[Paragraph]:
    """What a reader must not miss: unjudged modes, a file out of step, an incomplete total, and the gates."""
    found = []
    if result.unjudged:
        text = "An unjudged mode may be of class I: it counts as the worst case in every gate and metric."
        found.append(Paragraph(text, "warning"))
    if result.effects.source:
        parts = sum(len(each.refs) or each.line.qty for each in result.parts_without_entry)
        unused = len({each.entry.row for each in unused_entries(result)})
        counts = [
            (parts, "part", "without an entry"),
            (unused, "row", "of the effects file without a part"),
            (len(rewired_entries(result)), "row", "to check, where the circuit has changed"),
        ]
        if pieces := [f"{plural(count, noun)} {what}" for count, noun, what in counts if count]:
            found.append(Paragraph(f"Out of step with the BOM: {'; '.join(pieces)}.", "warning"))
    return found + wording.alerts(result.prediction, result.checks)


def unused_entries(result: Fmeca) -> list[StrayEntry]:
    return [each for each in result.entries_without_part if each.kind != "rewired"]


def rewired_entries(result: Fmeca) -> list[StrayEntry]:
    """These are still used."""
    return [each for each in result.entries_without_part if each.kind == "rewired"]


def critical_title(result: Fmeca) -> str:
    return "Critical items so far" if result.unjudged else "Critical items"


def safety_facts(safety: SafetyMetrics) -> list[Fact]:
    facts = []
    for name, meaning in METRICS.items():
        value = getattr(safety, name)
        facts.append(Fact(name.upper(), UNDEFINED if value is None else value, "fine_percent", meaning))
    return [
        *facts,
        Fact("PMHF", safety.pmhf_fit, "number", f"FIT, estimated for a life of {number(safety.lifetime)} h"),
    ]


def safety_function(result: Fmeca) -> str:
    return f"Safety function: {result.safety_function or 'not stated'}"


def safety_caveats(result: Fmeca) -> list[Paragraph]:
    """A mode with a severity may still lack a safety class."""
    if not result.safety or not (unjudged := result.safety.rates.unjudged):
        return []
    share = percent(result.prediction.share(unjudged))
    return [Paragraph(f"{share} of the rate has no safety class, and counts as the worst case in these.", "warning")]


def small_print(result: Fmeca) -> list[str]:
    own_tables = [table for table in result.tables if table.id.startswith("fmeca/")]
    shares = evidence_note(own_tables).replace("In use", "In use for the modes", 1)
    return [*wording.small_print(result.prediction), *filter(None, [shares]), NO_CLAIM, wording.DISCLAIMER]


def class_name(severity: str | None) -> str:
    return f"{severity} {SEVERITIES[severity]}" if severity else "Unjudged"


def designators(item: FmecaItem, most: int = LISTED_REFS) -> str:
    return some(item.refs, most) or item.label


def part_name(item: FmecaItem) -> str:
    return shorten(details.part_name(item.line), 60) or item.line.type or "unknown part"


def item_text(item: FmecaItem) -> str:
    """`C1, C2: 2 × 100nF`"""
    parts = f"{item.qty:,} × {part_name(item)}" if item.qty > 1 else part_name(item)
    return ": ".join(dict.fromkeys((designators(item), parts)))


def mode_label(mode: FailureMode) -> str:
    """`C9 +7 short (6.1)`"""
    first, *others = mode.refs or [mode.item.label]
    return f"{first}{f' +{len(others)}' * bool(others)} {mode.mode} ({mode.id})"


def mode_and_cause(mode: FailureMode) -> str:
    return f"{mode.mode}; cause: {mode.judgement.cause}" if mode.judgement.cause else mode.mode


def is_proposed(mode: FailureMode) -> bool:
    """A proposal is shown only where nobody has written a local effect."""
    return bool(mode.proposal) and not mode.judgement.local_effect


def local_effect(mode: FailureMode) -> str:
    return f"{PROPOSED}: {mode.proposal}" if is_proposed(mode) else mode.judgement.local_effect


def data_source(mode: FailureMode) -> str:
    """`λp: section 10.1; α: Capacitor, ceramic`"""
    rate, model = mode.item.line.rate, "unmodelled"
    if rate:
        model = f"section {rate.model.section}" if rate.model.section[:1].isdigit() else rate.model.title
    return f"λp: {model}; α: {_alpha_source(mode)}"


def _alpha_source(mode: FailureMode) -> str:
    share = mode.share
    if share.origin == "analogy":
        return f"{share.source} (by analogy)"
    if share.origin == "default":
        return "one mode assumed"
    if share.origin == "rest":
        return f"the rest, as {share.source}"
    return f"{share.source} (recalled)" if share.evidence == "recalled" else share.source


def if_rated(item: FmecaItem, figure: float) -> Cell:
    """An unmodelled line's figures are unknown, which 0 would hide."""
    return figure if item.is_rated else NO_RATE
