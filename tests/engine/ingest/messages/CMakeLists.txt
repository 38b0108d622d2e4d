gramscope_tests(SOURCES mailtest.cpp warctest.cpp USES test-ingest)
