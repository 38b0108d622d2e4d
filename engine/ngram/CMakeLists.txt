gramscope_layer(
    SOURCES
        answer.h
        buckettrie.cpp buckettrie.h
        bucketwriter.cpp bucketwriter.h
        builder.cpp builder.h
        counting.cpp counting.h
        format1.cpp format1.h
        glimpse.cpp glimpse.h
        groups.cpp groups.h
        heavynodes.h
        index.cpp index.h
        layout.h
        minima.cpp minima.h
        narrowing.h
        parser.cpp parser.h
        pattern.cpp pattern.h
        rankstream.cpp rankstream.h
        rowsource.cpp rowsource.h
        search.cpp search.h
        selection.cpp selection.h
        slots.cpp slots.h
        table.h
        trace.h
        trie.h
        wordorders.cpp wordorders.h
        workspace.cpp workspace.h
        writers.cpp writers.h
    USES engine/lexicon
    LIBRARIES absl::flat_hash_map
)
