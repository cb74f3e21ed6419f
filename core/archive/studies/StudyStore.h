#pragma once

#include "core/archive/Database.h"
#include "core/records/studies/Study.h"

#include <QHash>

namespace pulmo {

/// Reading a row that is not as it was stored throws Error.
class StudyStore {
public:
    explicit StudyStore(Database& database) : m_database(database) {}

    /// By name.
    std::vector<Study> all();
    /// Throws Error if there is none.
    Study byId(const QString& id);
    void save(const Study& study);
    /// With its enrolments and analyses. Its patients and their tests stay.
    void remove(const QString& id);
    /// Never the same twice, so that a subject who has left passes their code to nobody.
    int takeNumber(const QString& studyId);

    /// Oldest first. After a merge of records, one patient can have two.
    std::vector<Enrolment> enrolments(const QString& studyId);
    std::vector<Enrolment> enrolmentsOf(const QString& patientId);
    void saveEnrolment(const Enrolment& enrolment);
    /// Their tests leave the study with them.
    void removeSubject(const QString& studyId, const QString& patientId);

    std::vector<StudyTest> tests(const QString& studyId);
    void saveTest(const StudyTest& test);
    void removeTest(const QString& studyId, const QString& testId, Stage stage);

    /// Oldest first, and without the first analysis, which needs no record.
    std::vector<StudyAnalysis> analyses(const QString& studyId);
    void addAnalysis(const QString& studyId, const StudyAnalysis& analysis);
    void removeAnalysis(const QString& id);

    /// A cache. The stamp says what it was made from.
    struct CachedResults {
        QString stamp;
        QByteArray json;
    };
    /// By test. A damaged row is left out, and so made anew.
    QHash<QString, CachedResults> results(const QString& analysisId);
    void saveResults(const QString& analysisId, const QString& testId, const CachedResults& results);

private:
    std::vector<QSqlRecord> intactRows(const QString& sql, const QVariantList& values);
    std::vector<Enrolment> enrolmentsWhere(const QString& column, const QString& value);

    Database& m_database;
};

} // namespace pulmo
