#include "core/clinic/studies/StudyFile.h"

namespace pulmo {

bool StudyFile::isSimulated() const
{
    return std::ranges::any_of(entries, [](const StudyEntry& entry) { return entry.test.simulated; }) ||
           std::ranges::any_of(subjects, [](const StudySubject& subject) { return subject.patient.simulated; });
}

std::vector<const StudyEntry*> StudyFile::entriesAt(std::size_t subject, std::size_t condition, std::size_t step) const
{
    std::vector<const StudyEntry*> found;
    for (auto entry = std::ranges::lower_bound(entries, subject, {}, &StudyEntry::subject);
         entry != entries.end() && entry->subject == subject; ++entry) {
        if (entry->condition == condition && entry->step == step) {
            found.push_back(&*entry);
        }
    }
    return found;
}

bool StudyFile::isDone(std::size_t subject, std::size_t condition, std::size_t step) const
{
    return std::ranges::any_of(entriesAt(subject, condition, step),
                               [](const StudyEntry* entry) { return entry->summary.supported; });
}

int StudyFile::stepsDone(std::size_t subject) const
{
    int done = 0;
    for (std::size_t condition = 0; condition < study.conditions.size(); ++condition) {
        for (std::size_t step = 0; step < study.protocol.size(); ++step) {
            done += isDone(subject, condition, step) ? 1 : 0;
        }
    }
    return done;
}

StudySlot StudyFile::slotAt(std::size_t condition, std::size_t step) const
{
    return {study.id, study.conditions.at(condition).id, study.protocol.at(step).id};
}

std::optional<StudySlot> StudyFile::nextSlot(std::size_t subject) const
{
    for (std::size_t condition = 0; condition < study.conditions.size(); ++condition) {
        for (std::size_t step = 0; step < study.protocol.size(); ++step) {
            if (!isDone(subject, condition, step)) {
                return slotAt(condition, step);
            }
        }
    }
    return std::nullopt;
}

} // namespace pulmo
