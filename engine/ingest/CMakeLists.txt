# From the bottom up.
add_subdirectory(base)
add_subdirectory(encodings)
add_subdirectory(containers)
add_subdirectory(reading)
add_subdirectory(markup)
add_subdirectory(pdf)
add_subdirectory(tables)
add_subdirectory(sheets)
add_subdirectory(lines)
add_subdirectory(messages)
add_subdirectory(rtf)
add_subdirectory(recognition)

gramscope_layer(
    SOURCES
        estimate.cpp
        fieldtable.cpp fieldtable.h
        filereader.cpp filereader.h
        ingest.cpp ingest.h
        inputsettings.cpp inputsettings.h
        measure.cpp measure.h
        survey.cpp survey.h
    USES engine/ingest/pdf engine/ingest/recognition
    LIBRARIES absl::flat_hash_map
)
