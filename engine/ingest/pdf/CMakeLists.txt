gramscope_layer(
    SOURCES
        blocks.cpp blocks.h
        extraction.cpp extraction.h
        flow.cpp flow.h
        hyphens.cpp hyphens.h
        letters.cpp letters.h
        lines.cpp lines.h
        margins.cpp margins.h
        pdf.cpp pdf.h
        properties.cpp properties.h
    USES engine/ingest/encodings engine/ingest/reading
    LIBRARIES ICU::uc PkgConfig::poppler-cpp
)
