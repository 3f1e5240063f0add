version: 1
title: The factors of IEC 61709 for voltage, current and use
tables:
  voltage_one_source:
    title: pi_U = exp(C3 × ((U/Urated)^C2 − (Uref/Urated)^C2))
    section: voltage factor
    source: transistors from techoverflow.net (2026-04-24), whose example they give; film capacitors from an open FMEDA tool
    evidence: one-source
    note: The film capacitors' row is that of one group, whose dielectrics the source does not name.
    columns: [Uref/Urated, C2, C3]
    rows:
      transistors:     [0.5, 8,    1.4]
      film capacitors: [0.5, 1.29, 4.0]
  voltage_recalled:
    title: pi_U = exp(C3 × ((U/Urated)^C2 − (Uref/Urated)^C2))
    section: voltage factor
    source: from memory; the capacitors' factors at full voltage agree with notes of a course
    evidence: recalled
    note: Electrolytic capacitors have no row, since the sources contradict each other.
    columns: [Uref/Urated, C2, C3]
    rows:
      ceramic capacitors: [0.5, 1,    4]
      paper capacitors:   [0.5, 1.07, 3.45]
      analogue ICs:       [0.7, 4.4,  1.4]
  supply_recalled:
    title: pi_U = exp(C1 × (U^C2 − Uref^C2)) of CMOS B logic, in volts
    section: voltage factor
    source: from memory
    evidence: recalled
    values: {Uref: 5, C1: 0.1, C2: 1}
  current_recalled:
    title: pi_I = exp(C4 × ((I/Irated)^C5 − (Iref/Irated)^C5))
    section: current factor
    source: from memory
    evidence: recalled
    columns: [Iref/Irated, C5, C4]
    rows:
      LEDs: [0.5, 8, 1.4]
  grades:
    title: pi_Q of electrolytic and film capacitors
    section: quality factor
    source: notes of a course, which name none for ceramics
    evidence: one-source
    values: {long_life: 1, general_purpose: 2, encapsulated: 1, not_encapsulated: 2}
  use_recalled:
    title: pi_D in a drift-sensitive circuit, and R of an IC's pi_W = W + R × (λ0/λ) × (1 − W)
    section: drift and stress-profile factors
    source: from memory; published summaries confirm that the factors exist
    evidence: recalled
    values: {pi_D: 2, R: 0.08}
  bare_die:
    title: The least by which a bare die's rate exceeds the packaged part's
    section: bare dice
    source: techoverflow.net for ICs, and notes of a course for diodes
    evidence: cross-checked
    values: {pi_die: 2}
