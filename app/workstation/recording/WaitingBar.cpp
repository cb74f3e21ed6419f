#include "app/workstation/recording/WaitingBar.h"

#include "app/workstation/recording/DoseDialog.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/records/Error.h"
#include "reports/wording/Names.h"

namespace pulmo::ui {

WaitingBar::WaitingBar(Workspace& workspace) : m_workspace(workspace), m_row(new QHBoxLayout)
{
    setObjectName("waitingBar");
    setAccessibleName(tr("Waiting after a bronchodilator"));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed); // A long queue must not widen the window.
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(14, 3, 12, 3);
    layout->addWidget(newLabel(accessibleName(), "quiet"));
    layout->addLayout(m_row);
    layout->addStretch();
    connect(&workspace, &Workspace::changed, this, &WaitingBar::reload);
    connect(&workspace, &Workspace::changedElsewhere, this, &WaitingBar::reload);
    connect(&m_ticks, &QTimer::timeout, this, &WaitingBar::tick);
    hide();
    QTimer::singleShot(0, this, &WaitingBar::reload);
}

void WaitingBar::reload()
{
    try {
        m_waiting = Doses(m_workspace.clinic()).waiting();
    } catch (const Error&) {
        // The window says so when the archive cannot be read. The countdowns that are known still hold.
    }
    while (m_buttons.size() < m_waiting.size()) {
        const std::size_t position = m_buttons.size();
        QPushButton* button = m_buttons.emplace_back(newButton({}, "", {}, "compact"));
        button->setObjectName(QString("waiting%1").arg(position + 1));
        m_row->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, position] {
            const Test test = m_waiting.at(position).test; // The list is reloaded meanwhile.
            emit chosen(test);
        });
    }
    tick();
}

void WaitingBar::tick()
{
    const QDateTime now = QDateTime::currentDateTime();
    std::erase_if(m_waiting, [&](const WaitingPatient& one) { return !isUnderDose(one.test, now); });
    for (std::size_t i = 0; i < m_buttons.size(); ++i) {
        QPushButton* button = m_buttons[i];
        button->setVisible(i < m_waiting.size());
        if (i >= m_waiting.size()) {
            continue;
        }
        const auto& [patient, test] = m_waiting[i];
        const int leftS = secondsLeftToWait(test.bronchodilator, now.time()).value_or(0);
        const QString state = leftS > 0 ? tr("%1 left").arg(formatCountdown(leftS)) : tr("✓ ready");
        button->setText(QString("%1 · %2").arg(patient.label().replace('&', "&&"), state));
        button->setToolTip(plainToolTip(describeBronchodilator(test.bronchodilator)));
        setRole(button, leftS > 0 ? "compact" : "due");
    }
    setVisible(!m_waiting.empty());
    if (m_waiting.empty()) {
        m_ticks.stop();
    } else {
        m_ticks.start(1000 - now.time().msec());
    }
}

} // namespace pulmo::ui
