"""The entry point, which sets the process up."""

import gc
import io
import os
import sys
from typing import NoReturn


def main() -> NoReturn:
    # A run builds many small objects and no cycles worth collecting, not even on the way out.
    gc.disable()
    # Our matrices are small. NumPy's further threads only spin, which on a busy machine triples the time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        # Help and messages hold signs such as β and Ω, which a legacy code page lacks.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    code = run(sys.argv[1:])
    gc.freeze()
    sys.exit(code)


def run(arguments: list[str]) -> int:
    """Run a command line, and return its exit code."""
    # Imported this late, the libraries load with the garbage collector off.
    from relpredict.cli.dispatch import dispatch

    return dispatch(arguments)
