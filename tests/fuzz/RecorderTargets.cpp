#include "tests/fuzz/RecorderTargets.h"

#include "core/formats/mapping/MappedReader.h"
#include "core/formats/recorders/TdmsReader.h"
#include "tests/fuzz/Targets.h"
#include "tests/support/TdmsWriter.h"

#include <QJsonDocument>

#include <cmath>

namespace pulmo::fuzz {
namespace {

void parseChannels(const std::vector<Channels>& blocks)
{
    ensure(!blocks.empty(), "a file that is taken has a block");
    for (const Channels& block : blocks) {
        block.patient(DateOrder::DayFirst);
        QSet<std::size_t> lengths;
        for (std::size_t column = 0; column < block.columns.size(); ++column) {
            lengths << block.valuesOf(column).size();
        }
        ensure(lengths.size() == 1, "the columns are equally long");
    }
}

/// A small blow, as millilitres at 20 Hz.
QByteArrayList smallBlowVolumes()
{
    QByteArrayList volumes(5, "0");
    for (int i = 1; i < 60; ++i) {
        volumes << QByteArray::number(qRound(3000 * (1 - std::exp(-i / 10.0))));
    }
    return volumes;
}

} // namespace

void parseTdmsFile(const QByteArray& input)
{
    parseChannels(tdmsChannels(input));
}

void parseAnyTable(const QByteArray& input)
{
    const SourceTable table(input);
    for (const QStringList& row : table.firstRows(5)) {
        ensure(row.size() == table.headings().size(), "a row has a cell for each column");
    }
    const ColumnMapping proposed = proposedMapping(table);
    ensure(proposed.placesAmong(table.headings()).size() == proposed.columns.size(), "a proposal fits its table");
    if (!proposed.isOfList()) {
        parseChannels(table.blocks());
    }
}

void readByMapping(const QByteArray& input)
{
    const qsizetype end = input.indexOf('\0');
    const std::optional<ColumnMapping> mapping =
        ColumnMapping::fromJson(QJsonDocument::fromJson(input.left(end)).object());
    if (!mapping) {
        throw Error("no mapping");
    }
    mapping->describe();
    const SourceTable table(input.mid(end + 1), *mapping);
    if (mapping->isOfList()) {
        readMappedList(table, *mapping);
    } else {
        std::ranges::for_each(readMappedTests(table, *mapping).tests, analyse);
    }
}

QByteArrayList tdmsSeeds()
{
    QVariantMap scaled = test::tdmsWaveform(0.002, "kPa");
    scaled.insert({{"NI_Scale[0]_Scale_Type", "Linear"},
                   {"NI_Scale[0]_Linear_Slope", 0.5},
                   {"NI_Scale[0]_Linear_Y_Intercept", 1}});
    const std::vector<test::TdmsChannel> channels{{"/'g'/'Flow'", {1, 2, 3, 4}, test::tdmsWaveform(0.001, "L/s")},
                                                  {"/'g'/'Pressure'", {5, 6, 7, 8}, scaled, true}};
    return {test::tdmsSegment({{"/", {}, {{"Patient ID", "7"}}}}) + test::tdmsSegment(channels) +
                test::tdmsSegment(channels, {.hasMetadata = false}),
            test::tdmsSegment(channels, {.isBigEndian = true, .isInterleaved = true})};
}

QByteArrayList anyTableSeeds()
{
    return {"Logger\nRate,100 Hz\nx,y\ns,V\n1,2\n3,4\n5,6\n7,8\n", "t\tv\n09:30:00.01\t0,5\n09:30:00.02\t\n",
            "Apellido;Nombre;Nacido\nRuiz;Eva;5.6.1960\n", "a (ms)   b c\n1 2\n3 4\n"};
}

QByteArrayList listedBlowSeeds()
{
    const QByteArrayList volumes = smallBlowVolumes();
    return {"eid,blow\n7,\"" + volumes.join(',') + "\"\n7,\"[" + volumes.join(", ") + "]\"\n",
            "Rate: 20 Hz\nVolume (mL);" + volumes.join(';') + '\n'};
}

QByteArrayList ventilatorSeeds()
{
    return {"2016-05-05-13-25-36.9\nBS, S:1,\n30.0, 10.2\n-15.0, 5.1\nBE\nBS, S:3,\n30.0, 10.2\nBE\n"};
}

QByteArrayList mappingSeeds()
{
    const auto seed = [](const ColumnMapping& mapping, const QByteArray& table) {
        return QByteArray(QJsonDocument(mapping.toJson()).toJson(QJsonDocument::Compact) + '\0' + table);
    };
    return {
        seed({.columns = {{"x", "volume", "mL"}}, .rateHz = 20}, "x\n" + smallBlowVolumes().join('\n') + '\n'),
        seed({.kind = TableKind::Diary, .columns = {{"a", "date"}, {"b", "pef", "L/min"}}}, "a,b\n2025-04-03,420\n")};
}

} // namespace pulmo::fuzz
