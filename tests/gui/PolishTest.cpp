#include "app/workstation/DemoClinic.h"
#include "app/workstation/ScreenHost.h"
#include "app/workstation/widgets/Theme.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/records/notices/Notice.h"
#include "reports/exports/OutputFile.h"
#include "reports/pages/Report.h"
#include "reports/wording/Names.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/gui/WindowFixture.h"
#include "tests/support/Programs.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QTabWidget>
#include <QTableWidget>
#include <QTest>
#include <QToolBar>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class PolishWindow : public WindowFixture {
protected:
    PolishWindow()
    {

        ui::saveLanguage(Language::Polish);
        ui::setUpApplication();
        restart();
        ui::prepareDemoClinic(window.get());
        window->openArchive(Clinic::demoArchivePath(), Opening::Existing);
        QTest::qWait(50);
    }

    ~PolishWindow() override { setProgramLanguage(Language::English); }

    /// With PULMO_PICTURES set to a folder, it also keeps a picture of each view.
    void expectWhole(const QString& view)
    {
        QTest::qWait(150);
        SCOPED_TRACE(view.toStdString());
        EXPECT_EQ(window->size(), QSize(1366, 740));
        for (const QWidget* widget : window->findChildren<QWidget*>()) {
            const auto* label = qobject_cast<const QLabel*>(widget);
            const auto* button = qobject_cast<const QAbstractButton*>(widget);
            const QString text = label != nullptr ? label->text() : button != nullptr ? button->text() : QString();
            if (widget->isVisible() && !text.isEmpty() && qobject_cast<QLineEdit*>(widget->parentWidget()) == nullptr &&
                dynamic_cast<const ui::ElidedLabel*>(widget) == nullptr) {
                const bool wraps = label != nullptr && label->wordWrap();
                EXPECT_GE(wraps ? widget->height() : widget->width(),
                          wraps ? widget->heightForWidth(widget->width()) : widget->minimumSizeHint().width())
                    << text.toStdString();
                static const QRegularExpression english(R"((?<![\w.])\d+\.\d+(?![\d.])|\b(the|and|with|is)\b)");
                EXPECT_FALSE(text.contains(english)) << text.toStdString();
            }
        }
        if (qEnvironmentVariableIsSet("PULMO_PICTURES")) {
            window->grab().save(qEnvironmentVariable("PULMO_PICTURES") + '/' + view + ".png");
        }
    }

    void expectEachTabWhole(const QString& screen)
    {
        const QList<QTabWidget*> all = window->findChildren<QTabWidget*>();
        const auto tabs = std::find_if(all.begin(), all.end(), [](const QTabWidget* one) { return one->isVisible(); });
        for (int tab = 0; tab < (tabs == all.end() ? 1 : (*tabs)->count()); ++tab) {
            if (tabs != all.end()) {
                (*tabs)->setCurrentIndex(tab);
            }
            expectWhole(screen + QString::number(tab));
        }
    }
};

class Polish : public ClinicFixture {
protected:
    Polish() { setProgramLanguage(Language::English); }
};

} // namespace

TEST_F(PolishWindow, EveryScreenFits)
{
    for (QAction* screen : find<QToolBar>("rail")->actions()) {
        screen->trigger();
        expectEachTabWhole(screen->objectName());
    }
    ui::Workspace& workspace = window->findChild<ui::ScreenHost*>()->workspace();
    std::set<TestKind> kinds;
    workspace.clinic().listTests(workspace.clinic().patients(), [&](const Patient& patient, const TestEntry& entry) {
        if (kinds.insert(entry.test.kind).second) {
            emit workspace.showRequested(patient.id, entry.test.id);
            settle();
            ASSERT_TRUE(shows("tabs"));
            expectEachTabWhole("test-" + entry.test.kind.key());
        }
    });
    EXPECT_GE(kinds.size(), 5U);
}

TEST_F(Polish, NumbersDatesAndPluralsAreItsOwn)
{
    const InLanguage polish(Language::Polish);
    EXPECT_EQ(formatSigned(1234.5, 1) + formatNumber(-0.25, 2) + formatSigned(0.001, 2), "+1234,5−0,250,00");
    EXPECT_EQ(formatDate({2024, 10, 5}), "5 paź 2024");
    QStringList forms;
    for (const int count : {1, 3, 5, 12, 22}) {
        forms << Text::tr("%n cases", nullptr, count);
    }
    EXPECT_EQ(forms.join(';'), "1 przypadek;3 przypadki;5 przypadków;12 przypadków;22 przypadki");
    EXPECT_EQ(preferredLanguage({"de-DE", " pl;q=0.8", "en"}), Language::Polish);
}

TEST_F(Polish, AReportsLanguageIsItsOwnAlsoForStoredNotes)
{
    const Patient patient = addPatient();
    pulmo::Test undated = curves({1, 0.99});
    undated.takenAt = {};
    const QString id = take(undated, patient.id).test.id;
    const auto report = [&](Language ofScreen, Language ofReport) {
        clinic.saveSettings({.reportLanguage = ofReport});
        const InLanguage screen(ofScreen);
        return pdfText(writeFile(folder.filePath("report.pdf"), reportPdf(clinic.open(id))));
    };
    const QString polish = report(Language::English, Language::Polish);
    EXPECT_THAT(polish, testing::AllOf(Says("4,40"), Says("DGN"), Says("1 cze 1984"), testing::Not(Says(" the ")),
                                       testing::Not(Says("4.40"))));
    EXPECT_THAT(report(Language::Polish, Language::English),
                testing::AllOf(Says("4.40"), Says("dated by its import"), testing::Not(Says("DGN"))));
}

TEST_F(Polish, ErasureReachesHistoryWrittenInTheOtherLanguage)
{
    const Patient first = addPatient("1", "Zawadzki");
    pulmo::Test stranger = curves({0.9});
    stranger.claimed = {.birthDate = {1950, 1, 1}, .identifiers = {{"", "1"}}};
    const QString id = [&] {
        const InLanguage language(Language::Polish);
        return take(stranger).test.id;
    }();
    PatientAdmin(clinic).erase(first.id);
    EXPECT_THAT(inWords(clinic.open(id).review.test.unassignedReason),
                testing::Not(testing::AnyOf(Says("Zawadzki"), Says("1984"))));
}
