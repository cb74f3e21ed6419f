#include "app/workstation/patients/VisitFields.h"

#include "app/workstation/forms/Fields.h"
#include "reports/wording/VisitText.h"

#include <QAbstractItemView>
#include <QPlainTextEdit>

namespace pulmo::ui {

namespace {

template <typename Enum>
void showAnswer(QComboBox* box, const std::optional<Enum>& answer)
{
    box->setCurrentIndex(answer ? box->findData(keyText(*answer)) : 0);
}

/// The first part is named by the label. Tab passes through them from the left.
void addAnswerRow(QFormLayout& form, const QString& label, const std::vector<QWidget*>& parts)
{
    parts.front()->setAccessibleName(label);
    auto* row = new QHBoxLayout;
    form.addRow(label, row);
    for (QWidget* part : parts) {
        row->addWidget(part);
    }
    if (qobject_cast<QLabel*>(parts.back()) != nullptr) {
        row->addStretch();
    }
}

QString describeOrigin(const VisitDraft& draft)
{
    if (!draft.visit.id.isEmpty() && draft.visit.savedBy.isEmpty()) {
        return draft.carriedFrom.isValid()
                   ? Text::tr("These answers are from the order and the visit of %1. Check that they still hold.")
                         .arg(formatDate(draft.carriedFrom))
                   : Text::tr("These answers are from the order.");
    }
    if (!draft.visit.id.isEmpty()) {
        return Text::tr("Last saved by %1 on %2.").arg(draft.visit.savedBy, formatTime(draft.visit.savedAt));
    }
    if (draft.carriedFrom.isValid()) {
        return Text::tr("These answers are from the visit of %1. Check that they still hold.")
            .arg(formatDate(draft.carriedFrom));
    }
    return Text::tr("Every answer is optional.");
}

} // namespace

VisitFields::VisitFields()
    : m_origin(newParagraph("visitOrigin", "quiet")), m_signed(newParagraph("visitSigned", "notice")),
      m_indication(newChoice<Indication>("indication", {}, Text::tr("Other, or not given"))),
      m_smoking(newChoice<Smoking>("smoking", {}, Text::tr("Not asked"))),
      m_posture(newChoice<Posture>("posture", {}, Text::tr("Not recorded", "posture"))),
      m_contraindications(newChoice<Contraindications>("contraindications", {}, Text::tr("Not checked"))),
      m_comment(new QPlainTextEdit)
{
    const auto text = [this](const char* name, QString VisitDetails::*answer, const QString& hint = {}) {
        return m_texts.emplace_back(newField(name, {}, hint), answer).first;
    };
    const auto number = [this](const char* name, std::optional<double> VisitDetails::*answer, const QString& title) {
        QLineEdit* field = m_numbers.emplace_back(newNumberField(name, {}), answer).first;
        field->setAccessibleName(title);
        field->setFixedWidth(56);
        return field;
    };
    for (QComboBox* box : {m_indication, m_smoking, m_posture, m_contraindications}) {
        box->setFixedWidth(200);
    }
    m_indication->view()->setMinimumWidth(320);
    m_comment->setObjectName("technicalComment");
    m_comment->setPlaceholderText(Text::tr("Effort, cooperation, cough, a missing nose clip"));
    m_comment->setTabChangesFocus(true);
    m_comment->setFixedHeight(62);

    setFixedWidth(620);
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->setSpacing(8);
    form->addRow(m_origin);
    addAnswerRow(*form, Text::tr("Indication"),
                 {m_indication, text("indicationText", &VisitDetails::indicationText, Text::tr("The question asked"))});
    addField(*form, Text::tr("Referred by"), text("referrer", &VisitDetails::referrer));
    addAnswerRow(*form, Text::tr("Smoking"),
                 {m_smoking, number("packYears", &VisitDetails::packYears, Text::tr("Pack-years")),
                  newLabel(Text::tr("pack-years"))});
    addField(*form, Text::tr("Medication"), text("medication", &VisitDetails::medication));
    addAnswerRow(*form, Text::tr("Last inhaler"),
                 {text("lastInhaler", &VisitDetails::lastInhaler, Text::tr("Which drug")),
                  number("inhalerHours", &VisitDetails::inhalerHoursBefore, Text::tr("Hours since the last inhaler")),
                  newLabel(Text::tr("hours before the test"))});
    addAnswerRow(*form, Text::tr("Contraindications"),
                 {m_contraindications, text("contraindicationText", &VisitDetails::contraindicationText,
                                            Text::tr("Which, and who agreed"))});
    addField(*form, Text::tr("Posture"), m_posture);
    addAnswerRow(*form, "SpO₂",
                 {number("spo2", &VisitDetails::spo2Percent, {}), newLabel(Text::tr("%, with oxygen at")),
                  number("oxygen", &VisitDetails::oxygenLMin, Text::tr("Oxygen flow")),
                  newLabel(Text::tr("L/min (0 for room air)"))});
    addField(*form, Text::tr("Operator"), text("operator", &VisitDetails::operatorName));
    addField(*form, Text::tr("Technician's comment"), m_comment);
    form->addRow(m_signed);
    m_signed->hide();
    setFocusProxy(m_indication);
}

void VisitFields::present(const VisitDraft& draft)
{
    m_draft = draft;
    const VisitDetails& details = draft.visit.details;
    showAnswer(m_indication, details.indication);
    showAnswer(m_smoking, details.smoking);
    showAnswer(m_posture, details.posture);
    showAnswer(m_contraindications, details.contraindications);
    for (const auto& [field, answer] : m_texts) {
        field->setText(details.*answer);
        field->setCursorPosition(0);
    }
    for (const auto& [field, answer] : m_numbers) {
        const std::optional<double>& value = details.*answer;
        field->setText(value ? decimal(*value, 'g', 10) : QString());
    }
    m_comment->setPlainText(details.technicalComment);
    m_origin->setText(describeOrigin(draft));
    showText(m_signed, draft.signedTests == 0
                           ? QString()
                           : Text::tr("A test of this visit is signed. Only the patient's physician can change these "
                                      "details, and the test will then need signing again."));
}

Visit VisitFields::value() const
{
    Visit visit = m_draft.visit;
    VisitDetails& details = visit.details;
    details.indication = choiceIn<Indication>(m_indication);
    details.smoking = choiceIn<Smoking>(m_smoking);
    details.posture = choiceIn<Posture>(m_posture);
    details.contraindications = choiceIn<Contraindications>(m_contraindications);
    for (const auto& [field, answer] : m_texts) {
        details.*answer = field->text();
    }
    for (const auto& [field, answer] : m_numbers) {
        details.*answer = numberIn(field);
    }
    details.technicalComment = m_comment->toPlainText();
    return visit;
}

} // namespace pulmo::ui
