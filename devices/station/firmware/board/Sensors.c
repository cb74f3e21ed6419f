#include "devices/station/firmware/board/Sensors.h"

#include "devices/station/firmware/board/Wiring.h"

#include <avr/interrupt.h>
#include <avr/io.h>

enum { ConversionsPerReading = 4, QueuedReadings = 16, TopOfRange = 1023 };

/// There is one converter. In this order both inputs have the same mean time, so it adds no skew.
static const uint8_t inputs[ConversionsPerReading] = {PRESSURE_INPUT, FLOW_INPUT, FLOW_INPUT, PRESSURE_INPUT};

static volatile uint16_t readings[QueuedReadings][ConversionsPerReading];
static volatile uint8_t made;
static volatile uint8_t taken;
static volatile uint8_t conversion;
static volatile bool hasOverrun;

void sensorsStart(void)
{
    DIDR0 = _BV(PRESSURE_INPUT) | _BV(FLOW_INPUT);
    ADCSRA = _BV(ADEN) | _BV(ADIE) | _BV(ADPS2) | _BV(ADPS1); // 250 kHz: 52 µs a conversion.
    TCCR1A = 0;
    TCCR1B = _BV(WGM12) | _BV(CS10); // Counts the clock up to OCR1A, again and again.
    OCR1A = F_CPU / 1000000 * ReadingIntervalUs - 1;
    TIMSK1 = _BV(OCIE1A);
}

static inline void convert(void)
{
    ADMUX = _BV(REFS0) | inputs[conversion]; // Against the supply, which a ratiometric sensor follows.
    ADCSRA |= _BV(ADSC);
}

ISR(TIMER1_COMPA_vect)
{
    if ((uint8_t)(made - taken) >= QueuedReadings) {
        hasOverrun = true;
        return;
    }
    conversion = 0;
    convert();
}

ISR(ADC_vect)
{
    readings[made % QueuedReadings][conversion] = ADC;
    if (++conversion < ConversionsPerReading) {
        convert();
    } else {
        ++made;
    }
}

bool sensorsHaveReading(void)
{
    return made != taken;
}

bool sensorsOverran(void)
{
    return hasOverrun;
}

void sensorsTake(struct Sum* pressure, struct Sum* flow)
{
    for (uint8_t i = 0; i < ConversionsPerReading; ++i) {
        const uint16_t value = readings[taken % QueuedReadings][i];
        struct Sum* sum = inputs[i] == PRESSURE_INPUT ? pressure : flow;
        sum->total += value;
        ++sum->count;
        sum->isAtBottom |= value == 0;
        sum->isAtTop |= value == TopOfRange;
    }
    ++taken;
}

int16_t countOf(const struct Sum* sum)
{
    if (sum->isAtBottom) {
        return -FullScaleCount;
    }
    if (sum->isAtTop) {
        return FullScaleCount - 1;
    }
    // Finer than the converter's steps, so that the mean keeps what it has gained.
    const uint16_t countsPerStep = 2 * FullScaleCount / (TopOfRange + 1);
    const uint16_t steps = sum->total / sum->count;
    const uint16_t rest = sum->total % sum->count;
    return (int16_t)(steps * countsPerStep + rest * countsPerStep / sum->count) - FullScaleCount;
}
