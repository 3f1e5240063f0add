"""A prediction as the workbook that goes to a customer."""

import re
from collections.abc import Sequence
from itertools import chain

from relpredict.core.files import Source
from relpredict.core.text import plural, some
from relpredict.prediction.result import Prediction
from relpredict.report import details, wording
from relpredict.report.document import Grid, Heading
from relpredict.report.equations import formula, symbolic
from relpredict.report.workbook import families
from relpredict.report.workbook.book import ReportBook
from relpredict.report.workbook.families import FamilySheet, Rated
from relpredict.report.workbook.flow import Flow
from relpredict.report.workbook.listing import ListingColumn, list_grid
from relpredict.report.workbook.parts import PartsSheet
from relpredict.report.workbook.stresses import StressesTab, group_cases
from relpredict.report.workbook.summary import Summary
from relpredict.report.workbook.tab import Tab
from relpredict.standards.rate import Model

Contents = list[tuple[Tab, str]]
_OPERATOR = re.compile("[×^/+−]")
_ABOUT = {
    "Life profile": "The phases that the rates are weighted over.",
    "Assumptions": "Each default that was taken, and the share of the rate that rests on it.",
    "Beyond the standard": "Where the standard is silent or was extended.",
    "Not rated": "Lines without a rate, and rows of the file that are no items.",
    "Warnings": "What should be checked before the result is relied on.",
    "Models": "The equation of each model and factor in use.",
    "Tables in use": "The sources of the constants, and how well each is checked.",
}


def render(prediction: Prediction) -> bytes:
    book = ReportBook(details.title(prediction), prediction.settings.profile.title_block)
    flow = Flow(book, "Summary", book.title, wording.conditions_line(prediction))
    flow.title_block()
    parts = PartsSheet(book, prediction)
    contents: Contents = [(parts, "Every line of the BOM, with its status and rate.")]
    if prediction.phases:
        contents.append(described_list(book, details.life_profile(prediction)))
    sheets = {}
    for family, members in _by_family(prediction).items():
        sheets[family] = FamilySheet(book, family, members, prediction.conditions)
        contents.append((sheets[family], f"Inputs, factors and rates of {plural(len(members), 'line')}."))
    stresses = None
    if cases := group_cases(prediction):
        stresses = StressesTab(book, cases)
        contents.append((stresses, "The rate of each part by phase and stress."))
        used = {case.lines[0].family for case in cases}
        stresses.fill({name: (sheets[name].span(families.CASE), sheets[name].span(families.SCALE)) for name in used})
    parts.fill(sheets)
    for sheet in sheets.values():
        sheet.fill(stresses)
    grids = [*details.assumed(prediction), details.not_rated(prediction), details.warnings(prediction)]
    contents += [
        described_list(book, grid) for grid in (*grids, _models(prediction), details.tables(prediction.tables))
    ]
    contents.append((provenance_sheet(book, prediction), "The program, the input files and how the columns were read."))
    Summary(flow, prediction, parts, sheets, stresses).write(contents)
    return book.finish()


def described_list(book: ReportBook, grid: Grid) -> tuple[Tab, str]:
    about = _ABOUT[grid.title]
    return list_grid(book, grid, about), about if grid.rows else f"{about} None."


def _by_family(prediction: Prediction) -> dict[str, list[Rated]]:
    members: dict[str, list[Rated]] = {family.name: [] for family in prediction.families}
    for number, line in enumerate(prediction.lines, 1):
        if line.rate:
            members[line.family].append(Rated(number, line, line.rate))
    return members


def _models(prediction: Prediction) -> Grid:
    """Each equation once, with the models that use it. A factor that is read from a table has none."""
    rates: dict[tuple[str, str], dict[Model, None]] = {}
    factors: dict[tuple[str, str], dict[Model, None]] = {}
    for rate in {id(line.rate): line.rate for line in prediction.ranked if line.rate}.values():
        rates.setdefault((f"rate ({rate.model.unit})", formula(rate)), {})[rate.model] = None
        named = chain(rate.factors.items(), *(term.factors.items() for term in rate.terms))
        distinct = {(name, factor.equation): factor for name, factor in named}
        for (name, equation), factor in distinct.items():
            if _OPERATOR.search(equation):
                factors.setdefault((name, symbolic(factor)), {})[rate.model] = None
    rows = []
    for name, equation in (*rates, *sorted(factors, key=lambda key: key[0].casefold())):
        models = rates.get((name, equation)) or factors[name, equation]
        rows.append((name, equation, some(dict.fromkeys(map(details.model_name, models)), 8)))
    return Grid("Models", [Heading("Quantity"), Heading("Equation"), Heading("Used by")], rows)


def provenance_sheet(book: ReportBook, prediction: Prediction, sources: Sequence[Source] = ()) -> Flow:
    flow = Flow(book, "Provenance", "Provenance", book.title)
    for fact in wording.provenance(prediction, sources).facts:
        if fact.label != "Columns":
            flow.fact(fact.label, fact.value)
    flow.section("How the columns of the BOM were read")
    flow.head([ListingColumn("Column"), ListingColumn("Read as")])
    for header, role in prediction.board.bom.mapping:
        flow.add([header, role], "quiet" if role == "ignored" else "plain")
    flow.finish()
    return flow
