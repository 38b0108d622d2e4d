gramscope_layer(
    SOURCES
        bench.cpp bench.h
        latencylog.cpp latencylog.h
        measurement.cpp measurement.h
        percentiles.cpp percentiles.h
        presets.cpp presets.h
        querydrawer.cpp querydrawer.h
        study.cpp study.h
        sweeps.cpp sweeps.h
        trial.cpp trial.h
        triallog.cpp triallog.h
        workload.cpp workload.h
    USES engine/kinds
)
