version: 1
title: The temperature factor pi_T of IEC 61709
tables:
  law:
    title: pi_T = f(θ) / f(θref), where f = A × exp(Ea1 × z) + (1 − A) × exp(Ea2 × z)
    section: temperature factor
    source: published summaries of the clauses and an open FMEDA tool, whose worked examples it reproduces
    evidence: cross-checked
    note: >
      z = kelvin_per_ev × (1/base_kelvin − 1/(θ + zero_celsius)). A reference rate holds at the reference ambient in °C,
      and its θref is that plus the type's usual self-heating.
    values: {kelvin_per_ev: 11605, base_kelvin: 313, zero_celsius: 273, reference_ambient: 40}
  constants:
    title: A, and the activation energies in eV
    section: temperature factor
    source: notes of a course and an open FMEDA tool; they give the printed factors
    evidence: cross-checked
    note: Where A is 1, Ea2 has no effect, and a row of your own may repeat Ea1 there.
    columns: [A, Ea1, Ea2]
    rows:
      resistors:       [0.873, 0.16, 0.44]
      film capacitors: [0.999, 0.5,  1.59]
  constants_one_source:
    title: A, and the activation energies in eV
    section: temperature factor
    source: inductors from notes of a course; CMOS ICs from memory, but they give a published example to four digits
    evidence: one-source
    columns: [A, Ea1, Ea2]
    rows:
      inductors: [0.996, 0.06, 1.13]
      CMOS ICs:  [0.9,   0.3,  0.7]
  constants_recalled:
    title: A, and the activation energies in eV
    section: temperature factor
    source: from memory; the groups and the size of the factors agree with notes of a course
    evidence: recalled
    note: >
      The transistors' row also serves reference and microwave diodes, and the diodes' row power semiconductors.
      Electrolytic capacitors have no row, since the sources contradict each other.
    columns: [A, Ea1, Ea2]
    rows:
      transistors:        [0.9, 0.3,  0.7]
      diodes:             [1,   0.4,  0]
      ceramic capacitors: [1,   0.35, 0]
