gramscope_layer(
    MOC
    SOURCES
        adddocumentsdialog.h corpusdialog.h documentsdialog.h exportbundledialog.h library.h librarydialog.h
        openbundledialog.h reportdialog.h verifydialog.h
    USES engine/bundle
)
