gramscope_layer(
    SOURCES
        advice.cpp advice.h
        attributebox.cpp attributebox.h
        chartedview.cpp chartedview.h
        citation.cpp citation.h
        collocatesview.cpp collocatesview.h
        columnmenu.cpp columnmenu.h
        concordanceview.cpp concordanceview.h
        controls.h
        dispersionview.cpp dispersionview.h
        exportdialog.cpp exportdialog.h
        frequencyview.cpp frequencyview.h
        linkbar.cpp linkbar.h
        listview.cpp listview.h
        markbox.cpp markbox.h
        notice.cpp notice.h
        resultview.cpp resultview.h
        rowcopier.cpp rowcopier.h
    USES ui/table
    MOC
)
