gramscope_layer(
    SOURCES
        pdf.cpp pdf.h
    USES engine/ingest/reading
    LIBRARIES PkgConfig::poppler-cpp
)
