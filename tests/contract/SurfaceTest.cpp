// What is released keeps working. surface.txt lists it a line at a time; PULMO_PIN=1 adds today's new lines to it.
#include "devices/home_unit/UnitCodec.h"
#include "devices/station/StationCodec.h"
#include "tests/server/ServerFixture.h"

#include <QDir>
#include <QJsonArray>
#include <QRegularExpression>

using namespace pulmo;
using namespace pulmo::test;

namespace {

const QString surfaceFile = PULMO_SOURCE_DIR "/tests/contract/surface.txt";
const QString releasedFolder = PULMO_SOURCE_DIR "/tests/contract/format-8/";

QStringList pinnedLines(const QString& kind)
{
    return QString(readAll(surfaceFile)).split('\n').filter(QRegularExpression('^' + kind + ' '));
}

void expectPinned(const QString& kind, QStringList today)
{
    today.replaceInStrings(QRegularExpression("^"), kind + ' ');
    if (qEnvironmentVariableIsSet("PULMO_PIN")) {
        QStringList all = QString(readAll(surfaceFile)).split('\n', Qt::SkipEmptyParts) + today;
        all.removeDuplicates();
        all.sort();
        writeFile(surfaceFile, all.join('\n').toUtf8() + '\n');
    }
    QStringList lost = pinnedLines(kind);
    EXPECT_FALSE(lost.isEmpty());
    lost.removeIf([&](const QString& line) { return today.contains(line); });
    EXPECT_EQ(lost.join('\n'), "");
}

/// The path of each value, bare and with its type. A null has no type.
void addShape(QStringList& lines, const QString& path, const QJsonValue& value)
{
    const QJsonObject object = value.toObject();
    for (auto member = object.begin(); member != object.end(); ++member) {
        addShape(lines, path + '.' + member.key(), *member);
    }
    for (const auto& item : value.toArray()) {
        addShape(lines, path + "[]", item);
    }
    if (object.isEmpty() && value.toArray().isEmpty()) {
        lines << path;
        lines << path + (value.isDouble() ? " number" : value.isString() ? " text" : value.isBool() ? " boolean" : "");
    }
}

/// Gives each field a value of its own, so that the bytes show its place and size.
struct FieldFiller {
    int next = 1;

    void operator()(auto&... fields) { (fill(fields), ...); }

    template <typename Field>
    void fill(Field& field)
    {
        if constexpr (std::is_arithmetic_v<Field> || std::is_enum_v<Field>) {
            field = static_cast<Field>(next++);
        } else if constexpr (std::is_same_v<Field, QString> || std::is_same_v<Field, QByteArray>) {
            field = QByteArray::number(next++);
        } else if constexpr (requires { field.emplace_back(); }) {
            fill(field.emplace_back());
        } else {
            field.fields(*this);
        }
    }
};

template <typename... Messages>
void addFrames(QStringList& lines, const QString& device, const std::variant<Messages...>& /*tag*/)
{
    const auto add = [&](auto message) {
        FieldFiller filler;
        message.fields(filler);
        lines << device + ' ' + frameOf(std::variant<Messages...>(message)).toHex();
    };
    (add(Messages()), ...);
}

class Surface : public ServerFixture {
protected:
    Surface()
    {
        path = writeFile(folder.filePath("released.sqlite"), readAll(releasedFolder + "archive.sqlite"));
        for (const auto& item : command({"list", "tests"})["tests"].toArray()) {
            const QJsonValue test = item;
            if (!test["patient_id"].isNull() && test["withdrawn"] == false &&
                (test["at_home"] == false || test["kind"] != "spirometry")) {
                tests[test["kind"].toString()] = test["id"].toString();
            }
        }
    }

    QString exported(const QString& kind, const QStringList& flags) const
    {
        QString file = folder.filePath(kind + flags.join("") + ".csv");
        EXPECT_EQ(command(QStringList{"export", "--test", tests[kind], "--out", file, "--format"} + flags).status, 0);
        return file;
    }

    QMap<QString, QString> tests;
    QString out = folder.filePath("out");
};

} // namespace

TEST_F(Surface, CommandsAndFlags)
{
    QStringList lines;
    const auto wordsIn = [](const QStringList& call, const char* pattern) {
        QStringList words;
        for (const QRegularExpressionMatch& match :
             QRegularExpression(pattern).globalMatch(QString(pulmoCommand(call).out))) {
            words << match.captured(1);
        }
        return words;
    };
    for (const QString& name : wordsIn({"--help"}, R"(\n  ([a-z-]+))")) {
        lines
            << wordsIn({name, "--help"}, R"(\n  (--[a-z0-9-]+))").replaceInStrings(QRegularExpression("^"), name + ' ');
        for (const QString& job : wordsIn({name, "--help"}, R"(^Usage: pulmo \S+(.*))")
                                      .value(0)
                                      .split(QRegularExpression(R"([\s|\[\]])"))
                                      .filter(QRegularExpression("^[a-z]"))) {
            lines << name + ' ' + job;
        }
    }
    expectPinned("call", lines);
    EXPECT_EQ(lines.size(), pinnedLines("call").size()) << "pin the new flags";
}

