#include "app/cli/ChallengeFlags.h"
#include "app/cli/FlagUse.h"
#include "app/cli/Mapping.h"
#include "app/cli/TestFlags.h"
#include "core/clinic/Validation.h"
#include "core/clinic/challenge/ChallengeRuns.h"
#include "core/clinic/importing/Importer.h"
#include "core/clinic/lab/Lab.h"
#include "core/clinic/monitoring/Monitor.h"
#include "core/clinic/orders/OrderIntake.h"
#include "core/clinic/orders/Orders.h"
#include "core/records/Json.h"
#include "core/records/Language.h"
#include "core/records/notices/Notice.h"
#include "reports/tables/ExchangeTables.h"

#include <QJsonArray>
#include <QScopedValueRollback>

namespace pulmo::cli {
namespace {

Timestamp dateOf(const Call& call)
{
    const Timestamp date = Timestamp::fromIso(call.text("date"));
    if (call.has("date") && !date.isValid()) {
        throw UsageError(Text::tr("--date needs the form 2024-03-31 or 2024-03-31T14:30."));
    }
    return date;
}

Bronchodilator bronchodilatorOf(const Call& call)
{
    const QTime givenAt = QTime::fromString(call.text("dose-time"), "H:mm");
    if (call.has("dose-time") && !givenAt.isValid()) {
        throw UsageError(Text::tr("--dose-time needs the form 14:30."));
    }
    return {call.text("drug"), call.text("dose"), givenAt};
}

QString patientOfOrder(const Call& call, Clinic& clinic)
{
    if (call.has("study")) {
        throw UsageError(Text::tr("--order does not go with --study."));
    }
    const OrderLine line = Orders(clinic).find(call.requiredText("order"));
    requireTestable(line);
    if (call.has("patient") && onlyPatient(clinic, call.requiredText("patient")).id != line.order.patientId) {
        throw Error(Text::tr("That order is for another patient, %1.").arg(line.person().label()));
    }
    return line.order.patientId;
}

QString subjectOf(const Call& call, Clinic& clinic)
{
    if (call.has("study") && (call.has("patient") || call.has("preview"))) {
        throw UsageError(Text::tr("--study goes with neither --patient nor --preview."));
    }
    if (call.has("order")) {
        return patientOfOrder(call, clinic);
    }
    if (call.has("study")) {
        return Lab(clinic).studySubject(call.requiredText("study")).id;
    }
    if (call.has("patient")) {
        return call.requiredText("patient");
    }
    return {};
}

class ImportRun {
public:
    explicit ImportRun(const Call& call)
        : m_call(call), m_options(readOptionsOf(call)), m_body(bodyOf(call)), m_date(dateOf(call)),
          m_bronchodilator(bronchodilatorOf(call)), m_rintReading(rintReadingOf(call)),
          m_ageYears(call.number("age", plausibleAgeYears)), m_clinic(upgradedArchive(call), Opening::CreateIfMissing),
          m_subject(subjectOf(call, m_clinic)), m_importer(m_clinic, m_subject),
          m_reading(readingOf(call, m_clinic.settings().reading))
    {
        m_importer.addTo(call.text("add-to").toLower());
        m_importer.setIfSigned(call.has("change-signed") ? IfSigned::Change : IfSigned::Refuse);
        m_options.readDate = !m_date.isValid();
        m_reading.rules = call.key<Rules>("rules").value_or(m_reading.rules);
    }

    Status run(const QStringList& paths)
    {
        QStringList passedOver;
        const QStringList files = filesToImport(paths, passedOver);
        for (const QString& path : std::as_const(passedOver)) {
            tell(Text::tr("%1: passed over for its extension; name it to import it").arg(path));
        }
        if (files.isEmpty() && !paths.isEmpty()) {
            refuse(paths.join(", "), Text::tr("There is no file to import in %1.").arg(paths.join(", ")));
        } else {
            importFiles(files);
        }
        Monitor(m_clinic).refresh();
        if (isPreview()) {
            tell(Text::tr("This was a preview. Nothing was stored."));
        }
        if (m_call.wantsJson()) {
            print(QJsonObject{{"tests", m_tests},
                              {"rows", m_rows},
                              {"orders", m_orders},
                              {"refused", m_refused},
                              {"files_left", m_filesLeft},
                              {"tests_left", m_testsLeft}});
        }
        return m_refused.isEmpty() ? Done : Failed;
    }

private:
    void refuse(const QString& source, const QString& message)
    {
        tell(message);
        m_refused.append(QJsonObject{{"file", source}, {"error", message}});
    }

