#include "reports/pages/CaseBlocks.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/exchange/SignedResult.h"
#include "reports/wording/Names.h"
#include "reports/wording/VisitText.h"

#include <cmath>

namespace pulmo {
namespace {

/// Short answers share a row in thirds of the page, and a long one takes as many thirds as it needs.
class AnswerGrid {
public:
    explicit AnswerGrid(PageFlow& flow) : m_flow(flow) {}

    void add(const LabelledLine& line)
    {
        const PageFlow::Paragraph label{line.label, 10, QFont::Normal, true};
        const PageFlow::Paragraph answer{line.text.simplified(), 10};
        const double width = m_flow.page().area().width();
        const double labelShare = (PageWriter::widthOf(label) + 9) / width;
        const double needed = labelShare + (PageWriter::widthOf(answer) + 10) / width;
        const int thirds = std::min(3, static_cast<int>(std::ceil(3 * needed)));
        if (m_thirds + thirds > 3) {
            endRow();
        }
        m_cells.insert(m_cells.end(), {label, answer});
        m_shares.insert(m_shares.end(), {labelShare, thirds / 3.0 - labelShare});
        m_thirds += thirds;
    }

    void endRow()
    {
        m_flow.row(std::exchange(m_cells, {}), std::exchange(m_shares, {}));
        m_thirds = 0;
    }

private:
    PageFlow& m_flow;
    std::vector<PageFlow::Paragraph> m_cells;
    std::vector<double> m_shares;
    int m_thirds = 0;
};

} // namespace

void addVisit(PageFlow& flow, const CaseFile& file)
{
    AnswerGrid grid(flow);
    for (const LabelledLine& line : visitLines(file.visit.value_or(Visit()).details)) {
        grid.add(line);
    }
    grid.endRow();
}

void addInterpretation(PageFlow& flow, const CaseFile& file)
{
    addInterpretation(flow, shownInterpretation(file), file.signing || file.currentSignature());
}

void addInterpretation(PageFlow& flow, const ShownInterpretation& shown, bool isSigned)
{
    if (shown.paragraphs.isEmpty()) {
        return;
    }
    QString remark;
    if (!shown.isPhysicians) {
        remark =
            isSigned ? Text::tr("Accepted by the physician who signed.") : Text::tr("Not confirmed by a physician.");
    }
    flow.heading(Text::tr("Physician"), remark);
    flow.labelled(shown.isPhysicians ? Text::tr("Interpretation") : Text::tr("Automatic interpretation"),
                  {shown.paragraphs.join('\n')});
}

void addComments(PageFlow& flow, const CaseFile& file)
{
    if (!file.comments.empty()) {
        const QSizeF room(flow.page().area().width(), flow.page().area().height());
        flow.heading(Text::tr("Comments"));
        flow.text(PageWriter::fitted({commentsOf(file), 10}, room, 10, Text::tr(" … [the rest is in PulmoDesk]")));
    }
}

QString technicalCommentOf(const CaseFile& file)
{
    return file.visit.value_or(Visit()).details.technicalComment;
}

QString commentsOf(const CaseFile& file)
{
    QStringList comments;
    for (const Remark& comment : file.comments) {
        const QString lines = comment.text.split('\n', Qt::SkipEmptyParts).join('\n');
        comments.prepend(
            QString("%1 (%2)").arg(lines, joinPresent({comment.author, formatDate(comment.at.date)}, ", ")));
    }
    return comments.join('\n');
}

} // namespace pulmo
