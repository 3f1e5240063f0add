"""Tables and their indexes, made once and from then on loaded ready-made, in a small part of the time."""

import inspect
import marshal
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from relpredict.core.kept_copies import keep_copy, kept_copy

T = TypeVar("T")
Data = TypeVar("Data")
_SAME_BYTES_EACH_TIME = 2  # later versions of marshal also record which objects happen to be shared


def load_shipped(path: Path) -> Any:
    """The content of one of the program's own YAML files."""
    source = path.read_bytes()
    return _ready_made(f"{path.parent.name}-{path.stem}", source, lambda: _parse(source))


def kept_index(build: Callable[[Data], T], data: Data) -> T:
    """`build(data)`, for an index that is slow to build. Both hold only plain values: text, lists, sets and the like.

    The copy is renewed when `data` or the file of `build` changes, so the index must rest on nothing else.
    """
    code = Path(inspect.getfile(build))
    source = code.read_bytes() + marshal.dumps(data, _SAME_BYTES_EACH_TIME)  # type: ignore[arg-type]
    return _ready_made(f"{code.stem}-{build.__name__}", source, lambda: build(data))


def _ready_made(name: str, source: bytes, make: Callable[[], T]) -> T:
    content: T = kept_copy(name, source)
    if content is None:
        content = make()
        keep_copy(name, source, content)
    return content


def _parse(source: bytes) -> Any:
    import yaml

    from relpredict.core.yamlfile import SafeLoader

    return yaml.load(source, SafeLoader)
