"""What identifies a report, and who signs it: the `report` key of a profile or a system file."""

from collections.abc import Iterable
from typing import NamedTuple

from relpredict.core.errors import quote
from relpredict.core.section import Section

PAPERS = ("A4", "Letter")
LONGEST_FIELD = 200
# The first spelling is the field's name. Case, spaces and hyphens do not matter.
_SPELLINGS = (
    ("product", "product_name", "system"),
    ("part_number", "part_no", "pn"),
    ("revision", "rev"),
    ("document_number", "document", "document_no", "doc_number", "doc_no"),
    ("author", "prepared_by", "compiled_by"),
    ("approver", "approved_by"),
    ("date",),
)


class TitleBlock(NamedTuple):
    """An empty field is a line to write on. No field is ever filled in by the program, not even the date."""

    product: str = ""
    part_number: str = ""
    revision: str = ""
    document_number: str = ""
    author: str = ""
    approver: str = ""
    date: str = ""
    paper: str = "A4"

    def fields(self) -> list[tuple[str, str]]:
        """The labels and texts that identify the report."""
        return [
            ("Product", self.product),
            ("Part number", self.part_number),
            ("Revision", self.revision),
            ("Document number", self.document_number),
            ("Date", self.date),
        ]

    def signatories(self) -> list[tuple[str, str]]:
        """The roles and names of those who sign."""
        return [("Author", self.author), ("Approver", self.approver)]

    def to_dict(self) -> dict[str, str | None]:
        return {name: text or None for name, text in self._asdict().items()}


BLANK = TitleBlock()


def read_title_block(keys: Section) -> TitleBlock:
    """`keys` are those under `report`."""
    keys.allow([*(name for spellings in _SPELLINGS for name in spellings), "paper"])
    fields = {spellings[0]: _field(keys, spellings) for spellings in _SPELLINGS}
    return TitleBlock(**fields, paper=keys.choice("paper", PAPERS, "paper size") or BLANK.paper)


def _field(keys: Section, spellings: Iterable[str]) -> str:
    given = [name for name in spellings if name in keys]
    if not given:
        return ""
    for name in given[1:]:
        keys.fault(name, f"{quote(name)} and {quote(given[0])} are the same field", "Keep one of the two.")
    text = " ".join((keys.text(given[0]) or "").split())
    if len(text) > LONGEST_FIELD:
        keys.fault(given[0], f"the text is longer than the limit of {LONGEST_FIELD} characters", "Shorten it.")
    return text


def shared_title_block(blocks: Iterable[TitleBlock]) -> TitleBlock:
    """A report on several boards takes their profile's title block only if they all have the same one."""
    distinct = set(blocks)
    return distinct.pop() if len(distinct) == 1 else BLANK
