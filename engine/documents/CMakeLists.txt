gramscope_layer(
    SOURCES collection.cpp collection.h layout.h shard.cpp shard.h writer.cpp writer.h
    USES engine/store engine/text
)
