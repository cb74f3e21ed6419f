#include "core/formats/messages/ReportedValueIndices.h"

#include "core/formats/InputError.h"
#include "core/formats/text/Numbers.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

#include <cmath>

namespace pulmo {
namespace {

constexpr std::string_view resistanceDifferenceKey = "r5_r20_kpa_s_l";

/// Drops what the other values of its stage show to be no measurement.
void settleImpedances(Values& values, QStringList& notes)
{
    // Instruments print 0 for what they did not measure, though a reactance alone may be 0.
    if (std::ranges::all_of(values,
                            [](const auto& held) { return held.second == 0 && held.first.ends_with("_s_l"); })) {
        values = {};
    }
    const std::optional<double> low = values["r5_kpa_s_l"];
    const std::optional<double> high = values["r20_kpa_s_l"];
    const std::optional<double> stated = values[resistanceDifferenceKey];
    if (low && high && stated && std::abs(*stated - (*low - *high)) > resistanceRounding) {
        values.set(resistanceDifferenceKey, {});
        notes << notice("value-implausible", QString("R5−R20"), noticeNumber(*stated, 'f', 2));
    }
}

bool sharesAValue(const Test& one, const Test& other)
{
    return std::ranges::any_of(bothStages, [&](Stage stage) {
        return std::ranges::any_of(one.device[stage].others, [&](const auto& held) {
            return other.device[stage].others[held.first].has_value();
        });
    });
}

} // namespace

bool ReportedValueIndex::hasStages() const
{
    return meaning.index != nullptr && meaning.index->kind == "oscillometry";
}

bool ReportedValueIndex::isReadable() const
{
    return meaning.index != nullptr && (hasStages() || meaning.stage != Stage::Post);
}

void ReportedValueIndices::add(const ReportedValueIndex& reported)
{
    const ValueIndex& index = *reported.meaning.index;
    const std::optional<double> written = parseNumber(reported.value);
    const QString& unit = reported.unit.isEmpty() ? reported.meaning.unit : reported.unit;
    const auto [value, isShare] = inUnitOfCatalogue(index, written.value_or(0), unit);
    if (isShare || isMissingValue(reported.value) || (written == 0.0 && !index.plausible.contains(0))) {
        return;
    }
    OfKind& kind = m_kinds[kindHolding(index)];
    const Stage stage = reported.meaning.stage.value_or(Stage::Pre);
    const QString label = quotedExcerpt(reported.label);
    const QString shown = quotedExcerpt(joinPresent({reported.value, reported.unit}, " "));
    const std::optional<double> held = kind.values[stage][index.key];
    if (written && !value) {
        kind.notes << notice("value-unit-unknown", label, shown);
    } else if (!written || !value || !index.plausible.contains(*value) ||
               (index.kind == "scores" && *value != std::round(*value))) {
        kind.notes << notice("value-implausible", label, shown);
    } else if (held && std::abs(*held - *value) > 0.005) {
        kind.disputed[stage].insert(index.key);
        kind.values[stage].set(index.key, {});
        kind.notes << notice("value-ambiguous", label);
    } else if (!held && !kind.disputed[stage].contains(index.key)) {
        kind.values[stage].set(index.key, value);
        kind.labels << label;
    }
}

std::vector<Test> ReportedValueIndices::finish(const Test& common, QStringList& leftOut) const
{
    std::vector<Test> tests;
    for (const auto& [kind, collected] : m_kinds) {
        Test test = common;
        test.kind = kind;
        QStringList notes = collected.notes;
        for (const Stage stage : bothStages) {
            test.device[stage] = {.others = collected.values[stage]};
            settleImpedances(test.device[stage].others, notes);
        }
        const bool lacksEssential = std::ranges::any_of(allValueIndices, [&](const ValueIndex& index) {
            return index.isEssential && kindHolding(index) == test.kind && !test.device.pre.others[index.key];
        });
        const bool hasValues = test.device.pre.hasValues() || test.device.post.hasValues();
        if (hasValues && !lacksEssential) {
            test.notes << notes;
            test.notes.removeDuplicates();
            tests.push_back(std::move(test));
            continue;
        }
        leftOut << notes;
        if (hasValues) {
            leftOut << notice("values-unread", collected.labels.join(", "));
        }
    }
    return tests;
}

void joinValueTest(std::vector<Test>& tests, const Test& test)
{
    const auto open = std::ranges::find_if(tests, [&](const Test& earlier) {
        return earlier.kind == test.kind && earlier.takenAt.date == test.takenAt.date && !sharesAValue(earlier, test);
    });
    if (open == tests.end()) {
        tests.push_back(test);
        return;
    }
    for (const Stage stage : bothStages) {
        for (const auto& [key, value] : test.device[stage].others) {
            open->device[stage].others.set(key, value);
        }
    }
    open->notes << test.notes;
    open->notes.removeDuplicates();
    Transmission& sent = open->transmission.value();
    const Transmission& more = test.transmission.value();
    sent.placerOrders << more.placerOrders;
    sent.fillerOrders << more.fillerOrders;
    sent.status = sent.status == SentAs::Corrected || more.status == SentAs::Final ? sent.status : more.status;
    std::ranges::copy(more.othersTakenBack, std::back_inserter(sent.othersTakenBack));
}

void correctValueIndices(Values& stored, const Values& given, const std::vector<std::string>& takenBack)
{
    const Values before = stored;
    for (const ValueIndex& index : allValueIndices) {
        if (given[index.key] || std::ranges::count(takenBack, index.key) > 0) {
            stored.set(index.key, given[index.key]);
        }
    }
    for (const std::string_view key : {"r5_kpa_s_l", "r20_kpa_s_l"}) {
        if (stored[key] != before[key]) {
            stored.set(resistanceDifferenceKey, given[resistanceDifferenceKey]);
        }
    }
}

} // namespace pulmo
