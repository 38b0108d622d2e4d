gramscope_tests(SOURCES densitytest.cpp percentiletest.cpp trialtest.cpp USES engine-tuning test-corpus)
