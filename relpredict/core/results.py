"""What all results share: their units, and the start of their JSON."""

import math
from typing import Any

from relpredict.core.tables import pack_version
from relpredict.core.version import VERSION

SCHEMA = 1
HOURS_PER_FIT = 1e9
# The time for which a reliability is given where nobody states one: a year.
DEFAULT_HOURS = 8760.0
DISCLAIMER = "A handbook prediction compares designs. It is no forecast of field life."

# A result, or a piece of one, as plain data.
JsonDict = dict[str, Any]


def envelope(command: str) -> JsonDict:
    return {"schema": SCHEMA, "command": command, "version": VERSION, "tables_version": pack_version()}


def finite(value: float) -> float | None:
    """JSON has no infinity, so null stands for it."""
    return value if math.isfinite(value) else None
