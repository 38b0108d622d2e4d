gramscope_tests(
    SOURCES
        documentstest.cpp gutenbergtest.cpp htmltest.cpp htmltexttest.cpp officetest.cpp teitest.cpp
        vocabulariestest.cpp xmltest.cpp
    USES test-ingest PkgConfig::gumbo
)
