#include "reports/pages/SpirometryReport.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/figures/SpirometryFigures.h"
#include "reports/figures/ZScoreBar.h"
#include "reports/pages/PageWriter.h"
#include "reports/tables/ResultTables.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/InterpretationText.h"
#include "reports/wording/Names.h"
#include "reports/wording/QualityText.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace pulmo {
namespace {

using Paragraph = PageWriter::Paragraph;

/// Laid out from the top down to the results and from the foot up. The curves and the text share what is left.
class Report {
public:
    Report(const CaseFile& file, QPagedPaintDevice& device)
        : m_file(file), m_review(file.review), m_test(file.review.test), m_page(device), m_area(m_page.area()),
          m_y(m_area.top())
    {
    }

    void paint()
    {
        heading();
        banners();
        patient();
        results();
        body(footer());
    }

private:
    static constexpr double gap = 8;
    static constexpr double labelWidth = 88;

    void heading()
    {
        const double left = m_area.width() * 0.62;
        const double right = m_area.width() - left - gap;
        const Settings& settings = m_file.settings;
        double clinic = m_page.write(PageWriter::fitted({settings.clinicName, 15, QFont::Bold}, {left, 29}, 11),
                                     m_area.topLeft(), left);
        const QString address = settings.clinicAddress.split('\n', Qt::SkipEmptyParts).join(" · ");
        clinic += m_page.write(PageWriter::fitted({address, 10, QFont::Normal, true}, {left, 26}, 9),
                               {m_area.left(), m_y + clinic}, left);
        const QPointF corner(m_area.right() - right, m_y);
        double title =
            m_page.write({Text::tr("Spirometry report"), 15, QFont::Bold, false, Qt::AlignRight}, corner, right);
        const QString date = m_test.takenAt.isValid() ? Text::tr("Tested %1").arg(formatTime(m_test.takenAt))
                                                      : Text::tr("Date of test not given");
        title += m_page.write({date, 11, QFont::Normal, false, Qt::AlignRight}, corner + QPointF(0, title), right);
        m_y += std::max(clinic, title) + 4;
        m_page.rule(m_y, 1.2);
        m_y += gap;
    }

    void banners()
    {
        const QString text = bannersOf(m_file).join("  ·  ");
        if (!text.isEmpty()) {
            m_page.canvas().painter().setPen(QPen(m_page.style().text, 1));
            m_page.canvas().painter().drawRect(QRectF(m_area.left(), m_y, m_area.width(), 18));
            m_page.write({text, 11, QFont::Bold, false, Qt::AlignHCenter}, {m_area.left(), m_y + 2}, m_area.width());
            m_y += 18 + gap / 2;
        }
    }

    void patient()
    {
        const Patient& person = m_file.person();
        const QString name = person.name().isEmpty() ? Text::tr("Name not given") : person.name();
        m_y += m_page.write(PageWriter::fitted({name, 17, QFont::Bold}, {m_area.width(), 44}, 11), {m_area.left(), m_y},
                            m_area.width());
        const Body& body = m_test.body;
        const auto measure = [](std::optional<double> value, const char* unit) {
            return value ? QString("%1 %2").arg(*value).arg(unit) : QString();
        };
        struct Fact {
            QString label;
            QString value;
            double share;
        };
        const std::vector<Fact> facts{{Text::tr("Patient ID"), person.number(), 0.2},
                                      {Text::tr("Born"), formatDate(person.birthDate), 0.13},
                                      {Text::tr("Sex"), body.sex ? nameOf(*body.sex) : QString(), 0.09},
                                      {Text::tr("Age"), formatAge(m_test.ageYears), 0.09},
                                      {Text::tr("Height"), measure(body.heightCm, "cm"), 0.1},
                                      {Text::tr("Weight"), measure(body.weightKg, "kg"), 0.1},
                                      {Text::tr("Diagnosis"), person.diagnosis, 0.29}};
        QPointF at(m_area.left(), m_y + 2);
        double tallest = 0;
        for (const auto& [label, value, share] : facts) {
            const double width = share * m_area.width() - 4;
            double height = m_page.write({label, 9, QFont::Normal, true}, at, width);
            height += m_page.write(PageWriter::fitted({value.isEmpty() ? "–" : value}, {width, 29}, 9),
                                   at + QPointF(0, height), width);
            tallest = std::max(tallest, height);
            at.rx() += share * m_area.width();
        }
        m_y += tallest + gap + 2;
    }

