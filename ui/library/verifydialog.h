#pragma once

#include "ui/library/corpusdialog.h"

namespace gramscope::ui {

class VerifyDialog : public CorpusDialog
{
    Q_OBJECT

public:
    explicit VerifyDialog(QString corpusPath, QWidget *parent = nullptr);
};

} // namespace gramscope::ui
