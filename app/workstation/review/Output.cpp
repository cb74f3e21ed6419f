#include "app/workstation/review/Output.h"

#include "app/workstation/common/Background.h"
#include "app/workstation/review/PagePreview.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/clinic/reporting/ReportCase.h"
#include "core/clinic/visits/VisitFile.h"
#include "core/records/Error.h"
#include "core/records/PhysicianText.h"
#include "core/records/Strings.h"
#include "reports/exchange/Dispatch.h"
#include "reports/exports/OcclusionCsv.h"
#include "reports/exports/OutputFile.h"
#include "reports/exports/TestCsv.h"
#include "reports/kinds/Presentation.h"
#include "reports/pages/Report.h"

#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QPrintDialog>
#include <QPrinterInfo>
#include <QScreen>
#include <QStatusTipEvent>

namespace pulmo::ui {
namespace {

QString fileNameOf(const CaseFile& file)
{
    const Patient& person = file.person();
    return joinPresent({safeFileName(person.name().isEmpty() ? person.number() : person.name()),
                        familyOf(file.review.test).key(), file.review.test.takenAt.date.toString(Qt::ISODate)},
                       "-");
}

QString save(QWidget* parent, const CaseFile& file, const QString& title, const QString& suffix,
             QByteArray (*contentOf)(const CaseFile&), const QString& ending = {})
{
    const QString path = askExportPath(parent, title, fileNameOf(file) + ending, suffix);
    return !path.isEmpty() && guarded(parent, [&] { writeOutputFile(path, contentOf(file)); }) ? path : QString();
}

/// Without `asks`, on the usual printer if there is one.
bool print(QWidget* parent, const Paperwork& work, bool asks)
{
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(work.fileName);
    const bool isChosen = !asks && usualPrinter()(printer);
    setUpPage(printer, work.printout.paper, work.printout);
    QPrintDialog dialog(&printer, parent);
    dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
    if (!isChosen && dialog.exec() != QDialog::Accepted) {
        return false;
    }
    const QPageSize::PageSizeId chosen = printer.pageLayout().pageSize().id();
    Printout printout = work.printout;
    if (chosen == QPageSize::Letter) {
        printout.paper = Paper::Letter;
    } else if (chosen == QPageSize::A4) {
        printout.paper = Paper::A4;
    }
    setUpPage(printer, printout.paper, work.printout);
    return guarded(parent, [&] {
        work.release(AuditAction::Print);
        if (const QString path = printer.outputFileName(); !path.isEmpty()) {
            // Qt would write the file itself, and not notice a full disk.
            writeOutputFile(path, work.storedPdf.isEmpty() ? printout.toPdf() : work.storedPdf);
        } else {
            paintOn(printer, work.printout);
        }
        if (printer.printerState() == QPrinter::Error) {
            throw Error(Text::tr("The printer did not take the pages."));
        }
        QStatusTipEvent done(
            Text::tr("Sent to %1")
                .arg(printer.outputFileName().isEmpty() ? printer.printerName() : printer.outputFileName()));
        QApplication::sendEvent(parent->parentWidget(), &done);
    });
}

bool isOnVisitReport(const CaseFile& file, int version)
{
    const auto signature = std::ranges::find(file.signatures, version, &Signature::version);
    return signature != file.signatures.end() &&
           !visitTestsIn(signature->values.value_or(SignedValues()).statement).isEmpty();
}

/// Version 0 is drawn afresh.
Paperwork versionOf(Clinic& clinic, const CaseFile& file, int version)
{
    const Test& test = file.review.test;
    const QString what = version > 0 ? QString("signed-report-%1").arg(version) : "report";
    Paperwork work{testReport(file), fileNameOf(file),
                   [&clinic, patientId = test.patientId, id = test.id, what](AuditAction how) {
                       clinic.release(how, patientId, id, what);
                   }};
    if (version > 0) {
        work.caution = version == file.currentSignature().value_or(Signature()).version
                           ? QString()
                           : Text::tr("This is signed version %1. The test has changed since.").arg(version);
        work.storedPdf = clinic.signedReport(test.id, version);
        work.printout.isLandscape = work.printout.isLandscape && !isOnVisitReport(file, version);
        work.fileName += QString("-signed-%1").arg(version);
        work.printout.paint = [pdf = work.storedPdf](PageWriter& page) { paintStoredPdf(pdf, page); };
    }
    return work;
}

int usualVersionOf(const CaseFile& file)
{
    return file.care ? file.currentSignature().value_or(Signature()).version : 0;
}

/// With no key, or for a kind that has no templates, as it prints unless something is chosen.
Paperwork inTemplate(Clinic& clinic, CaseFile file, const QString& key)
{
    if (key.isEmpty() || !followsTemplate(file.review.test)) {
        return versionOf(clinic, file, usualVersionOf(file));
    }
    chooseTemplate(clinic, file, key);
    Paperwork work = versionOf(clinic, file, 0);
    work.fileName += '-' + safeFileName(templateFor(file).name());
    if (file.currentSignature()) {
        work.caution = Text::tr("This is a copy in the chosen template, and not the signed report.");
    }
    return work;
}

Paperwork batchOf(Clinic& clinic, const std::vector<CaseFile>& files, const QString& templateKey)
{
    std::vector<Paperwork> parts;
    std::vector<Printout> printouts;
    printouts.reserve(files.size());
    for (const CaseFile& file : files) {
        printouts.push_back(parts.emplace_back(inTemplate(clinic, file, templateKey)).printout);
    }
    return {joined(printouts), "reports-" + QDate::currentDate().toString(Qt::ISODate), [parts](AuditAction how) {
                for (const Paperwork& part : parts) {
                    part.release(how);
                }
            }};
}

QComboBox* newLayoutChoice(const std::vector<Paperwork::Layout>& layouts)
{
    auto* choice = new QComboBox;
    choice->setObjectName("reportTemplate");
    choice->setAccessibleName(Text::tr("Template"));
    for (const Paperwork::Layout& layout : layouts) {
        choice->addItem(layout.name);
    }
    return choice;
}

} // namespace

Paperwork paperworkOf(Clinic& clinic, const CaseFile& file, int version)
{
    if (version > 0) {
        return versionOf(clinic, file, version);
    }
    Paperwork work = inTemplate(clinic, file, {});
    if (!followsTemplate(file.review.test)) {
        if (isOnVisitReport(file, usualVersionOf(file))) {
            const auto kept = std::make_shared<const CaseFile>(file);
            work.layouts.push_back(
                {Text::tr("The signed report"), [&clinic, kept] { return inTemplate(clinic, *kept, {}); }});
            work.layouts.push_back(
                {Text::tr("This test alone"), [&clinic, kept] { return versionOf(clinic, *kept, 0); }});
        }
        return work;
    }
    const bool isStored = !work.storedPdf.isEmpty();
    const ReportTemplate usual = templateFor(file);
    const auto offer = [&, kept = std::make_shared<const CaseFile>(file)](const QString& name, const QString& key) {
        work.layouts.push_back({name, [&clinic, kept, key] { return inTemplate(clinic, *kept, key); }});
    };
    offer(isStored ? Text::tr("The signed report") : usual.name(), {});
    for (const ReportTemplate& layout : templatesOf(file.settings)) {
        if (isStored || layout.key != usual.key) {
            offer(layout.name(), layout.key);
        }
    }
    return work;
}

Paperwork paperworkOf(Clinic& clinic, const QStringList& testIds)
{
    constexpr int most = 40;
    if (testIds.isEmpty() || testIds.size() > most) {
        throw Error(Text::tr("Choose from 1 to %1 tests.").arg(most));
    }
    const auto files = std::make_shared<std::vector<CaseFile>>();
    runWithoutInput([&, sessionToken = clinic.sessionToken()] {
        Clinic own(sessionToken);
        for (const QString& id : testIds) {
            files->push_back(own.open(id));
        }
    });
    if (files->size() == 1) {
        return paperworkOf(clinic, files->front());
    }
    Paperwork work = batchOf(clinic, *files, {});
    const auto offer = [&](const QString& name, const QString& key) {
        work.layouts.push_back({name, [&clinic, files, key] { return batchOf(clinic, *files, key); }});
    };
    if (std::ranges::any_of(*files, [](const CaseFile& file) { return followsTemplate(file.review.test); })) {
        offer(Text::tr("Each as usual"), {});
        for (const ReportTemplate& layout : templatesOf(files->front().settings)) {
            offer(layout.name(), layout.key);
        }
    }
    return work;
}

void previewAndPrint(QWidget* parent, const Paperwork& offered)
{
    QDialog dialog(parent);
    dialog.setObjectName("previewDialog");
    dialog.setWindowTitle(Text::tr("Print preview"));
    dialog.resize(QSize(880, 1200).boundedTo(parent->screen()->availableSize() * 0.9));
    auto* layout = new QVBoxLayout(&dialog);
    auto* preview = new PagePreview;
    QLabel* caution = newLabel({}, "notice");
    Paperwork work;
    const auto present = [&](Paperwork chosen) {
        work = std::move(chosen);
        showText(caution, work.caution);
        preview->present(work.printout);
    };
    if (!offered.layouts.empty()) {
        QComboBox* choice = newLayoutChoice(offered.layouts);
        QLabel* label = newLabel(Text::tr("&Template"));
        label->setBuddy(choice);
        auto* top = new QHBoxLayout;
        top->addWidget(label);
        top->addWidget(choice);
        top->addStretch();
        layout->addLayout(top);
        QObject::connect(choice, &QComboBox::currentIndexChanged, &dialog, [&](int row) {
            // The box must never name one layout while another would print.
            if (!guarded(&dialog, [&] { present(offered.layouts.at(static_cast<std::size_t>(row)).make()); })) {
                dialog.reject();
            }
        });
    }
    layout->addWidget(caution);
    layout->addWidget(preview, 1);
    present(offered);

    auto* bar = new QHBoxLayout;
    const auto add = [&](const QString& text, const char* name, const std::function<void()>& action) {
        QPushButton* button = newButton(text, name);
        QObject::connect(button, &QPushButton::clicked, &dialog, action);
        bar->addWidget(button);
        return button;
    };
    add(Text::tr("&Whole page"), "wholePage", [&] { preview->view().fitInView(); });
    add(Text::tr("Page wi&dth"), "pageWidth", [&] { preview->view().fitToWidth(); });
    bar->addStretch();
    add(Text::tr("&Save as PDF…"), "savePdf", [&] { dialog.setVisible(saveReport(&dialog, work).isEmpty()); });
    const QString usual = QPrinterInfo::defaultPrinterName();
    QPushButton* printButton = add(usual.isEmpty() ? Text::tr("&Print…") : Text::tr("&Another printer…"), "print",
                                   [&] { dialog.setVisible(!print(&dialog, work, true)); });
    if (!usual.isEmpty()) {
        printButton = add(Text::tr("&Print on %1").arg(usual.left(24).replace('&', "&&")), "printNow",
                          [&] { dialog.setVisible(!print(&dialog, work, false)); });
    }
    add(Text::tr("Close"), "close", [&] { dialog.reject(); });
    layout->addLayout(bar);
    printButton->setDefault(true);
    printButton->setFocus();
    dialog.exec();
}

bool printAtOnce(QWidget* parent, const Paperwork& work)
{
    return print(parent, work, false);
}

std::function<bool(QPrinter&)>& usualPrinter()
{
    static std::function<bool(QPrinter&)> ready = [](QPrinter& /*printer*/) {
        return !QPrinterInfo::defaultPrinterName().isEmpty();
    };
    return ready;
}

QString saveReport(QWidget* parent, const Paperwork& work)
{
    const QString path = askSavePath(parent, Text::tr("Save the report"), work.fileName, "pdf");
    const auto write = [&] {
        work.release(AuditAction::Export);
        writeOutputFile(path, work.storedPdf.isEmpty() ? work.printout.toPdf() : work.storedPdf);
    };
    return !path.isEmpty() && guarded(parent, write) ? path : QString();
}

QString saveResultsCsv(QWidget* parent, const CaseFile& file)
{
    return save(parent, file, Text::tr("Export the results"), "csv", resultsCsv);
}

QString saveDocument(QWidget* parent, const CaseFile& file)
{
    const QString suffix = safeFileName(QFileInfo(file.review.test.files.at(0).name).suffix()).left(10);
    return save(
        parent, file, Text::tr("Save the attached report"), suffix,
        [](const CaseFile& shown) { return shown.review.test.files.at(0).bytes; }, "-original");
}

QString saveSpectraCsv(QWidget* parent, const CaseFile& file)
{
    return save(parent, file, Text::tr("Export the spectra"), "csv", spectraCsv, "-spectra");
}

QString saveMessage(QWidget* parent, Clinic& clinic, const CaseFile& file, Channel channel)
{
    const QString path = askSavePath(parent, Text::tr("Export the results"), fileNameOf(file),
                                     channel == Channel::Fhir ? "json" : keyText(channel));
    return !path.isEmpty() && guarded(parent, [&] { exportMessage(clinic, file, channel, path); }) ? path : QString();
}

} // namespace pulmo::ui
