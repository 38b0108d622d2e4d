gramscope_layer(
    MOC
    SOURCES
        advancedpage.cpp advancedpage.h
        buildingpage.cpp buildingpage.h
        buildplan.h
        buildwizard.cpp buildwizard.h
        choiceboxes.cpp choiceboxes.h
        contentspage.cpp contentspage.h
        countspage.cpp countspage.h
        detailspage.cpp detailspage.h
        fieldsform.cpp fieldsform.h
        planpage.cpp planpage.h
        previewpanel.cpp previewpanel.h
        sourcespage.cpp sourcespage.h
    USES ui/charts ui/library ui/settingsform
)
