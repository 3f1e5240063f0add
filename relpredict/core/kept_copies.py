"""Where what was slow to make is kept between runs.

A copy starts with a checksum of its source and of itself. So one that is stale or damaged is never used, and any
may be deleted. Where none can be written, each run does the work again.
"""

import hashlib
import marshal
import os
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

_PACKAGE = Path(__file__).parent.parent
_CHECKSUM_BYTES = hashlib.sha256().digest_size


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
