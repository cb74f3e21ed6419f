#include "app/workstation/forms/MethodFields.h"

#include "app/workstation/forms/Fields.h"
#include "core/clinic/Validation.h"
#include "core/records/Error.h"
#include "reports/wording/occlusion/MethodsText.h"

#include <QTabWidget>

namespace pulmo::ui {
namespace {

/// Two fields in one row. What is returned reads them, and takes an empty one for the end of `whole`.
std::function<Range()> addRangeFields(FormDialog& dialog, const QString& label,
                                      std::pair<const char*, const char*> names, Range range, Range whole)
{
    QLineEdit* low = newNumberField(names.first, range == whole ? std::nullopt : std::optional(range.low));
    QLineEdit* high = newNumberField(names.second, range == whole ? std::nullopt : std::optional(range.high));
    low->setAccessibleName(Text::tr("%1, from").arg(label));
    high->setAccessibleName(Text::tr("%1, to").arg(label));
    auto* row = new QHBoxLayout;
    row->addWidget(low);
    row->addWidget(newLabel("–"));
    row->addWidget(high);
    dialog.form().addRow(label, row);
    return [=] { return Range{numberIn(low).value_or(whole.low), numberIn(high).value_or(whole.high)}; };
}

std::optional<RintEquation> askForEquation(QWidget* parent, RintEquation equation)
{
    FormDialog dialog(parent, "equationDialog", Text::tr("The laboratory's own equation for Rint A"),
                      Text::tr("Use it"));
    const auto add = [&](const QString& label, auto* field) {
        addField(dialog.form(), label, field);
        return field;
    };
    const auto addTerm = [&](const QString& label, const char* name, double value) {
        return add(label, newNumberField(name, value == 0 ? std::nullopt : std::optional(value)));
    };
    const QLineEdit* name = add(Text::tr("Name in reports"), newField("equationName", toQString(equation.name)));
    const QLineEdit* source = add(Text::tr("Source"), newField("equationSource", toQString(equation.source)));
    const QComboBox* phase = add(Text::tr("Phase"), newChoice("equationPhase", std::optional(equation.phase)));
    const QComboBox* scale = add(Text::tr("It gives"), newChoice("equationScale", std::optional(equation.scale)));
    const QLineEdit* constant = addTerm(Text::tr("Constant"), "constant", equation.constant);
    const QLineEdit* perCm = addTerm(Text::tr("For each cm of height"), "perCm", equation.perCm);
    const QLineEdit* perYear = addTerm(Text::tr("For each year of age"), "perYear", equation.perYear);
    const QLineEdit* ifMale = addTerm(Text::tr("If male"), "ifMale", equation.ifMale);
    const QLineEdit* deviation = add(Text::tr("Residual SD"), newNumberField("residualSd", equation.deviation));
    const QLineEdit* limit =
        add(Text::tr("Or upper limit (% of predicted)"), newNumberField("limitPercent", equation.limitPercent));
    const auto ages =
        addRangeFields(dialog, Text::tr("Ages (years)"), {"ageFrom", "ageTo"}, equation.ageYears, plausibleAgeYears);
    const auto heights = addRangeFields(dialog, Text::tr("Heights (cm)"), {"heightFrom", "heightTo"}, equation.heightCm,
                                        plausibleHeightCm);
    dialog.addNote(Text::tr("Rint is in kPa·s/L, and the terms are added up. Each test keeps a copy of the equation "
                            "that it was read with."));
    const bool isEntered = dialog.run([&] {
        equation.name = name->text().simplified().toStdString();
        equation.source = source->text().simplified().toStdString();
        equation.phase = choiceIn<BreathPhase>(phase).value_or(equation.phase);
        equation.scale = choiceIn<EquationScale>(scale).value_or(equation.scale);
        equation.constant = numberIn(constant).value_or(0);
        equation.perCm = numberIn(perCm).value_or(0);
        equation.perYear = numberIn(perYear).value_or(0);
        equation.ifMale = numberIn(ifMale).value_or(0);
        equation.deviation = numberIn(deviation);
        equation.limitPercent = numberIn(limit);
        equation.ageYears = ages();
        equation.heightCm = heights();
        validate(equation);
    });
    return isEntered ? std::optional(equation) : std::nullopt;
}

} // namespace

EquationField::EquationField(const std::optional<RintEquation>& chosen, const QString& none)
{
    m_choice->setObjectName("rintEquation");
    m_choice->setAccessibleName(Text::tr("Reference for Rint"));
    m_choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_choice->setMinimumContentsLength(16);
    if (!none.isEmpty()) {
        m_equations.emplace_back();
        m_choice->addItem(none);
    }
    for (const RintEquation& published : publishedRintEquations()) {
        offer(published);
    }
    offer(chosen);
    m_choice->setCurrentIndex(std::max(positionOf(chosen), 0));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_choice, 1);
    row->addWidget(newAction(Text::tr("Own equation…"), "ownEquation", [this] { enterOwn(); }));
    setFocusProxy(m_choice);
    m_choice->setToolTip(chosen ? plainToolTip(describeEquation(*chosen)) : QString());
    connect(m_choice, &QComboBox::currentIndexChanged, this, [this] { showChoice(); });
}

