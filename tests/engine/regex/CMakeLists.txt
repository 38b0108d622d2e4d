gramscope_tests(SOURCES regextest.cpp USES engine-regex)
