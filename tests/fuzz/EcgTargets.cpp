#include "core/formats/ecg/ScpSamples.h"
#include "tests/fuzz/Targets.h"
#include "tests/support/EcgFiles.h"

namespace pulmo::fuzz {

/// No fuzzer guesses a checksum, so the file gets its length and the checksum that vouches for all its sections.
void readScpFile(const QByteArray& input)
{
    const QByteArray rest = test::littleEndian<quint32>({static_cast<int>(input.size())}) + input.mid(6);
    readFile(test::littleEndian<quint16>({scpChecksum(rest)}) + rest);
}

QByteArrayList scpSeeds()
{
    test::ScpEcg standard{
        .rhythm = test::packedBits(QByteArray("0 100 101 1111111110 00010000 1111111110 11110000 0").repeated(20)),
        .differenceOrder = 2};
    standard.otherSections[2] = test::littleEndian<quint16>({19999});
    return {test::ScpEcg().file(), standard.file(), test::scpWithOwnTables().file(),
            test::scpWithReferenceBeat().file()};
}

QByteArrayList dicomSeeds()
{
    return {test::dicomEcg(), test::dicomEcg({{.leadCodes = {"2:1"}, .padding = -40},
                                              {.leadCodes = {"2:2"}, .offsetMs = "1200"},
                                              {.leadCodes = {"2:1"}, .label = "MEDIAN BEAT"}})};
}

QByteArrayList annotatedEcgSeeds()
{
    return {test::annotatedEcgXml(), test::annotatedEcgXml().replace("value='0' unit='s'", "value='20240502101530.5'")};
}

QByteArrayList museSeeds()
{
    return {test::museXml(), test::museXml().replace(">V2<", ">I<").replace("32>0<", "32>1<")};
}

QByteArrayList philipsSeeds()
{
    const QByteArray limbs =
        test::philipsXml("Plain").replace("II V2", "I II").replace("documentversion>1.04.01", "documentversion>1.03");
    return {test::philipsXml("XLI"), test::philipsXml("Base64"), limbs};
}

QByteArrayList watchSeeds()
{
    return {test::germanWatchCsv(), test::germanWatchCsv().replace(",125", ".5").replace("Ableitung", "Lead")};
}

QByteArrayList openSignalsSeeds()
{
    return {test::openSignalsText(), test::openSignalsText({15, 16}).replace("LUX", "ECG")};
}

} // namespace pulmo::fuzz
