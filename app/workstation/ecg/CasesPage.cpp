#include "app/workstation/common/Background.h"
#include "app/workstation/common/Reloader.h"
#include "app/workstation/ecg/EcgScreen.h"
#include "app/workstation/forms/FormDialog.h"
#include "app/workstation/widgets/TableView.h"
#include "core/clinic/lab/EcgLab.h"
#include "reports/tables/ClinicTables.h"
#include "reports/wording/Names.h"

#include <QFileDialog>
#include <QMenu>
#include <QVBoxLayout>

namespace pulmo::ui {

namespace {

class CasesPage final : public QWidget {
public:
    explicit CasesPage(Workspace& workspace) : m_workspace(workspace), m_lab(workspace.clinic())
    {
        m_label->setMenu(new QMenu(this));
        m_ecgTable->setSelectionMode(QAbstractItemView::ExtendedSelection);
        m_groupTable->setEmptyText(Text::tr("None yet. A model needs two groups or more, with ECGs of five patients in "
                                            "each; forty in each is far better."));
        m_ecgTable->setEmptyText(Text::tr("No patient has an ECG yet. Record or import some, or add a table of record, "
                                          "group and patient with its records beside it."));
        auto* grid = new QGridLayout(this);
        grid->setContentsMargins(0, 10, 0, 0);
        grid->setHorizontalSpacing(24);
        grid->addLayout(newHeadingBar(newLabel(Text::tr("Groups"), "heading"),
                                      {newAction(
                                           Text::tr("&New…"), "newGroup", [this] { editGroup({}); }, {}, "compact"),
                                       m_rename, m_remove}),
                        0, 0);
        grid->addLayout(
            newHeadingBar(newLabel(Text::tr("ECGs"), "heading"), {m_label, m_open, m_classify,
                                                                  newAction(
                                                                      Text::tr("&Add labelled records…"), "addRecords",
                                                                      [this] { addRecords(); }, {}, "compact")}),
            0, 1);
        grid->addWidget(m_groupTable, 1, 0);
        grid->addWidget(m_ecgTable, 1, 1);
        grid->setColumnStretch(0, 1);
        grid->setColumnStretch(1, 2);
        for (const TableView* table : {m_groupTable, m_ecgTable}) {
            connect(table, &QTableWidget::itemSelectionChanged, this, [this] { enableButtons(); });
        }
        connect(m_ecgTable, &QTableWidget::itemActivated, m_open, &QPushButton::click);
        new Reloader(this, workspace, [this](bool /*elsewhere*/) { reload(); });
    }

private:
    void reload()
    {
        const QStringList chosen = chosenIds();
        m_groups = m_lab.groups();
        m_ecgs = m_lab.ecgs();
        std::reverse(m_ecgs.begin(), m_ecgs.end());
        TextTable groups{{{Text::tr("Group"), false}, {Text::tr("ECGs")}, {Text::tr("Patients")}}};
        QHash<QString, QString> names;
        for (const EcgGroup& group : m_groups) {
            QStringList patients;
            for (const ListedEcg& listed : m_ecgs) {
                patients << (listed.ecg.groupId == group.id ? QStringList{listed.patient.id} : QStringList());
            }
            const QString count = QString::number(patients.size());
            patients.removeDuplicates();
            groups.rows.push_back(
                {{names[group.id] = group.name},
                 {count},
                 {QString::number(patients.size()),
                  patients.size() < fewestPatientsPerGroup ? TextTable::Tone::Flagged : TextTable::Tone::Plain}});
        }
        TextTable ecgs =
            wordTable({Text::tr("Patient"), Text::tr("Born"), Text::tr("Recorded"), Text::tr("Group"), {}});
        for (const auto& [ecg, patient] : m_ecgs) {
            ecgs.rows.push_back({{patient.label()},
                                 {formatDate(patient.birthDate), TextTable::Tone::Quiet},
                                 {formatTime(ecg.takenAt)},
                                 {names.value(ecg.groupId, "–"), TextTable::Tone::Strong},
                                 {ecg.simulated ? Text::tr("simulated") : QString(), TextTable::Tone::Quiet}});
        }
        m_groupTable->present(groups);
        m_ecgTable->present(ecgs);
        for (int row = 0; row < m_ecgTable->rowCount(); ++row) {
            if (chosen.contains(m_ecgs[static_cast<std::size_t>(row)].ecg.testId)) {
                m_ecgTable->selectionModel()->select(m_ecgTable->model()->index(row, 0),
                                                     QItemSelectionModel::Select | QItemSelectionModel::Rows);
            }
        }
        QMenu* menu = m_label->menu();
        menu->clear();
        for (std::size_t i = 0; i <= m_groups.size(); ++i) {
            const EcgGroup group = i < m_groups.size() ? m_groups[i] : EcgGroup{{}, Text::tr("No group")};
            // Queued, since the change fills this menu anew.
            connect(
                menu->addAction(QString(group.name).replace('&', "&&")), &QAction::triggered, this,
                [this, group] {
                    guarded(this, [&] { m_lab.label(chosenIds(), group.id); });
                    emit m_workspace.changed();
                },
                Qt::QueuedConnection);
        }
        enableButtons();
    }

