gramscope_layer(
    SOURCES
        rtf.cpp rtf.h
        rtfcharacters.cpp rtfcharacters.h
        rtflexer.cpp rtflexer.h
        rtfwords.cpp rtfwords.h
    USES engine/ingest/encodings engine/ingest/reading
)
