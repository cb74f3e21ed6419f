#pragma once

#include "core/occlusion/simulation/SimulatedSubject.h"

#include <QByteArray>

#include <functional>
#include <memory>

struct avr_t;
struct avr_irq_t;

namespace pulmo::test {

/// The firmware's own image on simavr's ATmega328P, wired as the manual says, with the forward model as its subject.
/// Its time passes only in `run`.
class EmulatedBoard {
public:
    explicit EmulatedBoard(const SubjectPlan& plan);
    ~EmulatedBoard();
    EmulatedBoard(const EmulatedBoard&) = delete;
    EmulatedBoard& operator=(const EmulatedBoard&) = delete;

    void setPlan(const SubjectPlan& plan) { m_subject = SimulatedSubject(plan, ForwardModel::stepS); }
    void run(double seconds);
    double nowS() const;
    /// The pin drives the valve, and a pin that floats leaves it open.
    bool isValveShut() const;
    /// When the valve was shut, to 50 µs.
    const std::vector<Range>& closuresS() const { return m_closuresS; }

    /// As its registers set it.
    int baudRate() const;
    void receive(const QByteArray& bytes) { m_unread += bytes; }
    /// Called with each frame.
    std::function<void(const QByteArray&)> onSent = [](const QByteArray&) {};

    /// As the reset pin and a brown-out do.
    void reset();
    /// The main loop never comes round again. The interrupts go on.
    void hang();
    void stopTimer();

private:
    void stepWorld();
    void feedUart();
    avr_irq_t* irq(std::uint32_t device, int line) const;
    template <void (EmulatedBoard::*Handler)(std::uint32_t)>
    void listen(avr_irq_t* line);
    void convert(std::uint32_t input);
    void takeByte(std::uint32_t byte);
    void resume(std::uint32_t value);
    void pause(std::uint32_t value);

    avr_t* m_avr;
    SimulatedSubject m_subject;
    Butterworth m_pressureFilter;
    Butterworth m_flowFilter;
    MouthSample m_atInputs{0, 0};
    std::uint64_t m_nextStep = 0; ///< In cycles.
    bool m_wasShut = false;
    std::vector<Range> m_closuresS;
    QByteArray m_unread;
    QByteArray m_sent;
    bool m_hasRoom = true;
};

} // namespace pulmo::test
