gramscope_tests(SOURCES recognitiontest.cpp USES test-ingest)
