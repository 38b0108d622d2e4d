gramscope_layer(
    SOURCES
        analysispage.cpp analysispage.h
        documentsview.cpp documentsview.h
        fieldchooser.cpp fieldchooser.h
        keywordsview.cpp keywordsview.h
        scopebar.cpp scopebar.h
    USES ui/panes
    MOC
)
