#include "core/formats/lists/ChallengeTable.h"

#include "core/formats/InputError.h"
#include "core/formats/text/Table.h"
#include "core/formats/text/TextDecoding.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"

#include <QHash>
#include <QRegularExpression>

namespace pulmo {
namespace {

enum class ChallengeColumn { Step, Dose, Fev1 };

std::optional<ChallengeColumn> challengeColumnOf(const Heading& heading)
{
    static const QRegularExpression step("^(step|stage|krok|etap)$");
    static const QRegularExpression dose(
        "^(cumulative|cum)?(dose|dawka|concentration|stezenie)(skumulowana|kumulacyjna)?"
        "(ug|µg|μg|mcg|g|mg|mgml)?$");
    static const QRegularExpression fev1("^(provoked)?fev1$");
    const QString name = heading.name();
    if (step.match(name).hasMatch()) {
        return ChallengeColumn::Step;
    }
    if (dose.match(name).hasMatch()) {
        return ChallengeColumn::Dose;
    }
    const bool isPercent = heading.unit && heading.unit->dimension == Dimension::Ratio;
    return fev1.match(name).hasMatch() && !isPercent ? std::optional(ChallengeColumn::Fev1) : std::nullopt;
}

std::optional<StepRole> stepRoleNamed(const QString& text)
{
    using enum StepRole;
    static const QHash<QString, StepRole> names{
        {"baseline", Baseline}, {"wyjsciowa", Baseline}, {"wyjsciowy", Baseline},     {"diluent", Diluent},
        {"saline", Diluent},    {"placebo", Diluent},    {"rozpuszczalnik", Diluent}, {"dose", Dose},
        {"dawka", Dose},        {"recovery", Recovery},  {"powrot", Recovery}};
    static const QRegularExpression counter(R"([\s_-]*\d+$)");
    const auto found = names.constFind(fold(text.left(40)).trimmed().remove(counter));
    return found == names.cend() ? std::nullopt : std::optional(*found);
}

/// Rows in a row that have the same step and dose.
struct RowsOfStep {
    StepRole role = StepRole::Baseline;
    std::optional<double> dose;
    std::vector<std::optional<double>> blows;
};

class ChallengeTableReader {
public:
    ChallengeTableReader(const QByteArray& bytes, const ChallengeTableOptions& options)
        : m_table(
              decodeTable(bytes, options.sheet).text,
              [](const Heading& heading) { return challengeColumnOf(heading).has_value(); }, Rows::Records),
          m_agent(options.agent), m_doses(options.doses)
    {
    }

    Challenge read() &&
    {
        findColumns();
        for (std::size_t row = 0; row < m_table.rowCount(); ++row) {
            readRow(row);
        }
        const auto isReference = [](const RowsOfStep& step) {
            return step.role <= StepRole::Diluent && std::ranges::max(step.blows).has_value();
        };
        if (std::ranges::none_of(m_steps, isReference)) {
            throw InputError(Text::tr("the table has no FEV1 for the baseline or the diluent"));
        }
        if (m_agent == Agent::Mannitol && !m_doses) {
            m_doses = recogniseMannitol();
        }
        if (m_doses == DosesAre::Single) {
            splitRepeatedDoses();
        }
        return build();
    }

private:
    void findColumns()
    {
        for (std::size_t i = 0; i < m_table.columns().size(); ++i) {
            const Column& column = m_table.columns()[i];
            const std::optional<ChallengeColumn> role = challengeColumnOf(column.heading);
            if (role && !m_columns.emplace(*role, i).second) {
                throw InputError(
                    Text::tr("the column %1 repeats an earlier one; remove one").arg(quotedExcerpt(column.title)));
            }
        }
        const bool lacksDose = !m_columns.contains(ChallengeColumn::Dose) && m_agent != Agent::Exercise;
        const QString absent =
            joinPresent({m_columns.contains(ChallengeColumn::Step) ? "" : "step", lacksDose ? "dose" : "",
                         m_columns.contains(ChallengeColumn::Fev1) ? "" : "fev1_l"},
                        ", ");
        if (!absent.isEmpty()) {
            throw InputError(Text::tr("the table has no column for %1").arg(absent));
        }
        const Column& fev1 = m_table.columns()[m_columns[ChallengeColumn::Fev1]];
        m_volume = fev1.heading.unit.value_or(m_volume);
        if (m_volume.dimension != Dimension::Volume || !fev1.heading.unknownUnit.isEmpty()) {
            throw InputError(Text::tr("the unit of the column %1 does not fit it").arg(quotedExcerpt(fev1.title)));
        }
        if (m_columns.contains(ChallengeColumn::Dose)) {
            readDoseHeading(m_table.columns()[m_columns[ChallengeColumn::Dose]].title);
        }
    }

