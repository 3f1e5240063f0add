format: 1
hours: 1000
report: {product: Pump station, revision: A}
profile: profile.yaml
library: rates.csv
items:
  supply: {fit: 20000}
  a: {probability: 0.9}
  b: {probability: 0.8}
system:
  series:
    - {name: feeds, paths: [[supply, a], [supply, b]]}
    - {name: alarm, fails_if: {and: [{unreliability: 0.01, count: 2}], common_cause: 0.1}}
    - {name: head, bom: bom.csv, effects: effects.yaml, end_effect: Wrong reading}
    - {system: unit.yaml, replaceable: yes}
    - {system: tree.xml}
    - {name: seal, lognormal: {median: 1000, sigma: 0.8}, test_interval: 500}
    - {name: radio, fpmh: 220, count: 2, need: 1, mttr: 3, crews: 1}
