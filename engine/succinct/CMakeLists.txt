gramscope_layer(
    SOURCES
        bitkernels.cpp
        bitkernels.h
        bitreader.h
        bits.h
        bitwriter.h
        eliasfano.h
        gallop.h
        gapcodes.cpp
        gapcodes.h
        leastkeeper.h
        lists.h
        packedarray.h
        rankedbits.h
        rawvector.h
        risingblock.cpp
        risingblock.h
        setkernels.cpp
        setkernels.h
        varint.h
        vectorsort.cpp
        vectorsort.h
    USES engine/core
    LIBRARIES PkgConfig::libhwy PkgConfig::libhwy-contrib
)
set_source_files_properties(bitkernels.cpp risingblock.cpp setkernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
