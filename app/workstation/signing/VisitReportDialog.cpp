#include "app/workstation/signing/VisitReportDialog.h"

#include "app/workstation/common/Background.h"
#include "app/workstation/review/Output.h"
#include "app/workstation/review/PagePictures.h"
#include "app/workstation/review/PagePreview.h"
#include "app/workstation/signing/InterpretationPanel.h"
#include "app/workstation/signing/SignDialog.h"
#include "core/records/Strings.h"
#include "reports/exchange/Dispatch.h"
#include "reports/exports/OutputFile.h"
#include "reports/visit/VisitDispatch.h"
#include "reports/visit/VisitInterpretation.h"
#include "reports/visit/VisitReport.h"

#include <QDialog>
#include <QMenu>
#include <QScreen>
#include <QShortcut>

namespace pulmo::ui {
namespace {

constexpr int sheetWidth = 794; // An A4 sheet at its true size.

/// What the physician has written on single tests starts the visit's text, so that signing the visit drops none of it.
void gatherOwnTexts(Clinic& clinic, const VisitFile& visit)
{
    Interpretations ofVisit(clinic, TextScope::Visit);
    if (!visit.first().care || ofVisit.draft(visit.draftHolder()) || !lastSignedText(visit).text.isEmpty()) {
        return;
    }
    QMap<QString, QString> texts;
    bool isOutdated = false;
    for (const CaseFile& file : visit.tests) {
        const QByteArray statement =
            file.signatures.empty() ? QByteArray() : file.signatures.back().values.value_or(SignedValues()).statement;
        const PhysicianText own =
            Interpretations(clinic).draft(file.review.test.id).value_or(physicianTextIn(statement));
        if (!own.text.isEmpty()) {
            texts[file.review.test.id] = own.text;
            isOutdated = isOutdated || own.basis != interpretationBasis(file);
        }
    }
    if (!texts.isEmpty()) {
        const QString basis = isOutdated ? QString() : interpretationBasis(visit);
        const InLanguage ofReport(visit.first().settings.languageOfReports());
        const QString text = automaticInterpretation(visit, texts).join('\n');
        ofVisit.saveDraft(visit.draftHolder(), visit.first().review.test.patientId, {text, basis});
    }
}

class VisitReportDialog final : public QDialog {
public:
    VisitReportDialog(QWidget* parent, Workspace& workspace, QString testId)
        : QDialog(parent), m_workspace(workspace), m_clinic(workspace.clinic()), m_testId(std::move(testId)),
          m_interpretation(new InterpretationPanel(workspace, TextScope::Visit))
    {
        setObjectName("visitReportDialog");
        setWindowTitle(Text::tr("Report of the visit"));
        resize(QSize(sheetWidth + 620, 1200).boundedTo(parent->screen()->availableSize() * 0.97));
        m_pages->setFixedWidth(sheetWidth + 20);
        auto* column = new QVBoxLayout;
        column->addWidget(m_heading);
        column->addWidget(m_interpretation, 1);
        column->addLayout(newButtonBar());
        auto* layout = new QHBoxLayout(this);
        layout->setSpacing(12);
        layout->addWidget(m_pages);
        layout->addLayout(column, 1);
        connect(m_interpretation, &InterpretationPanel::edited, this, [this] { showSigning(); });
        new QShortcut(Qt::Key_F2, this, m_interpretation, &InterpretationPanel::startEditing);
        new QShortcut(Qt::CTRL | Qt::Key_G, this, m_sign, &QPushButton::click);
        load();
        m_pages->setFocus();
    }

    bool isDone() const { return m_isDone; }

    void reject() override
    {
        if (!isWaitingForWork() && mayLeaveDrafts(this)) {
            QDialog::reject();
        }
    }

private:
    QLayout* newButtonBar()
    {
        QPushButton* exports = newButton(Text::tr("Export") + " ▾", "exportVisit");
        auto* menu = new QMenu(exports);
        menu->addAction("PDF…", this, [this] { output([this] { return saveReport(this, paperwork()); }); })
            ->setObjectName("exportVisit-pdf");
        for (const Channel channel : {Channel::Hl7, Channel::Fhir, Channel::Gdt}) {
            QAction* action = menu->addAction(nameOf(channel) + "…", this,
                                              [this, channel] { output([&] { return saveAs(channel); }); });
            action->setObjectName("exportVisit-" + keyText(channel));
        }
        exports->setMenu(menu);
        QPushButton* print = newAction(Text::tr("&Print…"), "printVisit", [this] {
            output([this] {
                previewAndPrint(this, paperwork());
                return QString();
            });
        });
        print->setShortcut(QKeySequence::Print);
        auto* bar = new QHBoxLayout;
        bar->addWidget(m_sign);
        bar->addWidget(print);
        bar->addWidget(exports);
        bar->addStretch();
        bar->addWidget(newAction(Text::tr("Close"), "close", [this] { reject(); }));
        for (int i = 0; i < bar->count(); ++i) {
            if (auto* button = qobject_cast<QPushButton*>(bar->itemAt(i)->widget())) {
                button->setAutoDefault(false);
            }
        }
        return bar;
    }

