// What the dialog shows. What it does is in ImportDialog.cpp.
#include "app/workstation/common/Background.h"
#include "app/workstation/importing/ImportDialog.h"
#include "core/records/Language.h"
#include "core/records/notices/Notice.h"
#include "reports/kinds/Presentation.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/EcgText.h"

#include <QFileInfo>
#include <QScreen>

namespace pulmo::ui {
namespace {

using Tone = TextTable::Tone;

QString nameOf(const BatchFile& file)
{
    return QFileInfo(file.path).fileName();
}

QString describeNamedTest(const Test& test)
{
    const Patient& person = test.claimed;
    if (test.flags.contains(TestFlag::Cancelled)) {
        return Text::tr("%1, born %2\nA cancellation").arg(person.label(), formatDate(person.birthDate));
    }
    // Only spirometry comes with or without curves.
    const QString what = familyOf(test) == TestKind::Spirometry ? Text::tr("results only") : kindOf(test).name();
    if (person.name().isEmpty() && person.identifiers.isEmpty() && test.trials.empty()) {
        return Text::tr("The file names no patient\nTest of %1, %2").arg(formatDate(test.takenAt.date), what);
    }
    return Text::tr("%1, born %2\nTest of %3, %4")
        .arg(person.label(), formatDate(person.birthDate), formatDate(test.takenAt.date),
             test.hasCurves() ? Text::tr("trials: %1").arg(test.trials.size()) : what);
}

/// One for each file, and empty for a file that names its patient.
std::vector<QString> describeBareCurves(QWidget* parent, const std::vector<BatchFile>& files)
{
    std::vector<QString> lines(files.size());
    runInBackground(parent, Text::tr("Analysing the recording…"), [&](const Progress& /*progress*/) {
        for (std::size_t i = 0; i < files.size(); ++i) {
            if (!files[i].error && files[i].isBareCurve()) {
                const Test& test = files[i].contents.tests.front();
                lines[i] = presentationOf(test).describeFile(review(test), files[i].stage);
                lines[i] += test.takenAt.isValid() ? '\n' + Text::tr("Recorded %1").arg(formatTime(test.takenAt)) : "";
            }
        }
    });
    return lines;
}

TextTable::Cell outcomeCell(const BatchResult& result)
{
    if (!result.outcome) {
        return {result.refusal, Tone::Flagged};
    }
    const ImportOutcome& outcome = *result.outcome;
    if (outcome.action == ImportAction::LeftOut && outcome.isStep()) {
        return {outcome.describe(), Tone::Quiet};
    }
    const bool isRoutine = outcome.patient && outcome.changes.join(QString()).isEmpty();
    return {outcome.describe(), isRoutine ? Tone::Plain : Tone::Flagged};
}

} // namespace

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
    m_mvv->setObjectName("mvv");

