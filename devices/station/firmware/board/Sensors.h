#pragma once

// Reads both sensors at 2 kHz, whatever the sample time. A longer sample is the mean of several readings.

#include <stdbool.h>
#include <stdint.h>

enum { ReadingIntervalUs = 500, FullScaleCount = 8192 };

/// The sum of some conversions of one input.
struct Sum {
    uint16_t total;
    uint8_t count;
    bool isAtBottom; ///< One of them was at that end of the converter's range.
    bool isAtTop;
};

void sensorsStart(void);
bool sensorsHaveReading(void);
/// Adds the oldest reading to the sums, which have room for 32.
void sensorsTake(struct Sum* pressure, struct Sum* flow);
/// Whether a reading was lost because nobody took it. The samples then no longer tell the time.
bool sensorsOverran(void);
/// The mean, in the counts of the protocol. It is clipped if any of its conversions was.
int16_t countOf(const struct Sum* sum);
