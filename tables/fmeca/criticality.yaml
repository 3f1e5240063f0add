version: 1
title: Probability levels of a failure mode
tables:
  levels:
    section: MIL-STD-1629A, task 102, 3.1
    source: MIL-STD-1629A (1980), through one open summary; the names agree in two more
    evidence: one-source
    note: >
      `least` is the mode's share of the overall probability of failure. The standard gives a share that lies on a
      limit no level; relpredict gives it the higher one.
    columns: [name, least]
    rows:
      A: [Frequent, 0.20]
      B: [Reasonably probable, 0.10]
      C: [Occasional, 0.01]
      D: [Remote, 0.001]
      E: [Extremely unlikely, 0]
