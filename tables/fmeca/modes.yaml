version: 1
title: Failure modes, and the per cent of a part's rate that each takes
tables:
  shares:
    section: MIL-HDBK-338B, table 7.8-1
    source: >
      MIL-HDBK-338B (1998), which takes them from RAC FMD-91. Each row agrees figure for figure in two or more
      open transcriptions; the data behind them are the same.
    evidence: cross-checked
    note: >
      Each row lists modes with their per cent. The handbook's row for digital MOS adds up to 101, and is scaled to 100.
      A row here comes before one of the same name in the tables below.
    values:
      Accumulator: leaking 47, seized 23, worn 20, contaminated 10
      Actuator: spurious position change 36, binding 27, leaking 22, seized 15
      Alarm: false indication 48, failure to operate 29, spurious operation 18, degraded alarm 5
      Antenna: no transmission 54, spurious transmission 25, signal leakage 21
      Battery, lithium: degraded output 78, startup delay 14, short 6, open 2
      Battery, lead acid: degraded output 70, short 20, intermittent output 10
      Battery, Ni-Cd: degraded output 72, no output 28
      Bearing: binding or sticking 50, excessive play 43, contaminated 7
      Belt: excessive wear 75, broken 25
      Brake: excessive wear 56, leaking 23, scored 11, corroded 5, loose 5
      Bushing: excessive wear 85, loose 11, cracked 4
      Cable: short 45, excessive wear 36, open 19
      Capacitor, aluminium electrolytic: short 53, open 35, electrolyte leak 10, decrease in capacitance 2
      Capacitor, ceramic: short 49, change in value 29, open 22
      Capacitor, mica or glass: short 72, change in value 15, open 13
      Capacitor, paper: short 63, open 37
      Capacitor, plastic: open 42, short 40, change in value 18
      Capacitor, tantalum: short 57, open 32, change in value 11
      Capacitor, tantalum electrolytic: short 69, open 17, change in value 14
      Capacitor, variable piston: change in value 60, short 30, open 10
      Circuit breaker: opens without stimulus 51, does not open 49
      Clutch: binding or sticking 56, slippage 24, no movement 20
      Coil: short 42, open 42, change in value 16
      Connector or connection: open 61, poor contact or intermittent 23, short 16
      Diode, general: short 49, open 36, parameter change 15
      Diode, rectifier: short 51, open 29, parameter change 20
      Diode, small signal: parameter change 58, open 24, short 18
      Diode, Zener reference: parameter change 69, open 18, short 13
      Diode, Zener regulator: open 45, parameter change 35, short 20
      Electric motor, AC: winding failure 31, bearing failure 28, fails to run after start 23, fails to start 18
      Fuse: fails to open 49, slow to open 43, premature open 8
      Gear: excessive wear 54, binding or sticking 46
      Generator: degraded output 60, no output 22, fails to run after start 9, loss of control 9
      Hybrid device: open 51, degraded output 26, short 17, no output 6
      Keyboard assembly: spring failure 32, contact failure 30, connection failure 30, lock-up 8
      Lamp: no illumination 67, loss of illumination 33
      Meter: faulty indication 51, unable to adjust 23, open 14, no indication 12
      Microcircuit, digital bipolar: output stuck high 28, output stuck low 28, input open 22, output open 22
      Microcircuit, digital MOS: input open 36, output open 36, supply open 12, output stuck low 9, output stuck high 8
      Microcircuit, interface: output stuck low 58, output open 16, input open 16, supply open 10
      Microcircuit, linear: improper output 77, no output 23
      Microcircuit, memory bipolar: slow transfer of data 79, data bit loss 21
      Microcircuit, memory MOS: data bit loss 34, short 26, open 23, slow transfer of data 17
      Microwave amplifier: no output 90, limited voltage gain 10
      Microwave connector: high insertion loss 80, open 20
      Microwave diode: open 60, parameter change 28, short 12
      Microwave filter: centre frequency drift 80, no output 20
      Microwave mixer: power decrease 90, loss of intermediate frequency 10
      Microwave VCO: no output 80, untuned frequency 15, reduced power 5
      Optoelectronic LED: open 70, short 30
      Optoelectronic sensor: short 50, open 50
      Power supply: no output 52, incorrect output 48
      Printed wiring assembly: open 76, short 24
      Pump, centrifugal: no output 67, degraded output 33
      Pump, hydraulic: leaking 82, improper flow 12, no flow 6
      Relay: fails to trip 55, spurious trip 26, short 19
      Resistor, composition: parameter change 66, open 31, short 3
      Resistor, film: open 59, parameter change 36, short 5
      Resistor, wirewound: open 65, parameter change 26, short 9
      Resistor, network: open 92, short 8
      Resistor, variable: open 53, erratic output 40, short 7
      Rotary switch: improper output 53, contact failure 47
      Solenoid: short 52, slow movement 43, open 5
      Switch, thermal: parameter change 63, open 27, no control 8, short 2
      Switch, toggle: open 65, sticking 19, short 16
      Synchro: winding failure 45, bearing failure 33, brush failure 22
      Transducer: out of tolerance 68, false response 15, open 12, short 5
      Transformer: open 42, short 42, parameter change 16
      Transistor, bipolar: short 73, open 27
      Transistor, FET: short 51, output low 22, parameter change 17, open 5, output high 5
      Transistor, GaAs FET: open 61, short 26, parameter change 13
      Transistor, RF: parameter change 50, short 40, open 10
      Tube, travelling wave: reduced output power 71, high helix current 11, gun failure 9, open helix 9
      Valve, hydraulic: leaking 77, stuck closed 12, stuck open 11
      Valve, pneumatic: leaking 28, stuck open 20, stuck closed 20, spurious opening 16, spurious closing 16
      Valve, relief: premature open 77, leaking 23
  shares_one_source:
    section: MIL-HDBK-338B, table 7.8-1
    source: MIL-HDBK-338B (1998), from one open transcription of its text
    evidence: one-source
    values:
      Counter assembly: inaccurate count 91, seized 9
      Diode, SCR: short 98, open 2
      Diode, thyristor: failed off 45, short 40, open 10, failed on 5
      Diode, triac: failed off 90, failed on 10
      Injector: corroded 87, deformed 8, cracked or fractured 5
      Liquid crystal display: dim rows 39, blank display 22, flickering rows 20, missing elements 19
      Mechanical filter: leaking 67, clogged 33
      Microwave detector: power loss 90, no output 10
      Microwave modulator: power loss 90, no output 10
      Microwave oscillator: no output 80, untuned frequency 10, reduced power 10
      Software: design changes 46, design errors 41, user error 7, documentation error 6
      Switch, push-button: open 60, sticking 33, short 7
  shares_recalled:
    section: beyond MIL-HDBK-338B
    source: RAC FMD-91, from memory; these devices are not in the transcription of the handbook's table
    evidence: recalled
    values:
      Crystal, quartz: open 89, no oscillation 11
      Resistor, thermistor: open 63, parameter change 22, short 15
      Tube, electron: parameter change 53, open 25, unstable output 15, short 7
