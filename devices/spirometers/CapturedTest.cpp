#include "devices/spirometers/CapturedTest.h"

#include "core/clinic/lab/Lab.h"
#include "core/kinds/Review.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

namespace pulmo {

std::optional<Test> testOfCapture(Capture capture, const SensorIdentity& sensor, Stage stage, Manoeuvre manoeuvre)
{
    Test test{.takenAt = Timestamp::now(),
              .deviceModel = sensor.model,
              .deviceSerial = sensor.serial,
              .notes = {capture.note},
              .simulated = sensor.simulated};
    Trial& trial = test.trials.emplace_back(Trial{.stage = stage,
                                                  .takenAt = test.takenAt,
                                                  .source = joinPresent({sensor.model, sensor.serial}, " "),
                                                  .payload = std::move(capture.recording),
                                                  .manoeuvre = manoeuvre});
    const TrialReview found = review(test).trials.front();
    std::optional<double> volumeL;
    if (found.blow) {
        volumeL = found.blow->values[Index::Fvc];
    } else if (found.slow) {
        volumeL = found.slow->values[Index::Vc];
    } else if (found.mvv) {
        volumeL = found.mvv->tidalL;
    }
    if (volumeL > infoOf(Index::Fvc).plausible.high) {
        capture.flaw = notice("volume-implausible");
    }
    if (!capture.flaw.isEmpty()) {
        trial.override = {{}, capture.flaw};
    }
    return volumeL ? std::optional(std::move(test)) : std::nullopt;
}

QString syringeCheckNote(Clinic& clinic, const SensorIdentity& sensor)
{
    const std::optional<bool> passed = Lab(clinic).passedToday(sensor.serial, sensor.setup);
    if (!passed) {
        return notice("syringe-check-missing", sensor.serial);
    }
    if (*passed) {
        return {};
    }
    return notice("syringe-check-failed", sensor.serial);
}

} // namespace pulmo
