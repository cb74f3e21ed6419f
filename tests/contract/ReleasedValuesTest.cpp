// exported-values.tsv holds the numbers that release 24f414f exports for the archive in format-8. It was written by
// running this test with PULMO_PIN_PROGRAM set to that release's pulmo.
#include "tests/support/Programs.h"
#include "tests/support/Shared.h"

#include <QJsonArray>
#include <QRegularExpression>
#include <QTemporaryDir>

using namespace pulmo::test;

namespace {

using Numbers = QMap<QString, double>;

void addNumber(Numbers& numbers, const QString& key, const QString& text)
{
    bool isNumber = false;
    if (const double value = text.toDouble(&isNumber); isNumber) {
        numbers[key] = value;
    }
}

Numbers numbersOfCsv(QString text)
{
    Numbers numbers;
    const QStringList lines = text.remove(QRegularExpression(R"("[^"]*"|\r)")).split('\n');
    const QStringList headings = lines.front().split(',');
    for (int row = 1; row < lines.size(); ++row) {
        const QStringList cells = lines[row].split(',');
        for (int column = 0; column < cells.size(); ++column) {
            addNumber(numbers, QString("%1 %2").arg(row).arg(headings.value(column)), cells[column]);
        }
    }
    return numbers;
}

Numbers numbersOfHl7(const QString& text)
{
    Numbers numbers;
    for (const QString& segment : text.split('\r').filter(QRegularExpression("^OBX"))) {
        const QStringList fields = segment.split('|');
        const QString key = fields[3].section('^', 0, 0) + ' ' + fields[6].section('^', 0, 0) + fields[8];
        addNumber(numbers, key, fields[5]);
        addNumber(numbers, key + fields[7].left(1), fields[7].mid(1));
    }
    return numbers;
}

Numbers numbersOfGdt(const QString& text)
{
    Numbers numbers;
    QString name;
    for (const QString& line : text.split("\r\n")) {
        const QString field = line.mid(3, 4);
        if (field == "8410") {
            name = line.mid(7);
        } else if (field.startsWith("842") || field.startsWith("846")) {
            addNumber(numbers, name + ' ' + field, line.mid(7));
        }
    }
    return numbers;
}

Numbers numbersOfFhir(const QString& text)
{
    Numbers numbers;
    const QJsonArray entries = QJsonDocument::fromJson(text.toUtf8())["entry"].toArray();
    for (const auto& entry : entries) {
        const QJsonValue resource = entry[u"resource"];
        if (const QJsonValue quantity = resource["valueQuantity"]; quantity.isObject()) {
            numbers[resource["code"]["coding"][0]["code"].toString() + ' ' + quantity["code"].toString()] =
                quantity["value"].toDouble();
        }
    }
    return numbers;
}

Numbers exportedNumbers(const QString& program)
{
    const QTemporaryDir folder;
    const QString archive =
        writeFile(folder.filePath("archive"), readAll(PULMO_SOURCE_DIR "/tests/contract/format-8/archive.sqlite"));
    const QString out = folder.filePath("out");
    const std::map<QString, Numbers (*)(const QString&)> readers{
        {"csv", [](const QString& text) { return numbersOfCsv(text); }},
        {"hl7", numbersOfHl7},
        {"gdt", numbersOfGdt},
        {"fhir", numbersOfFhir}};
    const std::map<QString, QString> tests{{"spirometry", "01a2a144-19c1-777c-8ea3-039139926d39"},
                                           {"home", "01a2a144-1a6f-7f1b-adf6-142cbc6ba885"},
                                           {"result-only", "01a2a144-1a7b-7759-bb23-4cf020c8a745"},
                                           {"interrupter", "01a2a144-1a04-71d6-81eb-4848d1643e0d"},
                                           {"ecg", "01a2a144-1a1c-7290-a205-ed62d966b8c2"},
                                           {"acoustic", "01a2a144-1a40-769c-94db-55e35b7a5b0b"}};
    Numbers all;
    const auto collect = [&](const QString& prefix, const QString& format, const QStringList& command) {
        const Finished finished = run(program, command + QStringList{"--archive", archive, "--out", out});
        EXPECT_EQ(finished.status, 0) << finished.err.toStdString();
        const Numbers numbers = readers.at(format)(readAll(out));
        for (auto number = numbers.begin(); number != numbers.end(); ++number) {
            all[QStringList{prefix, format, number.key()}.join(' ')] = number.value();
        }
    };
    for (const auto& [kind, id] : tests) {
        for (const auto& reader : readers) {
            collect(kind, reader.first, {"export", "--test", id, "--format", reader.first});
        }
    }
    collect("cohort", "csv", {"cohort"});
    return all;
}

} // namespace

TEST(ReleasedValues, AreStillExported)
{
    const QString pinned = PULMO_SOURCE_DIR "/tests/contract/exported-values.tsv";
    if (const QString released = qEnvironmentVariable("PULMO_PIN_PROGRAM"); !released.isEmpty()) {
        QByteArray text;
        const Numbers numbers = exportedNumbers(released);
        for (auto number = numbers.begin(); number != numbers.end(); ++number) {
            text += number.key().toUtf8() + '\t' + QByteArray::number(number.value(), 'g', 8) + '\n';
        }
        writeFile(pinned, text);
    }
    const Numbers today = exportedNumbers(PULMO_BIN_DIR "/pulmo");
    const QStringList lines = QString(readAll(pinned)).split('\n', Qt::SkipEmptyParts);
    ASSERT_GT(lines.size(), 900);
    for (const QString& line : lines) {
        const double released = line.section('\t', 1).toDouble();
        EXPECT_NEAR(today.value(line.section('\t', 0, 0), NAN), released, 1e-5 * std::abs(released) + 1e-9)
            << line.toStdString();
    }
}
