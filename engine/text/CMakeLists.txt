gramscope_layer(
    SOURCES
        folding.cpp folding.h
        normaliser.cpp normaliser.h
        sentences.cpp sentences.h
        tokenizer.cpp tokenizer.h
        utf8.h
    USES engine/settings
    LIBRARIES ICU::uc
)
