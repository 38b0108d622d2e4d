gramscope_layer(
    SOURCES
        cqlkind.cpp cqlkind.h
        kinds.cpp kinds.h
        lexiconkind.cpp lexiconkind.h
        ngramkind.cpp ngramkind.h
        phrasehits.cpp phrasehits.h
        phrasekind.cpp phrasekind.h
        substringhits.cpp substringhits.h
        substringkind.cpp substringkind.h
        wildcards.h
    USES engine/query
    LIBRARIES absl::flat_hash_map absl::flat_hash_set absl::inlined_vector
)
