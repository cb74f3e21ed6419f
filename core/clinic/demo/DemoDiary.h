#pragma once

#include "core/clinic/access/Grant.h"
#include "core/clinic/demo/DemoStories.h"

namespace pulmo {

/// For a patient whose home values fall over several days: ten weeks of symptoms that worsen just before they do.
void addDemoSymptoms(const Grant& grant, const QString& patientId, const HomeStory& home, QDate today);

} // namespace pulmo
