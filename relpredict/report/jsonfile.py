"""A result as JSON: indented, but with each entry of a long list on one line."""

import json
import math
from collections.abc import Iterable, Iterator, Mapping

_encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False, check_circular=False).encode


def render(data: Mapping[str, object]) -> bytes:
    return b"".join(pieces(data))


def pieces(data: Mapping[str, object]) -> Iterator[bytes]:
    """A value that is an iterator is written as a list, an entry at a time."""
    yield b"{\n"
    for place, (key, value) in enumerate(data.items()):
        yield b"%s  %s: " % (b",\n" if place else b"", _compact(key))
        if isinstance(value, list | tuple | Iterator):
            yield from _entries(value)
        else:
            yield _value(value)
    yield b"\n}\n"


def _entries(values: Iterable[object]) -> Iterator[bytes]:
    is_empty = True
    for value in values:
        yield (b"[\n    " if is_empty else b",\n    ") + _compact(value)
        is_empty = False
    yield b"[]" if is_empty else b"\n  ]"


def _value(value: object) -> bytes:
    if isinstance(value, dict) and value:
        return b"{\n    %s\n  }" % b",\n    ".join(b"%s: %s" % (_compact(k), _compact(v)) for k, v in value.items())
    return _compact(value)


def _compact(value: object) -> bytes:
    try:
        text = _encode(value)
    except ValueError:
        text = _encode(_finite(value))
    return text.encode(errors="replace")


def _finite(value: object) -> object:
    """JSON has no infinity, so the MTBF of a rate of zero is null."""
    if isinstance(value, dict):
        return {key: _finite(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_finite(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value
