gramscope_tests(SOURCES rtftest.cpp USES test-ingest)
