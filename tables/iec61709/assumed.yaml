version: 2
title: relpredict's values for what IEC 61709 leaves open
tables:
  limits:
    section: relpredict's defaults
    source: relpredict's own choice
    evidence: assumed
    columns: [value, reason]
    rows:
      resistor rise:      [85,     "the rise in °C at the rated power: a film resistor derates from 70 °C to nothing at 155 °C"]
      unconverted excess: [15,     a rate that cannot be converted earns a warning this many °C above its theta_ref]
      least lambda_ref:   [1.0e-4, "no part has a lower rate in FIT, so such a figure is per hour"]
      least theta_ref:    [20,     "no rate is stated for less than room temperature, in °C"]
      logic gates:        [100,    the largest digital IC that takes the maker's rate for logic]
      regulator watts:    [1,      the maker's rate for linear regulators holds above this dissipation]
      high supply:        [50,     the maker's rates for analogue ICs part at this voltage]
      CMOS B supply:      [18,     the highest supply in volts of most of the series]
  plausible_rates:
    title: The lambda_ref in FIT outside which a slip of the unit is likely
    section: relpredict's defaults
    source: relpredict's own judgement; wide limits for a warning, and never used as rates
    evidence: assumed
    note: The part's type decides, or else its family, or else `other`.
    columns: [low, high]
    rows:
      resistor:               [0.01,  100]
      resistor.trimmer:       [0.1,   3000]
      resistor.potentiometer: [0.1,   3000]
      capacitor:              [0.02,  500]
      inductor:               [0.02,  500]
      diode:                  [0.05,  900]
      diode.laser:            [1,     100000]
      transistor:             [0.1,   2000]
      ic:                     [0.3,   3000]
      ic.module:              [3,     50000]
      ic.hybrid:              [3,     50000]
      connector:              [0.01,  1000]
      connection:             [0.001, 100]
      crystal:                [0.3,   2000]
      fuse:                   [0.1,   1000]
      switch:                 [0.1,   5000]
      relay:                  [0.3,   10000]
      other:                  [0.05,  1000000]
  usual_top_temp:
    title: The temperature in °C past which a part without a rated_temp earns a warning
    section: relpredict's defaults
    source: relpredict; the rating that is usual for each kind
    evidence: assumed
    values:
      resistor: 155
      capacitor: 125
      capacitor.aluminium: 105
      capacitor.polymer: 105
      capacitor.film: 105
      capacitor.paper: 105
      capacitor.supercap: 70
      inductor: 125
      diode: 150
      diode.led: 110
      transistor: 150
      ic: 125
      other: 125
