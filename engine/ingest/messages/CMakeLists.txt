gramscope_layer(
    SOURCES
        httpbody.cpp httpbody.h
        mail.cpp
        messageheaders.cpp messageheaders.h
        messagewriter.cpp messagewriter.h
        mime.cpp mime.h
        readers.h
        warc.cpp
    USES engine/ingest/markup
    LIBRARIES PkgConfig::gmime-3.0 PkgConfig::libbrotlidec PkgConfig::re2
)
