#pragma once

#include "devices/transport/ByteStream.h"

#include <QComboBox>

namespace pulmo::ui {

/// The ports of this computer, those that were found or typed, and an entry that asks for another.
class PortChoice : public QComboBox {
public:
    PortChoice();

    /// Empty while there is none.
    QString address() const { return currentData().toString(); }
    /// Looks for serial ports again, and keeps the choice.
    void rescan();
    /// Adds and chooses it.
    void offer(const PortEntry& port);

private:
    void list(const QString& chosen);

    std::vector<PortEntry> m_offered;
    QString m_chosen;
};

} // namespace pulmo::ui
