gramscope_tests(SOURCES dialogstest.cpp USES ui-library test-corpus)
add_dependencies(library-ui-tests gramscope-bundle)
