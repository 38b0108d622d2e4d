gramscope_layer(
    SOURCES
        collocates.h
        concordance.h
        dispersion.h
        hits.h
        snippet.h
        tablewriter.cpp tablewriter.h
        target.h
    USES engine/corpus
)
