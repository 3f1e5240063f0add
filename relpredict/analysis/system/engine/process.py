"""Runs the decision-diagram library in a process of its own.

Native code that runs out of stack or memory aborts, and cannot be interrupted. Out there it harms nothing, and can
be stopped at the time limit. The process starts on first use, and serves all later requests.
"""

import atexit
import os
import pickle
import subprocess
import sys
import threading
from contextlib import suppress
from typing import Any

from relpredict.analysis.system.engine.messages import READY, TooHard

_WORKER = "relpredict.analysis.system.engine.worker"
# Left alone, the library reserves a gigabyte for each of its threads.
_LIBRARY_STACK_BYTES = 32 * 1024 * 1024


class LibraryProcess:
    def __init__(self) -> None:
        # Threads take turns. Whoever counts the time holds this first, so that waiting does not count.
        self.turn = threading.RLock()
        self._child: subprocess.Popen[bytes] | None = None

    def ask(self, function: str, arguments: tuple[object, ...], seconds: float) -> Any:
        """The answer of a function of `library.py`. Raises `TooHard` if there is none within the time."""
        if seconds <= 0:
            raise TooHard
        with self.turn:
            if self._child is None or self._child.poll() is not None:
                self.stop()
                self._child = _started()
            timer = threading.Timer(seconds, self._child.kill)
            timer.start()
            answer = None
            try:
                answer = _exchange(self._child, (function, arguments))
            finally:
                timer.cancel()
                # After a refusal or an interruption, a fresh process has no answer under way and no memory held.
                if answer is None:
                    self.stop()
        if answer is None:
            raise TooHard
        return answer

    def stop(self) -> None:
        child, self._child = self._child, None
        if child:
            with suppress(OSError), child:
                child.kill()

    def forget(self) -> None:
        """A fork must not share its parent's process."""
        self.turn, self._child = threading.RLock(), None


def _started() -> "subprocess.Popen[bytes]":
    # Python itself passes over whatever in its path is not text.
    folders = [folder for folder in sys.path if isinstance(folder, str)]
    settings = {"PYTHONPATH": os.pathsep.join(folders), "OXIDD_STACK_SIZE": str(_LIBRARY_STACK_BYTES)}
    child = subprocess.Popen(
        [sys.executable, "-P", "-m", _WORKER],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=os.environ | settings,
    )
    assert child.stdout
    # A site's own start-up code may print something first.
    if not any(line.endswith(READY) for line in child.stdout):
        with child:
            raise RuntimeError("the library oxidd does not start; install relpredict again")
    return child


def _exchange(child: "subprocess.Popen[bytes]", request: object) -> Any:
    """Sends the request, and waits for the answer. None means that the process has ended."""
    assert child.stdin and child.stdout
    try:
        pickle.dump(request, child.stdin)
        child.stdin.flush()
        return pickle.load(child.stdout)
    except (OSError, EOFError, pickle.UnpicklingError):
        return None


LIBRARY = LibraryProcess()
atexit.register(LIBRARY.stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=LIBRARY.forget)