    /// A full disk ends it, since every further test would fail too.
    void importFiles(const QStringList& files)
    {
        const bool isOneTest = m_call.has("one-test") || !flaggedFiles(m_call).isEmpty();
        const QStringList sources = isOneTest ? QStringList{(files + flaggedFiles(m_call)).join(", ")} : files;
        ReadOptions whole = m_options;
        whole.withRetractions = true;
        whole.mayDeferCurves = true;
        const std::vector<ColumnMapping> saved = mappingsToOffer(m_call, m_clinic);
        FlagUse flags(m_call, whole, files, saved);
        m_doses.emplace(m_call, files.size());
        for (qsizetype i = 0; i < sources.size(); ++i) {
            const QString& source = sources[i];
            try {
                if (isOneTest) {
                    importFrom(source, [&] { return FileContents{{readOneTest(files, m_call, m_options, saved)}}; });
                } else if (OrderFile orders = readOrderFile(source); !orders.isEmpty()) {
                    importOrders(source, orders, flags);
                } else if (listKindOf(source, flags.optionsFor(source))) {
                    importList(source, flags);
                } else {
                    importFrom(source, [&] { return flags.read(source); });
                }
            } catch (const InputError& refusal) {
                refuse(source, describeRefusal(refusal, source));
            } catch (const ArchiveUnwritable& failure) {
                refuse(source, QString("%1: %2").arg(source, failure.message()));
                m_filesLeft = static_cast<int>(sources.size() - i);
                if (m_filesLeft > 1) {
                    tell(Text::tr("Files left, with this one: %1.").arg(m_filesLeft));
                }
                return;
            }
        }
    }

    void importFrom(const QString& source, const std::function<FileContents()>& read)
    {
        FileContents contents;
        try {
            FileContents whole = read();
            m_doses->applyTo(whole.tests);
            contents = std::move(whole);
        } catch (const Error& error) {
            if (!m_isAfterOrders) {
                refuse(source, error.message());
            }
        }
        for (const InputError& error : m_isAfterOrders ? std::vector<InputError>() : contents.refused) {
            refuse(source, error.describe(source));
        }
        std::vector<ImportOutcome> leftOut;
        std::size_t left = contents.tests.size();
        for (Test& test : contents.tests) {
            test.body = m_body.filledFrom(test.body);
            test.reading = m_reading;
            test.rintReading = m_rintReading;
            test.ageYears = test.ageYears ? test.ageYears : m_ageYears;
            test.bronchodilator = m_bronchodilator;
            // A device's time for its test is part of what the test is known by.
            const bool keepsOwnDate = test.isRetracted() || (test.takenAt.isValid() && !test.identity.isEmpty());
            if (m_date.isValid() && !keepsOwnDate) {
                test.takenAt = m_date;
            }
            try {
                if (contents.loadCurves) {
                    contents.loadCurves(test);
                }
                checkAgeAndHeight(test);
                ImportOutcome outcome = takeTest(std::move(test));
                if (outcome.action == ImportAction::LeftOut) {
                    leftOut.push_back(std::move(outcome));
                } else {
                    report(source, outcome);
                }
            } catch (const ArchiveUnwritable& failure) {
                m_testsLeft = static_cast<int>(left);
                throw ArchiveUnwritable(failure.message() + '\n' + describeTestsLeft(left));
            } catch (const SignedTestError& error) {
                refuse(source, Text::tr("%1: %2 With --change-signed it is changed, and needs signing again.")
                                   .arg(source, error.message()));
            } catch (const Error& error) {
                refuse(source, QString("%1: %2").arg(source, error.message()));
            }
            --left;
        }
        if (!m_isAfterOrders) {
            reportLeftOut(source, leftOut, contents);
        }
    }

    ImportOutcome takeTest(Test test)
    {
        if (isPreview()) {
            return m_importer.preview(std::move(test));
        }
        if (!m_call.has("order")) {
            return m_importer.take(std::move(test));
        }
        ImportOutcome outcome = Orders(m_clinic).import(m_call.requiredText("order"), m_importer, std::move(test));
        if (!outcome.patient && outcome.action != ImportAction::LeftOut) {
            tell(Text::tr("The test may be another patient's, so it does not answer the order."));
        }
        return outcome;
    }

