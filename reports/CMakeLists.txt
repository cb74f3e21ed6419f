pulmo_layer(pulmo_reports . pulmo_clinic Qt6::Widgets Qt6::PrintSupport Qt6::Svg)
target_link_libraries(pulmo_reports PRIVATE QCustomPlotQt6::QCustomPlotQt6 PkgConfig::xlsxwriter PkgConfig::zlib)
target_compile_definitions(pulmo_reports PUBLIC PULMO_VERSION="${PROJECT_VERSION}")
target_precompile_headers(pulmo_reports PRIVATE <QtWidgets> <QSqlDatabase>)
