#pragma once

#include "core/platform/TerminalPair.h"
#include "devices/transport/SimulatorCable.h"

class QSocketNotifier;

namespace pulmo {

/// A simulator's end of a serial cable. The other end is a port that any program can open.
class PseudoTerminal final : public SimulatorCable {
public:
    /// With a `link`, the port also goes by that path while it is open. Throws Error.
    explicit PseudoTerminal(QString link = {});
    ~PseudoTerminal() override;

    QString port() const override { return m_link.isEmpty() ? m_device : m_link; }
    /// Plugs the cable in again after close(), as a new port behind the same link. Throws Error.
    void open() override;
    void close() override;

private:
    bool isPluggedIn() const override { return m_pair != nullptr; }
    qsizetype send(QByteArrayView bytes) override;
    void linkDevice();

    QString m_link;
    QString m_device;
    std::unique_ptr<TerminalPair> m_pair; ///< Null while the cable is out.
    std::unique_ptr<QSocketNotifier> m_readable;
    std::unique_ptr<QSocketNotifier> m_writable;
};

} // namespace pulmo
