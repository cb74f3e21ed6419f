#pragma once

#include "core/clinic/CaseFile.h"
#include "core/records/OutgoingMessage.h"

namespace pulmo {

struct Coding {
    QString code;
    QString name; ///< In English under every language.
    bool isLoinc = false;
};

/// What a kind of test is called in each format.
struct Service {
    Coding order;
    Coding report;   ///< Of its PDF.
    QString section; ///< In HL7's table 0074.
    QString gdtKind;
};

/// One number for a record system, in the unit that it names.
struct Finding {
    Coding coding;
    QString shortName; ///< As "FEV1 post". Empty for a predicted value, a share of it, a z-score or a change.
    double value = 0;
    int decimals = 2;
    QString ucum;
    std::optional<double> predicted;
    std::optional<double> lowerLimit;
    std::optional<double> upperLimit;
    QString flag;   ///< L, H or N. Empty with no limit.
    QString method; ///< Of a reference value, its set.
    bool isVitalSign = false;

    /// With a point, under any locale.
    QString written(std::optional<double> number) const;
};

/// What HL7, FHIR and GDT all say of a test, so that they cannot disagree.
struct Findings {
    Test test; ///< Without its trials.
    Patient patient;
    QString clinicName;
    Service service;
    ResultStatus status = ResultStatus::Preliminary;
    std::optional<Signature> signature;
    bool simulated = false;
    std::vector<Finding> values;
    QStringList conclusion; ///< The banners, the interpretation and the comments, in the report's language.
    QStringList cautions;
    QString signing; ///< The status in words, for a format that has no field for it.
    QString reportTitle;
    QByteArray pdf; ///< Empty if it goes with another test of the message, or if there is none.
    std::vector<OrderReference> orders;
    QString referrer;
    QString indication;
    QString technician;
    Language language = Language::English; ///< Of its sentences.

    // These follow from the earlier messages to one receiver.
    std::vector<Finding> gone;             ///< What it may hold and must drop. Only their names count.
    bool isPdfGone = false;                ///< The same, for an earlier PDF that this message does not replace.
    QHash<QString, QString> earlierValues; ///< What it was last told, by code.
    bool hasShortFields = false;           ///< In HL7, none is longer than version 2.5.1 allows.
};

/// Throws Error for a test that has no results or no patient.
Findings findingsOf(const CaseFile& file, QByteArray pdf);

} // namespace pulmo
