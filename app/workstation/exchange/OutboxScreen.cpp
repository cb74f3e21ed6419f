#include "app/workstation/exchange/OutboxScreen.h"

#include "app/workstation/common/Reloader.h"
#include "app/workstation/forms/FormDialog.h"
#include "app/workstation/widgets/TableView.h"
#include "app/workstation/widgets/Widgets.h"
#include "reports/exchange/Dispatch.h"
#include "reports/tables/ExchangeTables.h"
#include "reports/wording/Names.h"

#include <QFrame>
#include <QUrl>
#include <QVBoxLayout>

namespace pulmo::ui {

namespace {

class OutboxScreen final : public QFrame {
public:
    explicit OutboxScreen(Workspace& workspace) : m_workspace(workspace)
    {
        setObjectName("sheet");
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(18, 8, 16, 6);
        layout->addLayout(newHeadingBar(newLabel(Text::tr("Outbox"), "title"),
                                        {m_open, m_samePatient, m_removed, m_takeBack, m_tryAgain}));
        layout->addWidget(m_receivers);
        layout->addWidget(m_problems);
        layout->addWidget(m_table, 1);
        m_takeBack->setVisible(workspace.clinic().has(Right::Print));
        m_table->setEmptyText(
            Text::tr("Nothing has been sent yet. A test goes out when it is signed, or by Send in its Test menu."));
        connect(m_table, &TableView::itemSelectionChanged, this, [this] { showButtons(); });
        connect(m_table, &TableView::activated, m_open, &QPushButton::click);
        connect(&workspace, &Workspace::outboxChanged, this, [this] {
            if (isVisible()) {
                guarded(this, [this] { reload(); });
            }
        });
        new Reloader(this, workspace, [this](bool /*elsewhere*/) { reload(); });
    }

protected:
    void showEvent(QShowEvent* /*event*/) override
    {
        guarded(this, [this] { reload(); });
    }

private:
    OutboxLine chosenLine() const
    {
        const std::size_t row = m_table->selectedRow().value_or(m_lines.size());
        return row < m_lines.size() ? m_lines[row] : OutboxLine{{.state = DeliveryState::Delivered}};
    }

    OutgoingMessage chosen() const { return chosenLine().outgoing; }

    void reload()
    {
        Outbox outbox(m_workspace.clinic());
        const QString chosenId = chosen().id;
        const ExchangeSettings settings = outbox.settings();
        const auto named = [](Channel channel, const QString& place) {
            return place.isEmpty() ? place : nameOf(channel) + ' ' + place;
        };
        const QString places = joinPresent({named(Channel::Hl7, settings.hl7Address),
                                            named(Channel::Fhir, QUrl(settings.fhirUrl).toDisplayString()),
                                            named(Channel::Gdt, settings.gdtFolder)},
                                           "  ·  ");
        m_receivers->setText(
            places.isEmpty() ? Text::tr("No receiver is set up. Technical staff set one under Admin, Record system.")
                             : Text::tr("Results go to: %1").arg(places));
        showText(m_problems, m_workspace.folderProblems.isEmpty()
                                 ? QString()
                                 : Text::tr("These were not taken in, and are still in their folder:") + '\n' +
                                       firstLines(m_workspace.folderProblems));
        m_lines = outbox.lines();
        m_table->present(outboxTable(m_lines));
        const auto kept = std::ranges::find(m_lines, chosenId, [](const OutboxLine& line) { return line.outgoing.id; });
        m_table->selectRow(kept == m_lines.end() ? 0 : static_cast<int>(kept - m_lines.begin()));
        showButtons();
    }

    void showButtons()
    {
        m_open->setEnabled(!chosen().id.isEmpty());
        m_removed->setVisible(m_workspace.clinic().has(Right::Print) &&
                              std::ranges::any_of(m_lines, &OutboxLine::isMisfiled));
        m_removed->setEnabled(chosenLine().isMisfiled);
        const auto isInDoubt = [](const OutboxLine& line) { return line.outgoing.awaitsConfirmation(); };
        m_samePatient->setVisible(m_workspace.clinic().has(Right::Print) && std::ranges::any_of(m_lines, isInDoubt));
        m_samePatient->setEnabled(isInDoubt(chosenLine()));
        m_takeBack->setEnabled(chosen().isOpen());
        m_tryAgain->setEnabled(
            std::ranges::any_of(m_lines, [](const OutboxLine& line) { return line.outgoing.isOpen(); }));
    }

