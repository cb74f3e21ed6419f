#pragma once

#include "core/records/Language.h"
#include "core/records/Test.h"

#include <QMap>

namespace pulmo {

enum class Paper { A4, Letter };

constexpr auto keysOf(Paper /*tag*/)
{
    return std::to_array<Key<Paper>>({{Paper::A4, "a4"}, {Paper::Letter, "letter"}});
}

/// FEF25 is the flow with 25 % out; MEF75 is the same flow, named for the 75 % still in.
enum class FlowNames { Fef, Mef };

constexpr auto keysOf(FlowNames /*tag*/)
{
    return std::to_array<Key<FlowNames>>({{FlowNames::Fef, "fef"}, {FlowNames::Mef, "mef"}});
}

/// The clinic's choices. They live in the archive, so that the window and the command line agree.
struct Settings {
    QString clinicName;
    QString clinicAddress;
    Paper paper = Paper::A4;
    FlowNames flowNames = FlowNames::Fef;
    InterpretationSettings reading; ///< For new tests. A stored test keeps its own.

    int lockMinutes = 10;                   ///< Without a key or a click.
    std::optional<Language> reportLanguage; ///< Without one, that of whoever asks for the report.

    QByteArray logo;         ///< A PNG, or empty.
    QString reportTemplates; ///< The clinic's own, and its changes to the shipped ones. `templatesOf` reads them.
    QString reportTemplate;  ///< The key of the one to print with. Without one, the patient's age decides.

    UnitSystem units = UnitSystem::Si;

    Language languageOfReports() const { return reportLanguage.value_or(currentLanguage()); }

    static Settings fromMap(const QMap<QString, QString>& map);
    QMap<QString, QString> toMap() const;
    bool operator==(const Settings&) const = default;
};

} // namespace pulmo
