gramscope_layer(
    SOURCES
        byteformat.cpp byteformat.h
        identify.cpp identify.h
        textformat.cpp textformat.h
    USES engine/ingest/lines engine/ingest/messages engine/ingest/rtf engine/ingest/sheets
    LIBRARIES PkgConfig::re2
)
