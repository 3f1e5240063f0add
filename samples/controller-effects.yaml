# The judgements for controller.csv and controller.net, which docs/fmeca.md walks through.
# The board, its machine and its firmware are made up. Effects, betas and coverages are model-labelled, not tested.
#
# The board switches two 24 V solenoid valves that let hot water into a machine. A valve shuts without current.
# The machine's controller commands it over CAN, watches its heartbeat and reports, and can remove the 24 V.
# The firmware measures each valve's current, on and off. It shuts both valves if CAN is silent, if VIN is out of
# range or if the crystal stops, and its watchdog has a clock of its own.
# A local effect is at the part, a next effect at the board, and an end effect at the machine.
# `value` and `nets` say what a designator held when it was judged, so that a renumbering is noticed.
format: 1
safety_function: Neither valve is powered 100 ms after a command to shut it, or after CAN falls silent

end_effects:
  A valve stays open:
    severity: II
    next_effect: An output conducts against its command
    detection: The board reports current while the output is off, or its heartbeat stops
    provisions: The machine's controller removes the 24 V
    safety: dangerous
    coverage: 90%
    latent_coverage: 100%
  Both valves stay shut:
    severity: III
    next_effect: The board stops, or turns both outputs off
    detection: The heartbeat stops, or the board reports a fault
    provisions: The valves shut by their springs
    safety: safe
  One valve stays shut:
    severity: III
    next_effect: One output passes no current
    detection: The board reports no current while the output is on
    provisions: The machine stops its cycle
    safety: safe
  An open valve would go unnoticed:
    severity: III
    next_effect: An output's current is not measured
    detection: The reading does not follow the output when it is next switched
    provisions: The machine stops its cycle
    safety: second_fault
    latent_coverage: 90%
  A protection is lost:
    severity: III
    next_effect: The board works until the protection is needed
    detection: None
    provisions: None
    safety: second_fault
    latent_coverage: 0%
  A service function is lost:
    severity: IV
    next_effect: The outputs work, but a lamp, a reading, the log or the debug port does not
    detection: At the next service
    provisions: None needed
    safety: no_effect
  Less margin:
    severity: IV
    next_effect: The board works, with more ripple, noise or heat
    detection: None
    provisions: The design's margins
    safety: no_effect

