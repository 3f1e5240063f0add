"""Whether an item's parts are fitted: finding the not-fitted marks in its cells, and weighing them."""

from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from relpredict.bom.columns.plan import ColumnPlan
from relpredict.bom.designators import designator_likeness
from relpredict.bom.dnp_marks import Mark, find_mark, is_mark, is_plain_mark, may_hold_mark
from relpredict.bom.model import TEXT_FIELDS, warning
from relpredict.bom.rows.body import Body
from relpredict.bom.rows.items import TableItem
from relpredict.bom.rows.variants import Variants
from relpredict.bom.vocabulary import WORD, is_blank, key, words
from relpredict.core.errors import quote
from relpredict.core.notes import Note

_UNCLEAR_TOPIC = "unclear not-fitted mark"
_NO_WORD = Mark("")  # for a part that is left out by an answer, a list or a variant


class FoundMark(NamedTuple):
    mark: Mark
    reason: str  # the mark and where it stands, as the report gives it
    in_remark: bool = False  # a remark may be about the parts of other rows


@dataclass(slots=True, eq=False, repr=False)
class FoundMarks:
    marks: list[FoundMark] = field(default_factory=list)
    said_fitted: str = ""  # the cell that says the item is fitted, if one does
    notes: list[Note] = field(default_factory=list)

    def list_words(self) -> tuple[str, ...]:
        """The marks with which a remark lists designators, as in `DNP: R2`."""
        return tuple(found.mark.word for found in self.marks if found.mark.names and found.in_remark)


class FitVerdict(NamedTuple):
    not_fitted: str  # why the whole item is not fitted, or nothing
    unfitted_refs: dict[str, str]  # why single designators are not
    notes: list[Note]


class _FlagAnswer(Enum):
    """What a cell of a yes-or-no column says, where it holds no mark."""

    FITTED = auto()
    UNCLEAR = auto()


def cite(text: str, plan: ColumnPlan, column: int | None) -> str:
    """A cell and its column, as in `DNP in Value`."""
    return f"{quote(text, 40)} in {plan.name(column)}"


class MarkFinder:
    """Finds marks in yes-or-no columns, in text columns, and in columns of no other use that hold stray ones."""

    def __init__(self, body: Body, variants: Variants) -> None:
        plan = body.plan
        self.plan, self.variants = plan, variants
        self.flag_columns = plan.all("dnp", "fitted")
        self.text_columns = [index for index, column in plan.parts.items() if column.field in TEXT_FIELDS]
        self.stray_columns = _assign_stray_columns(plan, body.items) + variants.listing_columns
        self.bare_marks = {index: _bare_marks(body.distinct_cells(index)) for index in plan.all("value")}

    def unusual_cells(self, index: int, cells: set[str]) -> set[str]:
        """Those of a column's cells that may leave a part out, or need a warning."""
        if index in self.flag_columns:
            return {cell for cell in cells if not is_blank(cell) and self._flag(index, cell) is not _FlagAnswer.FITTED}
        if index in self.text_columns and may_hold_mark(" ".join(cells)):
            return {cell for cell in cells if self._mark_in_text(index, cell)}
        if index in self.stray_columns:
            return {cell for cell in cells if _holds_plain_mark(cell)}
        return set()

    def find(self, item: TableItem) -> FoundMarks:
        found = FoundMarks()
        for reason in (item.listed_as, self.variants.why_left_out(item)):
            if reason:
                found.marks.append(FoundMark(_NO_WORD, reason))
        if not self.variants.says_fitted(item):
            self._find_in_flags(item, found)
        for index in self.stray_columns:
            if _holds_plain_mark(item.cells[index]):
                found.marks.append(FoundMark(_NO_WORD, cite(item.cells[index], self.plan, index)))
        self._find_in_texts(item, found)
        return found

    def _find_in_flags(self, item: TableItem, found: FoundMarks) -> None:
        for index in self.flag_columns:
            cell = item.cells[index]
            if is_blank(cell):
                continue
            answer, cited = self._flag(index, cell), cite(cell, self.plan, index)
            if isinstance(answer, Mark):
                found.marks.append(FoundMark(answer, cited, in_remark=True))
            elif answer is _FlagAnswer.FITTED and self.plan.roles[index] == "fitted":
                found.said_fitted = cited
            elif answer is _FlagAnswer.UNCLEAR and cell.lower() not in words("answers", "process"):
                found.notes.append(warning(_UNCLEAR_TOPIC, f"{cited} is neither yes nor no, so it counts as fitted."))

    def _flag(self, index: int, cell: str) -> Mark | _FlagAnswer:
        """What a cell of a yes-or-no column says. Under `DNP`, yes means that the part is left out."""
        said, is_dnp_column = cell.lower().rstrip(".!"), self.plan.roles[index] == "dnp"
        means_out, means_fitted = ("yes", "no") if is_dnp_column else ("no", "yes")
        if said in words("answers", means_out, "excluded") or is_mark(cell):
            return _NO_WORD
        if is_dnp_column and key(cell) == key(self.plan.header[index]):
            return _NO_WORD
        if said in words("answers", means_fitted, "fitted"):
            return _FlagAnswer.FITTED
        if is_dnp_column and designator_likeness(cell):
            return find_mark(f"DNP {cell}") or _FlagAnswer.UNCLEAR
        if any(piece.strip() in words("answers", "fitted") for piece in said.split(",")):
            return _FlagAnswer.UNCLEAR  # "Fitted, Not Fitted" does not say which parts are which
        return find_mark(cell) or _FlagAnswer.UNCLEAR

    def _find_in_texts(self, item: TableItem, found: FoundMarks) -> None:
        for index in self.text_columns:
            cell, role = item.cells[index], self.plan.roles[index]
            mark = self._mark_in_text(index, cell)
            if mark and not self._means_something_else(mark, role, item):
                shown = cell if mark.doubtful or mark.names else mark.word
                found.marks.append(FoundMark(mark, cite(shown, self.plan, index), in_remark=role == "hint"))

    def _mark_in_text(self, index: int, cell: str) -> Mark | None:
        if cell in self.bare_marks.get(index, ()):
            return Mark(cell)
        return find_mark(cell, is_value=self.plan.roles[index] in ("value", "mpn"))

    def _means_something_else(self, mark: Mark, role: str, item: TableItem) -> bool:
        """Two letters may name a package or a type, and beside a word such as `relay`, NC is normally closed."""
        if not mark.is_short or mark.names:
            return False
        if role in ("package", "type"):
            return True
        said = WORD.findall(" ".join(item.cells[index] for index in self.text_columns).lower())
        return mark.word.upper() == "NC" and any(len(word) > 1 and word in words("marks", "contact") for word in said)