    QStringList chosenIds() const
    {
        QStringList ids;
        for (const std::size_t row : m_ecgTable->selectedRows()) {
            ids << m_ecgs.at(row).ecg.testId;
        }
        return ids;
    }

    EcgGroup chosenGroup() const { return m_groups.at(m_groupTable->selectedRow().value()); }

    void enableButtons()
    {
        for (QPushButton* button : {m_rename, m_remove}) {
            button->setEnabled(m_groupTable->selectedRow().has_value());
        }
        for (QPushButton* button : {m_label, m_open, m_classify}) {
            button->setEnabled(m_ecgTable->selectedRow().has_value());
        }
    }

    void editGroup(const EcgGroup& group)
    {
        FormDialog dialog(this, "groupDialog",
                          group.id.isEmpty() ? Text::tr("New group") : Text::tr("Rename the group"), Text::tr("Save"));
        QLineEdit* name = newField("groupName", group.name);
        addField(dialog.form(), Text::tr("Name"), name);
        if (dialog.run([&] { m_lab.saveGroup({group.id, name->text()}); })) {
            emit m_workspace.changed();
        }
    }

    void removeGroup()
    {
        if (const EcgGroup group = chosenGroup(); confirm(
                this,
                Text::tr("Remove the group %1? Its ECGs stay, with no label, and so do the models.").arg(group.name),
                Text::tr("Remove"), Text::tr("Cancel"))) {
            m_lab.removeGroup(group.id);
            emit m_workspace.changed();
        }
    }

    void open(View view)
    {
        const EcgListing& ecg = m_ecgs.at(m_ecgTable->selectedRow().value()).ecg;
        emit m_workspace.showRequested(ecg.patientId, ecg.testId, view);
    }

    void addRecords()
    {
        const QString path =
            QFileDialog::getOpenFileName(this, Text::tr("A table of record, group and patient"), QDir::homePath());
        if (path.isEmpty()) {
            return;
        }
        std::vector<LabelledRecord> records;
        try {
            records = readLabels(path);
        } catch (const InputError& error) {
            throw Error(error.describe(QFileInfo(path).fileName()));
        }
        if (!confirm(this,
                     Text::tr("Add %1 records? Each patient of the table becomes a study code in this archive.")
                         .arg(records.size()),
                     Text::tr("Add them"), Text::tr("Cancel"))) {
            return;
        }
        QStringList leftOut;
        runInBackground(this, Text::tr("Storing the ECGs…"),
                        [&, sessionToken = m_workspace.clinic().sessionToken()](const Progress& progress) {
                            Clinic clinic(sessionToken);
                            leftOut = EcgLab(clinic).addCases(records, progress);
                        });
        emit m_workspace.changed();
        if (!leftOut.isEmpty()) {
            showMessage(this, Text::tr("Not everything was added"), firstLines(leftOut));
        }
    }

    Workspace& m_workspace;
    EcgLab m_lab;
    std::vector<EcgGroup> m_groups;
    std::vector<ListedEcg> m_ecgs;
    TableView* m_groupTable = new TableView("ecgGroups", Text::tr("Groups"), TableView::Height::Scrolling);
    TableView* m_ecgTable = new TableView("ecgCases", Text::tr("ECGs"), TableView::Height::Scrolling);
    QPushButton* m_rename = newAction(
        Text::tr("Rename…"), "renameGroup", [this] { editGroup(chosenGroup()); }, {}, "compact");
    QPushButton* m_remove = newAction(
        Text::tr("Remove…"), "removeGroup", [this] { removeGroup(); }, {}, "compact");
    QPushButton* m_label = newButton(Text::tr("&Label as…"), "labelCases", {}, "compact");
    QPushButton* m_open = newAction(
        Text::tr("Open"), "openCase", [this] { open(View::Results); }, {}, "compact");
    QPushButton* m_classify = newAction(
        Text::tr("&Classify"), "classifyCase", [this] { open(View::Classification); }, {}, "compact");
};

} // namespace

QWidget* newCasesPage(Workspace& workspace)
{
    return new CasesPage(workspace);
}

} // namespace pulmo::ui
