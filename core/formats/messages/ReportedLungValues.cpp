#include "core/formats/messages/ReportedLungValues.h"

#include "core/formats/InputError.h"
#include "core/formats/text/GasUnits.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/Units.h"
#include "core/records/Json.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

#include <QCryptographicHash>
#include <QJsonDocument>

namespace pulmo {
namespace {

/// In litres or as a fraction. With no unit, its size tells which it has.
std::optional<double> volumeOrRatio(LungIndex index, double written, const QString& unit)
{
    const bool hasUnit = !QStringList{"", "1", "-"}.contains(unit);
    const std::optional<Unit> stated = parseUnit(unit);
    const Dimension dimension = index == LungIndex::RvTlc ? Dimension::Ratio : Dimension::Volume;
    if (hasUnit && (!stated || stated->dimension != dimension)) {
        return std::nullopt;
    }
    // Some write a fraction even where the unit says how they would show it.
    if (dimension == Dimension::Ratio) {
        return written > 1 ? written / 100 : written;
    }
    if (stated) {
        return stated->toInner(written);
    }
    constexpr double leastMillilitres = 200;
    return written >= leastMillilitres ? written / 1000 : written;
}

/// An instrument that was given no haemoglobin prints the measured value as the adjusted one too.
void dropIdleAdjustment(Values& values)
{
    using enum LungIndex;
    for (const auto& [measured, adjusted] : {std::pair{Tlco, TlcoHb}, {Dlco, DlcoHb}}) {
        if (!values[Hb] && values[measured] == values[adjusted]) {
            values.set(keyOf(adjusted), {});
        }
    }
}

} // namespace

const TestKind& kindHolding(LungIndex index)
{
    return isOfTransfer(index) ? TestKind::Transfer : TestKind::Volumes;
}

QString lungSourceOf(const QString& format, const TestKind& kind)
{
    return format + ':' + kind.key();
}

QString identityOfValues(const QString& format, const Test& test)
{
    // With the values in it, a message that comes again is known from one that corrects it.
    QCryptographicHash content(QCryptographicHash::Sha256);
    for (const Stage stage : bothStages) {
        content.addData(QJsonDocument(toJson(test.device[stage].others)).toJson());
    }
    return QStringList{lungSourceOf(format, test.kind), test.deviceModel, test.takenAt.toIso(),
                       content.result().toHex().left(32)}
        .join('|');
}

bool ReportedLungValues::has(LungIndex index, Stage stage) const
{
    const Values& values = m_test.device[stage].others;
    const UnitTwins* twins = twinsOf(index);
    return values[index] || (twins != nullptr && values[twins->traditional]);
}

void ReportedLungValues::add(const ReportedLungValue& reported)
{
    LungIndex index = reported.meaning.index;
    const std::optional<double> written = parseNumber(reported.value);
    // Instruments print 0 for what they did not measure, and "TLC" in per cent is a share of the predicted value.
    if (written == 0.0 || isMissingValue(reported.value) || (reported.unit == "%" && index != LungIndex::RvTlc)) {
        return;
    }
    const QString label = quotedExcerpt(reported.label);
    const QString shown = quotedExcerpt(joinPresent({reported.value, reported.unit}, " "));
    std::optional<double> value = written;
    if (const UnitTwins* twins = twinsOf(index)) {
        const std::optional<LungIndex> inUnit = twinInUnit(*twins, reported.unit);
        if (!inUnit) {
            m_test.notes << notice("gas-unit-unknown", label, shown);
            return;
        }
        index = *inUnit;
    } else if (written) {
        value = index == LungIndex::Hb ? inGasUnitOf(index, *written, reported.unit)
                                       : volumeOrRatio(index, *written, reported.unit);
    }
    Values& values = m_test.device[reported.stage].others;
    const std::optional<double> held = values[index];
    if (!value || !lungInfoOf(index).plausible.contains(*value)) {
        m_test.notes << notice("value-implausible", label, shown);
    } else if (held && std::abs(*held - *value) > 0.005) {
        m_disputed[reported.stage].insert(index);
        values.set(keyOf(index), {});
        m_test.notes << notice("value-ambiguous", label);
    } else if (!m_disputed[reported.stage].contains(index)) {
        values.set(keyOf(index), value);
        if (!held) {
            m_labels << label;
        }
        if (reported.meaning.method == VolumeMethod::Gas) {
            m_test.notes << notice("volumes-by-gas");
        }
    }
}

bool ReportedLungValues::stands() const
{
    using enum LungIndex;
    for (const Stage stage : bothStages) {
        for (const LungIndex index : {Tlc, Frc, Rv, RvTlc, Tlco, TlcoHb, KcoSi}) {
            if (has(index, stage)) {
                return true;
            }
        }
    }
    return false;
}

QStringList ReportedLungValues::whyNoTest() const
{
    return m_labels.isEmpty() ? m_test.notes : m_test.notes + QStringList{notice("values-unread", m_labels.join(", "))};
}

Test ReportedLungValues::finish(const QString& format, const Test& common) const
{
    Test test = common;
    test.kind = m_test.kind;
    test.device = m_test.device;
    test.takenAt = m_test.takenAt.isValid() ? m_test.takenAt : common.takenAt;
    test.transmission = m_test.transmission ? m_test.transmission : common.transmission;
    test.notes << m_test.notes;
    test.notes.removeDuplicates();
    for (const Stage stage : bothStages) {
        dropIdleAdjustment(test.device[stage].others);
    }
    test.identity = identityOfValues(format, test);
    return test;
}

} // namespace pulmo
