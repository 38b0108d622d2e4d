gramscope_layer(
    SOURCES answer.h builder.h density.h index.h
    USES engine/documents
)
