# What the entries of the tables must satisfy beyond their shapes. A user's own tables are held to this when they load.
#
# Under `checks`, each key names tables (with * as a wildcard) and lists the checks of their rows.
#
# What a check looks at; by default every value of every row, and each item of a list:
#   columns, row_name   these columns' cells, or the row's own name
#   rows, skip_rows     only, or all but, the rows of these names (with * as a wildcard)
#   where, unless       only, or all but, the rows that have one of these values in a column
#   find                the pieces of a text that this regular expression finds
#
# What it asks. Null passes everything but `required`, `not_all_null` and `keep`.
#   rows_of, words      a row of one of these tables, or one of these words. TABLE:COLUMN takes the column's values.
#                       A table without a folder is in the checked table's own folder, or in the one under `extends`
#   spelt, or_family    with rows_of: how the row's name is spelt around the value; a type's family will do
#   built_in            with words: or a value that some row of the built-in table has in this place
#   keep                a built-in value of the column that some row must still have
#   required            not null
#   not_all_null        the row, and the column, keep a value
#   number              a number; `above` and `below` also set it a limit
#   input               a value for the input that is named by the `row`, by the `pair` name=value, or by this column
#   matches, like       text of this form, of which `like` is an example
#   compiles            a regular expression, once these replacements are made in it
#   ends                following the column from row to row comes to an end

extends: {fides2022: fides2009}

shared:
  - &types_and_classes [parts/types*.types, parts/classes.classes]
  - &package_kinds [parts/package-kinds.kinds]
  - &sensitivities [general.sensitivity*, general.overstress_marks*]
  - &fides_packages ["ic-packages.rates*:package", semiconductors.packages*]
  - &thermal_rows [thermal.C_type*, thermal.discretes]
  - &capacitor_rows {rows_of: [passives.capacitors*], words: [ceramic, tantalum, tantalum_wet]}
  - &each_word '\S+'
  - &after_equals '=(\S+)'
  - &value_of_pair '([^\s=]+)(?!\S)'

