pulmo_layer(pulmo_server server pulmo_reports pulmo_devices)
target_link_libraries(pulmo_server PRIVATE PkgConfig::microhttpd)
file(GLOB portal CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/portal/*.css ${PROJECT_SOURCE_DIR}/resources/portal/*.js)
qt_add_resources(pulmo_server portal PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${portal})

pulmo_sources(sources cli)
add_executable(pulmo ${sources})
target_link_libraries(pulmo PRIVATE pulmo_server)
set_target_properties(pulmo PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
target_precompile_headers(pulmo PRIVATE <QtCore> <QtGui> <QSqlDatabase>)

# A library, so that the tests drive the same widgets.
pulmo_layer(pulmo_workstation workstation pulmo_reports pulmo_devices)
get_target_property(sources pulmo_workstation SOURCES)
list(FILTER sources EXCLUDE REGEX "/main.cpp$")
set_target_properties(pulmo_workstation PROPERTIES SOURCES "${sources}" AUTOMOC ON)
target_link_libraries(pulmo_workstation PRIVATE Qt6::Charts PkgConfig::poppler)
target_precompile_headers(pulmo_workstation PRIVATE <QtWidgets> <QSqlDatabase>)
file(GLOB artwork CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg ${PROJECT_SOURCE_DIR}/resources/*.qss)
qt_add_resources(pulmo_workstation artwork PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${artwork})

add_executable(pulmodesk workstation/main.cpp)
target_link_libraries(pulmodesk PRIVATE pulmo_workstation)
