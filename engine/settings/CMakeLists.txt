gramscope_layer(
    SOURCES
        readingfile.cpp readingfile.h
        rows/build.cpp rows/cql.cpp rows/input.cpp rows/lexicon.cpp rows/ngram.cpp rows/phrase.cpp
        rows/rows.h rows/substring.cpp rows/text.cpp
        setting.cpp setting.h settings.cpp settings.h table.cpp table.h
    USES engine/core
)
