"""The shipped profiles."""

from collections.abc import Sequence

from relpredict.core.results import envelope
from relpredict.profile.shipped import ProfileSummary
from relpredict.report.document import Block, Document, Fact, Facts, Grid, Heading, Paragraph
from relpredict.report.report import Report

_HEADINGS = (
    Heading("Profile"),
    Heading("217F"),
    Heading("Phases", "int"),
    Heading("Hours", "int"),
    Heading("Powered", "percent"),
    Heading("Evidence"),
)
_HINT = "`relpredict profiles NAME` prints one, with its source, to start your own from."


def profile_list(profiles: Sequence[ProfileSummary], text: str | None = None) -> Report:
    """`text` is the file itself, where one profile was asked for."""
    rows = [
        (p.name, p.env or "by phase", p.phases, round(p.hours), p.powered_hours / p.hours, p.evidence) for p in profiles
    ]
    descriptions = Facts("", [Fact(profile.name, profile.description) for profile in profiles])
    blocks: list[Block] = [Grid("", _HEADINGS, rows, main=True), descriptions, Paragraph(_HINT, "quiet")]
    document = Document("Profiles", "", blocks, is_listing=True)
    entries = [profile.to_dict() | ({} if text is None else {"text": text}) for profile in profiles]
    return Report("profiles", lambda: {**envelope("profiles"), "profiles": entries}, lambda _: document)
