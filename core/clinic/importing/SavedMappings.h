#pragma once

#include "core/clinic/Clinic.h"
#include "core/formats/mapping/ColumnMapping.h"

namespace pulmo {

/// By name, from the archive's settings.
std::vector<ColumnMapping> mappingsAmong(const QMap<QString, QString>& settings);

/// The clinic's mappings of columns. They hold no patient's data, and whoever may import may change them.
/// Names are matched in any letter case. Each change throws Error, and then changes nothing.
class SavedMappings {
public:
    enum class IfTaken { Refuse, Replace };

    explicit SavedMappings(Clinic& clinic) : m_access(clinic.access()) {}

    /// By name.
    std::vector<ColumnMapping> all();
    /// Throws Error if there is none.
    ColumnMapping named(const QString& name);

    void save(ColumnMapping mapping, IfTaken ifTaken = IfTaken::Refuse);
    void changeName(const QString& name, const QString& newName);
    void remove(const QString& name);

private:
    /// `edit` returns the name for the audit trail.
    void change(const char* what, const std::function<QString(QJsonObject&)>& edit);

    AccessControl& m_access;
};

} // namespace pulmo
