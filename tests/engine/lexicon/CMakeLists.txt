gramscope_tests(SOURCES lexicontest.cpp patterntest.cpp USES engine-lexicon)