    auto* rowActions = new QHBoxLayout;
    rowActions->setSpacing(8);
    rowActions->addWidget(m_answer);
    rowActions->addWidget(m_columns);
    rowActions->addWidget(m_asOcclusions);
    rowActions->addWidget(m_asBreathing);
    rowActions->addWidget(m_stage);
    rowActions->addWidget(m_slow);
    rowActions->addWidget(m_mvv);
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

void ImportDialog::showRows()
{
    const std::vector<QString> bareCurves = describeBareCurves(this, m_files);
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
        storable += outcome && outcome->action != ImportAction::LeftOut && isFirst ? 1 : 0;
        const QString holds =
            file.isBareCurve() ? bareCurves[position] : describeNamedTest(file.contents.tests[result.testInFile]);
        table.rows.push_back(
            {{nameOf(file)},
             {holds},
             isFirst ? outcomeCell(result) : TextTable::Cell{tr("A trial of the same test."), Tone::Quiet}});
    }
    m_table->present(table);
    m_table->selectRow(static_cast<int>(before < m_rows.size() ? before : 0));
    m_import->setEnabled(storable > 0);
    if (m_files.empty()) {
        showText(m_error, tr("None of these files has the ending of a format that can be imported."));
    }
    const auto curves =
        std::count_if(m_files.begin(), m_files.end(), [](const BatchFile& f) { return f.isBareCurve(); });
    m_curveForm->setVisible(std::ranges::any_of(m_files, &BatchFile::needsPatient));
    m_oneTest->setVisible(std::ranges::count_if(m_files, &BatchFile::has<EcgRecording>) < curves);
    m_oneTest->setEnabled(curves > 1);
    const auto lacksDate = [](const BatchFile& f) {
        return f.isBareCurve() && !f.contents.tests.front().takenAt.isValid();
    };
    static_cast<QFormLayout*>(m_curveForm->layout())->setRowVisible(m_date, std::ranges::any_of(m_files, lacksDate));
    m_bronchodilator->setVisible(std::ranges::any_of(m_files, &BatchFile::hasStages));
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
    if (asks) {
        m_answer->setText(tr("&Answer…"));
    } else if (file.has<Run>()) {
        m_answer->setText(tr("Ch&annels…"));
    } else {
        m_answer->setText(tr("&Ambient conditions…"));
    }
    const bool isMapped = file.options.mapping != nullptr;
    m_asOcclusions->setVisible(file.error && !isMapped && !file.options.kind &&
                               file.error->question() != Question::Channels);
    m_asBreathing->setVisible(file.error && file.options.runContent == RunContent::Interruptions &&
                              (file.options.kind == TestKind::Interrupter || m_asOcclusions->isVisibleTo(this)));
    const bool isBreath = file.hasStages();
    m_answer->setVisible(asks || (isBreath && !(isMapped && file.has<Run>())));
    m_columns->setVisible(file.error || isMapped || isBreath || file.has<EcgRecording>());
    m_stage->setText(file.stage == Stage::Pre ? tr("Mark as &post-bronchodilator") : tr("Mark as &pre-bronchodilator"));
    m_stage->setVisible(isBreath);

    Test test;
    if (row && row->result) {
        test = file.contents.tests[m_results[*row->result].testInFile];
    }
    const bool isOneCurve = file.isBareCurve() && test.trials.size() == 1;
    const std::optional<Manoeuvre> manoeuvre = isOneCurve ? test.trials.front().manoeuvre : file.options.manoeuvre;
    m_slow->setVisible(file.error || (isBreath && !file.has<Run>()));
    m_slow->setChecked(manoeuvre == Manoeuvre::Slow);
    m_mvv->setVisible(!m_slow->isHidden());
    m_mvv->setChecked(manoeuvre == Manoeuvre::Mvv);
    CaseFile shown;
    const auto analyse = [&](const Progress& /*progress*/) {
        try {
            if (file.contents.loadCurves) {
                file.contents.loadCurves(test);
            }
            shown.review = review(std::move(test));
        } catch (const InputError&) {
            // The file has changed, which the import will say.
        }
    };
    runInBackground(this, tr("Analysing the recording…"), analyse);
    Figure figure = presentationOf(shown.review.test).figures(shown).front();
    if (file.error) {
        figure.title = tr("Preview");
        figure.message = tr("Nothing to draw.\nIf it is a table,\nassign its columns.");
    }
    m_plot->present(std::move(figure));
    m_notes->setText(((file.has<EcgRecording>() ? leadCautionsOf(shown.review) : trialWarningsOf(shown.review)) +
                      inWords(shown.review.test.notes) + file.contents.skipped)
                         .mid(0, 6)
                         .join('\n'));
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
        const QString file = nameOf(m_files[result.files.front()]);
        if (result.isLeft && !result.refusal.isEmpty()) {
            lines.prepend(result.refusal);
        } else if (!result.outcome && !result.isLeft) {
            lines << QString("%1: %2").arg(file, result.refusal);
        } else if (result.outcome && result.outcome->action == ImportAction::LeftOut && !result.outcome->isStep()) {
            lines << QString("%1: %2").arg(file, result.outcome->describe());
        }
    }
    if (!m_passedOver.isEmpty()) {
        lines << tr("Files passed over for their extension: %1").arg(m_passedOver.size());
    }
    return lines;
}

} // namespace pulmo::ui
