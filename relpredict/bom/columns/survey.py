"""The evidence for each column's role: what its name may mean, and what its cells look like."""

from collections.abc import Mapping
from dataclasses import dataclass

from relpredict.bom.columns.cell_statistics import CellStatistics, sample_rows
from relpredict.bom.columns.headings import ColumnHeading, guess_heading, is_of_kind
from relpredict.bom.columns.plan import ColumnPlan


@dataclass(slots=True, eq=False, repr=False)
class FileColumn:
    index: int
    header: str
    heading: ColumnHeading
    cells: CellStatistics
    is_misspelt_input: bool = False

    @property
    def roles(self) -> Mapping[str, int]:
        """The roles that its name may have, each with its rank."""
        return self.heading.roles


class ColumnSurvey:
    """A file's columns while `plan` is being filled in. `settled` are the roles that the user gave with --column."""

    def __init__(self, plan: ColumnPlan, rows: list[list[str]], settled: set[str]) -> None:
        self.plan, self.settled = plan, settled
        self.has_header = any(plan.header)
        sample = sample_rows(rows, plan.header)
        self.columns = [
            FileColumn(index, header, guess_heading(header), CellStatistics([row[index] for row in sample]))
            for index, header in enumerate(plan.header)
        ]

    def free(self) -> list[FileColumn]:
        return [self.columns[index] for index in self.plan.free()]

    def assigned(self, role: str) -> list[FileColumn]:
        return [self.columns[index] for index in self.plan.all(role)]

    def named(self, role: str) -> list[FileColumn]:
        """The free columns whose names may have this role: the most trusted name first, and empty columns last."""
        found = [column for column in self.free() if role in column.roles]
        return sorted(found, key=lambda column: (not column.cells.filled, column.roles[role]))

    def unnamed(self) -> list[FileColumn]:
        """The free columns that have cells, but a name that says nothing."""
        unknown = [column for column in self.free() if not column.roles and not column.is_misspelt_input]
        return [column for column in unknown if column.cells.filled and not is_of_kind(column.header, "placement")]

    def lacks(self, role: str) -> bool:
        """Whether the role still wants a column: the user gave none, and no column with cells has it."""
        return role not in self.settled and not any(column.cells.filled for column in self.assigned(role))