def _assign_stray_columns(plan: ColumnPlan, items: list[TableItem]) -> list[int]:
    """Give the role `dnp` to each column of no other use, such as a supplier's, in which a cell is a plain mark."""
    stray = []
    for index in plan.free():
        name = key(plan.header[index][:200])
        if any(word in name for word in ("variant", "alt", "second", "subst", "kicost")):
            continue  # its marks are about another build or another part
        short = {item.cells[index] for item in items if len(item.cells[index]) < 24}
        if any(is_plain_mark(cell) for cell in short if cell[:1] in "DdNnUu" or not cell.isascii()):
            plan.assign(index, "dnp")
            stray.append(index)
    return stray


def _bare_marks(cells: set[str]) -> set[str]:
    """NA alone may mean that a part has no value. It is a mark in a column that also holds NA(4k7)."""
    alone = cells.intersection(map(str.upper, words("marks", "before")))
    return {mark for mark in alone if any(cell.startswith(f"{mark}(") for cell in cells)}


def _holds_plain_mark(cell: str) -> bool:
    return any(map(is_plain_mark, cell[:200].split(",")))


def weigh_marks(found: FoundMarks, refs: tuple[str, ...]) -> FitVerdict:
    """Decide whether each mark is about the whole item, about some of its designators, or about neither."""
    not_fitted, unfitted_refs, notes = "", {}, []
    by_capitals = {ref.upper(): ref for ref in refs}
    is_contact = bool(refs) and refs[0].rstrip("0123456789").lower() in words("marks", "contact")
    for mark, reason, in_remark in found.marks:
        if mark.word.upper() == "NC" and is_contact:
            continue
        own_refs = [by_capitals[name.upper()] for name in mark.names if name.upper() in by_capitals]
        # In a remark, `DNP R9` is about another row's part, but `DNP LM358` is about this one.
        names_designators = bool(mark.names) and designator_likeness(mark.names[0]) == 1
        if mark.doubtful or (in_remark and names_designators and refs and not own_refs):
            text = f"{reason} does not clearly say that this part is left out, so it counts as fitted."
            notes.append(warning(_UNCLEAR_TOPIC, text))
        elif own_refs:
            unfitted_refs.update(dict.fromkeys(own_refs, reason))
        elif not not_fitted:
            not_fitted = reason
            if found.said_fitted and mark.word:
                text = f"{found.said_fitted} is contradicted by {reason}. It counts as not fitted."
                notes.append(warning("fitted and not fitted", text))
    return FitVerdict(not_fitted, unfitted_refs, notes)