int EquationField::positionOf(const std::optional<RintEquation>& equation) const
{
    const auto found = std::ranges::find(m_equations, equation);
    return found == m_equations.end() ? -1 : static_cast<int>(found - m_equations.begin());
}

void EquationField::offer(const std::optional<RintEquation>& equation)
{
    if (equation && positionOf(equation) < 0) {
        m_equations.push_back(equation);
        const QString name = citationOf(*equation);
        m_choice->addItem(m_choice->findText(name) < 0 ? name : Text::tr("%1, changed").arg(name));
    }
}

std::optional<RintEquation> EquationField::value() const
{
    return m_equations.at(static_cast<std::size_t>(m_choice->currentIndex()));
}

void EquationField::enterOwn()
{
    const RintEquation shown = value().value_or(RintEquation());
    if (const std::optional<RintEquation> own = askForEquation(this, shown.isOwn() ? shown : RintEquation())) {
        offer(own);
        m_choice->setCurrentIndex(positionOf(own));
    }
}

void EquationField::showChoice()
{
    const std::optional<RintEquation> chosen = value();
    m_choice->setToolTip(chosen ? plainToolTip(describeEquation(*chosen)) : QString());
    if (onChosen) {
        onChosen();
    }
}

Thresholds editThresholds(QWidget* parent, const Thresholds& thresholds)
{
    FormDialog dialog(parent, "thresholdsDialog", Text::tr("Thresholds"), Text::tr("Use them"));
    auto* pages = new QTabWidget;
    pages->setAccessibleName(Text::tr("Thresholds"));
    std::vector<QFormLayout*> forms;
    for (const QString& title :
         {Text::tr("Further methods"), Text::tr("Tidal breathing"), Text::tr("Passive mechanics")}) {
        auto* page = new QWidget;
        forms.push_back(new QFormLayout(page));
        pages->addTab(page, title);
    }
    std::vector<std::pair<Threshold, QLineEdit*>> fields;
    for (const auto& [threshold, key] : keysOf(Threshold{})) {
        const ThresholdInfo& info = infoOf(threshold);
        QLineEdit* field = newNumberField(std::string(key).c_str(), thresholds[threshold]);
        field->setAccessibleName(nameOf(threshold));
        field->setFixedWidth(80);
        auto* row = new QHBoxLayout;
        row->addWidget(field);
        row->addWidget(newLabel(QString("%1: %2").arg(decimal(info.usual), nameOf(info.provenance)), "quiet"), 1);
        forms.at(static_cast<std::size_t>(info.technique))->addRow(nameOf(threshold), row);
        fields.emplace_back(threshold, field);
    }
    dialog.form().addRow(pages);
    dialog.addNote(Text::tr("Beside each field are its default and where that comes from. Check those from memory "
                            "against the standard before you publish."));
    RintReading edited;
    const bool isChanged = dialog.run([&] {
        for (const auto& [threshold, field] : fields) {
            edited.thresholds.set(threshold, numberWithin(field, infoOf(threshold).allowed));
        }
        validate(edited);
    });
    return isChanged ? edited.thresholds : thresholds;
}

} // namespace pulmo::ui
