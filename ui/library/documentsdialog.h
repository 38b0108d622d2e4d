#pragma once

#include "ui/library/corpusdialog.h"

namespace gramscope::ui {

class DocumentsDialog : public CorpusDialog
{
    Q_OBJECT

public:
    explicit DocumentsDialog(corpus::CorpusPtr corpus, QWidget *parent = nullptr);
};

} // namespace gramscope::ui
