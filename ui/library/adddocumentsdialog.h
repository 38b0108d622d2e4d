#pragma once

#include "ui/library/corpusdialog.h"

namespace gramscope::ui {

class AddDocumentsDialog : public CorpusDialog
{
    Q_OBJECT

public:
    AddDocumentsDialog(corpus::CorpusPtr corpus, const QStringList &inputs, QWidget *parent = nullptr);
};

} // namespace gramscope::ui
