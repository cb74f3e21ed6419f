#include "app/workstation/challenge/OpenChallengesBar.h"

#include "app/workstation/widgets/Widgets.h"
#include "reports/wording/Names.h"

#include <QTimer>

namespace pulmo::ui {

OpenChallengesBar::OpenChallengesBar(Workspace& workspace) : m_workspace(workspace), m_row(new QHBoxLayout)
{
    setObjectName("openChallenges");
    setAccessibleName(Text::tr("Challenge not finished"));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(14, 3, 12, 3);
    layout->addWidget(newLabel(accessibleName(), "heading"));
    layout->addLayout(m_row);
    layout->addStretch();
    connect(&workspace, &Workspace::changed, this, &OpenChallengesBar::reload);
    connect(&workspace, &Workspace::changedElsewhere, this, &OpenChallengesBar::reload);
    hide();
    QTimer::singleShot(0, this, &OpenChallengesBar::reload);
}

void OpenChallengesBar::reload()
{
    try {
        m_open = ChallengeRuns(m_workspace.clinic()).unfinished();
    } catch (const Error&) {
        // The window says so when the archive cannot be read. Those who are known stay in sight.
    }
    while (m_buttons.size() < m_open.size()) {
        const std::size_t position = m_buttons.size();
        QPushButton* button = m_buttons.emplace_back(newButton({}, "", {}, "compact"));
        button->setObjectName(QString("openChallenge%1").arg(position + 1));
        m_row->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, position] {
            const QString patientId = m_open.at(position).patient.id; // The list is reloaded meanwhile.
            emit m_workspace.challengeRequested(patientId);
        });
    }
    for (std::size_t i = 0; i < m_buttons.size(); ++i) {
        m_buttons[i]->setVisible(i < m_open.size());
        if (i >= m_open.size()) {
            continue;
        }
        const auto& [patient, test] = m_open[i];
        const bool isProvoked = challengeOf(test).hasProvoked();
        const QString state = isProvoked ? Text::tr("not yet cleared to leave") : Text::tr("nothing given yet");
        const bool isToday = test.takenAt.date == QDate::currentDate();
        const QString since = isToday ? test.takenAt.time.toString("HH:mm") : formatTime(test.takenAt);
        m_buttons[i]->setText(QStringList{patient.label().replace('&', "&&"), since, state}.join(" · "));
        setRole(m_buttons[i], isProvoked ? "danger" : "compact");
    }
    setVisible(!m_open.empty());
}

} // namespace pulmo::ui
