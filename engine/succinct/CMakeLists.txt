gramscope_layer(
    SOURCES
        bitreader.h
        bits.h
        bitwriter.h
        gapcodes.cpp
        gapcodes.h
        packedarray.h
        rawvector.h
        setkernels.cpp
        setkernels.h
        varint.h
    USES engine/core
    LIBRARIES PkgConfig::libhwy
)
set_source_files_properties(setkernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
