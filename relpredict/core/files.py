"""Reading a user's file within a limit, and writing one whole or not at all."""

import hashlib
import os
import stat
import sys
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import NamedTuple

from relpredict.core.errors import Fault, InputError, nearest

StrPath = str | os.PathLike[str]
STANDARD_INPUT = "-"
_PIPED = "standard input"
MEGABYTE = 1_000_000
_WRITE_BUFFER = 65_536


class Source(NamedTuple):
    """A file that a result was computed from. `role` is bom, profile, library, tables, system or data."""

    role: str
    name: str
    sha256: str
    path: Path | None = None

    def to_dict(self) -> dict[str, str]:
        return {"role": self.role, "file": self.name, "sha256": self.sha256}


class Loaded:
    """A file that was read already. It stands in for its path, since a pipe can be read only once."""

    def __init__(self, path: str, data: bytes) -> None:
        self.path, self.data = path, data

    def __fspath__(self) -> str:
        return self.path


@cache
def data_folder(name: str) -> Path:
    """The shipped `tables` or `profiles`: inside an installed package, beside it in a checkout."""
    package = Path(__file__).resolve().parent.parent
    installed = package / "data" / name
    return installed if installed.is_dir() else package.parent / name


def read_file(path: StrPath, role: str, limit: int) -> tuple[bytes, Source]:
    """The bytes of a file, or of standard input for `-`. More than `limit` bytes are refused."""
    loaded = load_file(path, limit)
    digest = hashlib.sha256(loaded.data).hexdigest()
    if loaded.path == STANDARD_INPUT:
        return loaded.data, Source(role, _PIPED, digest)
    # The bare name keeps a result the same wherever the file lies.
    return loaded.data, Source(role, Path(loaded.path).name, digest, Path(loaded.path))


def load_file(path: StrPath, limit: int) -> Loaded:
    """As `read_file`, for a first look at a file that is then handed to its reader."""
    name = os.fspath(path)
    piped = name == STANDARD_INPUT
    if piped:
        name = _PIPED
    try:
        if isinstance(path, Loaded):
            data = path.data
        elif piped:
            data = sys.stdin.buffer.read(limit + 1) if sys.stdin else b""
        else:
            with open(name, "rb") as file:
                data = file.read(limit + 1)
    except FileNotFoundError:
        raise InputError(Fault("there is no such file", _missing_remedy(Path(name)), name)) from None
    except IsADirectoryError:
        raise InputError(Fault("this is a folder", "Name a file in it.", name)) from None
    except (OSError, ValueError) as error:
        cause = f"the file cannot be read ({getattr(error, 'strerror', error)})"
        raise InputError(Fault(cause, "Check its name and permissions, and close it elsewhere.", name)) from None
    if len(data) > limit:
        cause = f"the file is larger than the limit of {limit / MEGABYTE:g} MB"
        raise InputError(Fault(cause, "Check that it is the right file, or split it.", name))
    return Loaded(os.fspath(path), data)


def _missing_remedy(path: Path) -> str:
    try:
        names = sorted(os.listdir(path.parent))
    except OSError:
        names = []
    # Endings are alike in most names, and would make any two look close.
    by_stem = {Path(name).stem: name for name in sorted(names, key=lambda name: name.endswith(path.suffix))}
    match = by_stem.get(nearest(path.stem, by_stem, 0.7) or "")
    return f"Did you mean {path.with_name(match)}?" if match else "Check the name and the folder."


def check_writable(path: Path, inputs: Iterable[Source]) -> None:
    """Refuse an output that would replace an input, or that has nowhere to go."""
    name = str(path)
    if os.path.isdir(path):
        raise InputError(Fault("this is a folder", "Name a file to write.", name))
    if not os.path.isdir(path.parent):
        raise InputError(Fault(f"the folder {path.parent} does not exist", "Create it, or write elsewhere.", name))
    if not os.path.exists(path):
        return
    for source in inputs:
        if _is_file_of(source, path):
            raise InputError(Fault(f"writing here would replace the {source.role} input", "Choose another name.", name))
    if not os.access(path, os.W_OK):
        raise InputError(Fault("the file is read-only", "Make it writable, or choose another name.", name))


def _is_file_of(source: Source, path: Path) -> bool:
    try:
        if source.path is None:
            return source.name == _PIPED and os.path.samestat(os.fstat(sys.stdin.fileno()), path.stat())
        return path.samefile(source.path)
    except (OSError, ValueError, AttributeError):
        return False


def write_file(path: Path, data: bytes | Iterable[bytes]) -> None:
    """Write through a temporary file beside `path`, so that it is never half-written. Long data may come in pieces."""
    pieces = [data] if isinstance(data, bytes) else data
    try:
        if path.exists() and not path.is_file():
            # A device or a pipe must be written to, not replaced.
            with open(path, "wb") as file:
                file.writelines(pieces)
        else:
            _replace(path.resolve(), pieces)
    except OSError as error:
        remedy = "Check the folder's permissions and free space, and close the file in other programs."
        raise InputError(Fault(f"the file cannot be written ({error.strerror})", remedy, str(path))) from None


def _replace(target: Path, pieces: Iterable[bytes]) -> None:
    temporary = target.with_name(f".relpredict-{os.urandom(6).hex()}.tmp")
    try:
        with open(temporary, "xb", buffering=_WRITE_BUFFER) as file:
            file.writelines(pieces)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            temporary.chmod(stat.S_IMODE(target.stat().st_mode))
        os.replace(temporary, target)
    finally:
        temporary.unlink(missing_ok=True)


def path_in(folder: Path, name: str) -> str:
    """A file that another file names. A backslash separates folders too, so that one from Windows reads anywhere."""
    path = str(folder / name.replace("\\", "/"))
    return os.path.join(os.curdir, path) if path == STANDARD_INPUT else path
