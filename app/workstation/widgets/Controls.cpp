#include "app/workstation/widgets/Controls.h"

#include "app/workstation/widgets/Theme.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/formats/text/Numbers.h"
#include "core/records/Language.h"

#include <QDial>
#include <QDoubleSpinBox>
#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace pulmo::ui {
namespace {

class Dial final : public QDial {
protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        // QDial turns through 300 degrees, clockwise from the lower left.
        constexpr double startDegrees = 240;
        constexpr double sweepDegrees = -300;
        const Colours& c = colours();
        const double share = maximum() > 0 ? static_cast<double>(value()) / maximum() : 0;
        const double radius = std::min(width(), height()) / 2.0 - 3;
        const QRectF ring(-radius, -radius, 2 * radius, 2 * radius);
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.translate(QRectF(rect()).center());
        for (const auto& [colour, part] : {std::pair{c.line, 1.0}, {isEnabled() ? c.accent : c.border, share}}) {
            painter.setPen(QPen(colour, 3, Qt::SolidLine, Qt::RoundCap));
            painter.drawArc(ring, static_cast<int>(16 * startDegrees), static_cast<int>(16 * sweepDegrees * part));
        }
        QLinearGradient metal(0, -radius, 0, radius);
        metal.setColorAt(0, c.surface);
        metal.setColorAt(1, isEnabled() ? c.line : c.panel);
        painter.setBrush(metal);
        const QColor rim = isEnabled() ? c.border : c.line;
        painter.setPen(QPen(hasFocus() ? c.accent : rim, 1));
        painter.drawEllipse(QPointF(), radius - 6, radius - 6);
        painter.rotate(-startDegrees - sweepDegrees * share);
        painter.setPen(QPen(isEnabled() ? c.text : c.border, 2.2, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(QPointF(0.25 * radius, 0), QPointF(radius - 9, 0));
    }

    // QDial jumps to where it is clicked. This one turns only as far as it is dragged: up or right for more.
    void mousePressEvent(QMouseEvent* event) override
    {
        m_grippedAt = event->position();
        m_grippedValue = value();
    }

    void mouseMoveEvent(QMouseEvent* event) override
    {
        const QPointF moved = event->position() - m_grippedAt;
        const double pixelsPerStep = std::clamp(200.0 / std::max(maximum(), 1), 1.0, 16.0);
        setValue(m_grippedValue + static_cast<int>((moved.x() - moved.y()) / pixelsPerStep));
    }

    void mouseReleaseEvent(QMouseEvent* /*event*/) override {}

private:
    QPointF m_grippedAt;
    int m_grippedValue = 0;
};

/// Steps with its dial, and takes a decimal point or comma.
class Entry final : public QDoubleSpinBox {
public:
    explicit Entry(QDial* dial) : m_dial(dial) {}

    void stepBy(int steps) override { m_dial->setValue(m_dial->value() + steps); }
    QString textFromValue(double number) const override { return decimal(number); }
    double valueFromText(const QString& text) const override { return numberIn(text).value_or(value()); }
    QValidator::State validate(QString& text, int& /*cursor*/) const override
    {
        return numberIn(text) ? QValidator::Acceptable : QValidator::Intermediate;
    }

private:
    std::optional<double> numberIn(QString text) const { return parseNumber(text.remove(suffix().trimmed())); }

