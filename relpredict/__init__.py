"""Failure rate and MTBF of a board from its bill of materials, by MIL-HDBK-217F, FIDES and IEC 61709.

The names in `__all__` are the public API. The modules below this package are its inner workings, and may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from relpredict.core.version import VERSION

if TYPE_CHECKING:
    from relpredict.analysis.allocate.api import allocate
    from relpredict.analysis.batch import batch
    from relpredict.analysis.compare import compare
    from relpredict.analysis.derating.api import derate
    from relpredict.analysis.diff import diff
    from relpredict.analysis.explain import explain
    from relpredict.analysis.fmeca.api import fmeca
    from relpredict.analysis.mission.api import mission
    from relpredict.analysis.nets import nets
    from relpredict.analysis.sensitivity.api import sensitivity
    from relpredict.analysis.spares.api import spares
    from relpredict.analysis.sweep import sweep
    from relpredict.analysis.system.api import system
    from relpredict.analysis.template import template
    from relpredict.core.errors import Fault, InputError
    from relpredict.lifedata.drift.api import drift
    from relpredict.lifedata.halt.api import halt
    from relpredict.lifedata.life.api import life
    from relpredict.prediction.line import Line
    from relpredict.prediction.predict import predict
    from relpredict.prediction.result import Prediction
    from relpredict.prediction.totals import Total
    from relpredict.report.effects_file import save_effects
    from relpredict.report.saving import save

__version__ = VERSION
__all__ = [
    "Fault", "InputError", "Line", "Prediction", "Total", "__version__", "allocate", "batch", "compare", "derate",
    "diff", "drift", "explain", "fmeca", "halt", "life", "mission", "nets", "predict", "save", "save_effects",
    "sensitivity", "spares", "sweep", "system", "template",
]  # fmt: skip

# Each name is imported when it is first used, so that a command loads only what it needs.
_MODULES = {
    "Fault": "core.errors",
    "InputError": "core.errors",
    "Line": "prediction.line",
    "Prediction": "prediction.result",
    "Total": "prediction.totals",
    "allocate": "analysis.allocate.api",
    "batch": "analysis.batch",
    "compare": "analysis.compare",
    "derate": "analysis.derating.api",
    "diff": "analysis.diff",
    "drift": "lifedata.drift.api",
    "explain": "analysis.explain",
    "fmeca": "analysis.fmeca.api",
    "halt": "lifedata.halt.api",
    "life": "lifedata.life.api",
    "mission": "analysis.mission.api",
    "nets": "analysis.nets",
    "predict": "prediction.predict",
    "save": "report.saving",
    "save_effects": "report.effects_file",
    "sensitivity": "analysis.sensitivity.api",
    "spares": "analysis.spares.api",
    "sweep": "analysis.sweep",
    "system": "analysis.system.api",
    "template": "analysis.template",
}


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module 'relpredict' has no attribute {name!r}")
    return getattr(import_module(f"relpredict.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
