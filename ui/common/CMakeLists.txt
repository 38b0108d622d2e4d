gramscope_layer(
    SOURCES
        background.cpp background.h
        buttons.cpp buttons.h
        flowlayout.cpp flowlayout.h
        fonts.cpp fonts.h
        format.cpp format.h
        icons.cpp icons.h
        jobdialog.cpp jobdialog.h
        plaintext.cpp plaintext.h
        progressview.cpp progressview.h
        settingnames.cpp settingnames.h
        tabstrip.cpp tabstrip.h
        texttable.cpp texttable.h
        theme.cpp theme.h
    USES engine/jobs engine/settings
    LIBRARIES Qt6::Svg resources-icons
    MOC
)
