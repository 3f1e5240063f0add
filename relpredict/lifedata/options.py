"""The options of `life`, `drift` and `halt`, each recorded with its origin for the report."""

from collections.abc import Iterable, Mapping
from typing import TypeVar

from relpredict.core.chance import Chance, parse_chance, parse_confidence
from relpredict.core.errors import Faults
from relpredict.core.inputs import Input, Origin
from relpredict.core.options import OptionSection
from relpredict.core.tables import Tables
from relpredict.core.text import flag

Number = float | str | None
T = TypeVar("T", bound=float | str)
SHORTEST, LONGEST = 1e-6, 1e15


class RecordedOptions(OptionSection):
    """`inputs` holds every option that was read, and every default that stood in for one."""

    def __init__(self, given: Mapping[str, object]) -> None:
        super().__init__(given, Faults())
        self.tables = Tables()
        self.inputs: dict[str, Input] = {}

    def record(self, key: str, value: T | None) -> T | None:
        if value is not None:
            self.inputs[key] = Input(value, Origin.OPTION)
        return value

    def assume(self, key: str, value: T, reason: str) -> T:
        self.inputs[key] = Input(value, Origin.DEFAULT, reason)
        return value

    def demand(self, key: str, what: str, hint: str = "") -> None:
        if key not in self:
            self.fault(key, f"{what} is missing", f"Give it with {flag(key)}. {hint}".strip())

    def refuse(self, keys: Iterable[str], cause: str, remedy: str) -> None:
        """An option that would have no effect is a fault, so that nobody believes that it had one."""
        for key in keys:
            if key in self:
                self.fault(key, cause, remedy)

    def within(self, key: str, unit: str, low: float, high: float) -> float | None:
        return self.record(key, self.number(key, unit, low=low, high=high, positive=low > 0))

    def amount(self, key: str, unit: str = "h") -> float | None:
        """A time or a rate that must be above zero."""
        return self.within(key, unit, SHORTEST, LONGEST)

    def count(self, key: str, low: int, high: int) -> int | None:
        return self.record(key, self.integer(key, low=low, high=high))

    def one_of(self, key: str, choices: Iterable[str]) -> str | None:
        return self.record(key, self.choice(key, choices))

    def chance(self, key: str) -> Chance | None:
        chance = self.parsed(key, parse_chance)
        if chance is not None:
            self.record(key, chance.works)
        return chance

    def confidence(self, default: Mapping[str, float]) -> float:
        """The one-sided confidence, or the `default` row of a table."""
        given = self.parsed("confidence", parse_confidence)
        if given is None:
            return self.assume("confidence", default["value"], str(default["reason"]))
        self.record("confidence", given.works)
        return given.works
