#include "core/clinic/tests/BodyCheck.h"

#include "core/clinic/importing/NameMatch.h"
#include "core/clinic/importing/PatientMatch.h"
#include "core/clinic/tests/TestHistory.h"

namespace pulmo {

namespace {

/// Two measurements of one adult differ by as much.
constexpr double heightToleranceCm = 2;
constexpr double grownUpAtYears = 20;
/// The peak of the pubertal spurt, which no child over two exceeds for long.
constexpr double fastestGrowthCmPerYear = 12;
/// A child's height from further away than this is not offered as that of the day.
constexpr int sameHeightDays = 90;

struct DatedHeight {
    double cm = 0;
    QDate day;
    bool isFromRecord = false;
};

bool sourceNamesThem(const Patient& claimed, const Patient& patient)
{
    const bool sameNumber = std::ranges::any_of(patient.identifiers, [&](const Identifier& held) {
        return held.value.compare(claimed.number(), Qt::CaseInsensitive) == 0;
    });
    const bool sameName =
        !claimed.name().isEmpty() && !patient.name().isEmpty() && compareNames(claimed, patient) == NameMatch::Same;
    return (sameNumber || sameName) && contradiction(claimed, patient).isEmpty();
}

bool sourceNamesAnother(const Patient& claimed, const Patient& patient)
{
    const bool namesAnyone = !claimed.name().isEmpty() || !claimed.number().isEmpty();
    return namesAnyone && !sourceNamesThem(claimed, patient);
}

/// Home tests only copy the record's height, and a test that came from someone else proves nothing.
std::vector<DatedHeight> measuredHeights(Archive& archive, const Test& test, const Patient& patient)
{
    std::vector<DatedHeight> heights;
    for (const StoredEntry& entry : archive.tests().ofPatient(patient.id)) {
        const Test& other = entry.test;
        const bool isDoubtful =
            other.withdrawn || other.flags.contains(TestFlag::OtherBody) || sourceNamesAnother(other.claimed, patient);
        if (other.id != test.id && !other.atHome && !isDoubtful && other.body.heightCm) {
            heights.push_back({other.body.heightCm.value(), other.takenAt.date});
        }
    }
    return heights;
}

std::optional<DatedHeight> nearestHeight(const std::vector<DatedHeight>& heights, QDate day)
{
    if (heights.empty()) {
        return std::nullopt;
    }
    return std::ranges::min(heights, {}, [&](const DatedHeight& height) { return std::abs(height.day.daysTo(day)); });
}

/// An adult's is that of the record. A child's is the one measured nearest to the day.
std::optional<DatedHeight> heightOnDay(std::vector<DatedHeight> measured, const Patient& patient, QDate day,
                                       bool isChild)
{
    if (patient.body.heightCm) {
        // The record does not say when it was measured, so it counts as today's unless a test has it.
        const DatedHeight recorded{patient.body.heightCm.value(), QDate::currentDate(), true};
        if (!isChild) {
            return recorded;
        }
        if (std::ranges::count(measured, recorded.cm, &DatedHeight::cm) == 0) {
            measured.push_back(recorded);
        }
    }
    return nearestHeight(measured, day);
}

bool isSameHeight(double cm, const std::optional<DatedHeight>& known)
{
    return known && std::abs(cm - known->cm) <= heightToleranceCm;
}

bool isExplainedByGrowth(double cm, QDate day, const DatedHeight& known)
{
    const double years = static_cast<double>(known.day.daysTo(day)) / 365.25;
    const double growthCm = years * fastestGrowthCmPerYear;
    const Range possible{known.cm + std::min(growthCm, 0.0) - heightToleranceCm,
                         known.cm + std::max(growthCm, 0.0) + heightToleranceCm};
    return possible.contains(cm);
}

template <typename Value>
bool areKnownToDiffer(const std::optional<Value>& one, const std::optional<Value>& other)
{
    return one && other && one != other;
}

} // namespace

BodyComparison compareBodies(Archive& archive, const Test& test, const Patient& patient, bool wasAnothers)
{
    const QDate day = test.takenAt.date;
    const bool isChild = decimalAge(patient.birthDate, day).value_or(grownUpAtYears) < grownUpAtYears;
    const bool mayBeAnothers = wasAnothers || sourceNamesAnother(test.claimed, patient);
    const std::vector<DatedHeight> measured = measuredHeights(archive, test, patient);
    const std::optional<DatedHeight> known = heightOnDay(measured, patient, day, isChild);

    BodyComparison comparison{test.body, patient.body};
    if (known) {
        comparison.ofPatient.heightCm = known->cm;
        comparison.heightDay = known->isFromRecord ? QDate() : known->day;
        comparison.mayHaveGrown = isChild && std::abs(known->day.daysTo(day)) > sameHeightDays;
    }
    const auto heightFits = [&](double cm) {
        if (!known) {
            return !mayBeAnothers || sourceNamesThem(test.claimed, patient);
        }
        if (mayBeAnothers) {
            return isSameHeight(cm, known);
        }
        if (isChild) {
            return isExplainedByGrowth(cm, day, *known);
        }
        return isSameHeight(cm, known) || isSameHeight(cm, nearestHeight(measured, day));
    };
    comparison.differs = areKnownToDiffer(test.body.sex, patient.body.sex) ||
                         areKnownToDiffer(test.body.group, patient.body.group) ||
                         (test.body.heightCm && !heightFits(test.body.heightCm.value()));
    return comparison;
}

void checkBodyAfterMove(Archive& archive, Test& test, const Test& before)
{
    const QString former = before.patientId.isEmpty() ? before.claimed.id : before.patientId;
    const std::optional<Patient> patient = archive.patients().byId(test.patientId);
    // A trip through the tray and back settles nothing, and unsettles nothing.
    if (!patient || former == patient->id || !traitsOf(test).hasResults) {
        return;
    }
    test.flags.erase(TestFlag::OtherBody);
    if (compareBodies(archive, test, *patient, !former.isEmpty()).differs) {
        test.flags.insert(TestFlag::OtherBody);
    }
}

void checkBodyOfEarlierMove(Archive& archive, Test& test)
{
    if (test.patientId.isEmpty() || !traitsOf(test).hasResults ||
        !hasUncheckedMove(archive.remarks(test.id, RemarkKind::Change))) {
        return;
    }
    const std::optional<Patient> patient = archive.patients().byId(test.patientId);
    if (patient && compareBodies(archive, test, *patient, false).differs) {
        test.flags.insert(TestFlag::OtherBody);
    }
}

void requireSignable(const Test& test, const Patient& patient)
{
    if (test.flags.contains(TestFlag::Unfinished)) {
        throw Error(Text::tr("This test is not finished, so it cannot be signed."));
    }
    if (test.flags.contains(TestFlag::OtherBody)) {
        throw Error(Text::tr("The sex or height of this test may not be that of %1, so it cannot be signed. Take the "
                             "patient's values or confirm the test's first.")
                        .arg(patient.label()));
    }
}

} // namespace pulmo
