#include "app/workstation/importing/ImportDialog.h"

#include "app/workstation/common/Background.h"
#include "app/workstation/importing/QuestionDialog.h"
#include "app/workstation/patients/SubjectDialog.h"
#include "core/records/Language.h"
#include "reports/figures/EcgFigures.h"
#include "reports/figures/OcclusionFigures.h"
#include "reports/figures/SoundFigures.h"
#include "reports/figures/SpirometryFigures.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/EcgText.h"
#include "reports/wording/SoundText.h"

#include <QFileInfo>
#include <QScreen>

#include <numeric>

namespace pulmo::ui {
namespace {

using Tone = TextTable::Tone;

QString nameOf(const BatchFile& file)
{
    return QFileInfo(file.path).fileName();
}

QString contentOf(const BatchFile& file, const Test& test)
{
    if (!file.isBareCurve()) {
        const Patient& person = test.claimed;
        return Text::tr("%1, born %2\nTest of %3, %4")
            .arg(person.label(), formatDate(person.birthDate), formatDate(test.takenAt.date),
                 test.hasCurves() ? Text::tr("trials: %1").arg(test.trials.size()) : Text::tr("results only"));
    }
    if (test.isAcoustic()) {
        return soundHeadline(review(test).summary());
    }
    if (test.isEcg()) {
        return Text::tr("ECG · %1 leads · %2 s")
            .arg(test.ecg().channels.size())
            .arg(formatNumber(test.ecg().seconds(), 0));
    }
    if (test.isInterrupter()) {
        const RintStage part = review(test).interrupter.stages.pre.value_or(RintStage());
        return Text::tr("%1 · %2 of %3 occlusions accepted · Rint A %4 %5")
            .arg(pulmo::nameOf(file.stage), QString::number(part.accepted), QString::number(part.total),
                 formatNumber(part.rintA, 2), resistanceUnit);
    }
    const TrialReview trial = review(test).trials.front();
    if (trial.slow) {
        return Text::tr("%1 · slow · VC %2 L")
            .arg(pulmo::nameOf(file.stage), formatValue(Index::Vc, trial.slow->values[Index::Vc]));
    }
    const IndexValues values = trial.blow.value().values;
    return QString("%1 · FVC %2 L · FEV1 %3 L")
        .arg(pulmo::nameOf(file.stage), formatValue(Index::Fvc, values[Index::Fvc]),
             formatValue(Index::Fev1, values[Index::Fev1]));
}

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

} // namespace

ImportDialog::ImportDialog(QWidget* parent, Clinic& clinic, const QStringList& paths, std::optional<Patient> patient)
    : QDialog(parent), m_clinic(clinic)
{
    setObjectName("importDialog");
    setWindowTitle(tr("Import"));
    buildLayout();
    for (const QString& path : filesToImport(paths, m_passedOver)) {
        m_files.push_back(BatchFile::at(path));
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
    connect(m_asOcclusions, &QPushButton::clicked, this, &ImportDialog::readAsOcclusions);
    connect(m_slow, &QCheckBox::clicked, this, &ImportDialog::readAsSlow);
    connect(m_stage, &QPushButton::clicked, this, &ImportDialog::toggleStage);
}

void ImportDialog::buildLayout()
{
    QPushButton* choose = newButton(tr("&Choose…"), "choosePatient");
    QPushButton* cancel = newButton(tr("Cancel"), "cancel");
    connect(choose, &QPushButton::clicked, this, &ImportDialog::choosePatient);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(m_import, &QPushButton::clicked, this, &ImportDialog::accept);

    auto* who = new QHBoxLayout;
    who->addWidget(m_patientName, 1);
    who->addWidget(choose);
    auto* form = new QFormLayout(m_curveForm);
    form->setContentsMargins(0, 6, 0, 0);
    form->addRow(tr("The curves belong to"), who);
    auto* grouping = new QHBoxLayout;
    grouping->addWidget(m_oneTest);
    grouping->addWidget(m_addToTest);
    form->addRow(QString(), grouping);
    m_addToTest->setObjectName("addToTest");
    addField(*form, tr("Date, if the file has none"), m_date);
    addField(*form, tr("Height that day (cm)"), m_height);
    addField(*form, tr("Bronchodilator"), m_bronchodilator);
    m_oneTest->setObjectName("oneTest");
    m_slow->setObjectName("slow");

    auto* rowActions = new QHBoxLayout;
    rowActions->setSpacing(8);
    rowActions->addWidget(m_answer);
    rowActions->addWidget(m_asOcclusions);
    rowActions->addWidget(m_stage);
    rowActions->addWidget(m_slow);
    rowActions->addStretch();
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(8);
    buttons->addWidget(m_error, 1);
    buttons->addStretch();
    buttons->addWidget(m_import);
    buttons->addWidget(cancel);
    auto* left = new QVBoxLayout;
    left->addWidget(m_table, 1);
    left->addLayout(rowActions);
    left->addWidget(m_curveForm);
    auto* right = new QVBoxLayout;
    right->addWidget(m_plot, 1);
    right->addWidget(m_notes);

    auto* sheet = new QFrame;
    sheet->setObjectName("sheet");
    auto* grid = new QGridLayout(sheet);
    grid->setContentsMargins(16, 14, 16, 12);
    grid->setHorizontalSpacing(20);
    grid->setVerticalSpacing(8);
    grid->addLayout(left, 0, 0);
    grid->addLayout(right, 0, 1);
    grid->addLayout(buttons, 1, 0, 1, 2);
    grid->setColumnStretch(0, 2);
    grid->setColumnStretch(1, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(sheet);
    m_import->setDefault(true);
    resize(QSize(1080, 580).boundedTo(screen()->availableSize() * 0.92));
}

void ImportDialog::readFiles(const std::vector<std::size_t>& which)
{
    runInBackground(isVisible() ? this : parentWidget(), tr("Reading the files…"), [&](const Progress& progress) {
        int done = 0;
        for (const std::size_t i : which) {
            if (progress(done++, static_cast<int>(which.size()))) {
                m_files[i].read();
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
            m_ageYears};
}

void ImportDialog::run(BatchMode mode)
{
    m_typingPause.stop();
    const CurveDetails curves = details();
    const Pass pass = m_clinic.pass();
    std::vector<BatchResult> results;
    runInBackground(isVisible() ? this : parentWidget(),
                    mode == BatchMode::Store ? tr("Storing the tests…") : tr("Matching patients…"),
                    [&](const Progress& progress) {
                        Clinic clinic(pass);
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
        if (test.takenAt.date == day && !test.withdrawn && !test.isEcg() && curve != m_files.end() &&
            test.kind == curve->contents.tests.front().kind) {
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

void ImportDialog::showRows()
{
    const std::size_t before = m_table->selectedRow().value_or(0);
    m_rows.clear();
    for (std::size_t file = 0; file < m_files.size(); ++file) {
        if (m_files[file].error) {
            m_rows.push_back({file});
        }
    }
    for (std::size_t result = 0; result < m_results.size(); ++result) {
        for (const std::size_t file : m_results[result].files) {
            m_rows.push_back({file, result});
        }
    }
    TextTable table{{{tr("File"), false}, {tr("Holds"), false}, {tr("On import"), false}}};
    int storable = 0;
    for (const auto& [position, resultPosition] : m_rows) {
        const BatchFile& file = m_files[position];
        if (file.error) {
            table.rows.push_back(
                {{nameOf(file)},
                 {file.error->question() ? tr("Needs an answer") : tr("Cannot be read"), Tone::Flagged},
                 {file.error->describe(tr("Left out"))}});
            continue;
        }
        const BatchResult& result = m_results[resultPosition.value_or(0)];
        const std::optional<ImportOutcome>& outcome = result.outcome;
        const bool isFirst = result.files.front() == position;
        storable += outcome && isFirst ? 1 : 0;
        table.rows.push_back({{nameOf(file)},
                              {contentOf(file, file.contents.tests[result.testInFile])},
                              {!isFirst  ? tr("A trial of the same test.")
                               : outcome ? outcome->describe()
                                         : result.refusal,
                               !isFirst                      ? Tone::Quiet
                               : outcome && outcome->patient ? Tone::Plain
                                                             : Tone::Flagged}});
    }
    m_table->present(table);
    m_table->selectRow(static_cast<int>(before < m_rows.size() ? before : 0));
    m_import->setEnabled(storable > 0);
    if (m_files.empty()) {
        showText(m_error, tr("There is no CSV, text, LabVIEW, XML, WFDB or EDF file among these."));
    }
    const auto curves =
        std::count_if(m_files.begin(), m_files.end(), [](const BatchFile& f) { return f.isBareCurve(); });
    m_curveForm->setVisible(curves > 0);
    m_oneTest->setVisible(std::ranges::count_if(m_files, &BatchFile::isEcg) < curves);
    m_oneTest->setEnabled(curves > 1);
    m_bronchodilator->setEnabled(
        std::any_of(m_files.begin(), m_files.end(), [](const BatchFile& f) { return f.stage == Stage::Post; }));
    showSelected();
}

std::optional<ImportDialog::Row> ImportDialog::selected() const
{
    const std::optional<std::size_t> row = m_table->selectedRow();
    return row && *row < m_rows.size() ? std::optional(m_rows[*row]) : std::nullopt;
}

void ImportDialog::showSelected()
{
    const std::optional<Row> row = selected();
    const BatchFile none;
    const BatchFile& file = row ? m_files[row->file] : none;
    const bool asks = file.error && (file.error->question() || file.answered);
    m_answer->setText(asks ? tr("&Answer…") : file.isInterrupter() ? tr("Ch&annels…") : tr("&Ambient conditions…"));
    m_asOcclusions->setVisible(file.error && !file.options.kind && file.error->question() != Question::Channels);
    const bool isBreath = file.hasStages();
    m_answer->setVisible(asks || isBreath);
    m_stage->setText(file.stage == Stage::Pre ? tr("Mark as &post-bronchodilator") : tr("Mark as &pre-bronchodilator"));
    m_stage->setVisible(isBreath);

    Test test;
    if (row && row->result) {
        test = file.contents.tests[m_results[*row->result].testInFile];
    }
    const bool isSlow = file.isBareCurve() ? test.trials.size() == 1 && test.trials.front().manoeuvre == Manoeuvre::Slow
                                           : file.options.manoeuvre == Manoeuvre::Slow;
    m_slow->setVisible(file.error || (isBreath && !file.isInterrupter()));
    m_slow->setChecked(isSlow);
    const CaseFile shown{review(std::move(test))};
    Figure figure = file.isEcg()                     ? stripFigure(shown.review.test.ecg())
                    : shown.review.test.isAcoustic() ? waveformFigure(shown, 0)
                    : file.isInterrupter()           ? constructionFigure(shown, shown.review.interrupter.typical())
                    : isSlow                         ? spirogramFigure(shown)
                                                     : flowVolumeFigure(shown);
    if (file.error) {
        figure.title = tr("Preview");
        figure.message = tr("Nothing to draw.");
    }
    m_plot->present(std::move(figure));
    m_notes->setText(((file.isEcg() ? leadCautionsOf(shown.review) : trialWarningsOf(shown.review)) +
                      shown.review.test.notes + file.contents.skipped)
                         .mid(0, 6)
                         .join('\n'));
}

void ImportDialog::setPatient(std::optional<Patient> patient, std::optional<double> heightCm)
{
    m_patient = std::move(patient);
    const Patient person = m_patient.value_or(Patient());
    m_patientName->setWholeText(
        m_patient ? joinPresent({person.label(), person.birthDate.isValid() ? formatDate(person.birthDate) : QString(),
                                 person.name().isEmpty() ? QString() : person.number()},
                                " · ")
                  : tr("Nobody yet: they wait in the Unassigned tray"));
    m_height->setText(heightCm ? decimal(*heightCm) : QString());
    preview();
}

void ImportDialog::choosePatient()
{
    if (const std::optional<LabSubject> subject = askSubject(this, m_clinic, tr("Whose recordings are these?"))) {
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

void ImportDialog::readAsOcclusions()
{
    if (const std::optional<Row> row = selected()) {
        BatchFile& file = m_files[row->file];
        file.options.kind = TestKind::Interrupter;
        guarded(this, [&] { readFiles({row->file}); });
        file.answered = true;
        file.error&& file.error->question() ? answerSelected() : preview();
    }
}

void ImportDialog::readAsSlow(bool slow)
{
    if (const std::optional<Row> row = selected()) {
        m_files[row->file].options.manoeuvre = slow ? Manoeuvre::Slow : Manoeuvre::Forced;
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

void ImportDialog::accept()
{
    try {
        offerSameDayTest();
        run(BatchMode::Store);
        QDialog::accept();
    } catch (const std::exception& error) {
        showText(m_error, QString::fromUtf8(error.what()));
    }
}

QStringList ImportDialog::leftOut() const
{
    QStringList lines;
    for (const BatchFile& file : m_files) {
        if (file.error) {
            lines << file.error->describe(nameOf(file));
        }
        for (const InputError& refused : file.contents.refused) {
            lines << refused.describe(nameOf(file));
        }
        for (const QString& skipped : file.contents.skipped) {
            lines << QString("%1: %2").arg(nameOf(file), skipped);
        }
    }
    for (const BatchResult& result : m_results) {
        if (!result.outcome) {
            lines << QString("%1: %2").arg(nameOf(m_files[result.files.front()]), result.refusal);
        }
    }
    if (!m_passedOver.isEmpty()) {
        lines << tr("Files passed over for their extension: %1").arg(m_passedOver.size());
    }
    return lines;
}

} // namespace pulmo::ui
