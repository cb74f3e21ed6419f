#include "app/workstation/importing/QuestionDialog.h"

#include "app/workstation/forms/Fields.h"
#include "app/workstation/importing/ChannelFields.h"

#include <QCheckBox>
#include <QFileInfo>

namespace pulmo::ui {
namespace {

/// Reads the fields into the options, or throws an Error.
using Answer = std::function<void(ReadOptions&)>;

/// Nothing is chosen at first: an answer by default would be a guess.
std::function<int()> addChoice(FormDialog& dialog, const QString& label, const QStringList& choices)
{
    auto* box = new QComboBox;
    box->setObjectName("answer");
    box->addItems(choices);
    box->setCurrentIndex(-1);
    addField(dialog.form(), label, box);
    return [box] {
        if (box->currentIndex() < 0) {
            throw Error(Text::tr("Choose an answer."));
        }
        return box->currentIndex();
    };
}

Answer addBtpsFields(FormDialog& dialog)
{
    const auto choice = addChoice(dialog, Text::tr("The curve"),
                                  {Text::tr("Is BTPS already"), Text::tr("Needs correcting, by the file's conditions"),
                                   Text::tr("Needs correcting, by these conditions")});
    const auto temperature = addNumber(dialog, "temperature", Text::tr("Temperature (°C)"), plausibleTemperatureC);
    const auto pressure = addNumber(dialog, "pressure", Text::tr("Pressure (kPa)"), plausiblePressureKpa);
    const auto humidity = addNumber(dialog, "humidity", Text::tr("Humidity (%)"), {2, 100});
    QLineEdit* expiredGas = newField("expiredGas", {}, Text::tr("As the file says, or 34"));
    addField(dialog.form(), Text::tr("Expired gas (°C)"), expiredGas);
    return [=](ReadOptions& options) {
        options.expiredGasC.reset();
        if (choice() != 0 && !expiredGas->text().trimmed().isEmpty()) {
            options.expiredGasC = numberWithin(expiredGas, plausibleTemperatureC);
        }
        options.ambient =
            choice() == 2 ? std::optional(Ambient{temperature(), pressure(), humidity() / 100}) : std::nullopt;
        options.isBtps = choice() == 0;
    };
}

Answer addFields(FormDialog& dialog, Question question, const BatchFile& file)
{
    const QStringList columns = file.error ? file.error->choices() : file.contents.columns;
    switch (question) {
    case Question::Channels:
        return addChannelFields(dialog, columns, file.options);
    case Question::Column:
        return [columns, choice = addChoice(dialog, Text::tr("Column"), columns)](ReadOptions& options) {
            options.column = columns[choice()];
        };
    case Question::Sheet:
        return [sheets = columns, choice = addChoice(dialog, Text::tr("Sheet"), columns)](ReadOptions& options) {
            options.sheet = sheets[choice()];
        };
    case Question::Unit: {
        const QStringList units{"L/s", "L/min", "mL/s", "L", "mL"};
        QStringList labels;
        for (const QString& unit : units) {
            labels << (unit.contains('/') ? Text::tr("Flow in %1") : Text::tr("Volume in %1")).arg(unit);
        }
        return [units, choice = addChoice(dialog, Text::tr("The values are"), labels)](ReadOptions& options) {
            options.unit = parseUnit(units[choice()]);
        };
    }
    case Question::Voltage:
        return [choice = addChoice(dialog, Text::tr("The leads are in"), {"mV", "µV"})](ReadOptions& options) {
            options.millivoltsPerUnit = choice() == 0 ? 1 : 0.001;
        };
    case Question::TimeUnit:
        return [choice = addChoice(dialog, Text::tr("Time is in"), {Text::tr("Seconds"), Text::tr("Milliseconds")})](
                   ReadOptions& options) { options.timeUnit = parseUnit(choice() == 0 ? "s" : "ms"); };
    case Question::Rate:
        return [rate = addNumber(dialog, "rate", Text::tr("Samples a second"), plausibleRateHz)](ReadOptions& options) {
            options.rateHz = rate();
        };
    case Question::Direction:
        return [choice = addChoice(dialog, Text::tr("Breathing out is"), {Text::tr("Positive"), Text::tr("Negative")})](
                   ReadOptions& options) { options.expirationNegative = choice() == 1; };
    case Question::DateOrder:
        return [choice = addChoice(dialog, Text::tr("Dates have the"),
                                   {Text::tr("Day first"), Text::tr("Month first")})](ReadOptions& options) {
            options.dateOrder = choice() == 0 ? DateOrder::DayFirst : DateOrder::MonthFirst;
        };
    case Question::Btps:
        break;
    }
    return addBtpsFields(dialog);
}

/// A curve that was read can still be given ambient conditions, and an interrupter recording other channels.
std::optional<Question> questionOf(const BatchFile& file)
{
    if (file.error) {
        return file.error->question();
    }
    if (file.has<Run>()) {
        return Question::Channels;
    }
    if (file.hasStages()) {
        return Question::Btps;
    }
    return std::nullopt;
}

QString questionNote(const BatchFile& file, const QString& name)
{
    if (file.error) {
        return file.error->describe(name) + '.';
    }
    if (file.has<Run>()) {
        return name;
    }
    return Text::tr("%1: a file that says it is BTPS is never corrected again.").arg(name);
}

} // namespace

std::vector<std::size_t> askAboutFile(QWidget* parent, std::vector<BatchFile>& files, std::size_t asking)
{
    const BatchFile& file = files[asking];
    const std::optional<Question> question = questionOf(file);
    if (!question) {
        return {};
    }
    const QString name = QFileInfo(file.path).fileName();
    FormDialog dialog(parent, "questionDialog", Text::tr("How to read the file"), Text::tr("Apply"));
    dialog.addNote(questionNote(file, name), "card");
    const Answer answer = addFields(dialog, *question, file);
    std::vector<std::size_t> alike;
    for (std::size_t i = 0; i < files.size(); ++i) {
        if (questionOf(files[i]) == question && files[i].error.has_value() == file.error.has_value()) {
            alike.push_back(i);
        }
    }
    auto* forAll = new QCheckBox(Text::tr("The same for all %1 such files").arg(alike.size()));
    dialog.form().addRow(forAll);
    forAll->setChecked(true);
    forAll->setVisible(alike.size() > 1);
    const bool answered = dialog.run([&] {
        alike = forAll->isChecked() ? alike : std::vector{asking};
        for (const std::size_t i : alike) {
            answer(files[i].options);
            files[i].answered = true;
        }
    });
    return answered ? alike : std::vector<std::size_t>();
}

} // namespace pulmo::ui
