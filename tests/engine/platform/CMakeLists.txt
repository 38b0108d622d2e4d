gramscope_tests(SOURCES memorytest.cpp processtest.cpp USES engine-platform)