    void readDoseHeading(const QString& title)
    {
        static const QRegularExpression concentration(R"(mg[\s_/]*ml|concentration|stezenie)");
        static const QRegularExpression unit(R"((?<![a-z])(mg|ug|µg|μg|mcg|[uµμ]mol)(?![a-z]))");
        const QString folded = fold(title);
        const QString stated = unit.match(folded).captured(1);
        const bool isMethacholine = m_agent == Agent::Methacholine || m_agent == Agent::MethacholineConcentration;
        if (isMethacholine && folded.contains(concentration)) {
            m_agent = Agent::MethacholineConcentration;
        } else if (m_agent == Agent::Methacholine && stated == "mg") {
            m_doseScale = 1000;
        } else if (!stated.isEmpty() && !fitsAgent(stated)) {
            throw InputError(Text::tr("the unit of the column %1 does not fit it").arg(quotedExcerpt(title)));
        }
        if (folded.contains("cum") || folded.contains("kumul")) {
            if (m_doses == DosesAre::Single) {
                throw InputError(
                    Text::tr("the column %1 says that its doses are cumulative").arg(quotedExcerpt(title)));
            }
            m_doses = DosesAre::Cumulative;
        }
    }

    bool fitsAgent(const QString& unit) const
    {
        return unit == "mg" ? m_agent == Agent::Mannitol : m_agent == Agent::Methacholine && !unit.endsWith("mol");
    }

    std::optional<double> doseIn(std::size_t row) const
    {
        const auto column = m_columns.find(ChallengeColumn::Dose);
        const std::optional<double> dose =
            column == m_columns.end() ? std::nullopt : m_table.number(row, column->second);
        if (!dose && m_agent != Agent::Exercise) {
            throw InputError(Text::tr("this step has no dose"), m_table.lineOf(row));
        }
        return dose ? std::optional(*dose * m_doseScale) : std::nullopt;
    }

    std::optional<double> fev1In(std::size_t row) const
    {
        const std::size_t column = m_columns.at(ChallengeColumn::Fev1);
        const std::optional<double> written = m_table.number(row, column);
        if (written && !plausibleValues(ChallengeIndex::Fev1).contains(m_volume.toInner(*written))) {
            throw InputError(
                Text::tr("%1 of %2 is not plausible")
                    .arg(quotedExcerpt(m_table.columns()[column].title), decimal(m_volume.toInner(*written)) + " L"),
                m_table.lineOf(row));
        }
        return written ? std::optional(m_volume.toInner(*written)) : std::nullopt;
    }

    void readRow(std::size_t row)
    {
        m_table.checkWidth(row);
        const int line = m_table.lineOf(row);
        const QString name = m_table.text(row, m_columns[ChallengeColumn::Step]);
        const std::optional<StepRole> named = stepRoleNamed(name);
        if (!named) {
            throw InputError(
                Text::tr("the step %1 is none of baseline, diluent, dose and recovery").arg(quotedExcerpt(name)), line);
        }
        RowsOfStep step{*named, *named == StepRole::Dose ? doseIn(row) : std::nullopt, {fev1In(row)}};
        if (step.dose == 0.0 && m_agent != Agent::Exercise) {
            step.role = StepRole::Diluent;
            step.dose.reset();
        }
        if (m_steps.empty()) {
            m_steps.push_back(std::move(step));
            return;
        }
        RowsOfStep& last = m_steps.back();
        if (step.role < last.role) {
            throw InputError(Text::tr("the steps must come in the order baseline, diluent, dose, recovery"), line);
        }
        // Without their times, the rows after an exercise or a bronchodilator are measurements of their own.
        const bool isTimed = step.role <= StepRole::Diluent || step.dose;
        if (step.role == last.role && step.dose == last.dose && isTimed) {
            last.blows.push_back(step.blows.front());
        } else if (std::ssize(m_steps) < mostChallengeSteps) {
            m_steps.push_back(std::move(step));
        } else {
            throw InputError(Text::tr("the table has more than the limit of %1 steps").arg(mostChallengeSteps), line);
        }
    }

