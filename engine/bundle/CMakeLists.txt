gramscope_layer(
    SOURCES bundle.h
    USES engine/corpus
)