effects:
  # True of any such part on this board. Entries further down are narrower, and make the exceptions.
  - {type: capacitor, mode: change in value, local_effect: It filters less, end_effect: Less margin}
  - {type: resistor.chip, mode: parameter change, local_effect: A level or a current shifts, end_effect: Less margin}
  - {type: diode.schottky, mode: parameter change, local_effect: It leaks or drops more, end_effect: Less margin}
  - {type: inductor, mode: change in value, local_effect: More ripple passes, end_effect: Less margin}
  - {type: diode.led, function: Shows running or a fault, local_effect: Dark, end_effect: A service function is lost}

  # The 24 V input
  - {ref: J1, value: Screw_Terminal_01x04, nets: [CANH, CANL, GND, VIN_RAW], function: Brings in 24 V and CAN,
     end_effect: Both valves stay shut, local_effect: The supply or the bus is lost}
  - {ref: F1, value: 3A, function: Fuses the 24 V, local_effect: A fault current flows on,
     end_effect: A protection is lost, provisions: The machine's supply limits its current, safety: no_effect}
  - {ref: F1, value: 3A, mode: premature open, local_effect: VIN is lost, end_effect: Both valves stay shut}
  - {mpn: SMBJ28A, function: Clamps surges on VIN, local_effect: A surge reaches Q1 and Q2,
     end_effect: A protection is lost}
  - {mpn: SMBJ28A, mode: short, local_effect: VIN is shorted and F1 blows, end_effect: Both valves stay shut}
  - {mpn: EEE-FK1V221P, function: Buffers VIN, local_effect: More ripple on VIN, end_effect: Less margin}
  - {mpn: EEE-FK1V221P, mode: short, local_effect: VIN is shorted and F1 blows, end_effect: Both valves stay shut}
  - {mpn: EEE-FK1V221P, mode: electrolyte leak, local_effect: Tracks nearby corrode, beta: 0.5,
     end_effect: Both valves stay shut}
  - {ref: "C3, C4", value: 4.7uF 50V X7R, mode: short, function: Decouples U2's input,
     local_effect: VIN is shorted and F1 blows, end_effect: Both valves stay shut}
  - {ref: "C3, C4", value: 4.7uF 50V X7R, mode: open, local_effect: More ripple at U2, end_effect: Less margin}

  # The 5 V converter. Nothing clamps +5V, so too high a voltage destroys U3 and then U1, which may leave a gate high.
  - {mpn: TPS54360*, function: Makes +5V from VIN, mode: no output, local_effect: +5V is lost,
     end_effect: Both valves stay shut}
  - {mpn: TPS54360*, mode: improper output, local_effect: +5V may rise as far as VIN, beta: 0.1,
     end_effect: A valve stays open, remarks: A clamp on +5V would turn this into a blown fuse}
  - {mpn: SRN6045TA*, function: Stores the converter's energy, mode: open, local_effect: +5V is lost,
     end_effect: Both valves stay shut}
  - {mpn: SRN6045TA*, mode: short, local_effect: Pulses of VIN reach +5V, beta: 0.1, end_effect: A valve stays open}
  - {ref: D2, value: SS34, nets: [5V_SW, GND], function: Carries L1's current while U2 is off, mode: short,
     local_effect: U2 goes into its current limit, end_effect: Both valves stay shut}
  - {ref: D2, value: SS34, mode: open, local_effect: The switch node swings below ground and may short U2, beta: 0.1,
     end_effect: A valve stays open}
  - {ref: R1, value: 10k, nets: [+5V, 5V_FB], function: Upper leg of U2's feedback, mode: open,
     local_effect: +5V rises towards VIN, beta: 0.5, end_effect: A valve stays open}
  - {ref: R1, value: 10k, mode: short, local_effect: +5V falls to 0.8 V, end_effect: Both valves stay shut}
  - {ref: "R11, R12", value: 1k, nets: [5V_FB, GND], function: Lower leg of U2's feedback, mode: open,
     local_effect: +5V falls to 0.8 V, end_effect: Both valves stay shut}
  - {ref: "R11, R12", value: 1k, mode: short, local_effect: +5V rises to 8.8 V, beta: 0.1,
     end_effect: A valve stays open}
  - {ref: R8, value: 10k, nets: [5V_RT, GND], function: Sets U2's frequency,
     local_effect: U2 switches out of its range or not at all, end_effect: Both valves stay shut}
  - {ref: R8, value: 10k, mode: parameter change, local_effect: U2's frequency shifts, end_effect: Less margin}
  - {ref: C8, value: 100nF 16V X7R, nets: [5V_BOOT, 5V_SW], function: Supplies U2's gate driver,
     local_effect: U2 cannot switch, end_effect: Both valves stay shut}
  - {ref: C8, value: 100nF 16V X7R, mode: change in value, local_effect: Weaker gate drive, end_effect: Less margin}
  - {ref: C25, value: 1nF, nets: [5V_COMP, GND], function: Compensates U2's loop, mode: short,
     local_effect: U2 stops switching, end_effect: Both valves stay shut}
  - {ref: C25, value: 1nF, mode: open, local_effect: +5V oscillates, beta: 0.5, end_effect: Both valves stay shut}
  - {ref: C5, value: 47uF 6.3V, function: Smooths +5V, mode: short, local_effect: +5V is lost,
     end_effect: Both valves stay shut, remarks: It runs at 79 % of its rated voltage. Fit a 10 V part}
  - {ref: C5, value: 47uF 6.3V, mode: open, local_effect: +5V loses 70 % of its capacitance and may oscillate,
     beta: 0.1, end_effect: Both valves stay shut}
  - {ref: "C6, C7", value: 10uF 16V X5R, function: Smooths +5V, mode: short, local_effect: +5V is lost,
     end_effect: Both valves stay shut}
  - {ref: "C6, C7", value: 10uF 16V X5R, mode: open, local_effect: More ripple on +5V, end_effect: Less margin}

  # The 3.3 V rails
  - {mpn: AP2112K*, function: Makes +3V3 from +5V, mode: no output, local_effect: +3V3 is lost,
     end_effect: Both valves stay shut}
  - {mpn: AP2112K*, mode: improper output, local_effect: U1 runs outside its supply range, beta: 0.1,
     end_effect: A valve stays open}
  - {ref: C9-C18, value: 100nF 16V X7R, nets: [+3V3, GND, VDDA], function: Decouples +3V3 or VDDA, mode: short,
     local_effect: +3V3 is lost, end_effect: Both valves stay shut}
  - {ref: C9-C18, value: 100nF 16V X7R, mode: open, local_effect: More noise at one supply pin, end_effect: Less margin}
  - {ref: FB*, function: Filters VDDA, mode: open, local_effect: VDDA is lost, end_effect: Both valves stay shut}
  - {ref: FB*, mode: short, local_effect: More noise on VDDA, end_effect: Less margin}

  # The processor. The handbook's modes are about pins, so it has a split of its own: half safe, half not.
  - {mpn: STM32G431*, function: Runs the outputs and their checks, mode: stops, alpha: 50%,
     local_effect: Its pins let go and R6 and R7 pull the gates low, end_effect: Both valves stay shut}
  - {mpn: STM32G431*, mode: acts wrongly, alpha: 50%, local_effect: A gate may be driven with no command, beta: 0.5,
     end_effect: A valve stays open, detection: The watchdog or a wrong heartbeat, coverage: 60%,
     remarks: The part that fails also makes the report. A second way to turn the gates off would help most}
  - {type: crystal, function: Clocks U1, local_effect: U1 falls back on its own clock,
     end_effect: Both valves stay shut}
  - {ref: "C20, C21", value: 18pF 50V C0G, function: Loads the crystal, mode: short, local_effect: The crystal stops,
     end_effect: Both valves stay shut}
  - {ref: "C20, C21", value: 18pF 50V C0G, mode: open, local_effect: The clock runs slightly fast,
     end_effect: Less margin}
  - {ref: SW1, value: RESET, function: Resets U1 by hand, local_effect: U1 is held in reset,
     end_effect: Both valves stay shut}
  - {ref: SW1, value: RESET, mode: open, local_effect: No reset by hand, end_effect: A service function is lost}
  - {ref: C19, value: 100nF 16V X7R, nets: [GND, NRST], function: Filters NRST, mode: short,
     local_effect: U1 is held in reset, end_effect: Both valves stay shut}
  - {ref: C19, value: 100nF 16V X7R, mode: open, local_effect: Noise can reach NRST, end_effect: Less margin}
  - {ref: R3, value: 10k, nets: [+3V3, NRST], function: Pulls NRST up, mode: open,
     local_effect: Only U1's own pull-up is left, end_effect: Less margin}
  - {ref: R3, value: 10k, mode: short, local_effect: The watchdog cannot pull NRST low,
     end_effect: A protection is lost}
  - {ref: J3, value: SWD, function: Debug port, local_effect: No debugging, end_effect: A service function is lost}
  - {ref: J3, value: SWD, mode: short, local_effect: +3V3 or NRST may be shorted to GND, beta: 0.5,
     end_effect: Both valves stay shut}

  # The measurement of VIN
  - {ref: R2, value: 10k, nets: [VIN, VIN_SENSE], function: Upper leg of VIN's divider, mode: open,
     local_effect: VIN reads zero, end_effect: Both valves stay shut}
  - {ref: R2, value: 10k, mode: short, local_effect: 24 V reaches U1 and destroys it, beta: 0.5,
     end_effect: A valve stays open}
  - {ref: R13, value: 1k, nets: [GND, VIN_SENSE], function: Lower leg of VIN's divider, mode: open,
     local_effect: VIN reads full scale, end_effect: Both valves stay shut}
  - {ref: R13, value: 1k, mode: short, local_effect: VIN reads zero, end_effect: Both valves stay shut}
  - {ref: C22, value: 1nF, nets: [GND, VIN_SENSE], function: Filters VIN_SENSE, mode: short,
     local_effect: VIN reads zero, end_effect: Both valves stay shut}
  - {ref: C22, value: 1nF, mode: open, local_effect: The reading of VIN is noisy, end_effect: Less margin}

  # CAN, the log and the lamps
  - {mpn: TCAN332*, function: Drives the CAN bus, local_effect: No message passes, end_effect: Both valves stay shut}
  - {ref: R19, value: 120R, function: Terminates the CAN bus, mode: short, local_effect: No message passes,
     end_effect: Both valves stay shut}
  - {ref: R19, value: 120R, mode: open, local_effect: Reflections corrupt messages, beta: 0.5,
     end_effect: Both valves stay shut}
  - {mpn: 24LC64*, function: Keeps the fault log, local_effect: The log is lost, end_effect: A service function is lost}
  - {mpn: 24LC64*, mode: short, local_effect: +3V3 may be shorted, beta: 0.5, end_effect: Both valves stay shut}
  - {ref: "R4, R5", value: 10k, nets: [+3V3, SCL, SDA], function: Pulls an I2C line up,
     local_effect: U6 cannot be reached, end_effect: A service function is lost}
  - {ref: "R4, R5", value: 10k, mode: parameter change, local_effect: Slower edges, end_effect: Less margin}
  - {ref: R14-R16, value: 1k, nets: [+5V, LED_FAULT, LED_RUN], function: Sets a lamp's current,
     local_effect: A lamp is dark or of the wrong brightness, end_effect: A service function is lost}
  - {mpn: BC847B, function: Drives the running lamp, local_effect: D5 is always on or always off,
     end_effect: A service function is lost}

  # The outputs
  - {mpn: IRLR3636*, function: Switches a valve to ground, local_effect: The drain stays low,
     end_effect: A valve stays open}
  - {mpn: IRLR3636*, mode: parameter change, local_effect: It leaks or runs hot and may then short, beta: 0.1}
  - {mpn: IRLR3636*, mode: open, local_effect: The drain stays high, end_effect: One valve stays shut}
  - {mpn: IRLR3636*, mode: output high, local_effect: The drain stays high, end_effect: One valve stays shut}
  - {ref: "R6, R7", value: 10k, nets: [GATE1, GATE2, GND], function: Holds a gate low while U1 is in reset, mode: open,
     beta: 0.1, local_effect: The gate floats during a reset, end_effect: A valve stays open, detection: None,
     provisions: None, coverage: 0%, remarks: U1 measures nothing while it is in reset. Fit a second pull-down}
  - {ref: "R6, R7", value: 10k, mode: short, local_effect: The gate is held low, end_effect: One valve stays shut}
  - {ref: "D3, D4", value: SS34, nets: [OUT1, OUT2, VIN], function: Carries a valve's current at turn-off, mode: short,
     local_effect: The valve is bypassed and F1 blows at turn-on, end_effect: Both valves stay shut}
  - {ref: "D3, D4", value: SS34, mode: open, local_effect: The transistor avalanches at each turn-off and may short,
     beta: 0.5, end_effect: A valve stays open}
  - {ref: J2, value: Screw_Terminal_01x04, nets: [OUT1, OUT2, VIN], function: Connects the valves,
     local_effect: A valve's circuit is broken, end_effect: One valve stays shut}
  - {ref: J2, value: Screw_Terminal_01x04, mode: short, local_effect: A valve is bypassed and F1 blows at turn-on,
     end_effect: Both valves stay shut, remarks: Each output has only VIN beside it. A ground there would open a valve}

  # The measurement of the valves' currents
  - {type: resistor.shunt, function: Senses a valve's current, mode: open, local_effect: The source is cut off,
     end_effect: One valve stays shut}
  - {type: resistor.shunt, mode: short, local_effect: The current reads zero,
     end_effect: An open valve would go unnoticed}
  - {type: resistor.shunt, mode: parameter change, local_effect: The current reads a little wrong,
     end_effect: A service function is lost}
  - {ref: "R9, R10", value: 10k, nets: [SHUNT1, SHUNT2], function: Filters a current's signal, mode: open,
     local_effect: U5's input floats, end_effect: An open valve would go unnoticed}
  - {ref: "R9, R10", value: 10k, mode: short, local_effect: The reading is noisy, end_effect: Less margin}
  - {ref: "C23, C24", value: 1nF, nets: [GND], function: Filters a current's signal, mode: short,
     local_effect: The current reads zero, end_effect: An open valve would go unnoticed}
  - {ref: "C23, C24", value: 1nF, mode: open, local_effect: The reading is noisy, end_effect: Less margin}
  - {mpn: BAV99, function: Clamps U5's first input, local_effect: A leak or a short offsets the reading,
     end_effect: An open valve would go unnoticed}
  - {mpn: BAV99, mode: open, local_effect: Only R9 protects the input, end_effect: Less margin,
     remarks: The second channel has no such clamp}
  - {mpn: LMV358*, function: Buffers both currents' signals, local_effect: A reading is stuck or wrong,
     end_effect: An open valve would go unnoticed}
