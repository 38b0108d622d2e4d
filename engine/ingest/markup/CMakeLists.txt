gramscope_layer(
    SOURCES
        html.cpp
        htmltree.cpp htmltree.h
        markup.h
        office.cpp
        package.cpp package.h
        readers.h
        xml.cpp
        xmldevice.cpp xmldevice.h
        xmlprolog.cpp xmlprolog.h
        xmlreader.cpp xmlreader.h
    USES engine/ingest/containers engine/ingest/reading
    LIBRARIES PkgConfig::gumbo PkgConfig::re2
)
