gramscope_layer(
    SOURCES
        answer.h
        attributeindex.cpp attributeindex.h
        automaton.cpp automaton.h
        borrowedlist.cpp borrowedlist.h
        boundaries.cpp boundaries.h
        builder.cpp builder.h
        completion.cpp completion.h
        hitsieve.h
        index.cpp index.h
        labelwalker.cpp labelwalker.h
        layout.h
        lookup.cpp lookup.h
        parser.cpp parser.h
        plan.cpp plan.h
        program.cpp program.h
        querytext.cpp querytext.h
        reading.cpp reading.h
        search.cpp search.h
        source.h
        sweep.cpp sweep.h
        syntax.h
        testbits.cpp testbits.h
        tests.cpp tests.h
        walker.cpp walker.h
    USES engine/columns engine/fields engine/lexicon
)
