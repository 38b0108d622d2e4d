gramscope_layer(
    SOURCES
        corpusdesk.cpp corpusdesk.h
        helpbrowser.cpp helpbrowser.h
        mainwindow.cpp mainwindow.h
        menus.cpp menus.h
        session.cpp session.h
        sessionfile.cpp sessionfile.h
        topbar.cpp topbar.h
        trail.h
        welcomepage.cpp welcomepage.h
        workspace.cpp workspace.h
    USES ui/comparing ui/library ui/reader ui/tuning ui/wizard
    LIBRARIES resources-manual
    MOC
)
