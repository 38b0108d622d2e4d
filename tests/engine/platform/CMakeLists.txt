gramscope_tests(SOURCES memorytest.cpp USES engine-platform)
