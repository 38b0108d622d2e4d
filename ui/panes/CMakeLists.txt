gramscope_layer(
    SOURCES
        completion.cpp completion.h
        querybox.cpp querybox.h
        querylists.cpp querylists.h
        searchbar.cpp searchbar.h
        searchpane.cpp searchpane.h
        statusline.cpp statusline.h
        syntaxcard.cpp syntaxcard.h
    USES ui/views
    MOC
)
