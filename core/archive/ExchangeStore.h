#pragma once

#include "core/archive/Database.h"
#include "core/records/Parcel.h"

namespace pulmo {

class ExchangeStore {
public:
    explicit ExchangeStore(Database& database) : m_database(database) {}

    void add(const Parcel& parcel, const ParcelContent& content);
    /// The content goes once it is no longer open.
    void update(const Parcel& parcel);
    std::optional<Parcel> byId(const QString& id);
    ParcelContent contentOf(const QString& id);
    /// Oldest first.
    std::vector<Parcel> open();
    std::vector<Parcel> ofTest(const QString& testId);
    /// Newest first.
    std::vector<Parcel> ended(int limit);
    /// Delivered for a patient whose test it no longer is, and not yet removed from their record. Oldest first.
    std::vector<Parcel> misfiled();

    /// In place of the patient's earlier one.
    void saveOrder(const PracticeOrder& order);
    std::vector<PracticeOrder> orders(const QString& computer, QDate since);
    void removeOrder(const QString& patientId);

    /// Files of a watched folder are remembered by a hash, so that an erased patient's do not come in again.
    bool hasTaken(const QString& fileMark);
    void markTaken(const QString& fileMark);

private:
    std::vector<Parcel> select(const QString& condition, const QVariantList& values);

    Database& m_database;
};

} // namespace pulmo
