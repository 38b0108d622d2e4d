gramscope_layer(MOC SOURCES densitychart.h USES engine/tuning LIBRARIES Qt6::Charts Qt6::Svg)
