#include "reports/pages/ReportSheet.h"

#include "core/records/Error.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"
#include "reports/exchange/SignedResult.h"
#include "reports/kinds/Presentation.h"
#include "reports/pages/CaseBlocks.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/Names.h"

#include <QPainter>

namespace pulmo {
namespace {

QString describeWhenTested(const Test& test)
{
    if (test.takenAt.isValid()) {
        return (test.atHome ? Text::tr("Tested at home %1") : Text::tr("Tested %1")).arg(formatTime(test.takenAt));
    }
    return Text::tr("Date of test not given");
}

} // namespace

ReportSheet::ReportSheet(const CaseFile& file, PageWriter& page, Captions captions)
    : Sheet(page, file.settings, std::move(captions)), m_file(file), m_review(file.review), m_test(file.review.test)
{
}

ReportSheet::Captions ReportSheet::captionsOf(const CaseFile& file)
{
    const Test& test = file.review.test;
    const QString device = joinPresent({test.deviceModel, test.deviceSerial}, " ").left(60);
    const QString madeBy = test.isTyped() ? Text::tr("Source: %1.") : Text::tr("Device: %1.");
    const QString when = joinPresent({describeWhenTested(test), test.isTyped() ? device : QString()}, " · ");
    return {presentationOf(test).reportTitle(test), when,
            joinPresent({device.isEmpty() ? QString() : madeBy.arg(device),
                         test.id.isEmpty() ? QString() : Text::tr("Test %1.").arg(test.id)},
                        " "),
            bannersOf(file)};
}

void ReportSheet::underHeading()
{
    banners();
    patient();
}

void ReportSheet::banners()
{
    const QString text = m_captions.banners.join("  ·  ");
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
    const Demographics& body = m_test.body;
    const auto measure = [](std::optional<double> value, const char* unit) {
        return value ? QString("%1 %2").arg(decimal(*value)).arg(unit) : QString();
    };
    struct Fact {
        QString label;
        QString value;
        double share;
    };
    const std::vector<Fact> facts{{Text::tr("Patient ID"), person.number(), 0.2},
                                  {Text::tr("Born"), formatDate(person.birthDate), 0.13},
                                  {Text::tr("Sex"), body.sex ? nameOf(*body.sex) : QString(), 0.1},
                                  {Text::tr("Age"), formatAge(m_test.ageYears), 0.1},
                                  {Text::tr("Height"), measure(body.heightCm, "cm"), 0.1},
                                  {Text::tr("Weight"), measure(body.weightKg, "kg"), 0.1},
                                  {Text::tr("Diagnosis"), person.diagnosis, 0.27}};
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

QString ReportSheet::describeSignature() const
{
    if (const std::optional<Signature>& signature = m_file.signing) {
        const QString replaced = m_file.signatures.empty() ? QString()
                                                           : Text::tr("It replaces version %1 of %2.")
                                                                 .arg(m_file.signatures.back().version)
                                                                 .arg(formatDate(m_file.signatures.back().at.date));
        return Text::tr("Signed electronically by %1 on %2. Version %3. %4")
            .arg(signature->signer, formatTime(signature->at), QString::number(signature->version), replaced);
    }
    if (const std::optional<Signature> signature = m_file.currentSignature()) {
        return Text::tr("%1 signed this test's report on %2, as version %3. This copy is not the signed document.")
            .arg(signature->signer, formatTime(signature->at), QString::number(signature->version));
    }
    return {};
}

void ReportSheet::signatureState(double footerTop, bool hasLines)
{
    if (const QString text = describeSignature(); !text.isEmpty()) {
        m_page.rule(footerTop - 34);
        m_page.write(PageWriter::fitted({text, 11, QFont::Bold}, {m_area.width(), 29}, 9),
                     {m_area.left(), footerTop - 31}, m_area.width());
        return;
    }
    const double lineY = footerTop - 17;
    m_page.write({Text::tr("Not signed electronically"), 11, QFont::Bold}, {m_area.left(), lineY - 3},
                 0.35 * m_area.width());
    const auto line = [&](const QString& label, double from, double share) {
        const QPointF left(m_area.left() + from * m_area.width(), lineY);
        m_page.rule(left, share * m_area.width());
        m_page.write({label, 9, QFont::Normal, true}, left + QPointF(0, 2), share * m_area.width());
    };
    if (hasLines) {
        line(Text::tr("Physician's name and signature"), 0.36, 0.42);
        line(Text::tr("Date"), 0.82, 0.18);
    }
}

double ReportSheet::signatureLines(double footerTop)
{
    signatureState(footerTop, true);
    return footerTop - signatureHeight;
}

void ReportSheet::paintPages(const std::vector<PageFlow::Page>& pages, Ending ending)
{
    for (const PageFlow::Page& pieces : pages) {
        if (&pieces != &pages.front()) {
            m_page.newPage();
            m_y = m_area.top();
            heading();
            underHeading();
        }
        for (const PageFlow::Piece& piece : pieces) {
            if (piece.paint) {
                piece.paint(m_y);
            }
            m_y += piece.height;
        }
        const bool isLast = &pieces == &pages.back();
        if (!isLast) {
            m_page.write({Text::tr("Continued on the next page."), 10, QFont::Normal, false, Qt::AlignRight},
                         {m_area.left(), footerTop() - 15}, m_area.width());
        }
        footer(ending.goesOn ? Text::tr("Page %1.").arg(m_page.pageNumber())
                             : Text::tr("Page %1 of %2.").arg(m_page.pageNumber()).arg(pages.size()));
        signatureState(footerTop(), isLast && ending.hasSignatureLines);
    }
}

QString ReportSheet::commentText() const
{
    return commentsOf(m_file);
}

void ReportSheet::visit()
{
    PageFlow flow(m_page);
    addVisit(flow, m_file);
    const std::vector<PageFlow::Page> pages = flow.pages(std::numeric_limits<double>::max());
    for (const PageFlow::Piece& row : pages.front()) {
        makeRoom(row.height);
        row.paint(m_y);
        m_y += row.height;
    }
    m_y += flow.height() > 0 ? gap : 0;
    text(Text::tr("Technician"), {technicalCommentOf(m_file), 10});
}

void ReportSheet::interpretation(bool showsAutomatic)
{
    const ShownInterpretation shown = shownInterpretation(m_file);
    if (shown.isPhysicians || showsAutomatic) {
        text(shown.isPhysicians ? Text::tr("Physician's interpretation") : Text::tr("Automatic interpretation"),
             {shown.paragraphs.join('\n')});
    }
}

} // namespace pulmo
