version: 2
title: How the likely range of a rate follows from what was assumed
tables:
  reach:
    title: How far towards its plausible ends an assumed input is likely to be
    section: relpredict's defaults
    source: relpredict's own judgement of commercial boards; no statistics stand behind it
    evidence: assumed
    note: >
      Keyed by the input, or by the input and a type or family; `other` serves every input that has plausible ends in
      advice/ranges and no row here. A reach is a power of the change in the rate at those ends: 1 takes the whole
      change, 0.5 its square root, and 0 none. `alone` is for each part by itself, and `together` for all the parts
      that assume the input, in the same direction.
    columns: [alone, together, reason]
    rows:
      other:             [0.7, 0,    an unstated property differs from part to part]
      # Conditions of the whole board
      env:               [0,   0.5,  whoever states no environment mostly means a mild one]
      temp:              [0,   0.5,  every part breathes the same air]
      ambient_temp:      [0,   0.5,  every part breathes the same air]
      pi_process:        [0,   0.5,  one process makes the board; an audit seldom ends at an extreme]
      pi_ruggedising:    [0,   0.5,  one design holds every part; an audit seldom ends at an extreme]
      pi_application:    [0,   0.3,  one use holds for every part]
      pi_PM:             [0,   0.5,  one buyer chooses every part]
      # Loads differ from part to part, and also follow the designer's habits
      stress:            [0.5, 0.3,  a designer derates all parts by much the same rule]
      temp_rise:         [0.5, 0.25, one layout cools all parts]
      winding_rise:      [0.5, 0.25, one layout cools all parts]
      circuit_function:  [0.4, 0,    the part's type mostly tells its function]
      matings_per_year:  [0.3, 0,    most connectors stay mated]
      matings_per_1000h: [0.3, 0,    most connectors stay mated]
      load_type:         [0.3, 0,    most contacts on a board switch signals]
      # Estimates of what the part is
      rated_power/transistor: [1, 0, an estimate from the package or the number]
      pins:              [1,   0,    the package is not known]
      style/ic.unknown:  [1,   0,    the kind is not known]
      # The standards' own conventions, which an engineer would leave as they are
      quality:           [0,   0,    a part with no quality level is commercial; the VITA 51.1 total shows the other view]
      years:             [0,   0,    the handbook takes parts as mature]
      technology:        [0,   0,    nearly every present-day IC is CMOS]
      pi_LF:             [0,   0,    lead-free processes are mature by now]
  rate_factors:
    title: How far a guess that is no input is likely to move a part's rate
    section: relpredict's defaults
    source: relpredict's own judgement of how the rates of the likely alternatives differ
    evidence: assumed
    note: >
      Keyed by the topic of an assumption, or by the topic and a type or family. `type` is a guessed type, and
      `probable type` one of medium confidence. An input with plausible ends in advice/ranges takes those instead.
    columns: [low, high, reason]
    rows:
      type:            [0.25, 3,   it may be a part of another family]
      type/capacitor:  [0.5,  2,   it may have another dielectric]
      type/resistor:   [0.5,  2,   it may be of another construction]
      probable type:   [0.7,  1.4, it may be of another kind]
      power class:     [1,    5,   a FET of which nothing is known may be a power FET]
      make_up:         [0.33, 3,   the real assembly may hold a third or three times as much]
      style/ic.module: [0.33, 3,   a module is rated as its one large IC]
      style/lamp:      [0.1,  1.5, an indicator is seldom a filament lamp]
      style/display:   [0.3,  3,   the kind of display is not known]
      fides_package:   [0.3,  1.3, an unknown package is taken as one with a high rate]
      fides_row:       [0.6,  1.6, a neighbouring row of the model may be the right one]
      dielectric:      [0.6,  1.2, an unknown ceramic is taken as the class with the higher rate]
      lambda_ref:      [0.4,  2.4, a maker prints rates that far apart for ICs of one function]
      contact_mounting: [0.5, 1,   an unknown mounting is taken as the one with the highest rate]
  remedies:
    title: What settles an assumption, where that is not the column of its own name
    section: relpredict's defaults
    source: the columns, options and profile keys of relpredict
    evidence: assumed
    values:
      env: --env
      temp: --temp
      ambient_temp: temp in every phase of the profile
      pi_process: fides.pi_process in the profile
      pi_ruggedising: fides.pi_ruggedising in the profile
      pi_application: pi_application in the profile
      pi_PM: fides.pi_PM in the profile
      stress/capacitor: applied_voltage
      probable type: type
      make_up: vendor_fit
      power class: rated_power
      style/ic.unknown: type
      style/ic.module: vendor_fit
      style/display: vendor_fit
      fides_row/ic.unknown: type
      fides_package: package
  guesses:
    title: The assumptions that get a warning where much of the total rests on one
    section: relpredict's defaults
    source: those that guess what the part is, as against how it is used
    evidence: assumed
    note: Each with the words for what was guessed.
    values:
      type: type
      make_up: make-up
      l10_hours: life
      power class: power rating
      rated_power/transistor: power rating
      style/ic.unknown: kind
      style/ic.module: make-up
      style/display: make-up
      fides_row/ic.unknown: kind
      fides_package/ic: package
      pins/ic: pin count
      gates: complexity
      transistors: complexity
      bits: size
