#include "reports/pages/ReportSheet.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/Names.h"

#include <QPainter>

namespace pulmo {

QString reportTitle(const Test& test)
{
    return test.isInterrupter() ? Text::tr("Interrupter report") : Text::tr("Spirometry report");
}

ReportSheet::ReportSheet(const CaseFile& file, QPagedPaintDevice& device)
    : m_file(file), m_review(file.review), m_test(file.review.test), m_page(device), m_area(m_page.area()),
      m_y(m_area.top())
{
}

void ReportSheet::heading()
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
    double title = m_page.write({reportTitle(m_test), 15, QFont::Bold, false, Qt::AlignRight}, corner, right);
    const QString date = m_test.takenAt.isValid() ? Text::tr("Tested %1").arg(formatTime(m_test.takenAt))
                                                  : Text::tr("Date of test not given");
    title += m_page.write({date, 11, QFont::Normal, false, Qt::AlignRight}, corner + QPointF(0, title), right);
    m_y += std::max(clinic, title) + 4;
    m_page.rule(m_y, 1.2);
    m_y += gap;
}

void ReportSheet::banners()
{
    const QString text = bannersOf(m_file).join("  ·  ");
    if (!text.isEmpty()) {
        m_page.canvas().painter().setPen(QPen(m_page.style().text, 1));
        m_page.canvas().painter().drawRect(QRectF(m_area.left(), m_y, m_area.width(), 18));
        m_page.write({text, 11, QFont::Bold, false, Qt::AlignHCenter}, {m_area.left(), m_y + 2}, m_area.width());
        m_y += 18 + gap / 2;
    }
}

void ReportSheet::patient()
{
    const Patient& person = m_file.person();
    const QString name =
        person.name().isEmpty() && !person.isStudySubject() ? Text::tr("Name not given") : person.label();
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

double ReportSheet::footer(const QString& page)
{
    const QString device = joinPresent({m_test.deviceModel, m_test.deviceSerial}, " ").left(60);
    const QString text = joinPresent({notAMedicalDevice(), Text::tr("Version %1.").arg(PULMO_VERSION),
                                      Text::tr("Printed %1.").arg(formatTime(Timestamp::now())),
                                      device.isEmpty() ? QString() : Text::tr("Device: %1.").arg(device),
                                      m_test.id.isEmpty() ? QString() : Text::tr("Test %1.").arg(m_test.id), page},
                                     " ");
    const Paragraph small{text, 8, QFont::Normal, true};
    const double top = m_area.bottom() - PageWriter::heightOf(small, m_area.width());
    m_page.write(small, {m_area.left(), top}, m_area.width());
    return top;
}

double ReportSheet::signatureLines(double footerTop)
{
    const double lineY = footerTop - 20;
    const auto line = [&](const QString& label, double from, double share) {
        const QPointF left(m_area.left() + from * m_area.width(), lineY);
        m_page.rule(left, share * m_area.width());
        m_page.write({label, 9, QFont::Normal, true}, left + QPointF(0, 2), share * m_area.width());
    };
    line(Text::tr("Physician's name and signature"), 0.36, 0.42);
    line(Text::tr("Date"), 0.82, 0.18);
    return lineY - 26;
}

QString ReportSheet::commentText() const
{
    QStringList comments;
    for (const Remark& comment : m_file.comments) {
        const QString lines = comment.text.split('\n', Qt::SkipEmptyParts).join('\n');
        comments.prepend(
            QString("%1 (%2)").arg(lines, joinPresent({comment.author, formatDate(comment.at.date)}, ", ")));
    }
    return comments.join('\n');
}

void ReportSheet::section(const QString& label, const Paragraph& text, double leastHeight)
{
    if (text.text.isEmpty() && leastHeight == 0) {
        return;
    }
    const double labelHeight = m_page.write({label, 10, QFont::Bold}, {m_area.left(), m_y + 1}, labelWidth - 4);
    const double height = m_page.write(text, {m_area.left() + labelWidth, m_y}, m_area.width() - labelWidth);
    m_y += std::max({labelHeight, height, leastHeight}) + gap;
}

} // namespace pulmo
