# The part of the station's firmware that has no hardware in it. The simulator runs the same code as the board.
file(GLOB firmware CONFIGURE_DEPENDS station/firmware/*.c)
add_library(pulmo_station_firmware STATIC ${firmware})

pulmo_layer(pulmo_devices . pulmo_clinic pulmo_station_firmware Qt6::Network Qt6::SerialPort)
target_link_libraries(pulmo_devices PRIVATE Qt6::Bluetooth PkgConfig::mosquitto PkgConfig::crypto)
target_precompile_headers(pulmo_devices PRIVATE <QtCore>)
