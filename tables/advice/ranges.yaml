version: 3
title: How far an assumed input may plausibly be from its default
tables:
  ranges:
    section: relpredict's defaults
    source: relpredict's own judgement of commercial boards; these are ranges to rank by, not confidence bounds
    evidence: assumed
    note: >
      Keyed by the input, or by the input and a type or family; `ic.unknown` is an IC of unknown kind.
      `how` says whether the values replace the default, are
      added to it or multiply it. The default itself always counts as plausible, and a value that a model does not
      know is passed over.
    columns: [how, values, reason]
    rows:
      env:                     [replace,  [GF],            equipment outside a climate-controlled room is at least ground fixed]
      temp:                    [add,      [-10, 25],       air in an enclosure runs warmer than the room]
      ambient_temp:            [add,      [-10, 25],       air in an enclosure runs warmer than the room]
      temp_rise:               [replace,  [2, 40],         from idle logic to a loaded regulator]
      temp_rise/resistor:      [replace,  [0, 40],         from a pull-up to a resistor near its rating]
      temp_rise/capacitor:     [replace,  [0, 10],         heating by ripple current]
      temp_rise/connector:     [replace,  [0, 20],         from signal contacts to power contacts]
      temp_rise/inductor:      [replace,  [0, 40],         rated current usually means a rise of 40 °C]
      winding_rise:            [replace,  [0, 40],         rated current usually means a rise of 40 °C]
      theta_ja:                [multiply, [0.5, 2],        copper area and air flow]
      theta_jc:                [multiply, [0.5, 2],        die size and attach]
      stress:                  [replace,  [0.1, 0.8],      from lightly loaded to the usual derating limit]
      stress/resistor:         [replace,  [0.01, 0.7],     most resistors on a signal board dissipate almost nothing]
      stress/capacitor.tantalum: [replace, [0.2, 0.65],    makers advise about half the rated voltage]
      dissipation:             [multiply, [0.1, 2],        the load is not known]
      rated_power:             [multiply, [0.5, 2],        the next size down or up]
      rated_current:           [multiply, [0.3, 3],        the rating is not known]
      rated_voltage:           [multiply, [0.5, 2],        the rating is not known]
      rated_temp:              [add,      [-20, 40],       temperature grades]
      capacitance:             [multiply, [0.01, 10],      the value is not known]
      frequency:               [multiply, [0.1, 2],        the frequency is not known]
      rated_power/transistor:  [multiply, [0.3, 3],        FETs in one package differ that much]
      style/ic.unknown:        [replace,  [digital, linear, processor], the kind of IC is not known]
      pins:                    [multiply, [0.5, 2],        the package is not known]
      gates:                   [multiply, [0.1, 10],       a complexity band either way]
      transistors:             [multiply, [0.1, 10],       a complexity band either way]
      bits:                    [multiply, [0.0625, 4],     memory sizes]
      bits/ic.processor:       [replace,  [8, 32],         word widths]
      feature_size_um:         [multiply, [0.4, 3],        a few process generations either way]
      elements:                [multiply, [0.5, 2],        the number of elements is not known]
      technology:              [replace,  [MOS, bipolar],  the technology is not known]
      years:                   [replace,  [1],             a device type that is new to production]
      write_cycles:            [multiply, [0.01, 100],     from programmed once to a data log]
      ohms_per_volt:           [replace,  [0, 1],          from straight across a rail to current-limited]
      matings_per_1000h:       [replace,  [0, 5],          from never unplugged to about once a week]
      matings_per_year:        [replace,  [0, 50],         from never unplugged to about once a week]
      switchings_per_hour:     [multiply, [0.1, 10],       the duty is not known]
      load_type:               [replace,  [inductive],     coils and motors are common loads]
      contact_form:            [replace,  [SPST, DPDT],    the common contact forms]
      application/transistor:  [replace,  [switching, linear], the use is not known]
      layers:                  [replace,  [2, 8],          usual boards]
      soldering:               [replace,  [automatic, hand], through-hole parts on a surface-mount board are often soldered by hand]
      quality:                 [replace,  [MIL-SPEC],      a part bought to a military specification]
      quality/resistor:        [replace,  [non-ER],        a part bought to a military specification]
      quality/capacitor:       [replace,  [non-ER],        a part bought to a military specification]
      quality/diode:           [replace,  [Lower],         a hermetic commercial part]
      quality/transistor:      [replace,  [Lower],         a hermetic commercial part]
      quality/ic:              [replace,  [B-1],           a part screened to MIL-STD-883]
      circuit_function:        [replace,  [digital, power_interface], the lowest and highest placement]
      pi_PM:                   [replace,  [1, 2],          from a qualified part of a known maker to an unknown one]
      pi_process:              [replace,  [2, 6],          from a well-audited process to a weak one]
      pi_ruggedising:          [replace,  [1.3, 2],        from most recommendations applied to none]
      pi_application:          [replace,  [1.1, 5],        the span of the published profiles]
      pi_LF:                   [replace,  [1.5],           a lead-free process that is still new]
      l10_hours:               [multiply, [0.5, 2],        fans of one kind of bearing differ that much]
      ea:                      [add,      [-0.3, 0.2],     activation energies that makers use]
      capacitor_grade:         [replace,  [long_life],     a long-life electrolytic or an encapsulated film capacitor]
      applied_voltage/ic:      [replace,  [3, 15],         the supplies of CMOS B logic]
      vendor_temp:             [replace,  [25, 55],        temperatures that makers state rates for]
  qualities:
    title: The quality levels that a part may be improved to
    section: relpredict's defaults
    source: the levels of each family in MIL-HDBK-217F, and steps of the FIDES part grade
    evidence: assumed
    note: Of those that lower a part's rate, the nearest is suggested.
    values:
      quality: [MIL-SPEC]
      quality/resistor: [non-ER, M, P, R, S]
      quality/capacitor: [non-ER, M, P, R, S]
      quality/inductor: [MIL-SPEC, P, R, S]
      quality/relay: [MIL-SPEC, M, P, R]
      quality/diode: [JAN, JANTX, JANTXV]
      quality/transistor: [JAN, JANTX, JANTXV]
      quality/ic: [B-1, B, S]
      quality/ic.optocoupler: [JAN, JANTX, JANTXV]
      part_grade: [0.5, 0.75, 1]
