find_package(rapidcheck REQUIRED)
add_custom_target(engine-tests)

# gramscope_tests(SOURCES ... USES target...)
#
# The folder tests/engine/store becomes the program store-tests; tests/ui/panes, panes-ui-tests. Each
# NAMEtest.cpp holds one class NameTest, which CTest runs as store/NAME, with the label engine or ui.
function(gramscope_tests)
    cmake_parse_arguments(arg "" "" "SOURCES;USES" ${ARGN})
    cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME group)
    set(main test-main)
    if(CMAKE_CURRENT_SOURCE_DIR MATCHES "/tests/ui/[a-z]+$")
        set(group ${group}-ui)
        set(main test-main-ui)
        set(widgets WIDGETS)
    endif()

    add_executable(${group}-tests ${arg_SOURCES})
    target_link_libraries(${group}-tests PRIVATE ${main} ${arg_USES})
    set_target_properties(${group}-tests PROPERTIES
        AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
    # Optimising tests takes longer than it saves.
    gramscope_precompile(${group}-tests ${widgets} UNOPTIMISED)

    string(REGEX REPLACE ".*/tests/([a-z]+).*" "\\1" part ${CMAKE_CURRENT_SOURCE_DIR})
    if(part STREQUAL "engine")
        add_dependencies(engine-tests ${group}-tests)
    endif()

    foreach(source IN LISTS arg_SOURCES)
        if(source MATCHES "^(.+)test\\.cpp$")
            add_test(NAME ${group}/${CMAKE_MATCH_1} COMMAND ${group}-tests ${CMAKE_MATCH_1})
            set_tests_properties(${group}/${CMAKE_MATCH_1} PROPERTIES TIMEOUT 1200 LABELS ${part})
        endif()
    endforeach()
endfunction()

add_subdirectory(support)

file(GLOB lists CONFIGURE_DEPENDS app/CMakeLists.txt benchmark/CMakeLists.txt engine/*/CMakeLists.txt
     engine/ingest/*/CMakeLists.txt fuzz/CMakeLists.txt ui/*/CMakeLists.txt)
foreach(list IN LISTS lists)
    cmake_path(GET list PARENT_PATH folder)
    add_subdirectory(${folder})
endforeach()
