pulmo_layer(pulmo_devices . pulmo_clinic Qt6::Network Qt6::SerialPort)
target_link_libraries(pulmo_devices PRIVATE Qt6::Bluetooth PkgConfig::mosquitto)
target_precompile_headers(pulmo_devices PRIVATE <QtCore>)
