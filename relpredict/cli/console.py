"""Results to standard output; warnings, faults and progress to standard error."""

import errno
import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TextIO, TypeVar

from relpredict.core.errors import Fault, InputError
from relpredict.core.text import plural
from relpredict.report.formatting import clean

MOST_FAULTS = 200
PIPED_WIDTH = 80
T = TypeVar("T")


def has_colour(stream: TextIO) -> bool:
    return stream.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def width() -> int:
    if sys.stdout.isatty() or "COLUMNS" in os.environ:
        from shutil import get_terminal_size

        return max(get_terminal_size().columns, 40)
    return PIPED_WIDTH


def write_out(data: bytes | Iterable[bytes]) -> None:
    try:
        for piece in [data] if isinstance(data, bytes) else data:
            _write_whole(piece)
        sys.stdout.buffer.flush()
    except OSError as error:
        # Python flushes again at exit, which must not fail again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not isinstance(error, BrokenPipeError):
            cause = f"the result cannot be written ({error.strerror})"
            raise InputError(Fault(cause, "Check the free space, or write it with -o.", "standard output")) from None


def _write_whole(data: bytes) -> None:
    rest = memoryview(data)
    while rest:
        # An unbuffered stream may take only a part, and tells why only when it is given the rest.
        written = sys.stdout.buffer.write(rest)
        if not written:
            raise OSError(errno.EAGAIN, os.strerror(errno.EAGAIN))
        rest = rest[written:]


def tell(label: str, text: str, tone: str = "plain") -> None:
    """One line on standard error, such as `warning: …`."""
    if has_colour(sys.stderr):
        from relpredict.report.terminal import paint

        label = paint(label, tone, True)
    try:
        print(f"{label}: {clean(text)}", file=sys.stderr, flush=True)
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stderr.fileno())


def show_faults(faults: Sequence[Fault]) -> None:
    for fault in faults[:MOST_FAULTS]:
        tell("error", str(fault), "bad")
    if len(faults) > MOST_FAULTS:
        tell("error", f"and {plural(len(faults) - MOST_FAULTS, 'more fault')}. Mend these and run again.", "bad")


def progress(items: Iterable[T], description: str, total: int) -> Iterable[T]:
    """The items, with a bar while they are worked through if standard error is a terminal."""
    if not sys.stderr.isatty():
        return items
    from rich.console import Console
    from rich.progress import track

    return track(items, description, total=total, console=Console(stderr=True), transient=True)


@contextmanager
def working(description: str, after_seconds: float = 1.0) -> Iterator[None]:
    """A spinner on a terminal, once the work has taken long enough to need one."""
    if not sys.stderr.isatty():
        yield
        return
    from threading import Event, Thread

    done = Event()

    def spin() -> None:
        if not done.wait(after_seconds):
            from rich.console import Console
            from rich.text import Text

            with Console(stderr=True).status(Text(clean(description))):
                done.wait()

    spinner = Thread(target=spin, daemon=True)
    spinner.start()
    try:
        yield
    finally:
        done.set()
        spinner.join()
