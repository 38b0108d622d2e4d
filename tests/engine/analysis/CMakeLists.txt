gramscope_tests(SOURCES concordancetest.cpp measurestest.cpp tablewritertest.cpp USES engine-analysis test-corpus)
