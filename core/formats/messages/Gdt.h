#pragma once

#include "core/records/Patient.h"

#include <vector>

namespace pulmo {

/// The numbers of the GDT 2.1 fields that are read or written.
enum class GdtId {
    PatientNumber = 3000,
    FamilyName = 3101,
    GivenName = 3102,
    BirthDate = 3103,
    Sex = 3110,
    Height = 3622,
    Weight = 3623,
    Date = 6200,
    Time = 6201,
    Finding = 6220,
    Comment = 6227,
    AttachmentId = 6302,
    AttachmentFormat = 6303,
    AttachmentTitle = 6304,
    AttachmentFile = 6305,
    RecordType = 8000,
    RecordLength = 8100,
    Receiver = 8315,
    Sender = 8316,
    TestKind = 8402,
    ValueId = 8410,
    ValueName = 8411,
    ValueStatus = 8418,
    Value = 8420,
    Unit = 8421,
    ValueDate = 8432,
    ValueTime = 8439,
    Predicted = 8460,
    LowerLimit = 8461,
    UpperLimit = 8462,
    ValueRemark = 8470,
    CharacterSet = 9206,
    Version = 9218
};

enum class GdtType { PatientData = 6301, TestRequest = 6302, Result = 6310, ShowTest = 6311 };

struct GdtField {
    GdtId id;
    QString text;
    int line = 0;
};

struct GdtRecord {
    GdtType type = GdtType::Result;
    std::vector<GdtField> fields; ///< Without the type and the length.

    /// The first of that field, or empty.
    QString text(GdtId id) const;
    /// Throws InputError for a birth date that is no date.
    Patient patient() const;
    /// In ISO 8859-1, and saying so. Empty fields are left out.
    QByteArray encode() const;
};

/// The issuer of the numbers by which a practice system knows its patients.
inline constexpr QLatin1String gdtIssuer{"GDT"};

/// As the first comment, in any language.
inline constexpr QLatin1String gdtSimulated{"SIMULATED"};

/// The number under which the practice system knows them. Empty if they have none that GDT can hold.
QString gdtNumberOf(const Patient& patient);

bool isGdt(const QByteArray& bytes);
/// Throws InputError, also for a record that is shorter than it says.
std::vector<GdtRecord> parseGdt(const QByteArray& bytes);
/// On one line, with each character that GDT cannot hold replaced by Latin ones, or else by "?".
QString gdtText(const QString& text);

} // namespace pulmo