    void openTest()
    {
        const Test test = m_workspace.clinic().outline(chosen().testId);
        emit m_workspace.showRequested(test.patientId, test.id);
    }

    void askAboutPatient()
    {
        const OutboxLine line = chosenLine();
        FormDialog dialog(this, "samePatientDialog", Text::tr("Is it the same person?"), Text::tr("The same person"));
        const Patient& patient = line.patient;
        const QString details = joinPresent({patient.label(), patient.birthDate.toString(Qt::ISODate)}, ", ");
        dialog.addNote(Text::tr("In PulmoDesk: %1.").arg(details) + '\n' + line.outgoing.problem, "card");
        dialog.addNote(
            Text::tr("If it is the same person, this result and their later ones go into that record. If not, "
                     "cancel, correct the patient's ID or the test's patient, and send the test again."),
            "");
        const auto confirmIt = [&] {
            Outbox(m_workspace.clinic()).confirmPatient(line.outgoing.id, line.outgoing.doubtedPatient);
        };
        if (dialog.run(confirmIt, FormDialog::Default::Refusal)) {
            emit m_workspace.changed();
        }
    }

    void takeBack()
    {
        const OutgoingMessage outgoing = chosen();
        const QString outcome =
            outgoing.isWithdrawal()
                ? Text::tr("The record system will not learn of the withdrawal, and keeps the result.")
                : Text::tr("The record system will not get this result unless it is sent again.");
        if (confirm(this, outcome, Text::tr("Take it back"), Text::tr("Cancel"))) {
            Outbox(m_workspace.clinic()).takeBack(outgoing.id);
            emit m_workspace.changed();
        }
    }

    void tryAgain()
    {
        Outbox outbox(m_workspace.clinic());
        for (const OutboxLine& line : outbox.lines(0)) {
            if (line.outgoing.isOpen()) {
                outbox.tryAgain(line.outgoing.id);
            }
        }
        emit m_workspace.announced(Text::tr("Trying again…"));
    }

    Workspace& m_workspace;
    std::vector<OutboxLine> m_lines;
    QLabel* m_receivers = newParagraph("receivers", "quiet");
    QLabel* m_problems = newParagraph("folderProblems", "notice");
    TableView* m_table = new TableView("outboxTable", Text::tr("Outbox"), TableView::Height::Scrolling);
    QPushButton* m_open = newAction(
        Text::tr("Show the test"), "showTest", [this] { openTest(); }, "page");
    QPushButton* m_removed = newAction(Text::tr("Confirm removal…"), "confirmRemoval",
                                       [this] { askAboutRemoval(this, m_workspace, chosenLine()); });
    QPushButton* m_samePatient =
        newAction(Text::tr("Compare the patients…"), "samePatient", [this] { askAboutPatient(); });
    QPushButton* m_takeBack = newAction(
        Text::tr("Take it back") + "…", "takeBack", [this] { takeBack(); }, "stop");
    QPushButton* m_tryAgain = newAction(
        Text::tr("Try again now"), "tryAgain", [this] { tryAgain(); }, "send", "primary");
};

} // namespace

QWidget* newOutboxScreen(Workspace& workspace)
{
    return new OutboxScreen(workspace);
}

void askAboutRemoval(QWidget* parent, Workspace& workspace, const OutboxLine& line)
{
    FormDialog dialog(parent, "removalDialog", Text::tr("A result in the wrong record"),
                      Text::tr("It has been removed"));
    const Patient& patient = line.patient;
    const QString born =
        patient.birthDate.isValid() ? Text::tr("born %1").arg(formatDate(patient.birthDate)) : QString();
    dialog.addNote(
        joinPresent({patient.label(), born, patient.number()}, " · ") + '\n' +
            Text::tr("Test of %1, delivered as %2 on %3")
                .arg(formatDate(line.takenAt.date), nameOf(line.outgoing.channel), formatTime(line.outgoing.endedAt)),
        "card");
    dialog.addNote(
        line.isWithdrawnSince
            ? Text::tr("The test is no longer this patient's. A withdrawal was delivered, but only the record "
                       "system can show whether the result has gone. Look there first. Your confirmation goes "
                       "into the audit trail.")
            : Text::tr("The test is no longer this patient's, and no withdrawal has been delivered. Remove it "
                       "from their record in the record system first. Your confirmation goes into the audit trail."),
        "");
    if (dialog.run([&] { Outbox(workspace.clinic()).confirmRemoval(line.outgoing.id); })) {
        emit workspace.changed();
        emit workspace.outboxChanged();
    }
}

} // namespace pulmo::ui
