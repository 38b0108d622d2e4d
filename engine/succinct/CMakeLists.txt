gramscope_layer(
    SOURCES
        bits.h
        bitwriter.h
        packedarray.h
        varint.h
    USES engine/core
    LIBRARIES PkgConfig::libhwy
)
