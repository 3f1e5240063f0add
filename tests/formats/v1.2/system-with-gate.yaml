format: 1
hours: 1000
min_mtbf: 30000000
system: {bom: bom-with-variants.csv, profile: profile-for-reading.yaml, end_effect: Wrong reading}
