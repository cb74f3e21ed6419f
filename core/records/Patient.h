#pragma once

#include "core/reference/Subject.h"

#include <QDate>
#include <QList>
#include <QString>

namespace pulmo {

struct Identifier {
    QString issuer;
    QString value;

    bool operator==(const Identifier&) const = default;
};

/// What reference equations need to know besides age.
struct Demographics {
    std::optional<Sex> sex;
    std::optional<double> heightCm;
    std::optional<double> weightKg;
    std::optional<Group> group;

    /// These values, with the missing ones taken from `other`.
    Demographics filledFrom(const Demographics& other) const;
    bool operator==(const Demographics&) const = default;
};

struct Contact {
    QString phone;
    QString email;
    QString address;

    bool operator==(const Contact&) const = default;
};

struct Patient {
    static constexpr QLatin1String studyIssuer{"study"};

    QString id; ///< A UUID, empty until stored.
    QString familyName;
    QString givenName;
    QDate birthDate;
    Demographics body;
    QString diagnosis;
    QList<Identifier> identifiers;
    bool simulated = false;
    int revision = 0; ///< How often it was stored.
    Contact contact;
    bool isBiologicalControl = false; ///< A healthy person whose tests check the laboratory.

    /// "Family, Given", or as much of it as is known.
    QString name() const;
    /// The first identifier's value.
    QString number() const { return identifiers.value(0).value; }
    /// Known by a study code alone.
    bool isStudySubject() const { return name().isEmpty() && identifiers.value(0).issuer == studyIssuer; }
    /// Never empty.
    QString label() const;
    bool operator==(const Patient&) const = default;
};

/// A UUID of version 7. They rise with time, which keeps the inserts into a large archive on few pages.
QString newId();

} // namespace pulmo
