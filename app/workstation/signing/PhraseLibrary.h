#pragma once

#include "core/clinic/Clinic.h"

class QMenu;
class QWidget;

namespace pulmo::ui {

/// The clinic's phrases as they are when it opens, and the way to edit them. A clinic that has none of its own yet
/// starts with a few in `language`.
QMenu* newPhraseMenu(QWidget* parent, Clinic& clinic, const std::function<Language()>& language,
                     const std::function<void(const QString&)>& insert);

} // namespace pulmo::ui
