# A product of several boards. The conditions at the top serve every board in it.
name: Pump station
hours: 8760
min_reliability: 0.93
std: mil217
env: GF
temp: 40
defaults: vita51
system:
  series:
    - name: cabinet
      ratings: [9, 6, 10, 4]
      series:
        - {name: supply, fit: 3000, modules: 60}
        - {name: controller, bom: controller.csv}
        - {name: fan, weibull: {beta: 2, eta: 200000}, modules: 10, count: 2, need: 1, part_number: FAN-80}
    - name: pumps
      ratings: [3, 3, 8, 7]
      env: GM
      parallel:
        - {name: duty pump, system: pump-unit.yaml}
        - {name: assist pump, system: pump-unit.yaml}
    - {name: level sensor, bom: payload.csv, profile: outdoor, ratings: [2, 2, 10, 8]}
