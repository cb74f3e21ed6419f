#include "core/formats/recorders/TdmsReader.h"

#include "core/formats/curves/CurvePreamble.h"
#include "core/formats/curves/InterrupterTable.h"
#include "core/formats/curves/RecordingChecks.h"
#include "core/formats/curves/SparseChannels.h"
#include "core/formats/recorders/TdmsFile.h"
#include "core/formats/text/NamedPatient.h"
#include "core/records/notices/Notice.h"

#include <QRegularExpression>

#include <cmath>
#include <numeric>

namespace pulmo {
namespace {

using TdmsChannels = std::vector<const TdmsObject*>;

std::optional<double> numberAmong(const QVariantHash& properties, const QString& name)
{
    const QVariant value = properties.value(name);
    const bool isNumber = value.typeId() == QMetaType::Double && std::isfinite(value.toDouble());
    return isNumber ? std::optional(value.toDouble()) : std::nullopt;
}

/// Missing for a channel that was written without its timing, which gets a step of 1.
std::optional<double> incrementOf(const TdmsObject& channel)
{
    const double step = numberAmong(channel.properties, "wf_increment").value_or(1);
    const Unit unit = parseUnit(channel.properties.value("wf_xunit_string").toString()).value_or(Unit());
    const double seconds = unit.dimension == Dimension::Time ? unit.toInner(step) : step;
    return seconds > 0 && seconds != 1 ? std::optional(seconds) : std::nullopt;
}

/// A channel's scales may stand with it, with its group or with the file.
QVariantHash scalesOf(const TdmsFile& file, const TdmsObject& channel)
{
    static const QRegularExpression scale(R"(^NI_Scale\[\d+\]_Scale_Type$)");
    for (qsizetype depth = 2; depth >= 0; --depth) {
        const auto owner = std::ranges::find(file.objects, channel.path.first(depth), &TdmsObject::path);
        if (owner != file.objects.end() && owner->properties.value("NI_Scaling_Status") == "scaled") {
            break;
        }
        if (owner != file.objects.end() && !owner->properties.keys().filter(scale).isEmpty()) {
            return owner->properties;
        }
    }
    return {};
}

/// The polynomials that turn raw values into measured ones, lowest power first, in the order in which they apply.
std::vector<std::vector<double>> polynomialsOf(const QVariantHash& scales, const QString& title)
{
    constexpr int mostScales = 16;
    const auto keyOf = [](double scale, const QString& name) {
        return QString("NI_Scale[%1]_%2").arg(scale).arg(name);
    };
    double scale = mostScales;
    while (scale >= 0 && !scales.contains(keyOf(scale, "Scale_Type"))) {
        --scale;
    }
    std::vector<std::vector<double>> chain;
    while (scales.contains(keyOf(scale, "Scale_Type"))) {
        const QString type = scales.value(keyOf(scale, "Scale_Type")).toString();
        QStringList names{"Linear_Y_Intercept", "Linear_Slope"};
        if (type == "Polynomial") {
            const double size = numberAmong(scales, keyOf(scale, "Polynomial_Coefficients_Size")).value_or(4);
            names.clear();
            for (int i = 0; i < std::min<double>(size, 32); ++i) {
                names << QString("Polynomial_Coefficients[%1]").arg(i);
            }
        }
        std::vector<double> coefficients;
        for (const QString& name : std::as_const(names)) {
            if (const std::optional<double> value = numberAmong(scales, keyOf(scale, name))) {
                coefficients.push_back(*value);
            }
        }
        if (std::ssize(coefficients) != names.size() || names.isEmpty() || chain.size() > mostScales) {
            throw InputError(Text::tr("the channel %1 has a scale of the type %2, which is not read; save it scaled")
                                 .arg(quotedExcerpt(title), quotedExcerpt(type)));
        }
        chain.insert(chain.begin(), coefficients);
        scale = numberAmong(scales, keyOf(scale, type + "_Input_Source")).value_or(-1);
    }
    return chain;
}

std::vector<double> scaledValuesOf(const TdmsFile& file, const TdmsObject& channel)
{
    std::vector<double> values = file.rawValues(channel);
    for (const std::vector<double>& coefficients : polynomialsOf(scalesOf(file, channel), channel.path.last())) {
        for (double& value : values) {
            value = std::accumulate(coefficients.rbegin(), coefficients.rend(), 0.0,
                                    [value](double sum, double coefficient) { return sum * value + coefficient; });
        }
    }
    if (std::ranges::any_of(values, [](double value) { return std::isinf(value); })) {
        throw InputError(Text::tr("the channel %1 holds an infinite value").arg(quotedExcerpt(channel.path.last())));
    }
    return values;
}

std::vector<double> sampleTimesOf(const TdmsObject& channel)
{
    const double startS = numberAmong(channel.properties, "wf_start_offset").value_or(0);
    const double stepS = incrementOf(channel).value_or(1);
    std::vector<double> times(channel.count);
    for (std::size_t i = 0; i < times.size(); ++i) {
        times[i] = startS + stepS * static_cast<double>(i);
    }
    return times;
}

std::vector<double> columnOnRowsOf(const TdmsObject& lead, const TdmsFile& file, const TdmsObject& channel)
{
    std::vector<double> values = scaledValuesOf(file, channel);
    const auto timingOf = [](const TdmsObject& object) {
        return std::pair(incrementOf(object), numberAmong(object.properties, "wf_start_offset").value_or(0));
    };
    if (incrementOf(channel) && timingOf(channel) != timingOf(lead)) {
        return ontoRows(sampleTimesOf(channel), values, sampleTimesOf(lead));
    }
    // Without timing, only an equal length shows that two channels were sampled together.
    const double share = static_cast<double>(channel.count) / static_cast<double>(lead.count);
    if (!incrementOf(channel) && std::abs(share - 1) > 0.05) {
        throw InputError(Text::tr("the channel %1 is not as long as the others, and states no rate")
                             .arg(quotedExcerpt(channel.path.last())));
    }
    values.resize(lead.count, std::numeric_limits<double>::quiet_NaN());
    return values;
}

/// An empty cell is left out of its mean.
std::vector<double> meansOfEach(std::size_t rows, std::vector<double> values)
{
    const std::size_t count = values.size() / rows;
    for (std::size_t i = 0; i < count && rows > 1; ++i) {
        double sum = 0;
        double filled = 0;
        for (const double value : std::span(values).subspan(i * rows, rows)) {
            sum += std::isnan(value) ? 0 : value;
            filled += std::isnan(value) ? 0 : 1;
        }
        values[i] = filled > 0 ? sum / filled : std::numeric_limits<double>::quiet_NaN();
    }
    values.resize(count);
    return values;
}

/// The free properties of the file and of these groups, as lines in which a patient or a rate may be named.
QString tdmsRemarks(const TdmsFile& file, const TdmsChannels& channels)
{
    QStringList lines;
    for (const TdmsObject& object : file.objects) {
        const auto isInGroup = [&](const TdmsObject* channel) { return channel->path.first(1) == object.path; };
        if (!object.path.isEmpty() && std::ranges::none_of(channels, isInGroup)) {
            continue;
        }
        for (auto property = object.properties.begin(); property != object.properties.end(); ++property) {
            // "name" is the file's own, and no patient's.
            const QString& key = property.key();
            if (key != "name" && !key.startsWith("NI_") && property->typeId() != QMetaType::QDateTime) {
                const bool isProse = key.compare("description", Qt::CaseInsensitive) == 0;
                lines << ((isProse ? QString() : key.left(100) + ": ") + property->toString().left(500));
            }
        }
    }
    lines.sort();
    return lines.mid(0, 200).join('\n');
}

Column tdmsColumn(const TdmsObject& channel, const TdmsChannels& all)
{
    const auto sharesName = [&](const TdmsObject* other) { return other->path.last() == channel.path.last(); };
    Heading heading = parseHeading(channel.path.last());
    const QString unit =
        channel.properties.value("unit_string", channel.properties.value("NI_UnitDescription")).toString();
    if (channel.holdsTimes()) {
        heading = {{"time"}, Unit{Dimension::Time}};
    } else if (!heading.unit) {
        heading.unit = parseUnit(unit);
        heading.unknownUnit = heading.unit || unit.isEmpty() ? heading.unknownUnit : unit;
    }
    return {std::ranges::count_if(all, sharesName) > 1 ? channel.path.join('/') : channel.path.last(), heading};
}

Channels tdmsBlock(const std::shared_ptr<const TdmsFile>& file, const TdmsChannels& held)
{
    const auto rank = [](const TdmsObject* channel) {
        return std::pair(1 / incrementOf(*channel).value_or(1e9), channel->count);
    };
    const TdmsObject* lead = std::ranges::max(held, {}, rank);
    Channels channels;
    for (const TdmsObject* channel : held) {
        channels.columns.push_back(tdmsColumn(*channel, held));
    }
    channels.preamble = tdmsRemarks(*file, held);
    const std::optional<double> stepS = incrementOf(*lead);
    channels.rateHz = stepS ? 1 / *stepS : CurvePreamble(channels.preamble).rateHz();
    // A minute from a fast card is more than a trial may hold, and far finer than any sensor of breathing.
    constexpr double fineRateHz = 10'000;
    const std::size_t needed = (lead->count + mostTrialSamples - 1) / mostTrialSamples;
    const std::size_t rows = channels.rateHz.value_or(0) / static_cast<double>(needed) >= fineRateHz ? needed : 1;
    if (rows > 1) {
        channels.rateHz = channels.rateHz.value_or(0) / static_cast<double>(rows);
        channels.notes << notice("samples-averaged", rows);
    }
    channels.valuesOf = [=](std::size_t column) {
        return meansOfEach(rows, columnOnRowsOf(*lead, *file, *held[column]));
    };
    channels.patient = [said = channels.preamble](std::optional<DateOrder> order) {
        return patientNamedIn(said, order);
    };
    const auto clock = std::ranges::find_if(held, &TdmsObject::holdsTimes);
    const TdmsObject* dated = clock == held.end() ? lead : *clock;
    if (const QDateTime start = dated->properties.value("wf_start_time").toDateTime().toLocalTime(); start.isValid()) {
        channels.startedAt = {start.date(), start.time(), start.offsetFromUtc()};
    }
    if (file->isUnfinished) {
        channels.notes << notice("recording-unfinished");
    }
    return channels;
}

} // namespace

bool isTdms(const QByteArray& bytes)
{
    return bytes.startsWith("TDSm");
}

std::vector<Channels> tdmsChannels(const QByteArray& bytes)
{
    const auto file = std::make_shared<const TdmsFile>(TdmsFile::parse(bytes));
    TdmsChannels all;
    QStringList groupNames;
    QHash<QString, TdmsChannels> groups;
    std::size_t values = 0;
    for (const TdmsObject& object : file->objects) {
        if (object.path.size() == 2 && object.count > 0) {
            all.push_back(&object);
            groupNames << object.path.first();
            groups[object.path.first()].push_back(&object);
            values += object.count;
        }
    }
    groupNames.removeDuplicates();
    if (all.empty()) {
        throw InputError(Text::tr("the TDMS file has no channel of numbers"));
    }
    if (values > 4 * mostTdmsValues) {
        throw InputError(Text::tr("the TDMS file holds more than the limit of 128 million values"));
    }
    const auto nameOf = [](const TdmsObject* channel) { return channel->path.last(); };
    const auto isLikeFirst = [&](const QString& group) {
        return std::ranges::equal(groups.value(group), groups.value(groupNames.first()), {}, nameOf, nameOf);
    };
    if (!std::ranges::all_of(std::as_const(groupNames), isLikeFirst)) {
        return {tdmsBlock(file, all)};
    }
    if (groupNames.size() > 200) {
        throw InputError(Text::tr("the file has more than the limit of 200 blocks"));
    }
    std::vector<Channels> blocks;
    for (const QString& group : std::as_const(groupNames)) {
        blocks.push_back(tdmsBlock(file, groups.value(group)));
    }
    return blocks;
}

FileContents readTdms(const QByteArray& bytes, const ReadOptions& options)
{
    return readSignals(tdmsChannels(bytes), options);
}

} // namespace pulmo
