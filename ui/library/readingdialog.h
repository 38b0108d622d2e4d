#pragma once

#include "engine/corpus/build.h"
#include "ui/library/corpusdialog.h"

namespace gramscope::ui {

class SourceList;

/// Reads a list of files into a corpus, and then shows the report on them.
class ReadingDialog : public CorpusDialog
{
    Q_OBJECT

protected:
    using Read = std::function<corpus::BuildResult(const QStringList &inputs, jobs::Job &)>;

    /// `read` runs in the background.
    ReadingDialog(const QString &title, const QString &buttonText, Read read, QWidget *parent);

    void offer(const QString &explanation, const QStringList &inputs);
    /// What to say of the corpus afterwards. If it is empty, the dialog closes.
    virtual QString describeChange(const corpus::BuildResult &result) const = 0;

private:
    void showResult(corpus::BuildResult result);

    QLabel *m_summary;
    SourceList *m_sources;
    QPushButton *m_start;
};

/// Reads more files, with the corpus's own settings.
class AddDocumentsDialog : public ReadingDialog
{
    Q_OBJECT

public:
    AddDocumentsDialog(const corpus::CorpusPtr &corpus, const QStringList &inputs, QWidget *parent = nullptr);

private:
    QString describeChange(const corpus::BuildResult &result) const override;
};

/// Builds a corpus again from the files that it came from.
class RereadDialog : public ReadingDialog
{
    Q_OBJECT

public:
    explicit RereadDialog(const corpus::CorpusPtr &corpus, QWidget *parent = nullptr);

private:
    QString describeChange(const corpus::BuildResult &result) const override;

    corpus::Info m_before;
};

} // namespace gramscope::ui
