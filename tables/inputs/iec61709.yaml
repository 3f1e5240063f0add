version: 1
title: Inputs that the conversion by IEC 61709 reads
tables:
  columns:
    section: relpredict's columns
    source: relpredict; a value outside low to high is refused as a typing slip
    evidence: assumed
    columns: [kind, unit, low, high, meaning]
    rows:
      lambda_ref:      [number, FIT, 0, 1.0e+7, "the failure rate at reference conditions, per operating hour"]
      theta_ref:       [number, °C, 0, 200, the junction or body temperature that lambda_ref holds for]
      lambda_per:      [text, "", null, null, "what lambda_ref is the rate of: part, pin, element or contact"]
      iec_a:           [fraction, "", 0, 1, "A of pi_T, the weight of the first activation energy"]
      iec_ea1:         [number, eV, 0, 3, Ea1 of pi_T]
      iec_ea2:         [number, eV, 0, 3, Ea2 of pi_T; not needed where iec_a is 1]
      iec_u_ratio:     [fraction, "", 0, 1, "Uref/Urated of pi_U, the share of the rated voltage that lambda_ref holds for"]
      iec_c2:          [number, "", 0.1, 20, "C2 of pi_U, the exponent"]
      iec_c3:          [number, "", 0, 20, C3 of pi_U; 0 where the voltage does not count]
      iec_i_ratio:     [fraction, "", 0, 1, "Iref/Irated of pi_I, the share of the rated current that lambda_ref holds for"]
      iec_c4:          [number, "", 0, 20, C4 of pi_I; 0 where the current does not count]
      iec_c5:          [number, "", 0.1, 20, "C5 of pi_I, the exponent"]
      capacitor_grade: [text, "", null, null, "an electrolytic's long_life or general_purpose; a film's encapsulated or not_encapsulated"]
      drift_sensitive: [flag, "", null, null, "whether drift of a diode, bipolar transistor or analogue IC upsets the circuit"]
      stressed_share:  [fraction, "", 0, 1, share of the board's operating time in which an IC is powered]
      bare_die:        [flag, "", null, null, whether a semiconductor is mounted without a package]
