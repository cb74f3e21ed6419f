#include "app/workstation/challenge/ChallengeDialogs.h"

#include "core/clinic/challenge/ChallengeSchedules.h"
#include "core/records/notices/Notice.h"
#include "reports/kinds/challenge/ChallengeText.h"

#include "app/workstation/forms/Fields.h"

#include <QCheckBox>

namespace pulmo::ui {
namespace {

/// Edits one schedule at a time, and saves all of them together.
class ScheduleDialog : public FormDialog {
public:
    ScheduleDialog(QWidget* parent, std::vector<ChallengeSchedule> schedules)
        : FormDialog(parent, "schedulesDialog", Text::tr("Challenge schedules"), Text::tr("Save")),
          m_schedules(std::move(schedules))
    {
        m_choice->setObjectName("editedSchedule");
        m_choice->setAccessibleName(Text::tr("Dose schedule"));
        m_choice->setMinimumWidth(300);
        m_addsUp->setObjectName("addsUp");
        m_hasDiluent->setObjectName("hasDiluent");
        auto* top = new QHBoxLayout;
        top->addWidget(m_choice, 1);
        for (QPushButton* button : {m_copy, m_remove}) {
            button->setAutoDefault(false);
            top->addWidget(button);
        }
        form().addRow(top);
        addField(form(), Text::tr("Name of the schedule"), m_name);
        addField(form(), Text::tr("Agent"), m_agent);
        addField(form(), Text::tr("Measured by"), m_index);
        addField(form(), Text::tr("Steps"), m_doses);
        addField(form(), Text::tr("Inhalation or exercise (s)"), m_giving);
        addField(form(), Text::tr("Measure after each dose at (s)"), m_times);
        addField(form(), Text::tr("Rise of Rint that counts (%)"), m_rise);
        form().addRow(m_hasDiluent);
        form().addRow(m_addsUp);
        addNote(Text::tr("They hold for the whole clinic. The dose that a nebuliser delivers depends on its output, so "
                         "enter your own. Stored challenges keep the schedule that they were done by."));
        connect(m_choice, &QComboBox::activated, this, [this](int chosen) {
            guarded(this, [&] {
                m_choice->setCurrentIndex(static_cast<int>(m_shown));
                takeFields();
                present(static_cast<std::size_t>(chosen));
            });
        });
        for (QComboBox* box : {m_agent, m_index}) {
            connect(box, &QComboBox::currentIndexChanged, this, [this] { enableFields(); });
        }
        present(0);
    }

    /// Throws Error if a field makes no sense.
    const std::vector<ChallengeSchedule>& takeFields()
    {
        constexpr Range seconds{0, 1200};
        ChallengeSchedule schedule = m_schedules[m_shown];
        // A built-in name that stays as it is keeps its translations.
        if (const QString name = m_name->text().simplified(); name != inWords(schedule.name)) {
            schedule.name = name;
        }
        schedule.agent = choiceIn<Agent>(m_agent).value_or(Agent::Unknown);
        schedule.index = choiceIn<ChallengeIndex>(m_index).value_or(ChallengeIndex::Fev1);
        schedule.doses = numbersIn(m_doses);
        schedule.addsUp = m_addsUp->isEnabled() && m_addsUp->isChecked();
        schedule.hasDiluent = m_hasDiluent->isEnabled() && m_hasDiluent->isChecked();
        schedule.givingS = qRound(numberWithin(m_giving, seconds));
        schedule.measureAtS.clear();
        for (const double time : m_times->isEnabled() ? numbersIn(m_times) : std::vector<double>()) {
            schedule.measureAtS.push_back(seconds.contains(time) ? qRound(time) : -1);
        }
        schedule.rintRisePercent = numberIn(m_rise).value_or(0);
        validate(schedule);
        m_schedules[m_shown] = std::move(schedule);
        return m_schedules;
    }

private:
    void present(std::size_t position)
    {
        m_shown = position;
        m_choice->clear();
        for (const ChallengeSchedule& schedule : m_schedules) {
            m_choice->addItem(inWords(schedule.name));
        }
        m_choice->setCurrentIndex(static_cast<int>(position));
        const ChallengeSchedule& schedule = m_schedules[position];
        m_name->setText(inWords(schedule.name));
        m_agent->setCurrentIndex(m_agent->findData(keyText(schedule.agent)));
        m_index->setCurrentIndex(m_index->findData(keyText(schedule.index)));
        m_doses->setText(numberList(schedule.doses));
        m_giving->setText(QString::number(schedule.givingS));
        m_times->setText(numberList({schedule.measureAtS.begin(), schedule.measureAtS.end()}));
        m_rise->setText(decimal(schedule.rintRisePercent));
        m_hasDiluent->setChecked(schedule.hasDiluent);
        m_addsUp->setChecked(schedule.addsUp);
        m_remove->setEnabled(m_schedules.size() > 1);
        enableFields();
    }

    void enableFields()
    {
        const std::optional<Agent> agent = choiceIn<Agent>(m_agent);
        m_addsUp->setEnabled(agent == Agent::Methacholine);
        m_hasDiluent->setEnabled(agent != Agent::Exercise);
        m_times->setEnabled(agent != Agent::Exercise);
        m_rise->setEnabled(choiceIn<ChallengeIndex>(m_index) == ChallengeIndex::Rint);
    }

    void copy()
    {
        ChallengeSchedule copied = takeFields()[m_shown];
        copied.name = Text::tr("Copy of %1").arg(inWords(copied.name));
        m_schedules.push_back(std::move(copied));
        present(m_schedules.size() - 1);
        m_name->setFocus();
        m_name->selectAll();
    }

    void remove()
    {
        m_schedules.erase(m_schedules.begin() + static_cast<std::ptrdiff_t>(m_shown));
        present(0);
    }

    std::vector<ChallengeSchedule> m_schedules;
    std::size_t m_shown = 0;
    QComboBox* m_choice = new QComboBox;
    QPushButton* m_copy = newAction(Text::tr("Add a copy"), "copySchedule", [this] { copy(); });
    QPushButton* m_remove = newAction(Text::tr("Delete"), "deleteSchedule", [this] { remove(); });
    QLineEdit* m_name = newField("scheduleName");
    QComboBox* m_agent = newChoice<Agent>("agent", {});
    QComboBox* m_index = newChoice<ChallengeIndex>("measuredBy", {});
    QLineEdit* m_doses = newField("scheduleDoses");
    QLineEdit* m_giving = newField("givingS");
    QLineEdit* m_times = newField("measureAtS");
    QLineEdit* m_rise = newField("rintRise");
    QCheckBox* m_hasDiluent = new QCheckBox(Text::tr("Begin with the diluent, or the empty capsule"));
    QCheckBox* m_addsUp = new QCheckBox(Text::tr("Add up methacholine's doses for a cumulative PD20"));
};

} // namespace

bool editChallengeSchedules(QWidget* parent, Clinic& clinic)
{
    ScheduleDialog dialog(parent, ChallengeSchedules(clinic).all());
    return dialog.run([&] { ChallengeSchedules(clinic).save(dialog.takeFields()); });
}

} // namespace pulmo::ui
