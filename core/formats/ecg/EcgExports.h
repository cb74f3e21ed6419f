#pragma once

#include "core/formats/Readers.h"

// What electrocardiographs, their management systems and wearables export. Each reader throws InputError.

namespace pulmo {

inline constexpr qint64 ecgExportSizeLimit = 64LL << 20;
/// The format gives each of at most 255 leads 64 KiB.
inline constexpr qint64 scpSizeLimit = 16LL << 20;

bool isDicom(const QByteArray& start);
FileContents readDicomEcg(const QByteArray& bytes);

bool isScpEcg(const QByteArray& start);
FileContents readScpEcg(const QByteArray& bytes);

bool isAnnotatedEcg(QStringView start);
FileContents readAnnotatedEcg(const QString& text);

bool isMuseXml(QStringView start);
FileContents readMuseXml(const QString& text, const ReadOptions& options);

bool isPhilipsXml(QStringView start);
FileContents readPhilipsXml(const QString& text, const ReadOptions& options);

/// As Apple Health writes it: rows of a key and its value, and then one sample a row.
bool isWatchEcg(QStringView start);
FileContents readWatchEcg(const QString& text, const ReadOptions& options);

bool isOpenSignals(QStringView start);
FileContents readOpenSignals(const QString& text);

} // namespace pulmo
