gramscope_layer(
    SOURCES
        annotationwriter.cpp annotationwriter.h
        attribute.cpp attribute.h
        bitmap.cpp bitmap.h
        builder.cpp builder.h
        codecounter.cpp codecounter.h
        columnbuilder.cpp columnbuilder.h
        columnencoder.h
        cutting.cpp cutting.h
        extents.cpp extents.h
        format1.cpp format1.h
        layout.h
        lemmalist.cpp lemmalist.h
        sharedcodes.cpp sharedcodes.h
        spellingcounts.cpp spellingcounts.h
        statedtokens.cpp statedtokens.h
        storedwords.cpp storedwords.h
        structurewriter.h
        tokenreader.cpp tokenreader.h
        tokens.cpp tokens.h
        valuescanner.cpp valuescanner.h
        wordcolumn.cpp wordcolumn.h
        wordcounter.h
        wordreader.cpp wordreader.h
    USES engine/vocabulary
    LIBRARIES absl::flat_hash_map
)