    void load()
    {
        std::vector<QImage> pictures;
        VisitFile visit;
        runWithoutInput([&, sessionToken = m_clinic.sessionToken(), pixelRatio = devicePixelRatioF()] {
            Clinic own(sessionToken);
            visit = openVisit(own, m_testId);
            gatherOwnTexts(own, visit);
            pictures = picturesOfPages(visitReport(visit, VisitParts::Results).toPdf(), sheetWidth, pixelRatio);
        });
        if (!m_visit.tests.empty() && visit.first().review.test.patientId != m_visit.first().review.test.patientId) {
            throw Conflict();
        }
        m_visit = std::move(visit);
        m_pages->present(pictures);
        m_heading->setText(describeVisit(m_visit));
        m_interpretation->present(m_visit);
        showSigning();
    }

    void showSigning()
    {
        const bool isSettled = m_visit.currentSignature() && !m_interpretation->isAmended() && !isReanalysed(m_visit);
        m_sign->setVisible(m_visit.first().care.has_value());
        m_sign->setEnabled(!isSettled);
        m_sign->setText(isSettled ? Text::tr("Signed") : Text::tr("&Sign…"));
        setRole(m_sign, isSettled ? "done" : "primary");
    }

    QString fileName() const
    {
        const Patient& person = m_visit.first().person();
        return joinPresent({safeFileName(person.name().isEmpty() ? person.number() : person.name()), "visit",
                            m_visit.first().review.test.takenAt.date.toString(Qt::ISODate)},
                           "-");
    }

    Paperwork paperwork()
    {
        Paperwork work;
        work.printout = visitReport(m_visit);
        work.fileName = fileName();
        work.release = [this](AuditAction how) { releaseVisit(m_clinic, m_visit, how); };
        if (m_visit.first().care && m_visit.currentSignature()) {
            work.storedPdf = visitPdf(m_clinic, m_visit);
            work.printout.paint = [pdf = work.storedPdf](PageWriter& page) { paintStoredPdf(pdf, page); };
        }
        return work;
    }

    QString saveAs(Channel channel)
    {
        const QString suffix = channel == Channel::Fhir ? "json" : keyText(channel);
        QString path = askSavePath(this, Text::tr("Export the results"), fileName(), suffix);
        if (!path.isEmpty()) {
            exportMessage(m_clinic, m_visit, channel, path);
        }
        return path;
    }

    void output(const std::function<QString()>& write)
    {
        if (m_interpretation->hasUnsignedText() &&
            !confirm(this, Text::tr("Your interpretation is not signed yet, and only a signed one is on the report."),
                     Text::tr("Continue without it"), Text::tr("Cancel"))) {
            return;
        }
        guarded(this, [&] {
            m_interpretation->keepDrafts();
            load(); // Another program may have changed a test since it was shown.
            if (const QString path = write(); !path.isEmpty()) {
                emit m_workspace.announced(Text::tr("Saved %1").arg(path));
            }
        });
    }

    void sign()
    {
        m_interpretation->keepDrafts();
        Signed outcome = Signed::No;
        // After a conflict, the visit is shown as it is now.
        guarded(this, [&] { outcome = askToSign(this, m_clinic, VisitFile(m_visit), m_interpretation->chosenText()); });
        if (outcome != Signed::No) {
            m_interpretation->markSigned(m_visit.draftHolder());
        }
        load();
        if (outcome == Signed::ToPrint) {
            m_isDone = printAtOnce(this, paperwork());
        }
        if (outcome == Signed::Yes || m_isDone) {
            emit m_workspace.announced(Text::tr("The visit is signed. Ctrl+J opens the next test to review."));
            accept();
        }
    }

    Workspace& m_workspace;
    Clinic& m_clinic;
    QString m_testId;
    VisitFile m_visit;
    bool m_isDone = false;
    InterpretationPanel* m_interpretation;
    PagePictures* m_pages = new PagePictures("visitPages");
    QLabel* m_heading = newParagraph("visitHeading", "heading");
    QPushButton* m_sign = newAction({}, "signVisit", [this] { sign(); });
};

} // namespace

bool reviewVisit(QWidget* parent, Workspace& workspace, const QString& testId)
{
    VisitReportDialog dialog(parent, workspace, testId);
    dialog.exec();
    emit workspace.changed();
    return dialog.isDone();
}

} // namespace pulmo::ui
