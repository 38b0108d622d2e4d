gramscope_layer(
    SOURCES
        completionlist.cpp completionlist.h
        optionbar.cpp optionbar.h
        querybox.cpp querybox.h
        querylists.cpp querylists.h
        searchbar.cpp searchbar.h
        searchpane.cpp searchpane.h
        statusline.cpp statusline.h
        syntaxcard.cpp syntaxcard.h
        tokenbuilder.cpp tokenbuilder.h
    USES ui/views
    MOC
)
