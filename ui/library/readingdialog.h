#pragma once

#include "engine/corpus/build.h"
#include "ui/library/corpusdialog.h"

namespace gramscope::ui {

class SettingsForm;
class SourceList;

/// Reads a list of files into a corpus, and then shows the report on them.
class ReadingDialog : public CorpusDialog
{
    Q_OBJECT

protected:
    using Read = std::function<corpus::BuildResult(jobs::Job &)>;

    ReadingDialog(const QString &title, const QString &buttonText, QWidget *parent);

    SourceList *sources() const { return m_sources; }
    /// Below the sources, until they have been read.
    void addChoices(QWidget *choices, int stretch = 0);
    /// What to run in the background.
    virtual Read reading(const QStringList &inputs) const = 0;
    void offer(const QString &explanation, const QStringList &inputs);
    /// What to say of the corpus afterwards. If it is empty, the dialog closes.
    virtual QString describeChange(const corpus::BuildResult &result) const = 0;

private:
    void showResult(corpus::BuildResult result);

    QLabel *m_summary;
    SourceList *m_sources;
    QPushButton *m_start;
    QList<QWidget *> m_choices;
};

/// Reads more files, with the corpus's own settings.
class AddDocumentsDialog : public ReadingDialog
{
    Q_OBJECT

public:
    AddDocumentsDialog(const corpus::CorpusPtr &corpus, const QStringList &inputs, QWidget *parent = nullptr);

private:
    Read reading(const QStringList &inputs) const override;
    QString describeChange(const corpus::BuildResult &result) const override;
    void warnOfRepeats();

    QString m_path;
    QStringList m_known; ///< What the corpus was read from.
    QLabel *m_warning;
};

/// Shows how a corpus was read, and builds it again from its files, with the same settings or others.
class RereadDialog : public ReadingDialog
{
    Q_OBJECT

public:
    explicit RereadDialog(const corpus::CorpusPtr &corpus, QWidget *parent = nullptr);

private:
    Read reading(const QStringList &inputs) const override;
    QString describeChange(const corpus::BuildResult &result) const override;

    QString m_path;
    corpus::Info m_before;
    SettingsForm *m_form;
};

} // namespace gramscope::ui
