# Lays out share/pulmodesk beside bin, as an installation has it.
set(share ${PROJECT_BINARY_DIR}/share/pulmodesk)
find_program(LRELEASE lrelease PATHS /usr/lib/qt6/bin /usr/lib64/qt6/bin REQUIRED NO_DEFAULT_PATH)

set(polish ${PROJECT_SOURCE_DIR}/translations/pulmodesk_pl.ts)
add_custom_command(OUTPUT ${share}/translations/pulmodesk_pl.qm DEPENDS ${polish}
                   COMMAND ${CMAKE_COMMAND} -E make_directory ${share}/translations
                   COMMAND ${LRELEASE} -silent ${polish} -qm ${share}/translations/pulmodesk_pl.qm)

file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*)
add_custom_command(OUTPUT ${share}/manual/use.md DEPENDS ${manual}
                   COMMAND ${CMAKE_COMMAND} -E rm -rf ${share}/manual
                   COMMAND ${CMAKE_COMMAND} -E copy_directory ${PROJECT_SOURCE_DIR}/docs ${share}/manual)

add_custom_target(pulmo_share ALL DEPENDS ${share}/translations/pulmodesk_pl.qm ${share}/manual/use.md)
