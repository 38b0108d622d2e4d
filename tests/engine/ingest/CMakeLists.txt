gramscope_tests(
    SOURCES
        containerstest.cpp countstest.cpp documentstest.cpp encodingstest.cpp recordstest.cpp
        fixtures.cpp fixtures.h
    USES engine-ingest ICU::uc PkgConfig::libarchive
)
