gramscope_layer(
    SOURCES
        codepages.cpp codepages.h
        converter.cpp converter.h
        decoder.cpp decoder.h
        encodings.cpp encodings.h
        legibility.cpp legibility.h
        oddness.cpp oddness.h
    USES engine/ingest/base
    LIBRARIES ICU::i18n ICU::uc PkgConfig::re2 PkgConfig::uchardet simdjson::simdjson
)
