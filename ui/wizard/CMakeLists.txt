gramscope_layer(
    MOC
    SOURCES buildwizard.h
    USES ui/library
)
