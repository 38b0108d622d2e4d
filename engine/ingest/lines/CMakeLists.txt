gramscope_layer(
    SOURCES
        conllu.cpp
        leipzig.cpp
        readers.h
        text.cpp
        vertical.cpp
    USES engine/ingest/markup
    LIBRARIES PkgConfig::re2
)
