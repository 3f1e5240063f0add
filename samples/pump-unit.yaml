# One pump of pump-station.yaml, which can be evaluated alone too.
name: Pump unit
hours: 8760
temp: 60
system:
  series:
    - {name: drive, bom: pump-drive.csv}
    - {name: motor, fpmh: 4, modules: 12}
