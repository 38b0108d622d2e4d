gramscope_layer(
    SOURCES
        cellformats.cpp cellformats.h
        ods.cpp
        readers.h
        sheet.cpp sheet.h
        sheetxml.h
        workbook.cpp
        xlsx.cpp
    USES engine/ingest/tables
    LIBRARIES PkgConfig::re2
)
