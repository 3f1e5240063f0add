"""The definitions in an Open-PSA file, by name. What is not read is refused, never passed over."""

from functools import cached_property
from xml.etree.ElementTree import Element

from relpredict.analysis.system.limits import MOST_TREE_BLOCKS
from relpredict.core.errors import Fault, Faults, InputError, quote
from relpredict.formats.encodings import decode
from relpredict.formats.xmlfile import element_lines, parse_xml

GATE, BASIC_EVENT, HOUSE_EVENT = "define-gate", "define-basic-event", "define-house-event"
_CONTAINERS = ("define-fault-tree", "model-data")
_DESCRIPTIONS = ("label", "attributes")
_FORMAT = "Save the tree in the Open-PSA Model Exchange Format, with opsa-mef as its root."
_FORMULAS = ("and", "or", "not", "atleast", "xor", "iff", "nand", "nor", "imply", "cardinality")


def content(element: Element) -> list[Element]:
    return [child for child in element if child.tag not in _DESCRIPTIONS]


def label_of(element: Element) -> str:
    return " ".join(element.findtext("label", "").split())


def name_of(element: Element) -> str:
    return element.get("name", "").strip()


class PsaModel:
    """`events` are the gates, basic events and house events, which share one set of names."""

    def __init__(self, data: bytes, file: str, faults: Faults) -> None:
        self.file, self.faults = file, faults
        text = decode(data, file)[0]
        self._text = text.lstrip()
        self._lines_skipped = text[: len(text) - len(self._text)].count("\n")
        self.root = parse_xml(self._text, file, _FORMAT)
        for element in self.root.iter():
            element.tag = element.tag.rpartition("}")[2]
        if self.root.tag != "opsa-mef":
            raise InputError(Fault(f"this XML starts with {quote(self.root.tag)}, and is no fault tree", _FORMAT, file))
        self.events: dict[str, Element] = {}
        self.parameters: dict[str, Element] = {}
        self.cause_groups: list[Element] = []
        self.tree_of: dict[Element, Element] = {}
        self.redefined: list[str] = []
        for element in content(self.root):
            for definition in content(element) if element.tag in _CONTAINERS else [element]:
                self._define(definition)
                self.tree_of[definition] = element
        self._check_size()

    def _define(self, element: Element) -> None:
        name = name_of(element)
        if element.tag not in (GATE, BASIC_EVENT, HOUSE_EVENT, "define-parameter", "define-CCF-group"):
            remedy = "Keep only gates, events, parameters and beta-factor groups, outside any component."
            self.fault(element, f"{quote(element.tag)} is not read", remedy)
        elif not name:
            self.fault(element, "the definition has no name", 'Add name="…".')
        elif element.get("role") == "private":
            self.fault(element, "private names are not read", "Remove the role, and make the name unique.")
        elif element.tag == "define-CCF-group":
            self.cause_groups.append(element)
        else:
            known = self.parameters if element.tag == "define-parameter" else self.events
            if name in known:
                self.redefined.append(name)
            known[name] = element

    def _check_size(self) -> None:
        size = sum(element.tag in _FORMULAS for element in self.root.iter())
        size += sum(element.tag != GATE for element in self.events.values())
        if size > MOST_TREE_BLOCKS:
            cause = f"the file has {size:,} gates and events, and the limit is {MOST_TREE_BLOCKS:,}"
            raise InputError(Fault(cause, "Solve the parts of the tree apart.", self.file))

    @cached_property
    def _lines(self) -> dict[Element, int]:
        return element_lines(self.root, self._text)

    def fault(self, element: Element, cause: str, remedy: str) -> None:
        place = f"{element.tag} {name_of(element)}".strip()
        self.faults.add(Fault(cause, remedy, self.file, self._lines_skipped + self._lines[element], place))

    def only_child(self, element: Element, what: str, remedy: str) -> Element | None:
        children = content(element)
        if len(children) != 1:
            self.fault(element, f"this needs one {what}, and has {len(children) or 'none'}", remedy)
        return children[0] if len(children) == 1 else None
