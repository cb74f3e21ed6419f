pulmo_layer(pulmo_devices . pulmo_records Qt6::Network Qt6::SerialPort)
target_precompile_headers(pulmo_devices PRIVATE <QtCore>)
