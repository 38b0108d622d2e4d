#include "ui/shell/corpusdesk.h"

#include "engine/bundle/bundle.h"
#include "engine/corpus/build.h"
#include "engine/corpus/metadata.h"
#include "ui/common/background.h"
#include "ui/common/jobdialog.h"
#include "ui/common/plaintext.h"
#include "ui/library/library.h"
#include "ui/library/openbundledialog.h"
#include "ui/library/pastedialog.h"
#include "ui/library/readingdialog.h"
#include "ui/wizard/buildwizard.h"

#include <QCoreApplication>
#include <QFileDialog>

namespace gramscope::ui {

namespace {

struct Recognised
{
    enum class Kind { Corpus, Bundle, Inputs };

    Kind kind = Kind::Inputs;
    QString path;
};

Recognised recognise(const QStringList &paths)
{
    if (paths.size() != 1)
        return {};
    const QFileInfo file(paths.front());
    // A file of a corpus, such as its manifest, stands for the corpus.
    for (const QString &folder : {file.filePath(), file.isFile() ? file.path() : file.filePath()}) {
        if (corpus::isCorpus(folder))
            return {Recognised::Kind::Corpus, folder};
    }
    if (!file.exists() && file.fileName().endsWith(corpus::CorpusSuffix))
        return {Recognised::Kind::Corpus, file.filePath()};
    return {bundle::isBundle(file.filePath()) ? Recognised::Kind::Bundle : Recognised::Kind::Inputs,
            file.filePath()};
}

} // namespace

CorpusDesk::CorpusDesk(QWidget *window)
    : QObject(window)
    , m_window(window)
{
    connect(&m_opener, &jobs::Runner::failed, this, [this](const Error &error) {
        showError(m_window, tr("The corpus could not be opened."), error);
    });
}

QString CorpusDesk::samplePath()
{
    return QDir::cleanPath(QCoreApplication::applicationDirPath()
                           + QStringLiteral("/../share/gramscope/sample.gramscope"));
}

void CorpusDesk::open(const QString &path)
{
    m_opener.run([path](jobs::Job &) { return releasedInBackground(corpus::Corpus::open(path)); },
                 [this](const corpus::CorpusPtr &corpus) { Q_EMIT corpusReady(corpus); });
}

void CorpusDesk::openAny(const QStringList &paths)
{
    m_opener.run([paths](jobs::Job &) { return recognise(paths); },
                 [this, paths](const Recognised &recognised) {
                     if (recognised.kind == Recognised::Kind::Corpus)
                         open(recognised.path);
                     else if (recognised.kind == Recognised::Kind::Bundle)
                         run(new OpenBundleDialog(recognised.path, m_window));
                     else
                         build(paths);
                 });
}

void CorpusDesk::chooseCorpus()
{
    choose(tr("Open Corpus"), {});
}

void CorpusDesk::chooseBundle()
{
    choose(tr("Open Bundle"), tr("Bundles (*%1)").arg(bundle::BundleSuffix));
}

void CorpusDesk::choose(const QString &title, const QString &filter)
{
    auto *dialog = new QFileDialog(m_window, title, filter.isEmpty() ? libraryFolder() : QString(), filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(filter.isEmpty() ? QFileDialog::Directory : QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::filesSelected, this, &CorpusDesk::openAny);
    dialog->open();
}

void CorpusDesk::build(const QStringList &inputs)
{
    auto *wizard = new BuildWizard(inputs, m_window);
    wizard->setAttribute(Qt::WA_DeleteOnClose);
    connect(wizard, &BuildWizard::built, this, &CorpusDesk::corpusReady);
    connect(wizard, &BuildWizard::built, this, &CorpusDesk::corpusBuilt);
    connect(wizard, &BuildWizard::settingsRequested, this, &CorpusDesk::showSettings);
    // Not modal, so that searching goes on during a build.
    wizard->show();
}

void CorpusDesk::pasteText()
{
    run(new PasteDialog(m_window));
}

void CorpusDesk::showSettings(const corpus::CorpusPtr &corpus)
{
    run(new RereadDialog(corpus, m_window));
}

void CorpusDesk::buildIndex(const corpus::Corpus &corpus, IndexKind kind)
{
    JobDialog::run(
        m_window, tr("Building the index"), tr("The index could not be built."),
        [path = corpus.path(), kind, settings = corpus.info().settings](jobs::Job &job) {
            return corpus::rebuildIndex(path, kind, settings, job);
        },
        [this](const corpus::CorpusPtr &rebuilt) { Q_EMIT corpusReady(rebuilt); });
}

void CorpusDesk::chooseFieldTable(const corpus::Corpus &corpus)
{
    auto *dialog = new QFileDialog(m_window, tr("Table of fields"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    const auto report = [this](const corpus::BuildResult &result) {
        Q_EMIT corpusReady(result.corpus);
        Q_EMIT corpusBuilt();
        QStringList reasons;
        std::ranges::transform(result.notes, std::back_inserter(reasons), &ingest::Note::reason);
        if (!reasons.isEmpty())
            showInformation(m_window, tr("The fields were set."), reasons.join(u'\n'));
    };
    connect(dialog, &QFileDialog::fileSelected, this,
            [this, report, path = corpus.path()](const QString &table) {
                JobDialog::run(
                    m_window, tr("Table of fields"), tr("The fields could not be set."),
                    [path, table](jobs::Job &job) { return corpus::setFields(path, table, job); }, report);
            });
    dialog->open();
}

void CorpusDesk::upgrade(const corpus::Corpus &corpus)
{
    JobDialog::run(
        m_window, tr("Upgrading the corpus"), tr("The corpus could not be upgraded, and is as it was."),
        [path = corpus.path()](jobs::Job &job) { return corpus::upgrade(path, job); },
        [this](const corpus::CorpusPtr &upgraded) { Q_EMIT corpusReady(upgraded); });
}

void CorpusDesk::run(CorpusDialog *dialog)
{
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &CorpusDialog::corpusReady, this, &CorpusDesk::corpusReady);
    connect(dialog, &CorpusDialog::settingsRequested, this, &CorpusDesk::showSettings);
    dialog->open();
}

bool CorpusDesk::isWorking() const
{
    return std::ranges::any_of(m_window->findChildren<BuildWizard *>(), &BuildWizard::isBuilding)
           || std::ranges::any_of(m_window->findChildren<CorpusDialog *>(), &CorpusDialog::isWorking)
           || std::ranges::any_of(m_window->findChildren<JobDialog *>(), &JobDialog::isVisible);
}

} // namespace gramscope::ui
