gramscope_layer(
    SOURCES
        alignedtext.cpp alignedtext.h
        collationkeys.cpp collationkeys.h
        collationranks.cpp collationranks.h
        collocates.cpp collocates.h
        comparison.cpp comparison.h
        concordance.cpp concordance.h
        dispersion.cpp dispersion.h
        documentlist.cpp documentlist.h
        frequency.cpp frequency.h
        glosses.cpp glosses.h
        hitlist.cpp hitlist.h
        hitorder.cpp hitorder.h
        keycolumns.cpp keycolumns.h
        keyness.cpp keyness.h
        keyreader.cpp keyreader.h
        keytexts.cpp keytexts.h
        keywords.cpp keywords.h
        line.cpp line.h
        snippet.cpp snippet.h
        tablefile.cpp tablefile.h
        tablewriter.cpp tablewriter.h
        workbook.cpp workbook.h
    USES engine/query
    LIBRARIES absl::flat_hash_map ICU::uc PkgConfig::libarchive
)
