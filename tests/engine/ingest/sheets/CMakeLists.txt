gramscope_tests(SOURCES sheetstest.cpp USES test-ingest)
