#pragma once

#include "ui/library/corpusdialog.h"

namespace gramscope::ui {

class OpenBundleDialog : public CorpusDialog
{
    Q_OBJECT

public:
    explicit OpenBundleDialog(QString bundlePath, QWidget *parent = nullptr);
};

} // namespace gramscope::ui
