"""A netlist's rails, why each is believed, and the nets that the user should state."""

import json
import re
from functools import partial

from relpredict.analysis.nets import Nets, PartVoltage
from relpredict.circuit.questions import Question
from relpredict.core.text import plural, some
from relpredict.report.document import Block, Cell, Document, Grid, Heading, Paragraph
from relpredict.report.report import Report

BRIEF_ROWS = 20
_PLAIN_KEY = re.compile(r"[\w+/][\w+/.()$-]*")


def nets_report(nets: Nets) -> Report:
    name = nets.circuit.netlist.sources[0].name
    document = partial(_document, nets, name)
    return Report(name, nets.to_dict, document, nets.sources, nets.board.warnings, title_block=nets.title_block)


def _document(nets: Nets, name: str, everything: bool) -> Document:
    netlist = nets.circuit.netlist
    blocks: list[Block] = [_rails(nets, everything), _coverage(nets)]
    if nets.questions:
        blocks.append(Paragraph("To settle more, paste these into a profile and fill in the volts, or use --rail:"))
        blocks.append(Paragraph("\n".join(["rails:", *map(_profile_line, nets.questions)]), verbatim=True))
    if everything:
        headings = [Heading("Part"), Heading("Volts", "number"), Heading("At most", "number"), Heading("Why")]
        blocks.append(Grid("Parts", headings, [_part_row(part) for part in nets.parts]))
        matching = nets.circuit.matching
        lists = {
            "Nets without a voltage": nets.unknown,
            "Only in the BOM": matching.only_in_bom,
            "Only in the netlist": matching.only_in_netlist,
        }
        blocks += [Grid("", [Heading(title)], [[name] for name in names]) for title, names in lists.items() if names]
    else:
        blocks.append(Paragraph("Add --all for every net and part.", "quiet"))
    counts = f"{plural(len(netlist.refs), 'part')} on {plural(len(netlist.nets), 'net')}"
    return Document(f"Nets: {name}", f"{netlist.kind}; {counts}", blocks)


def _rails(nets: Nets, everything: bool) -> Grid:
    rows = [
        (rail.net, rail.volts, rail.reason + (f"; above {rail.ground}" if rail.ground and rail.volts else ""))
        for rail in nets.rails
    ]
    headings = [Heading("Net"), Heading("Volts", "number"), Heading("Why")]
    return Grid("", headings, rows, brief=None if everything else BRIEF_ROWS, main=True)


def _coverage(nets: Nets) -> Grid:
    headings = [Heading("Voltage across"), *(Heading(label, "int") for label in ("Exact", "Bound", "Unknown"))]
    rows: list[list[Cell]] = [[f"{family}s", *counts.values()] for family, counts in nets.coverage.items()]
    return Grid("", headings, rows)


def _profile_line(question: Question) -> str:
    key = question.net if _PLAIN_KEY.fullmatch(question.net) else json.dumps(question.net, ensure_ascii=False)
    gain = f"settles {plural(question.settles, 'part')}" if question.settles else ""
    remarks = filter(None, [gain, f"on {some(question.refs, 3)}" if question.refs else "", question.why])
    return f"  {key}:   # {' '.join('; '.join(remarks).split())}"


def _part_row(part: PartVoltage) -> list[Cell]:
    across = part.across
    if across is None:
        return [part.ref, None, None, f"not known: on {some(part.nets, 4)}"]
    return [part.ref, *((across.volts, None) if across.is_exact else (None, across.volts)), across.reason]
