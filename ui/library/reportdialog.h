#pragma once

#include "ui/library/corpusdialog.h"

namespace gramscope::ui {

/// Shows the report that stays with a corpus.
class ReportDialog : public CorpusDialog
{
    Q_OBJECT

public:
    explicit ReportDialog(corpus::CorpusPtr corpus, QWidget *parent = nullptr);
};

} // namespace gramscope::ui
