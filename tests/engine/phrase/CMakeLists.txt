gramscope_tests(SOURCES phrasetest.cpp scan.cpp scan.h USES engine-phrase)
