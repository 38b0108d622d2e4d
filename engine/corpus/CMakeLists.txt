gramscope_layer(
    SOURCES
        build.cpp build.h
        corpus.cpp corpus.h
        edit.cpp
        indexer.cpp indexer.h
        info.cpp info.h
        intake.cpp intake.h
        layout.cpp layout.h
        maintenance.cpp maintenance.h
        metadata.cpp metadata.h
        sources.cpp sources.h
        space.cpp space.h
        update.cpp update.h
        variant.cpp variant.h
    USES engine/cql engine/ingest engine/ngram engine/phrase engine/substring
)
