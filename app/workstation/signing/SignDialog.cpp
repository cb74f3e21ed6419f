#include "app/workstation/signing/SignDialog.h"

#include "app/workstation/common/Background.h"
#include "app/workstation/review/PagePictures.h"
#include "app/workstation/signing/InterpretationPanel.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/clinic/lab/Doses.h"
#include "core/records/Error.h"
#include "reports/exchange/Dispatch.h"
#include "reports/exchange/SignedResult.h"
#include "reports/wording/Names.h"

#include <QDialog>
#include <QPlainTextEdit>
#include <QScopedValueRollback>
#include <QScreen>
#include <QSettings>

namespace pulmo::ui {
namespace {

constexpr int previewWidth = 794; // An A4 sheet at its true size.

QWidget* newTextView(const CaseFile& file, const QString& physicianText)
{
    auto* view = new QPlainTextEdit;
    view->setObjectName("textToSign");
    view->setAccessibleName(Text::tr("Interpretation"));
    view->setReadOnly(true);
    view->setTabChangesFocus(true);
    const InLanguage ofReport(file.settings.languageOfReports());
    view->setPlainText(physicianText.isEmpty() ? automaticInterpretation(file).join('\n') : physicianText);
    return view;
}

bool awaitsPostTrials(Clinic& clinic, const Test& test)
{
    return isUnderDose(test, QDateTime::currentDateTime()) &&
           std::ranges::any_of(Doses(clinic).waiting(),
                               [&](const WaitingPatient& one) { return one.test.id == test.id; });
}

class SignDialog final : public QDialog {
public:
    SignDialog(QWidget* parent, Clinic& clinic, const CaseFile& file, const PhysicianText& text,
               const std::vector<QImage>& pages)
        : QDialog(parent), m_sessionToken(clinic.sessionToken()), m_test(file.review.test), m_text(text.text)
    {
        setObjectName("signDialog");
        setWindowTitle(Text::tr("Sign the report"));
        resize(QSize(previewWidth + 400, 1200).boundedTo(parent->screen()->availableSize() * 0.92));
        auto* layout = new QHBoxLayout(this);
        layout->setSpacing(14);
        auto* preview = new PagePictures("signPreview");
        preview->present(pages);
        layout->addWidget(preview, 1);
        layout->addWidget(newSideColumn(clinic, file, text));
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

    QWidget* newSideColumn(Clinic& clinic, const CaseFile& file, const PhysicianText& text)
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
        addNote("signedPerson", "heading",
                Text::tr("%1, born %2\nTested %3")
                    .arg(file.person().label(), formatDate(file.person().birthDate), formatTime(m_test.takenAt)));
        if (!text.text.isEmpty() && text.basis != interpretationBasis(file)) {
            addNote("outdatedText", "notice", resultsChangedSinceWritten());
        }
        if (awaitsPostTrials(clinic, m_test)) {
            addNote("stillWaiting", "notice",
                    Text::tr("This test may not be finished: the patient has had a bronchodilator, and the trials "
                             "after the wait are still to come. Signing takes them off the waiting bar."));
        }
        addNote("signedText", "",
                text.text.isEmpty() ? Text::tr("You accept the automatic interpretation.")
                                    : Text::tr("Your text replaces the automatic interpretation, which is kept in "
                                               "the history of the test."));
        // On a small screen the page's own is out of sight.
        column->addWidget(newTextView(file, text.text), 1);
        addNote("note", "quiet",
                Text::tr("You sign as %1. The report is kept as it is now, with its comments. A later correction "
                         "becomes a new version beside it.")
                    .arg(clinic.user().name));
        if (!Outbox(clinic).channelsFor(m_test).empty()) {
            addNote("note", "quiet", Text::tr("It then goes to the record system."));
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
                signAndDispatch(clinic, m_test, m_text);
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
    Test m_test;
    QString m_text;
    Signed m_outcome = Signed::No;
    bool m_isSigning = false;
    QLabel* m_error = newParagraph("error", "error");
    QPushButton* m_signAndPrint = newButton(Text::tr("Sign, &print and open the next test"), "signAndPrint");
    QPushButton* m_sign = newButton(Text::tr("&Sign only"), "accept");
    QPushButton* m_cancel = newButton(Text::tr("Cancel"), "cancel");
};

} // namespace

Signed askToSign(QWidget* parent, Clinic& clinic, const CaseFile& file, const PhysicianText& text)
{
    std::vector<QImage> pages;
    runWithoutInput([&, sessionToken = clinic.sessionToken(), pixelRatio = parent->devicePixelRatioF()] {
        Clinic own(sessionToken);
        pages = picturesOfPages(reportToBeSigned(own, file.review.test, text.text), previewWidth, pixelRatio);
    });
    SignDialog dialog(parent, clinic, file, text, pages);
    dialog.exec();
    return dialog.outcome();
}

} // namespace pulmo::ui