    void importOrders(const QString& source, OrderFile& file, FlagUse& flags)
    {
        if (!m_subject.isEmpty() && !file.hasOtherMessages && !file.concernsResults()) {
            refuse(
                source,
                Text::tr("%1: an order names its own patient, so it takes neither --patient nor --order.").arg(source));
            return;
        }
        OrderIntake intake(m_clinic);
        const std::vector<IntakeOutcome> outcomes = isPreview() ? intake.preview(file) : intake.take(file);
        const bool isOrderKnown = std::ranges::count(outcomes, IntakeAction::Unknown, &IntakeOutcome::action) == 0;
        for (const IntakeOutcome& outcome : outcomes) {
            reportOrder(source, outcome);
        }
        for (const InputError& error : file.refused) {
            refuse(source, error.describe(source));
        }
        if (file.concernsResults()) {
            const QScopedValueRollback quiet(m_isAfterOrders, isOrderKnown && !file.hasOtherMessages);
            importFrom(source, [&] { return flags.read(source); });
        }
    }

    void reportOrder(const QString& source, const IntakeOutcome& outcome)
    {
        const QString line = QString("%1: %2").arg(source, outcome.describe());
        if (!m_call.wantsJson()) {
            print(line + '\n');
        } else if (outcome.action == IntakeAction::Waits) {
            tell(line);
        }
        m_orders.append(QJsonObject{{"file", source},
                                    {"action", keyText(outcome.action)},
                                    {"id", isPreview() ? QJsonValue() : textOrNull(outcome.orderId)},
                                    {"number", textOrNull(outcome.number)},
                                    {"patient_id", isPreview() ? QJsonValue() : textOrNull(outcome.patientId)}});
    }

    /// A birth date would overrule --age, and --height would be left out if it did not fit.
    void checkAgeAndHeight(const Test& test)
    {
        if (!m_ageYears && !m_body.heightCm) {
            return;
        }
        const std::optional<double> ageYears = m_importer.preview(test).test.ageYears;
        if (m_ageYears && ageYears && std::abs(*m_ageYears - *ageYears) > 1) {
            throw Error(Text::tr("--age %1 does not fit the birth date, which gives %2 years.")
                            .arg(m_call.text("age"), decimal(*ageYears, 'f', 1)));
        }
        validateHeightForAge(m_body.heightCm, ageYears);
    }

    /// It is a failure only where nothing else of the file was of use.
    void reportLeftOut(const QString& source, const std::vector<ImportOutcome>& leftOut, const FileContents& contents)
    {
        const auto lineOf = [&](const ImportOutcome& outcome) {
            return QString("%1: %2").arg(source, outcome.describe());
        };
        if (!leftOut.empty() && leftOut.size() == contents.tests.size()) {
            refuse(source, lineOf(leftOut.front()));
            return;
        }
        for (const ImportOutcome& outcome : leftOut) {
            // The reader has named the steps of a challenge that it knew for such.
            if (!outcome.isStep() || contents.skipped.isEmpty()) {
                tell(lineOf(outcome));
            }
        }
    }

    void importList(const QString& path, FlagUse& flags)
    {
        try {
            List list = readListFile(path, flags.optionsFor(path));
            flags.check(path, list);
            if (list.kind == ListKind::Diary) {
                for (ListRow& row : list.rows) {
                    row.patient.body = m_body.filledFrom(row.patient.body);
                }
            }
            const std::vector<RowOutcome> outcomes =
                ListImport(m_clinic).run(list, m_subject, isPreview() ? BatchMode::Preview : BatchMode::Store);
            for (const QString& note : inWords(list.notes)) {
                tell(QString("%1: %2").arg(path, note));
            }
            for (std::size_t i = 0; i < outcomes.size(); ++i) {
                const RowOutcome& outcome = outcomes[i];
                m_rows << QJsonObject{{"file", path},
                                      {"line", list.rows[i].line},
                                      {"kind", keyText(list.kind)},
                                      {"action", keyText(outcome.action)},
                                      {"id", isPreview() ? QJsonValue() : textOrNull(outcome.id)},
                                      {"reason", textOrNull(outcome.reason)}};
                if (outcome.action == RowAction::Refused) {
                    refuse(path, InputError(outcome.reason, list.rows[i].line).describe(path));
                } else if (!outcome.reason.isEmpty() && !isPreview()) {
                    tell(InputError(outcome.reason, list.rows[i].line).describe(path));
                }
            }
            if (!m_call.wantsJson()) {
                print((isPreview() ? listTable(list, outcomes, outcomes.size()).toPlainText() : QString()) +
                      QString("%1: %2\n").arg(path, describeOutcomes(outcomes)));
            }
        } catch (const InputError& error) {
            refuse(path, describeRefusal(error, path));
        } catch (const FlagError& error) {
            refuse(path, error.message());
        }
    }

