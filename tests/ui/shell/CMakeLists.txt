gramscope_tests(
    SOURCES
        accessibilitytest.cpp
        annotationtest.cpp
        concordancetest.cpp
        firstruntest.cpp
        lessonstest.cpp
        linkstest.cpp
        markstest.cpp
        matchingtest.cpp
        panestest.cpp
        readingtest.cpp
        scopetest.cpp
        sessiontest.cpp
        windowdriver.cpp windowdriver.h
        windowtest.cpp
    USES test-corpus ui-shell
)
target_link_libraries(shell-ui-tests PRIVATE resources-translations)
add_dependencies(shell-ui-tests sample)
target_compile_definitions(shell-ui-tests PRIVATE
    GRAMSCOPE_RELEASE_1_SESSION="${CMAKE_CURRENT_SOURCE_DIR}/release1/session.json"
    GRAMSCOPE_SAMPLE="${PROJECT_BINARY_DIR}/share/gramscope/sample.gramscope")
