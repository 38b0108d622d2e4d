gramscope_layer(
    SOURCES
        accents.cpp accents.h
        asciiwords.cpp asciiwords.h
        collator.cpp collator.h
        easing.cpp easing.h
        edition.cpp edition.h
        folding.cpp folding.h
        marks.cpp marks.h
        normaliser.cpp normaliser.h
        scripts.cpp scripts.h
        sentences.cpp sentences.h
        tokenizer.cpp tokenizer.h
        utf8.h
    USES engine/settings
    LIBRARIES ICU::i18n ICU::uc PkgConfig::libhwy
)
set_source_files_properties(asciiwords.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
