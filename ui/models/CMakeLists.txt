gramscope_layer(
    SOURCES
        arrangedrows.cpp arrangedrows.h
        chartedresult.h
        collocaterows.cpp collocaterows.h
        concordancerows.cpp concordancerows.h
        dispersionrows.cpp dispersionrows.h
        documentrows.cpp documentrows.h
        frequencyrows.cpp frequencyrows.h
        keywordrows.cpp keywordrows.h
        linemarks.cpp linemarks.h
        listing.cpp listing.h
        ngramrows.cpp ngramrows.h
        pagedmodel.cpp pagedmodel.h
        phraserows.cpp phraserows.h
        place.cpp place.h
        resultrow.cpp resultrow.h
        rowexport.cpp rowexport.h
        rowsource.cpp rowsource.h
        typedtext.cpp typedtext.h
        wordrows.cpp wordrows.h
    USES engine/analysis engine/kinds ui/charts
    MOC
)
