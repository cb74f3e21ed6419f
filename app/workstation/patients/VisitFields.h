#pragma once

#include "core/clinic/visits/Visits.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace pulmo::ui {

/// The questions of a visit, as part of a form.
class VisitFields : public QWidget {
public:
    VisitFields();

    void present(const VisitDraft& draft);
    /// As it was presented.
    const VisitDraft& draft() const { return m_draft; }
    /// Throws an Error that names a field whose text makes no sense.
    Visit value() const;

private:
    VisitDraft m_draft;
    QLabel* m_origin;
    QLabel* m_signed;
    QComboBox* m_indication;
    QComboBox* m_smoking;
    QComboBox* m_posture;
    QComboBox* m_contraindications;
    QPlainTextEdit* m_comment;
    std::vector<std::pair<QLineEdit*, QString VisitDetails::*>> m_texts;
    std::vector<std::pair<QLineEdit*, std::optional<double> VisitDetails::*>> m_numbers;
};

} // namespace pulmo::ui
