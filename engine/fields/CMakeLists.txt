gramscope_layer(
    SOURCES
        builder.cpp builder.h
        filter.cpp filter.h
        filtertext.cpp filtertext.h
        gathering.cpp gathering.h
        layout.h
        namepattern.cpp namepattern.h
        table.cpp table.h
        type.cpp type.h
    USES engine/vocabulary
)
