gramscope_tests(SOURCES jobtest.cpp USES engine-jobs)
