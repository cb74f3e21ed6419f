#include "app/workstation/importing/ImportDialog.h"

#include "app/workstation/common/Background.h"
#include "app/workstation/importing/MappingDialog.h"
#include "app/workstation/importing/QuestionDialog.h"
#include "app/workstation/patients/SubjectDialog.h"
#include "core/clinic/importing/SavedMappings.h"
#include "core/formats/mapping/MappedReader.h"
#include "core/records/Language.h"

#include <numeric>

namespace pulmo::ui {
namespace {

/// A handful of curves from one day look like one sitting. More than that is a folder of old tests.
bool lookLikeOneTest(const std::vector<BatchFile>& files)
{
    constexpr int mostTrials = 16;
    QSet<QDate> days;
    int curves = 0;
    for (const BatchFile& file : files) {
        curves += file.isBareCurve() || file.error ? 1 : 0;
        if (file.isBareCurve()) {
            days.insert(file.contents.tests.front().takenAt.date);
        }
    }
    return curves <= mostTrials && days.size() <= 1;
}

/// A file that several saved mappings fit is refused until one is chosen.
void readBySavedMapping(BatchFile& file, const std::vector<ColumnMapping>& saved)
{
    try {
        file.options.mapping = file.options.mapping ? file.options.mapping : mappingForFile(file.path, saved);
        file.read();
    } catch (const InputError& several) {
        file.contents = {};
        file.error = several;
    }
}

} // namespace

std::shared_ptr<const ColumnMapping> savedMappingFor(QWidget* parent, const QString& path,
                                                     const std::vector<ColumnMapping>& saved)
{
    std::shared_ptr<const ColumnMapping> found;
    try {
        if (!saved.empty()) {
            runInBackground(parent, ImportDialog::tr("Reading the files…"),
                            [&](const Progress& /*progress*/) { found = mappingForFile(path, saved); });
        }
    } catch (const InputError&) {
        return {}; // The preview says so.
    }
    return found;
}

ImportDialog::ImportDialog(QWidget* parent, Clinic& clinic, const QStringList& paths, std::optional<Patient> patient,
                           const MappingsByPath& chosen)
    : QDialog(parent), m_clinic(clinic)
{
    setObjectName("importDialog");
    setWindowTitle(tr("Import"));
    buildLayout();
    for (const QString& path : filesToImport(paths, m_passedOver)) {
        m_files.push_back(BatchFile::at(path));
        m_files.back().options.mapping = chosen.value(path);
    }
    std::vector<std::size_t> all(m_files.size());
    std::iota(all.begin(), all.end(), 0);
    readFiles(all);
    m_oneTest->setChecked(lookLikeOneTest(m_files));
    const std::optional<double> heightCm = patient ? patient->body.heightCm : std::nullopt;
    setPatient(std::move(patient), heightCm);

    m_typingPause.setSingleShot(true);
    m_typingPause.setInterval(400);
    connect(&m_typingPause, &QTimer::timeout, this, &ImportDialog::preview);
    for (const QLineEdit* field : m_curveForm->findChildren<QLineEdit*>()) {
        connect(field, &QLineEdit::textEdited, &m_typingPause, qOverload<>(&QTimer::start));
    }
    connect(m_addToTest, &QCheckBox::clicked, this, [this] {
        m_addToTestChosen = true;
        preview();
    });
    connect(m_oneTest, &QCheckBox::toggled, this, &ImportDialog::preview);
    connect(m_table, &QTableWidget::itemSelectionChanged, this, &ImportDialog::showSelected);
    connect(m_answer, &QPushButton::clicked, this, &ImportDialog::answerSelected);
    connect(m_columns, &QPushButton::clicked, this, [this] { guarded(this, [this] { assignColumns(); }); });
    connect(m_asOcclusions, &QPushButton::clicked, this, &ImportDialog::readAsOcclusions);
    connect(m_asBreathing, &QPushButton::clicked, this, &ImportDialog::readAsBreathing);
    connect(m_slow, &QCheckBox::clicked, this,
            [this](bool isOn) { readAs(isOn ? Manoeuvre::Slow : Manoeuvre::Forced); });
    connect(m_mvv, &QCheckBox::clicked, this, [this](bool isOn) { readAs(isOn ? Manoeuvre::Mvv : Manoeuvre::Forced); });
    connect(m_stage, &QPushButton::clicked, this, &ImportDialog::toggleStage);
}

void ImportDialog::readFiles(const std::vector<std::size_t>& which)
{
    const std::vector<ColumnMapping> saved = SavedMappings(m_clinic).all();
    runInBackground(isVisible() ? this : parentWidget(), tr("Reading the files…"), [&](const Progress& progress) {
        int done = 0;
        for (const std::size_t i : which) {
            if (progress(done++, static_cast<int>(which.size()))) {
                readBySavedMapping(m_files[i], saved);
            } else {
                m_files[i].contents = {};
                m_files[i].error = InputError(tr("reading was stopped"));
            }
        }
    });
}

CurveDetails ImportDialog::details() const
{
    return {m_patient ? m_patient->id : QString(),
            m_oneTest->isChecked(),
            dateIn(m_date),
            numberIn(m_height),
            m_bronchodilator->value(),
            m_addToTest->isChecked() ? m_sameDayTest : QString(),
            m_ageYears,
            m_ifSigned};
}

void ImportDialog::run(BatchMode mode)
{
    m_typingPause.stop();
    const CurveDetails curves = details();
    const SessionToken sessionToken = m_clinic.sessionToken();
    std::vector<BatchResult> results;
    runInBackground(isVisible() ? this : parentWidget(),
                    mode == BatchMode::Store ? tr("Storing the tests…") : tr("Matching patients…"),
                    [&](const Progress& progress) {
                        Clinic clinic(sessionToken);
                        results = importBatch(clinic, m_files, curves, mode, progress);
                    });
    m_results = std::move(results);
}

void ImportDialog::preview()
{
    try {
        showText(m_error, {});
        offerSameDayTest();
        run(BatchMode::Preview);
    } catch (const std::exception& error) {
        showText(m_error, QString::fromUtf8(error.what()));
        m_results.clear();
    }
    showRows();
}

/// Curves that are all from after a bronchodilator most likely complete that day's test.
void ImportDialog::offerSameDayTest()
{
    const auto curve = std::find_if(m_files.begin(), m_files.end(), [](const BatchFile& f) { return f.isBareCurve(); });
    const QDate stated = curve == m_files.end() ? QDate() : curve->contents.tests.front().takenAt.date;
    const QDate day = stated.isValid() ? stated : dateIn(m_date).date;
    m_sameDayTest.clear();
    for (const TestEntry& entry : m_patient ? m_clinic.testsOf(m_patient->id) : std::vector<TestEntry>()) {
        const Test& test = entry.test;
        if (test.takenAt.date == day && !test.withdrawn && traitsOf(test).joinsTrials && !test.isTyped() &&
            curve != m_files.end() && test.kind == curve->contents.tests.front().kind) {
            m_sameDayTest = test.id;
            m_addToTest->setText(tr("A&dd to the test of %1").arg(formatTime(test.takenAt)));
            break;
        }
    }
    m_addToTest->setVisible(!m_sameDayTest.isEmpty());
    if (!m_addToTestChosen) {
        m_addToTest->setChecked(std::none_of(m_files.begin(), m_files.end(), [](const BatchFile& f) {
            return f.isBareCurve() && f.stage == Stage::Pre;
        }));
    }
}

void ImportDialog::setPatient(std::optional<Patient> patient, std::optional<double> heightCm)
{
    m_patient = std::move(patient);
    const Patient person = m_patient.value_or(Patient());
    const QString born = person.birthDate.isValid() ? formatDate(person.birthDate) : QString();
    const QString number = person.name().isEmpty() ? QString() : person.number();
    m_patientName->setWholeText(m_patient ? joinPresent({person.label(), born, number}, " · ")
                                          : tr("Nobody yet: they wait in the Unassigned tray"));
    m_height->setText(heightCm ? decimal(*heightCm) : QString());
    preview();
}

void ImportDialog::choosePatient()
{
    if (const std::optional<LabSubject> subject = askOwnerOfFiles(this, m_clinic, tr("Whose recordings are these?"))) {
        m_ageYears = subject->ageYears;
        setPatient(subject->patient, subject->heightCm);
    }
}

void ImportDialog::answerSelected()
{
    if (const std::optional<Row> row = selected()) {
        m_typingPause.stop();
        guarded(this, [&] {
            BatchFile& file = m_files[row->file];
            if (file.error && !file.error->question()) {
                // An answer made the file unreadable, so the questions start again.
                file.options = {};
                readFiles({row->file});
            }
            for (bool asking = true; asking;) {
                const std::vector<std::size_t> answered = askAboutFile(this, m_files, row->file);
                readFiles(answered);
                asking = !answered.empty() && file.error && file.error->question();
            }
        });
        preview();
    }
}

void ImportDialog::assignColumns()
{
    const std::optional<Row> row = selected();
    if (!row) {
        return;
    }
    m_typingPause.stop();
    const BatchFile asking = m_files[row->file];
    MappingDialog dialog(this, m_clinic, asking.path, asking.options);
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    ReadOptions options;
    options.sheet = asking.options.sheet;
    options.mapping = dialog.mapping();
    if (options.mapping->isOfList()) {
        m_files.erase(m_files.begin() + static_cast<std::ptrdiff_t>(row->file));
        m_results.clear();
        m_rows.clear();
        emit listFound(asking.path, options);
        if (m_files.empty()) {
            reject();
        } else {
            preview();
        }
        return;
    }
    // It serves the other files with these headings too.
    std::vector<std::size_t> alike;
    runInBackground(this, tr("Reading the files…"), [&](const Progress& /*progress*/) {
        for (std::size_t i = 0; i < m_files.size(); ++i) {
            if (i == row->file || mappingForFile(m_files[i].path, {*options.mapping})) {
                alike.push_back(i);
            }
        }
    });
    for (const std::size_t i : alike) {
        options.manoeuvre = m_files[i].options.manoeuvre;
        m_files[i].options = options;
        m_files[i].answered = false;
    }
    readFiles(alike);
    preview();
}

void ImportDialog::readAsOcclusions()
{
    if (const std::optional<Row> row = selected()) {
        BatchFile& file = m_files[row->file];
        file.options.kind = TestKind::Interrupter;
        guarded(this, [&] { readFiles({row->file}); });
        file.answered = true;
        if (file.error && file.error->question()) {
            answerSelected();
        } else {
            preview();
        }
    }
}

void ImportDialog::readAsBreathing()
{
    if (const std::optional<Row> row = selected()) {
        m_files[row->file].options.runContent = RunContent::Breathing;
        readAsOcclusions();
    }
}

void ImportDialog::readAs(Manoeuvre manoeuvre)
{
    if (const std::optional<Row> row = selected()) {
        m_files[row->file].options.manoeuvre = manoeuvre;
        guarded(this, [&] { readFiles({row->file}); });
        preview();
    }
}

void ImportDialog::toggleStage()
{
    if (const std::optional<Row> row = selected()) {
        Stage& stage = m_files[row->file].stage;
        stage = stage == Stage::Pre ? Stage::Post : Stage::Pre;
        preview();
    }
}

bool ImportDialog::settleSignedTests()
{
    QStringList tests;
    for (const BatchResult& result : m_results) {
        if (result.outcome && result.outcome->changesSignedTest) {
            tests << QString("%1, %2").arg(result.outcome->patient.value_or(Patient()).label(),
                                           formatTime(result.outcome->test.takenAt));
        }
    }
    tests.removeDuplicates();
    m_ifSigned = IfSigned::Refuse;
    if (tests.isEmpty()) {
        return true;
    }
    if (!confirm(this,
                 tr("This import changes tests that have been signed:\n\n%1\n\nThe signed reports are kept, and the "
                    "tests will need signing again.")
                     .arg(firstLines(tests)),
                 tr("Change the signed tests"), tr("Go back"))) {
        return false;
    }
    m_ifSigned = IfSigned::Change;
    return true;
}

void ImportDialog::accept()
{
    try {
        // Anew, since a test may have been signed while the preview was open.
        offerSameDayTest();
        run(BatchMode::Preview);
        showRows();
        if (!settleSignedTests()) {
            return;
        }
        run(BatchMode::Store);
        QDialog::accept();
    } catch (const std::exception& error) {
        showText(m_error, QString::fromUtf8(error.what()));
    }
}

} // namespace pulmo::ui
