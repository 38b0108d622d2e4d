gramscope_tests(
    SOURCES chattest.cpp linestest.cpp subtitlestest.cpp taggedtest.cpp verticaltest.cpp
    USES test-ingest
)
