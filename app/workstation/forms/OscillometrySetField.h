#pragma once

#include <QString>

class QComboBox;
class QFormLayout;

namespace pulmo::ui {

/// Adds the choice to the form. Its current data is the set's key, which is empty for the choice by age.
QComboBox* addOscillometrySetField(QFormLayout& form, const QString& chosen);

} // namespace pulmo::ui
