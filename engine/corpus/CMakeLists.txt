gramscope_layer(
    SOURCES
        build.h
        corpus.h
        info.h
        maintenance.h
        variant.h
    USES engine/ingest engine/ngram engine/phrase engine/substring
)
