gramscope_layer(
    SOURCES
        chat.cpp
        chatspeech.cpp chatspeech.h
        columns.cpp columns.h
        conllu.cpp
        conllucomments.cpp conllucomments.h
        leipzig.cpp
        readers.h
        subtitles.cpp
        tagged.cpp
        taggedlayout.cpp taggedlayout.h
        tagsets.cpp tagsets.h
        text.cpp
        tokenwriter.cpp tokenwriter.h
        vertical.cpp
    USES engine/ingest/markup
    LIBRARIES PkgConfig::re2
)
