"""The likely range of a reliability."""

from typing import NamedTuple

from relpredict.core.chance import Chance
from relpredict.core.results import JsonDict


class ChanceRange(NamedTuple):
    """The reliability with the boards' rates at the high ends of their likely ranges, and at the low ends."""

    low: Chance
    high: Chance

    def to_dict(self) -> JsonDict:
        return {"low": self.low.works, "high": self.high.works}
