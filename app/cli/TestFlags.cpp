#include "app/cli/TestFlags.h"

#include "app/cli/FlagUse.h"
#include "app/cli/Mapping.h"
#include "core/clinic/Validation.h"
#include "core/clinic/importing/Importer.h"
#include "core/formats/ecg/EcgReaders.h"
#include "core/formats/text/SubjectWords.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QRegularExpression>

namespace pulmo::cli {
namespace {

QStringList setKeys()
{
    QStringList keys;
    for (const ReferenceSet* set : referenceSets()) {
        keys << toQString(set->description().key);
    }
    return keys;
}

QString remedy(Question question)
{
    switch (question) {
    case Question::Column:
        return Text::tr("Choose one with --column HEADING.");
    case Question::Unit:
        return Text::tr("Give it with --unit: L/s, L/min or mL/s for flow, L or mL for volume.");
    case Question::Voltage:
        return Text::tr("Give it with --unit mV or --unit uV.");
    case Question::TimeUnit:
        return Text::tr("Give it with --time-unit s or --time-unit ms.");
    case Question::Rate:
        return Text::tr("Give it with --rate HZ.");
    case Question::Direction:
        return Text::tr("Say which with --expiration positive or --expiration negative.");
    case Question::Btps:
        return Text::tr("Use --btps done or --btps needed; --temperature and --pressure give the conditions.");
    case Question::Channels:
        return Text::tr(
            "Map the channels with --pressure-column, --flow-column, --valve-column and --time-column or --rate; "
            "give units with --pressure-unit and --flow-unit, or for volts --pressure-scale and --flow-scale.");
    case Question::Sheet:
        return Text::tr("Choose one with --sheet NAME.");
    case Question::DateOrder:
        break;
    }
    return Text::tr("Say which with --date-order dmy or --date-order mdy.");
}

std::optional<Unit> unitOf(const Call& call, const QString& flag, std::initializer_list<Dimension> allowed)
{
    const std::optional<Unit> unit = parseUnit(call.text(flag));
    if (call.has(flag) && (!unit || std::find(allowed.begin(), allowed.end(), unit->dimension) == allowed.end())) {
        throw UsageError(Text::tr("--%1 \"%2\" is not a unit that fits.").arg(flag, call.text(flag)));
    }
    return unit;
}

/// Whether the flag has the second of its two values.
std::optional<bool> isSecond(const Call& call, const QString& flag, const QString& first, const QString& second)
{
    return call.has(flag) ? std::optional(call.choice(flag, {first, second}) == second) : std::nullopt;
}

std::optional<Ambient> ambientOf(const Call& call)
{
    const std::optional<double> temperature = call.number("temperature", plausibleTemperatureC);
    const std::optional<double> pressure = call.number("pressure", plausiblePressureKpa);
    // From 2, so that a fraction given for a per cent is named.
    const std::optional<double> humidity = call.text("humidity") == "0" ? 0 : call.number("humidity", {2, 100});
    if (temperature && pressure) {
        return Ambient{*temperature, *pressure, humidity.value_or(100) / 100};
    }
    if (temperature || pressure || humidity) {
        throw UsageError(Text::tr("A BTPS correction needs both --temperature and --pressure."));
    }
    return std::nullopt;
}

QStringList headlineKeys()
{
    QStringList keys;
    for (const Quantity quantity : resistanceQuantities) {
        keys << keyText(quantity);
    }
    return keys;
}

Thresholds thresholdsOf(const Call& call)
{
    Thresholds thresholds;
    for (const QString& given : call.texts("threshold")) {
        const std::optional<Threshold> threshold = fromKeyText<Threshold>(given.section('=', 0, 0).trimmed().toLower());
        bool isNumber = false;
        const double value = given.section('=', 1).replace(',', '.').toDouble(&isNumber);
        if (!threshold || !isNumber) {
            throw UsageError(Text::tr("--threshold takes KEY=NUMBER, with one of these keys: %1.")
                                 .arg(allKeys<Threshold>().join(", ")));
        }
        thresholds.set(*threshold, value);
    }
    return thresholds;
}

/// A published one by its key, or a lab's own from a file.
std::optional<RintEquation> rintEquationOf(const Call& call)
{
    if (!call.has("rint-reference")) {
        return std::nullopt;
    }
    const QString given = call.requiredText("rint-reference");
    if (std::optional<RintEquation> published = publishedRintEquation(given.toLower().toStdString())) {
        return published;
    }
    if (!QFileInfo(given).isFile()) {
        throw UsageError(
            Text::tr("--rint-reference takes merkus2002, imai2015 or a file, and there is no file %1.").arg(given));
    }
    constexpr qint64 sizeLimit = 1 << 16;
    QJsonObject json = QJsonDocument::fromJson(loadFile(given, sizeLimit)).object();
    json["set"] = toQString(RintEquation::ownKey);
    std::optional<RintEquation> own = rintEquationFromJson(json);
    // What is read back must be what was written, so that no mistyped key or quoted number passes as a zero.
    const QJsonObject understood = toJson(own.value());
    for (auto entry = json.begin(); entry != json.end(); ++entry) {
        if (understood[entry.key()] != entry.value()) {
            throw Error(
                Text::tr("%1: \"%2\" is no part of an equation, or its value does not fit.").arg(given, entry.key()));
        }
    }
    if (!json.contains("constant") || !json.contains("scale")) {
        throw Error(
            Text::tr("%1: an equation is a JSON object with at least a name, source, scale and constant.").arg(given));
    }
    validate(own.value());
    return own;
}

ChannelMap channelOf(const Call& call, const QString& name, Dimension dimension)
{
    constexpr Range anyNumber{-1e6, 1e6};
    return {call.text(name + "-column"), unitOf(call, name + "-unit", {dimension}),
            call.number(name + "-scale", anyNumber), call.number(name + "-zero", anyNumber).value_or(0)};
}

} // namespace

QList<QCommandLineOption> referenceFlags()
{
    return {{"reference", Text::tr("The reference set: %1.").arg(setKeys().join(", ")), "SET"},
            {"second-reference", Text::tr("A set for the indices that the first lacks."), "SET"},
            {"ethnicity", allKeys<Group>().join(", ") + '.', "GROUP"}};
}

QList<QCommandLineOption> tableFlags()
{
    return {{"post", Text::tr("A recording after a bronchodilator. Repeat it for each file."), "FILE"},
            {"height", Text::tr("In centimetres."), "CM"},
            {"sex", "female, male.", "SEX"},
            {"weight", Text::tr("In kilograms."), "KG"},
            {"time-unit", Text::tr("Of time, where the file gives none: s, ms."), "UNIT"},
            {"rate", Text::tr("Samples a second, where the file has no times."), "HZ"},
            {"expiration", Text::tr("The sign of breathing out: positive or negative."), "SIGN"},
            {"date-order", Text::tr("For a date such as 03/04/2024: dmy or mdy."), "ORDER"},
            sheetFlag(),
            mappingFlag()};
}

QCommandLineOption sheetFlag()
{
    return {"sheet", Text::tr("Of a workbook: the sheet's name, or its number from 1."), "NAME"};
}

QList<QCommandLineOption> spirometryFlags()
{
    return referenceFlags() +
           QList<QCommandLineOption>{
               {"slow", Text::tr("A slow manoeuvre. Repeat it for each file."), "FILE"},
               {"post-slow", Text::tr("A slow manoeuvre after a bronchodilator."), "FILE"},
               {"mvv", Text::tr("A try at maximal voluntary ventilation. Repeat it for each file."), "FILE"},
               {"post-mvv", Text::tr("The same after a bronchodilator."), "FILE"},
               {"rules", Text::tr("The ATS/ERS quality rules: 2019 or 2005."), "YEAR"},
               {"column", Text::tr("The column that holds the blow: its heading, or its number from 1."), "HEADING"},
               {"unit", Text::tr("Of flow or volume, where the file gives none: L/s, L/min, mL/s, L, mL."), "UNIT"},
               {"btps", Text::tr("Whether the BTPS correction is done or needed, where the file does not say."),
                "STATE"},
               {"temperature", Text::tr("Of the room, in °C. With --pressure, corrects to BTPS."), "C"},
               {"expired-temperature", Text::tr("Of expired gas at the sensor, in °C. Default: 34."), "C"},
               {"pressure", Text::tr("Barometric, in kPa."), "KPA"},
               {"humidity", Text::tr("Relative, in per cent. Default: 100."), "PERCENT"}};
}

QList<QCommandLineOption> interrupterFlags()
{
    return {{"pressure-column", Text::tr("The column of mouth pressure: its heading, or its number from 1."), "COLUMN"},
            {"flow-column", Text::tr("The column of flow."), "COLUMN"},
            {"valve-column", Text::tr("The column of the valve, or none to find the occlusions from the signals."),
             "COLUMN"},
            {"time-column", Text::tr("The column of time, or none to go by --rate."), "COLUMN"},
            {"pressure-unit", Text::tr("Where the file gives none: kPa, Pa, hPa, cmH2O, mmHg."), "UNIT"},
            {"flow-unit", Text::tr("Where the file gives none: L/s, L/min, mL/s."), "UNIT"},
            {"pressure-scale", Text::tr("For volts or counts: kPa for each."), "KPA"},
            {"flow-scale", Text::tr("For volts or counts: L/s for each."), "L_S"},
            {"pressure-zero", Text::tr("What the column reads at no pressure."), "VALUE"},
            {"flow-zero", Text::tr("What the column reads at no flow."), "VALUE"},
            {"headline", Text::tr("The headline value: %1. Default: rint_a.").arg(headlineKeys().join(", ")), "KEY"},
            {"average", Text::tr("Of the headline value: median (default) or mean."), "KIND"},
            {"least-kept", Text::tr("Accepted occlusions that a result needs. Default: 5."), "N"},
            {"rint-c-time", Text::tr("When Rint C is read, after the command to close. Default: 20."), "MS"},
            {"eit-model",
             Text::tr("The model that gives Rrs: %1. Default: dubois.").arg(allKeys<LungModel>().join(", ")), "MODEL"},
            {"rint-reference", Text::tr("The reference equation: merkus2002, imai2015, or a JSON file with your own."),
             "SET"},
            {"threshold",
             Text::tr("Sets a limit of the further methods. Repeat it for each. The keys: %1.")
                 .arg(allKeys<Threshold>().join(", ")),
             "KEY=NUMBER"}};
}

QList<QCommandLineOption> reportFlags()
{
    return {{"pdf", Text::tr("Also write the report."), "OUT"}, {"paper", "a4, letter.", "SIZE"}};
}

RintReading rintReadingOf(const Call& call)
{
    const RintReading usual;
    const Thresholds thresholds = thresholdsOf(call);
    RintReading reading{fromKeyText<Quantity>(call.choice("headline", headlineKeys())).value_or(usual.headline),
                        call.key<Average>("average").value_or(usual.average),
                        call.count("least-kept", {1, 120}).value_or(usual.leastKept),
                        call.number("rint-c-time", {0, 40}).value_or(1000 * usual.rintCTimeS) / 1000,
                        call.key<LungModel>("eit-model").value_or(usual.model)};
    reading.thresholds = thresholds;
    try {
        validate(reading);
    } catch (const Error& refusal) {
        throw UsageError(refusal.message());
    }
    reading.equation = rintEquationOf(call);
    return reading;
}

QString reportPathOf(const Call& call)
{
    const QString path = call.has("pdf") ? call.requiredText("pdf") : QString();
    for (const QString& input : call.operands(0) + flaggedFiles(call)) {
        if (QFileInfo::exists(path) && QFileInfo(input) == QFileInfo(path)) {
            throw UsageError(Text::tr("--pdf would overwrite the recording %1.").arg(input));
        }
    }
    return path;
}

ReadOptions readOptionsOf(const Call& call)
{
    ReadOptions options{.column = call.text("column"),
                        .unit = millivoltsPer(call.text("unit"))
                                    ? std::nullopt
                                    : unitOf(call, "unit", {Dimension::Flow, Dimension::Volume}),
                        .timeUnit = unitOf(call, "time-unit", {Dimension::Time}),
                        .rateHz = call.number("rate", plausibleRateHz),
                        .expirationNegative = isSecond(call, "expiration", "positive", "negative"),
                        .isBtps = isSecond(call, "btps", "needed", "done"),
                        .ambient = ambientOf(call),
                        .expiredGasC = call.number("expired-temperature", plausibleTemperatureC),
                        .pressure = channelOf(call, "pressure", Dimension::Pressure),
                        .flow = channelOf(call, "flow", Dimension::Flow),
                        .valveColumn = call.text("valve-column"),
                        .timeColumn = call.text("time-column"),
                        .millivoltsPerUnit = millivoltsPer(call.text("unit"))};
    for (const QCommandLineOption& flag : interrupterFlags()) {
        if (const QString name = flag.names().front();
            call.has(name) && name.contains(QRegularExpression("^(pressure|flow|valve|time)-"))) {
            options.kind = TestKind::Interrupter;
        }
    }
    options.sheet = call.text("sheet");
    options.mapping = mappingOf(call);
    if (call.has("breathing")) {
        options.runContent = RunContent::Breathing;
    }
    if (const std::optional<bool> monthFirst = isSecond(call, "date-order", "dmy", "mdy")) {
        options.dateOrder = *monthFirst ? DateOrder::MonthFirst : DateOrder::DayFirst;
    }
    return options;
}

std::optional<Group> groupOf(const Call& call)
{
    const std::optional<Group> group = parseGroup(call.text("ethnicity"));
    return group ? group : call.key<Group>("ethnicity");
}

Demographics bodyOf(const Call& call)
{
    const std::optional<Sex> sex = parseSex(call.text("sex"));
    return {sex ? sex : call.key<Sex>("sex"), call.number("height", plausibleHeightCm),
            call.number("weight", plausibleWeightKg), groupOf(call)};
}

InterpretationSettings readingOf(const Call& call, InterpretationSettings defaults)
{
    if (call.has("reference")) {
        defaults.referenceSet = call.choice("reference", setKeys());
    }
    if (call.has("second-reference")) {
        defaults.secondSet = call.choice("second-reference", setKeys());
    }
    return defaults;
}

QString describeRefusal(const InputError& error, const QString& path)
{
    const std::optional<Question> question = error.question();
    if (dynamic_cast<const UnknownColumns*>(&error) != nullptr) {
        return error.describe(path) + ". " + Text::tr("Say what its columns are with pulmo mapping.");
    }
    return error.describe(path) + (question ? ". " + remedy(*question) : QString());
}

FileContents readFile(const QString& path, const ReadOptions& options)
{
    try {
        FileContents contents = readTestFile(path, options);
        for (const QString& skipped : std::as_const(contents.skipped)) {
            tell(QString("%1: %2").arg(path, skipped));
        }
        return contents;
    } catch (const InputError& error) {
        throw Error(describeRefusal(error, path));
    }
}

QStringList flaggedFiles(const Call& call)
{
    return call.texts("slow") + call.texts("mvv") + call.texts("post") + call.texts("post-slow") +
           call.texts("post-mvv");
}

Test readOneTest(const QStringList& files, const Call& call, const ReadOptions& options,
                 const std::vector<ColumnMapping>& saved)
{
    struct Part {
        QString path;
        bool isPost;
        std::optional<Manoeuvre> manoeuvre;
    };
    std::vector<Part> listed;
    for (const QString flag : {"", "slow", "mvv", "post", "post-slow", "post-mvv"}) {
        for (const QString& path : flag.isEmpty() ? files : call.texts(flag)) {
            listed.push_back({path, flag.startsWith("post"), fromKeyText<Manoeuvre>(flag.section('-', -1))});
        }
    }
    std::vector<Test> parts;
    QStringList refusals;
    FlagUse flags(call, options, files + flaggedFiles(call), saved);
    for (const auto& [path, isPost, manoeuvre] : listed) {
        try {
            FileContents contents = flags.read(path, manoeuvre);
            std::vector<Test>& tests = contents.tests;
            if (!contents.refused.empty()) {
                throw Error(contents.refused.front().describe(path));
            }
            // A visit's export may hold its lung volumes and transfer too, which have no trials to join.
            if (std::ranges::any_of(tests, [](const Test& test) { return familyOf(test) == TestKind::Spirometry; })) {
                if (std::erase_if(tests, [](const Test& test) { return familyOf(test) != TestKind::Spirometry; }) > 0) {
                    tell(
                        Text::tr("%1: only its spirometry is read here. Import it to keep its other tests.").arg(path));
                }
            }
            if (tests.size() != 1) {
                throw Error(Text::tr("%1: the file holds %2 tests, which cannot form one. Import it as it is.")
                                .arg(path, QString::number(tests.size())));
            }
            if (manoeuvre && !tests.front().hasCurves()) {
                throw Error(InputError(Text::tr("only a table of one curve can be read as a slow manoeuvre or MVV"))
                                .describe(path));
            }
            if (isPost && !traitsOf(tests.front()).hasStages) {
                throw Error(Text::tr("%1: an ECG or a sound cannot be marked as after a bronchodilator.").arg(path));
            }
            if (isPost) {
                markAsPost(tests.front());
            }
            parts.push_back(std::move(tests.front()));
        } catch (const Error& error) {
            refusals << error.message();
        }
    }
    if (!refusals.isEmpty()) {
        throw Error(refusals.join("\npulmo: "));
    }
    return joinTests(std::move(parts));
}

} // namespace pulmo::cli
