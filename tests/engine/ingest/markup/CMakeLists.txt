gramscope_tests(SOURCES documentstest.cpp htmltest.cpp xmltest.cpp USES test-ingest PkgConfig::gumbo)
