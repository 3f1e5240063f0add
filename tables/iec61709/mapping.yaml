version: 1
title: Which factors and constants of IEC 61709 convert a type of part
tables:
  types:
    section: relpredict's mapping
    source: published summaries of which factors each family has; where constants are borrowed, relpredict's choice
    evidence: assumed
    note: >
      The part's type decides, or else its family, or else `other`. `temperature`, `voltage` and `current` name a row
      of constants. `ask` takes them from the user, `unknown` is a factor without constants, and "" is no factor.
      `more` lists further factors. A `disclosure` is listed in the result as going beyond the standard.
    columns: [temperature, voltage, current, more, disclosure]
    rows:
      resistor:                   [resistors, "", "", "", ""]
      resistor.thermistor:        [resistors, "", "", "", a thermistor is converted as a resistor]
      inductor:                   [inductors, "", "", "", ""]
      capacitor:                  [ceramic capacitors, ceramic capacitors, "", "", a capacitor of a dielectric without constants is converted as a ceramic]
      capacitor.ceramic:          [ceramic capacitors, ceramic capacitors, "", "", ""]
      capacitor.film:             [film capacitors, film capacitors, "", pi_Q, one group's voltage constants serve every plastic film]
      capacitor.paper:            [film capacitors, paper capacitors, "", pi_Q, ""]
      capacitor.aluminium:        [ask, ask, "", pi_Q, ""]
      capacitor.polymer:          [ask, ask, "", pi_Q, ""]
      capacitor.tantalum:         [ask, ask, "", pi_Q, ""]
      capacitor.tantalum_wet:     [ask, ask, "", pi_Q, ""]
      capacitor.tantalum_polymer: [ask, ask, "", pi_Q, ""]
      capacitor.supercap:         [ask, ask, "", pi_Q, ""]
      diode:                      [diodes, "", "", "", ""]
      diode.signal:               [diodes, "", "", pi_D, ""]
      diode.schottky:             [diodes, "", "", pi_D, ""]
      diode.pin:                  [transistors, "", "", "", ""]
      diode.varactor:             [transistors, "", "", "", ""]
      diode.rf:                   [transistors, "", "", "", ""]
      diode.led:                  [diodes, "", LEDs, "", &optical "no temperature constants of optical parts are available, so those of diodes serve"]
      diode.infrared:             [diodes, "", LEDs, "", *optical]
      diode.laser:                [diodes, "", "", "", *optical]
      diode.photo:                [diodes, "", "", "", *optical]
      display.segment:            [diodes, "", "", "", *optical]
      display.matrix:             [diodes, "", "", "", *optical]
      ic.optocoupler:             [diodes, "", "", "", *optical]
      transistor.photo:           [diodes, "", "", "", *optical]
      relay.solid_state:          [diodes, "", "", "", a solid-state relay is converted as a power semiconductor]
      transistor:                 [transistors, transistors, "", "", ""]
      transistor.bipolar:         [transistors, transistors, "", pi_D, ""]
      transistor.thyristor:       [diodes, "", "", "", ""]
      ic:                         [CMOS ICs, "", "", "", ""]
      ic.linear:                  [CMOS ICs, analogue ICs, "", pi_D, ""]
      ic.flash:                   [CMOS ICs, "", "", "", &memory "no constants of non-volatile memory are available, so those of other CMOS ICs serve"]
      ic.eeprom:                  [CMOS ICs, "", "", "", *memory]
      ic.prom:                    [CMOS ICs, "", "", "", *memory]
      ic.module:                  [CMOS ICs, "", "", "", &assembly an assembly is converted as the ICs that it holds]
      ic.hybrid:                  [CMOS ICs, "", "", "", *assembly]
      module:                     [CMOS ICs, "", "", "", *assembly]
      display.panel:              [CMOS ICs, "", "", "", *assembly]
      crystal.oscillator:         [CMOS ICs, "", "", "", *assembly]
      crystal:                    ["", "", "", "", ""]
      fuse:                       ["", "", "", "", ""]
      varistor:                   ["", "", "", "", ""]
      filter:                     ["", "", "", "", ""]
      rf:                         ["", "", "", "", ""]
      connector:                  ["", "", "", "", ""]
      connection:                 ["", "", "", "", ""]
      board:                      ["", "", "", "", ""]
      mechanical:                 ["", "", "", "", ""]
      relay:                      [unknown, "", "", pi_L pi_E pi_K, ""]
      switch:                     ["", "", "", pi_L pi_E, ""]
      switch.dip:                 ["", "", "", "", ""]
      lamp:                       ["", unknown, "", "", ""]
      other:                      [unknown, "", "", "", ""]
  cmos_b:
    title: How the numbers of CMOS B logic begin
    section: relpredict's mapping
    source: the makers' prefixes of the 4000B series
    evidence: assumed
    values: {numbers: '(?:CD|HEF|HCF|HCC|MC1|TC|BU)4[05]\d{2,3}(?!\d)|4[05]\d{2,3}U?B'}
