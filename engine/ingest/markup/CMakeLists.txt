gramscope_layer(
    SOURCES
        alto.cpp
        docbook.cpp
        docx.cpp
        epub.cpp
        fieldfinder.cpp fieldfinder.h
        flow.cpp flow.h
        folia.cpp
        html.cpp
        htmlelement.cpp htmlelement.h
        htmlfields.cpp htmlfields.h
        htmlmarks.cpp htmlmarks.h
        htmlsource.cpp htmlsource.h
        htmltree.cpp htmltree.h
        jats.cpp
        markup.h
        odt.cpp
        office.cpp office.h
        package.cpp package.h
        pagexml.cpp
        readers.h
        relationships.cpp relationships.h
        roles.cpp roles.h
        seam.cpp seam.h
        statedtoken.cpp statedtoken.h
        tei.cpp
        teitokens.cpp teitokens.h
        vocabulary.h
        wordvocabulary.cpp wordvocabulary.h
        xml.cpp
        xmldevice.cpp xmldevice.h
        xmlelement.h
        xmlextractor.cpp xmlextractor.h
        xmlprolog.cpp xmlprolog.h
        xmlreader.cpp xmlreader.h
    USES engine/ingest/containers engine/ingest/reading
    LIBRARIES ICU::uc PkgConfig::gumbo PkgConfig::re2
)
