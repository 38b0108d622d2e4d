#pragma once

#include "engine/ingest/survey.h"
#include "engine/jobs/runner.h"
#include "ui/wizard/buildplan.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;

namespace gramscope::ui {

class EncodingBox;

/// The start of one file as the build would read it, beside the words that it would find there.
class PreviewPanel : public QWidget
{
    Q_OBJECT

public:
    explicit PreviewPanel(BuildPlan &plan, QWidget *parent = nullptr);

    /// An empty name clears it.
    void showFile(const QString &name);

Q_SIGNALS:
    /// The user set this file's encoding in the plan.
    void encodingEdited();
    void fieldsFound(const QStringList &fields);
    void columnsFound(const QStringList &columns);

private:
    struct Shown;
    static Shown render(const ingest::Preview &preview, const settings::Settings &settings);
    void display(const Shown &shown);
    void storeEncoding();

    BuildPlan &m_plan;
    QString m_file;
    jobs::Runner m_runner;
    EncodingBox *m_encoding;
    QLabel *m_notes;
    QPlainTextEdit *m_text;
    QPlainTextEdit *m_words;
};

} // namespace gramscope::ui
