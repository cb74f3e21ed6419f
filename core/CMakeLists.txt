pulmo_layer(pulmo_signal signal)
pulmo_layer(pulmo_reference reference)
pulmo_layer(pulmo_spirometry spirometry pulmo_signal pulmo_reference)
pulmo_layer(pulmo_occlusion occlusion pulmo_signal pulmo_reference)
target_link_libraries(pulmo_signal PRIVATE Eigen3::Eigen PkgConfig::fftw)
target_link_libraries(pulmo_occlusion PRIVATE Eigen3::Eigen)
target_compile_options(pulmo_signal PRIVATE $<$<CONFIG:Release>:-O3>)

# The analysis does no I/O, so the reference tables are compiled in.
file(GLOB tables CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/reference/*.csv)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${tables})
set(entries "")
foreach(table IN LISTS tables)
    get_filename_component(name ${table} NAME_WE)
    file(READ ${table} text)
    string(APPEND entries "{\"${name}\", R\"csv(${text})csv\"},\n")
endforeach()
file(CONFIGURE OUTPUT generated/ReferenceTables.inc CONTENT "${entries}" @ONLY)
target_include_directories(pulmo_reference PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
target_compile_options(pulmo_reference PRIVATE -Wno-overlength-strings)

pulmo_layer(pulmo_records records pulmo_spirometry pulmo_occlusion Qt6::Core)
target_precompile_headers(pulmo_records PRIVATE <QtCore>)

pulmo_layer(pulmo_formats formats pulmo_records)
target_link_libraries(pulmo_formats PRIVATE PkgConfig::uchardet)
target_precompile_headers(pulmo_formats REUSE_FROM pulmo_records)

pulmo_layer(pulmo_archive archive pulmo_records Qt6::Sql)
target_precompile_headers(pulmo_archive PRIVATE <QtCore> <QSqlDatabase> <QSqlRecord>)

pulmo_layer(pulmo_clinic clinic pulmo_archive pulmo_formats)
target_precompile_headers(pulmo_clinic REUSE_FROM pulmo_archive)
if(PULMO_SANITIZE)
    # Under the sanitizers, g++ 12 takes the comparison of an empty std::optional for a read of its value.
    target_compile_options(pulmo_archive PRIVATE -Wno-maybe-uninitialized)
    target_compile_options(pulmo_clinic PRIVATE -Wno-maybe-uninitialized)
endif()
