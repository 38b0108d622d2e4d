gramscope_layer(
    SOURCES
        identify.cpp identify.h
    USES engine/ingest/lines engine/ingest/tables
    LIBRARIES PkgConfig::re2
)
