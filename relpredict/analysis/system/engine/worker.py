"""The program that `process.py` starts. It answers requests for the library until its input is closed."""

import os
import pickle
import queue
import signal
import sys
import threading
from typing import Any

from relpredict.analysis.system.engine import library
from relpredict.analysis.system.engine.messages import READY, TooHard

# The library recurses once for each variable.
_STACK_BYTES = 64 * 1024 * 1024


def _answer(requests: "queue.SimpleQueue[tuple[str, tuple[Any, ...]]]") -> None:
    try:
        while True:
            name, arguments = requests.get()
            try:
                answer = getattr(library, name)(*arguments)
            except (TooHard, MemoryError):
                answer = None
            pickle.dump(answer, sys.stdout.buffer)
            sys.stdout.buffer.flush()
    finally:
        # Whatever else went wrong, the other end must not wait for an answer.
        os._exit(1)


def main() -> None:
    requests: queue.SimpleQueue[tuple[str, tuple[Any, ...]]] = queue.SimpleQueue()
    # Ctrl-C reaches this process too, but only the program that asks knows whether it means to stop.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    sys.stdout.flush()
    sys.stdout.buffer.write(READY)
    sys.stdout.buffer.flush()
    threading.stack_size(_STACK_BYTES)
    threading.Thread(target=_answer, args=(requests,), daemon=True).start()
    try:
        while True:
            requests.put(pickle.load(sys.stdin.buffer))
    finally:
        # The program that asked is gone, so work in hand is dropped.
        os._exit(0)


if __name__ == "__main__":
    main()
