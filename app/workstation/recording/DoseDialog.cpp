#include "app/workstation/recording/DoseDialog.h"

#include "app/workstation/forms/Fields.h"
#include "core/kinds/DoseInterval.h"
#include "core/records/Error.h"

#include <QCheckBox>
#include <QSettings>

namespace pulmo::ui {
namespace {

int waitMinutesIn(const QLineEdit* field)
{
    return static_cast<int>(std::lround(numberWithin(field, plausibleWaitMinutes)));
}

struct PresetRow {
    QLineEdit* drug;
    QLineEdit* dose;
    QLineEdit* wait;

    bool isEmpty() const { return (drug->text() + dose->text() + wait->text()).trimmed().isEmpty(); }
};

void editDosePresets(QWidget* parent, Clinic& clinic)
{
    FormDialog dialog(parent, "dosePresetsDialog", Text::tr("Bronchodilator presets"), Text::tr("Save"));
    const std::vector<DosePreset> presets = Doses(clinic).presets();
    const QStringList headings{Text::tr("Drug"), Text::tr("Dose"), Text::tr("Wait (min)")};
    auto* grid = new QGridLayout;
    for (int column = 0; column < headings.size(); ++column) {
        grid->addWidget(newLabel(headings[column], "quiet"), 0, column);
        grid->setColumnStretch(column, 4 - column);
    }
    std::vector<PresetRow> rows;
    constexpr std::size_t spareRows = 2;
    for (std::size_t i = 0; i < presets.size() + spareRows; ++i) {
        const DosePreset preset = i < presets.size() ? presets[i] : DosePreset();
        const QString wait = i < presets.size() ? QString::number(preset.waitMinutes) : QString();
        const int line = static_cast<int>(i) + 1;
        const auto add = [&](int column, const char* name, const QString& text) {
            QLineEdit* field = newField(name, text);
            field->setObjectName(name + QString::number(line));
            field->setAccessibleName(QString("%1 %2").arg(headings[column]).arg(line));
            grid->addWidget(field, line, column);
            return field;
        };
        rows.push_back(
            {add(0, "presetDrug", preset.drug), add(1, "presetDose", preset.dose), add(2, "presetWait", wait)});
    }
    dialog.form().addRow(grid);
    dialog.addNote(Text::tr("They hold for the whole clinic. Empty a row to remove it."));
    dialog.run([&] {
        std::vector<DosePreset> typed;
        for (const PresetRow& row : rows) {
            if (!row.isEmpty()) {
                typed.push_back({row.drug->text(), row.dose->text(), waitMinutesIn(row.wait)});
            }
        }
        Doses(clinic).savePresets(typed);
    });
}

class DoseForm : public FormDialog {
public:
    DoseForm(QWidget* parent, Clinic& clinic, const QString& person, const Bronchodilator& known)
        : FormDialog(parent, "bronchodilatorDialog", Text::tr("Bronchodilator"),
                     known == Bronchodilator() ? Text::tr("Start the wait") : Text::tr("Save")),
          m_clinic(clinic), m_givenAt(known == Bronchodilator() ? QTime::currentTime() : known.givenAt)
    {
        buildForm(person);
        const bool isKnown = known != Bronchodilator();
        form().setRowVisible(m_notGiven, isKnown);
        listPresets();
        if (isKnown) {
            m_preset->setCurrentIndex(-1);
            fill({known.drug, known.dose, known.waitMinutes.value_or(leastWaitMinutes)});
        }
    }

    Bronchodilator value() const
    {
        if (m_notGiven->isChecked()) {
            return {};
        }
        // A new dose's untouched time is that of the answer, since the puffs may be given while the form is open.
        QTime givenAt = m_notGiven->isHidden() ? QTime::currentTime() : m_givenAt;
        if (m_time->isModified()) {
            givenAt = QTime::fromString(m_time->text().trimmed(), "H:mm");
        }
        if (!givenAt.isValid() || secondsAfterDose(givenAt, QTime::currentTime()) < 0) {
            throw Error(Text::tr("Write the time of the dose as 14:30. It cannot be in the future."));
        }
        if (m_drug->text().trimmed().isEmpty()) {
            throw Error(Text::tr("Name the drug."));
        }
        const int waitMinutes = waitMinutesIn(m_wait);
        if (m_preset->currentIndex() >= 0) {
            QSettings().setValue("lab/dosePreset", m_preset->currentIndex());
        }
        const QTime toTheSecond = givenAt.addMSecs(-givenAt.msec());
        return {m_drug->text().simplified(), m_dose->text().simplified(), toTheSecond, waitMinutes};
    }

private:
    void buildForm(const QString& person)
    {
        m_preset->setObjectName("dosePreset");
        m_preset->setAccessibleName(Text::tr("Preset"));
        m_notGiven->setObjectName("notGiven");
        auto* presets = new QHBoxLayout;
        presets->addWidget(m_preset, 1);
        QPushButton* edit = newAction(Text::tr("&Edit…"), "editDosePresets", [this] {
            editDosePresets(this, m_clinic);
            listPresets();
        });
        edit->setAutoDefault(false);
        presets->addWidget(edit);
        addNote(person, "heading");
        form().addRow(Text::tr("Preset"), presets);
        addField(form(), Text::tr("Drug"), m_drug);
        addField(form(), Text::tr("Dose"), m_dose);
        addField(form(), Text::tr("Time of dose"), m_time);
        addField(form(), Text::tr("Wait (min)"), m_wait);
        form().addRow(m_notGiven);
        connect(m_preset, &QComboBox::currentIndexChanged, this, [this](int position) {
            if (position >= 0) {
                fill(m_presets.at(static_cast<std::size_t>(position)));
            }
        });
        m_preset->setFocus();
    }

    void listPresets()
    {
        m_preset->clear();
        m_presets = Doses(m_clinic).presets();
        for (const DosePreset& preset : m_presets) {
            m_preset->addItem(
                Text::tr("%1, wait %2 min").arg(joinPresent({preset.drug, preset.dose}, " ")).arg(preset.waitMinutes));
        }
        m_preset->setCurrentIndex(std::clamp(QSettings().value("lab/dosePreset").toInt(), 0, m_preset->count() - 1));
    }

    void fill(const DosePreset& preset)
    {
        m_drug->setText(preset.drug);
        m_dose->setText(preset.dose);
        m_wait->setText(QString::number(preset.waitMinutes));
    }

    Clinic& m_clinic;
    QTime m_givenAt;
    std::vector<DosePreset> m_presets;
    QComboBox* m_preset = new QComboBox;
    QLineEdit* m_drug = newField("drug");
    QLineEdit* m_dose = newField("dose");
    QLineEdit* m_time = newField("doseTime", m_givenAt.toString("HH:mm"));
    QLineEdit* m_wait = newField("doseWait");
    QCheckBox* m_notGiven = new QCheckBox(Text::tr("It was &not given after all"));
};

} // namespace

bool askDose(QWidget* parent, Clinic& clinic, const QString& person, const Bronchodilator& known,
             const std::function<void(const Bronchodilator&)>& take)
{
    DoseForm form(parent, clinic, person, known);
    return form.run([&] { take(form.value()); });
}

QString formatCountdown(int seconds)
{
    return QString("%1:%2").arg(seconds / 60).arg(seconds % 60, 2, 10, QChar('0'));
}

} // namespace pulmo::ui
