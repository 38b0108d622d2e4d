gramscope_layer(
    SOURCES
        boundarycursor.h
        collection.cpp collection.h
        layout.h
        metadata.cpp metadata.h
        shard.cpp shard.h
        sharednames.cpp sharednames.h
        storedfolding.h
        writer.cpp writer.h
    USES engine/store engine/text
    LIBRARIES simdjson::simdjson
)
