#pragma once

#include <QWidget>

namespace pulmo::ui {

/// A cake for a child to blow out. The last candle burns until the lungs are empty.
class Candles : public QWidget {
public:
    Candles();

    /// `share` is of the volume that the child can be expected to blow.
    void present(double share, bool isEmptied, double flow);
    int burning() const { return count - m_out; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    static constexpr int count = 7;

    int m_out = 0;
    double m_lean = 0;
};

} // namespace pulmo::ui
