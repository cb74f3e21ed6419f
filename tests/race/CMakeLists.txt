# Defined in every preset, so that lint sees it.
add_library(pulmo_qt_edges OBJECT EXCLUDE_FROM_ALL QtEdges.cpp)
target_link_libraries(pulmo_qt_edges PRIVATE Qt6::Core)

if(PULMO_RACE)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS QtEdges.cpp)
    file(READ QtEdges.cpp source)
    string(REGEX MATCHALL "_ZN[A-Za-z0-9_]+" symbols "${source}")
    list(TRANSFORM symbols PREPEND "LINKER:--wrap=")
    target_link_options(pulmo_qt_edges INTERFACE ${symbols})
    foreach(program pulmo pulmodesk pulmo_analysis_tests pulmo_product_tests)
        target_link_libraries(${program} PRIVATE pulmo_qt_edges)
    endforeach()
endif()
