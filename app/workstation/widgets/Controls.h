#pragma once

#include <QAbstractButton>

#include <functional>

class QDial;
class QDoubleSpinBox;

namespace pulmo::ui {

// The controls of an instrument's front panel.

/// A dial with a number under it. Whether turned or typed, it takes only the values that it was given.
class Knob : public QWidget {
public:
    Knob(const char* name, const QString& label, const QString& unit, int decimals);

    /// In rising order.
    void setValues(std::vector<double> values);
    void setSteps(double low, double high, double step);
    /// To the nearest that it has. This does not call onChanged.
    void setValue(double value);
    double value() const;

    std::function<void()> onChanged = [] {};

private:
    std::vector<double> m_values{0};
    QDial* m_dial;
    QDoubleSpinBox* m_entry;
};

/// A lever between two named positions. It is checked at the second.
class ToggleSwitch : public QAbstractButton {
public:
    ToggleSwitch(const char* name, const QString& accessibleName, QString first, QString second);
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_first;
    QString m_second;
};

/// A light with its state in words beside it, so that colour is never all that tells.
class Lamp : public QWidget {
public:
    enum class Light { Off, On, Other, Alert };

    Lamp(const char* name, const QString& label);
    void setState(Light light, const QString& words);
    QSize sizeHint() const override { return {104, 36}; }
    QSize minimumSizeHint() const override { return {80, 36}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Light m_light = Light::Off;
};

} // namespace pulmo::ui
