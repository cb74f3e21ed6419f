#pragma once

#include <QByteArrayList>
#include <QMap>
#include <QtEndian>

// Small files in the formats of electrocardiographs. Each is of Ewa Żak, ID 7, born on 9 January 1961, taken on
// 2 May 2024 at 10:15:30, and has a little over a second at 100 Hz in steps of 5 µV.

namespace pulmo::test {

inline constexpr int briefLeadSamples = 120;
/// Zeros, but for 200 at sample 50 and -40 at sample 51, times `gain`.
QList<int> briefLead(int gain = 1);

template <typename Word>
QByteArray littleEndian(const QList<int>& values)
{
    QByteArray bytes(values.size() * static_cast<qsizetype>(sizeof(Word)), 0);
    for (qsizetype i = 0; i < values.size(); ++i) {
        qToLittleEndian(static_cast<Word>(values[i]), bytes.data() + i * sizeof(Word));
    }
    return bytes;
}
/// From "0" and "1", with the high bit first and zeros to fill the last byte. Blanks are passed over.
QByteArray packedBits(QByteArray digits);

// DICOM, with explicit VR.
QByteArray dicomElement(quint32 tag, const QByteArray& vr, QByteArray value);
QByteArray dicomSequence(quint32 tag, const QByteArrayList& items);
QByteArray dicomCode(quint32 tag, const QByteArray& code);
struct DicomGroup {
    QByteArrayList leadCodes{"5.6.3-9-2", "2:4"};
    QByteArray label = "RHYTHM";
    QByteArray offsetMs = "0";
    QByteArray correction = "1";
    QByteArray baseline = "0";
    int padding = 0;

    /// Channel n, from 1, is briefLead(n).
    QByteArray item() const;
};
QByteArray dicomFile(const QByteArray& dataSet, const QByteArray& syntax = "1.2.840.10008.1.2.1");
/// Its PR interval is 160 ms, and that of one lead alone is 190 ms.
QByteArray dicomEcg(const QList<DicomGroup>& groups = {{}});

/// One lead, II.
struct ScpEcg {
    QByteArray rhythm = littleEndian<qint16>(briefLead());
    int differenceOrder = 0;
    bool isBimodal = false;
    bool subtractsReferenceBeat = false;
    QMap<int, QByteArray> otherSections; ///< They may also replace the usual ones.

    QByteArray file() const;
};
/// A code of a Huffman table, with its prefix as it stands in the stream.
QByteArray scpCode(const QByteArray& prefix, int valueBits, int value, bool switchesTable = false);
/// Gives briefLead() through two tables of its own.
ScpEcg scpWithOwnTables();
/// Gives briefLead(), with 0.01 mV more from sample 49 to 51, and 1 mV at sample 100.
ScpEcg scpWithReferenceBeat();

// Leads II and V2 are briefLead(1) and briefLead(2).
QByteArray annotatedEcgXml();
QByteArray museXml();
/// `encoding` is "XLI", "Base64" or "Plain".
QByteArray philipsXml(const QByteArray& encoding);

/// Lead I, from a phone that is set to German.
QByteArray germanWatchCsv();
/// From a BITalino with a sensor of light and one of ECG. The samples numbered in `lost` are left out.
QByteArray openSignalsText(const QList<int>& lost = {});

} // namespace pulmo::test