TEST_F(Surface, JsonKeysAndTheirTypes)
{
    const QString samples = PULMO_SOURCE_DIR "/resources/samples/";
    const QString ecg = exported("ecg", {"csv", "--trial", "1"});
    const QString people =
        writeFile(folder.filePath("people.csv"), "sex,age_years,height_cm,fev1_l\nmale,40,180,3.9\n");
    const QString diary = writeFile(folder.filePath("diary.csv"), "Date,PEF\n2026-01-02,400\nsoon,400\n");
    const std::vector<std::pair<QString, QStringList>> calls{
        {"spiro",
         {samples + "pre-1.csv", samples + "pre-2.csv", "--post", samples + "post-1.csv", "--sex", "female", "--age",
          "54", "--height", "164", "--model"}},
        {"predict", {people}},
        {"rint", {exported("interrupter", {"csv", "--trial", "1"}), "--height", "120"}},
        {"acoustic", {exported("acoustic", {"file"})}},
        {"ecg beats", {ecg}},
        {"ecg classify", {"--model", releasedFolder + "ecg-model.json", ecg}},
        {"list patients", {}},
        {"list tests", {}},
        {"devices", {}},
        {"devices key", {"UNIT-1"}},
        {"alerts", {"--patient", "100"}},
        {"accounts", {}},
        {"audit", {}},
        {"exchange outbox", {}},
        {"exchange setup", {}},
        {"cohort", {"--out", out}},
        {"export", {"--test", tests["ecg"], "--format", "csv", "--out", out}},
        {"archive check", {}},
        {"archive backup", {out + ".backup"}},
        {"archive restore", {out + ".backup"}},
        {"broker-config", {out + "-broker"}},
        {"import", {samples + "pre-3.csv", diary, "--patient", "100"}},
        {"demo", {"--patients", "1", "--tests-each", "1"}},
        {"patient export", {"100", "--out", out + "-patient"}}};
    QStringList lines;
    for (const auto& [name, arguments] : calls) {
        const Finished finished = command(name.split(' ') + arguments);
        EXPECT_FALSE(finished.out.isEmpty()) << name.toStdString() << finished.err.toStdString();
        addShape(lines, name + ' ', QJsonDocument::fromJson(finished.out).object());
    }
    // A typed line says the same as its bare one, and more.
    lines.removeDuplicates();
    if (qEnvironmentVariableIsSet("PULMO_PIN")) {
        lines.removeIf([all = lines](const QString& line) {
            return all.contains(line + " number") || all.contains(line + " text") || all.contains(line + " boolean");
        });
    }
    expectPinned("json", lines);
}

TEST_F(Surface, CsvHeadingsAndCodes)
{
    QStringList lines;
    const auto addHeadings = [&](const QString& name, const QString& file) {
        for (const QString& heading :
             QString(readAll(file)).remove(QChar::ByteOrderMark).section('\n', 0, 0).split(',')) {
            lines << name + ' ' + heading;
        }
    };
    for (const char* kind : {"spirometry", "interrupter", "ecg", "acoustic"}) {
        addHeadings(kind, exported(kind, {"csv"}));
        for (const QRegularExpressionMatch& match :
             QRegularExpression(R"(\rOBX\|\d+\|NM\|([^^]+)[^|]*\|\|[^|]*\|([^^]*))")
                 .globalMatch(QString(readAll(exported(kind, {"hl7"}))))) {
            lines << QString("hl7 %1 %2").arg(match.captured(1), match.captured(2));
        }
    }
    addHeadings("spectra", exported("interrupter", {"csv", "--spectra"}));
    for (const QStringList& flags : {QStringList(), QStringList{"--pseudonyms", "A"}}) {
        command(QStringList{"cohort", "--out", out} + flags);
        addHeadings("cohort", out);
    }
    expectPinned("column", lines);
}

TEST_F(Surface, EveryFrameKeepsItsBytes)
{
    QStringList lines;
    addFrames(lines, "station", station::Message());
    addFrames(lines, "home-unit", home_unit::Message());
    expectPinned("frame", lines);
}

TEST_F(Surface, RoutesAndTopics)
{
    serve();
    for (const QString& line : pinnedLines("route")) {
        const QString route = line.section(' ', 1);
        HttpClient(url()).call(route.section(' ', 0, 0).toLatin1(), route.section(' ', 1).replace('*', '1'));
        daemon->awaitWords(route + ' ');
    }
    EXPECT_THAT(daemon->log(), testing::AllOf(Says("GET /health 200"), testing::Not(Says("no route"))));

    command({"broker-config", out});
    QStringList lines;
    for (const QFileInfo& file : QDir(out).entryInfoList(QDir::Files)) {
        lines << QString(readAll(file.filePath())).split('\n').filter("pulmodesk/v1");
    }
    expectPinned("topic", lines);
}
