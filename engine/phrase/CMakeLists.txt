gramscope_layer(
    SOURCES answer.h builder.h index.h trace.h
    USES engine/vocabulary
)
