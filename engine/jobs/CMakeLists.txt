gramscope_layer(
    SOURCES job.cpp job.h lazy.h parallel.cpp parallel.h runner.cpp runner.h ticker.h
    USES engine/platform
    LIBRARIES Threads::Threads
    MOC
)
