#include "tests/firmware/EmulatedBoard.h"

#include "devices/station/firmware/board/Wiring.h"

#include <simavr/avr_adc.h>
#include <simavr/avr_uart.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>

#include <algorithm>

namespace pulmo::test {
namespace {

constexpr std::uint32_t clockHz = 16'000'000;
constexpr std::uint32_t supplyMv = 5000;
constexpr double filterHz = 800;

/// Addresses in the data space, from the data sheet.
enum Register { Ddrb = 0x24, Portb = 0x25, Timsk1 = 0x6f, Ucsr0a = 0xc0, Ucsr0b = 0xc1, Ubrr0l = 0xc4 };

std::uint32_t millivoltsOf(double value, double fullScale)
{
    return static_cast<std::uint32_t>(std::lround(supplyMv * std::clamp((1 + value / fullScale) / 2, 0.0, 1.0)));
}

} // namespace

EmulatedBoard::EmulatedBoard(const SubjectPlan& plan)
    : m_avr(avr_make_mcu_by_name("atmega328p")), m_subject(plan, ForwardModel::stepS),
      m_pressureFilter(filterHz, 1 / ForwardModel::stepS), m_flowFilter(m_pressureFilter)
{
    avr_global_logger_set([](avr_t*, int, const char*, va_list) {});
    static elf_firmware_t image = [] {
        elf_firmware_t read{};
        if (elf_read_firmware(PULMO_BIN_DIR "/../test-firmware/station.elf", &read) != 0) {
            throw std::runtime_error("The firmware has not been built.");
        }
        return read;
    }();
    avr_init(m_avr);
    avr_load_firmware(m_avr, &image);
    m_avr->frequency = clockHz;
    m_avr->vcc = m_avr->avcc = m_avr->aref = supplyMv;
    m_avr->sleep = [](avr_t*, avr_cycle_count_t) {};
    std::uint32_t noFlags = 0;
    avr_ioctl(m_avr, AVR_IOCTL_UART_SET_FLAGS('0'), &noFlags);
    listen<&EmulatedBoard::convert>(irq(AVR_IOCTL_ADC_GETIRQ, ADC_IRQ_OUT_TRIGGER));
    listen<&EmulatedBoard::takeByte>(irq(AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_OUTPUT));
    listen<&EmulatedBoard::resume>(irq(AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_OUT_XON));
    listen<&EmulatedBoard::pause>(irq(AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_OUT_XOFF));
}

EmulatedBoard::~EmulatedBoard()
{
    avr_terminate(m_avr);
    std::free(m_avr);
}

avr_irq_t* EmulatedBoard::irq(std::uint32_t device, int line) const
{
    return avr_io_getirq(m_avr, device, line);
}

template <void (EmulatedBoard::*Handler)(std::uint32_t)>
void EmulatedBoard::listen(avr_irq_t* line)
{
    avr_irq_register_notify(
        line,
        [](avr_irq_t*, std::uint32_t value, void* board) { (static_cast<EmulatedBoard*>(board)->*Handler)(value); },
        this);
}

void EmulatedBoard::convert(std::uint32_t /*input*/)
{
    avr_raise_irq(irq(AVR_IOCTL_ADC_GETIRQ, ADC_IRQ_ADC0 + PRESSURE_INPUT),
                  millivoltsOf(m_atInputs.pressure, FULL_SCALE_PA / 1000.0));
    avr_raise_irq(irq(AVR_IOCTL_ADC_GETIRQ, ADC_IRQ_ADC0 + FLOW_INPUT),
                  millivoltsOf(m_atInputs.flow, FULL_SCALE_ML_PER_S / 1000.0));
}

void EmulatedBoard::takeByte(std::uint32_t byte)
{
    m_sent += static_cast<char>(byte);
    if (byte == 0 && m_sent.size() > 1) {
        onSent(std::exchange(m_sent, {}));
    }
}

void EmulatedBoard::resume(std::uint32_t /*value*/)
{
    m_hasRoom = true;
}

void EmulatedBoard::pause(std::uint32_t value)
{
    m_hasRoom = value == 0;
}

void EmulatedBoard::feedUart()
{
    constexpr int receiverOn = 0x10;
    if ((m_avr->data[Ucsr0b] & receiverOn) == 0) {
        m_unread.clear();
        m_hasRoom = true;
    }
    for (; m_hasRoom && !m_unread.isEmpty(); m_unread.remove(0, 1)) {
        avr_raise_irq(irq(AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_INPUT), static_cast<quint8>(m_unread.front()));
    }
}

void EmulatedBoard::stepWorld()
{
    const bool isShut = isValveShut();
    if (isShut && !m_wasShut) {
        m_closuresS.push_back({nowS(), nowS()});
    }
    if (std::exchange(m_wasShut, isShut)) {
        m_closuresS.back().high = nowS();
    }
    const MouthSample sensed = m_subject.next(isShut);
    m_atInputs = {m_pressureFilter.next(sensed.pressure), m_flowFilter.next(sensed.flow)};
    feedUart();
}

void EmulatedBoard::run(double seconds)
{
    const auto end = m_avr->cycle + static_cast<std::uint64_t>(std::llround(seconds * clockHz));
    while (m_avr->cycle < end) {
        for (; m_nextStep <= m_avr->cycle; m_nextStep += std::lround(ForwardModel::stepS * clockHz)) {
            stepWorld();
        }
        if (const int state = avr_run(m_avr); state == cpu_Crashed || state == cpu_Done) {
            throw std::runtime_error("The firmware has crashed.");
        }
    }
}

double EmulatedBoard::nowS() const
{
    return static_cast<double>(m_avr->cycle) / clockHz;
}

bool EmulatedBoard::isValveShut() const
{
    return (m_avr->data[Ddrb] & m_avr->data[Portb] & 1) != 0;
}

int EmulatedBoard::baudRate() const
{
    const int clocksPerBit = (m_avr->data[Ucsr0a] & 2) != 0 ? 8 : 16;
    return static_cast<int>(clockHz) / clocksPerBit / (m_avr->data[Ubrr0l] + 1);
}

void EmulatedBoard::reset()
{
    avr_reset(m_avr);
}

void EmulatedBoard::hang()
{
    while (m_avr->state != cpu_Sleeping) {
        run(1e-6);
    }
    // A jump to itself, at the end of the flash, which the firmware does not reach.
    m_avr->pc = m_avr->flashend - 1;
    m_avr->flash[m_avr->pc] = 0xff;
    m_avr->flash[m_avr->pc + 1] = 0xcf;
}

void EmulatedBoard::stopTimer()
{
    m_avr->data[Timsk1] = 0;
}

} // namespace pulmo::test
