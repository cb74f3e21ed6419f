# The firmware's own image, run under simavr. `./dev test` installs both tools; the programs need neither.
find_program(AVR_GCC avr-gcc)
find_library(SIMAVR simavr)
find_library(LIBELF elf)
if(NOT (AVR_GCC AND SIMAVR AND LIBELF))
    message(STATUS "There is no avr-gcc or no simavr, so the station's firmware is not tested")
    return()
endif()

set(folder ${PROJECT_BINARY_DIR}/test-firmware)
file(GLOB_RECURSE firmware CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/devices/station/firmware/*)
add_custom_command(OUTPUT ${folder}/station.elf BYPRODUCTS ${folder}/station.hex
                   COMMAND ${PROJECT_SOURCE_DIR}/scripts/firmware.sh ${folder}
                   DEPENDS ${firmware} ${PROJECT_SOURCE_DIR}/scripts/firmware.sh)
add_custom_target(pulmo_test_firmware DEPENDS ${folder}/station.elf)

pulmo_tests(pulmo_firmware_tests FOLDERS ${CMAKE_CURRENT_SOURCE_DIR}
            LIBRARIES pulmo_devices GTest::gtest_main ${SIMAVR} ${LIBELF} HEADERS <QtCore>)
add_dependencies(pulmo_firmware_tests pulmo_test_firmware)
