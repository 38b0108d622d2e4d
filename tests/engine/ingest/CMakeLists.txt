add_library(test-ingest STATIC fixtures.cpp fixtures.h)
target_link_libraries(test-ingest PUBLIC test-support engine-ingest PRIVATE ICU::uc PkgConfig::libarchive)
gramscope_precompile(test-ingest UNOPTIMISED)

gramscope_tests(
    SOURCES containerstest.cpp countstest.cpp encodingstest.cpp pdfmaker.cpp pdfmaker.h pdftest.cpp pdftexttest.cpp recordstest.cpp
    USES test-ingest
)
