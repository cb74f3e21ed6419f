#include "app/workstation/signing/SignDialog.h"

#include "app/workstation/common/Background.h"
#include "app/workstation/review/PagePictures.h"
#include "app/workstation/signing/InterpretationPanel.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/clinic/lab/Doses.h"
#include "core/clinic/orders/Orders.h"
#include "core/records/Error.h"
#include "reports/exchange/Dispatch.h"
#include "reports/exchange/SignedResult.h"
#include "reports/visit/VisitDispatch.h"
#include "reports/visit/VisitInterpretation.h"
#include "reports/wording/Names.h"

#include <QDialog>
#include <QPlainTextEdit>
#include <QScopedValueRollback>
#include <QScreen>
#include <QSettings>

namespace pulmo::ui {
namespace {

constexpr int previewWidth = 794; // An A4 sheet at its true size.

/// One test, or all those of a visit.
struct ReportToSign {
    std::vector<Test> tests;
    QString heading;
    QString automaticText; ///< In the language of the report.
    QString basis;
    std::size_t testsOfVisit = 0; ///< For a test on its own.
    std::function<QByteArray(Clinic&)> draw;
    std::function<void(Clinic&)> sign;
};

QWidget* newTextView(const QString& text)
{
    auto* view = new QPlainTextEdit;
    view->setObjectName("textToSign");
    view->setAccessibleName(Text::tr("Interpretation"));
    view->setReadOnly(true);
    view->setTabChangesFocus(true);
    view->setPlainText(text);
    return view;
}

bool awaitsPostTrials(Clinic& clinic, const Test& test)
{
    return isUnderDose(test, QDateTime::currentDateTime()) &&
           std::ranges::any_of(Doses(clinic).waiting(),
                               [&](const WaitingPatient& one) { return one.test.id == test.id; });
}

bool lacksOrderedPostTrials(Clinic& clinic, const std::vector<Test>& tests)
{
    return std::ranges::any_of(Orders(clinic).of(tests.front().patientId), [&](const OrderLine& line) {
        const Test* lacking = line.testWithoutPost();
        return lacking != nullptr && !line.order.isCancelled && std::ranges::count(tests, lacking->id, &Test::id) > 0;
    });
}

class SignDialog final : public QDialog {
public:
    SignDialog(QWidget* parent, Clinic& clinic, const ReportToSign& report, const PhysicianText& text,
               const std::vector<QImage>& pages)
        : QDialog(parent), m_sessionToken(clinic.sessionToken()), m_report(report)
    {
        setObjectName("signDialog");
        setWindowTitle(Text::tr("Sign the report"));
        resize(QSize(previewWidth + 400, 1200).boundedTo(parent->screen()->availableSize() * 0.92));
        auto* layout = new QHBoxLayout(this);
        layout->setSpacing(14);
        auto* preview = new PagePictures("signPreview");
        preview->present(pages);
        layout->addWidget(preview, 1);
        layout->addWidget(newSideColumn(clinic, text));
        connect(m_sign, &QPushButton::clicked, this, [this] { sign(Signed::Yes); });
        connect(m_signAndPrint, &QPushButton::clicked, this, [this] { sign(Signed::ToPrint); });
        connect(m_cancel, &QPushButton::clicked, this, &QDialog::reject);
        QPushButton* usual = QSettings().value(printsSetting, true).toBool() ? m_signAndPrint : m_sign;
        usual->setDefault(true);
        usual->setFocus();
    }

    Signed outcome() const { return m_outcome; }

    void reject() override
    {
        if (!m_isSigning) {
            QDialog::reject();
        }
    }

private:
    static constexpr const char* printsSetting = "signing/prints";

