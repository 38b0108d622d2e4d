gramscope_tests(SOURCES dialogstest.cpp USES ui-library test-corpus)
target_compile_definitions(library-ui-tests PRIVATE BUNDLE_PROGRAM="$<TARGET_FILE:gramscope-bundle>")
add_dependencies(library-ui-tests gramscope-bundle)
