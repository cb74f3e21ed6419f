#pragma once

#include "core/formats/text/TextDecoding.h"
#include "core/formats/text/XmlTree.h"
#include "tests/support/Shared.h"

#include <QDir>
#include <QStringEncoder>

namespace pulmo::test {

/// Stands in for ndd's program: it reads the order file, and answers with a real export under that order's ID.
struct NddStandIn {
    QDir folder;

    XmlElement order() const { return parseXml(decodeText(readAll(folder.filePath("order.xml"))).text); }

    /// In UTF-16, as ndd writes it. Its patient is SAMPLE-1, born on 1 January 1994.
    QByteArray answer(const QString& sample = "three_trials.xml") const
    {
        QString text = decodeText(readAll(sharedPath("spirometry/ndd-xml/" + sample))).text;
        text.replace("<OrderID>1<", "<OrderID>" + order().at("Command/Parameter").text + '<');
        return QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(text);
    }

    void write(const QByteArray& bytes) const { writeFile(folder.filePath("result.xml"), bytes); }
    QStringList files() const { return folder.entryList(QDir::Files | QDir::Hidden); }
};

} // namespace pulmo::test
