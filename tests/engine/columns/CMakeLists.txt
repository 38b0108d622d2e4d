gramscope_tests(SOURCES layoutstest.cpp runningwordstest.cpp tokenstest.cpp USES test-corpus)
