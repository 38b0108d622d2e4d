gramscope_layer(
    SOURCES
        # The contract
        answer.h builder.h density.h explanation.h index.h
        # Shared by building and searching
        density.cpp
        foldedtext.cpp foldedtext.h
        gramtree.cpp gramtree.h
        kernels.cpp kernels.h
        layout.h
        # Building
        buckets.cpp buckets.h
        builder.cpp
        columndictionary.cpp columndictionary.h
        gramgrower.cpp gramgrower.h
        growntree.cpp growntree.h
        options.cpp options.h
        postingswriter.cpp postingswriter.h
        shardwriter.cpp shardwriter.h
        treewriter.cpp treewriter.h
        # Searching
        candidates.cpp candidates.h
        index.cpp
        inspection.cpp inspection.h
        needle.cpp needle.h
        pager.cpp pager.h
        part.cpp part.h
        partsearch.cpp partsearch.h
        postings.cpp postings.h
        querygrams.cpp querygrams.h
        scanner.cpp scanner.h
        seeker.h
        shardindex.cpp shardindex.h
        # Loose matching and accents
        easedneedle.cpp easedneedle.h
        easedseeker.cpp easedseeker.h
        spellings.cpp spellings.h
        # Regular expressions
        expressionscanner.cpp expressionscanner.h
        expressionseeker.cpp expressionseeker.h
    USES engine/documents engine/regex
    LIBRARIES absl::flat_hash_map PkgConfig::libhwy
)
set_source_files_properties(kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
