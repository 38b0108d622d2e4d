gramscope_layer(
    SOURCES
        checksum.cpp checksum.h
        externalsort.cpp externalsort.h
        fileset.cpp fileset.h
        filewriter.cpp filewriter.h
        format.h
        manifest.cpp manifest.h
        mappedfile.cpp mappedfile.h
        output.cpp output.h
        readahead.cpp readahead.h
        scratchfile.cpp scratchfile.h
        snapshot.cpp snapshot.h
        spool.h
        transaction.cpp transaction.h
    USES engine/jobs engine/succinct
    LIBRARIES PkgConfig::libhwy-contrib PkgConfig::libhwy PkgConfig::libxxhash
)
