#include "tests/fuzz/Targets.h"

#include "tests/fuzz/OrderTargets.h"
#include "tests/fuzz/RecorderTargets.h"
#include "tests/fuzz/ResultTargets.h"
#include "tests/fuzz/TableTargets.h"
#include "tests/support/Shared.h"

#include <QDir>

namespace pulmo::fuzz {
namespace {

Depth chosenDepth = Depth::Parse;

} // namespace

std::span<const Target> targets()
{
    static constexpr auto all = std::to_array<Target>({
        {"curve", readFile, curveSeeds, "spirometry/full-loops/loop_2*.csv"},
        {"interrupter", readFile, interrupterSeeds, "occlusion/traces/child_*.csv"},
        {"lvm", readFile, lvmSeeds},
        {"tdms", parseTdmsFile, tdmsSeeds, "occlusion/lab-files/*.tdms"},
        {"any-table", parseAnyTable, anyTableSeeds, "occlusion/lab-files/*.lvm"},
        {"listed-blows", parseAnyTable, listedBlowSeeds, "faults/spirometry/blow_in_one_cell.csv"},
        {"ventilator-log", parseAnyTable, ventilatorSeeds},
        {"mapping", readByMapping, mappingSeeds},
        {"ndd", readFile, nddSeeds, "spirometry/ndd-xml/no_curves.xml"},
        {"ndd-in-parts", readNddInParts, nddSeeds, "spirometry/ndd-xml/no_curves.xml"},
        {"mir", readFile, mirSeeds, "spirometry/messages/*.wsp"},
        {"gdt3", readGdtFile, gdt3Seeds, "faults/spirometry/*.gdt"},
        {"lung-results", readFile, lungResultSeeds},
        {"lung-table", readLungTable, lungTableSeeds},
        {"challenge", readChallengeSteps, challengeStepSeeds},
        {"subjects", readSubjects, subjectSeeds},
        {"ecg-table", readFile, ecgTableSeeds},
        {"wfdb", readWfdbPair, wfdbSeeds, "ecg/formats/*.hea"},
        {"edf", readFile, edfSeeds, "faults/ecg/*.?df"},
        {"dicom", readFile, dicomSeeds, "ecg/exports/*.dcm"},
        {"scp-ecg", readScpFile, scpSeeds, "ecg/exports/*.scp"},
        {"hl7-aecg", readFile, annotatedEcgSeeds},
        {"muse", readFile, museSeeds, "ecg/exports/muse.xml"},
        {"philips", readFile, philipsSeeds, "ecg/exports/philips_103.xml"},
        {"watch-ecg", readFile, watchSeeds},
        {"opensignals", readFile, openSignalsSeeds},
        {"labels", readLabelTable, labelSeeds},
        {"sound", readSound, soundSeeds},
        {"compressed-sound", readSound, compressedSoundSeeds},
        {"phone", readPhoneTest, phoneSeeds},
        {"hl7", readFile, hl7Seeds, "spirometry/messages/*.hl7"},
        {"gdt", readGdtFile, gdtSeeds, "spirometry/messages/*.gdt"},
        {"patient-list", readListFile, patientListSeeds},
        {"diary", readListFile, diarySeeds},
        {"kept-lists", readListFile, keptListSeeds, "faults/archive/diary*.csv"},
        {"json-diary", readListFile, jsonDiarySeeds},
        {"health-table", readListFile, healthTableSeeds},
        {"health-xml", readHealthXml, healthXmlSeeds, "faults/spirometry/apple_export.xml"},
        {"xlsx", readWorkbookFile, workbookFileSeeds, "faults/spirometry/*.xlsx"},
        {"xlsx-parts", readWorkbookParts, workbookPartSeeds},
        {"mllp", hearMllp, mllpSeeds},
        {"orders", readOrderMessages, orderSeeds},
        {"order-listener", hearOrders, framedOrderSeeds},
        {"ndd-answer", hearNddAnswer, nddAnswerSeeds, "spirometry/ndd-xml/no_curves.xml"},
        {"unit-record", readUnitRecord, unitRecordSeeds},
        {"model", readModel, modelSeeds},
        {"archive-json", readArchiveJson, archiveJsonSeeds},
        {"samples", readPackedSamples, packedSampleSeeds},
        {"frames", readFrames, frameSeeds},
        {"station-answers", hearStation, stationAnswerSeeds},
        {"station-commands", commandStation, stationCommandSeeds},
        {"unit-answers", syncHomeUnit, unitAnswerSeeds},
        {"unit-commands", commandHomeUnit, unitCommandSeeds},
        {"turbine", hearTurbine, turbineSeeds},
        {"line-sensor", hearLineSensor, lineSensorSeeds},
        {"vitalograph", hearVitalograph, vitalographSeeds},
    });
    return all;
}

void setDepth(Depth depth)
{
    chosenDepth = depth;
}

bool isAnalysing()
{
    return chosenDepth == Depth::Analysis;
}

bool run(const Target& target, const QByteArray& input)
{
    try {
        target.read(input);
        return true;
    } catch (const Error&) {
        return false;
    }
}

QByteArrayList sharedSeeds(const Target& target)
{
    constexpr qint64 largestParsedSeed = 16 << 10; // The pace of parsing goes by the size of the inputs.
    QByteArrayList seeds;
    if (target.shared != nullptr) {
        const QFileInfo pattern(test::sharedPath(target.shared));
        for (const QFileInfo& file : pattern.dir().entryInfoList({pattern.fileName()}, QDir::Files)) {
            if (isAnalysing() || file.size() <= largestParsedSeed) {
                seeds << test::readAll(file.filePath());
            }
        }
    }
    return seeds;
}

void ensure(bool holds, const char* promise)
{
    if (!holds) {
        throw std::logic_error(std::string("It does not hold that ") + promise);
    }
}

} // namespace pulmo::fuzz
