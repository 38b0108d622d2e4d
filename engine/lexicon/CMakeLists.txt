gramscope_layer(
    SOURCES
        accentedwords.cpp accentedwords.h
        answer.h
        asciipattern.cpp asciipattern.h
        builder.cpp builder.h
        collation.cpp collation.h
        explanation.h
        gramtable.cpp gramtable.h
        index.cpp index.h
        layout.h
        matcher.cpp matcher.h
        merger.cpp merger.h
        outline.cpp outline.h
        pattern.cpp pattern.h
        plan.cpp plan.h
        ranking.cpp ranking.h
        search.cpp search.h
        specialletters.cpp specialletters.h
        starpattern.cpp starpattern.h
    USES engine/regex engine/vocabulary
    LIBRARIES absl::flat_hash_map ICU::uc
)
