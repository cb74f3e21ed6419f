#pragma once

#include "core/records/Strings.h"

#include <QLocale>

namespace pulmo {

enum class Language { English, Polish };

constexpr auto keysOf(Language /*tag*/)
{
    return std::to_array<Key<Language>>({{Language::English, "en"}, {Language::Polish, "pl"}});
}

/// The first of ours among tags such as "pl-PL", or else English.
Language preferredLanguage(const QStringList& tags);

/// For every thread that has no InLanguage. Until it is called, that is English under any locale.
void setProgramLanguage(Language language);
Language currentLanguage();

/// While it lives, this thread writes in that language: a report's, or a visitor's.
class InLanguage {
public:
    explicit InLanguage(Language language);
    ~InLanguage();
    InLanguage(const InLanguage&) = delete;
    InLanguage& operator=(const InLanguage&) = delete;

private:
    std::optional<Language> m_outer;
};

/// Of the current language, with no grouping of digits.
QLocale displayLocale();
/// As QString::number, with the current language's decimal mark. For people only.
QString decimal(double value, char format = 'g', int precision = 6);

/// A file that is installed with the programs, such as "manual/use.md".
QString installedFile(const QString& relative);

} // namespace pulmo
