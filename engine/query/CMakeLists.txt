gramscope_layer(
    SOURCES
        answer.h
        hits.cpp hits.h
        kind.cpp kind.h
        query.cpp query.h
        sampler.cpp sampler.h
        sequencehits.cpp sequencehits.h
        sequencesearch.cpp sequencesearch.h
        sequenceset.cpp sequenceset.h
        surroundings.cpp surroundings.h
        wordsequence.cpp wordsequence.h
    USES engine/corpus
    LIBRARIES absl::flat_hash_set absl::inlined_vector
)
