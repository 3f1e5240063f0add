"""A gate's formula as blocks. The rarer connectives are written out with AND, OR, NOT and at-least."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import count
from xml.etree.ElementTree import Element

from relpredict.analysis.system.blocks import Block, Kind, Notation, failing_with
from relpredict.analysis.system.limits import MOST_LEVELS
from relpredict.analysis.system.logic import repeated_member
from relpredict.analysis.system.open_psa.model import PsaModel, content, name_of
from relpredict.core.chance import CERTAIN
from relpredict.core.errors import BadValue, quote
from relpredict.core.text import plural

REFERENCES = ("gate", "basic-event", "house-event", "event")
_CONNECTIVES = ("and", "or", "atleast", "not", "xor", "iff", "nand", "nor", "imply", "cardinality")
_INPUTS = {"not": 1, "imply": 2, "iff": 2}


def house_event(name: str, constant: Element | None) -> Block:
    """A switch that is set true or false, and false if the file does not say."""
    value = "false" if constant is None else constant.get("value")
    if value not in ("true", "false") or (constant is not None and constant.tag != "constant"):
        raise BadValue("a constant is true or false", 'Write <constant value="true"/>.')
    return Block(name, name, Kind.HOUSE, chance=CERTAIN.opposite if value == "true" else CERTAIN)


class GateFormula:
    """Reads the formula of the gate `name`, once `blocks` has all that it refers to."""

    def __init__(self, model: PsaModel, blocks: Mapping[str, Block], name: str) -> None:
        self._model, self._blocks, self._name = model, blocks, name
        self._numbers = count(1)

    def read(self, formula: Element) -> Block:
        block = self._block(formula, 0)
        if block.named or not block.members:
            block = self._vote(1, (block,))
        return replace(block, name=self._name, path=self._name)

    def _block(self, formula: Element, level: int) -> Block:
        if formula.tag in REFERENCES:
            return self._blocks.get(name_of(formula)) or house_event("", None)
        try:
            if formula.tag == "constant":
                return house_event(self._inner_name(), formula)
            if formula.tag not in _CONNECTIVES:
                raise BadValue(f"{quote(formula.tag)} is not read", f"Use one of {', '.join(_CONNECTIVES)}.")
            if level > MOST_LEVELS:
                raise BadValue(f"the formula is nested deeper than the limit of {MOST_LEVELS}", "Name its gates.")
            return self._connected(formula, tuple(self._block(child, level + 1) for child in content(formula)))
        except BadValue as error:
            self._model.fault(formula, f"in the gate {self._name}, {error.cause}", error.remedy)
            return house_event("", None)

    def _connected(self, formula: Element, inputs: tuple[Block, ...]) -> Block:
        tag = formula.tag
        if not inputs or len(inputs) != _INPUTS.get(tag, len(inputs)):
            remedy = f"Give it {plural(_INPUTS[tag], 'input')}." if tag in _INPUTS else "Give it its inputs."
            raise BadValue(f"{tag} has {plural(len(inputs), 'input')}", remedy)
        if tag in ("and", "or", "nand", "nor"):
            distinct = tuple(dict.fromkeys(inputs))
            vote = self._vote(1 if tag.endswith("or") else len(distinct), distinct)
            return self._not(vote) if tag.startswith("n") else vote
        if repeated := repeated_member(inputs):
            raise BadValue(f"{repeated.name} stands twice among the inputs", "Name it once.")
        if tag == "atleast":
            return self._vote(_whole(formula, "min", 1, len(inputs)), inputs)
        if tag == "cardinality":
            return self._between(formula, inputs)
        if tag == "not":
            return self._not(inputs[0])
        if tag == "imply":
            return self._vote(1, (self._not(inputs[0]), inputs[1]))
        odd = replace(self._vote(1, inputs), kind=Kind.XOR)
        return odd if tag == "xor" else self._not(odd)

    def _between(self, formula: Element, inputs: tuple[Block, ...]) -> Block:
        least = _whole(formula, "min", 0, len(inputs))
        most = _whole(formula, "max", least, len(inputs))
        # Both bounds test the same inputs.
        shared = tuple(one if one.named else replace(one, named=True) for one in inputs)
        bounds = [self._vote(least, shared)] if least else []
        if most < len(inputs):
            bounds.append(self._not(self._vote(most + 1, shared)))
        if not bounds:
            return house_event(self._inner_name(), Element("constant", value="true"))
        return self._vote(len(bounds), tuple(bounds))

    def _vote(self, least: int, inputs: tuple[Block, ...]) -> Block:
        name = self._inner_name()
        return failing_with(least, name, name, inputs, Notation.TREE)

    def _not(self, block: Block) -> Block:
        return replace(self._vote(1, (block,)), kind=Kind.NOT)

    def _inner_name(self) -> str:
        return f"{self._name}.{next(self._numbers)}"


def _whole(formula: Element, key: str, low: int, high: int) -> int:
    text = formula.get(key, "").strip()
    if not (text.isdecimal() and len(text) < 10 and low <= int(text) <= high):
        raise BadValue(
            f"{key} is {quote(text)}", f"Give a whole number from {low:,} to {high:,}, its number of inputs."
        )
    return int(text)
