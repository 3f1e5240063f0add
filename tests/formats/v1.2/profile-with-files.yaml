format: 1
std: iec61709
library: [rates.csv]
netlist: board.net
rails: {VIN: 5}
