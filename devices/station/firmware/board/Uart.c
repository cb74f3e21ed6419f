#include "devices/station/firmware/board/Uart.h"

#include <avr/interrupt.h>
#include <avr/io.h>

/// 16 MHz divides into this exactly, and misses 460,800 by 8.5 %.
#define BAUD_RATE 500000UL

/// The positions wrap around by themselves. Each is written by one side only, and a byte is read in one step.
struct Queue {
    uint8_t bytes[256];
    uint8_t in;
    uint8_t out;
};

static volatile struct Queue received;
static volatile struct Queue unsent;

static inline uint8_t roomIn(const volatile struct Queue* queue)
{
    return (uint8_t)(queue->out - queue->in - 1);
}

void uartStart(void)
{
    UCSR0A = 0; // The boot loader leaves the rate doubled.
    UCSR0C = _BV(UCSZ01) | _BV(UCSZ00);
    UBRR0 = F_CPU / 16 / BAUD_RATE - 1;
    UCSR0B = _BV(RXEN0) | _BV(TXEN0) | _BV(RXCIE0);
}

ISR(USART_RX_vect)
{
    const uint8_t byte = UDR0;
    if (roomIn(&received) > 0) {
        received.bytes[received.in++] = byte;
    }
}

ISR(USART_UDRE_vect)
{
    if (unsent.out == unsent.in) {
        UCSR0B &= (uint8_t)~_BV(UDRIE0);
    } else {
        UDR0 = unsent.bytes[unsent.out++];
    }
}

bool uartHasByte(void)
{
    return received.out != received.in;
}

uint8_t uartTake(void)
{
    const uint8_t byte = received.bytes[received.out];
    ++received.out;
    return byte;
}

void uartSend(const uint8_t* bytes, uint8_t count)
{
    if (roomIn(&unsent) < count) {
        return;
    }
    uint8_t in = unsent.in;
    for (uint8_t i = 0; i < count; ++i) {
        unsent.bytes[in++] = bytes[i];
    }
    unsent.in = in;
    UCSR0B |= _BV(UDRIE0);
}
