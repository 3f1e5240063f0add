"""Patterns that are compiled once, and from then on loaded ready-made. Compiling is a fifth of a board's run.

Python has no public way to store a compiled pattern, so this module alone uses two private parts of `re`. A pattern
is kept only if its copy equals what `re.compile` gives, and only for the same build of Python. Where those parts
differ or are missing, nothing is kept, and each run compiles its patterns as usual.
"""

import atexit
import marshal
import re
import sys
from contextlib import suppress
from functools import cache
from typing import Any

from relpredict.core.kept_copies import keep_copy, kept_copy

_NAME = "patterns"
_PYTHON = sys.version.encode()
# Several times as many as the program has. Users' tables and earlier versions add theirs.
_MOST_KEPT = 3000


@cache
def compiled(pattern: str, flags: int = 0) -> re.Pattern[str]:
    """As `re.compile`, for a pattern of the program or of a table; never for one that holds a user's text."""
    kept, key = _kept(), (pattern, int(flags))
    if key in kept:
        return _from_copy(pattern, kept[key])
    result = re.compile(pattern, flags)
    with suppress(Exception):
        copy = _copy_of(result)
        if _from_copy(pattern, copy) == result:
            kept[key] = copy
            _save_at_exit()
    return result


def _copy_of(result: re.Pattern[str]) -> bytes:
    """All that the matching engine is given, apart from the pattern's text."""
    compiler = sys.modules["re._compiler"]
    program = compiler._code(compiler._parser.parse(result.pattern, result.flags), result.flags)
    names = {number: name for name, number in result.groupindex.items()}
    names_in_order = tuple(names.get(number) for number in range(result.groups + 1))
    steps = [int(step) for step in program]
    return marshal.dumps((result.flags, steps, result.groups, dict(result.groupindex), names_in_order))


def _from_copy(pattern: str, copy: bytes) -> re.Pattern[str]:
    engine: Any = sys.modules["_sre"]
    result: re.Pattern[str] = engine.compile(pattern, *marshal.loads(copy))
    return result


@cache
def _kept() -> dict[tuple[str, int], bytes]:
    kept = kept_copy(_NAME, _PYTHON)
    return kept if kept and len(kept) < _MOST_KEPT else {}


@cache
def _save_at_exit() -> None:
    atexit.register(keep_copy, _NAME, _PYTHON, _kept())
