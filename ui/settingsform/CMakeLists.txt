gramscope_layer(
    MOC
    SOURCES
        settingeditor.cpp settingeditor.h
        settingsform.cpp settingsform.h
        valuetitle.cpp valuetitle.h
    USES engine/ingest engine/tuning ui/common
)
