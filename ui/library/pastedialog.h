#pragma once

#include "ui/library/corpusdialog.h"

namespace gramscope::ui {

/// Makes a corpus in the library from text that is pasted. The text is kept as a file, which is its source.
class PasteDialog : public CorpusDialog
{
    Q_OBJECT

public:
    explicit PasteDialog(QWidget *parent = nullptr);
};

} // namespace gramscope::ui
