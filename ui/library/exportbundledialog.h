#pragma once

#include "ui/library/corpusdialog.h"

namespace gramscope::ui {

class ExportBundleDialog : public CorpusDialog
{
    Q_OBJECT

public:
    explicit ExportBundleDialog(corpus::CorpusPtr corpus, QWidget *parent = nullptr);
};

} // namespace gramscope::ui
