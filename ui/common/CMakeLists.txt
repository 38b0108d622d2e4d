gramscope_layer(
    SOURCES
        format.cpp format.h
        icons.cpp icons.h
        jobdialog.cpp jobdialog.h
        plaintext.cpp plaintext.h
        progressview.cpp progressview.h
        theme.cpp theme.h
    USES engine/jobs
    LIBRARIES Qt6::Svg resources-icons
    MOC
)
