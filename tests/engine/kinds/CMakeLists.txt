gramscope_tests(SOURCES switchestest.cpp USES test-corpus)
