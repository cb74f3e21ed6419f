#include "app/workstation/patients/TypedResultDialog.h"

#include "app/workstation/forms/Fields.h"
#include "core/clinic/tests/TypedResults.h"

#include <QFileDialog>
#include <QGridLayout>
#include <QKeyEvent>
#include <QStackedWidget>

namespace pulmo::ui {
namespace {

/// A field for each routine parameter of one kind, with its z-score or its fault beside it.
class ValueFields : public QWidget {
public:
    ValueFields(const KindDefinition& kind, UnitSystem units, const std::function<void()>& onEdited)
        : m_kind(kind), m_units(units)
    {
        auto* grid = new QGridLayout(this);
        grid->setContentsMargins({});
        grid->setVerticalSpacing(4);
        const bool hasStages = kind.traits().hasStages;
        addColumn(*grid, Stage::Pre, hasStages ? Text::tr("Before bronchodilator") : Text::tr("Value"));
        if (hasStages) {
            addColumn(*grid, Stage::Post, Text::tr("After bronchodilator"));
        }
        grid->setRowStretch(grid->rowCount(), 1);
        grid->setColumnStretch(grid->columnCount(), 1);
        for (const Cell& cell : m_cells) {
            connect(cell.field, &QLineEdit::textChanged, this, onEdited);
            // A long unit would leave the number scrolled out of sight.
            connect(cell.field, &QLineEdit::editingFinished, this, [field = cell.field] { field->home(false); });
        }
    }

    const KindDefinition& kind() const { return m_kind; }

    /// Throws Error for the first field that makes no sense.
    PerStage<Values> values() const
    {
        PerStage<Values> typed;
        for (const Cell& cell : m_cells) {
            typed[cell.stage].set(cell.parameter->key, valueIn(cell));
        }
        return typed;
    }

    /// Leaves out what follows from the rest, or it would keep its old value after a correction.
    void fill(Stage stage, const Values& stored)
    {
        std::vector<Cell> cells;
        Values given;
        for (const Cell& cell : m_cells) {
            if (cell.stage == stage && stored[cell.parameter->key]) {
                given.set(cell.parameter->key, stored[cell.parameter->key]);
                cells.insert(cells.begin(), cell);
            }
        }
        // Where each follows from the others, the one with more digits than a report has was worked out.
        std::stable_partition(cells.begin(), cells.end(), [&](const Cell& cell) {
            const double thousandths = 1000 * stored[cell.parameter->key].value_or(0);
            return std::abs(thousandths - std::round(thousandths)) > 1e-6;
        });
        const auto followsFrom = [&](Values rest) {
            try {
                m_kind.complete(rest);
            } catch (const Error&) {
                return false;
            }
            return std::ranges::all_of(cells, [&](const Cell& cell) {
                const std::optional<double> value = rest[cell.parameter->key];
                return value && std::abs(*value - stored[cell.parameter->key].value_or(0)) < 1e-6;
            });
        };
        for (const Cell& cell : cells) {
            Values rest = given;
            rest.set(cell.parameter->key, std::nullopt);
            if (followsFrom(rest)) {
                given = rest;
            } else {
                cell.field->setText(decimal(stored[cell.parameter->key].value_or(0)));
            }
        }
    }

    /// Returns the first fault, or else the first doubt, if there is one.
    QString judge(const Test& draft)
    {
        QStringList faults;
        QSet<const QLineEdit*> refused;
        PerStage<Values> typed;
        for (const Cell& cell : m_cells) {
            try {
                typed[cell.stage].set(cell.parameter->key, valueIn(cell));
            } catch (const Error& fault) {
                refused << cell.field;
                faults << fault.message();
            }
        }
        for (const Stage stage : bothStages) {
            try {
                m_kind.complete(typed[stage]);
            } catch (const Error& fault) {
                faults << fault.message();
            }
        }
        for (const Cell& cell : m_cells) {
            const std::optional<double> value =
                refused.contains(cell.field) ? std::nullopt : typed[cell.stage][cell.parameter->key];
            const Expectation expected = m_kind.expectation(*cell.parameter, {draft}, draft.reading);
            showJudgement(cell, value, expected);
            if (expected.zScore(value) >= doubtfulZ) {
                faults << Text::tr("%1 is far above its predicted value. Check the numbers, and if the report has "
                                   "another unit, type that after the number.")
                              .arg(cell.parameter->name());
            }
        }
        return faults.value(0);
    }

private:
    /// Disease can reach this too, so such a value is questioned and not refused.
    static constexpr double doubtfulZ = 4;

    struct Cell {
        const Parameter* parameter;
        Stage stage;
        QLineEdit* field;
        QLabel* judgement;
    };

