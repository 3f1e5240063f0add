"""The result of `predict`, as the Python API gives it."""

from typing import TYPE_CHECKING

from relpredict.core.results import JsonDict
from relpredict.prediction.totals import RatedBoard

if TYPE_CHECKING:
    import pandas


class Prediction(RatedBoard):
    """A rated board that can be exported. The exports load on demand, since most runs need neither."""

    def __repr__(self) -> str:
        return f"Prediction({self.standard}, {self.total})"

    def to_dict(self) -> JsonDict:
        """The JSON result."""
        from relpredict.prediction.json_result import line_dicts, prediction_dict

        return prediction_dict(self, list(line_dicts(self.lines)))

    def to_frame(self) -> "pandas.DataFrame":
        """A row per line, with the columns of the CSV report."""
        import pandas

        from relpredict.prediction.flat_table import FlatTable

        table = FlatTable(self)
        return pandas.DataFrame(table.rows(self.lines), columns=table.columns)
