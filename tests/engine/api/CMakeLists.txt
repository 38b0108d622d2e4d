gramscope_tests(SOURCES librarytest.cpp USES engine test-corpus)
