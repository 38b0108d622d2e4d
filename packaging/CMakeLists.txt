# Installing, and the Debian package. Everything is found relative to the programs, so any prefix works.

include(CMakePackageConfigHelpers)
set(id io.github.gramscope.Gramscope)
set(data ${CMAKE_INSTALL_DATADIR})
set(docs ${data}/doc/gramscope)

set(pages man/gramscope.1.gz man/gramscope-bundle.1.gz man/gramscope-cli.1.gz)
list(TRANSFORM pages PREPEND ${CMAKE_CURRENT_BINARY_DIR}/)
add_custom_command(
    OUTPUT ${pages}
    COMMAND ${CMAKE_COMMAND} -DCLI=$<TARGET_FILE:gramscope-cli> -DFROM=${CMAKE_CURRENT_SOURCE_DIR}/linux
            -DTO=${CMAKE_CURRENT_BINARY_DIR}/man -P ${CMAKE_CURRENT_SOURCE_DIR}/cmake/ManualPages.cmake
    DEPENDS gramscope-cli cmake/ManualPages.cmake linux/gramscope.1 linux/gramscope-bundle.1 linux/gramscope-cli.1.in
)

# All that is installed, without the tests.
add_custom_target(programs ALL DEPENDS ${pages})
add_dependencies(programs engine gramscope gramscope-bundle gramscope-cli sample)

install(TARGETS gramscope gramscope-bundle gramscope-cli)
install(DIRECTORY ${PROJECT_BINARY_DIR}/share/gramscope DESTINATION share)
install(FILES ${pages} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES linux/${id}.desktop DESTINATION ${data}/applications)
install(FILES linux/${id}.metainfo.xml DESTINATION ${data}/metainfo)
install(FILES linux/${id}.xml DESTINATION ${data}/mime/packages)
install(FILES linux/gramscope-cli.bash DESTINATION ${data}/bash-completion/completions RENAME gramscope-cli)
install(FILES ../resources/icons/gramscope.svg DESTINATION ${data}/icons/hicolor/scalable/apps RENAME ${id}.svg)
install(FILES linux/copyright DESTINATION ${docs})
install(DIRECTORY ../docs/ DESTINATION ${docs})

# The library has a folder of its own, which CMake gives to the programs that link it.
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/Gramscope)
install(TARGETS engine EXPORT GramscopeTargets LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR}/gramscope FILE_SET HEADERS)
install(EXPORT GramscopeTargets NAMESPACE Gramscope:: DESTINATION ${package})
write_basic_package_version_file(GramscopeConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/GramscopeConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/GramscopeConfigVersion.cmake DESTINATION ${package})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME gramscope)
set(CPACK_PACKAGE_CONTACT "Gramscope maintainers <maintainers@gramscope.invalid>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "explorer for text corpora that answers as you type")
set(CPACK_PACKAGE_DESCRIPTION
"Gramscope indexes documents, archives or n-gram counts, and finds any
substring, word pattern, five-gram with wildcards or ranked phrase. It has
concordances, collocates, dispersion plots, and charts for tuning its indexes.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Qt loads these at run time, so they cannot be computed.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-svg-plugins | libqt6svg6 (<< 6.6)")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-noto-cjk, fonts-noto-core, poppler-data, qt6-translations-l10n, qt6-wayland")

configure_file(linux/changelog.in changelog @ONLY)
execute_process(COMMAND gzip -9nf changelog WORKING_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR} COMMAND_ERROR_IS_FATAL ANY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/changelog.gz DESTINATION ${docs})

include(CPack)
