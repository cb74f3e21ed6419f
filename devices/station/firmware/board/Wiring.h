#pragma once

// What differs from one build of the station to the next. docs/station-build.md has the circuit.

/// What 5 V at an input stands for, where 2.5 V is zero. Calibration corrects a gain of 0.8 to 1.25.
#define FULL_SCALE_PA 2500
#define FULL_SCALE_ML_PER_S 4000

/// A0 and A1. The voltage rises with pressure, and with expiratory flow.
#define PRESSURE_INPUT 0
#define FLOW_INPUT 1

/// D8, high to shut. Not D13, which the boot loader blinks.
#define VALVE_PORT PORTB
#define VALVE_DIRECTION DDRB
#define VALVE_BIT PB0
