gramscope_layer(
    SOURCES
        celldelegate.cpp celldelegate.h
        columnfitter.cpp columnfitter.h
        flatheader.cpp flatheader.h
        glosslayout.cpp glosslayout.h
        resulttable.cpp resulttable.h
        rowscroller.cpp rowscroller.h
        stripplot.cpp stripplot.h
    USES ui/models
    MOC
)
