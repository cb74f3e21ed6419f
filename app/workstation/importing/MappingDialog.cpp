#include "app/workstation/importing/MappingDialog.h"

#include "app/workstation/common/Background.h"
#include "core/clinic/importing/SavedMappings.h"

#include <QFileInfo>
#include <QScopedValueRollback>

namespace pulmo::ui {

MappingDialog::MappingDialog(QWidget* parent, Clinic& clinic, const QString& path, const ReadOptions& options)
    : QDialog(parent), m_clinic(clinic)
{
    // Earlier answers about its columns give way to the mapping.
    m_options.sheet = options.sheet;
    m_options.manoeuvre = options.manoeuvre;
    const QString fileName = QFileInfo(path).fileName();
    buildLayout(fileName);
    try {
        runInBackground(owner(), tr("Reading the files…"),
                        [&](const Progress& /*progress*/) { m_bytes = loadFile(path); });
        openTable(options.mapping ? *options.mapping : ColumnMapping());
    } catch (const InputError& refusal) {
        throw Error(refusal.describe(fileName));
    }
    listSaved(options.mapping ? options.mapping->name : QString());
    m_name->setText(m_savedChoice->currentData().toString());
    if (options.mapping) {
        showMapping(*options.mapping);
    } else {
        propose({});
    }
    connectFields();
    redraw();
}

void MappingDialog::connectFields()
{
    m_typingPause.setSingleShot(true);
    m_typingPause.setInterval(250);
    connect(&m_typingPause, &QTimer::timeout, this, &MappingDialog::redraw);
    const auto onEdit = [this](const std::function<void()>& work) {
        return [this, work] {
            if (!m_isFilling) {
                guarded(this, work);
                m_typingPause.start();
            }
        };
    };
    const auto redrawSoon = onEdit([] {});
    connect(m_grid, &ColumnGrid::edited, this, redrawSoon);
    connect(m_rate, &QLineEdit::textChanged, this, redrawSoon);
    connect(m_direction, &QComboBox::currentIndexChanged, this, redrawSoon);
    connect(m_dateOrder, &QComboBox::currentIndexChanged, this, redrawSoon);
    connect(m_scaled, &QCheckBox::toggled, this, onEdit([this] {
                m_grid->showScales(m_scaled->isChecked());
                m_form->setRowVisible(m_scaleHint, m_scaled->isChecked());
            }));
    connect(m_kind, &QComboBox::currentIndexChanged, this, onEdit([this] { propose(choiceIn<TableKind>(m_kind)); }));
    connect(m_header, &QSpinBox::valueChanged, this, [this](int line) {
        if (m_isFilling) {
            return;
        }
        ColumnMapping place;
        place.headerLine = line;
        // An empty line on the way to the right one is no reason for a message box.
        try {
            openTable(place);
            propose(choiceIn<TableKind>(m_kind));
            m_typingPause.start();
        } catch (const Error& refusal) {
            m_typingPause.stop();
            showPreview(MappingPreview::failed(refusal.message()));
        }
    });
    connect(m_savedChoice, &QComboBox::currentIndexChanged, this, [this] {
        if (!m_isFilling) {
            takeSaved();
        }
    });
    connect(m_rename, &QPushButton::clicked, this, [this] { guarded(this, [this] { renameSaved(); }); });
    connect(m_delete, &QPushButton::clicked, this, [this] { guarded(this, [this] { deleteSaved(); }); });
    connect(m_apply, &QPushButton::clicked, this, &MappingDialog::accept);
}

/// Keeps the table as it was if the new one cannot be read, or lacks a column that `place` uses.
void MappingDialog::openTable(const ColumnMapping& place)
{
    constexpr std::size_t rowsShown = 20;
    std::shared_ptr<const SourceTable> table;
    std::vector<QStringList> rows;
    runInBackground(owner(), tr("Reading the files…"), [&](const Progress& /*progress*/) {
        table = std::make_shared<const SourceTable>(m_bytes, place, m_options.sheet);
        rows = table->firstRows(rowsShown);
        if (!place.columns.empty()) {
            place.placesAmong(table->headings());
        }
    });
    m_table = table;
    m_rows = rows;
    m_headerLine = place.headerLine;
}

void MappingDialog::propose(std::optional<TableKind> kind)
{
    ColumnMapping proposed;
    runInBackground(owner(), tr("Reading the files…"),
                    [&, table = m_table](const Progress& /*progress*/) { proposed = proposedMapping(*table, kind); });
    showMapping(proposed);
}

void MappingDialog::redraw()
{
    if (isVisible() && isWaitingForWork()) {
        m_typingPause.start();
        return;
    }
    m_typingPause.stop();
    MappingPreview preview;
    try {
        const ColumnMapping mapping = mappingInFields();
        runInBackground(owner(), tr("Analysing the recording…"), [&, table = m_table](const Progress& /*progress*/) {
            preview = MappingPreview::of(*table, mapping, m_options);
        });
    } catch (const std::exception& error) {
        preview = MappingPreview::failed(QString::fromUtf8(error.what()));
    }
    showPreview(std::move(preview));
}

void MappingDialog::listSaved(const QString& chosen)
{
    m_saved = SavedMappings(m_clinic).all();
    const QScopedValueRollback filling(m_isFilling, true);
    m_savedChoice->clear();
    m_savedChoice->addItem(m_saved.empty() ? tr("None yet") : tr("None"), QString());
    for (const ColumnMapping& mapping : m_saved) {
        m_savedChoice->addItem(mapping.name, mapping.name);
        m_savedChoice->setItemData(m_savedChoice->count() - 1, plainToolTip(mapping.describe()), Qt::ToolTipRole);
    }
    m_savedChoice->setCurrentIndex(std::max(0, m_savedChoice->findData(chosen)));
    m_savedChoice->setEnabled(!m_saved.empty());
    m_rename->setEnabled(m_savedChoice->currentIndex() > 0);
    m_delete->setEnabled(m_savedChoice->currentIndex() > 0);
}

/// One that does not fit this table stays chosen, so that it can be renamed or deleted.
void MappingDialog::takeSaved()
{
    const int chosen = m_savedChoice->currentIndex();
    m_rename->setEnabled(chosen > 0);
    m_delete->setEnabled(chosen > 0);
    m_name->clear();
    m_typingPause.stop();
    try {
        const ColumnMapping saved = chosen > 0 ? m_saved.at(static_cast<std::size_t>(chosen - 1)) : ColumnMapping();
        openTable(saved);
        if (chosen > 0) {
            showMapping(saved);
        } else {
            propose({});
        }
        // Under its own name, a mapping for other headings would be replaced by one for these.
        const bool isItsOwn = !saved.hasHeadings() || saved.hasSameHeadings(m_table->headings());
        m_name->setText(isItsOwn ? saved.name : QString());
        redraw();
    } catch (const Error& refusal) {
        showPreview(MappingPreview::failed(refusal.message()));
    }
}

void MappingDialog::renameSaved()
{
    const QString before = m_savedChoice->currentData().toString();
    FormDialog dialog(this, "renameMappingDialog", tr("Rename the mapping"), tr("Rename"));
    QLineEdit* name = newField("newName", before);
    name->setMaxLength(longestMappingName);
    addField(dialog.form(), tr("New name"), name);
    if (dialog.run([&] { SavedMappings(m_clinic).changeName(before, name->text()); })) {
        listSaved(name->text().simplified());
        m_name->setText(m_name->text() == before ? name->text().simplified() : m_name->text());
    }
}

void MappingDialog::deleteSaved()
{
    const QString name = m_savedChoice->currentData().toString();
    const QString question =
        tr("Delete the mapping %1? Files with its headings will no longer be read by it, also in the "
           "watched folder. Stored tests are unchanged.");
    if (confirm(this, question.arg(quotedExcerpt(name)), tr("Delete"), tr("Keep it"))) {
        SavedMappings(m_clinic).remove(name);
        listSaved({});
        m_name->setText(m_name->text() == name ? QString() : m_name->text());
    }
}

bool MappingDialog::save(const ColumnMapping& mapping)
{
    SavedMappings saved(m_clinic);
    const std::vector<ColumnMapping> all = saved.all();
    const auto earlier = std::ranges::find_if(
        all, [&](const ColumnMapping& other) { return other.name.compare(mapping.name, Qt::CaseInsensitive) == 0; });
    if (earlier == all.end()) {
        saved.save(mapping);
        return true;
    }
    if (*earlier == mapping) {
        return true;
    }
    const QString question = tr("Replace the saved mapping %1? It now reads: %2.");
    if (!confirm(this, question.arg(quotedExcerpt(earlier->name), earlier->describe()), tr("Replace"), tr("Go back"))) {
        return false;
    }
    saved.save(mapping, SavedMappings::IfTaken::Replace);
    return true;
}

void MappingDialog::accept()
{
    if (isWaitingForWork()) {
        return;
    }
    redraw();
    if (!m_isRead) {
        setRole(m_summary, "error");
        return;
    }
    try {
        const ColumnMapping mapping = mappingInFields();
        if (mapping.name.isEmpty() || save(mapping)) {
            m_accepted = std::make_shared<const ColumnMapping>(mapping);
            QDialog::accept();
        }
    } catch (const std::exception& error) {
        m_summary->setText(QString::fromUtf8(error.what()));
        setRole(m_summary, "error");
    }
}

} // namespace pulmo::ui