    void addColumn(QGridLayout& grid, Stage stage, const QString& heading)
    {
        const int column = stage == Stage::Pre ? 1 : 3;
        grid.addWidget(newLabel(heading, "quiet"), 0, column, 1, 2);
        int row = 0;
        for (const Parameter& parameter : m_kind.parameters()) {
            if (parameter.prominence != Prominence::Routine || !parameter.isShownIn(m_units)) {
                continue;
            }
            const QString name = toQString(parameter.key) + (stage == Stage::Post ? "_post" : "");
            const Cell cell{&parameter, stage, newField(qPrintable(name)), newLabel()};
            cell.field->setFixedWidth(96);
            cell.field->setAccessibleName(parameter.nameWithUnit() + ", " + heading);
            cell.judgement->setObjectName(name + "_judgement");
            cell.judgement->setMinimumWidth(112);
            grid.addWidget(cell.field, ++row, column);
            grid.addWidget(cell.judgement, row, column + 1);
            if (stage == Stage::Pre) {
                grid.addWidget(newLabel(parameter.nameWithUnit()), row, 0);
            }
            m_cells.push_back(cell);
        }
    }

    static std::optional<double> valueIn(const Cell& cell)
    {
        const QString text = cell.field->text().trimmed();
        return text.isEmpty() ? std::nullopt : std::optional(cell.parameter->parse(text));
    }

    /// `value` may also be one that follows from the others.
    static void showJudgement(const Cell& cell, std::optional<double> value, const Expectation& expected)
    {
        const bool isEmpty = cell.field->text().trimmed().isEmpty();
        cell.field->setPlaceholderText(isEmpty && value ? formatNumber(value, cell.parameter->decimals) : QString());
        if (!value) {
            cell.judgement->setText(isEmpty ? QString() : Text::tr("Check this"));
            return;
        }
        QStringList parts;
        if (const std::optional<double> z = expected.zScore(value)) {
            parts << "z " + formatSigned(z, 2);
        }
        if (expected.isLow(*value)) {
            parts << Text::tr("↓ low");
        } else if (expected.isHigh(*value)) {
            parts << Text::tr("↑ high");
        }
        cell.judgement->setText(parts.join(' '));
    }

    const KindDefinition& m_kind;
    UnitSystem m_units;
    std::vector<Cell> m_cells;
};

class TypedResultDialog : public FormDialog {
public:
    TypedResultDialog(QWidget* parent, Clinic& clinic, const Patient& patient)
        : FormDialog(parent, "typedResultDialog", Text::tr("Type in a result"), Text::tr("Store")), m_clinic(clinic),
          m_patientId(patient.id), m_height(newNumberField("height", {})), m_weight(newNumberField("weight", {}))
    {
        addNote(joinPresent({patient.label(), Text::tr("Born %1").arg(formatDate(patient.birthDate)), patient.number()},
                            " · "),
                "card");
        m_kind->setObjectName("kind");
        const UnitSystem units = clinic.settings().units;
        for (const KindDefinition* kind : typedKinds()) {
            m_kind->addItem(kind->name());
            m_pages->addWidget(new ValueFields(*kind, units, [this] { judge(); }));
        }
        m_grade->setObjectName("grade");
        m_grade->addItem(Text::tr("Not given"));
        for (const QChar letter : QString("ABCDEUF")) {
            m_grade->addItem(letter, QString(letter));
        }
        addField(form(), Text::tr("Kind"), m_kind);
        addField(form(), Text::tr("Tested"), newDateRow());
        addField(form(), Text::tr("Source"), m_source);
        addField(form(), Text::tr("Height then (cm)"), m_height);
        addField(form(), Text::tr("Weight then (kg)"), m_weight);
        form().addRow(m_pages);
        addField(form(), Text::tr("Grade on the report"), m_grade);
        addField(form(), Text::tr("Scan or PDF"), m_attach);
        m_fault->setMinimumHeight(2 * m_fault->fontMetrics().lineSpacing());
        form().addRow(m_fault);
        connect(m_kind, &QComboBox::currentIndexChanged, this, [this] { showKind(); });
        connect(m_date, &QLineEdit::textChanged, this, [this] { judge(); });
        connect(m_height, &QLineEdit::textChanged, this, [this] { judge(); });
        connect(m_weight, &QLineEdit::textChanged, this, [this] { judge(); });
        showKind();
    }

    void offer(const TestKind& kind, QDate date)
    {
        const std::vector<const KindDefinition*> kinds = typedKinds();
        const auto offered = std::ranges::find(kinds, kind, &KindDefinition::family);
        m_kind->setCurrentIndex(offered == kinds.end() ? 0 : static_cast<int>(offered - kinds.begin()));
        m_date->setText(date.toString(Qt::ISODate));
    }

    void startFrom(const Test& test)
    {
        offer(kindOf(test).family(), test.takenAt.date);
        m_source->setText(test.deviceModel);
        m_height->setText(test.body.heightCm ? decimal(*test.body.heightCm) : QString());
        m_weight->setText(test.body.weightKg ? decimal(*test.body.weightKg) : QString());
        for (const Stage stage : bothStages) {
            const DeviceResult& reported = test.device[stage];
            Values values = reported.others;
            values.set(reported.values);
            fields().fill(stage, values);
            if (!reported.grade.isEmpty()) {
                m_grade->setCurrentIndex(std::max(0, m_grade->findData(QString(reported.grade))));
            }
        }
        if (!test.files.empty()) {
            attach(test.files.front());
        }
    }

