#pragma once

#include "app/cli/Command.h"
#include "core/formats/lists/Lists.h"
#include "core/formats/mapping/ColumnMapping.h"

#include <QHash>

namespace pulmo::cli {

/// Names a file, and a flag that holds neither for it nor for any other.
class FlagError : public Error {
public:
    using Error::Error;
};

/// Sees to it that no flag is ignored. A flag must hold for some file of the call, by being used or by agreeing with
/// what the file says. The other files are then read without it, and that is said.
class FlagUse {
public:
    /// `paths` are all the files of the call. A table with the headings of one of the `saved` mappings is read by it.
    FlagUse(const Call& call, ReadOptions options, QStringList paths, std::vector<ColumnMapping> saved = {});

    /// Throws InputError if several saved mappings fit.
    ReadOptions optionsFor(const QString& path) const;

    // Each throws FlagError, and `read` also what readFile throws.

    FileContents read(const QString& path, std::optional<Manoeuvre> manoeuvre = {});
    void check(const QString& path, const List& list);

private:
    QStringList unfollowedBy(const FileContents& contents) const;
    QStringList unfollowedBy(const List& list) const;
    QStringList unfollowedByFile(const QString& path) const;
    bool holdsForAnotherFile(const QString& flag, const QString& path);
    void settle(const QString& path, const QStringList& unfollowed);

    const Call& m_call;
    ReadOptions m_options;
    QStringList m_paths;
    std::vector<ColumnMapping> m_saved;
    mutable MappingsByPath m_mappings;        ///< Once looked for.
    QHash<QString, QStringList> m_unfollowed; ///< By path, of the files that were looked at.
};

} // namespace pulmo::cli