    void results()
    {
        const ResultTable table = resultTable(m_file);
        const double barWidth = m_review.stages.post ? 150 : 230;
        m_page.write(table.text, m_y, m_area.width() - barWidth - 14);
        QRectF bar(m_area.right() - barWidth, m_y, barWidth, PageWriter::rowHeight);
        if (m_review.subject) {
            paintZScoreScale(m_page.canvas().painter(), bar, m_page.style());
        }
        bar.translate(0, 2);
        for (const auto& zScores : table.zScores) {
            bar.translate(0, PageWriter::rowHeight);
            paintZScoreBar(m_page.canvas().painter(), bar, zScores, m_page.style());
        }
        m_y += PageWriter::heightOf(table.text) + 3;
        const QString key =
            joinPresent({describeReference(m_review), Text::tr("↓ Below the lower limit of normal (LLN)."),
                         m_review.stages.post ? Text::tr("● Pre, ◇ post.") : QString(), Text::tr("Values at BTPS.")},
                        " ");
        m_y += m_page.write({key, 9, QFont::Normal, true}, {m_area.left(), m_y}, m_area.width()) + gap;
    }

    /// Returns where it starts.
    double footer()
    {
        const QString device = joinPresent({m_test.deviceModel, m_test.deviceSerial}, " ").left(60);
        const QString text = joinPresent({notAMedicalDevice(), Text::tr("Version %1.").arg(PULMO_VERSION),
                                          Text::tr("Printed %1.").arg(formatTime(Timestamp::now())),
                                          device.isEmpty() ? QString() : Text::tr("Device: %1.").arg(device),
                                          m_test.id.isEmpty() ? QString() : Text::tr("Test %1.").arg(m_test.id)},
                                         " ");
        const Paragraph small{text, 8, QFont::Normal, true};
        const double top = m_area.bottom() - PageWriter::heightOf(small, m_area.width());
        m_page.write(small, {m_area.left(), top}, m_area.width());
        const double lineY = top - 20;
        const auto line = [&](const QString& label, double from, double share) {
            const QPointF left(m_area.left() + from * m_area.width(), lineY);
            m_page.rule(left, share * m_area.width());
            m_page.write({label, 9, QFont::Normal, true}, left + QPointF(0, 2), share * m_area.width());
        };
        line(Text::tr("Physician's name and signature"), 0.36, 0.42);
        line(Text::tr("Date"), 0.82, 0.18);
        return lineY - 26;
    }

    QString notesText() const
    {
        const QString drug = describeBronchodilator(m_test.bronchodilator);
        QStringList notes = cautionsOf(m_file);
        // The faults explain a poor grade. Beside a good one they would only crowd the page.
        const auto& [pre, post] = m_review.stages;
        if ((pre && !pre->supported) || (post && !post->supported)) {
            notes << trialWarningsOf(m_review);
        }
        return joinPresent({drug.isEmpty() ? QString() : Text::tr("Bronchodilator: %1.").arg(drug), notes.join(' ')},
                           " ");
    }

    /// Newest first, so that a cut takes the oldest.
    QString commentText() const
    {
        QStringList comments;
        for (const Remark& comment : m_file.comments) {
            const QString lines = comment.text.split('\n', Qt::SkipEmptyParts).join('\n');
            comments.prepend(
                QString("%1 (%2)").arg(lines, joinPresent({comment.author, formatDate(comment.at.date)}, ", ")));
        }
        return comments.join('\n');
    }

    void section(const QString& label, const Paragraph& text, double leastHeight = 0)
    {
        if (text.text.isEmpty() && leastHeight == 0) {
            return;
        }
        const double labelHeight = m_page.write({label, 10, QFont::Bold}, {m_area.left(), m_y + 1}, labelWidth - 4);
        const double height = m_page.write(text, {m_area.left() + labelWidth, m_y}, m_area.width() - labelWidth);
        m_y += std::max({labelHeight, height, leastHeight}) + gap;
    }

