gramscope_layer(
    SOURCES
        analysispage.cpp analysispage.h
        documentsview.cpp documentsview.h
        fieldchooser.cpp fieldchooser.h
        functionwords.cpp functionwords.h
        keywordsview.cpp keywordsview.h
        scopebar.cpp scopebar.h
    USES ui/panes
    MOC
)
