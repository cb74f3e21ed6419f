#include "core/clinic/importing/SavedMappings.h"

#include "core/formats/InputError.h"
#include "core/formats/Readers.h"

#include <QJsonDocument>

namespace pulmo {
namespace {

const QString mappingsSetting = "column_mappings";
constexpr qsizetype mostMappings = 200;

/// Keyed by mappingKeyOf. One that a later version wrote stays as it is.
QJsonObject storedMappings(const QMap<QString, QString>& settings)
{
    return QJsonDocument::fromJson(settings.value(mappingsSetting).toUtf8()).object();
}

QString mappingKeyOf(const QString& name)
{
    return name.simplified().toCaseFolded();
}

QString checkedMappingName(const QString& given)
{
    QString name = given.simplified();
    const bool isPrintable = std::ranges::all_of(name, [](QChar c) { return c.isPrint() || c.isSurrogate(); });
    if (name.isEmpty() || name.size() > longestMappingName || !isPrintable || mappingKeyOf(name) == noColumn) {
        throw Error(Text::tr("A mapping needs a name of up to 60 characters, other than \"none\"."));
    }
    return name;
}

Error noMappingNamed(const QString& name)
{
    return Error(Text::tr("There is no mapping named %1.").arg(quotedExcerpt(name)));
}

Error mappingNameTaken(const QString& name)
{
    return Error(Text::tr("There is a mapping named %1 already.").arg(quotedExcerpt(name)));
}

QJsonObject takeMapping(QJsonObject& stored, const QString& name)
{
    if (!stored.contains(mappingKeyOf(name))) {
        throw noMappingNamed(name);
    }
    return stored.take(mappingKeyOf(name)).toObject();
}

} // namespace

std::vector<ColumnMapping> mappingsAmong(const QMap<QString, QString>& settings)
{
    std::vector<ColumnMapping> mappings;
    const QJsonObject stored = storedMappings(settings);
    for (const auto& json : stored) {
        if (std::optional<ColumnMapping> mapping = ColumnMapping::fromJson(json.toObject())) {
            mappings.push_back(std::move(*mapping));
        }
    }
    return mappings;
}

std::vector<ColumnMapping> SavedMappings::all()
{
    const Grant grant = m_access.exempt(Exemption::ReadSettings);
    return mappingsAmong(grant.archive().settings());
}

ColumnMapping SavedMappings::named(const QString& name)
{
    for (const ColumnMapping& mapping : all()) {
        if (mappingKeyOf(mapping.name) == mappingKeyOf(name)) {
            return mapping;
        }
    }
    throw noMappingNamed(name);
}

void SavedMappings::change(const char* what, const std::function<QString(QJsonObject&)>& edit)
{
    const Grant grant = m_access.grant(Right::RunTests);
    Transaction transaction = m_access.write();
    QJsonObject stored = storedMappings(grant.archive().settings());
    const QString name = edit(stored);
    grant.archive().saveSettings({{mappingsSetting, QJsonDocument(stored).toJson(QJsonDocument::Compact)}});
    m_access.record({.action = AuditAction::Change, .detail = what, .note = name});
    transaction.commit();
}

void SavedMappings::save(ColumnMapping mapping, IfTaken ifTaken)
{
    change("mapping-saved", [&](QJsonObject& stored) {
        mapping.name = checkedMappingName(mapping.name);
        mapping.validate();
        if (stored.contains(mappingKeyOf(mapping.name)) && ifTaken == IfTaken::Refuse) {
            throw mappingNameTaken(mapping.name);
        }
        stored.insert(mappingKeyOf(mapping.name), mapping.toJson());
        if (stored.size() > mostMappings) {
            throw Error(Text::tr("An archive holds up to 200 mappings. Delete one first."));
        }
        return mapping.name;
    });
}

void SavedMappings::changeName(const QString& name, const QString& newName)
{
    change("mapping-renamed", [&](QJsonObject& stored) {
        QJsonObject mapping = takeMapping(stored, name);
        const QString before = mapping["name"].toString();
        const QString after = checkedMappingName(newName);
        if (stored.contains(mappingKeyOf(after))) {
            throw mappingNameTaken(after);
        }
        mapping["name"] = after;
        stored.insert(mappingKeyOf(after), mapping);
        return QString("%1 → %2").arg(before, after);
    });
}

void SavedMappings::remove(const QString& name)
{
    change("mapping-deleted", [&](QJsonObject& stored) { return takeMapping(stored, name).value("name").toString(); });
}

} // namespace pulmo
