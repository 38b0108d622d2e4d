gramscope_tests(SOURCES linestest.cpp USES test-ingest)
