#pragma once

#include "engine/corpus/corpus.h"
#include "engine/jobs/runner.h"

class QWidget;

namespace gramscope::ui {

class CorpusDialog;

/// Every way in which the window comes by a corpus: opening, building, unpacking and changing one.
/// Each function returns at once, and the corpus arrives as corpusReady().
class CorpusDesk : public QObject
{
    Q_OBJECT

public:
    /// Dialogs belong to `window`.
    explicit CorpusDesk(QWidget *window);

    /// Where the sample corpus is installed, relative to the program.
    static QString samplePath();

    void open(const QString &path);

    /// Opens a corpus or a bundle; anything else goes to the build wizard.
    void openAny(const QStringList &paths);

    void chooseCorpus();
    void chooseBundle();
    void build(const QStringList &inputs);
    void pasteText();
    void buildIndex(const corpus::Corpus &corpus, IndexKind kind);

    /// Asks for a table, and sets the documents' fields from it.
    void chooseFieldTable(const corpus::Corpus &corpus);
    void upgrade(const corpus::Corpus &corpus);
    /// Opens a dialog that works on a corpus, and deletes it when it is closed.
    void run(CorpusDialog *dialog);

    /// Whether a build or another change would be cancelled if the window closed.
    bool isWorking() const;

Q_SIGNALS:
    void corpusReady(const gramscope::corpus::CorpusPtr &corpus);
    /// After corpusReady(), if it was built or got new fields.
    void corpusBuilt();

private:
    void choose(const QString &title, const QString &filter);
    void showSettings(const corpus::CorpusPtr &corpus);

    QWidget *m_window;
    jobs::Runner m_opener;
};

} // namespace gramscope::ui
