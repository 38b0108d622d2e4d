gramscope_layer(
    SOURCES
        format.cpp format.h
        isolated.cpp isolated.h
        limits.h
        note.h
        options.cpp options.h
        patterns.h
        sink.h
        stream.cpp stream.h
        strings.h
    USES engine/store engine/text
)
