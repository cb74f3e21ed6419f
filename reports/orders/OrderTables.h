#pragma once

#include "core/clinic/orders/OrderLine.h"
#include "reports/tables/TextTable.h"

namespace pulmo {

/// Such as "Spirometry with a bronchodilator, Lung volumes". A service that names no known kind keeps its own words.
QString describeOrdered(const OrderRequest& request);
QString namesOfKinds(const std::vector<TestKind>& kinds);
/// How far it has come.
QString describeProgress(const OrderLine& line);
QString describeUpdate(const PatientUpdate& update);

TextTable orderTable(const std::vector<OrderLine>& lines);
QJsonObject orderJson(const OrderLine& line);

} // namespace pulmo
