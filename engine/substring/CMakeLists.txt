gramscope_layer(
    SOURCES answer.h builder.h density.cpp density.h explanation.h index.h layout.h
    USES engine/documents
)