    QWidget* newSideColumn(Clinic& clinic, const PhysicianText& text)
    {
        auto* side = new QWidget;
        side->setFixedWidth(340);
        auto* column = new QVBoxLayout(side);
        column->setContentsMargins({});
        column->setSpacing(8);
        const auto addNote = [column](const char* name, const char* role, const QString& words) {
            QLabel* note = newParagraph(name, role);
            note->setText(words);
            column->addWidget(note);
        };
        addNote("signedPerson", "heading", m_report.heading);
        if (!text.text.isEmpty() && text.basis != m_report.basis) {
            addNote("outdatedText", "notice", resultsChangedSinceWritten());
        }
        if (std::ranges::any_of(m_report.tests, [&](const Test& test) { return awaitsPostTrials(clinic, test); })) {
            addNote("stillWaiting", "notice",
                    Text::tr("This test may not be finished: the patient has had a bronchodilator, and the trials "
                             "after the wait are still to come. Signing takes them off the waiting bar."));
        } else if (lacksOrderedPostTrials(clinic, m_report.tests)) {
            addNote("postTrialsMissing", "notice",
                    Text::tr("The order asks for a bronchodilator test, but there are no results after a "
                             "bronchodilator. Signing ends the wait for them."));
        }
        addNote("signedText", "",
                text.text.isEmpty() ? Text::tr("You accept the automatic interpretation.")
                                    : Text::tr("Your text replaces the automatic interpretation, which is kept in "
                                               "the history of the test."));
        // On a small screen the page's own is out of sight.
        column->addWidget(newTextView(text.text.isEmpty() ? m_report.automaticText : text.text), 1);
        addNote("note", "quiet",
                Text::tr("You sign as %1. The report is kept as it is now, with its comments. A later correction "
                         "becomes a new version beside it.")
                    .arg(clinic.user().name));
        if (!Outbox(clinic).channelsFor(m_report.tests.front()).empty()) {
            addNote("note", "quiet", Text::tr("It then goes to the record system."));
        }
        if (m_report.testsOfVisit > 1) {
            addNote("otherTests", "notice",
                    Text::tr("This signs one of the %1 tests of this visit.").arg(m_report.testsOfVisit));
            column->addWidget(newAction(Text::tr("Sign the whole &visit instead…"), "signVisitInstead", [this] {
                m_outcome = Signed::RatherWithVisit;
                accept();
            }));
        }
        column->addWidget(m_error);
        m_error->hide();
        for (QPushButton* button : {m_signAndPrint, m_sign, m_cancel}) {
            button->setAutoDefault(true);
            column->addWidget(button);
        }
        return side;
    }

    void sign(Signed outcome)
    {
        if (m_isSigning) {
            return;
        }
        try {
            const QScopedValueRollback signing(m_isSigning, true);
            runWithoutInput([this] {
                Clinic clinic(m_sessionToken);
                m_report.sign(clinic);
            });
        } catch (const std::exception& error) {
            showText(m_error, QString::fromUtf8(error.what()));
            return;
        }
        m_outcome = outcome;
        QSettings().setValue(printsSetting, outcome == Signed::ToPrint);
        accept();
    }

    SessionToken m_sessionToken;
    const ReportToSign& m_report;
    Signed m_outcome = Signed::No;
    bool m_isSigning = false;
    QLabel* m_error = newParagraph("error", "error");
    QPushButton* m_signAndPrint = newButton(Text::tr("Sign, &print and open the next test"), "signAndPrint");
    QPushButton* m_sign = newButton(Text::tr("&Sign only"), "accept");
    QPushButton* m_cancel = newButton(Text::tr("Cancel"), "cancel");
};

Signed askToSignReport(QWidget* parent, Clinic& clinic, const ReportToSign& report, const PhysicianText& text)
{
    std::vector<QImage> pages;
    runWithoutInput([&, sessionToken = clinic.sessionToken(), pixelRatio = parent->devicePixelRatioF()] {
        Clinic own(sessionToken);
        pages = picturesOfPages(report.draw(own), previewWidth, pixelRatio);
    });
    SignDialog dialog(parent, clinic, report, text, pages);
    dialog.exec();
    return dialog.outcome();
}

} // namespace

Signed askToSign(QWidget* parent, Clinic& clinic, const CaseFile& file, const PhysicianText& text)
{
    const Test& test = file.review.test;
    ReportToSign report;
    report.tests.push_back(test);
    report.heading = Text::tr("%1, born %2\nTested %3")
                         .arg(file.person().label(), formatDate(file.person().birthDate), formatTime(test.takenAt));
    report.basis = interpretationBasis(file);
    report.testsOfVisit = testsOfVisitReport(file).size();
    report.draw = [&](Clinic& own) { return reportToBeSigned(own, test, text.text); };
    report.sign = [&](Clinic& own) { signAndDispatch(own, test, text.text); };
    {
        const InLanguage ofReport(file.settings.languageOfReports());
        report.automaticText = automaticInterpretation(file).join('\n');
    }
    return askToSignReport(parent, clinic, report, text);
}

Signed askToSign(QWidget* parent, Clinic& clinic, const VisitFile& visit, const PhysicianText& text)
{
    const CaseFile& first = visit.first();
    ReportToSign report;
    for (const CaseFile& file : visit.tests) {
        report.tests.push_back(file.review.test);
    }
    report.heading = describeVisit(visit);
    report.basis = interpretationBasis(visit);
    report.draw = [&](Clinic& own) { return reportToBeSigned(own, visit, text.text); };
    report.sign = [&](Clinic& own) { signAndDispatch(own, visit, text.text); };
    {
        const InLanguage ofReport(first.settings.languageOfReports());
        report.automaticText = automaticInterpretation(visit).join('\n');
    }
    return askToSignReport(parent, clinic, report, text);
}

} // namespace pulmo::ui
