gramscope_layer(
    SOURCES
        archive.cpp archive.h
        containers.cpp containers.h
        expansion.cpp expansion.h
        folders.cpp folders.h
        gzip.cpp gzip.h
    USES engine/ingest/encodings
    LIBRARIES PkgConfig::libarchive PkgConfig::zlib
)
