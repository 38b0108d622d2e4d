gramscope_layer(
    SOURCES
        answer.h
        documentwords.h
        examples.cpp examples.h
        gramtable.h
        hits.cpp hits.h
        kind.cpp kind.h
        nearspellings.cpp nearspellings.h
        ngramcounting.cpp ngramcounting.h
        ngramstretches.cpp ngramstretches.h
        query.cpp query.h
        sampler.cpp sampler.h
        sequencehits.cpp sequencehits.h
        sequencesearch.cpp sequencesearch.h
        sequenceset.cpp sequenceset.h
        stopwords.cpp stopwords.h
        subcorpus.cpp subcorpus.h
        surroundings.cpp surroundings.h
        tokenhits.cpp tokenhits.h
        wordcounting.cpp wordcounting.h
        wordsequence.cpp wordsequence.h
    USES engine/corpus
    LIBRARIES absl::flat_hash_map absl::flat_hash_set absl::inlined_vector
)
