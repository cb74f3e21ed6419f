#include "app/workstation/pane/TestHeading.h"

#include "app/workstation/patients/PatientMenu.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "reports/exchange/SignedResult.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/Names.h"
#include "reports/wording/SoundText.h"

#include <QEvent>
#include <QMenu>
#include <QShortcut>

namespace pulmo::ui {
namespace {

void setShortcut(QPushButton* button, const QKeySequence& keys, const QString& what)
{
    button->setShortcut(keys);
    button->setToolTip(QString("%1 (%2)").arg(what, keys.toString(QKeySequence::NativeText)));
}

} // namespace

TestHeading::TestHeading(Workspace& workspace, QMenu* testMenu) : m_workspace(workspace)
{
    auto* bar = new QHBoxLayout;
    bar->setSpacing(6);
    bar->addLayout(newPersonHeading(m_name, m_badge, m_facts), 1);
    for (QPushButton* button : {m_assign, m_editPatient, m_newTest, m_import, m_more, m_sign, m_pdf, m_print}) {
        bar->addWidget(button);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(bar);
    layout->addWidget(m_badgeBelow, 0, Qt::AlignLeft);
    layout->addWidget(m_doubt);
    m_facts->installEventFilter(this);
    m_badgeBelow->setObjectName("badge");
    m_badge->setObjectName("badge");
    m_more->setMenu(testMenu);
    testMenu->setParent(this, testMenu->windowFlags());
    m_editPatient->setMenu(newPatientMenu(m_editPatient, m_workspace, [this] { return m_patient; }));

    new QShortcut(Qt::CTRL | Qt::Key_G, m_sign, m_sign, &QPushButton::click);
    setShortcut(m_pdf, QKeySequence::Save, tr("Save the report as PDF"));
    setShortcut(m_print, QKeySequence::Print, tr("Preview and print the report"));
    setShortcut(m_newTest, Qt::CTRL | Qt::Key_T, tr("Run spirometry now"));
    connect(m_assign, &QPushButton::clicked, this, &TestHeading::assignRequested);
    connect(m_sign, &QPushButton::clicked, this, &TestHeading::signRequested);
    connect(m_pdf, &QPushButton::clicked, this, &TestHeading::pdfRequested);
    connect(m_print, &QPushButton::clicked, this, &TestHeading::printRequested);
    connect(m_import, &QPushButton::clicked, &m_workspace, &Workspace::importRequested);
    connect(m_newTest, &QPushButton::clicked, this, [this] { emit m_workspace.liveTestRequested(m_patient.id); });
}

void TestHeading::present(const LoadedTest& shown)
{
    m_patient = shown.patient.value_or(Patient());
    const Patient person = shown.patient.value_or(shown.outline ? shown.outline->claimed : Patient());
    setVisible(shown.outline || shown.patient);
    m_name->setWholeText(person.label());
    m_facts->setWholeText(factsOf(person));
    showBanners(shown, person);
    showButtons(shown);
}

bool TestHeading::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize) {
        // Not in the middle of the layout's own work.
        QMetaObject::invokeMethod(this, &TestHeading::placeBadge, Qt::QueuedConnection);
    }
    return false;
}

void TestHeading::placeBadge()
{
    constexpr int gap = 10;
    // The line of facts is as wide as the room that the buttons leave.
    const bool fits = m_name->sizeHint().width() + gap + m_badge->sizeHint().width() <= m_facts->width();
    const bool hasBadge = !m_badge->text().isEmpty();
    m_badge->setVisible(hasBadge && fits);
    m_badgeBelow->setVisible(hasBadge && !fits);
}

QString TestHeading::factsOf(const Patient& person)
{
    QStringList physicians;
    try {
        if (!m_patient.id.isEmpty()) {
            for (const Account& account : PatientAdmin(m_workspace.clinic()).physiciansOf(m_patient.id)) {
                physicians << account.name;
            }
        }
    } catch (const Error&) {
        // The page under the heading gives the cause.
    }
    QString born = tr("Birth date not known");
    if (person.isStudySubject()) {
        born = tr("Known by a study code only");
    } else if (person.birthDate.isValid()) {
        born = tr("Born %1").arg(formatDate(person.birthDate));
    }
    const QString number =
        person.number().isEmpty() || person.isStudySubject() ? QString() : tr("ID %1").arg(person.number());
    return joinPresent({born, number, person.diagnosis, physicians.join(", "), person.contact.phone}, " · ");
}

void TestHeading::showBanners(const LoadedTest& shown, const Patient& person)
{
    QStringList banners = shown.file ? badgesOf(*shown.file) : QStringList();
    if (!shown.file && person.simulated) {
        banners << tr("Simulated data");
    }
    m_badge->setText(banners.join(" · "));
    m_badgeBelow->setText(m_badge->text());
    placeBadge();
    if (shown.file && hasChangedSinceSigned(*shown.file) && !shown.file->review.test.withdrawn) {
        showText(m_doubt, tr("%1. Sign again to make a new version.").arg(changedSinceSigned()));
    } else {
        showText(m_doubt, shown.outline ? inWords(shown.outline->unassignedReason) : QString());
    }
}

void TestHeading::showButtons(const LoadedTest& shown)
{
    const Clinic& clinic = m_workspace.clinic();
    const bool mayRun = clinic.has(Right::RunTests);
    for (QPushButton* button : {m_editPatient, m_newTest, m_import, m_print}) {
        button->setVisible(shown.patient && mayRun);
    }
    m_assign->setVisible(shown.outline && clinic.has(Right::Assign) && (!shown.patient || !shown.file));
    m_more->setVisible(mayRun);
    m_pdf->setVisible(mayRun);
    const bool hasResults = shown.file && traitsOf(shown.file->review.test).hasResults;
    m_more->setEnabled(shown.file.has_value());
    m_pdf->setEnabled(hasResults);
    m_print->setEnabled(hasResults);
}

void TestHeading::showSigning(const std::optional<CaseFile>& file, bool isAmended)
{
    if (!file) {
        m_sign->hide();
        return;
    }
    const Test& test = file->review.test;
    const std::optional<Signature> signature = file->currentSignature();
    const bool isSettled = signature && !isAmended && describeReanalysis(*file).isEmpty();
    const bool isSignable = traitsOf(test).hasResults && !test.withdrawn && !test.flags.contains(TestFlag::OtherBody) &&
                            !test.flags.contains(TestFlag::Unfinished);
    m_sign->setVisible(file->care || signature);
    m_sign->setEnabled(isSignable && file->care && !isSettled);
    m_sign->setText(isSettled ? tr("Signed") : tr("Sign…"));
    setRole(m_sign, isSettled ? "done" : "");
    m_sign->setToolTip(signature ? plainToolTip(tr("Version %1, by %2 on %3")
                                                    .arg(QString::number(signature->version), signature->signer,
                                                         formatTime(signature->at)))
                                 : tr("Sign the report (Ctrl+G)"));
}

} // namespace pulmo::ui
