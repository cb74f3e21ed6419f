#include "app/cli/Command.h"
#include "app/cli/Mapping.h"
#include "reports/tables/TextTable.h"
#include "reports/wording/Names.h"

#include <QApplication>
#include <QRegularExpression>

using namespace pulmo;
using namespace pulmo::cli;

namespace {

std::vector<Command> commands()
{
    return {spiroCommand(),    rintCommand(),     tidalCommand(),        mechanicsCommand(), ecgCommand(),
            acousticCommand(), predictCommand(),  interpretCommand(),    challengeCommand(), demoCommand(),
            importCommand(),   enterCommand(),    listCommand(),         mappingCommand(),   exportCommand(),
            cohortCommand(),   exchangeCommand(), ordersCommand(),       syncCommand(),      devicesCommand(),
            btpsCommand(),     serveCommand(),    brokerConfigCommand(), simulateCommand(),  alertsCommand(),
            patientCommand(),  accountsCommand(), auditCommand(),        archiveCommand()};
}

QList<QCommandLineOption> commonOptions()
{
    return {{"archive",
             Text::tr("The archive: a file, or a postgresql:// URL. Default: %1").arg(Clinic::defaultArchivePath()),
             "FILE"},
            {"language",
             Text::tr("en or pl, for messages and reports. Default: English, and for reports the clinic's setting."),
             "CODE"},
            {"json", Text::tr("Print one JSON document, unrounded.")},
            {QStringList{"h", "help"}, Text::tr("Show this help.")}};
}

QString overview()
{
    TextTable table{{{Text::tr("Commands:"), false}, {"", false}}};
    for (const Command& command : commands()) {
        table.rows.push_back({{QString("  %1 %2").arg(command.name, command.operands)}, {command.summary}});
    }
    return Text::tr("Usage: pulmo COMMAND [--archive FILE] [--json] ...\n\n%1\n"
                    "pulmo COMMAND --help lists its flags. %2\n")
        .arg(table.toPlainText(), notAMedicalDevice());
}

QString helpOf(const Command& command)
{
    TextTable table{{{Text::tr("Flags:"), false}, {"", false}}};
    for (const QCommandLineOption& option : command.options + commonOptions()) {
        table.rows.push_back(
            {{QString("  --%1 %2").arg(option.names().last(), option.valueName())}, {option.description()}});
    }
    return Text::tr("Usage: pulmo %1 %2\n\n%3.\n\n%4")
        .arg(command.name, command.operands, command.summary, table.toPlainText());
}

/// Takes the command's name out of the arguments. The common flags may stand before it.
QString takeCommandName(QStringList& arguments)
{
    for (qsizetype i = 1; i < arguments.size(); ++i) {
        if (arguments[i] == "--archive" || arguments[i] == "--language") {
            ++i;
        } else if (!arguments[i].startsWith('-')) {
            return arguments.takeAt(i);
        }
    }
    return {};
}

Status run(const Command& command, const QStringList& arguments)
{
    try {
        QCommandLineParser parser;
        parser.addOptions(command.options + commonOptions());
        if (!parser.parse(arguments)) {
            throw UsageError(parser.errorText());
        }
        setProgramLanguage(Call(parser).key<Language>("language").value_or(Language::English));
        if (parser.isSet("help")) {
            print(helpOf(command));
            return Done;
        }
        return command.run(Call(parser));
    } catch (const UsageError& error) {
        tell(Text::tr("%1 See pulmo %2 --help.").arg(error.message(), command.name));
        return WrongCall;
    }
}

Status dispatch(QStringList arguments)
{
    const QString name = takeCommandName(arguments);
    for (const Command& command : commands()) {
        if (command.name == name) {
            return run(command, arguments);
        }
    }
    if (name.isEmpty() && arguments.contains("--version")) {
        print(QString("pulmo " PULMO_VERSION "\n"));
        return Done;
    }
    if (name == "help" || (name.isEmpty() && (arguments.contains("--help") || arguments.contains("-h")))) {
        print(overview());
        return Done;
    }
    tell((name.isEmpty() ? Text::tr("No command was given.") : Text::tr("There is no command \"%1\".").arg(name)) +
         "\n\n" + overview().trimmed());
    return WrongCall;
}

/// Qt remarks on locales and runtime folders, which is noise beside a program's own messages.
void keepQtQuiet(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message)
{
    if (type == QtCriticalMsg || type == QtFatalMsg) {
        tell(message);
    }
}

/// Only a call that draws a page pays for loading fonts, and it draws with no display.
std::unique_ptr<QCoreApplication> startApplication(char** argv, const QStringList& arguments)
{
    static int count = 1; // Qt sees none of the flags.
    static const QRegularExpression messages("^(report|serve|exchange|(--format=)?(hl7|fhir|gdt))$",
                                             QRegularExpression::CaseInsensitiveOption);
    const auto isPdf = [](const QString& argument) {
        return argument.contains("pdf", Qt::CaseInsensitive) || argument.contains(messages);
    };
    if (std::none_of(arguments.begin(), arguments.end(), isPdf)) {
        return std::make_unique<QCoreApplication>(count, argv);
    }
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    return std::make_unique<QApplication>(count, argv);
}

} // namespace

int main(int argc, char** argv)
{
    qInstallMessageHandler(keepQtQuiet);
    try {
        QStringList arguments;
        for (const char* argument : std::span(argv, static_cast<std::size_t>(argc))) {
            arguments << QString::fromUtf8(argument);
        }
        const std::unique_ptr<QCoreApplication> application = startApplication(argv, arguments);
        return dispatch(arguments);
    } catch (const std::exception& error) {
        tell(QString::fromUtf8(error.what()));
        return Failed;
    }
}
