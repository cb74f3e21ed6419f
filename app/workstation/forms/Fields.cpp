#include "app/workstation/forms/Fields.h"

#include "app/workstation/forms/MethodFields.h"
#include "core/clinic/lab/Doses.h"
#include "core/formats/InputError.h"
#include "core/formats/text/Dates.h"
#include "core/formats/text/Numbers.h"
#include "core/records/Language.h"

namespace pulmo::ui {

QComboBox* newSetChoice(const char* name, const QString& chosen, const QString& none)
{
    auto* box = new QComboBox;
    box->setObjectName(name);
    if (!none.isEmpty()) {
        box->addItem(none);
    }
    for (const ReferenceSet* set : referenceSets()) {
        box->addItem(nameOf(*set), toQString(set->description().key));
    }
    box->setCurrentIndex(std::max(0, box->findData(chosen)));
    return box;
}

std::optional<double> numberIn(const QLineEdit* field)
{
    const std::optional<double> value = parseNumber(field->text());
    if (!value && !field->text().trimmed().isEmpty()) {
        throw Error(Text::tr("%1: %2 is not a number.").arg(field->accessibleName(), quotedExcerpt(field->text())));
    }
    return value;
}

QLineEdit* newNumberField(const char* name, std::optional<double> value)
{
    return newField(name, value ? decimal(*value, 'g', 10) : QString());
}

std::function<double()> addNumber(FormDialog& dialog, const char* name, const QString& label, Range allowed,
                                  std::optional<double> value)
{
    QLineEdit* field = newNumberField(name, value);
    addField(dialog.form(), label, field);
    return [=] { return numberWithin(field, allowed); };
}

double numberWithin(const QLineEdit* field, Range allowed)
{
    const std::optional<double> typed = numberIn(field);
    if (!typed || !allowed.contains(*typed)) {
        throw Error(Text::tr("%1 must lie between %2 and %3.")
                        .arg(field->accessibleName())
                        .arg(decimal(allowed.low))
                        .arg(decimal(allowed.high)));
    }
    return *typed;
}

Timestamp dateIn(const QLineEdit* field)
{
    Timestamp stamp;
    QString cause = Text::tr("%1 is not a date").arg(quotedExcerpt(field->text()));
    try {
        stamp = parseDate(field->text(), std::nullopt);
    } catch (const InputError& unclear) {
        cause = unclear.message();
    }
    if (!stamp.isValid() && !field->text().trimmed().isEmpty()) {
        throw Error(Text::tr("%1: %2. Write it as 1972-03-31 or 31.03.1972.").arg(field->accessibleName(), cause));
    }
    return stamp;
}

QLineEdit* newDateField(const char* name, const QString& text)
{
    return newField(name, text, Text::tr("YYYY-MM-DD"));
}

BodyFields::BodyFields(QFormLayout& form, const Demographics& body)
    : m_sex(newChoice("sex", body.sex, Text::tr("Not known"))), m_height(newNumberField("height", body.heightCm)),
      m_weight(newNumberField("weight", body.weightKg)), m_group(newChoice("group", body.group, Text::tr("Not given")))
{
    addField(form, Text::tr("Sex at birth"), m_sex);
    addField(form, Text::tr("Height (cm)"), m_height);
    addField(form, Text::tr("Weight (kg)"), m_weight);
    addField(form, Text::tr("Ethnic group"), m_group);
    m_group->setToolTip(Text::tr("Only GLI-2012 and NHANES III need it."));
}

Demographics BodyFields::value() const
{
    return {choiceIn<Sex>(m_sex), numberIn(m_height), numberIn(m_weight), choiceIn<Group>(m_group)};
}

ReadingFields::ReadingFields(QFormLayout& form, const InterpretationSettings& reading)
    : m_first(newSetChoice("referenceSet", reading.referenceSet)),
      m_second(newSetChoice("secondSet", reading.secondSet, Text::tr("None"))),
      m_rules(newChoice("rules", std::optional(reading.rules)))
{
    addField(form, Text::tr("Reference set"), m_first);
    addField(form, Text::tr("For indices it lacks"), m_second);
    addField(form, Text::tr("Quality rules"), m_rules);
}

InterpretationSettings ReadingFields::value() const
{
    return {m_first->currentData().toString(), m_second->currentData().toString(),
            choiceIn<Rules>(m_rules).value_or(Rules::Ats2019)};
}

RintReadingFields::RintReadingFields(QFormLayout& form, const RintReading& reading)
    : m_headline(newChoice("headline", std::optional(reading.headline))),
      m_average(newChoice("average", std::optional(reading.average))),
      m_leastKept(newNumberField("leastKept", reading.leastKept)),
      m_rintCTime(newNumberField("rintCTime", 1000 * reading.rintCTimeS)),
      m_model(newChoice("eitModel", std::optional(reading.model))),
      m_equation(new EquationField(reading.equation, reading.equation ? QString() : Text::tr("Not chosen here"))),
      m_thresholds(std::make_shared<Thresholds>(reading.thresholds))
{
    for (const Quantity quantity : allQuantities) {
        if (!isResistance(quantity)) {
            m_headline->removeItem(m_headline->findData(keyText(quantity)));
        }
    }
    addField(form, Text::tr("Headline value"), m_headline);
    addField(form, Text::tr("Averaged as"), m_average);
    addField(form, Text::tr("Occlusions needed"), m_leastKept);
    addField(form, Text::tr("Rint C read at (ms)"), m_rintCTime);
    addField(form, Text::tr("Model that gives Rrs"), m_model);
    addField(form, Text::tr("Reference for Rint"), m_equation);
    form.addRow(QString(),
                newAction(Text::tr("Thresholds…"), "editThresholds", [parent = m_model, thresholds = m_thresholds] {
                    *thresholds = editThresholds(parent, *thresholds);
                }));
}

void RintReadingFields::offer(const std::optional<RintEquation>& equation)
{
    m_equation->offer(equation);
}

RintReading RintReadingFields::value() const
{
    // An empty field gives a value that the clinic refuses by name.
    return {choiceIn<Quantity>(m_headline).value_or(Quantity::RintA),
            choiceIn<Average>(m_average).value_or(Average::Median),
            static_cast<int>(std::clamp(numberIn(m_leastKept).value_or(0), 0.0, 1e6)),
            numberIn(m_rintCTime).value_or(-1) / 1000,
            choiceIn<LungModel>(m_model).value_or(LungModel::DuBois),
            *m_thresholds,
            m_equation->value()};
}

BronchodilatorFields::BronchodilatorFields(const Bronchodilator& bronchodilator)
    : m_givenAt(bronchodilator.givenAt), m_drug(newField("drug", bronchodilator.drug, Text::tr("Drug"))),
      m_dose(newField("dose", bronchodilator.dose, Text::tr("Dose"))),
      m_time(newField("doseTime", bronchodilator.givenAt.toString("HH:mm"), Text::tr("HH:MM"))),
      m_wait(newField("doseWait", {}, Text::tr("Wait (min)")))
{
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_drug, 3);
    layout->addWidget(m_dose, 2);
    layout->addWidget(m_time, 2);
    layout->addWidget(m_wait, 3);
    m_time->setAccessibleName(Text::tr("Time of dose"));
    m_wait->setToolTip(Text::tr("Wait (min)"));
    if (bronchodilator.waitMinutes) {
        m_wait->setText(QString::number(*bronchodilator.waitMinutes));
    }
}

Bronchodilator BronchodilatorFields::value() const
{
    const QString time = m_time->text().trimmed();
    const QTime givenAt = time == m_givenAt.toString("HH:mm") ? m_givenAt : QTime::fromString(time, "H:mm");
    if (!givenAt.isValid() && !time.isEmpty()) {
        throw Error(Text::tr("Write the time of the dose as 14:30."));
    }
    Bronchodilator typed{m_drug->text().simplified(), m_dose->text().simplified(), givenAt};
    if (numberIn(m_wait)) {
        typed.waitMinutes = static_cast<int>(std::lround(numberWithin(m_wait, plausibleWaitMinutes)));
    }
    return typed;
}

} // namespace pulmo::ui
