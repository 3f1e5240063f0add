format: 1
safety_function: The output follows the sensor
end_effects:
  Wrong reading: {severity: II, safety: dangerous, coverage: 90%}
  No reading: {severity: III, safety: safe}
effects:
  - {ref: "*", end_effect: No reading}
  - {ref: U1, value: op-amp, mode: improper output, end_effect: Wrong reading, beta: 0.5}
