#pragma once

#include "app/workstation/widgets/Widgets.h"
#include "core/clinic/reporting/ReportTemplate.h"

#include <QCheckBox>
#include <QComboBox>
#include <QListWidget>

namespace pulmo::ui {

/// Edits one report template.
class TemplateFields : public QWidget {
public:
    /// `onEdit` is called after each change that the user makes.
    TemplateFields(FlowNames flowNames, std::function<void()> onEdit);

    void present(const ReportTemplate& layout);
    ReportTemplate value() const;
    void focusName();

private:
    void presentBlocks();
    void moveBlock(int by);
    void edited();

    std::function<void()> m_onEdit;
    ReportTemplate m_presented;
    bool m_isPresenting = false;
    QLineEdit* m_name = newField("templateName");
    QListWidget* m_blocks = new QListWidget;
    QListWidget* m_indices = new QListWidget;
    QComboBox* m_trend = new QComboBox;
    QCheckBox* m_predicted = new QCheckBox;
    QCheckBox* m_earlierCurve = new QCheckBox;
};

} // namespace pulmo::ui
