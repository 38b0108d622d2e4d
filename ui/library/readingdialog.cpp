#include "ui/library/readingdialog.h"

#include "engine/corpus/sources.h"
#include "ui/common/plaintext.h"
#include "ui/library/reportview.h"
#include "ui/library/sourcelist.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace gramscope::ui {

ReadingDialog::ReadingDialog(const QString &title, const QString &buttonText, Read read, QWidget *parent)
    : CorpusDialog(title, parent)
    , m_summary(wrappedLabel())
    , m_sources(new SourceList({}))
    , m_start(addButton("read", buttonText, [this, read = std::move(read)] {
        worker().run([read, inputs = m_sources->paths()](jobs::Job &job) { return read(inputs, job); },
                     [this](corpus::BuildResult result) { showResult(std::move(result)); });
    }))
{
    m_summary->setObjectName("summary");
    body()->addWidget(m_summary, 0, Qt::AlignTop);
    body()->addWidget(m_sources, 1);
    resizeInCharacters(110, 24);
    m_start->setEnabled(false);
    connect(m_sources, &SourceList::changed, this,
            [this] { m_start->setEnabled(!m_sources->paths().isEmpty()); });
}

void ReadingDialog::offer(const QString &explanation, const QStringList &inputs)
{
    m_summary->setText(explanation);
    m_sources->addPaths(inputs);
}

void ReadingDialog::showResult(corpus::BuildResult result)
{
    m_summary->setText(describeChange(result));
    m_sources->hide();
    m_start->hide();
    if (!result.notes.empty()) {
        auto *report = new ReportView;
        body()->addWidget(report, 1);
        report->setNotes(std::move(result.notes));
    }
    if (m_summary->text().isEmpty())
        accept();
    Q_EMIT corpusReady(result.corpus);
}

AddDocumentsDialog::AddDocumentsDialog(const corpus::CorpusPtr &corpus, const QStringList &inputs,
                                       QWidget *parent)
    : ReadingDialog(
        tr("Add documents"), tr("A&dd"),
        [path = corpus->path()](const QStringList &chosen, jobs::Job &job) {
            return corpus::addDocuments(path, chosen, job);
        },
        parent)
{
    offer(tr("They are read with the settings that the corpus was built with."), inputs);
}

QString AddDocumentsDialog::describeChange(const corpus::BuildResult &result) const
{
    return result.notes.empty() ? QString() : describeSize(result.corpus->info());
}

RereadDialog::RereadDialog(const corpus::CorpusPtr &corpus, QWidget *parent)
    : ReadingDialog(
        tr("Read the sources again"), tr("Read A&gain"),
        [path = corpus->path()](const QStringList &chosen, jobs::Job &job) {
            return corpus::readSourcesAgain(path, job, chosen);
        },
        parent)
    , m_before(corpus->info())
{
    loader().run(
        [corpus](jobs::Job &) { return corpus::inputsOf(corpus::sourcesOf(*corpus)); },
        [this](const QStringList &inputs) {
            offer(inputs.isEmpty()
                      ? tr("This corpus does not know where its sources are. Choose all of them, and it is "
                           "built again from those, with its settings.")
                      : tr("The corpus is built again from these, with its settings. Documents that you "
                           "removed stay out, unless you change this list."),
                  inputs);
        });
}

QString RereadDialog::describeChange(const corpus::BuildResult &result) const
{
    return tr("Before: %1\nNow: %2").arg(describeSize(m_before), describeSize(result.corpus->info()));
}

} // namespace gramscope::ui
