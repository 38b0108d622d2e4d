gramscope_layer(
    SOURCES
        dates.cpp dates.h
        draft.cpp draft.h
        gutenberg.cpp gutenberg.h
        prose.cpp prose.h
        reading.cpp reading.h
    USES engine/ingest/base
    LIBRARIES PkgConfig::re2
)
