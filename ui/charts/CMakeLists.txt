gramscope_layer(
    SOURCES
        chart.cpp chart.h
        densitychart.cpp densitychart.h
        figure.cpp figure.h
        fingerprintfigure.cpp fingerprintfigure.h
        legend.cpp legend.h
        matrixview.cpp matrixview.h
        plot.cpp plot.h
        plotitem.cpp plotitem.h
        plotpainting.cpp
        plotview.cpp plotview.h
        relay.h
        scale.cpp scale.h
        wordgraph.cpp wordgraph.h
    USES engine/analysis ui/common
    LIBRARIES Qt6::Charts Qt6::Svg
    MOC
)
