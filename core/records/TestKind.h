#pragma once

#include <QString>

namespace pulmo {

/// The key of a kind of test, as archives and exports have it. core/kinds says what each key means.
class TestKind {
public:
    explicit TestKind(QString key) : m_key(std::move(key)) {}

    const QString& key() const { return m_key; }
    bool operator==(const TestKind& other) const { return m_key == other.m_key; }
    bool operator<(const TestKind& other) const { return m_key < other.m_key; }

    // Those that readers and devices make. A kind that is only typed in needs no name here.
    static const TestKind Spirometry;
    static const TestKind ResultOnly;
    static const TestKind Interrupter;
    static const TestKind External;
    static const TestKind Ecg;
    static const TestKind Acoustic;
    static const TestKind Challenge;
    static const TestKind Volumes;
    static const TestKind Transfer;

private:
    QString m_key;
};

inline const TestKind TestKind::Spirometry{QStringLiteral("spirometry")};
inline const TestKind TestKind::ResultOnly{QStringLiteral("result-only")};
inline const TestKind TestKind::Interrupter{QStringLiteral("interrupter")};
inline const TestKind TestKind::External{QStringLiteral("external")};
inline const TestKind TestKind::Ecg{QStringLiteral("ecg")};
inline const TestKind TestKind::Acoustic{QStringLiteral("acoustic")};
inline const TestKind TestKind::Challenge{QStringLiteral("challenge")};
inline const TestKind TestKind::Volumes{QStringLiteral("volumes")};
inline const TestKind TestKind::Transfer{QStringLiteral("transfer")};

} // namespace pulmo