    QString store()
    {
        TypedResult result = details();
        result.values = fields().values();
        result.document = m_document;
        return TypedResults(m_clinic).enter(m_patientId, result).id;
    }

protected:
    /// Someone who types a column of numbers presses Enter after each, which must not store the half of them.
    void keyPressEvent(QKeyEvent* event) override
    {
        const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
        if (isEnter && qobject_cast<QPushButton*>(focusWidget()) == nullptr) {
            focusNextChild();
        } else {
            FormDialog::keyPressEvent(event);
        }
    }

private:
    QWidget* newDateRow()
    {
        QPushButton* today = newAction(Text::tr("To&day"), "typeToday",
                                       [this] { m_date->setText(QDate::currentDate().toString(Qt::ISODate)); });
        today->setFocusPolicy(Qt::NoFocus); // Enter after a typed date must not land on it.
        m_date->setAccessibleName(Text::tr("Tested"));
        auto* row = new QWidget;
        auto* layout = new QHBoxLayout(row);
        layout->setContentsMargins({});
        layout->addWidget(m_date, 1);
        layout->addWidget(today);
        return row;
    }

    void attach(const TestFile& document)
    {
        m_document = document;
        m_attach->setText(Text::tr("Remove %1").arg(QString(document.name).left(40).replace('&', "&&")));
    }

    ValueFields& fields() const { return *static_cast<ValueFields*>(m_pages->currentWidget()); }
    bool hasGrade() const { return fields().kind().traits().hasLetterGrade; }

    TypedResult details() const
    {
        return {.kind = fields().kind().kind(),
                .takenAt = dateIn(m_date),
                .body = {.heightCm = numberIn(m_height), .weightKg = numberIn(m_weight)},
                .source = m_source->text(),
                .grade = hasGrade() ? m_grade->currentData().toString() : QString()};
    }

    void showKind()
    {
        m_pages->setCurrentIndex(m_kind->currentIndex());
        form().setRowVisible(m_grade, hasGrade());
        judge();
    }

    static void showUsual(QLineEdit& field, std::optional<double> recorded)
    {
        field.setPlaceholderText(recorded ? Text::tr("%1, from the patient's record").arg(decimal(*recorded))
                                          : Text::tr("As on the report"));
    }

    void judge()
    {
        Test draft;
        QString hint = hasGrade() ? Text::tr("A unit may follow a number, as in 420 L/min or 78 %.") : QString();
        try {
            draft = TypedResults(m_clinic).draft(m_patientId, details());
        } catch (const Error& fault) {
            hint = m_date->text().size() < 10 ? hint : fault.message();
        }
        showUsual(*m_height, draft.body.heightCm);
        showUsual(*m_weight, draft.body.weightKg);
        const QString fault = fields().judge(draft);
        m_fault->setText(fault.isEmpty() ? hint : fault);
        setRole(m_fault, fault.isEmpty() ? "quiet" : "notice");
    }

    void chooseDocument()
    {
        if (m_document) {
            m_document.reset();
            m_attach->setText(Text::tr("Attach…"));
            return;
        }
        const QString path =
            QFileDialog::getOpenFileName(this, Text::tr("Scan or PDF"), {}, "*.pdf *.png *.jpg *.jpeg *.tif *.tiff");
        if (!path.isEmpty()) {
            attach(readDocument(path));
        }
    }

    Clinic& m_clinic;
    QString m_patientId;
    std::optional<TestFile> m_document;
    QLineEdit* m_height;
    QLineEdit* m_weight;
    QComboBox* m_kind = new QComboBox;
    QComboBox* m_grade = new QComboBox;
    QLineEdit* m_date = newDateField("date", {});
    QLineEdit* m_source = newField("source", {}, Text::tr("The laboratory or the instrument"));
    QStackedWidget* m_pages = new QStackedWidget;
    QPushButton* m_attach = newAction(Text::tr("Attach…"), "attach", [this] { chooseDocument(); });
    QLabel* m_fault = newParagraph("typingFault", "quiet");
};

} // namespace

QString typeInResult(QWidget* parent, Clinic& clinic, const Patient& patient)
{
    TypedResultDialog dialog(parent, clinic, patient);
    QString testId;
    dialog.run([&] { testId = dialog.store(); });
    return testId;
}

QString typeInResult(QWidget* parent, Clinic& clinic, const Patient& patient, const TestKind& kind)
{
    TypedResultDialog dialog(parent, clinic, patient);
    dialog.offer(kind, QDate::currentDate());
    QString testId;
    dialog.run([&] { testId = dialog.store(); });
    return testId;
}

QString typeInAgain(QWidget* parent, Clinic& clinic, const Patient& patient, const Test& withdrawn)
{
    TypedResultDialog dialog(parent, clinic, patient);
    dialog.startFrom(withdrawn);
    QString testId;
    dialog.run([&] { testId = dialog.store(); });
    return testId;
}

} // namespace pulmo::ui
