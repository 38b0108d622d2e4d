#include "ui/library/reportdialog.h"

#include "ui/library/reportview.h"

namespace gramscope::ui {

ReportDialog::ReportDialog(corpus::CorpusPtr corpus, QWidget *parent)
    : CorpusDialog(tr("Build report"), parent)
{
    ReportView *view = addReport(corpus);
    resizeInCharacters(130, 30);
    loader().run([corpus = std::move(corpus)](jobs::Job &) { return corpus->report(); },
                 [view](std::vector<ingest::Note> notes) { view->setNotes(std::move(notes)); });
}

} // namespace gramscope::ui
