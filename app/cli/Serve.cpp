#include "app/cli/Command.h"
#include "app/cli/OrdersCommand.h"
#include "app/server/Server.h"
#include "core/formats/InputError.h"
#include "core/formats/Readers.h"
#include "core/platform/Signals.h"
#include "devices/phone/BrokerFolder.h"

#include <QDir>

namespace pulmo::cli {

namespace {

void requireKeyPair(const Call& call)
{
    if (call.has("certificate") != call.has("private-key")) {
        throw UsageError(Text::tr("--certificate and --private-key go together."));
    }
}

QByteArray pemOf(const Call& call, const QString& flag)
{
    try {
        const QByteArray pem = call.has(flag) ? loadFile(call.requiredText(flag), 1 << 20) : QByteArray();
        if (call.has(flag) && !pem.contains("-----BEGIN")) {
            throw InputError(Text::tr("this is no PEM file"));
        }
        return pem;
    } catch (const InputError& error) {
        throw Error(error.describe(call.text(flag)));
    }
}

Status runServe(const Call& call)
{
    call.operands(0, 0);
    requireKeyPair(call);
    const auto [address, port] = call.endpoint("listen", "127.0.0.1:8080");
    catchStopSignals();
    ignoreBrokenPipes();
    {
        const server::Server server(
            call.archivePath(),
            {address, port, pemOf(call, "certificate"), pemOf(call, "private-key"), call.has("behind-proxy")},
            call.has("broker") ? std::optional(serverLoginIn(call.requiredText("broker"))) : std::nullopt);
        const auto orders = listenForOrders(call.archivePath(), server::logLine);
        if (call.wantsJson()) {
            print(QJsonObject{{"url", server.url()}});
        }
        server::logLine(Text::tr("Serving on %1").arg(server.url()));
        serveUntilStopped();
    }
    server::logLine(Text::tr("Stopped."));
    return Done;
}

Status runBrokerConfig(const Call& call)
{
    const QString folder = call.operands(1, 1).front();
    requireKeyPair(call);
    BrokerPlan plan = planIn(folder);
    if (call.has("listen")) {
        std::tie(plan.address, plan.port) = call.endpoint("listen", "127.0.0.1:8883");
    }
    for (const auto& [flag, value] : {std::pair{"host", &plan.host},
                                      {"certificate", &plan.certificate},
                                      {"private-key", &plan.privateKey},
                                      {"authority", &plan.authority}}) {
        *value = call.has(flag) ? call.text(flag) : *value;
    }
    OpenClinic clinic(call, Opening::Existing);
    const QMap<QString, QString> phones = HomeDevices(clinic).brokerHashes();
    writeBrokerFolder(folder, plan);
    writeBrokerPasswords(folder, phones);
    const BrokerLogin login = serverLoginIn(folder);
    const QString file = QDir(folder).absoluteFilePath("mosquitto.conf");
    if (call.wantsJson()) {
        print(QJsonObject{{"configuration", file},
                          {"host", login.host},
                          {"port", login.port},
                          {"authority", login.authority},
                          {"phones", phones.size()}});
    } else {
        print(Text::tr("Phones that may connect: %1. They need %2.\nStart the broker with: mosquitto -c "
                       "%3\nIf it runs already, send it SIGHUP.\n")
                  .arg(QString::number(phones.size()), login.authority, file));
    }
    return Done;
}

} // namespace

Command serveCommand()
{
    return {"serve",
            {},
            Text::tr("Take orders and the tests of home units and phones, and serve the portal, until stopped"),
            {{"listen", Text::tr("Default: 127.0.0.1:8080. Port 0 takes a free one."), "ADDRESS:PORT"},
             {"certificate", Text::tr("For TLS, in PEM, with its chain."), "FILE"},
             {"private-key", Text::tr("The certificate's key."), "FILE"},
             {"behind-proxy", Text::tr("A proxy in front does the TLS, and appends to X-Forwarded-For.")},
             {"broker", Text::tr("The folder that pulmo broker-config wrote."), "DIR"}},
            runServe};
}

Command brokerConfigCommand()
{
    return {"broker-config",
            "DIR",
            Text::tr("Write a Mosquitto configuration for the phones. An existing one keeps what no flag changes"),
            {{"listen", Text::tr("Default: 127.0.0.1:8883."), "ADDRESS:PORT"},
             {"host", Text::tr("The name by which it is reached. Default: the address."), "NAME"},
             {"certificate", Text::tr("In PEM. Default: a new one, signed by itself."), "FILE"},
             {"private-key", Text::tr("The certificate's key."), "FILE"},
             {"authority", Text::tr("What vouches for it. Default: the system's list."), "FILE"}},
            runBrokerConfig};
}

} // namespace pulmo::cli
