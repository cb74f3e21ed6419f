#pragma once

#include "app/workstation/forms/FormDialog.h"
#include "core/records/Strings.h"
#include "core/records/Test.h"
#include "reports/wording/MonitoringText.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"
#include "reports/wording/occlusion/MethodsText.h"

#include <QComboBox>

namespace pulmo::ui {

// Fields that several forms share. Reading one throws an Error that names it if its text makes no sense.

std::optional<double> numberIn(const QLineEdit* field);
double numberWithin(const QLineEdit* field, Range allowed);
QLineEdit* newNumberField(const char* name, std::optional<double> value);
/// Adds a field that must hold a number within `allowed`, and returns what reads it.
std::function<double()> addNumber(FormDialog& dialog, const char* name, const QString& label, Range allowed,
                                  std::optional<double> value = {});
/// Not valid if the field is empty.
Timestamp dateIn(const QLineEdit* field);
QLineEdit* newDateField(const char* name, const QString& text);

/// Lists the reference sets by their keys, after `none` if that is given.
QComboBox* newSetChoice(const char* name, const QString& chosen, const QString& none = {});

/// Lists the values of an enum, after `none` if that is given.
template <typename Enum>
QComboBox* newChoice(const char* name, std::optional<Enum> chosen, const QString& none = {})
{
    auto* box = new QComboBox;
    box->setObjectName(name);
    if (!none.isEmpty()) {
        box->addItem(none);
    }
    for (const auto& entry : keysOf(Enum{})) {
        box->addItem(nameOf(entry.first), keyText(entry.first));
    }
    box->setCurrentIndex(chosen ? box->findData(keyText(*chosen)) : 0);
    return box;
}

template <typename Enum>
std::optional<Enum> choiceIn(const QComboBox* box)
{
    return fromKeyText<Enum>(box->currentData().toString());
}

class BodyFields {
public:
    BodyFields(QFormLayout& form, const Demographics& body);
    Demographics value() const;

private:
    QComboBox* m_sex;
    QLineEdit* m_height;
    QLineEdit* m_weight;
    QComboBox* m_group;
};

class ReadingFields {
public:
    ReadingFields(QFormLayout& form, const InterpretationSettings& reading);
    InterpretationSettings value() const;

private:
    QComboBox* m_first;
    QComboBox* m_second;
    QComboBox* m_rules;
};

class EquationField;

class RintReadingFields {
public:
    RintReadingFields(QFormLayout& form, const RintReading& reading);
    RintReading value() const;
    /// Adds the lab's own equation to those that can be chosen.
    void offer(const std::optional<RintEquation>& equation);

private:
    QComboBox* m_headline;
    QComboBox* m_average;
    QLineEdit* m_leastKept;
    QLineEdit* m_rintCTime;
    QComboBox* m_model;
    EquationField* m_equation;
    std::shared_ptr<Thresholds> m_thresholds; ///< Shared with the button that edits them.
};

class BronchodilatorFields : public QWidget {
public:
    explicit BronchodilatorFields(const Bronchodilator& bronchodilator);
    Bronchodilator value() const;

private:
    QTime m_givenAt; ///< With its seconds, which the field does not show.
    QLineEdit* m_drug;
    QLineEdit* m_dose;
    QLineEdit* m_time;
    QLineEdit* m_wait;
};

} // namespace pulmo::ui