    /// The kit's capsules and their running totals share only the first number, and that means the same either way.
    DosesAre recogniseMannitol() const
    {
        constexpr std::array capsules{5.0, 10.0, 20.0, 40.0, 80.0, 160.0};
        constexpr std::array totals{5.0, 15.0, 35.0, 75.0, 155.0, 315.0, 475.0, 635.0};
        std::vector<double> doses;
        for (const RowsOfStep& step : m_steps) {
            if (step.dose) {
                doses.push_back(*step.dose);
            }
        }
        if (std::ranges::all_of(doses, [&](double dose) { return std::ranges::count(totals, dose) > 0; })) {
            return DosesAre::Cumulative;
        }
        if (doses.size() <= capsules.size() && std::equal(doses.begin(), doses.end(), capsules.begin())) {
            return DosesAre::Single;
        }
        throw InputError(Text::tr("the doses are not those of the mannitol kit, so say whether they are cumulative, "
                                  "with --doses cumulative or --doses single"));
    }

    /// A dose that adds up may be given several times, as mannitol's 160 mg is. The first tells how many rows one has.
    void splitRepeatedDoses()
    {
        const auto first = std::ranges::find(m_steps, StepRole::Dose, &RowsOfStep::role);
        const std::size_t each = first == m_steps.end() ? 1 : first->blows.size();
        const auto lastDose = std::ranges::find(m_steps, StepRole::Recovery, &RowsOfStep::role);
        std::vector<RowsOfStep> split;
        for (auto step = m_steps.begin(); step != m_steps.end(); ++step) {
            if (step->role != StepRole::Dose || step->blows.size() <= each) {
                split.push_back(*step);
                continue;
            }
            if (step->blows.size() % each != 0 || step + 1 != lastDose ||
                split.size() + step->blows.size() / each > mostChallengeSteps) {
                throw InputError(Text::tr("the rows of %1 %2 may be further blows or further doses; give the doses as "
                                          "cumulative")
                                     .arg(decimal(step->dose.value_or(0)), doseUnitOf(m_agent)));
            }
            for (std::size_t start = 0; start < step->blows.size(); start += each) {
                const auto part = std::span(step->blows).subspan(start, each);
                split.push_back({step->role, step->dose, {part.begin(), part.end()}});
            }
        }
        m_steps = std::move(split);
    }

    Challenge build() const
    {
        Challenge challenge;
        ChallengeSchedule& schedule = challenge.schedule;
        schedule.agent = m_agent;
        schedule.addsUp = m_doses.has_value();
        if (m_doses && !schedule.isCumulative()) {
            throw InputError(Text::tr("concentrations and times do not add up"));
        }
        std::vector<double> given;
        double total = 0;
        for (const RowsOfStep& rows : m_steps) {
            ChallengeStep& step = challenge.steps.emplace_back();
            step.role = rows.role;
            step.reported = std::ranges::max(rows.blows);
            if (!rows.dose) {
                continue;
            }
            if (m_doses == DosesAre::Cumulative && *rows.dose <= total) {
                throw InputError(
                    Text::tr("cumulative doses must rise, but %1 follows %2").arg(decimal(*rows.dose), decimal(total)));
            }
            step.dose = m_doses == DosesAre::Cumulative ? *rows.dose - total : *rows.dose;
            total = *rows.dose;
            given.push_back(*step.dose);
        }
        try {
            validateDoses(schedule, given);
        } catch (const Error& error) {
            throw InputError(error.message());
        }
        return challenge;
    }

    Table m_table;
    Agent m_agent;
    std::optional<DosesAre> m_doses;
    std::map<ChallengeColumn, std::size_t> m_columns;
    Unit m_volume{Dimension::Volume};
    double m_doseScale = 1;
    std::vector<RowsOfStep> m_steps;
};

} // namespace

void refuseChallengeSteps(const Table& table)
{
    for (std::size_t column = 0; column < table.columns().size(); ++column) {
        if (challengeColumnOf(table.columns()[column].heading) != ChallengeColumn::Step) {
            continue;
        }
        for (std::size_t row = 0; row < table.rowCount(); ++row) {
            const std::optional<StepRole> role = stepRoleNamed(table.text(row, column));
            if (role == StepRole::Diluent || role == StepRole::Dose) {
                throw InputError(Text::tr("the table holds steps of a bronchial challenge, which are not the patient's "
                                          "usual values. \"pulmo challenge\" reads it"),
                                 table.lineOf(row));
            }
        }
    }
}

Challenge readChallengeTable(const QByteArray& bytes, const ChallengeTableOptions& options)
{
    if (bytes.size() > challengeTableSizeLimit) {
        throw InputError(Text::tr("the table is larger than the limit of 1 MiB"));
    }
    return ChallengeTableReader(bytes, options).read();
}

} // namespace pulmo
