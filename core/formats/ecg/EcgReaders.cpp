#include "core/formats/ecg/EcgReaders.h"

#include "core/formats/curves/RecordingChecks.h"
#include "core/formats/ecg/EcgSignals.h"
#include "core/formats/text/Table.h"
#include "core/formats/text/TextDecoding.h"
#include "core/occlusion/Closures.h"
#include "core/occlusion/MouthSignals.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "core/signal/Series.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

#include <cmath>
#include <set>

namespace pulmo {

namespace {

QString bareLeadName(const QString& name)
{
    static const QRegularExpression fillers("mdc_|ecg|ekg|lead|odprowadzenie|odpr|[^a-z0-9-]");
    QString bare = fold(name).remove(fillers);
    // "ECG-II" is lead II, and "-aVR" is not aVR.
    return bare.startsWith('-') && !name.trimmed().startsWith('-') && bare != "-avr" ? bare.mid(1) : bare;
}

} // namespace

std::optional<Lead> leadNamed(const QString& name)
{
    const QString bare = bareLeadName(name);
    for (const Lead lead : allLeads) {
        if (const QString key = keyText(lead).toLower(); bare == key || (lead <= Lead::III && bare == 'd' + key)) {
            return lead;
        }
    }
    return std::nullopt;
}

bool isEcgName(const QString& name)
{
    static const QRegularExpression others("^(mli{1,3}|-avr|v[7-9xyz]|v[1-6]r|mcl\\d|cm\\d)$");
    static const QRegularExpression plain("^e[ck]g\\W*\\d*(\\W*e[ck]g\\d*)?$");
    return leadNamed(name) || bareLeadName(name).contains(others) || fold(name).trimmed().contains(plain);
}

std::optional<double> millivoltsPer(const QString& unit)
{
    static const QRegularExpression micro(R"(^(u|mc|micro|mikro|[?_]+|.?[^\x00-\x7f].{0,5})(v|volts?)$)");
    static const QRegularExpression gapsAndBrackets(R"([\s()\[\]'])");
    const QString word = unit.toLower().remove(gapsAndBrackets);
    if (word == "mv" || word.startsWith("millivolt")) {
        return 1;
    }
    if (word == "v") {
        return 1000;
    }
    if (word == "nv") {
        return 1e-6;
    }
    if (word.contains(micro)) {
        return 1e-3;
    }
    return std::nullopt;
}

double roundedEcgRate(double rateHz)
{
    return std::abs(rateHz / std::round(rateHz) - 1) < 3e-4 ? std::round(rateHz) : rateHz;
}

void checkEcgSize(double rateHz, qint64 samples, qint64 channels)
{
    if (!Range{50, 20000}.contains(rateHz)) {
        throw InputError(Text::tr("a sampling rate of %1 Hz is outside 50 to 20,000 Hz").arg(decimal(rateHz, 'g', 5)));
    }
    if (samples > mostEcgSamples || samples * channels > mostEcgSamples) {
        throw InputError(Text::tr("the record is over the limit of 24 million samples"));
    }
}

InputError noEcgAmong(const QStringList& names)
{
    return InputError(Text::tr("the record holds no ECG; its signals are %1").arg(names.mid(0, 12).join(", ")));
}

FileContents ecgContents(Ecg ecg, Test test, const ReadOptions& readAs)
{
    if (ecg.channels.empty()) {
        throw InputError(Text::tr("no signal of the record is a voltage"));
    }
    if (ecg.seconds() < 1) {
        throw InputError(Text::tr("the record is shorter than a second"));
    }
    std::set<Lead> named;
    std::vector<double> swings;
    for (EcgChannel& channel : ecg.channels) {
        checkSamples(channel.mv);
        channel.lead = leadNamed(toQString(channel.name));
        if (channel.lead && !named.insert(*channel.lead).second) {
            throw InputError(Text::tr("two signals are called %1").arg(keyText(*channel.lead)));
        }
        // Within the first seconds, which hold beats and little drift.
        const Range extremes =
            extremesOf(std::span(channel.mv).first(std::min(ecg.size(), static_cast<std::size_t>(10 * ecg.rateHz))));
        swings.push_back(extremes.high > extremes.low ? extremes.high - extremes.low : 0);
    }
    if (const double swing = median(swings); swing > 100) {
        throw InputError(
            Text::tr("the leads swing by %1 mV, which no heart does; check the units").arg(swing, 0, 'f', 0));
    }
    const QStringList dropped = dropSignalsWithNoBeats(ecg);
    if (ecg.channels.empty()) {
        throw InputError(Text::tr("no signal is named as an ECG lead or shows heartbeats; the signals are %1")
                             .arg(dropped.mid(0, 12).join(", ")));
    }
    if (!dropped.isEmpty()) {
        test.notes << notice("ecg-channels-left-out", dropped.mid(0, 20).join(", "));
    }
    test.kind = TestKind::Ecg;
    test.trials.push_back({.payload = EcgRecording{std::make_shared<const Ecg>(std::move(ecg))}});
    return {.tests = {std::move(test)}, .readAs = readAs};
}

QString ecgPathOf(const QString& record)
{
    for (const char* ending : {"", ".hea", ".edf", ".EDF", ".bdf", ".csv", ".dcm", ".scp", ".xml"}) {
        if (QFileInfo(record + ending).isFile()) {
            return record + ending;
        }
    }
    return record;
}

Test readEcgTest(const QString& record, ReadOptions options)
{
    options.kind = TestKind::Ecg;
    return readTestFile(ecgPathOf(record), options).tests.at(0);
}

namespace {

const std::array<QStringList, 3> labelHeadings{{{"record", "file", "ecg", "rekord", "zapis", "plik"},
                                                {"group", "label", "class", "grupa", "klasa"},
                                                {"patient", "patientid", "subject", "pacjent"}}};

bool isLabelHeading(const Heading& heading)
{
    return std::ranges::any_of(labelHeadings, [&](const QStringList& names) { return names.contains(heading.name()); });
}

bool headsLabels(const QString& text)
{
    const std::optional<TableLayout> layout = findTable(text, isLabelHeading);
    return layout && std::ranges::count_if(layout->columns, isLabelHeading, &Column::heading) >= 3;
}

std::vector<LabelledRecord> labelsIn(const QString& contents, const QString& path)
{
    const Table table(contents, isLabelHeading, Rows::Records);
    if (constexpr std::size_t mostRecords = 100'000; table.rowCount() > mostRecords) {
        throw InputError(Text::tr("the table has more than %1 rows").arg(mostRecords));
    }
    std::array<std::size_t, 3> columns{};
    for (std::size_t i = 0; i < columns.size(); ++i) {
        columns[i] =
            static_cast<std::size_t>(std::ranges::find_if(table.columns(),
                                                          [&](const Column& column) {
                                                              return labelHeadings[i].contains(column.heading.name());
                                                          }) -
                                     table.columns().begin());
        if (columns[i] == table.columns().size()) {
            throw InputError(Text::tr("the table has no column \"%1\"; it needs record, group and patient")
                                 .arg(labelHeadings[i].front()));
        }
    }
    std::vector<LabelledRecord> records;
    QSet<QString> paths;
    QHash<QString, QString> groups; // "Norm" and "NORM" are one group, spelt as it first was.
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        table.checkWidth(row);
        const auto cell = [&](std::size_t i) {
            QString text = table.text(row, columns[i]).simplified();
            if (text.isEmpty()) {
                throw InputError(Text::tr("the %1 is missing").arg(labelHeadings[i].front()), table.lineOf(row));
            }
            return text;
        };
        const QString file = ecgPathOf(QFileInfo(path).dir().filePath(cell(0)));
        if (paths.contains(file)) {
            throw InputError(Text::tr("the record %1 is listed twice").arg(quotedExcerpt(cell(0))), table.lineOf(row));
        }
        paths << file;
        const QString key = cell(1).toCaseFolded();
        records.push_back({cell(0), file, groups[key] = groups.value(key, cell(1)), cell(2)});
    }
    return records;
}

} // namespace

std::vector<LabelledRecord> readLabels(const QString& path)
{
    constexpr qsizetype mostSheetsTried = 20;
    const QByteArray bytes = loadFile(path, 16 << 20);
    try {
        return labelsIn(decodeTable(bytes).text, path);
    } catch (const InputError& refusal) {
        if (refusal.question() != Question::Sheet || refusal.choices().size() > mostSheetsTried) {
            throw;
        }
        // Of several sheets, the one that has the headings of labels.
        QStringList sheets = refusal.choices();
        sheets.removeIf([&](const QString& sheet) { return !headsLabels(decodeTable(bytes, sheet).text); });
        if (sheets.size() != 1) {
            throw InputError(Text::tr("just one sheet must have the columns record, group and patient"));
        }
        return labelsIn(decodeTable(bytes, sheets.front()).text, path);
    }
}

} // namespace pulmo
