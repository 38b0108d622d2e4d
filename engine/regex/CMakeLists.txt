gramscope_layer(
    SOURCES
        automaton.cpp automaton.h
        characterset.cpp characterset.h
        finder.cpp finder.h
        parser.cpp parser.h
        pieces.cpp pieces.h
        program.cpp program.h
        syntax.h
    USES engine/text
    LIBRARIES absl::flat_hash_map ICU::uc
)
