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

from relpredict.analysis.system.engine.messages import TooHard

_WORKER = "relpredict.analysis.system.engine.worker"
# Left alone, the library reserves a gigabyte for each of its threads.
_LIBRARY_STACK_BYTES = 32 * 1024 * 1024


class LibraryProcess:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._child: subprocess.Popen[bytes] | None = None

    def ask(self, function: str, arguments: tuple[object, ...], seconds: float) -> Any:
        """The answer of a function of `library.py`. Raises `TooHard` if there is none within the time."""
        if seconds <= 0:
            raise TooHard
        with self._lock:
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
        self._lock, self._child = threading.Lock(), None


def _started() -> "subprocess.Popen[bytes]":
    settings = {"PYTHONPATH": os.pathsep.join(sys.path), "OXIDD_STACK_SIZE": str(_LIBRARY_STACK_BYTES)}
    child = subprocess.Popen(
        [sys.executable, "-P", "-m", _WORKER],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=os.environ | settings,
    )
    if _exchange(child, None) is None:
        raise RuntimeError("the library oxidd does not start; install relpredict again")
    return child


def _exchange(child: "subprocess.Popen[bytes]", request: object) -> Any:
    """Sends the request, if there is one, and waits for the answer. None means that the process has ended."""
    assert child.stdin and child.stdout
    try:
        if request:
            pickle.dump(request, child.stdin)
            child.stdin.flush()
        return pickle.load(child.stdout)
    except (OSError, EOFError, pickle.UnpicklingError):
        return None


LIBRARY = LibraryProcess()
atexit.register(LIBRARY.stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=LIBRARY.forget)
