include(GNUInstallDirs)

set(packaging ${PROJECT_SOURCE_DIR}/packaging)

# The programs look for ../share/pulmodesk from their own folder, whatever the other folders are.
cmake_path(APPEND CMAKE_INSTALL_BINDIR ../share/pulmodesk OUTPUT_VARIABLE own_share)
cmake_path(NORMAL_PATH own_share)

install(TARGETS pulmo pulmodesk)
install(DIRECTORY ${PROJECT_BINARY_DIR}/share/pulmodesk/ ${PROJECT_SOURCE_DIR}/resources/samples DESTINATION ${own_share})
install(FILES ${packaging}/pulmodesk.desktop DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/applications)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/pulmodesk.svg DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/icons/hicolor/scalable/apps)
install(FILES ${packaging}/org.example.pulmodesk.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/metainfo)
install(FILES ${packaging}/man/pulmodesk.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
# systemd reads lib, and never lib64 or a multiarch folder.
install(FILES ${packaging}/pulmodesk.sysusers DESTINATION lib/sysusers.d RENAME pulmodesk.conf)

install(CODE "
    set(packaging [[${packaging}]])
    set(built_pulmo [[$<TARGET_FILE:pulmo>]])
    set(bin_dir [[${CMAKE_INSTALL_BINDIR}]])
    set(man_dir [[${CMAKE_INSTALL_MANDIR}]])
    set(doc_dir [[${CMAKE_INSTALL_DATAROOTDIR}/doc/pulmodesk]])
    set(manual_dir [[${own_share}/manual]])")
install(SCRIPT ${PROJECT_SOURCE_DIR}/cmake/InstallGenerated.cmake)
