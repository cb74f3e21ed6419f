#include "core/formats/ecg/MachineEcg.h"

#include "core/formats/ecg/EcgReaders.h"
#include "core/formats/text/TextDecoding.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

#include <QStringDecoder>
#include <QtEndian>

#include <cmath>

namespace pulmo {
namespace {

struct MachineMeasureInfo {
    const char* key;
    Range plausible;
};

MachineMeasureInfo infoOfMachineMeasure(MachineMeasure measure)
{
    switch (measure) {
    case MachineMeasure::HeartRate:
        return {"heart_rate", {10, 350}};
    case MachineMeasure::Rr:
        return {"", {170, 6000}};
    case MachineMeasure::Pr:
        return {"pr_ms", {20, 800}};
    case MachineMeasure::Qrs:
        return {"qrs_ms", {20, 400}};
    case MachineMeasure::Qt:
        return {"qt_ms", {100, 1000}};
    case MachineMeasure::Qtc:
        return {"qtc_ms", {100, 1000}};
    case MachineMeasure::Axis:
        break;
    }
    return {"axis_deg", {-360, 360}};
}

std::size_t samplesInGroup(const LeadGroup& group)
{
    std::size_t count = 0;
    for (const EcgChannel& lead : group.leads) {
        count += lead.mv.size();
    }
    return count;
}

/// Many machines store only I and II, from which the other limb leads follow exactly.
bool addLimbLeads(Ecg& ecg)
{
    struct Sum {
        Lead lead;
        double ofI;
        double ofII;
    };
    constexpr std::array<Sum, 4> sums{
        {{Lead::III, -1, 1}, {Lead::AVR, -0.5, -0.5}, {Lead::AVL, 1, -0.5}, {Lead::AVF, -0.5, 1}}};
    const auto isStored = [&](const Sum& sum) { return ecg.find(sum.lead) != nullptr; };
    const qint64 samples = static_cast<qint64>(ecg.size()) * (std::ssize(ecg.channels) + std::ssize(sums));
    if (ecg.find(Lead::I) == nullptr || ecg.find(Lead::II) == nullptr || std::ranges::any_of(sums, isStored) ||
        samples > mostEcgSamples) {
        return false;
    }
    for (const Sum& sum : sums) {
        std::vector<double> mv(ecg.size());
        std::ranges::transform(ecg.find(Lead::I)->mv, ecg.find(Lead::II)->mv, mv.begin(),
                               [&](double one, double two) { return sum.ofI * one + sum.ofII * two; });
        ecg.channels.push_back({std::string(keyOf(sum.lead)), sum.lead, std::move(mv)});
    }
    return true;
}

} // namespace

void MachineEcg::setPatient(Patient patient, const QString& id, const QString& issuer)
{
    const auto keepPlausible = [&](std::optional<double>& value, Range range, const char* name, const char* unit) {
        if (!value || range.contains(*value)) {
            value = value ? std::optional(std::round(*value * 10) / 10) : std::nullopt;
            return;
        }
        if (*value > 0) {
            addNote(notice("file-value-implausible", notice(name), noticeNumber(*value) + ' ' + unit));
        }
        value.reset();
    };
    keepPlausible(patient.body.heightCm, plausibleHeightCm, "height", "cm");
    keepPlausible(patient.body.weightKg, plausibleWeightKg, "weight", "kg");
    patient.familyName = patient.familyName.simplified();
    patient.givenName = patient.givenName.simplified();
    if (patient.birthDate.year() < 1900) {
        patient.birthDate = {};
    }
    if (!id.trimmed().isEmpty()) {
        patient.identifiers.append({issuer, id.trimmed()});
    }
    m_test.body = patient.body;
    m_test.claimed = std::move(patient);
}

void MachineEcg::setTime(const QString& day, const QString& time, std::optional<DateOrder> order)
{
    if (day.isEmpty()) {
        return;
    }
    const QString both = joinPresent({day, time}, " ");
    m_test.takenAt = parseDate(both, order);
    if (!m_test.takenAt.isValid()) {
        addNote(notice("header-date-invalid", quotedExcerpt(both)));
    }
}

void MachineEcg::setDevice(const QString& maker, const QString& model, const QString& serial)
{
    const auto stated = [](const QString& text) {
        return text.compare("unknown", Qt::CaseInsensitive) == 0 ? QString() : text.simplified().left(60);
    };
    m_test.deviceModel = joinPresent({stated(maker), stated(model)}, " ");
    m_test.deviceSerial = stated(serial);
}

void MachineEcg::addMeasure(MachineMeasure measure, std::optional<double> value)
{
    const MachineMeasureInfo info = infoOfMachineMeasure(measure);
    Values& values = m_test.device.pre.others;
    if (!value || !info.plausible.contains(*value)) {
        return;
    }
    if (measure == MachineMeasure::Rr) {
        m_rrMs = m_rrMs.value_or(*value);
    } else if (!values[info.key]) {
        // Some makers count the axis from -90° to 270°.
        values.set(info.key, measure == MachineMeasure::Axis ? std::remainder(*value, 360) : *value);
    }
}

QString MachineEcg::textOf(const QByteArray& bytes, const QByteArray& characterSet)
{
    const QByteArray text = bytes.left(qstrnlen(bytes.constData(), 200)).trimmed();
    if (text.isEmpty()) {
        return {};
    }
    if (!characterSet.isEmpty()) {
        if (QStringDecoder decoder(characterSet.constData()); decoder.isValid()) {
            return decoder.decode(text);
        }
    }
    const DecodedText decoded = decodeText(text);
    if (!decoded.guessedEncoding.isEmpty() && !hasNotice(m_test.notes, "encoding-uncertain")) {
        addNote(notice("encoding-uncertain", decoded.guessedEncoding));
    }
    return decoded.text;
}

void MachineEcg::reserveSamples(double rateHz, qint64 samples)
{
    constexpr qint64 mostLeads = 256;
    if (++m_leads > mostLeads) {
        throw InputError(Text::tr("the record has more than the limit of %1 leads").arg(mostLeads));
    }
    m_samples += std::clamp<qint64>(samples, 0, mostEcgSamples + 1);
    checkEcgSize(rateHz, m_samples, 1);
}

void MachineEcg::addGroup(LeadGroup group)
{
    for (EcgChannel& channel : group.leads) {
        channel.lead = leadNamed(toQString(channel.name));
        if (channel.lead) {
            channel.name = keyOf(*channel.lead);
        }
    }
    if (!group.leads.empty()) {
        m_groups.push_back(std::move(group));
    }
}

Ecg MachineEcg::joinGroups()
{
    constexpr double furthestApartS = 30;
    std::ranges::stable_sort(m_groups, std::greater(), samplesInGroup);
    Ecg ecg{m_groups.front().rateHz};
    const double mainStartS = m_groups.front().startS;
    std::vector<qint64> starts;
    for (LeadGroup& group : m_groups) {
        const double afterS = group.startS - mainStartS;
        std::erase_if(group.leads, [&](const EcgChannel& lead) {
            return std::ranges::count(ecg.channels, lead.name, &EcgChannel::name) > 0;
        });
        if (group.leads.empty() || group.rateHz != ecg.rateHz || !(std::abs(afterS) <= furthestApartS)) {
            addNote(notice("ecg-tracings-left-out"));
            continue;
        }
        starts.insert(starts.end(), group.leads.size(), std::llround(afterS * ecg.rateHz));
        std::ranges::move(group.leads, std::back_inserter(ecg.channels));
    }
    if (starts.empty()) {
        return ecg;
    }
    const qint64 first = std::ranges::min(starts);
    qint64 length = 0;
    for (std::size_t i = 0; i < starts.size(); ++i) {
        length = std::max<qint64>(length, starts[i] - first + std::ssize(ecg.channels[i].mv));
    }
    checkEcgSize(ecg.rateHz, length, std::ssize(starts));
    for (std::size_t i = 0; i < starts.size(); ++i) {
        std::vector<double>& mv = ecg.channels[i].mv;
        mv.insert(mv.begin(), static_cast<std::size_t>(starts[i] - first), NAN);
        mv.resize(static_cast<std::size_t>(length), NAN);
    }
    return ecg;
}

FileContents MachineEcg::finish() &&
{
    if (m_groups.empty()) {
        throw InputError(Text::tr("the file holds no rhythm tracing in volts; a median beat alone is not read"));
    }
    Ecg ecg = joinGroups();
    if (addLimbLeads(ecg)) {
        addNote(notice("limb-leads-derived"));
    }
    if (m_rrMs) {
        addMeasure(MachineMeasure::HeartRate, std::round(60'000 / *m_rrMs));
    }
    m_test.notes.removeDuplicates();
    return ecgContents(std::move(ecg), std::move(m_test), {});
}

QString leadNameOfCode(int code)
{
    static const QStringList fromOne =
        QString("I II V1 V2 V3 V4 V5 V6 V7 V2R V3R V4R V5R V6R V7R X Y Z CC5 CM5").split(' ');
    static const QStringList from61 = QString("III aVR aVL aVF -aVR V8 V9 V8R V9R").split(' ');
    return code < 61 ? fromOne.value(std::max(code, 0) - 1) : from61.value(code - 61);
}

QString numberedSignalName(std::size_t position)
{
    return Text::tr("Signal %1").arg(position + 1);
}

std::optional<double> millisecondsPer(const QString& unit)
{
    static const QHash<QString, double> factors{{"s", 1000}, {"ms", 1}, {"msec", 1}, {"us", 0.001}};
    const auto found = factors.constFind(unit.toLower());
    return found == factors.constEnd() ? std::nullopt : std::optional(*found);
}

std::optional<double> scaledBy(std::optional<double> value, std::optional<double> factor)
{
    return value && factor ? std::optional(*value * *factor) : std::nullopt;
}

QByteArray samplesFromBase64(const QString& text, int line)
{
    QByteArray letters = text.toLatin1();
    letters.removeIf([](char c) { return QChar::isSpace(static_cast<uchar>(c)); });
    const auto result = QByteArray::fromBase64Encoding(letters, QByteArray::AbortOnBase64DecodingErrors);
    if (!result) {
        throw InputError(Text::tr("the samples are damaged: they are not in base 64"), line);
    }
    return *result;
}

std::vector<double> samplesFromDigits(QStringView text, int line)
{
    const auto isBlank = [](QChar c) { return c.isSpace(); };
    std::vector<double> samples;
    for (auto from = std::find_if_not(text.begin(), text.end(), isBlank); from != text.end();) {
        const QStringView word(from, std::find_if(from, text.end(), isBlank));
        bool isWhole = false;
        samples.push_back(word.toInt(&isWhole));
        if (!isWhole) {
            throw InputError(Text::tr("the sample %1 is no whole number").arg(quotedExcerpt(word.toString())), line);
        }
        from = std::find_if_not(word.end(), text.end(), isBlank);
    }
    return samples;
}

std::vector<double> samplesFromWords(QByteArrayView bytes)
{
    std::vector<double> samples(static_cast<std::size_t>(bytes.size() / 2));
    for (std::size_t i = 0; i < samples.size(); ++i) {
        samples[i] = qFromLittleEndian<qint16>(bytes.data() + 2 * i);
    }
    return samples;
}

InputError leadIsCutShort(const QString& name, int line)
{
    return InputError(Text::tr("the lead %1 has fewer samples than the file states").arg(quotedExcerpt(name)), line);
}

InputError leadHasNoScale(const QString& name, int line)
{
    return InputError(Text::tr("the lead %1 has no scale in volts").arg(quotedExcerpt(name)), line);
}

} // namespace pulmo
