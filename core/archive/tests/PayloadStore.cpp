#include "core/archive/tests/PayloadStore.h"

#include "core/archive/stores/EcgStore.h"
#include "core/archive/tests/RecordingStore.h"
#include "core/archive/tests/RunStore.h"

namespace pulmo {

Payload loadPayload(Database& database, const QString& trialId)
{
    if (std::optional<Recording> recording = loadRecording(database, trialId)) {
        return std::move(*recording);
    }
    if (std::optional<Run> run = loadRun(database, trialId)) {
        return std::move(*run);
    }
    if (EcgRecording ecg = loadEcg(database, trialId)) {
        return ecg;
    }
    const SoundBytes sound = database.scalar("SELECT bytes FROM sounds WHERE trial_id = ?", {trialId}).toByteArray();
    return sound.isEmpty() ? Payload() : Payload(sound);
}

void savePayload(Database& database, const Trial& trial)
{
    if (trial.recording() != nullptr) {
        saveRecording(database, trial.id, *trial.recording());
    } else if (trial.run() != nullptr) {
        saveRun(database, trial.id, *trial.run());
    } else if (trial.ecg() != nullptr) {
        saveEcg(database, trial.id, *trial.ecg());
    } else if (trial.sound() != nullptr) {
        database.run("INSERT INTO sounds (trial_id, bytes) VALUES (?, ?) ON CONFLICT DO NOTHING",
                     {trial.id, *trial.sound()});
    }
}

} // namespace pulmo
