#pragma once

// The serial port at 500,000 baud, 8N1. No call waits.

#include <stdbool.h>
#include <stdint.h>

void uartStart(void);
bool uartHasByte(void);
uint8_t uartTake(void);
/// Sends all of the bytes, or none if there is no room. The host then sees a gap.
void uartSend(const uint8_t* bytes, uint8_t count);
