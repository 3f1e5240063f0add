"""Tables and their indexes, made once and from then on loaded ready-made, in a small part of the time.

A copy starts with a checksum of its source and of itself. So one that is stale or damaged is never used, and any
may be deleted. Where none can be written, each run does the work again.
"""

import hashlib
import inspect
import marshal
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

T = TypeVar("T")
Data = TypeVar("Data")
_PACKAGE = Path(__file__).parent.parent
_CHECKSUM_BYTES = hashlib.sha256().digest_size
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


def kept_copy(name: str, source: bytes) -> Any:
    """What was kept under this name, if it was made from the same source; otherwise None."""
    if path := _path_of(name):
        with suppress(OSError):
            stored = path.read_bytes()
            checksum, packed = stored[:_CHECKSUM_BYTES], stored[_CHECKSUM_BYTES:]
            if checksum == _checksum(source, packed):
                return marshal.loads(packed)
    return None


def keep_copy(name: str, source: bytes, content: Any) -> None:
    if path := _path_of(name):
        with suppress(OSError, ValueError):
            packed = marshal.dumps(content)
            # A run that reads it half-written finds the checksum wrong.
            path.write_bytes(_checksum(source, packed) + packed)


def _path_of(name: str) -> Path | None:
    folder = _folder()
    return folder and folder / f"{name}.{sys.implementation.cache_tag}.table"


def _checksum(source: bytes, packed: bytes) -> bytes:
    return hashlib.sha256(source + packed).digest()


def _parse(source: bytes) -> Any:
    import yaml

    from relpredict.core.yamlfile import SafeLoader

    return yaml.load(source, SafeLoader)


@cache
def _folder() -> Path | None:
    """Beside the program's bytecode, which is trusted as much. If that is read-only, in the user's own cache."""
    with suppress(OSError):
        folder = _PACKAGE / "__pycache__"
        folder.mkdir(exist_ok=True)
        if os.access(folder, os.W_OK):
            return folder
    with suppress(OSError, RuntimeError):
        caches = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME", "")
        folder = (Path(caches) if os.path.isabs(caches) else Path.home() / ".cache") / "relpredict"
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        if _is_private(folder):
            return folder
    return None


def _is_private(folder: Path) -> bool:
    """Whoever can write a copy can change a constant."""
    if sys.platform == "win32":
        return True
    status = folder.lstat()
    return status.st_uid == os.getuid() and not status.st_mode & 0o022
