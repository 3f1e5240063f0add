version: 1
title: What a failure mode does to a circuit
tables:
  faults:
    section: relpredict's rules
    source: the plain meaning of each mode's name
    evidence: assumed
    note: >
      The fault that each failure mode stands for when a local effect is proposed. A mode that is not listed gets no
      proposal: a netlist does not tell which way a switch sticks, or which of an IC's outputs fails.
    values:
      short: short
      short circuit: short
      open: open
      open circuit: open
      premature open: open
      opens without stimulus: open
      no oscillation: open
      change in value: drift
      decrease in capacitance: drift
      parameter change: drift
      drift: drift
      fails to open: stays closed
      slow to open: stays closed
      no output: no output
      improper output: wrong output
  terminals:
    section: relpredict's rules
    source: usual names of pins
    evidence: assumed
    note: >
      Each pattern is matched against the whole of a pin's name, or else its number, in capitals. A transistor gets a
      proposal only where its pins are named, since their numbers differ from package to package.
    values:
      drain: '(D|DRAIN)([@_]\d+)?'
      source: '(S|SOURCE)([@_]\d+)?'
      collector: '(C|COLLECTOR)([@_]\d+)?'
      emitter: '(E|EMITTER)([@_]\d+)?'
