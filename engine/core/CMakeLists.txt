gramscope_layer(
    SOURCES
        cell.h
        checkedspan.h
        choice.cpp choice.h
        completion.h
        documentchoice.h
        error.cpp error.h
        ids.h
        indexkind.cpp indexkind.h
        languages.cpp languages.h
        qstrings.h
        query.cpp query.h
        savefile.cpp savefile.h
        structure.h
        textfile.cpp textfile.h
        textmeasures.h
        tr.h
)
