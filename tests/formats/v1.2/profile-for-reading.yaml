format: 1
std: iec61709
library: rates.csv
effects: effects.yaml
variant: pro
columns: {vendor_fit: Rate}
board: no
