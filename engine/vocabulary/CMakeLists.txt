gramscope_layer(
    SOURCES
        buildinput.h
        countedwords.cpp countedwords.h
        foldedwords.cpp foldedwords.h
        frequencies.h
        layout.h
        numbering.cpp numbering.h
        refolding.cpp refolding.h
        spellingtable.cpp spellingtable.h
        stringsort.cpp stringsort.h
        vocabulary.cpp vocabulary.h
        wordmap.cpp wordmap.h
    USES engine/documents
    LIBRARIES PkgConfig::libxxhash
)
