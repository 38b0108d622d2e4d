gramscope_layer(
    SOURCES answer.h builder.h index.h
    USES engine/vocabulary
)
