"""A user's YAML file, read within limits. Scalars stay text, so `0402`, `no` and `1e5` mean what was typed."""

import codecs
from typing import Any, NamedTuple

import yaml

from relpredict.core.errors import Fault, InputError, quote
from relpredict.core.files import MEGABYTE, Source, StrPath, read_file
from relpredict.core.regex import Regex

MAX_BYTES = 4 * MEGABYTE
MAX_DEPTH = 100
MAX_VALUES = 500_000

SafeLoader: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
# Read as Windows-1252, other scripts come out as runs of accented letters, or as bytes that it lacks.
_NOT_WESTERN = Regex("[^\x00-\x7f]{3}|[\u00c2\u00c3][^\x00-\x7f]|\ufffd")
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_MARKS = {codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF32_BE: "utf-32", b"\xff\xfe": "utf-16", b"\xfe\xff": "utf-16"}


class YamlMap(dict[str, Any]):
    """A mapping that remembers the line of each key."""

    def __init__(self, line: int | None = None) -> None:
        super().__init__()
        self.line = line
        self.lines: dict[str, int] = {}


def read_yaml(path: StrPath, role: str) -> tuple[Any, Source]:
    """The file's content as mappings, lists, text and None."""
    data, source = read_file(path, role, MAX_BYTES)
    return parse_yaml(data, str(source.path or source.name)), source


def parse_yaml(data: bytes, name: str) -> Any:
    loader = None
    try:
        loader = SafeLoader(decode_yaml(data, name))
        return _Builder(loader, name).document()
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        problem = getattr(error, "problem", None) or getattr(error, "reason", "it cannot be parsed")
        remedy = "Indent with spaces, put a space after each colon, and quote text that holds : # * or brackets."
        raise InputError(Fault(f"this is not valid YAML: {problem}", remedy, name, mark and mark.line + 1)) from None
    finally:
        if loader:
            loader.dispose()


def decode_yaml(data: bytes, file: str) -> str:
    encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), "utf-8-sig")
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        text = data.decode("cp1252", errors="replace")
        if _NOT_WESTERN.search(text):
            line = data.count(b"\n", 0, error.start) + 1
            raise InputError(Fault("the text is in an unknown encoding", "Save it as UTF-8.", file, line)) from None
    # Text pasted from a page brings no-break spaces, and old editors an end-of-file mark.
    return text.replace("\u00a0", " ").rstrip("\x1a")


class _Anchor(NamedTuple):
    """A value that aliases may repeat, with the number of values in it and how deeply they nest."""

    value: Any
    size: int
    height: int


class _Builder:
    """Builds values from parser events, counting what aliases would unfold to."""

    def __init__(self, loader: Any, name: str) -> None:
        self.loader, self.name = loader, name
        self.anchors: dict[str, _Anchor] = {}
        self.count = 0
        self.deepest = 0

    def document(self) -> Any:
        documents = []
        while self.loader.check_event():
            event = self.loader.get_event()
            if isinstance(event, yaml.DocumentStartEvent) and (value := self.value(0)) is not None:
                documents.append(value)
                if len(documents) > 1:
                    raise self.error(event, "the file holds several YAML documents", "Remove the --- line.")
        return documents[0] if documents else None

    def error(self, event: Any, cause: str, remedy: str) -> InputError:
        return InputError(Fault(cause, remedy, self.name, event.start_mark.line + 1))

    def grow(self, event: Any, values: int, depth: int) -> None:
        self.count += values
        self.deepest = max(self.deepest, depth)
        if depth > MAX_DEPTH:
            raise self.error(event, f"the nesting is deeper than the limit of {MAX_DEPTH}", "Flatten the file.")
        if self.count > MAX_VALUES:
            cause = f"with its aliases unfolded the file holds more than the limit of {MAX_VALUES:,} values"
            raise self.error(event, cause, "Use fewer aliases, or split the file.")

    def value(self, depth: int) -> Any:
        event = self.loader.get_event()
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                remedy = "Define the anchor above its use, or quote text that starts with *."
                raise self.error(event, f"the alias {quote(event.anchor)} refers to nothing", remedy)
            anchor = self.anchors[event.anchor]
            self.grow(event, anchor.size, depth + anchor.height)
            return anchor.value
        if event.tag and event.tag.rpartition(":")[2] not in ("str", "int", "float", "bool", "map", "seq"):
            raise self.error(event, f"the tag {quote(event.tag)} is not supported", "Write plain values.")
        count_before, deepest_before = self.count, self.deepest
        self.deepest = depth
        self.grow(event, 1, depth)
        value: str | list[Any] | YamlMap | None
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in _NULLS else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not self.loader.check_event(yaml.SequenceEndEvent):
                value.append(self.value(depth + 1))
            self.loader.get_event()
        else:
            value = self.mapping(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = _Anchor(value, self.count - count_before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_before)
        return value

    def mapping(self, start: Any, depth: int) -> YamlMap:
        result = YamlMap(start.start_mark.line + 1)
        while not self.loader.check_event(yaml.MappingEndEvent):
            event = self.loader.peek_event()
            key, value = self.value(depth + 1), self.value(depth + 1)
            if key is None and (word := getattr(event, "value", "")):
                raise self.error(event, f"in YAML, the key {word} stands for nothing", "Put it in quotes everywhere.")
            if not isinstance(key, str):
                raise self.error(event, "a key is empty, or is not text", "Write a plain name before the colon.")
            if key in result.lines:
                raise self.error(event, f"the key {quote(key)} is given twice", "Keep one of the two.")
            if key == "<<":
                for merged in value if isinstance(value, list) else [value]:
                    if not isinstance(merged, dict):
                        raise self.error(event, "<< takes a mapping", "Merge an alias of a mapping.")
                    result.update({name: item for name, item in merged.items() if name not in result})
            else:
                result[key], result.lines[key] = value, event.start_mark.line + 1
        self.loader.get_event()
        return result
