#pragma once

#include "core/occlusion/methods/RintEquation.h"
#include "core/occlusion/methods/Thresholds.h"

#include <QComboBox>

#include <functional>

namespace pulmo::ui {

/// Picks a published equation for Rint, or lets a lab enter its own.
class EquationField : public QWidget {
public:
    /// `none` names the choice of no equation. If it is empty, none stands for the first published one.
    EquationField(const std::optional<RintEquation>& chosen, const QString& none);

    /// Adds a lab's own equation to the list, if that lacks it.
    void offer(const std::optional<RintEquation>& equation);
    std::optional<RintEquation> value() const;

    /// Called after each choice by the user.
    std::function<void()> onChosen;

private:
    int positionOf(const std::optional<RintEquation>& equation) const;
    void enterOwn();
    void showChoice();

    std::vector<std::optional<RintEquation>> m_equations; ///< One for each item.
    QComboBox* m_choice = new QComboBox;
};

/// Returns the thresholds as they were if the user cancels.
Thresholds editThresholds(QWidget* parent, const Thresholds& thresholds);

} // namespace pulmo::ui
