"""A basic event's expression as an item: a probability, a constant rate or a Weibull life."""

import math
from collections.abc import Callable
from dataclasses import replace
from xml.etree.ElementTree import Element

from relpredict.analysis.system.blocks import Block, Kind
from relpredict.analysis.system.limits import LEAST_BETA, LONGEST_HOURS, MOST_BETA, MOST_LEVELS, SHORTEST_HOURS
from relpredict.analysis.system.open_psa.model import PsaModel, content, name_of
from relpredict.core.chance import Chance, parse_chance
from relpredict.core.errors import BadValue, quote, suggest

_TIME = "system-mission-time"
_NUMBERS = ("float", "int")
_PLAIN_UNITS = (None, "float", "int", "bool", "hours", "hours-1", "demands")
_GIVE_A_VALUE = 'Give it as <float value="0.001"/>.'


def _exponential(rate: float, hours: float) -> float:
    return -math.expm1(-rate * hours)


def _repaired(on_demand: float, rate: float, repair_rate: float, hours: float) -> float:
    """The GLM law: λ/(λ + μ) − (λ/(λ + μ) − γ)·exp(−(λ + μ)t)."""
    both = rate + repair_rate
    settled = rate / both if both else 0.0
    return settled * _exponential(both, hours) + on_demand * math.exp(-both * hours)


def _weibull(scale: float, shape: float, shift: float, hours: float) -> float:
    return _exponential(1.0, (max(hours - shift, 0.0) / scale) ** shape)


def _tested(rate: float, interval: float, first_test: float, hours: float) -> float:
    """The exponential law, started afresh at each test. At the very hour of a test, it is not yet done."""
    since = hours if hours <= first_test else (hours - first_test) % interval or interval
    return _exponential(rate, since)


# Each law's function, and its arguments in order.
_LAWS: dict[str, tuple[Callable[..., float], tuple[str, ...]]] = {
    "exponential": (_exponential, ("rate", "time")),
    "GLM": (_repaired, ("probability on demand", "rate", "repair rate", "time")),
    "Weibull": (_weibull, ("scale", "shape", "shift", "time")),
    "periodic-test": (_tested, ("rate", "interval", "first test", "time")),
}


class Laws:
    """`frozen` are the events that change with time but have no life; they are taken at `hours`."""

    def __init__(self, model: PsaModel, hours: float) -> None:
        self._model, self._hours = model, hours
        self._times_used = 0
        self.frozen: list[str] = []

    @property
    def use_time(self) -> bool:
        return self._times_used > 0

    def item(self, item: Block, holder: Element) -> Block:
        """The one-shot `item` with the life of the expression in `holder`. A fault is reported there."""
        expression = self._model.only_child(holder, "probability", _GIVE_A_VALUE)
        try:
            return item if expression is None else self._item(item, self._resolved(expression))
        except BadValue as error:
            self._model.fault(holder, error.cause, error.remedy)
            return item

    def _item(self, item: Block, law: Element) -> Block:
        times_before = self._times_used
        value = self._value(law, 0)
        chance = parse_chance(law.get("value") if law.tag in _NUMBERS else repr(value)).opposite
        if self._times_used == times_before:
            return replace(item, chance=chance)
        *constants, time = map(self._resolved, content(law) or [law])
        if time.tag == _TIME and self._times_used == times_before + 1:
            values = [self._value(one, 0) for one in constants]
            if law.tag == "exponential" and (not values[0] or SHORTEST_HOURS <= 1 / values[0] <= LONGEST_HOURS):
                return replace(item, kind=Kind.RATE, rate=values[0])
            if law.tag == "Weibull" and not values[2] and _is_within_limits(*values[:2]):
                return replace(item, kind=Kind.WEIBULL, eta=values[0], beta=values[1])
        self.frozen.append(item.name)
        return replace(item, chance=chance)

    def share(self, holder: Element) -> float:
        expression = self._model.only_child(holder, "value", _GIVE_A_VALUE)
        try:
            chance = Chance(0, 1) if expression is None else parse_chance(repr(self._value(expression, 0)))
        except BadValue as error:
            self._model.fault(holder, error.cause, error.remedy)
            return 0.0
        return chance.works

    def _resolved(self, expression: Element) -> Element:
        """The expression that a parameter stands for."""
        for _ in range(MOST_LEVELS):
            if expression.tag != "parameter":
                return expression
            name, parameters = name_of(expression), self._model.parameters
            if name not in parameters:
                raise BadValue(
                    f"the parameter {quote(name)} is not defined", suggest(name, parameters, 0) or "Define it."
                )
            _check_unit(expression)
            _check_unit(parameters[name])
            if len(content(parameters[name])) != 1:
                raise BadValue(f"the parameter {quote(name)} needs one value", _GIVE_A_VALUE)
            expression = content(parameters[name])[0]
        raise BadValue("its parameters refer to each other in a loop", "Give one of them a value.")

    def _value(self, expression: Element, level: int) -> float:
        expression = self._resolved(expression)
        if expression.tag == _TIME:
            _check_unit(expression)
            self._times_used += 1
            return self._hours
        if expression.tag in _NUMBERS:
            return _number(expression.get("value", ""))
        if expression.tag not in _LAWS:
            raise BadValue(f"{quote(expression.tag)} is not read", f"Give a number, or one of {', '.join(_LAWS)}.")
        law, names = _LAWS[expression.tag]
        if level > 1 or len(content(expression)) != len(names):
            remedy = f"Give it {len(names)} numbers or parameters: {', '.join(names)}."
            raise BadValue(f"this form of {expression.tag} is not read", remedy)
        try:
            return law(*(self._value(argument, level + 1) for argument in content(expression)))
        except ArithmeticError:
            raise BadValue(f"{expression.tag} cannot be worked out", "Give a scale or interval above zero.") from None


def _number(text: str) -> float:
    try:
        number = float(text)
    except ValueError:
        number = math.nan
    if not 0 <= number < math.inf:
        raise BadValue(f"{quote(text)} is not a number of zero or more", _GIVE_A_VALUE)
    return number


def _check_unit(element: Element) -> None:
    if element.get("unit") not in _PLAIN_UNITS:
        raise BadValue(f"the unit {quote(element.get('unit'))} is not converted", "Give hours, and rates per hour.")


def _is_within_limits(scale: float, shape: float) -> bool:
    return SHORTEST_HOURS <= scale <= LONGEST_HOURS and LEAST_BETA <= shape <= MOST_BETA