    void curves(double height)
    {
        const CurveChoice choice{.unusable = false};
        const double loopWidth = m_area.width() * 0.46;
        m_page.canvas().draw(flowVolumeFigure(m_file, choice), m_page.style(), {m_area.left(), m_y, loopWidth, height});
        m_page.canvas().draw(volumeTimeFigure(m_file, choice), m_page.style(),
                             {m_area.left() + loopWidth + gap, m_y, m_area.width() - loopWidth - gap, height});
        m_y += height + gap;
    }

    void body(double bottom)
    {
        const double width = m_area.width() - labelWidth;
        const auto room = [&](const Paragraph& text) {
            return text.text.isEmpty() ? 0 : std::max(PageWriter::heightOf(text, width), 26.0) + gap;
        };
        const QString cutMark = Text::tr(" … [cut to fit the page; the rest is in PulmoDesk]");
        const Paragraph quality{describeQuality(m_review).join('\n')};
        const Paragraph meaning{interpretationOf(m_review).join('\n')};
        const Paragraph notes = PageWriter::fitted({notesText(), 10}, {width, 70}, 9, cutMark);
        Paragraph comment{commentText().left(20000)};
        const double fixed = room(quality) + room(meaning) + room(notes);

        // A long comment takes room from the earlier results first, and then from the curves.
        constexpr double leastComment = 30;
        const Range curveHeight = m_test.hasCurves() ? Range{230, 370} : Range{};
        const double wanted = std::max(room(comment), leastComment + gap);
        std::vector<TestEntry> earlier = m_file.earlierTests();
        const std::size_t earlierCount = earlier.size();
        const auto historyRoom = [&] {
            return earlier.empty() ? 0 : PageWriter::rowHeight * static_cast<double>(earlier.size() + 2) + gap;
        };
        const auto spare = [&] { return bottom - m_y - fixed - historyRoom() - gap; };
        earlier.resize(std::min<std::size_t>(earlier.size(), 5));
        while (earlier.size() > 2 && spare() - wanted < curveHeight.low * 1.1) {
            earlier.pop_back();
        }
        const double height =
            std::clamp(spare() - wanted, std::min(curveHeight.low, spare() - leastComment), curveHeight.high);
        comment = PageWriter::fitted(comment, {width, spare() - height}, 9, cutMark);

        if (m_test.hasCurves()) {
            curves(height);
        }
        section(m_test.hasCurves() ? Text::tr("Quality\n%1").arg(nameOf(m_test.reading.rules)) : Text::tr("Quality"),
                quality);
        section(Text::tr("Automatic interpretation"), meaning);
        section(Text::tr("Notes"), notes);
        if (!earlier.empty()) {
            const QString title =
                earlier.size() < earlierCount
                    ? Text::tr("Earlier results (the last %1 of %2)").arg(earlier.size()).arg(earlierCount)
                    : Text::tr("Earlier results");
            m_page.write({title, 10, QFont::Bold}, {m_area.left(), m_y}, m_area.width());
            m_page.write(historyTable(earlier, m_test.reading), m_y + PageWriter::rowHeight - 3, m_area.width());
            m_y += historyRoom();
        }
        section(Text::tr("Comment"), comment, leastComment);
    }

    const CaseFile& m_file;
    const Review& m_review;
    const Test& m_test;
    PageWriter m_page;
    QRectF m_area;
    double m_y;
};

} // namespace

QPageLayout reportPageLayout(Paper paper)
{
    return {QPageSize(paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter), QPageLayout::Portrait, QMarginsF()};
}

void paintReport(const CaseFile& file, QPagedPaintDevice& device)
{
    Report(file, device).paint();
}

QByteArray reportPdf(const CaseFile& file)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageLayout(reportPageLayout(file.settings.paper));
    writer.setResolution(96);
    writer.setTitle(Text::tr("Spirometry report"));
    writer.setCreator("PulmoDesk " PULMO_VERSION);
    paintReport(file, writer);
    return buffer.data();
}

} // namespace pulmo
