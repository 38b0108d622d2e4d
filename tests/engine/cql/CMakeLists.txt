gramscope_tests(
    SOURCES attributestest.cpp cqltest.cpp languagetest.cpp randomquery.cpp randomquery.h
    USES engine-analysis test-corpus
)
