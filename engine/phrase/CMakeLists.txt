gramscope_layer(
    SOURCES
        answer.h
        bm25.h
        builder.cpp builder.h
        condition.cpp condition.h
        cover.cpp cover.h
        documentmap.h
        index.cpp index.h
        layout.h
        listwriter.cpp listwriter.h
        matching.cpp matching.h
        neighbours.h
        ngramchoice.cpp ngramchoice.h
        ngramscheme.cpp ngramscheme.h
        occurrences.cpp occurrences.h
        parser.cpp parser.h
        plan.cpp plan.h
        postings.cpp postings.h
        ranking.cpp ranking.h
        segment.cpp segment.h
        segmentwords.cpp segmentwords.h
        spanfinder.cpp spanfinder.h
        trace.h
    USES engine/columns
)
