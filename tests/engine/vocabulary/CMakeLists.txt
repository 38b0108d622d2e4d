gramscope_tests(SOURCES vocabularytest.cpp USES engine-vocabulary)
