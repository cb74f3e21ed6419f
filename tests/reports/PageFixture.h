#pragma once

#include "reports/pages/Report.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Programs.h"

#include <QRegularExpression>

namespace pulmo::test {

/// A man of 40 years and 1.80 m, and his reports as poppler reads them.
class PageFixture : public ClinicFixture {
protected:
    QString print(const CaseFile& file) { return pdfText(writeFile(pdf, reportPdf(file))); }
    QString info() const { return QString(run("pdfinfo", {pdf}).out).simplified(); }
    int pageCount() const { return QRegularExpression("Pages: (\\d+)").match(info()).captured(1).toInt(); }
    QString textOfPage(int number) const
    {
        const QString page = QString::number(number);
        return QString(run("pdftotext", {"-layout", "-f", page, "-l", page, pdf, "-"}).out).simplified();
    }

    CaseFile ecscCase(const std::vector<double>& scales, QDate date = {2024, 6, 1})
    {
        pulmo::Test test = curves(scales, date);
        test.reading.referenceSet = "ecsc1993";
        return clinic.open(take(test, "100").test.id);
    }

    /// No word leaves the margins or lies on another.
    void expectTidyPages() const
    {
        const QStringList pages = QString(run("pdftotext", {"-bbox", pdf, "-"}).out).split("<page ").mid(1);
        EXPECT_FALSE(pages.isEmpty());
        for (const QString& boxes : pages) {
            expectTidy(boxes);
        }
    }

    QString pdf = folder.filePath("report.pdf");
    Patient patient = addPatient();

private:
    static void expectTidy(const QString& boxes)
    {
        const QRegularExpressionMatch page =
            QRegularExpression(R"re(width="([\d.]+)" height="([\d.]+)")re").match(boxes);
        const QRectF inside =
            QRectF(0, 0, page.captured(1).toDouble(), page.captured(2).toDouble()).adjusted(20, 20, -20, -20);
        std::vector<QRectF> words;
        for (const QRegularExpressionMatch& word :
             QRegularExpression(R"re(xMin="(\S+)" yMin="(\S+)" xMax="(\S+)" yMax="(\S+)">([^<]*))re")
                 .globalMatch(boxes)) {
            const auto at = [&](int i) { return word.captured(i).toDouble(); };
            const QRectF box = QRectF(QPointF(at(1), at(2)), QPointF(at(3), at(4))).adjusted(0.5, 2, -0.5, -2);
            EXPECT_TRUE(inside.contains(box)) << word.captured(5).toStdString();
            EXPECT_TRUE(std::none_of(words.begin(), words.end(), [&](const QRectF& other) {
                return other.intersects(box);
            })) << word.captured(5).toStdString();
            words.push_back(box);
        }
        EXPECT_GT(words.size(), 40U);
    }
};

} // namespace pulmo::test
