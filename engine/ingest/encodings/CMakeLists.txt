gramscope_layer(
    SOURCES
        converter.cpp converter.h
        decoder.cpp decoder.h
        encodings.cpp encodings.h
        oddness.cpp oddness.h
    USES engine/ingest/base
    LIBRARIES ICU::i18n ICU::uc PkgConfig::re2 PkgConfig::uchardet simdjson::simdjson
)
