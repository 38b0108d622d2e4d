gramscope_tests(
    SOURCES buildtest.cpp concurrencytest.cpp damagetest.cpp faulttest.cpp foldingtest.cpp formattest.cpp
        sourcestest.cpp
    USES engine-analysis engine-bundle test-corpus
)
add_dependencies(corpus-tests gramscope-bundle)
target_compile_definitions(corpus-tests PRIVATE GRAMSCOPE_FORMAT_2="${CMAKE_CURRENT_SOURCE_DIR}/format2")
