#include "core/records/Language.h"

#include "core/platform/Paths.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QLibraryInfo>
#include <QTranslator>

#include <atomic>
#include <mutex>

namespace pulmo {

namespace {

std::atomic<Language> programLanguage = Language::English;
thread_local std::optional<Language> threadLanguage;

/// Qt has one language for the whole process. This one answers only the threads that want Polish.
class PolishTranslator final : public QTranslator {
public:
    PolishTranslator()
    {
        static_cast<void>(m_own.load(installedFile("translations/pulmodesk_pl.qm")));
        static_cast<void>(m_ofQt.load("qtbase_pl", QLibraryInfo::path(QLibraryInfo::TranslationsPath)));
    }

    bool isEmpty() const override { return false; }
    QString translate(const char* context, const char* source, const char* sense, int count) const override
    {
        if (currentLanguage() != Language::Polish) {
            return {};
        }
        const QString own = m_own.translate(context, source, sense, count);
        return own.isEmpty() ? m_ofQt.translate(context, source, sense, count) : own;
    }

private:
    QTranslator m_own;
    QTranslator m_ofQt;
};

} // namespace

Language preferredLanguage(const QStringList& tags)
{
    for (const QString& tag : tags) {
        if (const std::optional<Language> known = fromKeyText<Language>(tag.trimmed().left(2).toLower())) {
            return *known;
        }
    }
    return Language::English;
}

void setProgramLanguage(Language language)
{
    static std::once_flag installed;
    std::call_once(installed, [] {
        static PolishTranslator translator;
        QCoreApplication::installTranslator(&translator);
    });
    programLanguage = language;
}

Language currentLanguage()
{
    return threadLanguage.value_or(programLanguage);
}

InLanguage::InLanguage(Language language) : m_outer(std::exchange(threadLanguage, language)) {}

InLanguage::~InLanguage()
{
    threadLanguage = m_outer;
}

QLocale displayLocale()
{
    QLocale locale = currentLanguage() == Language::Polish ? QLocale(QLocale::Polish) : QLocale::c();
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale;
}

QString decimal(double value, char format, int precision)
{
    QString digits = QString::number(value, format, precision);
    return currentLanguage() == Language::Polish ? digits.replace('.', ',') : digits;
}

QString installedFile(const QString& relative)
{
    return QFileInfo(programFolder() + "/../share/pulmodesk/" + relative).absoluteFilePath();
}

} // namespace pulmo
