"""A BOM and an effects file to an FMECA."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Unpack

from relpredict.analysis.fmeca.effects_file import EffectsFile, read_effects
from relpredict.analysis.fmeca.end_effects import NamedEffects, end_effect_rates
from relpredict.analysis.fmeca.gates import read_limits
from relpredict.analysis.fmeca.in_step import bare_items, grave_strays, half_covered, step_warnings, stray_entries
from relpredict.analysis.fmeca.judging import PartJudge
from relpredict.analysis.fmeca.matching import EntryIndex
from relpredict.analysis.fmeca.notices import entry_warnings, share_assumptions, unchecked_nets
from relpredict.analysis.fmeca.phases import PhasePlan, mission_hours
from relpredict.analysis.fmeca.result import Fmeca, ProbabilityLevel
from relpredict.analysis.fmeca.shares import ShareTables
from relpredict.analysis.fmeca.worksheet import add_modes, place_items
from relpredict.core.errors import Faults, InputError
from relpredict.core.files import StrPath
from relpredict.core.options import OptionSection
from relpredict.prediction.board import BomSource, is_found
from relpredict.prediction.options import Options
from relpredict.prediction.predict import prepare, rate_board
from relpredict.prediction.result import Prediction

if TYPE_CHECKING:
    from relpredict.analysis.fmeca.proposals import Proposals

Figure = float | str | None


def fmeca(
    bom: BomSource,
    *,
    effects: StrPath | None = None,
    by_phase: bool = False,
    lifetime: Figure = None,
    max_unjudged: Figure = None,
    min_sff: Figure = None,
    min_dc: Figure = None,
    min_spfm: Figure = None,
    min_lfm: Figure = None,
    max_pmhf: Figure = None,
    **options: Unpack[Options],
) -> Fmeca:
    """Split each fitted part's rate into failure modes, and give them the judgements in the file `effects`.

    Without `effects`, the file is the one that the profile names, if any. `hours` is the mission's length, and
    `lifetime` the operating life in the PMHF, by default the same.
    """
    faults = Faults()
    gates = {"min_sff": min_sff, "min_dc": min_dc, "min_spfm": min_spfm, "min_lfm": min_lfm, "max_pmhf": max_pmhf}
    given = OptionSection({**gates, "max_unjudged": max_unjudged, "lifetime": lifetime}, faults)
    limits, life = read_limits(given), given.number("lifetime", "h", positive=True)
    if effects == "":
        given.fault("effects", "the value is empty", "Give one, or leave the option out.")
    # Faults in the file wait, so that those of the BOM and of the entries' meaning are told with them.
    file_faults = Faults()
    file = read_effects(effects or None, file_faults)
    try:
        prediction = rate_board(*prepare(bom, options, faults), faults)
    except InputError as error:
        file_faults.add(*error.faults)
        file_faults.raise_if_any()
        raise
    profile = prediction.settings.profile
    if not effects and profile.effects and is_found(profile.effects, "effects", profile, file_faults):
        file = read_effects(profile.effects, file_faults)
    hours = mission_hours(prediction, options.get("hours") is not None)
    return analyse(prediction, file, file_faults, hours, by_phase, life, limits)


def analyse(
    prediction: Prediction,
    file: EffectsFile,
    faults: Faults,
    hours: float,
    by_phase: bool = False,
    lifetime: float | None = None,
    limits: Mapping[str, float] | None = None,
) -> Fmeca:
    """Raises `InputError` with `faults` and its own, if there are any."""
    tables = prediction.settings.tables.fresh()
    named = NamedEffects(file, faults)
    plan = PhasePlan(prediction, file, hours, by_phase, faults)
    proposals = _proposals(prediction)
    index, shares = EntryIndex(file.entries, prediction, proposals.nets if proposals else None), ShareTables(tables)
    judge = PartJudge(index, shares, named, plan.phases, file.label, faults)
    placed = place_items(index, judge, proposals.of if proposals else None)
    faults.raise_if_any()
    rows = tables["fmeca/criticality.levels"].items()
    levels = sorted((ProbabilityLevel(letter, **row) for letter, row in rows), key=lambda level: -level.least)
    add_modes(placed, plan, [(level.letter, level.least) for level in levels])
    modes = [mode for each in placed for mode in each.item.modes]
    bare, strays = bare_items(placed), stray_entries(index, placed, has_netlist=proposals is not None)
    warnings = [
        *prediction.warnings,
        *file.warnings,
        *named.warnings(),
        *plan.warnings,
        *(() if proposals else unchecked_nets(file)),
        *(step_warnings(file.source.name, strays, bare, half_covered(index, placed)) if file.source else ()),
        *entry_warnings(placed, modes, judge.ties),
    ]
    return Fmeca(
        prediction=prediction,
        effects=file,
        hours=hours,
        lifetime=lifetime or hours,
        phases=plan.phases,
        levels=levels,
        items=[each.item for each in placed],
        end_effects=end_effect_rates(named, modes),
        parts_without_entry=bare,
        entries_without_part=strays,
        grave_strays=grave_strays(strays, named),
        assumptions=share_assumptions(placed),
        warnings=warnings,
        tables=(*prediction.tables, *tables.used(), *(proposals.tables if proposals else ())),
        limits=limits or {},
        index=index,
        shares=shares,
        placed=placed,
    )


def _proposals(prediction: Prediction) -> "Proposals | None":
    if prediction.board.circuit is None:
        return None
    from relpredict.analysis.fmeca.proposals import Proposals

    return Proposals(prediction.board.circuit)
