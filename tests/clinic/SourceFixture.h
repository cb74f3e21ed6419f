#pragma once

#include "core/clinic/importing/ListImport.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Programs.h"
#include "tests/support/Shared.h"

namespace pulmo::test {

/// An HL7 result for Anna Reed.
struct Oru {
    QString fev1 = "1.5";
    QString fvc = "3.4";
    QString status = "F";
    QString valueStatus = "F";
    QString order = "A1";
    QString time = "202402030915";
    QString person = "500||Reed^Anna||19800203|F";
    QString title = "Spirometry";
    QString sentAt = "202402031000";

    QString header() const
    {
        return QString("MSH|^~\\&|SPIRO||||%1||ORU^R01|1|P|2.5.1\rPID|1||%2\r").arg(sentAt, person);
    }
    QString request() const
    {
        QString text = QString("OBR|1||%1|X^%2|||%3||||||||||||||||||%4\r").arg(order, title, time, status);
        for (const auto& [code, value] : {std::pair{"20150-9^FEV1", fev1}, {"19868-9^FVC", fvc}}) {
            if (!value.isEmpty()) {
                text += QString("OBX|1|NM|%1||%2|L|||||%3\r").arg(code, value, valueStatus);
            }
        }
        return text;
    }
    QString text() const { return header() + request(); }
};

class SourceFixture : public ClinicFixture {
protected:
    static std::vector<pulmo::Test> testsIn(const QString& text)
    {
        return readTests(text.toUtf8(), "file", {.withRetractions = true}).tests;
    }

    /// What became of the file's last test.
    ImportOutcome takeFile(const QString& text, const QString& patient = {})
    {
        ImportOutcome last;
        for (pulmo::Test& test : testsIn(text)) {
            last = take(std::move(test), patient);
        }
        return last;
    }

    /// As format 8 stored a message: as a test of its own, with nothing remembered of it.
    QString takeAsReleased(const QString& text)
    {
        pulmo::Test test = testsIn(text).at(0);
        test.transmission.reset();
        return take(test).test.id;
    }

    std::vector<RowOutcome> takeList(const QByteArray& text, const QString& patient = {})
    {
        return ListImport(clinic).run(readList(text), patient, BatchMode::Store);
    }

    /// Of every patient and the tray, newest first.
    std::vector<TestEntry> liveTests()
    {
        std::vector<TestEntry> all = clinic.testsOf({});
        for (const Patient& patient : clinic.patients()) {
            std::ranges::move(clinic.testsOf(patient.id), std::back_inserter(all));
        }
        std::erase_if(all, [](const TestEntry& entry) { return entry.test.withdrawn; });
        return all;
    }

    pulmo::Test stored(const QString& id) { return clinic.open(id).review.test; }

    QString historyOf(const QString& id)
    {
        QStringList lines;
        for (const Remark& line : clinic.open(id).changes) {
            lines << line.text;
        }
        return lines.join('\n');
    }

    Finished importCommand(const QString& text)
    {
        return pulmoCommand({"import", writeFile(folder.filePath("file.txt"), text.toUtf8()), "--archive", path});
    }
};

} // namespace pulmo::test
