#include "ui/library/adddocumentsdialog.h"

#include "engine/corpus/build.h"
#include "ui/common/plaintext.h"
#include "ui/library/reportview.h"
#include "ui/library/sourcelist.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace gramscope::ui {

AddDocumentsDialog::AddDocumentsDialog(const corpus::CorpusPtr &corpus, const QStringList &inputs,
                                       QWidget *parent)
    : CorpusDialog(tr("Add documents"), parent)
    , m_corpusPath(corpus->path())
    , m_summary(wrappedLabel(tr("They are read with the settings that the corpus was built with.")))
    , m_sources(new SourceList(inputs))
    , m_add(addButton("add", tr("A&dd"), [this] { add(); }))
{
    body()->addWidget(m_summary);
    body()->addWidget(m_sources, 1);
    resizeInCharacters(110, 24);
    m_add->setEnabled(!inputs.isEmpty());
    connect(m_sources, &SourceList::changed, this,
            [this] { m_add->setEnabled(!m_sources->paths().isEmpty()); });
}

void AddDocumentsDialog::add()
{
    worker().run([path = m_corpusPath, inputs = m_sources->paths()](
                     jobs::Job &job) { return corpus::addDocuments(path, inputs, job); },
                 [this](corpus::BuildResult result) {
                     if (result.notes.empty()) {
                         accept();
                     } else {
                         auto *report = new ReportView;
                         body()->addWidget(report, 1);
                         report->setNotes(std::move(result.notes));
                         m_summary->setText(describeSize(result.corpus->info()));
                         m_sources->hide();
                         m_add->hide();
                     }
                     Q_EMIT corpusReady(result.corpus);
                 });
}

} // namespace gramscope::ui
