gramscope_layer(
    MOC
    SOURCES
        corpusdialog.cpp corpusdialog.h
        documentsdialog.cpp documentsdialog.h
        exportbundledialog.cpp exportbundledialog.h
        library.cpp library.h
        librarydialog.cpp librarydialog.h
        openbundledialog.cpp openbundledialog.h
        pastedialog.cpp pastedialog.h
        pathedit.cpp pathedit.h
        readingdialog.cpp readingdialog.h
        reportdialog.cpp reportdialog.h
        reportview.cpp reportview.h
        sharingbutton.cpp sharingbutton.h
        sourcelist.cpp sourcelist.h
        verifydialog.cpp verifydialog.h
    USES engine/bundle ui/settingsform
)
