pulmo_layer(pulmo_signal signal)
pulmo_layer(pulmo_reference reference pulmo_signal)
pulmo_layer(pulmo_spirometry spirometry pulmo_signal pulmo_reference)
pulmo_layer(pulmo_occlusion occlusion pulmo_signal pulmo_reference)
pulmo_layer(pulmo_ecg ecg pulmo_signal pulmo_reference)
target_link_libraries(pulmo_ecg PRIVATE Eigen3::Eigen)
pulmo_layer(pulmo_acoustic acoustic pulmo_signal pulmo_reference)
target_compile_options(pulmo_acoustic PRIVATE $<$<CONFIG:Release>:-O3>)
pulmo_layer(pulmo_monitoring monitoring pulmo_signal pulmo_reference)
target_link_libraries(pulmo_signal PRIVATE Eigen3::Eigen PkgConfig::fftw)
target_link_libraries(pulmo_occlusion PRIVATE Eigen3::Eigen)
target_compile_options(pulmo_signal PRIVATE $<$<CONFIG:Release>:-O3>)

if(PULMO_FUZZ)
    # Tracing each comparison in numerical loops makes them several times slower, and leads the fuzzer nowhere.
    foreach(layer signal spirometry occlusion ecg acoustic)
        target_compile_options(pulmo_${layer} PRIVATE -O2 -fno-sanitize-coverage=trace-cmp)
    endforeach()
endif()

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

pulmo_layer(pulmo_platform platform Qt6::Core)

pulmo_layer(pulmo_records records pulmo_platform pulmo_spirometry pulmo_occlusion pulmo_monitoring pulmo_ecg pulmo_acoustic Qt6::Core)
target_precompile_headers(pulmo_records PRIVATE <QtCore>)

pulmo_layer(pulmo_formats formats pulmo_records)
target_link_libraries(pulmo_formats PRIVATE PkgConfig::uchardet PkgConfig::sndfile PkgConfig::icu ${EDFLIB})
target_link_libraries(pulmo_formats PRIVATE PkgConfig::zip PkgConfig::expat)
target_link_libraries(pulmo_formats PRIVATE PkgConfig::zlib ${DCMDATA} ${OFLOG} ${OFSTD})
target_include_directories(pulmo_formats SYSTEM PRIVATE ${ffmpeg_INCLUDE_DIRS})
# DCMTK's and FFmpeg's headers define hundreds of macros, which are kept from the other readers.
set_source_files_properties(formats/ecg/DicomFile.cpp formats/sound/CompressedSound.cpp formats/sound/Ffmpeg.cpp
                            PROPERTIES UNITY_GROUP foreign_headers)
target_precompile_headers(pulmo_formats REUSE_FROM pulmo_records)

pulmo_layer(pulmo_kinds kinds pulmo_formats)
target_precompile_headers(pulmo_kinds REUSE_FROM pulmo_records)

pulmo_layer(pulmo_archive archive pulmo_kinds Qt6::Sql)
target_precompile_headers(pulmo_archive PRIVATE <QtCore> <QSqlDatabase> <QSqlRecord>)

pulmo_layer(pulmo_clinic clinic pulmo_archive)
target_link_libraries(pulmo_clinic PRIVATE PkgConfig::sodium)
target_precompile_headers(pulmo_clinic REUSE_FROM pulmo_archive)
if(PULMO_SANITIZE AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # Under the sanitizers, g++ 12 takes the comparison of an empty std::optional for a read of its value.
    target_compile_options(pulmo_kinds PRIVATE -Wno-maybe-uninitialized)
    target_compile_options(pulmo_archive PRIVATE -Wno-maybe-uninitialized)
    target_compile_options(pulmo_clinic PRIVATE -Wno-maybe-uninitialized)
endif()
