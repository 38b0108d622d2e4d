gramscope_layer(SOURCES presets.cpp presets.h query.cpp query.h USES engine/corpus)
