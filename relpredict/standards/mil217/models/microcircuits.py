"""Sections 5.1 and 5.2: silicon logic, linear circuits, processors and memories."""

from relpredict.standards.mil217.complexity import (
    EEPROM_CELLS,
    MEMORY_COLUMNS,
    Die,
    c1_factor,
    classify,
    is_gaas,
    is_vlsi,
    microcircuit_style,
)
from relpredict.standards.mil217.models.microcircuit_factors import PI_E, learning_pi_l, microcircuit_pi_q, package_c2
from relpredict.standards.mil217.temperature import acceleration, arrhenius_factor, tabulated_junction
from relpredict.standards.mil217.worksheet import Mil217Sheet, Result, band
from relpredict.standards.rate import Model

LOGIC = Model("Microcircuit", "5.1", "(C1 * pi_T + C2 * pi_E) * pi_Q * pi_L")
MEMORY = Model("Memory", "5.2", "(C1 * pi_T + C2 * pi_E + lambda_cyc) * pi_Q * pi_L")
_CYCLING = "({A1} × {B1} + {A2} × {B2} / {pi_Q}) × {pi_ECC} × {h0} / {life}"


def microcircuit(sheet: Mil217Sheet) -> Result:
    """Sections 5.1 and 5.2: lambda_p = (C1 × pi_T + C2 × pi_E + lambda_cyc) × pi_Q × pi_L

    Only memories have lambda_cyc. The junction is from 25 to 175 °C. A GaAs part goes to section 5.4, and MOS logic
    of more than 60,000 gates to section 5.3 if the area of its die is given.
    """
    style = microcircuit_style(sheet)
    if is_gaas(sheet):
        from relpredict.standards.mil217.models.special_microcircuits import gaas

        return gaas(sheet, "MMIC" if style == "linear" else "digital")
    die = classify(sheet, style)
    if is_vlsi(sheet, die):
        from relpredict.standards.mil217.models.special_microcircuits import vlsi

        return vlsi(sheet, "gate array" if style == "FPGA" else "logic")
    law = sheet.tables["mil217f/microcircuits.pi_T"]
    temp = tabulated_junction(sheet, law)
    c1 = c1_factor(sheet, style, die)
    pi_t = arrhenius_factor(sheet, die.energy, temp, scale=law["scale"])
    c2 = package_c2(sheet, die.row["pins"])
    pi_e = sheet.environment(PI_E)
    pi_q = microcircuit_pi_q(sheet)
    pi_l = learning_pi_l(sheet)
    if style not in MEMORY_COLUMNS:
        return LOGIC, (c1 * pi_t + c2 * pi_e) * pi_q * pi_l
    if style in ("EEPROM", "flash"):
        lambda_cyc = _write_cycling(sheet, die, temp, pi_q)
    else:
        lambda_cyc = sheet.factor("lambda_cyc", 0.0, "none for {style}", style=style)
    return MEMORY, (c1 * pi_t + c2 * pi_e + lambda_cyc) * pi_q * pi_l


def _write_cycling(sheet: Mil217Sheet, die: Die, temp: float, pi_q: float) -> float:
    """lambda_cyc = (A1 × B1 + A2 × B2 / pi_Q) × pi_ECC, scaled from the handbook's life to the design life."""
    tables, bits = sheet.tables, die.size
    if die.beyond_table:
        bits = min(bits, tables["vita51/defaults.larger_parts"]["memory"]["largest"])
    cycles = sheet.given_or_default("eeprom write_cycles")
    if not cycles:
        return sheet.factor("lambda_cyc", 0.0, "no write cycles")
    cell = sheet.choice_or_default("eeprom eeprom_cell", EEPROM_CELLS)
    _, row = band(tables["mil217f/eeprom.A"], cycles)
    sheet.held("the number of write cycles", cycles, row["up_to"])

    def b_factor(name: str) -> float:
        law = tables["mil217f/eeprom.B"][f"{cell} {name}"]
        heat = acceleration(law["Ea"], law["k"], temp, law["reference"])
        return float((bits / law["size"]) ** law["exponent"] * heat)

    a1, b1 = row[f"{cell} A1"], b_factor("B1")
    a2, b2 = (0.0, 0.0) if cell == "Flotox" else (row[f"{cell} A2"], b_factor("B2"))
    corrections = tables["mil217f/eeprom.pi_ECC"]
    pi_ecc = corrections[sheet.choice_or_default("eeprom error_correction", corrections)]
    usual_life = tables["mil217f/eeprom.life"]["hours"]
    life = sheet.given_or("design_life_hours", usual_life, "the life that section 5.2's cycling factors hold for")
    second_term = a2 * b2 / pi_q if pi_q else 0.0  # pi_Q may be pinned at 0
    value = (a1 * b1 + second_term) * pi_ecc * usual_life / life
    symbols = {"A1": a1, "B1": b1, "A2": a2, "B2": b2, "pi_Q": pi_q, "pi_ECC": pi_ecc, "h0": usual_life, "life": life}
    return sheet.factor("lambda_cyc", value, _CYCLING, **symbols)
