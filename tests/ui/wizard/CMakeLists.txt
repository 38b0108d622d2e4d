gramscope_tests(SOURCES wizardtest.cpp USES ui-wizard test-corpus)
