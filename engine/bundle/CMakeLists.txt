gramscope_layer(
    SOURCES
        archiver.cpp archiver.h
        bundle.h
        layout.h
        pack.cpp
        unpack.cpp
    USES engine/corpus
)
