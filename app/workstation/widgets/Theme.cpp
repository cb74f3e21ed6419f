#include "app/workstation/widgets/Theme.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QSettings>
#include <QSvgRenderer>

namespace pulmo::ui {
namespace {

const Colours light{0xffffff, 0xf3f5f7, 0xe1e5e9, 0xb9c1c9, 0x1b2329, 0x5a6670, 0x0f6c81,
                    0xffffff, 0xd9ebf0, 0xb3261e, 0xfdf3d7, 0xb85c00, 0xe6ebef};
const Colours dark{0x1a1f24, 0x22282e, 0x323a42, 0x56616c, 0xe6eaee, 0x9aa6b1, 0x5cc1d8,
                   0x0b1a1f, 0x23434d, 0xff8f87, 0x3d3620, 0xf2b05e, 0x2c353d};
const Colours* current = &light;

QByteArray resource(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// Qt 6.4 has no word for the desktop's scheme, but the palette that it starts with follows it.
bool systemIsDark()
{
    static const bool isDark = QApplication::palette().window().color().lightness() < 128 ||
                               qEnvironmentVariable("GTK_THEME").endsWith("dark", Qt::CaseInsensitive);
    return isDark;
}

QPalette paletteOf(const Colours& c)
{
    QPalette palette(c.panel, c.panel);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, c.text);
        palette.setColor(QPalette::Disabled, role, c.border);
    }
    palette.setColor(QPalette::Base, c.surface);
    palette.setColor(QPalette::Button, c.surface);
    palette.setColor(QPalette::AlternateBase, c.panel);
    palette.setColor(QPalette::PlaceholderText, c.quiet);
    palette.setColor(QPalette::Highlight, c.accent);
    palette.setColor(QPalette::Link, c.accent);
    palette.setColor(QPalette::HighlightedText, c.onAccent);
    return palette;
}

QString styleSheetOf(const Colours& c)
{
    QString sheet = resource(":/workstation.qss");
    for (const auto& [name, colour] : {std::pair{"@surface", c.surface},
                                       {"@panel", c.panel},
                                       {"@line", c.line},
                                       {"@border", c.border},
                                       {"@text", c.text},
                                       {"@quiet", c.quiet},
                                       {"@accent", c.accent},
                                       {"@onAccent", c.onAccent},
                                       {"@selection", c.selection},
                                       {"@alert", c.alert},
                                       {"@notice", c.notice}}) {
        sheet.replace(name, colour.name());
    }
    return sheet.replace("@tick", &c == &dark ? "tick-dark" : "tick");
}

class ThemedIcon final : public QIconEngine {
public:
    ThemedIcon(QByteArray svg, QColor Colours::*colour) : m_svg(std::move(svg)), m_colour(colour) {}

    void paint(QPainter* painter, const QRect& area, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QColor colour = mode == QIcon::Disabled ? colours().border : colours().*m_colour;
        QSvgRenderer(QByteArray(m_svg).replace("currentColor", colour.name().toLatin1())).render(painter, area);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

    QIconEngine* clone() const override { return new ThemedIcon(m_svg, m_colour); }

private:
    QByteArray m_svg;
    QColor Colours::*m_colour;
};

} // namespace

Appearance savedAppearance()
{
    return static_cast<Appearance>(std::clamp(QSettings().value("appearance").toInt(), 0, 2));
}

void applyAppearance(Appearance appearance)
{
    const bool followsDark = systemIsDark() && appearance == Appearance::System;
    current = followsDark || appearance == Appearance::Dark ? &dark : &light;
    QSettings().setValue("appearance", static_cast<int>(appearance));
    if (qApp->styleSheet().isEmpty()) {
        QApplication::setStyle("Fusion");
        QApplication::setFont(uiFont(13));
    }
    QApplication::setPalette(paletteOf(*current));
    qApp->setStyleSheet(styleSheetOf(*current));
}

std::optional<Language> savedLanguage()
{
    return fromKeyText<Language>(QSettings().value("language").toString());
}

void saveLanguage(std::optional<Language> language)
{
    QSettings().setValue("language", language ? keyText(*language) : QString());
}

Language languageOfScreens()
{
    return savedLanguage().value_or(preferredLanguage(QLocale::system().uiLanguages()));
}

const Colours& colours()
{
    return *current;
}

FigureStyle screenStyle()
{
    const Colours& c = colours();
    return {c.surface, c.text, c.quiet, c.line, c.band, c.accent, c.post, c.alert, uiFont(11)};
}

QIcon icon(const QString& name, QColor Colours::*colour)
{
    return QIcon(new ThemedIcon(resource(":/icons/" + name + ".svg"), colour));
}

} // namespace pulmo::ui