    QDial* m_dial;
};

} // namespace

Knob::Knob(const char* name, const QString& label, const QString& unit, int decimals)
    : m_dial(new Dial), m_entry(new Entry(m_dial))
{
    m_dial->setFixedSize(56, 56);
    m_dial->setFocusPolicy(Qt::ClickFocus);
    m_dial->setObjectName(QString(name) + "Dial");
    m_dial->setAccessibleName(label);
    m_entry->setObjectName(name);
    m_entry->setAccessibleName(label);
    m_entry->setProperty("role", "readout");
    m_entry->setDecimals(decimals);
    m_entry->setRange(-1e6, 1e6);
    m_entry->setSuffix(unit.isEmpty() ? unit : ' ' + unit);
    m_entry->setButtonSymbols(QAbstractSpinBox::NoButtons);
    m_entry->setAlignment(Qt::AlignCenter);
    m_entry->setKeyboardTracking(false);
    m_entry->setFixedWidth(76);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(1);
    for (QWidget* part : std::initializer_list<QWidget*>{newLabel(label, "small"), m_dial, m_entry}) {
        layout->addWidget(part, 0, Qt::AlignHCenter);
    }
    connect(m_dial, &QDial::valueChanged, this, [this] {
        setValue(value());
        onChanged();
    });
    connect(m_entry, &QDoubleSpinBox::valueChanged, this, [this](double typed) {
        setValue(typed);
        onChanged();
    });
}

void Knob::setValues(std::vector<double> values)
{
    const double before = value();
    const QSignalBlocker quiet(m_dial);
    m_values = std::move(values);
    m_dial->setRange(0, static_cast<int>(m_values.size()) - 1);
    m_entry->setToolTip(
        QString("%1 – %2%3").arg(decimal(m_values.front())).arg(decimal(m_values.back())).arg(m_entry->suffix()));
    setValue(before);
}

void Knob::setSteps(double low, double high, double step)
{
    std::vector<double> values;
    for (long i = 0; i <= std::lround((high - low) / step); ++i) {
        values.push_back(std::round((low + step * static_cast<double>(i)) * 1e6) / 1e6);
    }
    setValues(std::move(values));
}

void Knob::setValue(double value)
{
    const auto nearest = std::min_element(m_values.begin(), m_values.end(), [&](double a, double b) {
        return std::abs(a - value) < std::abs(b - value);
    });
    const QSignalBlocker quietDial(m_dial);
    const QSignalBlocker quietEntry(m_entry);
    m_dial->setValue(static_cast<int>(nearest - m_values.begin()));
    m_entry->setValue(*nearest);
}

double Knob::value() const
{
    return m_values[static_cast<std::size_t>(m_dial->value())];
}

ToggleSwitch::ToggleSwitch(const char* name, const QString& accessibleName, QString first, QString second)
    : m_first(std::move(first)), m_second(std::move(second))
{
    setObjectName(name);
    setAccessibleName(accessibleName);
    setAccessibleDescription(m_first);
    setCheckable(true);
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::PointingHandCursor);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    connect(this, &QAbstractButton::toggled, this,
            [this](bool on) { setAccessibleDescription(on ? m_second : m_first); });
}

QSize ToggleSwitch::sizeHint() const
{
    return {QFontMetrics(uiFont(13, QFont::Medium)).horizontalAdvance(m_first + m_second) + 58, 28};
}

void ToggleSwitch::paintEvent(QPaintEvent* /*event*/)
{
    const Colours& c = colours();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const auto write = [&](const QString& words, bool isChosen, Qt::Alignment side) {
        painter.setFont(uiFont(13, isChosen ? QFont::Medium : QFont::Normal));
        if (isEnabled()) {
            painter.setPen(isChosen ? c.text : c.quiet);
        } else {
            painter.setPen(isChosen ? c.quiet : c.border);
        }
        painter.drawText(rect(), static_cast<int>(side | Qt::AlignVCenter), words);
    };
    write(m_first, !isChecked(), Qt::AlignLeft);
    write(m_second, isChecked(), Qt::AlignRight);
    const QRectF slot(QFontMetrics(uiFont(13, QFont::Medium)).horizontalAdvance(m_first) + 8.5, height() / 2.0 - 10, 41,
                      20);
    painter.setPen(QPen(hasFocus() ? c.accent : c.border, hasFocus() ? 1.5 : 1));
    painter.setBrush(c.line);
    painter.drawRoundedRect(slot, 10, 10);
    painter.setPen(Qt::NoPen);
    painter.setBrush(isEnabled() ? c.accent : c.border);
    painter.drawEllipse(QPointF(isChecked() ? slot.right() - 10 : slot.left() + 10, slot.center().y()), 7.5, 7.5);
}

Lamp::Lamp(const char* name, const QString& label)
{
    setObjectName(name);
    setAccessibleName(label);
}

void Lamp::setState(Light light, const QString& words)
{
    if (std::exchange(m_light, light) != light || words != accessibleDescription()) {
        setAccessibleDescription(words);
        update();
    }
}

void Lamp::paintEvent(QPaintEvent* /*event*/)
{
    const Colours& c = colours();
    const QColor colour = std::array{c.line, c.accent, c.post, c.alert}[static_cast<std::size_t>(m_light)];
    const QPointF centre(11, height() / 2.0);
    QRadialGradient glass(centre - QPointF(2, 3), 11);
    glass.setColorAt(0, colour.lighter(m_light == Light::Off ? 108 : 175));
    glass.setColorAt(1, colour);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(m_light == Light::Off ? c.border : colour.darker(120), 1));
    painter.setBrush(glass);
    painter.drawEllipse(centre, 9, 9);
    const QRect words = rect().adjusted(27, 2, 0, -2);
    painter.setFont(uiFont(11));
    painter.setPen(c.quiet);
    painter.drawText(words, Qt::AlignTop, accessibleName());
    painter.setFont(uiFont(13, QFont::Medium));
    painter.setPen(c.text);
    painter.drawText(words, Qt::AlignBottom, accessibleDescription());
}

} // namespace pulmo::ui
