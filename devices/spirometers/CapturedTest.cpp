#include "devices/spirometers/CapturedTest.h"

#include "core/kinds/Review.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"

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
    }
    if (volumeL > infoOf(Index::Fvc).plausible.high) {
        capture.flaw = Text::tr("The volume is not plausible; check the sensor's scale.");
    }
    if (!capture.flaw.isEmpty()) {
        trial.override = {{}, capture.flaw.chopped(1)};
    }
    return volumeL ? std::optional(std::move(test)) : std::nullopt;
}

} // namespace pulmo
