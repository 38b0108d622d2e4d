gramscope_layer(
    SOURCES
        bytespage.cpp bytespage.h
        comparison.cpp comparison.h
        comparisonview.cpp comparisonview.h
        conditionsbar.cpp conditionsbar.h
        densitypage.cpp densitypage.h
        experimentpanel.cpp experimentpanel.h
        insightpage.cpp insightpage.h
        insightpanel.cpp insightpanel.h
        latencypage.cpp latencypage.h
        latencyplots.cpp latencyplots.h
        queryaccount.cpp queryaccount.h
        querypage.cpp querypage.h
        trialmodel.cpp trialmodel.h
        trialtable.cpp trialtable.h
        tuningpane.cpp tuningpane.h
        wordorderview.cpp wordorderview.h
    USES ui/charts ui/settingsform
    MOC
)
