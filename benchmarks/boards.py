"""Made-up BOMs of a given size, the same on every run."""

import csv
import random
from collections.abc import Iterator
from itertools import cycle, islice
from pathlib import Path

HEADER = ["Designator", "Quantity", "Value", "Footprint", "Description"]
E24 = [10, 11, 12, 13, 15, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 43, 47, 51, 56, 62, 68, 75, 82, 91]
SIZES = ["0201", "0402", "0603", "0805", "1206", "1210"]
Part = tuple[str, str, str, str]


def _passives() -> Iterator[Part]:
    for size in SIZES:
        for digits in E24:
            for ohms in (
                f"{digits / 10:g}R",
                f"{digits}R",
                f"{digits}0R",
                f"{digits / 10:g}k",
                f"{digits}k",
                f"{digits}0k",
            ):
                yield "R", ohms, f"R_{size}", "Thick film resistor 1%"
            for farads in (f"{digits}pF", f"{digits}0pF", f"{digits / 10:g}nF", f"{digits}nF", f"{digits}0nF"):
                for volts in (16, 50):
                    yield "C", f"{farads} {volts}V X7R", f"C_{size}", "Ceramic capacitor"


def _others() -> Iterator[Part]:
    for digits in E24:
        yield "L", f"{digits / 10:g}uH", "L_1210", "Inductor"
        yield "D", f"BZX84C{digits}", "SOT-23", "Zener diode"
        yield "Q", f"IRLML{digits}02", "SOT-23", "MOSFET"
        yield "U", f"74HC{digits}", "SOIC-14", "Logic"
        yield "U", f"OPA{digits}7", "MSOP-8", "Op-amp"
        yield "U", f"STM32F{digits}1RB", "LQFP-64", "Microcontroller"
        yield "J", f"Conn_01x{digits}", f"PinHeader_1x{digits}_P2.54mm", "Pin header"
        yield "Y", f"{digits}MHz", "Crystal_SMD_3225", "Crystal"


def distinct_parts(count: int, seed: int = 0) -> list[Part]:
    """Up to a fifth of them are not resistors or capacitors."""
    chance, others = random.Random(seed), list(_others())
    parts = chance.sample(others, min(count // 5, len(others)))
    parts += chance.sample(list(_passives()), count - len(parts))
    chance.shuffle(parts)
    return parts


def write_long(path: Path, lines: int, distinct: int = 2000, own_stress: bool = False) -> Path:
    """A row per part."""
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(HEADER + ["stress"] * own_stress)
        for number, (prefix, *texts) in enumerate(islice(cycle(distinct_parts(distinct)), lines), 1):
            writer.writerow([f"{prefix}{number}", 1, *texts, *[f"{0.1 + 0.6 * number / lines:.7f}"] * own_stress])
    return path


def write_catalogue(path: Path, rows: int) -> Path:
    """A distributor's table of resistors, as CSV or XLSX."""
    header = ["DK Part #", "Mfr Part #", "Mfr", "Description", "Stock", "Price", "Category", "Resistance", "Tolerance"]
    header += ["Power (Watts)", "Composition", "Operating Temperature", "Package / Case", "Datasheet"]
    table = [header]
    for number in range(rows):
        ohms, size = f"{E24[number % 24]} kOhms", SIZES[number % 6]
        names = [f"311-{number}-ND", f"QX{number:06d}R", "Acme", f"RES {ohms} 1% {size}", str(number), "0.01"]
        facts = ["Chip Resistor - Surface Mount", ohms, "±1%", "0.1W, 1/10W", "Thick Film", "-55°C ~ 155°C", size]
        table.append([*names, *facts, f"https://example.com/{number}.pdf"])
    if path.suffix == ".xlsx":
        import xlsxwriter

        with xlsxwriter.Workbook(path, {"strings_to_urls": False}) as book:
            sheet = book.add_worksheet()
            for number, row in enumerate(table):
                sheet.write_row(number, 0, row)
    else:
        with path.open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows(table)
    return path


def write_listed_board(path: Path, rows: int, lines: int = 100) -> Path:
    """A board that gives only the part numbers, which are spread over a catalogue of so many rows."""
    body = "".join(f"R{line + 1},QX{line * rows // lines:06d}R\n" for line in range(lines))
    path.write_text(f"Designator,MPN\n{body}", encoding="utf-8")
    return path


def write_board(path: Path, seed: int = 0, lines: int = 100, each: int = 5) -> Path:
    """A row per kind of part, as a CAD tool groups them: 500 parts."""
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(HEADER)
        for index, (prefix, *texts) in enumerate(distinct_parts(lines, seed)):
            writer.writerow([",".join(f"{prefix}{index * each + n + 1}" for n in range(each)), each, *texts])
    return path


def write_netlist(path: Path, bom: Path) -> Path:
    """A KiCad netlist for a BOM of `write_long`. Half of the passives are on rails, and the rest on signals."""
    chance = random.Random(0)
    with bom.open(newline="", encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    rails, signals = ["+12V", "+5V", "+3V3", "+1V8"], [f"/Sheet/S{number}" for number in range(len(rows))]
    nodes: dict[str, list[str]] = {}
    parts = []
    for row in rows:
        ref = row["Designator"]
        nets = [chance.choice(rails), "GND"] if chance.random() < 0.5 or ref[0] == "U" else []
        if ref[0] in "DLY" or row["Value"].endswith("R"):
            nets = []
        nets += chance.sample(signals, {"U": 30, "J": 10, "Q": 3}.get(ref[0], 2 - len(nets)))
        parts.append(f'(comp (ref "{ref}") (value "{row["Value"]}") (footprint "{row["Footprint"]}"))')
        for pin, net in enumerate(nets, 1):
            nodes.setdefault(net, []).append(f'(node (ref "{ref}") (pin "{pin}") (pintype "passive"))')
    lines = ['(export (version "E") (components', *parts, ") (nets"]
    lines += [f'(net (name "{net}") {" ".join(found)})' for net, found in nodes.items()]
    path.write_text("\n".join([*lines, "))"]), encoding="utf-8")
    return path


def judge_every_row(path: Path) -> None:
    """Fill in an effects file that `fmeca` wrote, with words of its own in each row."""
    with path.open(newline="", encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    for number, row in enumerate(rows):
        effect = number % 20
        row |= {
            "local_effect": f"Local effect {number}",
            "end_effect": f"End effect {effect}",
            "detection": "Self-test",
        }
        row |= {"severity": ("I", "II", "III", "IV")[effect % 4], "safety": "dangerous", "coverage": "90%"}
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)
