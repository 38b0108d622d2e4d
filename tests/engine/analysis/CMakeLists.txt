gramscope_tests(
    SOURCES
        comparingtest.cpp concordancetest.cpp measurestest.cpp sortingtest.cpp subcorpustest.cpp tablewritertest.cpp
    USES engine-analysis test-corpus
)
