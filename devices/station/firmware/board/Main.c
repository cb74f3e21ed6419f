// The reference station: an ATmega328P at 16 MHz, as on an Arduino Uno or Nano. Interrupts only fill and empty
// queues. Every decision is made in the one loop below, which the watchdog guards.

#include "devices/station/firmware/Protocol.h"
#include "devices/station/firmware/board/Sensors.h"
#include "devices/station/firmware/board/Uart.h"
#include "devices/station/firmware/board/Wiring.h"

#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>
#include <avr/wdt.h>
#include <util/delay.h>

static struct StationState station = {.identity = {.fullScaleCount = FullScaleCount,
                                                   .fullScalePa = FULL_SCALE_PA,
                                                   .fullScaleMlPerS = FULL_SCALE_ML_PER_S,
                                                   .serial = SERIAL_NUMBER,
                                                   .model = "ATmega328P station",
                                                   .firmware = "1.0"}};

/// The sample that is being gathered.
static struct Gathered {
    struct Sum pressure;
    struct Sum flow;
    uint16_t lengthUs;
} gathered;

static void setValve(bool isShut)
{
    if (isShut) {
        VALVE_PORT |= _BV(VALVE_BIT);
    } else {
        VALVE_PORT &= (uint8_t)~_BV(VALVE_BIT);
    }
}

static void send(const struct FrameEncoder* frame)
{
    if (frame) {
        uartSend(frame->bytes, frame->length);
    }
}

static void takeReading(void)
{
    sensorsTake(&gathered.pressure, &gathered.flow);
    gathered.lengthUs += ReadingIntervalUs;
    if (gathered.lengthUs < station.intervalUs) {
        return;
    }
    // The valve moves only with a sample, so that the sample's flag tells what it did.
    setValve(station.valve.isShut);
    send(stationSample(&station, countOf(&gathered.pressure), countOf(&gathered.flow)));
    gathered = (struct Gathered){0};
}

static void takeByte(void)
{
    const uint16_t intervalUs = station.intervalUs;
    if (intervalUs == 0) {
        station.stream += TCNT1; // The moment at which the host speaks is the board's only source of chance.
    }
    send(stationReceive(&station, uartTake()));
    if (station.intervalUs != intervalUs) {
        setValve(false);
        gathered = (struct Gathered){0};
    }
}

static void sleepUntilNeeded(void)
{
    cli();
    if (sensorsHaveReading() || uartHasByte()) {
        sei();
    } else {
        sei(); // It takes effect after the next instruction, so no interrupt can slip in before the sleep.
        sleep_cpu();
    }
}

int main(void)
{
    // Until here the pin floats, and the resistor at the valve's driver holds it low.
    VALVE_DIRECTION |= _BV(VALVE_BIT);
    // A watchdog that has fired stays on until its flag is cleared.
    MCUSR = 0;
    wdt_disable();
    // The reset may have cut a closure short, and the subject is owed the rest after it.
    _delay_ms(500);

    uartStart();
    sensorsStart();
    set_sleep_mode(SLEEP_MODE_IDLE);
    sleep_enable();
    wdt_enable(WDTO_15MS);
    sei();
    while (!sensorsOverran()) {
        if (sensorsHaveReading()) {
            takeReading();
            wdt_reset(); // Only here, so that a stopped timer or converter resets the board as a hang does.
        } else if (uartHasByte()) {
            takeByte();
        } else {
            sleepUntilNeeded();
        }
    }
    setValve(false);
    for (;;) {
        // The watchdog restarts the board, and the host sees a new stream.
    }
}
