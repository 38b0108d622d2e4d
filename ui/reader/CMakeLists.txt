gramscope_layer(
    SOURCES excerpt.cpp excerpt.h reader.cpp reader.h textview.cpp textview.h
    USES ui/models
    MOC
)
