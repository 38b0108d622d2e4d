gramscope_layer(
    SOURCES
        collationranks.cpp collationranks.h
        collocates.cpp collocates.h
        concordance.cpp concordance.h
        dispersion.cpp dispersion.h
        documentlist.cpp documentlist.h
        hitorder.cpp hitorder.h
        keycolumns.cpp keycolumns.h
        line.cpp line.h
        snippet.cpp snippet.h
        tablewriter.cpp tablewriter.h
    USES engine/query
    LIBRARIES ICU::i18n ICU::uc
)
