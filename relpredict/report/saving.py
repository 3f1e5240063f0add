"""Any result to a report file, from Python."""

from pathlib import Path

from relpredict.analysis.batch import Batch
from relpredict.analysis.compare import Comparison
from relpredict.analysis.derating.api import Derating
from relpredict.analysis.diff import Diff
from relpredict.analysis.explain import Explanation
from relpredict.analysis.fmeca.result import Fmeca
from relpredict.analysis.mission.result import MissionResult
from relpredict.analysis.sensitivity.api import Sensitivity
from relpredict.analysis.sweep import Sweep
from relpredict.analysis.template import Template
from relpredict.core.files import StrPath, write_file
from relpredict.prediction.result import Prediction
from relpredict.report.report import Report, format_of
from relpredict.report.targets import check_report_target
from relpredict.report.template_file import save_template
from relpredict.report.views.batch import batch_report
from relpredict.report.views.compare import comparison_report
from relpredict.report.views.derate import derating_report
from relpredict.report.views.diff import diff_report
from relpredict.report.views.explain import explanation_report
from relpredict.report.views.fmeca import fmeca_report
from relpredict.report.views.mission import mission_report
from relpredict.report.views.prediction import prediction_report
from relpredict.report.views.sensitivity import sensitivity_report
from relpredict.report.views.sweep import sweep_report


def save(result: object, path: StrPath, *, excel: bool = False) -> None:
    """Write a result's report in the format of the file's ending, as `-o` does.

    With `excel`, a CSV file starts with the UTF-8 byte-order mark, which Excel needs to show µ and Ω.
    """
    file = Path(path)
    if isinstance(result, Template):
        save_template(result, file, excel=excel)
        return
    report = _report_on(result)
    check_report_target(file, report.sources)
    write_file(file, report.pieces(format_of(file), excel=excel))


def _report_on(result: object) -> Report:
    match result:
        case Prediction():
            return prediction_report(result)
        case Explanation():
            return explanation_report(result)
        case Comparison():
            return comparison_report(result)
        case Diff():
            return diff_report(result)
        case Batch():
            return batch_report(result)
        case Derating():
            return derating_report(result)
        case Fmeca():
            return fmeca_report(result)
        case Sweep():
            return sweep_report(result)
        case Sensitivity():
            return sensitivity_report(result)
        case MissionResult():
            return mission_report(result)
    return _report_on_statistics(result)


def _report_on_statistics(result: object) -> Report:
    """These results need numpy and scipy, which take a second to load, so they are imported only here."""
    from relpredict.analysis.allocate.result import Allocation
    from relpredict.analysis.spares.result import Spares
    from relpredict.analysis.system.result import SystemResult
    from relpredict.lifedata.drift.path_result import PathResult
    from relpredict.lifedata.drift.result import DriftResult
    from relpredict.lifedata.halt.result import HaltResult
    from relpredict.lifedata.life.result import LifeResult
    from relpredict.report.views.allocate import allocation_report
    from relpredict.report.views.drift import drift_report
    from relpredict.report.views.halt import halt_report
    from relpredict.report.views.life import life_report
    from relpredict.report.views.spares import spares_report
    from relpredict.report.views.system import system_report

    match result:
        case SystemResult():
            return system_report(result)
        case Allocation():
            return allocation_report(result)
        case Spares():
            return spares_report(result)
        case DriftResult() | PathResult():
            return drift_report(result)
        case LifeResult():
            return life_report(result)
        case HaltResult():
            return halt_report(result)
    raise TypeError(f"a {type(result).__name__} is not a result of relpredict")