    bool isPreview() const { return m_call.has("preview"); }

    void report(const QString& source, const ImportOutcome& outcome)
    {
        const Test& test = outcome.test;
        for (const QString& note : outcome.action == ImportAction::Stored ? inWords(test.notes) : QStringList()) {
            tell(QString("%1: %2").arg(source, note));
        }
        if (lacksDoses(outcome.test)) {
            tell(Text::tr("%1: the challenge has no result until its doses are known. Import the file again with "
                          "--agent and --step-doses, or enter them in the window.")
                     .arg(source));
        }
        const QString line = QString("%1: %2").arg(source, outcome.describe());
        if (!m_call.wantsJson()) {
            print(isPreview() ? line + '\n' : Text::tr("%1 Test %2\n").arg(line, test.id));
            return;
        }
        const QString change = joinPresent(outcome.changes, " ");
        if (!outcome.patient || !outcome.caution.isEmpty() || !change.isEmpty()) {
            tell(line);
        }
        m_tests.append(QJsonObject{{"file", source},
                                   {"id", test.id},
                                   {"kind", test.kind.key()},
                                   {"action", keyText(outcome.action)},
                                   {"patient_id", textOrNull(test.patientId)},
                                   {"new_patient", outcome.newPatient},
                                   {"changes_signed_test", outcome.changesSignedTest},
                                   {"change", textOrNull(change)},
                                   {"new_trials", outcome.newTrials},
                                   {"unassigned_reason", textOrNull(inWords(test.unassignedReason))},
                                   {"notes", QJsonArray::fromStringList(inWords(test.notes))}});
    }

    const Call& m_call;
    ReadOptions m_options;
    Demographics m_body;
    Timestamp m_date;
    Bronchodilator m_bronchodilator;
    RintReading m_rintReading;
    std::optional<double> m_ageYears;
    Clinic m_clinic;
    QString m_subject;
    Importer m_importer;
    InterpretationSettings m_reading;
    std::optional<DoseFlags> m_doses;
    QJsonArray m_tests;
    QJsonArray m_rows;
    QJsonArray m_orders;
    bool m_isAfterOrders = false; ///< The file in hand holds nothing but orders, which have been taken.
    QJsonArray m_refused;
    int m_filesLeft = 0;
    int m_testsLeft = 0; ///< In the file at which it stopped.
};

Status runImport(const Call& call)
{
    const QStringList paths = call.operands(flaggedFiles(call).isEmpty() ? 1 : 0);
    return ImportRun(call).run(paths);
}

} // namespace

Command importCommand()
{
    return {
        "import", "FILE_OR_FOLDER...",
        Text::tr("Store recordings, ndd exports, HL7 and GDT results and orders, tables of results, lists of patients "
                 "and diaries"),
        QList<QCommandLineOption>{
            {"patient", Text::tr("Whose tests they are: a UUID or an identifier."), "ID"},
            {"order", Text::tr("The order that they answer: its UUID or its number."), "ID"},
            {"study", Text::tr("A study code, in place of a patient."), "CODE"},
            {"age", Text::tr("In years, of a patient with no birth date."), "YEARS"},
            {"preview", Text::tr("Say what would be stored, and store nothing.")},
            {"one-test", Text::tr("Join the curve files as trials of one test. --post and --slow imply it.")},
            {"date", Text::tr("When the curves were blown, in ISO 8601. Default: the file's date, or now."), "DATE"},
            {"add-to", Text::tr("Add the curves to this stored test."), "TEST"},
            {"change-signed", Text::tr("Allow a signed test to be added to or updated. It then needs signing again.")},
            {"drug", Text::tr("The bronchodilator."), "NAME"},
            {"dose", Text::tr("Its dose."), "TEXT"},
            {"dose-time", Text::tr("When it was given."), "HH:MM"}} +
            DoseFlags::options() + tableFlags() + spirometryFlags() + interrupterFlags() +
            QList<QCommandLineOption>{
                {"breathing", Text::tr("Take recordings of pressure and flow that hold no interruption, for tidal "
                                       "breathing or passive mechanics.")}},
        runImport};
}

} // namespace pulmo::cli
