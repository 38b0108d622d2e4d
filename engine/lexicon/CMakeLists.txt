gramscope_layer(
    SOURCES answer.h builder.h explanation.h index.h
    USES engine/vocabulary
)
