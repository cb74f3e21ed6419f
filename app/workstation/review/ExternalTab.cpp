#include "app/workstation/review/Tab.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "reports/exports/OutputFile.h"

#include <QFileInfo>

namespace pulmo::ui {
namespace {

class ExternalTab final : public Tab {
public:
    ExternalTab()
    {
        QPushButton* save = newButton(Text::tr("Save the &record…"), "saveRecord", "export", "primary");
        m_state->addButton(save);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(m_state);
        connect(save, &QPushButton::clicked, this, [this] {
            const TestFile record = m_record;
            const QFileInfo name(record.name);
            const QString suffix = name.suffix().isEmpty() ? "bin" : safeFileName(name.suffix()).left(10);
            if (const QString path =
                    askExportPath(this, Text::tr("Save the record"), safeFileName(name.completeBaseName()), suffix);
                !path.isEmpty()) {
                guarded(this, [&] { writeOutputFile(path, record.bytes); });
            }
        });
    }

    void present(const CaseFile& file) override
    {
        const Test& test = file.review.test;
        m_record = test.file(FileRole::Content).value_or(TestFile());
        m_state->setTexts(
            Text::tr("A record from another instrument"),
            joinPresent({inWords(test.notes).join('\n'),
                         Text::tr("%1, %2 bytes, brought in by %3.")
                             .arg(m_record.name, QString::number(m_record.bytes.size()), test.deviceSerial),
                         Text::tr("PulmoDesk keeps it as it came, and does not read it.")},
                        "\n"));
    }

private:
    TestFile m_record;
    EmptyState* m_state = new EmptyState;
};

} // namespace

Tab* newExternalTab()
{
    return new ExternalTab;
}

} // namespace pulmo::ui
