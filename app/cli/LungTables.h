#pragma once

#include "app/cli/Command.h"
#include "core/formats/lists/SubjectTable.h"
#include "core/reference/LungReference.h"

namespace pulmo::cli {

/// `pulmo predict` for lung volumes or transfer factor. Throws InputError.
void predictLungs(const Call& call, const QString& path, const LungReferenceSet& set);

/// Says so if sex and group were read as numbers.
void tellOfGliCodes(const SubjectTable& subjects, const QString& path);

} // namespace pulmo::cli
