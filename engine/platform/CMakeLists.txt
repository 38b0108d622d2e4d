gramscope_layer(
    SOURCES
        files.cpp files.h
        memory.cpp memory.h
        process.cpp process.h
    USES engine/core
)
