cmake_minimum_required(VERSION 3.25)
project(PulmoDesk VERSION 0.1.0 LANGUAGES CXX)

option(PULMO_SANITIZE "Build only the analysis and the readers, under ASan and UBSan" OFF)
option(BUILD_TESTING "Build the tests and benchmarks" ON)

include(cmake/Toolchain.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Sql Widgets PrintSupport Svg Charts Test)
find_package(QCustomPlotQt6 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(uchardet REQUIRED IMPORTED_TARGET uchardet)

add_subdirectory(core)
if(NOT PULMO_SANITIZE)
    add_subdirectory(reports)
    add_subdirectory(app)
endif()
if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
