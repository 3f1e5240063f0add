format: 1
system: {name: pump, mtbf: 2000, count: 2, standby: yes, switch: 0.99}
