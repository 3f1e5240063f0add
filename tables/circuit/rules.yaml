version: 3
title: How voltages are carried through a circuit
tables:
  limits:
    section: relpredict's rules
    source: usual design practice
    evidence: assumed
    columns: [value, reason]
    rows:
      link ohms:         [1,      "up to this a resistor is a link or a shunt, and drops next to nothing"]
      filter ohms:       [50,     "up to this a resistor into a capacitor filters a supply; between two rails it would burn"]
      pull ohms:         [1000,   "from this a resistor to a rail or a ground sets a level; a smaller one feeds or terminates"]
      decoupling farads: [1.0e-8, "no switch node or fast signal carries this much to ground"]
      bulk farads:       [1.0e-6, "a net with this much to ground is a supply"]
      least share:       [0.05,   "a smaller difference between two nets is within the tolerance of their rails"]
      named spread:      [0.1,    "two names that differ by no more than this share may be one rail's"]
      stated spread:     [0.3,    "a stated voltage overrules a linked net's name that is within this share of it"]
      reverse volts:     [1.5,    "a diode with more than this across it cannot be conducting"]
      clamp volts:       [0.3,    "an IC's input conducts from this far beyond its supply"]
      usb volts:         [5,      "what a USB port supplies, unless more is negotiated"]
      usb sink ohms:     [5100,   "a type C port with only this from its CC pins to ground negotiates nothing"]
      logic volts:       [5.5,    "the most that a processor's pin takes"]
  regulators:
    title: Regulators with a fixed output
    section: relpredict's rules
    source: makers' numbering schemes
    evidence: recalled
    note: >
      A pattern is sought at the start of a word of the part number or value, in capitals. Its group holds the output:
      whole `volts`, `tenths` (33 or 330 is 3.3 V, and 3.3 or 3V3 are read as written), or the number that is given.
      A switching regulator's output lies behind its inductor.
    columns: [pattern, output, switching]
    rows:
      78xx:     ['(?:L|LM|MC|UA|KA|KIA|NJM|NCV|CJ|TS|AN|BA)?78[LMS]?(05|06|08|09|10|12|15|18|24)(?!\d)', volts, false]
      78x33:    ['(?:L|LM|MC|UA|KA|KIA|NJM|NCV|CJ|TS|AN|BA)?78[LM](33)(?!\d)', tenths, false]
      79xx:     ['(?:L|LM|MC|UA|KA|KIA|NJM|NCV|CJ|TS|AN|BA)?79[LM]?(05|06|08|09|12|15|18|24)(?!\d)', negative volts, false]
      "1117":   ['[A-Z]{1,4}[12]117[A-Z]{0,5}[-_ ]?(\d\.\d+|\dV\d|15|18|25|33|50)(?![\d.])', tenths, false]
      with a point: ['(?:AP2\d{3}|AP73\d\d|MIC5[235]\d\d|MIC29\d{3}|LP29\d\d|LP5907|LP38\d{3}|LM29[34]\d|LM3940|LM3480|LM108[456]|LT1(?:76\d|96\d|08\d|12\d|521)|SPX3819|ADP(?:1[2567]\d|71\d\d|333\d)|RT9\d{3}|SGM20\d\d|ME62\d\d)[A-Z0-9]{0,6}-(\d\.\d+)', tenths, false]
      after a dash: ['(?:AP2\d{3}|AP73\d\d|LP298\d|RT9(?:013|080|193)|MCP17\d\d|MCP182\d)[A-Z]{0,3}-(18|25|28|30|33|50)', tenths, false]
      in the number: ['(?:TLV7(?:00|02|04|33|55|57)|TPS7(?:09|15|30|36|63|82)|TPS7A(?:02|05|20)|XC6206P|ME6211[AC]|HT7[1358]|LDL?K?\d{3}[A-Z]{1,2})(18|25|28|30|33|50)(?!\d\d)', tenths, false]
      LFxx:     ['LF(18|25|33|50)[A-C]', tenths, false]
      modules:  ['(?:R-?78[A-Z]{0,2}|OKI-78SR-)(\d\.\d|5|12)(?![\d.])', volts, false]
      simple switchers: ['(?:LM25[79]\d|LM267\d|XL1509|AP150[19])[A-Z]{0,4}-(3\.3|5\.0|5|12)(?![\d.])', volts, true]
      AP63203:  ['AP63203()', "3.3", true]
      AP63205:  ['AP63205()', "5", true]
      MAX1750x at 3.3 V: ['MAX1750[12][AE]()', "3.3", true]
      MAX1750x at 5 V: ['MAX1750[12][BF]()', "5", true]
