gramscope_layer(
    SOURCES
        builder.cpp builder.h
        filter.cpp filter.h
        layout.h
        table.cpp table.h
        type.cpp type.h
    USES engine/vocabulary
)
