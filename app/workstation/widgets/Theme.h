#pragma once

#include "core/records/Language.h"
#include "reports/figures/Figure.h"

#include <QIcon>

namespace pulmo::ui {

enum class Appearance { System, Light, Dark };

struct Colours {
    QColor surface, panel, line, border, text, quiet, accent, onAccent, selection, alert, notice, post, band;
};

Appearance savedAppearance();
/// Sets the palette, font and style sheet of the whole application, and remembers the choice.
void applyAppearance(Appearance appearance);

/// This user's choice on this computer. Without one, the screens follow the system.
std::optional<Language> savedLanguage();
void saveLanguage(std::optional<Language> language);
Language languageOfScreens();

const Colours& colours();
FigureStyle screenStyle();

/// From resources/icons, drawn sharp at any scale in the colour that the theme has at that moment.
QIcon icon(const QString& name, QColor Colours::*colour = &Colours::text);

} // namespace pulmo::ui
