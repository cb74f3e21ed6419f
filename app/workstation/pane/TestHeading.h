#pragma once

#include "app/workstation/common/TestLoader.h"
#include "app/workstation/common/Workspace.h"
#include "app/workstation/widgets/Widgets.h"

namespace pulmo::ui {

/// Who the patient is, and the buttons for what can be done with their test.
class TestHeading : public QWidget {
    Q_OBJECT

public:
    TestHeading(Workspace& workspace, QMenu* testMenu);

    void present(const LoadedTest& shown);
    /// `isAmended`: the interpretation now differs from the signed one.
    void showSigning(const std::optional<CaseFile>& file, bool isAmended);

signals:
    void assignRequested();
    void signRequested();
    void pdfRequested();
    void printRequested();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void placeBadge();
    QString factsOf(const Patient& person);
    void showBanners(const LoadedTest& shown, const Patient& person);
    void showButtons(const LoadedTest& shown);

    Workspace& m_workspace;
    Patient m_patient;
    ElidedLabel* m_name = new ElidedLabel("patientName", "title");
    ElidedLabel* m_facts = new ElidedLabel("patientFacts", "quiet");
    QLabel* m_badge = newLabel({}, "badge");
    QLabel* m_badgeBelow = newLabel({}, "badge"); ///< Stands in where the name needs the room.
    QLabel* m_doubt = newParagraph("unassignedReason", "notice");
    QPushButton* m_editPatient = newButton(tr("Patient"), "patientMenu", "edit");
    QPushButton* m_sign = newButton(tr("Sign…"), "sign", "sign");
    QPushButton* m_assign = newButton(tr("&Assign…"), "assign", "patients", "primary");
    QPushButton* m_newTest = newButton(tr("New test"), "newTest", "spirometry");
    QPushButton* m_import = newButton(tr("Import…"), "import", "import");
    QPushButton* m_pdf = newButton(tr("PDF…"), "pdf", "page");
    QPushButton* m_print = newButton(tr("Print…"), "print", "print", "primary");
    QPushButton* m_more = newButton(tr("&Test"), "testMenu", "more");
};

} // namespace pulmo::ui
