version: 1
title: Reference rates of ICs that a maker prints, in FIT at a junction temperature in °C
tables:
  logic:
    section: makers' reference rates
    source: Texas Instruments' functional-safety reports SFFS755 and SFFS756; techoverflow.net (2026-04-21) agrees
    evidence: cross-checked
    columns: [lambda_ref, theta_ref, parts]
    rows:
      CMOS logic: [5, 45, SN74HCS14 SN74HCS20]
  others:
    section: makers' reference rates
    source: >
      Texas Instruments' functional-safety reports SLCA003, SBOA391, SLOA294A, SFFS286, SFFS819, SLUAAC2, SFFS959,
      SLLA470A, SFFS944, SFFSA14, SFFS253, SNVA967C, SFFS690A and SFFSAE1; and SFFS282, SFFS612 and SNOAA48A as quoted
      by others
    evidence: one-source
    note: >
      These are no part of IEC 61709. `parts` is how the numbers begin that the maker puts in the row. Which row
      serves any other IC is relpredict's choice, since the limits of the bands of complexity are not known.
    columns: [lambda_ref, theta_ref, parts]
    rows:
      comparator:                       [6,   55, LM2901]
      CMOS op-amp:                      [8,   45, INA210 INA211 INA212 INA213 INA214 INA215]
      bipolar op-amp:                   [12,  55, TLV1812]
      linear regulator above 1 W:       [100, 90, TPS748A]
      small analogue or mixed IC:       [20,  55, TLVH431B RES11A LM4040]
      analogue or mixed IC up to 50 V:  [25,  55, TPS62851 LMR51440 TLIN1028S TPS3703 TPSI31P1]
      larger digital or mixed IC:       [60,  70, TIC12400]
      analogue or mixed IC above 50 V:  [30,  75, LM5156H LM708 TPSM65630]
