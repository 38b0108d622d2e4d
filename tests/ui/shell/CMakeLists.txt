gramscope_tests(
    SOURCES
        annotationtest.cpp
        concordancetest.cpp
        firstruntest.cpp
        linkstest.cpp
        matchingtest.cpp
        panestest.cpp
        readingtest.cpp
        scopetest.cpp
        sessiontest.cpp
        windowdriver.cpp windowdriver.h
    USES test-corpus ui-shell
)
add_dependencies(shell-ui-tests sample)
target_compile_definitions(shell-ui-tests PRIVATE
    GRAMSCOPE_SAMPLE="${PROJECT_BINARY_DIR}/share/gramscope/sample.gramscope")
