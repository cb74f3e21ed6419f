# Runs within `cmake --install`, since --prefix may differ from the configured one. It writes straight to the
# destination, so that an install as root leaves none of these files in the build.

# The slash is for the prefix /, which CMake strips to nothing.
get_filename_component(prefix "${CMAKE_INSTALL_PREFIX}/" ABSOLUTE)
set(unit_dir lib/systemd/system)
foreach(folder bin_dir man_dir doc_dir manual_dir unit_dir)
    cmake_path(ABSOLUTE_PATH ${folder} BASE_DIRECTORY "${prefix}" NORMALIZE)
endforeach()

function(install_text path text)
    message(STATUS "Installing: $ENV{DESTDIR}${path}")
    file(WRITE "$ENV{DESTDIR}${path}" "${text}")
    file(CHMOD "$ENV{DESTDIR}${path}" PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
    set(CMAKE_INSTALL_MANIFEST_FILES ${CMAKE_INSTALL_MANIFEST_FILES} "${path}" PARENT_SCOPE)
endfunction()

file(READ "${packaging}/pulmodesk-server.service.in" unit)
string(CONFIGURE "${unit}" unit @ONLY)
install_text("${unit_dir}/pulmodesk-server.service" "${unit}")

execute_process(COMMAND "${packaging}/../scripts/man-page.sh" "${built_pulmo}" OUTPUT_VARIABLE page COMMAND_ERROR_IS_FATAL ANY)
install_text("${man_dir}/man1/pulmo.1" "${page}")

message(STATUS "Installing: $ENV{DESTDIR}${doc_dir}/manual")
file(RELATIVE_PATH manual_from_doc "${doc_dir}" "${manual_dir}")
file(MAKE_DIRECTORY "$ENV{DESTDIR}${doc_dir}")
file(CREATE_LINK "${manual_from_doc}" "$ENV{DESTDIR}${doc_dir}/manual" SYMBOLIC)
list(APPEND CMAKE_INSTALL_MANIFEST_FILES "${doc_dir}/manual")
