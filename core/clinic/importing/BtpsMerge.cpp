#include "core/clinic/importing/BtpsMerge.h"

#include "core/records/Error.h"
#include "core/records/notices/Notice.h"

#include <cmath>

namespace pulmo {

QStringList fitBtpsTo(const Test& stored, std::vector<Trial>& incoming)
{
    QHash<QString, double> storedFactors;
    bool usesRoomFactor = false;
    for (const Trial& trial : stored.trials) {
        if (trial.recording()) {
            storedFactors[trial.contentHash()] = trial.recording()->correction();
            usesRoomFactor = usesRoomFactor || trial.recording()->usesRoomFactor();
        }
    }
    QStringList sentences;
    for (Trial& trial : incoming) {
        if (!trial.recording()) {
            continue;
        }
        Recording& recording = *trial.recording();
        if (const auto copy = storedFactors.constFind(trial.contentHash()); copy != storedFactors.constEnd()) {
            if (std::abs(*copy - recording.correction()) > 1e-4) {
                sentences << notice("stored-btps-kept");
            }
        } else if (usesRoomFactor && recording.needsCorrection() && !recording.usesRoomFactor()) {
            recording.expiredGasC.reset();
            sentences << notice("room-btps-taken");
        }
    }
    sentences.removeDuplicates();
    return sentences;
}

} // namespace pulmo
