#include "app/workstation/settings/TemplateFields.h"

#include "app/workstation/forms/Fields.h"
#include "core/records/Error.h"
#include "reports/wording/clinic/TemplateText.h"

#include <QGridLayout>
#include <QScopedValueRollback>

namespace pulmo::ui {
namespace {

/// One that is not `isOptional` stays ticked.
void addTickedItem(QListWidget& list, const QString& text, const QString& key, bool isOptional)
{
    auto* item = new QListWidgetItem(isOptional ? text : Text::tr("%1 (always)").arg(text), &list);
    item->setData(Qt::UserRole, key);
    item->setFlags(item->flags().setFlag(Qt::ItemIsUserCheckable, isOptional));
    item->setCheckState(Qt::Checked);
}

template <typename Enum>
std::vector<Enum> tickedIn(const QListWidget& list)
{
    std::vector<Enum> ticked;
    for (int row = 0; row < list.count(); ++row) {
        const std::optional<Enum> value = fromKeyText<Enum>(list.item(row)->data(Qt::UserRole).toString());
        if (value && list.item(row)->checkState() == Qt::Checked) {
            ticked.push_back(*value);
        }
    }
    return ticked;
}

template <typename Enum>
void tickOnly(QListWidget& list, const std::vector<Enum>& ticked)
{
    for (int row = 0; row < list.count(); ++row) {
        QListWidgetItem* item = list.item(row);
        const bool isTicked = std::ranges::count(ticked, item->data(Qt::UserRole).toString(), keyText<Enum>) > 0;
        item->setCheckState(isTicked ? Qt::Checked : Qt::Unchecked);
    }
}

} // namespace

TemplateFields::TemplateFields(FlowNames flowNames, std::function<void()> onEdit) : m_onEdit(std::move(onEdit))
{
    m_name->setMaxLength(longestTemplateName);
    m_blocks->setObjectName("templateBlocks");
    m_blocks->setAccessibleName(Text::tr("Blocks, in their order"));
    m_indices->setObjectName("templateIndices");
    m_indices->setAccessibleName(Text::tr("Further indices"));
    m_indices->setToolTip(Text::tr("FVC, FEV1 and FEV1/FVC are always printed, and these if they were measured. "
                                   "FEV0.75 is printed up to the age of 7."));
    m_trend->setObjectName("templateTrend");
    m_predicted->setObjectName("templatePredicted");
    m_predicted->setText(Text::tr("A column of predicted values"));
    m_earlierCurve->setObjectName("templateEarlierCurve");
    m_earlierCurve->setText(Text::tr("The last visit's curve behind this one's"));
    for (const IndexInfo& info : allIndices) {
        if (info.index > Index::Fev1Fvc) {
            addTickedItem(*m_indices, indexName(info.index, flowNames), keyText(info.index), true);
        }
    }
    for (const Index index : {Index::Fev1, Index::Fvc, Index::Fev1Fvc, Index::Pef, Index::Fef2575, Index::Vc}) {
        m_trend->addItem(indexName(index, flowNames), keyText(index));
    }

    auto* lists = new QGridLayout;
    lists->addWidget(newLabel(m_blocks->accessibleName(), "quiet"), 0, 0, 1, 2);
    lists->addWidget(newLabel(m_indices->accessibleName(), "quiet"), 0, 2);
    lists->addWidget(m_blocks, 1, 0, 1, 2);
    lists->addWidget(newAction(Text::tr("Move &up"), "blockUp", [this] { moveBlock(-1); }), 2, 0);
    lists->addWidget(newAction(Text::tr("Move &down"), "blockDown", [this] { moveBlock(1); }), 2, 1);
    lists->addWidget(m_indices, 1, 2, 2, 1);
    m_indices->setFixedWidth(160);
    auto* above = new QFormLayout;
    addField(*above, Text::tr("Template's name"), m_name);
    auto* below = new QFormLayout;
    addField(*below, Text::tr("The trend plot shows"), m_trend);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(above);
    column->addLayout(lists, 1);
    column->addLayout(below);
    column->addWidget(m_predicted);
    column->addWidget(m_earlierCurve);

    connect(m_name, &QLineEdit::textChanged, this, &TemplateFields::edited);
    connect(m_trend, &QComboBox::currentIndexChanged, this, &TemplateFields::edited);
    for (const QListWidget* list : {m_blocks, m_indices}) {
        connect(list, &QListWidget::itemChanged, this, &TemplateFields::edited);
    }
    for (const QCheckBox* box : {m_predicted, m_earlierCurve}) {
        connect(box, &QCheckBox::toggled, this, &TemplateFields::edited);
    }
}

void TemplateFields::present(const ReportTemplate& layout)
{
    const QScopedValueRollback presenting(m_isPresenting, true);
    m_presented = layout;
    m_name->setText(layout.name());
    m_name->setEnabled(!layout.isShipped());
    presentBlocks();
    tickOnly(*m_indices, layout.indices);
    m_trend->setCurrentIndex(std::max(0, m_trend->findData(keyText(layout.trendIndex))));
    m_predicted->setChecked(layout.showsPredicted);
    m_earlierCurve->setChecked(layout.showsEarlierCurve);
}

void TemplateFields::presentBlocks()
{
    std::vector<ReportBlock> order = m_presented.blocks;
    for (const auto& entry : keysOf(ReportBlock{})) {
        if (!m_presented.has(entry.first)) {
            order.push_back(entry.first);
        }
    }
    m_blocks->clear();
    for (const ReportBlock block : order) {
        addTickedItem(*m_blocks, nameOf(block), keyText(block), block != ReportBlock::Cautions);
    }
    tickOnly(*m_blocks, m_presented.blocks);
    m_blocks->setCurrentRow(0);
}

ReportTemplate TemplateFields::value() const
{
    ReportTemplate layout = m_presented;
    if (!layout.isShipped()) {
        layout.ownName = m_name->text().simplified();
    }
    layout.blocks = tickedIn<ReportBlock>(*m_blocks);
    layout.indices = tickedIn<Index>(*m_indices);
    layout.trendIndex = choiceIn<Index>(m_trend).value_or(layout.trendIndex);
    layout.showsPredicted = m_predicted->isChecked();
    layout.showsEarlierCurve = m_earlierCurve->isChecked();
    return layout;
}

void TemplateFields::focusName()
{
    m_name->setFocus();
    m_name->selectAll();
}

void TemplateFields::moveBlock(int by)
{
    const int from = m_blocks->currentRow();
    const int to = from + by;
    if (from >= 0 && to >= 0 && to < m_blocks->count()) {
        m_blocks->insertItem(to, m_blocks->takeItem(from));
        m_blocks->setCurrentRow(to);
        edited();
    }
}

void TemplateFields::edited()
{
    if (!m_isPresenting) {
        m_onEdit();
    }
}

} // namespace pulmo::ui
