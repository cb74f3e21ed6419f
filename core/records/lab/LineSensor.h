#pragma once

#include <QString>

namespace pulmo {

/// A flow sensor that prints numbers in lines, a sample to a line.
struct LineSensor {
    QString name;
    QString port;
    int baudRate = 115200;
    double rateHz = 100;
    int column = 1;   ///< Among the numbers of a line.
    double scale = 1; ///< L/s for each unit that it prints. Negative if breathing out prints as negative.
    bool hasDecimalComma = false;

    bool operator==(const LineSensor&) const = default;
};

} // namespace pulmo
