gramscope_layer(
    SOURCES
        counts.cpp
        countslayout.cpp countslayout.h
        csv.cpp
        fields.h
        json.cpp
        jsonrecords.cpp jsonrecords.h
        readers.h
        recordwriter.cpp recordwriter.h
        rows.cpp rows.h
        tablelayout.cpp tablelayout.h
    USES engine/ingest/markup
    LIBRARIES PkgConfig::re2 simdjson::simdjson
)
