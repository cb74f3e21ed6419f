#include "core/clinic/orders/OrderSettings.h"

#include "core/clinic/exchange/ExchangeSettings.h"

#include <QDir>
#include <QRegularExpression>

namespace pulmo {

namespace {

QString keyOnThisComputer(const OrderSettings::Entry& entry)
{
    return QString("orders_%1@%2").arg(entry.key, ExchangeSettings::thisComputer());
}

void validateNddPart(const OrderSettings& settings, const ExchangeSettings& exchange)
{
    static const QRegularExpression fileName(R"(^\w[\w .-]{0,99}$)");
    if (!settings.nddOrderFile.contains(fileName) || !settings.nddResultFile.contains(fileName) ||
        settings.nddOrderFile.compare(settings.nddResultFile, Qt::CaseInsensitive) == 0) {
        throw Error(Text::tr("The order file and the result file need two different names, without a folder."));
    }
    const QString& folder = settings.nddFolder;
    if (folder.isEmpty()) {
        return;
    }
    if (QDir::isRelativePath(folder) || !QFileInfo(folder).isDir()) {
        throw Error(Text::tr("There is no folder %1. Give its whole path.").arg(folder));
    }
    if (!exchange.watchedFolder.isEmpty() && QDir(folder) == QDir(exchange.watchedFolder)) {
        throw Error(Text::tr("ndd's exchange folder must be another than the watched folder."));
    }
}

} // namespace

const std::vector<OrderSettings::Entry>& OrderSettings::entries()
{
    using Own = OrderSettings;
    static const std::vector<Entry> all{{"listen", &Own::listen},
                                        {"peers", &Own::peers},
                                        {"certificate", &Own::certificate},
                                        {"private_key", &Own::privateKey},
                                        {"client_authority", &Own::clientAuthority},
                                        {"ndd_folder", &Own::nddFolder},
                                        {"ndd_order_file", &Own::nddOrderFile},
                                        {"ndd_result_file", &Own::nddResultFile}};
    return all;
}

OrderSettings orderSettingsOf(Clinic& clinic)
{
    const QMap<QString, QString> stored = clinic.access().exempt(Exemption::ReadSettings).archive().settings();
    OrderSettings settings;
    for (const OrderSettings::Entry& entry : OrderSettings::entries()) {
        settings.*entry.value = stored.value(keyOnThisComputer(entry), settings.*entry.value);
    }
    return settings;
}

void saveOrderSettings(Clinic& clinic, const OrderSettings& settings)
{
    const Grant grant = clinic.access().grant(Right::Administer);
    validateNddPart(settings, ExchangeSettings::fromMap(grant.archive().settings()));
    QMap<QString, QString> map;
    for (const OrderSettings::Entry& entry : OrderSettings::entries()) {
        map[keyOnThisComputer(entry)] = settings.*entry.value;
    }
    Transaction transaction = clinic.access().write();
    grant.archive().saveSettings(map);
    clinic.access().record({.action = AuditAction::Change, .detail = "order-settings"});
    transaction.commit();
}

} // namespace pulmo