checks:
  # Recognition

  parts/classes.classes:
    - {columns: [type], rows_of: [parts/types*.types]}
    - {columns: [inputs], find: *each_word, input: pair}
    - {columns: [inputs], find: '=([-+]?[\d.]+[eE][-+]?\d+)(?!\S)', matches: '[\d.]+', like: "1000000"}
  parts/designators.prefixes parts/words.types parts/words.weak parts/words.patterns parts/part-numbers.families parts/part-numbers.habits:
    - {row_name: true, rows_of: *types_and_classes}
  parts/part-numbers.families:
    - {find: *after_equals, matches: '(/*(\d+\.?\d*|\.\d+)([eE]-?\d+)?[VAW]|/*[1-9]\d*P)+/*', like: 100V/0.2A/0.5W/3P}
  parts/part-numbers.habits:
    - {find: *each_word, compiles: []}
  parts/words.patterns:
    - {compiles: []}
  parts/footprints.names:
    - {row_name: true, rows_of: *package_kinds}
    - {columns: [suggests], find: *each_word, rows_of: *types_and_classes}
    - {columns: [names], find: *after_equals, matches: '\d+', like: "8"}
  parts/footprints.seals:
    - {columns: [words], compiles: []}
  parts/footprints.patterns:
    - {compiles: []}
  parts/footprints.by_pins parts/footprints.ipc:
    - {find: *each_word, matches: '\d+=\S+', like: 6=SOT-363}
    - {find: *after_equals, rows_of: *package_kinds}
  parts/footprints.ipc:
    - {rows: [SOD, SODFL, DIOM], matches: '(.*\s)?(99|[1-9]\d\d+)=.*', like: 20=SOD-123 99=SMA}
  parts/footprints.sizes:
    - {row_name: true, rows_of: *package_kinds}
    - {skip_rows: [axial], find: *each_word, matches: '(\S+=)?\d{3,}', like: 0603=1608}
  parts/numbering.schemes parts/numbering.military:
    - {columns: [type], rows_of: *types_and_classes}
  parts/numbering.schemes parts/numbering.military parts/numbering.details:
    - {columns: [pattern], compiles: [[">", ")"], ['<(\w+):', '(?P<\1>']]}
    - {columns: [pattern], find: '<(\w+):', rows_of: [numbering.codes]}
    - {columns: [also], find: *each_word, input: pair}
    - {columns: [also], find: '\b(?:gates|transistors|bits|elements|pins)=(\S+)', matches: '[\d.]+', like: "1000"}
  parts/numbering.codes:
    - columns: [reads]
      matches: '.*=.*|\s*(eia|number|rkm|lettered|count|kibi|organisation|text|metric|drawing)\s+[-+]?\d{1,2}\s*'
      like: eia -12
    - {columns: [reads], where: {gives: [package]}, matches: '.*=.*|\s*(text|metric|drawing)\s.*', like: text 0}
    - {columns: [reads], find: *after_equals, input: gives}
  parts/numbering.marks:
    - {rows: [lettered], find: *each_word, matches: '[^=](=\S*)?', like: A=R}
    - {rows: [styles], find: *value_of_pair, rows_of: *types_and_classes}
  parts/ordering-codes.packing parts/pin-counts.logic_numbers:
    - {compiles: []}
  parts/ordering-codes.ics parts/ordering-codes.connectors:
    - {columns: [pattern], compiles: [[">", ")"], ['<(\w+):', '(?P<\1>']]}
    - {columns: [pattern], find: '<(\w+):', words: [code, pins]}
  parts/ordering-codes.connectors:
    - {columns: [codes], find: *each_word, matches: '[^=]+=\d{1,3}', like: D=2}
  parts/pin-counts.logic:
    - {row_name: true, matches: '[1-9]\d{0,2}', like: "14"}
  parts/pin-counts.parts:
    - {row_name: true, matches: '[1-9]\d{0,2}|[A-Za-z].*', like: SOIC-8 DIP-8}
  parts/package-kinds.kinds:
    - {columns: [mount], words: [smd, tht, ""]}
  parts/weights.kinds:
    - {columns: [type], rows_of: *types_and_classes}
    - {columns: [when], matches: '\s*(\S+(\s+[-+]?((\d+\.?\d*|\.\d+)([eE][-+]?\d+)?|inf)){2}\s*)?', like: rated_power 5 1e9}
    - {columns: [confidence], words: [given, high, medium, guess, none]}
  parts/words.details:
    - {find: *each_word, matches: '[^=]*=?[^=]*', like: np0=C0G}
    - {find: *value_of_pair, input: row}
    - {rows: [mount], find: *value_of_pair, words: [smd, tht]}

  # Ratings that are assumed under every standard

  defaults/automotive.numbers:
    - {columns: [families], find: *each_word, rows_of: [parts/types*.types]}
    - {columns: [pattern], compiles: []}
  defaults/transistors.outlines:
    - {columns: [kinds], find: *each_word, rows_of: *package_kinds}
  defaults/transistors.by_area defaults/transistors.words defaults/transistors.series:
    - {row_name: true, rows_of: [transistors.outlines]}
  defaults/transistors.by_area:
    - {columns: [up_to], rows: [TOLL], keep: true}
  defaults/transistors.by_ratings:
    - {columns: [outline], rows_of: [transistors.outlines]}
  defaults/transistors.materials:
    - {columns: [words], compiles: []}
  defaults/transistors.words:
    - {compiles: []}
  defaults/transistors.series:
    - {find: *each_word, compiles: []}
  defaults/transistors.figures:
    - {compiles: [[">", ")"], ['<(\w+):', '(?P<\1>']]}
    - {find: '<(\w+):', rows_of: [transistors.units]}
  defaults/transistors.units:
    - {columns: [gives], words: [amperes, volts, ohms]}

  # MIL-HDBK-217F

  mil217f/mapping.types:
    - {columns: [model], built_in: true, words: [none, ""]}
    - {columns: [style], where: {model: [listed]}, required: true, rows_of: [other-parts.listed]}
    - {columns: [reason], where: {match: [beyond]}, required: true}
  mil217f/handbook-defaults.inputs mil217f/assumed.inputs mil217f/rare-defaults.* vita51/defaults.inputs:
    - {columns: [value], input: row}
    - {columns: [value], rows: [ic technology], rows_of: [mil217f/microcircuits.technologies, mil217f/microcircuits.logic_families]}
    - {columns: [value], rows: [eeprom eeprom_cell], words: [Flotox, textured-poly]}
    - {columns: [value], rows: [eeprom error_correction], rows_of: [mil217f/eeprom.pi_ECC]}
    - {columns: [value], rows: [diode contact_construction], rows_of: [mil217f/semiconductors.contacts]}
    - {columns: [value], rows: [fet application], rows_of: [mil217f/semiconductors.pi_A]}
    - {columns: [value], rows: [contacts load_type], rows_of: [mil217f/switches.pi_L]}
    - {columns: [value], rows: [MMIC application], rows_of: [mil217f/rare-microcircuits.gaas_pi_A]}
    - {columns: [value], rows: [varactor application], rows_of: [mil217f/rare-semiconductors.varactor_pi_A]}
    - {columns: [value], rows: [RF-power rf_metallisation], rows_of: [mil217f/rare-semiconductors.metallisation]}
    - {columns: [value], rows: [RF application], rows_of: [mil217f/rare-semiconductors.gaas_fet_pi_A]}
    - {columns: [value], rows: [RF rf_matching], rows_of: [mil217f/rare-semiconductors.pi_M]}
    - {columns: [value], rows: [joint equipment_kind], rows_of: [mil217f/boards.cycling_rates]}
    - {columns: [value], rows: [joint joint_lead], rows_of: [mil217f/boards.pi_LC], words: [ball]}
    - {columns: [value], rows: [joint joint_package], rows_of: [mil217f/boards.package_expansion]}
    - {columns: [value], rows: ["*board substrate"], rows_of: [mil217f/boards.substrates]}
    - {columns: [value], rows: [hybrid hybrid_function], rows_of: [mil217f/hybrids.pi_F]}
    - {columns: [value], rows: [laser pump_cooling], rows_of: [mil217f/lasers.pi_COOL]}
    - {columns: [value], rows: [laser optics_care], rows_of: [mil217f/lasers.pi_C]}
    - {columns: [value], rows: [lamp supply_kind], rows_of: [mil217f/other-parts.lamp_pi_A]}
    - {columns: [value], rows: [meter supply_kind], rows_of: [mil217f/other-parts.meter_pi_A]}
    - {columns: [value], rows: [meter meter_function], rows_of: [mil217f/other-parts.meter_pi_F]}
    - columns: [value]
      rows: ["* contact_form"]
      matches: '(?i)([sdt]|[1-9]\d?)[ _-]*p[ _-]*([sdt]|[1-9]\d?)[ _-]*t.*|([1-9]\d?)?[ _-]*(form)?[ _-]*[abc]'
      like: DPDT
  mil217f/handbook-defaults.inputs:
    - {columns: [value], rows: [resistor stress], above: 0}
  mil217f/assumed-bodies.bodies:
    - {columns: [body], rows_of: [boards.package_expansion]}
  mil217f/assumed-packages.hermetic:
    - {columns: [seal], rows_of: [microcircuits.C2]}
    - {columns: [outline], rows_of: [thermal.ceramic]}
  mil217f/boards.temp_swing:
    - {rows: [GF], required: true}
  mil217f/capacitors.styles:
    - {columns: [pi_T column], rows_of: [capacitors.pi_T]}
    - {columns: [pi_C column], rows_of: [capacitors.pi_C]}
    - {columns: [pi_V column], rows_of: [capacitors.pi_V]}
  mil217f/microcircuits.technologies mil217f/microcircuits.logic_families:
    - {columns: [column], built_in: true, words: [MOS]}
  mil217f/other-parts.listed:
    - {columns: [pi_Q], built_in: true, words: [meter_pi_Q]}
    - {columns: [pi_E], built_in: true, words: [meter_pi_E, lamp_pi_E]}
    - {columns: [VITA row], rows_of: [vita51/defaults.pi_Q], words: [""]}
    - {row_name: true, where: {lambda_b: [null]}, rows_of: ["other-parts.banded:part"]}
  mil217f/other-parts.banded:
    - {columns: [part], keep: true}
    - {columns: [by], rows_of: [inputs/*.*]}
  mil217f/rare-microcircuits.vlsi:
    - {rows: [eos_a], below: 1}
  mil217f/rare-semiconductors.transistors:
    - {columns: [highest power], rows: [low noise], required: true}
  mil217f/relays.pi_CYC:
    - {columns: [fast_divisor], unless: {fast_above: [null]}, required: true}
  mil217f/relays.pi_F:
    - {not_all_null: true}
  mil217f/resistors.styles:
    - {columns: [pi_T column], rows_of: [resistors.pi_T]}
    - {columns: [pi_S column], rows_of: [resistors.pi_S]}
  mil217f/switches.pi_L:
    - {row_name: true, rows_of: [switches.highest_load]}
  vita51/defaults.larger_parts:
    - {columns: [step], above: 1}

  # FIDES

  fides*/mapping.types:
    - {columns: [model], built_in: true, words: [none, ""]}
    - {columns: [function], rows_of: [general.placement]}
    - {columns: [row], where: {model: [resistor]}, rows_of: [passives.resistors*], words: [precision]}
    - {columns: [row], where: {model: [capacitor]}, <<: *capacitor_rows}
    - {columns: [row], where: {model: [magnetic]}, rows_of: [passives.magnetics]}
    - {columns: [row], where: {model: [ic]}, rows_of: [semiconductors.ics]}
    - {columns: [row], where: {model: [rf_ic]}, rows_of: [rf.ics]}
    - {columns: [row], where: {model: [led]}, rows_of: [semiconductors.leds]}
    - {columns: [row], where: {model: [optocoupler]}, rows_of: [semiconductors.optocouplers]}
    - {columns: [row], where: {model: [discrete]}, required: true, rows_of: [semiconductors.discretes*]}
    - {columns: [row], where: {model: [rf_discrete]}, required: true, rows_of: [rf.discretes]}
    - {columns: [row], where: {model: [rf_passive]}, required: true, rows_of: [rf.passives]}
    - {columns: [row], where: {model: [connector]}, required: true, rows_of: [interconnect.connector_types*]}
    - {columns: [row], where: {model: [contacts]}, required: true, rows_of: [contacts.models]}
    - {columns: [row], where: {model: [quartz]}, required: true, rows_of: [passives.quartz], spelt: "{}_smd"}
    - {columns: [row], where: {model: [quartz]}, rows_of: [passives.quartz], spelt: "{}_tht"}
    - {row_name: true, where: {model: [contacts]}, rows_of: [defaults.contact_form], or_family: true}
  fides*/mapping.unrated:
    - {rows_of: [semiconductors.discretes*, rf.discretes]}
    - {rows: [diode.signal, signal_diode, rectifier, zener, tvs, bipolar, mos], rows_of: [semiconductors.discretes*]}
    - {rows: [bipolar, gaas], rows_of: [rf.discretes]}
  fides*/mapping.discrete_packages fides*/mapping.ic_packages fides*/mapping.pitches fides*/mapping.variants:
    - {columns: [row], rows_of: *fides_packages}
  fides*/mapping.discrete_packages fides*/mapping.ic_packages:
    - {columns: [size], words: [small, medium, large, power, ""]}
  fides*/mapping.discrete_packages fides*/mapping.thermal_variants:
    - {columns: [thermal], rows_of: *thermal_rows}
  fides*/mapping.thermal_rows:
    - {rows_of: *thermal_rows}
  fides*/mapping.usual_packages:
    - {columns: [group], keep: true}
    - {row_name: true, where: {group: [discrete]}, rows_of: [semiconductors.packages*]}
    - {row_name: true, where: {group: [ic, BGA]}, rows_of: ["ic-packages.rates*:package"]}
  fides*/mapping.capacitor_packages:
    - *capacitor_rows
  fides*/ic-packages.rates*:
    - {columns: [b_RH], unless: {a_RH: [null]}, required: true}
    - {columns: [package], keep: true}
  fides*/passives.resistors* fides*/passives.capacitors* fides*/rf.ics fides*/rf.discretes:
    - {columns: [sensitivity], rows_of: *sensitivities}
  fides*/passives.magnetics fides*/contacts.models:
    - {row_name: true, rows_of: *sensitivities}
  fides*/passives.quartz:
    - {row_name: true, find: "^[^_]*", rows_of: *sensitivities}
  fides*/contacts.models:
    - {columns: [C_TH, C_EL, C_TCy, C_mech], skip_rows: [relay], required: true}
  fides*/semiconductors.discretes* fides*/rf.discretes:
    - {columns: [rating], unless: {limit: [null]}, words: [rated_current, rated_power]}
    - {columns: [next], ends: true}
  fides*/semiconductors.discretes*:
    - {columns: [next], rows_of: [semiconductors.discretes*]}
  fides*/rf.discretes:
    - {columns: [next], rows_of: [rf.discretes]}
  fides*/make-ups.make_ups:
    - {matches: '(\s*\w+=[1-9]\d{0,3}(?!\S))+\s*', like: processor=1 ceramic=12}
    - {find: '(\w+)=', rows_of: [make-ups.constituents]}
  fides*/make-ups.usual:
    - {rows_of: [make-ups.make_ups]}
  fides*/make-ups.constituents:
    - {columns: [type], rows_of: [parts/types*.types]}
    - {columns: [package], rows_of: *package_kinds}
    - {columns: [inputs], find: *each_word, input: pair}
  fides*/defaults.phase:
    - {columns: [value], rows: [saline], rows_of: [general.pollution*], spelt: "saline.{}"}
    - {columns: [value], rows: [pollution], rows_of: [general.pollution*], spelt: "pollution.{}"}
    - {columns: [value], rows: [zone], rows_of: [general.pollution*], spelt: "zone.{}"}
  fides*/defaults.inputs:
    - {columns: [value], input: row}
  fides*/defaults.rated_voltage:
    - {columns: [up_to], rows: [above], keep: true}
  fides*/general.factors*:
    - {columns: [offset], rows: [pi_ruggedising], below: 1}
  fides*/general.validity:
    - {row_name: true, built_in: true, words: [hours, humidity, cycles, cycle_hours, pi_application]}
  fides*/general.marks fides*/general.overstress_weights fides*/audits.stages:
    - {row_name: true, built_in: true}

  # Derating, dormancy, missions and sensitivity

  advice/derating.limits:
    - {rows_of: [rome/derating.*]}
  rome/derating.*:
    - {columns: [parameter], words: [voltage, power, current, temp_share, junction_temp, max_temp, temp_margin]}
  rome/dormancy.rows:
    - {rows_of: [dormancy.factors], words: [circuit_boards, ""]}
  rome/dormancy.columns:
    - {rows_of: [dormancy.boards*]}
  missions/devices.*:
    - {rows_of: [procopio-azevedo.temperature]}
    - {rows_of: [procopio-azevedo.environment]}
    - {rows_of: [procopio-azevedo.dormancy]}
  advice/ranges.ranges:
    - {columns: [how], words: [replace, add, multiply]}
    - {columns: [values], where: {how: [add, multiply]}, number: true}
    - {columns: [values], where: {how: [replace]}, input: row}
    - {columns: [values], rows: [env], rows_of: [mil217f/environments.environments]}
    - {columns: [values], rows: [temp], above: -273}
    - {columns: [values], rows: [pi_*], where: {how: [replace, multiply]}, above: 0}
  advice/likely-range.reach:
    - {columns: [alone, together], required: true, number: true, above: -0.001, below: 2}
  advice/likely-range.rate_factors:
    - {columns: [low, high], required: true, number: true, above: 0}
  advice/ranges.qualities:
    - {input: row}

  # IEC 61709

  iec61709/mapping.types:
    - {row_name: true, rows_of: [parts/types*.types], words: [other]}
    - {required: true}
    - {columns: [temperature], rows_of: [temperature.constants*], words: [ask, unknown, ""]}
    - {columns: [voltage], rows_of: [stress.voltage*], words: [ask, unknown, ""]}
    - {columns: [current], rows_of: [stress.current*], words: [ask, unknown, ""]}
    - {columns: [more], find: *each_word, words: [pi_Q, pi_D, pi_L, pi_E, pi_K]}
  iec61709/mapping.cmos_b:
    - {required: true, compiles: []}
  iec61709/temperature.constants*:
    - {required: true, number: true, above: -0.001, below: 3.001}
    - {columns: [A], below: 1.001}
  iec61709/stress.voltage* iec61709/stress.current*:
    - {required: true, number: true, above: -0.001, below: 20.001}
  iec61709/stress.voltage*:
    - {columns: [Uref/Urated], below: 1.001}
  iec61709/stress.current*:
    - {columns: [Iref/Irated], below: 1.001}
  iec61709/temperature.law iec61709/stress.supply_recalled iec61709/stress.grades iec61709/stress.use_recalled iec61709/stress.bare_die iec61709/assumed.plausible_rates iec61709/assumed.usual_top_temp:
    - {required: true, number: true, above: 0}
  iec61709/assumed.limits:
    - {columns: [value], required: true, number: true, above: 0}
  iec61709/makers-rates.*:
    - {columns: [lambda_ref, theta_ref], required: true, number: true, above: 0}
    - {columns: [theta_ref], below: 200.001}

  # Netlists

  circuit/names.kinds circuit/names.held_high circuit/names.pins:
    - {required: true, compiles: []}
  circuit/names.kinds:
    - {row_name: true, words: [], built_in: true}
  circuit/names.signal_words circuit/names.voltages:
    - {required: true}
  circuit/names.voltages:
    - {rows: [supply_word, negative, doubtful], compiles: []}
  circuit/rules.limits:
    - {columns: [value], required: true, number: true, above: 0}
  circuit/rules.regulators:
    - {required: true}
    - {columns: [pattern], compiles: []}
    - {columns: [output], matches: 'volts|negative volts|tenths|-?\d+(\.\d+)?', like: tenths}
  circuit/effects.faults:
    - {required: true, words: [short, open, drift, stays closed, no output, wrong output]}
  circuit/effects.terminals:
    - {required: true, compiles: []}
  advice/ratings.chip_resistor_*:
    - {required: true, number: true, above: 0}
  testing/lots.lots testing/lots.prior:
    - {columns: [value], required: true, number: true, above: 0}

  # FMECA

  fmeca/modes.*:
    - {required: true, matches: '[^,]*[^,\s] +\d+(\.\d+)?(,[^,]*[^,\s] +\d+(\.\d+)?)*', like: "open 60, short 40"}
  fmeca/mapping.devices:
    - {row_name: true, rows_of: [parts/types*.types]}
    - {required: true}
    - {columns: [device], rows_of: [modes.*]}
  fmeca/mapping.known_kinds:
    - {row_name: true, rows_of: [modes.*]}
    - {required: true}
    - {columns: [types], rows_of: [parts/types*.types]}
    - {columns: [words], compiles: []}
  fmeca/mapping.same_modes:
    - {required: true}
  fmeca/criticality.levels:
    - {row_name: true, words: [], built_in: true}
    - {required: true}
    - {columns: [least], number: true, below: 1}
